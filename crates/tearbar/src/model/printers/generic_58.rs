//! An unbranded thermal printer for 58 mm paper. All of it is assumed.

use crate::{
    hardware::{Hardware, Identity},
    model::{Model, switch::Change::Paper, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "generic-58",
    description: "Thermal, 58 mm, 32 columns, any ESC/POS",
    memory_id: "generic-58",
    preference: 60,
    hardware: Hardware {
        name: "Generic 58 mm printer",
        width: 384,
        paper_width: 460,
        identity: Identity { texts: &["1.00", "GENERIC", "POS-58", "", ""], ..THERMAL.identity },
        ..GENERIC_THERMAL
    },
    language: GENERIC_LANGUAGE,
    settings: &[
        ASIAN_TEXT,
        PAGE_NUMBERS,
        line_widths(&[
            ("384", &[]),
            ("360", &[Paper(360, 460)]),
            ("420", &[Paper(420, 460)]),
            ("432", &[Paper(432, 460)]),
        ]),
        OPTIONAL_CUTTER,
        BLADE,
    ],
    memory_switches: &[],
};
