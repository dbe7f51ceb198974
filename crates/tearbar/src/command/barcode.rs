//! One-dimensional barcodes.

use super::words::{self, those};
use crate::{
    base::spelling::count,
    shapes::barcode::{Barcode, Bars},
};

pub(crate) enum BarcodeCommand {
    /// `GS h`: in rows.
    SetHeight(u8),
    /// `GS w`: the narrowest bar, in dots.
    SetModuleWidth(u8),
    /// `GS H`
    SetCaption { above: bool, below: bool },
    /// `GS f`
    SetCaptionFont(usize),
    /// `GS k`
    Print(Barcode),
    /// Star `ESC b`
    Add(InlineBarcode),
}

/// A barcode that brings its own settings, and joins the line.
pub(crate) struct InlineBarcode {
    pub(crate) barcode: Barcode,
    pub(crate) height: usize,
    /// The widths that its system can have, and the index of those that were chosen.
    pub(crate) choices: &'static [Bars],
    pub(crate) chosen: usize,
    pub(crate) caption_above: bool,
    pub(crate) caption_below: bool,
    pub(crate) caption_font: usize,
    pub(crate) ends_line: bool,
}

impl BarcodeCommand {
    pub(super) fn explain(&self) -> String {
        use BarcodeCommand::*;
        match *self {
            SetHeight(rows) => format!("Barcodes {} high", count(rows.into(), "dot")),
            SetModuleWidth(dots) => format!("Narrow bars {dots} dots wide"),
            SetCaption { above, below } => {
                let places =
                    those(&[(above, "above"), (below, "below"), (!above && !below, "none")]);
                format!("Barcode captions: {places}")
            }
            SetCaptionFont(font) => format!("Barcode captions in font {}", words::font(font)),
            Add(InlineBarcode { ref barcode, height, choices, chosen, ends_line, .. }) => {
                let (verb, narrow) =
                    (if ends_line { "Print" } else { "Add" }, choices[chosen].narrow);
                format!(
                    "{verb} {}, {height} dots high, with narrow bars of {narrow}",
                    barcode.describe()
                )
            }
            Print(ref barcode) => format!("Print {}", barcode.describe()),
        }
    }
}
