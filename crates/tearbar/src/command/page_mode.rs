//! Page mode, in which a whole area is laid out before any of it prints.

use super::{Speaker, words};

/// Distances are in motion units.
pub(crate) enum PageModeCommand {
    /// `ESC L`
    Enter,
    /// `ESC S`
    Leave,
    /// `FF`
    PrintAndLeave,
    /// `ESC FF`
    Print,
    /// `CAN`
    ClearArea,
    /// `ESC T`: in quarter turns anticlockwise.
    SetDirection(u8),
    /// `ESC W`
    SetArea { x: u16, y: u16, width: u16, height: u16 },
    /// `GS $`
    MoveTo(u16),
    /// `GS \`
    MoveBy(i16),
}

impl PageModeCommand {
    pub(super) fn explain(&self, speaker: &Speaker) -> Option<String> {
        use PageModeCommand::*;
        Some(match *self {
            SetDirection(turns) => {
                format!("Print the page {}", words::PAGE_DIRECTIONS[usize::from(turns)])
            }
            SetArea { x, y, width, height } => {
                format!("Page area of {width} by {height} units, at {x}, {y}")
            }
            MoveTo(units) => format!("Move the baseline to {}", speaker.down(units)),
            MoveBy(units) => format!("Move the baseline by {}", speaker.down(units)),
            Enter | Leave | PrintAndLeave | Print | ClearArea => return None,
        })
    }
}
