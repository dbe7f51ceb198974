//! ESC/POS, the language of Epson's printers and of most others.

mod barcodes;
mod characters;
mod device;
mod extras;
mod foreign;
mod graphics;
pub(super) mod images;
mod layout;
mod macros;
mod page_mode;
mod records;
mod replies;
mod setup;
mod status;
mod symbols;
mod wide;

use super::{Advice, Dialect};
use crate::model::find;

pub(crate) static ESC_POS: Dialect = Dialect {
    id: "escpos",
    name: "ESC/POS",
    introducers: b"\x10\x1b\x1c\x1d",
    scans_blindly: true,
    catalogue: &[
        characters::ENTRIES,
        wide::ENTRIES,
        layout::ENTRIES,
        images::ENTRIES,
        barcodes::ENTRIES,
        symbols::ENTRIES,
        graphics::ENTRIES,
        page_mode::ENTRIES,
        extras::ENTRIES,
        device::ENTRIES,
        macros::ENTRIES,
        records::ENTRIES,
        setup::ENTRIES,
        status::ENTRIES,
    ],
    foreign: foreign::COMMANDS,
    #[cfg(feature = "examples")]
    assumptions: &[],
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
        cut_after_feed: |model, kind| {
            let m =
                [66, 65].into_iter().find(|&m| find(model.language.cut_modes, m) == Some(kind))?;
            Some(vec![0x1D, b'V', m, 0])
        },
        feed_band: |units| vec![0x1B, b'J', units],
    },
};
