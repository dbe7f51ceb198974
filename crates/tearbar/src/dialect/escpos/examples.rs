//! Examples for printers that an entry's own does not suit.

use super::{characters::*, status::*, wide::*};
use crate::dialect::{Example, entry::doc};

pub(crate) const THERMAL: &[Example] = &[
    (
        &DEFINE_ASIAN_CHARACTER,
        doc(
            r#"FS "2" 0xFE 0xA1 "0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<" "defined: " 0xFE 0xA1 LF"#,
        ),
    ),
    (
        &DELETE_ASIAN_CHARACTER,
        doc(
            r#"FS "2" 0xFE 0xA1 "0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<" "defined: " 0xFE 0xA1 LF FS "?" 0xFE 0xA1 "deleted: " 0xFE 0xA1 LF"#,
        ),
    ),
    (
        &CODE_PAGE,
        doc(r#"FS "." ESC "t" 0 "PC437: " 0x9B 0x9D LF ESC "t" 2 "PC850: " 0x9B 0x9D LF"#),
    ),
];

pub(crate) const IMPACT: &[Example] = &[
    (
        &USE_USER_CHARACTERS,
        doc(r#"ESC "&" 2 "AA" 3 255 128 0 0 255 128 "off: A" LF ESC "%" 1 "on:  A" LF"#),
    ),
    (
        &DEFINE_CHARACTERS,
        doc(r#""AAA is " ESC "&" 2 "AA" 5 16 0 40 0 68 0 40 0 16 0 ESC "%" 1 "AAA" LF"#),
    ),
    // With Chinese on, 80 is still a character by itself.
    (&CODE_PAGE, doc(r#""PC437: " 0x80 LF ESC "t" 16 "WPC1252: " 0x80 LF"#)),
    (&UNDERLINE, doc(r#""plain " ESC "-" 1 "underlined" LF"#)),
    (
        &DELETE_CHARACTER,
        doc(r#"ESC "&" 2 "AA" 1 255 128 ESC "%" 1 "A deleted: " ESC "?" "A" "A" LF"#),
    ),
    (&SEND_ID, doc(r#"GS "I" 1 GS "I" 2 GS "I" 33 GS "I" 66 GS "I" 67"#)),
];
