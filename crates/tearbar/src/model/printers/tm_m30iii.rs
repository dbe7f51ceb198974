//! The Epson TM-m30III. `docs/epson.md` says how well each figure is known.

use crate::{
    dialect::{Language, Options, Setup},
    hardware::{Capacity, Hardware, Identity, Pace, Quirks},
    model::{Model, tables::*},
    shapes::font::{THERMAL_9X17, THERMAL_10X24, THERMAL_12X24},
};

pub(super) static MODEL: Model = Model {
    id: "tm-m30iii",
    description: "Thermal, 80 mm, 48 columns, three fonts, ESC/POS",
    memory_id: "tm-m30iii",
    preference: 12,
    hardware: Hardware {
        name: "Epson TM-m30III",
        // Four lines, which is what ReceiptPrinterEncoder feeds before a cut.
        head_to_cutter: 120,
        // 300 mm a second.
        pace: Pace { micros_per_step: 208, micros_per_pass: 0 },
        fonts: &[THERMAL_12X24, THERMAL_10X24, THERMAL_9X17],
        quirks: Quirks {
            has_multiple_tones: true,
            prints_logo_while_feeding: true,
            ..EPSON_THERMAL.quirks
        },
        capacity: Capacity { images: 384 << 10, raster_rows: 4095, ..EPSON_THERMAL.capacity },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-m30III", SERIAL_NUMBER, ""],
            ..Identity::numbers(0x27, 0x01)
        },
        ..EPSON_THERMAL
    },
    language: Language {
        // It has one column mode.
        options: Options {
            setup: Setup { values: &[FACTORY_VALUES], ..EPSON_SETUP },
            ..NEWEST_EPSON_LANGUAGE.options
        },
        ..NEWEST_EPSON_LANGUAGE
    },
    settings: &[PAPER_AT_203_DPI, ASIAN_TEXT, SMALL_BUFFER, BUSY_WHEN_FULL, FEEDING_RETURN],
    memory_switches: &[EPSON_MEMORY_SWITCHES, EPSON_VALUES],
};
