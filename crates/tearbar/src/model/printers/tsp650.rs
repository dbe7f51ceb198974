//! The Star TSP650II. `docs/star-thermal.md` says how well each figure is known.

use crate::{
    hardware::{Hardware, Identity, Pace},
    model::{Model, switch::Change::*, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tsp650",
    description: "Thermal, 80 mm, 48 columns, Star Line Mode and raster",
    memory_id: "tsp650",
    preference: 66,
    hardware: Hardware {
        name: "Star TSP650II",
        // 300 mm a second.
        pace: Pace { micros_per_step: 417, micros_per_pass: 0 },
        identity: Identity {
            texts: &["TSP650IIVer1.0", "Star", "TSP650II", SERIAL_NUMBER],
            ..Identity::numbers(0, 0)
        },
        ..STAR_THERMAL_HARDWARE
    },
    language: LINE_MODE,
    settings: &[
        paper_widths(&[("80", &[]), ("58", &[Paper(406, 460)])]),
        OPTIONAL_CUTTER,
        STAR_ASIAN_TEXT,
        FEEDING_STAR_RETURN,
        ZERO_WITH_SLASH,
        CLOSE_LINES,
        UNASKED_STATUS,
        GREETING,
    ],
    memory_switches: &[STAR_TEXT_SWITCHES, STAR_STATUS_SWITCHES],
};
