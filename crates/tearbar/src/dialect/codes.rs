//! The barcodes and symbols that a printer can make.

use crate::shapes::symbol::Family;

#[derive(Clone, Copy)]
pub(crate) struct Codes {
    /// With any at all, it has the GS1 systems of `GS k` too.
    pub(crate) symbols: &'static [Family],
}

impl Codes {
    pub(crate) const BARCODES_ALONE: Self = Self { symbols: &[] };
}
