//! Which barcodes and symbols each kind of thermal printer has.

use crate::{
    dialect::{Codes, Entry},
    shapes::symbol::Family::*,
};

/// The TM-T20 and the TM-T88V.
pub(crate) const OLDER_EPSON_CODES: Codes = Codes { symbols: &[Pdf417, Qr, MaxiCode, DataBar] };

pub(super) const CLONE_CODES: Codes =
    Codes { symbols: &[Pdf417, Qr, MicroQr, MaxiCode, DataBar, Aztec, DataMatrix] };

pub(super) const CLONE_CODE_COMMANDS: &[&Entry] = &[];
