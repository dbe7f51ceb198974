//! Star's language for impact printers. That of its [thermal] ones has many of the same entries.

mod characters;
mod device;
mod feeds;
mod images;
mod positions;
mod replies;
mod status;
pub(crate) mod substitutes;
pub(crate) mod thermal;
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

pub(crate) static STAR: Dialect = Dialect {
    id: "star",
    name: "Star impact",
    maker: "Star",
    introducers: b"\x1b",
    scans_blindly: false,
    foreign: &[
        command(b"\x1b6", Fixed(0), "IBM character set 2", "other Star printers"),
        command(b"\x1b7", Fixed(0), "IBM character set 1", "other Star printers"),
        command(b"\x1bj", Fixed(1), "reverse feed", "other Star printers"),
    ],
    automatic_status: &replies::FRAME,
    watched: &replies::WATCHED,
    frame_reply: replies::frame,
    network: None,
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
