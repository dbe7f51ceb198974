//! The Star mC-Print3. `docs/star-thermal.md` says how well each figure is known.

use crate::{
    hardware::{Hardware, Identity},
    model::{Model, switch::Change::*, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "mc-print3",
    description: "Thermal, 80 mm, 48 columns, StarPRNT",
    memory_id: "mc-print3",
    preference: 61,
    hardware: Hardware {
        name: "Star mC-Print3",
        identity: Identity {
            texts: &["mC-Print3Ver1.0", "Star", "mC-Print3", SERIAL_NUMBER],
            ..Identity::numbers(0, 0)
        },
        ..STAR_THERMAL_HARDWARE
    },
    language: STAR_PRNT,
    settings: &[
        paper_widths(&[("80", &[]), ("58", &[Paper(384, 460)])]),
        STAR_ASIAN_TEXT,
        FEEDING_STAR_RETURN,
        ZERO_WITH_SLASH,
        CLOSE_LINES,
        UNASKED_STATUS,
        GREETING,
    ],
    memory_switches: &[STAR_TEXT_SWITCHES, STAR_STATUS_SWITCHES],
};
