//! ESC/POS as several printers speak it.

use super::codes::*;
use crate::{
    base::Scale,
    dialect::{BandMode, Entry, Language, Options, Setup, escpos::*},
    paper::CutKind::{self, Full, Partial},
};

#[rustfmt::skip]
pub(crate) const THERMAL_COMMANDS: &[&Entry] = &[
    &TAB, &LINE_FEED, &PRINT_PAGE_AND_LEAVE, &CLEAR_PAGE_AREA,
    &REAL_TIME_STATUS, &RECOVER, &REAL_TIME_FUNCTION, &PRINT_PAGE, &CHARACTER_SPACING, &PRINT_MODE,
    &MOVE_TO, &USE_USER_CHARACTERS, &DEFINE_CHARACTERS, &IMAGE_BAND, &UNDERLINE,
    &DEFAULT_LINE_SPACING, &LINE_SPACING, &ENABLE, &DELETE_CHARACTER, &RESET, &TAB_STOPS, &EMPHASIS,
    &DOUBLE_STRIKE, &FEED, &ENTER_PAGE_MODE, &FONT, &NATIONAL_SET, &LEAVE_PAGE_MODE,
    &PAGE_DIRECTION, &EPSON_TURN_CHARACTERS, &PAGE_AREA, &MOVE_BY, &JUSTIFY, &SIGNAL_SENSORS,
    &STOP_SENSORS, &PANEL_BUTTONS, &FEED_LINES, &OLD_CUT, &OLD_PARTIAL_CUT, &DRAWER_PULSE,
    &CODE_PAGE, &SEND_DRAWER_STATUS, &SEND_PAPER_STATUS, &UPSIDE_DOWN, &PRINT_STORED_IMAGE,
    &STORE_IMAGES, &CHARACTER_SIZE, &PAGE_MOVE_TO, &TEST_PRINT, &ENABLE_REAL_TIME, &PROCESS_ID,
    &PRINT_QUALITY, &GRAPHICS, &SYMBOL, &DOWNLOAD_IMAGE, &PRINT_DOWNLOADED_IMAGE, &LONG_GRAPHICS,
    &DEFINE_MACRO, &WHITE_ON_BLACK, &BARCODE_CAPTION, &SEND_ID, &LEFT_MARGIN, &MOTION_UNITS,
    &CUT, &AREA_WIDTH, &PAGE_MOVE_BY, &RUN_MACRO, &AUTOMATIC_STATUS, &SMOOTHING,
    &BARCODE_CAPTION_FONT, &BARCODE_HEIGHT, &PRINT_BARCODE, &SEND_STATUS, &SPILLING_RASTER_IMAGE,
    &BAR_WIDTH, &LOGOS, &WRITE_USER_MEMORY, &READ_USER_MEMORY, &BMP_GRAPHICS, &RESET_COUNTER,
    &SEND_COUNTER,
];

/// What clones commonly take besides.
#[rustfmt::skip]
const CLONE_COMMANDS: &[&Entry] = &[
    &IGNORED_CARRIAGE_RETURN, &BUZZER, &START_OF_LINE,
    &BEEP, &LINE_SPACING_360THS, &ITALIC, &END_ITALIC, &LINE_SPACING_60THS, &BEEP_TIMES,
    &THERMAL_FEED_BACK_LINES, &IGNORED_COLOUR, &TEXT_ENCODING, &PRINT_DENSITY,
];

/// Those that have two sizes of Asian font add the command that chooses.
#[rustfmt::skip]
pub(crate) const THERMAL_ASIAN_COMMANDS: &[&Entry] = &[
    &ASIAN_PRINT_MODE, &ASIAN_ON, &ASIAN_UNDERLINE, &ASIAN_OFF, &DEFINE_ASIAN_CHARACTER,
    &DELETE_ASIAN_CHARACTER, &JAPANESE_SYSTEM, &ASIAN_SPACING, &ASIAN_QUADRUPLE,
];

#[rustfmt::skip]
const IMPACT_ASIAN_COMMANDS: &[&Entry] = &[
    &ASIAN_PRINT_MODE, &ASIAN_ON, &ASIAN_UNDERLINE, &ASIAN_OFF, &DEFINE_ASIAN_CHARACTER,
    &ASIAN_SPACING, &ASIAN_QUADRUPLE, &DELETE_ASIAN_CHARACTER,
];

/// What drivers send besides. Every unit reads the Asian commands, whether or not it has the font.
#[rustfmt::skip]
pub(crate) const PASSED_OVER: &[&Entry] = &[
    &PADDING, &PAPER_TO_PRINT_ON, &PAPER_TO_SET_UP, &ASIAN_PRINT_MODE, &ASIAN_ON, &ASIAN_FONT,
    &ASIAN_UNDERLINE, &ASIAN_OFF, &JAPANESE_SYSTEM, &ASIAN_SPACING, &ASIAN_QUADRUPLE,
];

const SKIPPED_BY_LENGTH: &[&Entry] =
    &[&OTHER_ESC_FUNCTION, &OTHER_FS_FUNCTION, &OTHER_GS_FUNCTION, &OTHER_LONG_FUNCTION];

pub(crate) const THERMAL_BANDS: &[(u8, BandMode)] = &[
    (0, BandMode { bytes_per_column: 1, scale: Scale { x: 2, y: 3 } }),
    (1, BandMode { bytes_per_column: 1, scale: Scale { x: 1, y: 3 } }),
    (32, BandMode { bytes_per_column: 3, scale: Scale { x: 2, y: 1 } }),
    (33, BandMode { bytes_per_column: 3, scale: Scale { x: 1, y: 1 } }),
];

pub(crate) const IMPACT_BANDS: &[(u8, BandMode)] = &[
    (0, BandMode { bytes_per_column: 1, scale: Scale { x: 2, y: 1 } }),
    (1, BandMode { bytes_per_column: 1, scale: Scale::NORMAL }),
];

pub(crate) const EPSON_CUTS: &[(u8, CutKind)] =
    &[(0, Partial), (1, Partial), (48, Partial), (49, Partial), (65, Partial), (66, Partial)];

pub(crate) const IMPACT_SETUP: Setup = Setup {
    switches: &[(2, 0xFF), (8, 0xFF)],
    paper_widths: &[(2, "57.5"), (4, "69.5"), (5, "76")],
    ..Setup::NONE
};

/// What the thermal printers have in common. Each gives its own commands and options.
pub(crate) const THERMAL_LANGUAGE: Language = Language {
    multibyte_commands: &[THERMAL_ASIAN_COMMANDS, &[&ASIAN_FONT]],
    unlisted_commands: &[PASSED_OVER, SKIPPED_BY_LENGTH],
    ranges: &[
        (&ENABLE, 0..=255),
        (&ASIAN_UNDERLINE, 0..=2),
        (&ASIAN_SPACING, 0..=255),
        (&ENABLE_REAL_TIME, 1..=2),
    ],
    examples: examples::THERMAL,
    substitutes: &[substitutes::WITHOUT_REVERSE_FEED, substitutes::WITHOUT_CLONE_CODES],
    ..Language::of(&ESC_POS, &[])
};

/// Unbranded printers take what any of them commonly takes, so that a job previews.
pub(crate) const GENERIC_LANGUAGE: Language = Language {
    commands: &[THERMAL_COMMANDS, CLONE_COMMANDS, CLONE_CODE_COMMANDS],
    options: Options {
        codes: CLONE_CODES,
        band_modes: THERMAL_BANDS,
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
        ..Options::NONE
    },
    ..THERMAL_LANGUAGE
};

/// What the impact printers have in common. Each gives its own commands and options.
pub(crate) const IMPACT_LANGUAGE: Language = Language {
    multibyte_commands: &[IMPACT_ASIAN_COMMANDS],
    ranges: &[
        (&RECOVER, 2..=2),
        (&ENABLE, 0..=255),
        (&DRAWER_PULSE, 1..=255),
        (&PRINT_STORED_IMAGE, 0..=1),
    ],
    lacked_functions: &[(&REAL_TIME_FUNCTION, &[2, 3, 7, 8]), (&USER_SETUP, &[15, 16])],
    examples: examples::IMPACT,
    substitutes: &[substitutes::ON_IMPACT],
    ..Language::of(&ESC_POS, &[])
};
