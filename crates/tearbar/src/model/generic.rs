//! Unbranded thermal printers. They take what any of them commonly takes, so that a job previews.

use super::{
    Identity, Language, Model, Pace,
    epson::{ASIAN_TEXT, TM_T20},
    page_numbers,
};
use crate::{
    hardware::Quirks,
    paper::CutKind::{Full, Partial},
    shapes::{
        charset::{EPSON_NATIONAL_SETS, MORE_NATIONAL_SETS, NATIONAL_SETS},
        symbol::Family::*,
    },
};

pub(super) const GENERIC_80: Model = Model {
    id: "generic-80",
    name: "Generic 80 mm printer",
    description: "Thermal, 80 mm, 48 columns, any ESC/POS",
    hardware: "generic-80",
    settings: &[ASIAN_TEXT],
    steps_per_row: 1,
    // 150 mm a second.
    pace: Pace { micros_per_step: 834, micros_per_pass: 0 },

    code_pages: page_numbers::GENERIC,
    national_sets: &[&NATIONAL_SETS, &MORE_NATIONAL_SETS, &EPSON_NATIONAL_SETS],

    language: Language {
        more_commands: "BEL, ESC +, ESC 4, ESC 5, ESC A, ESC B, ESC e, ESC r, FS ( C, GS |",
        symbols: &[Pdf417, Qr, MicroQr, MaxiCode, DataBar, Aztec, DataMatrix],
        cut_modes: &[
            (0, Full),
            (1, Partial),
            (48, Full),
            (49, Partial),
            (65, Full),
            (66, Partial),
            (97, Full),
            (98, Partial),
            (103, Full),
            (104, Partial),
        ],
        ..TM_T20.language
    },
    quirks: Quirks { has_multiple_tones: true, print_mode_is_for_all_text: true, ..TM_T20.quirks },
    identity: Identity {
        model: 0x20,
        firmware: 0x01,
        has_type_information: false,
        texts: &["1.00", "GENERIC", "POS-80", "", ""],
    },
    ..TM_T20
};

pub(super) const GENERIC_58: Model = Model {
    id: "generic-58",
    name: "Generic 58 mm printer",
    description: "Thermal, 58 mm, 32 columns, any ESC/POS",
    hardware: "generic-58",
    width: 384,
    paper_width: 460,
    identity: Identity { texts: &["1.00", "GENERIC", "POS-58", "", ""], ..GENERIC_80.identity },
    ..GENERIC_80
};
