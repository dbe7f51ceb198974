//! One-dimensional barcodes.

use super::words::{self, those};
use crate::{base::spelling::count, shapes::barcode::Barcode};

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
            Print(ref barcode) => format!("Print {}", barcode.describe()),
        }
    }
}
