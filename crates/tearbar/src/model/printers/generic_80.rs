//! An unbranded thermal printer for 80 mm paper. All of it is assumed.

use crate::{
    hardware::{Hardware, Identity},
    model::{Model, switch::Change::Paper, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "generic-80",
    description: "Thermal, 80 mm, 48 columns, any ESC/POS",
    memory_id: "generic-80",
    preference: 50,
    hardware: Hardware {
        name: "Generic 80 mm printer",
        identity: Identity { texts: &["1.00", "GENERIC", "POS-80", "", ""], ..THERMAL.identity },
        ..GENERIC_THERMAL
    },
    language: GENERIC_LANGUAGE,
    settings: &[
        ASIAN_TEXT,
        PAGE_NUMBERS,
        line_widths(&[
            ("576", &[]),
            ("504", &[Paper(504, 636)]),
            ("512", &[Paper(512, 636)]),
            ("528", &[Paper(528, 636)]),
            ("546", &[Paper(546, 636)]),
            // On paper of 83 mm.
            ("640", &[Paper(640, 664)]),
        ]),
        OPTIONAL_CUTTER,
        BLADE,
    ],
    memory_switches: &[],
};
