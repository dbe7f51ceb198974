//! What to send in place of commands that a printer lacks.

use crate::dialect::Substitute;

const IN_BANDS: &str = "Send the picture in bands, with ESC k, or in raster mode.";
const AS_NUMBERED_LOGO: &str = "Store logos with ESC FS q, and print one with ESC FS p.";
const AS_KEYED_LOGO: &str = "Store and print logos with ESC GS ( L.";
const WITH_ESC_W: &str = "Set the width with ESC W.";
const WITH_ESC_H: &str = "Set the height with ESC h.";
const WHOLE_STATUS: &str = "Ask with ESC ACK SOH.";

pub(crate) const IN_LINE_MODE: &[Substitute] = &[
    ("ESC GS S", IN_BANDS),
    ("ESC GS X", IN_BANDS),
    ("ESC GS ( L", AS_NUMBERED_LOGO),
    ("ESC GS 8 L", AS_NUMBERED_LOGO),
];

pub(crate) const IN_STAR_PRNT: &[Substitute] = &[
    ("ESC FS", AS_KEYED_LOGO),
    ("SO", WITH_ESC_W),
    ("DC4", WITH_ESC_W),
    ("ESC SO", WITH_ESC_H),
    ("ESC DC4", WITH_ESC_H),
    ("ESC 1", "Set lines 3 mm apart with ESC 0."),
    ("ENQ", WHOLE_STATUS),
];

pub(crate) const IN_GRAPHIC_MODE: &[Substitute] = &[
    ("ESC d", "Cut by ending the rows with ESC FF NUL, or with ESC * r B."),
    ("ENQ", WHOLE_STATUS),
];
