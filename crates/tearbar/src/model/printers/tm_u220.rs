//! The Epson TM-U220. `docs/epson.md` says how well each figure is known.

use crate::{
    dialect::{Entry, Language, Options, escpos::*},
    hardware::{Capacity, Hardware, Identity, Pace, Quirks},
    model::{Model, tables::*},
    shapes::charset::{
        CodePage, EPSON_NATIONAL_SETS, MORE_NATIONAL_SETS, NATIONAL_SETS, code_pages::*,
    },
};

pub(super) static MODEL: Model = Model {
    id: "tm-u220",
    description: "Impact, black and red, 76 mm, 40 columns, ESC/POS",
    memory_id: "tm-u220",
    preference: 70,
    hardware: Hardware {
        name: "Epson TM-U220",
        // 4.7 lines a second.
        pace: Pace { micros_per_step: 1500, micros_per_pass: 177_000 },
        code_pages: CODE_PAGES,
        national_sets: &[&NATIONAL_SETS, &MORE_NATIONAL_SETS, &EPSON_NATIONAL_SETS],
        quirks: Quirks { beeps_at_paper_end: false, ..IMPACT.quirks },
        capacity: Capacity {
            receive_buffer: 4 << 10,
            images: 128 << 10,
            characters: 20,
            feed_inches: Some(40),
            ..IMPACT.capacity
        },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-U220", "", ""],
            ..IMPACT.identity
        },
        ..IMPACT
    },
    language: Language {
        commands: &[COMMANDS],
        unlisted_commands: &[PASSED_OVER, &[&OTHER_FS_FUNCTION]],
        lacked_functions: &[(&REAL_TIME_FUNCTION, &[2, 3, 7]), (&USER_SETUP, &[15, 16])],
        options: Options {
            band_modes: IMPACT_BANDS,
            cut_modes: EPSON_CUTS,
            setup: IMPACT_SETUP,
            ..Options::NONE
        },
        ..IMPACT_LANGUAGE
    },
    settings: &[
        IMPACT_PAPER,
        CLOSER_CHARACTERS,
        CHINESE_TEXT,
        OPTIONAL_CUTTER,
        COVER_STATUS,
        BUSY_MARGIN,
        COVER_RECOVERY,
    ],
    memory_switches: &[EPSON_MEMORY_SWITCHES],
};

#[rustfmt::skip]
const COMMANDS: &[&Entry] = &[
    &TAB, &LINE_FEED, &CARRIAGE_RETURN, &REAL_TIME_STATUS, &RECOVER, &REAL_TIME_FUNCTION,
    &CHARACTER_SPACING, &PRINT_MODE, &USE_USER_CHARACTERS, &DEFINE_CHARACTERS, &IMAGE_BAND,
    &UNDERLINE, &DEFAULT_LINE_SPACING, &LINE_SPACING, &RETURN_HEAD, &ENABLE, &DELETE_CHARACTER,
    &RESET, &TAB_STOPS, &EMPHASIS, &DOUBLE_STRIKE, &FEED, &FEED_BACK, &FONT, &NATIONAL_SET,
    &UNIDIRECTIONAL, &JUSTIFY, &SIGNAL_SENSORS, &STOP_SENSORS, &PANEL_BUTTONS, &FEED_LINES,
    &FEED_BACK_LINES, &OLD_CUT, &OLD_PARTIAL_CUT, &DRAWER_PULSE, &COLOUR, &CODE_PAGE,
    &SEND_DRAWER_STATUS, &SEND_PAPER_STATUS, &UPSIDE_DOWN, &PRINT_STORED_IMAGE, &STORE_IMAGES,
    &TEST_PRINT, &USER_RECORDS, &ENABLE_REAL_TIME, &USER_SETUP, &SEND_ID, &CUT, &AUTOMATIC_STATUS,
    &SEND_STATUS,
];

/// The standard model, without the pages of the Japanese and Thai ones.
const CODE_PAGES: &[(u8, &CodePage)] = &[
    (0, &PC437),
    (1, &KATAKANA),
    (2, &PC850),
    (3, &PC860),
    (4, &PC863),
    (5, &PC865),
    (16, &WPC1252),
    (17, &PC866),
    (18, &PC852),
    (19, &PC858),
    (254, &BLANK),
    (255, &BLANK),
];
