//! The Epson TM-T88V. `docs/epson.md` says how well each figure is known.

use crate::{
    hardware::{Capacity, Hardware, Identity, Pace, Quirks},
    model::{Model, switch::Change::Paper, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tm-t88v",
    description: "Thermal, 80 mm, 42 columns, ESC/POS",
    memory_id: "tm-t88v",
    preference: 20,
    hardware: Hardware {
        name: "Epson TM-T88V",
        width: 512,
        paper_width: 564,
        dots_per_inch: 180,
        rows_per_inch: 180,
        head_to_cutter: 106,
        // 300 mm a second.
        pace: Pace { micros_per_step: 235, micros_per_pass: 0 },
        quirks: Quirks { has_multiple_tones: true, ..THERMAL.quirks },
        capacity: Capacity { raster_rows: 4095, ..THERMAL.capacity },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-T88V", "", ""],
            ..THERMAL.identity
        },
        ..THERMAL
    },
    language: EPSON_THERMAL_LANGUAGE,
    settings: &[paper_widths(&[("80", &[]), ("58", &[Paper(360, 408)])]), ASIAN_TEXT],
    memory_switches: &[],
};
