//! The Epson TM-T88VII. `docs/epson.md` says how well each figure is known.

use crate::{
    hardware::{Capacity, Hardware, Identity, Pace},
    model::{
        Model,
        switch::{Change::*, Setting},
        tables::*,
    },
    shapes::font::{THERMAL_9X17, THERMAL_10X24},
};

pub(super) static MODEL: Model = Model {
    id: "tm-t88vii",
    description: "Thermal, 80 mm, 42 columns, ESC/POS",
    memory_id: "tm-t88vii",
    preference: 15,
    hardware: Hardware {
        name: "Epson TM-T88VII",
        // 500 mm a second.
        pace: Pace { micros_per_step: 141, micros_per_pass: 0 },
        capacity: Capacity { images: 384 << 10, ..TM_T88.capacity },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-T88VII", SERIAL_NUMBER, ""],
            column_mode: Some(0),
            ..Identity::numbers(0x20, 0x01)
        },
        ..TM_T88
    },
    language: NEWEST_EPSON_LANGUAGE,
    settings: &[
        PAPER_AT_180_DPI,
        ASIAN_TEXT,
        COLUMNS_48,
        SMALL_BUFFER,
        BUSY_WHEN_FULL,
        FEEDING_RETURN,
    ],
    memory_switches: &[EPSON_MEMORY_SWITCHES, EPSON_VALUES],
};

/// Narrower characters, on a line of 67.7 mm.
const COLUMNS_48: Setting = Setting {
    values: &[
        ("42", &[]),
        ("48", &[OtherColumnMode, Fonts(&[THERMAL_10X24, THERMAL_9X17]), Narrow(&[(512, 480)])]),
    ],
    ..COLUMNS_42
};
