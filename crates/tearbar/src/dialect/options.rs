//! The choices that a printer offers within a command.

use crate::{base::Scale, paper::CutKind, shapes::symbol::Family};

#[derive(Clone, Copy)]
pub(crate) struct Options {
    /// With any at all, it has the GS1 systems of `GS k` too.
    pub(crate) symbols: &'static [Family],
    pub(crate) band_modes: &'static [(u8, BandMode)],
    pub(crate) cut_modes: &'static [(u8, CutKind)],
}

impl Options {
    pub(crate) const NONE: Self = Self { symbols: &[], band_modes: &[], cut_modes: &[] };
}

/// A density of `ESC *`.
#[derive(Clone, Copy)]
pub(crate) struct BandMode {
    pub(crate) bytes_per_column: usize,
    pub(crate) scale: Scale,
}
