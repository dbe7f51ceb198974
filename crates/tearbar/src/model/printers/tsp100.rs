//! The Star TSP100III. `docs/star-thermal.md` says how well each figure is known.

use crate::{
    hardware::{Hardware, Identity, Quirks, Wiring},
    model::{
        Model,
        switch::{Change::*, Setting},
        tables::*,
    },
};

pub(super) static MODEL: Model = Model {
    id: "tsp100",
    description: "Thermal, 80 mm, raster alone, Star Graphic Mode",
    memory_id: "tsp100",
    preference: 64,
    hardware: Hardware {
        name: "Star TSP100III",
        wiring: Wiring { reports_mechanical_error: false, ..NO_NEAR_END },
        // Its fonts serve for the self-test alone.
        code_pages: &[],
        quirks: Quirks {
            prints_text: false,
            has_graphic_mode: true,
            shrinks_top_margin: false,
            ..STAR_THERMAL_HARDWARE.quirks
        },
        identity: Identity {
            texts: &["TSP100IIILANVer1.0", "Star", "TSP100IIILAN", SERIAL_NUMBER],
            ..Identity::numbers(0, 0)
        },
        ..STAR_THERMAL_HARDWARE
    },
    language: GRAPHIC_MODE,
    settings: &[
        paper_widths(&[("80", &[]), ("58", &[Paper(408, 460)])]),
        OPTIONAL_CUTTER,
        BACK_FEED,
        UNASKED_STATUS,
        GREETING,
    ],
    memory_switches: &[STAR_STATUS_SWITCHES],
};

const BACK_FEED: Setting = Setting {
    key: "back-feed",
    label: "Short top margins, as on a TSP100IIU",
    values: &[("off", &[]), ("on", &[FeedsBack])],
};
