//! Examples for a printer without fonts, where an entry's own has text.

use super::{device::*, printing::*, status::*};
use crate::dialect::{Example, entry::doc, star};

/// A raster job of four rows, between the commands that are given.
macro_rules! around_rows {
    ($before:literal, $after:literal) => {
        doc(concat!(
            $before,
            r#" ESC "*rA" "b" 4 0 255 255 255 255 "b" 4 0 255 0 0 255 "b" 4 0 255 0 0 255 "b" 4 0 255 255 255 255 ESC "*rB" "#,
            $after
        ))
    };
}

pub(crate) const WITHOUT_TEXT: &[Example] = &[
    (&DENSITY, around_rows!(r#"ESC RS "d" 0"#, "")),
    (&SPEED, around_rows!(r#"ESC RS "r" 2"#, "")),
    (&REDUCTION, around_rows!(r#"ESC GS "c" 0 1"#, "")),
    (&AUTOMATIC_STATUS, around_rows!(r#"ESC RS "a" 1"#, "ETB")),
    (&star::PRINT_MARK, around_rows!("ESC ACK SOH", "ETB ESC ACK SOH")),
    (&DOCUMENT, around_rows!("ESC GS ETX 3 0 0", "ESC GS ETX 4 0 0 ESC GS ETX 5 2 0")),
    (&STAGE_SWITCHES, doc(r#"ESC GS 0x23 ",71000" LF NUL ESC GS 0x23 "W00000" LF NUL ETB"#)),
    (
        &PRINT_WIDTH,
        doc(r#"ESC "*rA" ESC "*rml60" NUL "b" 2 0 255 255 ESC RS "A" 1 "b" 2 0 255 255 ESC "*rB""#),
    ),
    (
        &TWO_COLOURS,
        doc(r#"ESC RS "C" 1 ESC "*rA" ESC "*rK1" NUL "b" 4 0 255 255 255 255 ESC "*rB""#),
    ),
];
