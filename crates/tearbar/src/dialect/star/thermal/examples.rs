//! Examples that print rows: those of raster mode, and those for a printer without fonts.

use super::{device::*, printing::*, status::*};
use crate::dialect::{Example, entry::doc, star};

/// The parts of an example, with a box of four rows between each and the next.
macro_rules! around_rows {
    ($first:expr $(, $later:expr)+ $(,)?) => {
        doc(concat!($first $(,
            r#" "b" 4 0 255 255 255 255 "b" 4 0 255 0 0 255 "b" 4 0 255 0 0 255 "b" 4 0 255 255 255 255 "#,
            $later)+
        ))
    };
}
pub(super) use around_rows;

/// A whole raster job, between the commands that are given.
macro_rules! around_job {
    ($before:literal, $after:literal) => {
        around_rows!(concat!($before, r#" ESC "*rA""#), concat!(r#"ESC "*rB" "#, $after))
    };
}

/// For the entries whose own example has text.
pub(crate) const WITHOUT_TEXT: &[Example] = &[
    (&DENSITY, around_job!(r#"ESC RS "d" 0"#, "")),
    (&SPEED, around_job!(r#"ESC RS "r" 2"#, "")),
    (&REDUCTION, around_job!(r#"ESC GS "c" 0 1"#, "")),
    (&AUTOMATIC_STATUS, around_job!(r#"ESC RS "a" 1"#, "ETB")),
    (&star::PRINT_MARK, around_job!("ESC ACK SOH", "ETB ESC ACK SOH")),
    (&DOCUMENT, around_job!("ESC GS ETX 3 0 0", "ESC GS ETX 4 0 0 ESC GS ETX 5 2 0")),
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
