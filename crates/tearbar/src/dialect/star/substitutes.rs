//! What to send in place of commands that a printer lacks.

use crate::dialect::Substitute;

pub(crate) const ON_IMPACT: &[Substitute] = &[
    ("ESC b", "Print the number as text, or draw the bars and send them with ESC K."),
    ("ESC X", "Send the picture in 8-dot bands, with ESC K or ESC L."),
];
