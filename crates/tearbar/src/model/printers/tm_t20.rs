//! The Epson TM-T20. `docs/epson.md` says how well each figure is known.

use crate::{
    hardware::{Hardware, Identity, Wiring},
    model::{Model, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tm-t20",
    description: "Thermal, 80 mm, 48 columns, ESC/POS",
    memory_id: "tm-t20",
    preference: 20,
    hardware: Hardware {
        name: "Epson TM-T20",
        wiring: Wiring { has_near_end_sensor: false, ..EPSON_THERMAL.wiring },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-T20", SERIAL_NUMBER, ""],
            column_mode: Some(0),
            ..Identity::numbers(0x63, 0x01)
        },
        ..EPSON_THERMAL
    },
    language: TM_T20_LANGUAGE,
    settings: &[
        PAPER_AT_203_DPI,
        ASIAN_TEXT,
        COLUMNS_42,
        SMALL_BUFFER,
        BUSY_WHEN_FULL,
        FEEDING_RETURN,
    ],
    memory_switches: &[EPSON_MEMORY_SWITCHES, EPSON_VALUES],
};
