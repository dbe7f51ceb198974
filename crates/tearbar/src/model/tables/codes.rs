//! Which barcodes and symbols each kind of thermal printer has.

use crate::{
    dialect::{Codes, Entry},
    shapes::symbol::Family::{self, *},
};

const EVERY_SYMBOL: &[Family] = &[Pdf417, Qr, MicroQr, MaxiCode, DataBar, Aztec, DataMatrix];

/// The TM-T20 and the TM-T88V.
pub(crate) const OLDER_EPSON_CODES: Codes = Codes { symbols: &[Pdf417, Qr, MaxiCode, DataBar] };

#[expect(dead_code)]
pub(crate) const TM_T20III_CODES: Codes = Codes { symbols: EVERY_SYMBOL };

/// The TM-m30III and the TM-T88VII.
#[expect(dead_code)]
pub(crate) const CURRENT_EPSON_CODES: Codes = Codes { symbols: EVERY_SYMBOL };

pub(super) const CLONE_CODES: Codes = Codes { symbols: EVERY_SYMBOL };

pub(super) const CLONE_CODE_COMMANDS: &[&Entry] = &[];
