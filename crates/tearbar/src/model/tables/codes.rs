//! Which barcodes and symbols each kind of thermal printer has.

use crate::{
    dialect::{
        Codes, Entry,
        escpos::{PRINT_SYMBOL, SELECT_SYMBOL},
    },
    shapes::{
        barcode::{CaptionStyle, Symbology},
        symbol::Family::*,
    },
};

/// The TM-T20 and the TM-T88V.
pub(crate) const OLDER_EPSON_CODES: Codes = Codes {
    last_system: Symbology::DataBarExpanded,
    has_newer_spellings: true,
    blanks_bad_gs1: true,
    captions: CaptionStyle::BySystem,
    symbols: &[Pdf417, Qr, MaxiCode, DataBar, Composite],
    tallest_symbol: 831,
};

pub(crate) const TM_T20III_CODES: Codes = Codes {
    symbols: &[Pdf417, Qr, MaxiCode, DataBar, Composite, Aztec, DataMatrix],
    ..OLDER_EPSON_CODES
};

/// The TM-m30III and the TM-T88VII.
pub(crate) const CURRENT_EPSON_CODES: Codes =
    Codes { last_system: Symbology::Code128Auto, ..TM_T20III_CODES };

pub(super) const CLONE_CODES: Codes = Codes {
    last_system: Symbology::Code128Auto,
    has_newer_spellings: true,
    symbols: &[Pdf417, Qr, MicroQr, MaxiCode, DataBar, Composite, Aztec, DataMatrix],
    ..Codes::BARCODES_ALONE
};

pub(super) const CLONE_CODE_COMMANDS: &[&Entry] = &[&PRINT_SYMBOL, &SELECT_SYMBOL];
