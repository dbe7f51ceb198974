//! Star's language for impact printers.

mod characters;
mod device;
mod feeds;
mod images;
mod positions;
mod replies;
mod status;
pub(crate) mod substitutes;

pub(crate) use characters::*;
pub(crate) use device::*;
pub(crate) use feeds::*;
pub(crate) use images::*;
pub(crate) use positions::*;
pub(crate) use status::*;

use super::{
    Advice, Dialect,
    foreign::{Parameters::*, command},
};
use crate::paper::CutKind;

const THERMAL: &str = "Star's thermal printers";
const KANJI: &str = "Star's Japanese models";

pub(crate) static STAR: Dialect = Dialect {
    id: "star",
    name: "Star",
    introducers: b"\x1b",
    scans_blindly: false,
    foreign: &[
        command(b"\x1b\x0e", Fixed(0), "double height", THERMAL),
        command(b"\x1b\x14", Fixed(0), "ending double height", THERMAL),
        command(b"\x1b\x1eF", Fixed(1), "font selection", THERMAL),
        command(b"\x1b$", Fixed(1), "Shift-JIS mode", KANJI),
        command(b"\x1b6", Fixed(0), "IBM character set 2", "other Star printers"),
        command(b"\x1b7", Fixed(0), "IBM character set 1", "other Star printers"),
        command(b"\x1bX", Columns(3), "a 24-dot image", THERMAL),
        command(b"\x1bb", Until(0x1E), "a barcode", THERMAL),
        command(b"\x1bj", Fixed(1), "reverse feed", "other Star printers"),
        command(b"\x1bp", Fixed(0), "starting JIS text", KANJI),
        command(b"\x1bq", Fixed(0), "ending JIS text", KANJI),
    ],
    automatic_status: &replies::FRAME,
    watched: &replies::WATCHED,
    frame_reply: replies::frame,
    advice: Advice {
        feed_and_cut: ", or cut with ESC d 3",
        band_spacing: |steps| format!("ESC y {steps}"),
        reselect: "DC3 had deselected it. DC1 selects it",
        code_page: r#"ESC GS "t""#,
        cut: "Here the cut is ESC d 3. ",
        select_page: b"\x1b\x1dt",
        cut_after_feed: |_, kind| Some(vec![0x1B, b'd', 2 + u8::from(kind == CutKind::Partial)]),
        feed_band: |units| vec![0x1B, b'I', units],
    },
};
