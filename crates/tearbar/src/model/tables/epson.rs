//! ESC/POS as Epson's thermal printers speak it.

use super::{codes::*, escpos::*};
use crate::dialect::{Entry, Language, Options, Setup, escpos::*};

/// What they all have, besides the commands of any thermal printer.
pub(crate) const EPSON_COMMANDS: &[&Entry] = &[&OPTIONAL_BUZZER, &THERMAL_USER_SETUP];

/// As one TM-T88V reported them, but for 100, which we take to be its owner's choice.
#[rustfmt::skip]
pub(crate) const FACTORY_VALUES: &[(u8, u16)] = &[
    (5, 0), (6, 1), (8, 0), (9, 0), (10, 1), (97, 1), (98, 2), (100, 0), (101, 0), (102, 0),
    (103, 0), (104, 0), (105, 0), (111, 0), (112, 1), (116, 1), (117, 0), (118, 85), (119, 0),
    (120, 65535), (121, 1), (122, 1), (123, 1), (124, 1), (125, 2), (126, 1), (127, 0),
];

pub(crate) const EPSON_SETUP: Setup = Setup {
    switches: &[(1, 0xFF), (2, 0xFF), (3, 0xFF), (4, 0xFF), (5, 0xFF)],
    paper_widths: &[(2, "58"), (6, "80")],
    values: &[FACTORY_VALUES, &[(11, 0)]],
    baud: 38400,
};

pub(crate) const EPSON_OPTIONS: Options = Options {
    codes: OLDER_EPSON_CODES,
    band_modes: THERMAL_BANDS,
    cut_modes: EPSON_CUTS,
    setup: EPSON_SETUP,
    ..Options::NONE
};

/// The TM-m30III and the TM-T88VII.
pub(crate) const NEWEST_EPSON_LANGUAGE: Language = Language {
    commands: &[
        THERMAL_COMMANDS,
        EPSON_COMMANDS,
        &[&MEMORY_SWITCHED_CARRIAGE_RETURN, &START_OF_LINE, &TEXT_ENCODING],
    ],
    options: Options { codes: CURRENT_EPSON_CODES, ..EPSON_OPTIONS },
    ..THERMAL_LANGUAGE
};
