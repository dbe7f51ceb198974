//! ESC/POS, the language of Epson's printers and of most others.

mod barcodes;
mod characters;
mod clone_symbols;
mod counters;
mod device;
pub(crate) mod examples;
mod extents;
mod extras;
mod foreign;
mod graphics;
mod images;
mod layout;
mod logos;
mod macros;
mod messages;
mod mistakes;
mod numerals;
mod page_mode;
mod records;
mod replies;
mod setup;
mod status;
pub(crate) mod substitutes;
mod symbols;
mod wide;
mod write;

pub(crate) use barcodes::*;
pub(crate) use characters::*;
pub(crate) use clone_symbols::*;
pub(crate) use counters::*;
pub(crate) use device::*;
pub(crate) use extras::*;
pub(crate) use graphics::*;
pub(crate) use images::*;
pub(crate) use layout::*;
pub(crate) use logos::*;
pub(crate) use macros::*;
pub(crate) use page_mode::*;
pub(crate) use records::*;
pub(crate) use setup::*;
pub(crate) use status::*;
pub(crate) use symbols::*;
pub(crate) use wide::*;

use super::Dialect;

pub(crate) static ESC_POS: Dialect = Dialect {
    id: "escpos",
    name: "ESC/POS",
    maker: "Epson",
    introducers: b"\x10\x1b\x1c\x1d",
    scans_blindly: true,
    foreign: foreign::COMMANDS,
    automatic_status: &replies::AUTOMATIC,
    watched: &replies::WATCHED,
    frame_reply: replies::frame,
    network: None,
    write: write::WRITER,
    mistakes: mistakes::MISTAKES,
};
