//! Where things go on the line, and how the paper moves.

use super::{
    Distance, Justification, Speaker,
    words::{self, numbers, switched},
};
use crate::{base::spelling::count, paper::Head};

/// Horizontal distances are in motion units.
pub(crate) enum LayoutCommand {
    /// `HT`
    Tab,
    /// `CR`
    PrintWithoutFeed,
    /// `LF`
    NewLine,
    /// Citizen `CAN`
    DiscardLine,
    /// `ESC d`
    FeedLines(u8),
    /// `ESC J`
    Feed(Distance),
    /// `ESC e`
    FeedBackLines(u8),
    /// `ESC K`
    FeedBack(Distance),
    /// `ESC 2`
    UseDefaultLineSpacing,
    /// `GS T 1`
    EndLine,
    /// `ESC 3`
    SetLineSpacing(Distance),
    /// Star `ESC A`
    SetSpareLineSpacing(Distance),
    /// Star `ESC 2`
    UseSpareLineSpacing,
    /// `ESC D`: in characters.
    SetTabs(Vec<u8>),
    /// `ESC $`
    MoveTo(u16),
    /// `ESC \`
    MoveBy(i16),
    /// `ESC a`
    Justify(Justification),
    /// `GS L`
    SetLeftMargin(u16),
    /// `GS W`
    SetAreaWidth(u16),
    /// Star `ESC l`, `ESC Q`: in characters from the left edge.
    SetMargins { left: Option<u8>, right: Option<u8> },
    /// `GS P`: units in an inch, or 0 for the default.
    SetMotionUnits { x: u8, y: u8 },
    /// `ESC {`
    SetUpsideDown(bool),
    /// Citizen `DC2`
    ToggleUpsideDown,
}

impl LayoutCommand {
    pub(super) fn explain(&self, speaker: &Speaker) -> Option<String> {
        use LayoutCommand::*;
        let lines = |lines: u8| count(lines.into(), "line");
        Some(match *self {
            FeedLines(n) => format!("Print and feed {}", lines(n)),
            Feed(distance) => format!("Print and feed {}", speaker.distance(distance)),
            FeedBackLines(_) | FeedBack(_) if speaker.hardware.head == Head::Thermal => {
                "Print the line; the feed backwards is ignored".into()
            }
            FeedBackLines(n) => format!("Print and feed back {}", lines(n)),
            FeedBack(distance) => format!("Print and feed back {}", speaker.distance(distance)),
            SetLineSpacing(distance) => format!("Line spacing {}", speaker.distance(distance)),
            SetSpareLineSpacing(distance) => {
                format!("Keep a line spacing of {}", speaker.distance(distance))
            }
            SetTabs(ref columns) => format!("Tab stops at columns: {}", numbers(columns)),
            MoveTo(units) => format!("Move to {} from the left", speaker.across(units)),
            MoveBy(units) => format!("Move along by {}", speaker.across(units)),
            Justify(justification) => format!("Align {}", words::justification(justification)),
            SetLeftMargin(units) => format!("Left margin {}", speaker.across(units)),
            SetAreaWidth(units) => format!("Print area {} wide", speaker.across(units)),
            SetMargins { left: Some(column), .. } => format!("Left margin at column {column}"),
            SetMargins { right: Some(column), .. } => format!("Right margin at column {column}"),
            SetMotionUnits { x, y } => {
                format!("Motion units in an inch: {x} across and {y} down; 0 is the default")
            }
            SetUpsideDown(on) => switched("Upside down", on),
            PrintWithoutFeed => "Print without feeding".into(),
            NewLine => "Print and feed one line".into(),
            DiscardLine => "Empty the line buffer".into(),
            EndLine => "Print the line, and go to the start of the next".into(),
            Tab
            | UseDefaultLineSpacing
            | UseSpareLineSpacing
            | SetMargins { .. }
            | ToggleUpsideDown => return None,
        })
    }
}
