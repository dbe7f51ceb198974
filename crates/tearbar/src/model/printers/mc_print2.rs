//! The Star mC-Print2. `docs/star-thermal.md` says how well each figure is known.

use crate::{
    hardware::{Hardware, Identity, Pace},
    model::{Model, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "mc-print2",
    description: "Thermal, 58 mm, 32 columns, StarPRNT",
    memory_id: "mc-print2",
    preference: 62,
    hardware: Hardware {
        name: "Star mC-Print2",
        width: 384,
        paper_width: 460,
        // 100 mm a second.
        pace: Pace { micros_per_step: 1250, micros_per_pass: 0 },
        identity: Identity {
            texts: &["mC-Print2Ver1.0", "Star", "mC-Print2", SERIAL_NUMBER],
            ..Identity::numbers(0, 0)
        },
        ..STAR_THERMAL_HARDWARE
    },
    language: STAR_PRNT,
    settings: &[
        STAR_ASIAN_TEXT,
        FEEDING_STAR_RETURN,
        ZERO_WITH_SLASH,
        CLOSE_LINES,
        UNASKED_STATUS,
        GREETING,
    ],
    memory_switches: &[STAR_TEXT_SWITCHES, STAR_STATUS_SWITCHES],
};
