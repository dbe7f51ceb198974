//! The choices that a printer offers within a command.

use super::{Codes, Setup};
use crate::{base::Scale, paper::CutKind};

#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) codes: Codes,
    pub(crate) band_modes: &'static [(u8, BandMode)],
    pub(crate) cut_modes: &'static [(u8, CutKind)],
    pub(crate) setup: Setup,
}

impl Options {
    pub(crate) const NONE: Self =
        Self { codes: Codes::BARCODES_ALONE, band_modes: &[], cut_modes: &[], setup: Setup::NONE };
}

/// A density of `ESC *`.
#[derive(Clone, Copy)]
pub(crate) struct BandMode {
    pub(crate) bytes_per_column: usize,
    pub(crate) scale: Scale,
}
