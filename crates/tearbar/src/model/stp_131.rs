//! The Bixolon STP-131. `docs/stp-131.md` says how well each figure is known.

use super::{BandMode, Capacity, Identity, Language, Model, Pace};
use crate::{
    base::Scale,
    dialect::ESC_POS,
    hardware::{Quirks, Wiring},
    paper::{CutKind, Head},
    shapes::{
        charset::{Charset, NATIONAL_SETS, NationalSet, code_pages::*},
        font::{THERMAL_9X24, THERMAL_12X24},
        multibyte::WideFont,
    },
};

const COMMANDS: &str = "HT, LF, CR, DLE EOT, ESC SP, ESC !, ESC $, ESC %, ESC &, ESC *, ESC -, ESC 2, \
    ESC 3, ESC =, ESC ?, ESC @, ESC D, ESC E, ESC G, ESC J, ESC R, ESC V, ESC \\, ESC a, \
    ESC c 3, ESC c 4, ESC c 5, ESC d, ESC i, ESC p, ESC t, ESC {, FS p, FS q, GS !, GS *, \
    GS /, GS :, GS B, GS H, GS I, GS L, GS P, GS V, GS W, GS ^, GS f, GS h, GS k, GS r, \
    GS v 0, GS w";

pub(super) const STP_131: Model = Model {
    id: "stp-131",
    name: "Bixolon STP-131",
    description: "Thermal, 80 mm, 42 columns, ESC/POS",
    hardware: "stp-131",
    settings: &[],
    positions: [0; _],
    memory_switches: &[],

    head: Head::Thermal,
    width: 512,
    paper_width: 564,
    dots_per_inch: 180,
    rows_per_inch: 180,
    line_spacing: 30,
    steps_per_row: 2,
    has_cutter: true,
    head_to_cutter: 106,
    // 73 mm a second.
    pace: Pace { micros_per_step: 966, micros_per_pass: 0 },
    wiring: Wiring::PLAIN,

    fonts: &[THERMAL_12X24, THERMAL_9X24],
    code_pages: &[
        (0, &PC437),
        (1, &KATAKANA),
        (2, &PC850),
        (3, &PC860),
        (4, &PC863),
        (5, &PC865),
        (255, &BLANK),
    ],
    national_sets: &[&NATIONAL_SETS],
    multibyte: None,
    wide_font: WideFont::EMPTY,

    default_font: 0,
    charset: Charset { page: &PC437, national: NationalSet::USA },
    upside_down: false,
    automatic_status: 0,

    language: Language {
        unlisted_commands: "DLE ENQ",
        substitutes: &[
            ("ESC M", "Select the font with bit 0 of ESC !."),
            ("ESC m", "Cut with GS V 66 0."),
            ("ESC u", "Ask with GS r 2."),
            ("ESC v", "Ask with GS r 1."),
            ("DLE DC4", "Open the drawer with ESC p."),
            ("GS a", "Poll with DLE EOT."),
            ("GS ( k", "Draw the symbol yourself and send it with GS v 0."),
            ("GS ( L", "Send the picture with GS v 0."),
            ("GS 8 L", "Send the picture with GS v 0."),
        ],
        band_modes: &[
            (0, BandMode { bytes_per_column: 1, scale: Scale { x: 2, y: 3 } }),
            (1, BandMode { bytes_per_column: 1, scale: Scale { x: 1, y: 3 } }),
            (32, BandMode { bytes_per_column: 3, scale: Scale { x: 2, y: 1 } }),
            (33, BandMode { bytes_per_column: 3, scale: Scale { x: 1, y: 1 } }),
        ],
        cut_modes: &[
            (0, CutKind::Partial),
            (1, CutKind::Partial),
            (49, CutKind::Partial),
            (66, CutKind::Partial),
        ],
        ..Language::of(&ESC_POS, COMMANDS)
    },
    quirks: Quirks::ESC_POS,
    capacity: Capacity {
        receive_buffer: 15 << 10,
        busy_margin: 256,
        macros: 2048,
        images: 256 << 10,
        downloads: 0,
        records: 0,
        characters: 95,
    },
    identity: Identity { model: 0x30, firmware: 0x10, has_type_information: false, texts: &[] },
};
