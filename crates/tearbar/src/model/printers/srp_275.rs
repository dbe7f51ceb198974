//! The Bixolon SRP-275 in Epson mode. `docs/srp-275.md` says how well each figure is known.

use crate::{
    dialect::{Entry, Language, Options, Setup, escpos::*},
    hardware::{Hardware, Identity, Shelf},
    model::{
        Model,
        switch::{Bits, Change::*, MemorySwitch, Setting},
        tables::*,
    },
    paper::CutKind::{Full, Partial},
};

pub(super) static MODEL: Model = Model {
    id: "srp-275",
    description: "Impact, black and red, 76 mm, 40 columns, ESC/POS",
    memory_id: "srp-275",
    preference: 75,
    hardware: Hardware {
        name: "Bixolon SRP-275",
        identity: Identity { texts: &["1.00", "BIXOLON", "SRP-275", ""], ..IMPACT.identity },
        ..IMPACT
    },
    language: Language {
        commands: &[COMMANDS],
        options: Options {
            band_modes: IMPACT_BANDS,
            cut_modes: &[
                (0, Full),
                (1, Partial),
                (48, Full),
                (49, Partial),
                (65, Partial),
                (66, Partial),
            ],
            setup: Setup { switches: &[(2, 0), (8, 0b1101_0111)], ..IMPACT_SETUP },
            ..Options::NONE
        },
        substitutes: &[substitutes::ON_IMPACT, substitutes::WITH_STORED_MACROS],
        ..IMPACT_LANGUAGE
    },
    settings: &[
        IMPACT_PAPER,
        CLOSER_CHARACTERS,
        CHINESE_TEXT,
        CUTTER,
        BUSY,
        LOGO,
        NEAR_END_SENSOR,
        AUTO_FEED,
        STORED_PORT,
        TURNED_OVER,
        FONT_A_FIRST,
        SILENCE,
        COVER_STATUS,
        BUSY_MARGIN,
        COVER_RECOVERY,
    ],
    memory_switches: &[&[STORED_NATIONAL_SET], EPSON_MEMORY_SWITCHES],
};

#[rustfmt::skip]
const COMMANDS: &[&Entry] = &[
    &TAB, &LINE_FEED, &SWITCHED_CARRIAGE_RETURN, &REAL_TIME_STATUS, &RECOVER, &REAL_TIME_FUNCTION,
    &CHARACTER_SPACING, &PRINT_MODE, &USE_USER_CHARACTERS, &DEFINE_CHARACTERS, &IMAGE_BAND,
    &UNDERLINE, &DEFAULT_LINE_SPACING, &LINE_SPACING, &RETURN_HEAD, &ENABLE, &DELETE_CHARACTER,
    &RESET, &TAB_STOPS, &EMPHASIS, &DOUBLE_STRIKE, &FEED, &FEED_BACK, &FONT, &NATIONAL_SET,
    &STORE_NATIONAL_SET, &UNIDIRECTIONAL, &JUSTIFY, &SIGNAL_SENSORS, &STOP_SENSORS, &PANEL_BUTTONS,
    &FEED_LINES, &FEED_BACK_LINES, &STORE_MACROS, &RUN_STORED_MACRO, &OLD_CUT, &OLD_PARTIAL_CUT,
    &DRAWER_PULSE, &COLOUR, &CODE_PAGE, &SEND_DRAWER_STATUS, &SEND_PAPER_STATUS, &UPSIDE_DOWN,
    &PRINT_STORED_IMAGE, &STORE_IMAGES, &TEST_PRINT, &USER_RECORDS, &ENABLE_REAL_TIME, &USER_SETUP,
    &SEND_ID, &CUT, &AUTOMATIC_STATUS, &SEND_STATUS,
];

const BUSY: Setting = Setting {
    key: "dip-1-4",
    label: "Busy only when the buffer is full",
    values: &[("off", &[]), ("on", &[BusyOnlyWhenFull, AutomaticStatus(0x02)])],
};

const LOGO: Setting = Setting {
    key: "dip-1-6",
    label: "Stored image 1 after each cut",
    values: &[("off", &[]), ("on", &[LogoAfterCut])],
};

const STORED_PORT: Setting = Setting {
    key: "dip-1-5",
    label: "Stored serial settings apply",
    values: &[("on", &[]), ("off", &[PortBySwitches])],
};

const STORED_NATIONAL_SET: MemorySwitch = MemorySwitch {
    shelf: Shelf::NationalSet,
    number: 0,
    mask: 0xFF,
    bits: Bits::NumberNationalSet,
};
