//! Star's language for impact printers.

mod characters;
mod device;
mod feeds;
mod images;
mod positions;
mod replies;
mod status;
pub(crate) mod substitutes;
mod write;

pub(crate) use characters::*;
pub(crate) use device::*;
pub(crate) use feeds::*;
pub(crate) use images::*;
pub(crate) use positions::*;
pub(crate) use status::*;

use super::{
    Dialect, Extent, Field,
    foreign::{Parameters::*, command},
    mistakes::Mistakes,
};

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
    write: write::WRITER,
    mistakes: Mistakes {
        extent: |job| match job {
            [0x1B, b'K' | b'L', ..] => {
                Some(Extent::picture(vec![Field::at("n1 n2", 2..4, job)?], 1))
            }
            _ => None,
        },
        ..Mistakes::NONE_KNOWN
    },
};
