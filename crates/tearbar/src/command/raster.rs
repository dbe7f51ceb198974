//! Star's raster mode, in which rows of dots gather until an end command prints them.

use crate::{
    base::spelling::count,
    paper::{CutKind, Ink},
};

/// Lengths are in dots.
pub(crate) enum RasterCommand<'a> {
    /// `ESC * r R`
    Reset,
    /// `ESC * r A`
    Enter,
    /// `ESC * r a`: it enters afresh, even from inside.
    BeginBlock,
    /// `ESC * r B`, `ESC * r b`: rows that wait get this ending.
    Leave(Trigger),
    /// `ESC * r C`
    Clear,
    /// `ESC * r D`
    Kick { first: bool, second: bool },
    /// `ESC * r E`, `F`, `e`
    SetEnding(Trigger, Ending),
    /// `ESC * r P`: 0 is continuous paper.
    SetPageLength(usize),
    /// `ESC * r Q`: from 0, the fastest.
    SetQuality(u8),
    /// `ESC * r m`
    SetMargin { is_left: bool, dots: usize },
    /// `ESC * r K`
    SelectInk(Ink),
    /// `ESC * r Y`
    MoveDown(usize),
    /// `b`, `k`
    AddRow { dots: &'a [u8], moves_down: bool },
    /// `ESC FF NUL`, `ESC FF EOT`, `ESC FF EM`
    End(Trigger),
    /// `ESC FF LF`: it prints once no more data comes.
    Release,
}

/// A command that ends some rows, each with an [`Ending`] of its own.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Trigger {
    Page,
    Document,
    Block,
}

/// What happens after the rows have printed.
#[derive(Clone, Copy)]
pub(crate) struct Ending {
    pub(crate) feeds_to_blade: bool,
    pub(crate) cut: Option<CutKind>,
}

impl Ending {
    pub(crate) const USUAL: Self = Self { feeds_to_blade: true, cut: Some(CutKind::Partial) };

    pub(crate) fn describe(self) -> &'static str {
        match (self.feeds_to_blade, self.cut) {
            (false, None) => "print",
            (false, Some(_)) => "print, and cut without feeding",
            (true, None) => "print, and feed to the blade",
            (true, Some(_)) => "print, feed to the blade and cut",
        }
    }
}

impl RasterCommand<'_> {
    pub(super) fn explain(&self) -> Option<String> {
        use RasterCommand::*;
        Some(match *self {
            Kick { first, second } => {
                super::words::listed("Open drawers", &[(first, "first"), (second, "second")])
            }
            SetEnding(trigger, ending) => {
                let part = ["page", "document", "block"][trigger as usize];
                format!("At the end of a {part}: {}", ending.describe())
            }
            SetPageLength(0) => "Continuous paper".into(),
            SetPageLength(rows) => format!("Pages of {}", count(rows, "dot")),
            SetQuality(level) => {
                format!("Quality: {}", ["fast", "normal", "fine"][usize::from(level)])
            }
            SetMargin { is_left, dots } => {
                format!("{} margin of {dots} dots", if is_left { "Left" } else { "Right" })
            }
            SelectInk(ink) => format!("Rows in {}", if ink == Ink::Red { "red" } else { "black" }),
            MoveDown(rows) => format!("Move down {}", count(rows, "dot")),
            AddRow { dots, moves_down } => {
                let then = if moves_down { ", and move down" } else { "" };
                format!("Add a row of {} dots{then}", 8 * dots.len())
            }
            Reset | Enter | BeginBlock | Leave(_) | Clear | End(_) | Release => return None,
        })
    }
}
