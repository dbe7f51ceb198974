//! ESC/POS as each of Epson's thermal printers speaks it.

use super::{codes::*, escpos::*};
use crate::dialect::{Entry, Language, Options, Setup, escpos::*};

/// What they all have, besides the commands of any thermal printer.
const EPSON_COMMANDS: &[&Entry] = &[&OPTIONAL_BUZZER, &THERMAL_USER_SETUP];

/// As one TM-T88V reported them, but for 100, which we take to be its owner's choice.
#[rustfmt::skip]
const FACTORY_VALUES: &[(u8, u16)] = &[
    (5, 0), (6, 1), (8, 0), (9, 0), (10, 1), (97, 1), (98, 2), (100, 0), (101, 0), (102, 0),
    (103, 0), (104, 0), (105, 0), (111, 0), (112, 1), (116, 1), (117, 0), (118, 85), (119, 0),
    (120, 65535), (121, 1), (122, 1), (123, 1), (124, 1), (125, 2), (126, 1), (127, 0),
];

const TM_T88V_SETUP: Setup = Setup {
    switches: &[],
    paper_widths: &[(2, "58"), (6, "80")],
    values: &[FACTORY_VALUES],
    baud: 38400,
};

const TM_T20_SETUP: Setup = Setup {
    switches: &[(1, 0xFF), (2, 0xFF), (3, 0xFF), (4, 0xFF), (5, 0xFF)],
    values: &[FACTORY_VALUES, &[(11, 0)]],
    ..TM_T88V_SETUP
};

const EPSON_OPTIONS: Options = Options {
    codes: OLDER_EPSON_CODES,
    band_modes: THERMAL_BANDS,
    cut_modes: EPSON_CUTS,
    setup: TM_T20_SETUP,
};

pub(crate) const TM_T88V_LANGUAGE: Language = Language {
    commands: &[THERMAL_COMMANDS, EPSON_COMMANDS, &[&IGNORED_CARRIAGE_RETURN]],
    lacked_functions: &[(&REAL_TIME_FUNCTION, &[7]), (&THERMAL_USER_SETUP, &[3, 4])],
    options: Options { setup: TM_T88V_SETUP, ..EPSON_OPTIONS },
    ..THERMAL_LANGUAGE
};

pub(crate) const TM_T20_LANGUAGE: Language = Language {
    commands: &[THERMAL_COMMANDS, EPSON_COMMANDS, &[&MEMORY_SWITCHED_CARRIAGE_RETURN]],
    multibyte_commands: THERMAL_ASIAN_COMMANDS.split_at(THERMAL_ASIAN_COMMANDS.len() - 1).0,
    lacked_functions: &[(&REAL_TIME_FUNCTION, &[7]), (&ASIAN_FONT, &[48])],
    options: EPSON_OPTIONS,
    ..THERMAL_LANGUAGE
};

pub(crate) const TM_T20III_LANGUAGE: Language = Language {
    commands: &[
        THERMAL_COMMANDS,
        EPSON_COMMANDS,
        &[&MEMORY_SWITCHED_CARRIAGE_RETURN, &START_OF_LINE],
    ],
    lacked_functions: &[
        (&REAL_TIME_FUNCTION, &[7]),
        (&ASIAN_FONT, &[48]),
        (&GRAPHICS, &[1, 49, 68, 84, 113]),
        (&LONG_GRAPHICS, &[1, 49, 68, 84, 113]),
        (&PROCESS_ID, &[49]),
        (&PRINT_QUALITY, &[49, 97]),
    ],
    options: Options { codes: TM_T20III_CODES, ..EPSON_OPTIONS },
    ..TM_T20_LANGUAGE
};

pub(crate) const TM_T88VII_LANGUAGE: Language = Language {
    commands: &[
        THERMAL_COMMANDS,
        EPSON_COMMANDS,
        &[&MEMORY_SWITCHED_CARRIAGE_RETURN, &START_OF_LINE, &TEXT_ENCODING],
    ],
    options: Options { codes: CURRENT_EPSON_CODES, ..EPSON_OPTIONS },
    ..THERMAL_LANGUAGE
};

/// It has one column mode.
pub(crate) const TM_M30III_LANGUAGE: Language = Language {
    options: Options {
        setup: Setup { values: &[FACTORY_VALUES], ..TM_T20_SETUP },
        ..TM_T88VII_LANGUAGE.options
    },
    ..TM_T88VII_LANGUAGE
};
