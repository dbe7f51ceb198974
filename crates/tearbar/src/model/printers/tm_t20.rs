//! The Epson TM-T20. `docs/epson.md` says how well each figure is known.

use crate::{
    hardware::{Capacity, Hardware, Identity},
    model::{Model, switch::Change::Paper, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tm-t20",
    description: "Thermal, 80 mm, 48 columns, ESC/POS",
    memory_id: "tm-t20",
    preference: 10,
    hardware: Hardware {
        name: "Epson TM-T20",
        capacity: Capacity { raster_rows: 2303, ..THERMAL.capacity },
        identity: Identity {
            model: 0x63,
            texts: &["1.00 ESC/POS", "EPSON", "TM-T20", "", ""],
            ..THERMAL.identity
        },
        ..THERMAL
    },
    language: EPSON_THERMAL_LANGUAGE,
    settings: &[paper_widths(&[("80", &[]), ("58", &[Paper(420, 460)])]), ASIAN_TEXT],
    memory_switches: &[],
};
