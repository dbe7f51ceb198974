//! ESC/POS commands that clients send and that no simulated printer has as it comes.

use crate::dialect::foreign::{Foreign, Parameters::*, command};

const SLIP: &str = "Epson's slip printers";
const ASIAN: &str = "printers with the multibyte setting";

pub(super) const STAR_STATUS_REQUEST: &[u8] = b"\x1b\x06\x01";

pub(super) const COMMANDS: &[Foreign] = &[
    command(b"\x0b", Fixed(0), "a vertical tab", "dot-matrix office printers"),
    command(
        STAR_STATUS_REQUEST,
        Fixed(0),
        "a status request, which clients send to tell the language",
        "Star's printers",
    ),
    command(b"\x1bF", Fixed(1), "the direction of ejection", SLIP),
    command(b"\x1bq", Fixed(0), "releasing the slip", SLIP),
    command(b"\x1c2", Fixed(34), "defining an Asian character", ASIAN),
    command(b"\x1c?", Fixed(2), "deleting an Asian character", ASIAN),
];
