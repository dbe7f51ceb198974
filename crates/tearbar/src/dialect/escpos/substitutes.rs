//! What to send in place of commands that a printer lacks.

use crate::dialect::Substitute;

const AS_IMAGE: &str = "Draw it yourself, and send it in bands with ESC * 0.";
const AS_RASTER: &str = "Draw the symbol yourself and send it with GS v 0.";
const IN_BANDS: &str = "Send the picture in 8-dot bands, with ESC * 0 or ESC * 1.";
const WITH_TABS: &str = "Place text with spaces, or with ESC D and HT.";

pub(crate) const ON_IMPACT: &[Substitute] = &[
    ("ESC $", WITH_TABS),
    ("ESC \\", WITH_TABS),
    ("GS L", WITH_TABS),
    ("ESC *", IN_BANDS),
    ("GS v 0", IN_BANDS),
    ("GS ( L", IN_BANDS),
    ("GS 8 L", IN_BANDS),
    ("GS *", "Store the picture with FS q."),
    ("GS /", "Print a stored picture with FS p."),
    ("GS k", "Print the number as text, or draw the bars and send them with ESC * 0."),
    ("GS ( k", AS_IMAGE),
    ("ESC Z", AS_IMAGE),
    ("ESC V", AS_IMAGE),
    ("GS !", "Double the size with bits 4 and 5 of ESC !."),
    ("GS B", "Print in red with ESC r 1."),
];

pub(crate) const WITH_STORED_MACROS: &[Substitute] =
    &[("GS :", "Store a macro with ESC g 0."), ("GS ^", "Run a stored macro with ESC g n.")];

pub(crate) const ON_OLDER_THERMAL: &[Substitute] = &[
    ("ESC M", "Select the font with bit 0 of ESC !."),
    ("ESC m", "Cut with GS V 66 0."),
    ("ESC u", "Ask with GS r 2."),
    ("ESC v", "Ask with GS r 1."),
    ("DLE DC4", "Open the drawer with ESC p."),
    ("GS a", "Poll with DLE EOT."),
    ("GS ( k", AS_RASTER),
    ("ESC Z", AS_RASTER),
    ("GS ( L", "Send the picture with GS v 0."),
    ("GS 8 L", "Send the picture with GS v 0."),
];

pub(crate) const WITHOUT_CLONE_CODES: &[Substitute] =
    &[("ESC Z", "Store the data with function 80 of GS ( k, and print it with function 81.")];

pub(crate) const WITHOUT_REVERSE_FEED: &[Substitute] =
    &[("ESC e", "A thermal printer cannot feed backwards; use page mode.")];
