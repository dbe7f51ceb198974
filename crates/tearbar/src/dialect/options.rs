//! The choices that a printer offers within a command.

use super::{Codes, Setup};
use crate::{base::Scale, command::reply::StatusByte, paper::CutKind};

#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) codes: Codes,
    pub(crate) band_modes: &'static [(u8, BandMode)],
    pub(crate) cut_modes: &'static [(u8, CutKind)],
    pub(crate) setup: Setup,
    /// Where it is not that of the dialect.
    pub(crate) automatic_status: Option<&'static [StatusByte]>,
}

impl Options {
    pub(crate) const NONE: Self = Self {
        codes: Codes::BARCODES_ALONE,
        band_modes: &[],
        cut_modes: &[],
        setup: Setup::NONE,
        automatic_status: None,
    };
}

/// A density of `ESC *`.
#[derive(Clone, Copy)]
pub(crate) struct BandMode {
    pub(crate) bytes_per_column: usize,
    pub(crate) scale: Scale,
}
