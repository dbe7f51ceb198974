//! The barcodes and symbols that a printer can make.

use crate::shapes::{
    barcode::{CaptionStyle, Symbology},
    symbol::Family,
};

#[derive(Clone, Copy)]
pub(crate) struct Codes {
    /// It has every system of barcode up to this one.
    pub(crate) last_system: Symbology,
    /// It takes UPC-E in its short form, small letters around CODABAR, and `*` anywhere in CODE39.
    pub(crate) has_newer_spellings: bool,
    /// GS1 data that begins with a code set of CODE128 gets a caption, and blank paper for bars.
    pub(crate) blanks_bad_gs1: bool,
    pub(crate) captions: CaptionStyle,
    pub(crate) symbols: &'static [Family],
    /// Outside page mode, a symbol of more rows does not print.
    pub(crate) tallest_symbol: usize,
}

impl Codes {
    pub(crate) const BARCODES_ALONE: Self = Self {
        last_system: Symbology::Code128,
        has_newer_spellings: false,
        blanks_bad_gs1: false,
        captions: CaptionStyle::Centred,
        symbols: &[],
        tallest_symbol: usize::MAX,
    };
}
