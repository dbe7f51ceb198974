//! How Star's thermal printers put dots on paper, whatever the dots are of.

use super::words::switched;
use crate::base::Share;

/// The reset command leaves these as they are, but for the last two.
pub(crate) enum PrintingCommand {
    /// `ESC RS d`: from 0, the darkest, to 6.
    SetDensity(u8),
    /// `ESC RS r`: from 0, the fastest.
    SetSpeed(u8),
    /// `ESC RS A`: in dots.
    SetWidth(usize),
    /// `ESC RS T`, `ESC * r T`: in rows, or else all the way from the blade to the head.
    SetTopMargin(Option<usize>),
    /// `ESC RS C`
    UseTwoColours(bool),
    /// `ESC GS c`
    Reduce { across: Share, down: Share },
    /// `ESC GS h 0`
    TurnReceipts(bool),
}

impl PrintingCommand {
    pub(super) fn explain(&self) -> String {
        use PrintingCommand::*;
        match *self {
            SetDensity(level) => {
                format!("Density {:+}, which changes no dots", 3 - i16::from(level))
            }
            SetSpeed(level) => format!("Speed {level}, where 0 is the fastest"),
            SetWidth(dots) => format!("Print width {dots} dots"),
            SetTopMargin(Some(rows)) => format!("Top margin {rows} dots"),
            SetTopMargin(None) => "The standard top margin".into(),
            UseTwoColours(on) => switched("Two colours", on),
            Reduce { across, down } => {
                format!(
                    "Print at {}% across and {}% down",
                    across.of_length(100),
                    down.of_length(100)
                )
            }
            TurnReceipts(on) => switched("Turning each receipt over", on),
        }
    }
}
