//! ESC/POS, the language of Epson's printers and of most others.

mod barcodes;
mod characters;
mod device;
pub(crate) mod examples;
mod extras;
mod foreign;
mod graphics;
mod images;
mod layout;
mod macros;
mod page_mode;
mod records;
mod replies;
mod setup;
mod status;
pub(crate) mod substitutes;
mod symbols;
mod wide;

pub(crate) use barcodes::*;
pub(crate) use characters::*;
pub(crate) use device::*;
pub(crate) use extras::*;
pub(crate) use graphics::*;
pub(crate) use images::*;
pub(crate) use layout::*;
pub(crate) use macros::*;
pub(crate) use page_mode::*;
pub(crate) use records::*;
pub(crate) use setup::*;
pub(crate) use status::*;
pub(crate) use symbols::*;
pub(crate) use wide::*;

use super::{Advice, Dialect};
use crate::base::find;

pub(crate) static ESC_POS: Dialect = Dialect {
    id: "escpos",
    name: "ESC/POS",
    introducers: b"\x10\x1b\x1c\x1d",
    scans_blindly: true,
    foreign: foreign::COMMANDS,
    automatic_status: &replies::AUTOMATIC,
    watched: &replies::WATCHED,
    frame_reply: replies::frame,
    advice: Advice {
        feed_and_cut: ", or cut with GS V 66 0",
        band_spacing: |steps| format!("ESC 3 {steps}"),
        reselect: "ESC = had disabled it. ESC = 1 enables it",
        code_page: r#"ESC "t""#,
        cut: "Here the cut is GS V 66 0. ",
        select_page: b"\x1bt",
        cut_after_feed: |options, kind| {
            let m = [66, 65].into_iter().find(|&m| find(options.cut_modes, m) == Some(kind))?;
            Some(vec![0x1D, b'V', m, 0])
        },
        feed_band: |units| vec![0x1B, b'J', units],
    },
};
