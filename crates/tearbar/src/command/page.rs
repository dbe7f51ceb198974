//! The forms of Star and Citizen: pages on continuous paper.

use super::{Distance, Speaker, words::numbers};
use crate::base::spelling::count;

/// Lines are of the spacing in force.
pub(crate) enum PageCommand {
    FormFeed,
    SetLengthInLines(u8),
    SetLength(Distance),
    SetBottomMargin(u8),
    SetStops(Vec<u8>),
    VerticalTab,
}

impl PageCommand {
    pub(super) fn explain(&self, speaker: &Speaker) -> Option<String> {
        use PageCommand::*;
        Some(match *self {
            SetLengthInLines(lines) => format!("Page length {}", count(lines.into(), "line")),
            SetLength(distance) => format!("Page length {}", speaker.distance(distance)),
            SetBottomMargin(lines) => format!("Bottom margin {}", count(lines.into(), "line")),
            SetStops(ref lines) => format!("Vertical tab stops at lines: {}", numbers(lines)),
            FormFeed | VerticalTab => return None,
        })
    }
}
