//! The Bixolon SRP-275 in Star mode. `docs/star.md` says how well each figure is known.

use crate::{
    dialect::{Language, Options, star::*},
    hardware::Hardware,
    model::{Model, tables::*},
    paper::CutKind::Partial,
};

pub(super) static MODEL: Model = Model {
    id: "srp-275-star",
    description: "Impact, black and red, 76 mm, 40 columns, Star",
    memory_id: "srp-275",
    preference: 80,
    hardware: Hardware { name: "Bixolon SRP-275 in Star mode", ..STAR_IMPACT },
    language: Language {
        unlisted_commands: &[&[&CANCEL], STAR_DIGIT_FORMS],
        ranges: &[(&UNIDIRECTIONAL, 0..=1), (&STAGE_SWITCHES, 0..=8), (&STORE_SWITCH, 0..=8)],
        options: Options { cut_modes: &[(0, Partial), (1, Partial)], ..Options::NONE },
        substitutes: &[substitutes::ON_IMPACT],
        ..Language::of(&STAR, &[STAR_IMPACT_COMMANDS])
    },
    settings: &[
        IMPACT_PAPER,
        RIBBON,
        CHINESE_TEXT,
        CUTTER,
        STAR_RETURN,
        CUTTING_FORM_FEED,
        HIGHLIGHT,
        ZERO_WITH_SLASH,
        NEAR_END_STOP,
    ],
    memory_switches: &[STAR_MEMORY_SWITCHES],
};
