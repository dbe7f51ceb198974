//! The logos that a printer adds to each receipt by itself.

use super::{
    Justification,
    words::{justification, key, switched},
};

/// `FS ( E`
pub(crate) enum LogoCommand {
    Set(End, Logo),
    Clear(End),
    Send(End),
    SetMoments(Vec<(Moment, bool)>),
    SendMoments,
    Enable(End, bool),
}

/// The end of a receipt that a logo is for. The numbers are its keys in stored memory.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum End {
    Top = 0,
    Bottom = 1,
}

#[derive(Clone, Copy)]
pub(crate) struct Logo {
    /// Of a graphic in non-volatile memory.
    pub(crate) key: u16,
    pub(crate) justification: Justification,
    /// The lines after it that do not print, such as a heading that it replaces.
    pub(crate) dropped_lines: u8,
}

/// When the top logo prints, besides after a cut. The numbers are its bits in stored memory.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Moment {
    FeedToCut = 0,
    PowerOn = 1,
    CoverClosed = 2,
    Recovery = 3,
    FeedButton = 4,
}

impl End {
    fn name(self) -> &'static str {
        if self == Self::Top { "top logo" } else { "bottom logo" }
    }
}

impl Moment {
    pub(crate) const ALL: [Self; 5] =
        [Self::FeedToCut, Self::PowerOn, Self::CoverClosed, Self::Recovery, Self::FeedButton];

    fn name(self) -> &'static str {
        match self {
            Self::FeedToCut => "while feeding to the cut",
            Self::PowerOn => "at power-on",
            Self::CoverClosed => "as the cover closes",
            Self::Recovery => "after an error",
            Self::FeedButton => "after FEED",
        }
    }
}

impl LogoCommand {
    pub(super) fn explain(&self) -> String {
        match *self {
            Self::Set(end, logo) => {
                let (key, side) = (key(logo.key), justification(logo.justification));
                format!("Make graphic {key} the {}: {side}", end.name())
            }
            Self::Clear(end) => format!("Clear the {}", end.name()),
            Self::Send(end) => format!("Send the settings of the {}", end.name()),
            Self::SetMoments(ref moments) => {
                let each = moments.iter().map(|&(moment, on)| switched(moment.name(), on));
                format!("Top logo {}", each.collect::<Vec<_>>().join(", "))
            }
            Self::SendMoments => "Send when the top logo prints".into(),
            Self::Enable(end, on) => switched(&format!("The {}", end.name()), on),
        }
    }
}
