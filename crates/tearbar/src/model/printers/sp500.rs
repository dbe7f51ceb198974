//! The Star SP500. `docs/star.md` says how well each figure is known.

use crate::{
    dialect::{Entry, Language, Options, star::*},
    hardware::{Hardware, Overlap, Quirks},
    model::{
        Model,
        switch::{Change::*, Setting},
        tables::*,
    },
    paper::CutKind::{Full, Partial},
};

pub(super) static MODEL: Model = Model {
    id: "sp500",
    description: "Impact, black and red, 76 mm, 42 columns, Star",
    memory_id: "sp500",
    preference: 90,
    hardware: Hardware {
        name: "Star SP500",
        width: 420,
        paper_width: 508,
        dots_per_inch: 170,
        head_to_cutter: 144,
        quirks: Quirks {
            overlap: Overlap::Older,
            cancel_clears_marks: true,
            switch_bits_by_number: true,
            ..STAR_IMPACT.quirks
        },
        ..STAR_IMPACT
    },
    language: Language {
        unlisted_commands: &[STAR_DIGIT_FORMS],
        ranges: &[(&DEFINE_CHARACTERS, 33..=127)],
        options: Options { cut_modes: &[(0, Full), (1, Partial)], ..Options::NONE },
        substitutes: &[substitutes::ON_IMPACT],
        ..Language::of(&STAR, &[STAR_IMPACT_COMMANDS, OWN_COMMANDS])
    },
    settings: &[
        RIBBON,
        CHINESE_TEXT,
        TEAR_BAR,
        STAR_RETURN,
        CUTTING_FORM_FEED,
        HIGHLIGHT,
        ZERO_WITH_SLASH,
        NEAR_END_STOP,
    ],
    memory_switches: &[STAR_MEMORY_SWITCHES],
};

#[rustfmt::skip]
const OWN_COMMANDS: &[&Entry] = &[
    &CANCEL, &BEEP, &PRINT_LOGO, &STORE_LOGOS, &DOCUMENT_MARK, &BUZZER_TIMES, &BUZZER,
    &HIGHLIGHT_STYLE, &PRINT_WIDTH, &NINE_PIN_IMAGE_BAND, &CHARACTER_SIZE, &ASIAN_SPACING,
];

const TEAR_BAR: Setting = Setting {
    key: "cutter",
    label: "Cutter",
    values: &[("on", &[]), ("off", &[NoCutter, HeadToCutter(168)])],
};
