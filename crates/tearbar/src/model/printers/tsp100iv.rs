//! The Star TSP100IV. `docs/star-thermal.md` says how well each figure is known.

use crate::{
    hardware::{Hardware, Identity, Quirks},
    model::{Model, switch::Change::*, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tsp100iv",
    description: "Thermal, 80 mm, 48 columns, StarPRNT and raster",
    memory_id: "tsp100iv",
    preference: 68,
    hardware: Hardware {
        name: "Star TSP100IV",
        wiring: NO_NEAR_END,
        quirks: Quirks { has_graphic_mode: true, ..STAR_THERMAL_HARDWARE.quirks },
        identity: Identity {
            texts: &["TSP100IVVer1.0", "Star", "TSP100IV", SERIAL_NUMBER],
            ..Identity::numbers(0, 0)
        },
        ..STAR_THERMAL_HARDWARE
    },
    language: STAR_PRNT_WITH_RASTER,
    settings: &[
        paper_widths(&[("80", &[]), ("58", &[Paper(406, 460)])]),
        STAR_ASIAN_TEXT,
        FEEDING_STAR_RETURN,
        ZERO_WITH_SLASH,
        CLOSE_LINES,
        UNASKED_STATUS,
        GREETING,
    ],
    memory_switches: &[STAR_TEXT_SWITCHES, STAR_STATUS_SWITCHES],
};
