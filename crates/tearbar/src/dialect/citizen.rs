//! Citizen's language for impact printers, in its two command sets.

mod device;
mod feeds;
mod line;
mod storage;
mod write;

pub(crate) use device::*;
pub(crate) use feeds::*;
pub(crate) use line::*;
pub(crate) use storage::*;

use super::{
    Dialect,
    foreign::{Parameters::Fixed, command},
    mistakes::Mistakes,
};
use crate::command::reply::ReplyKind;

pub(crate) static CITIZEN: Dialect = Dialect {
    id: "citizen",
    name: "Citizen",
    maker: "Citizen",
    introducers: b"\x1b\x1d",
    scans_blindly: false,
    foreign: &[
        command(b"\x0e", Fixed(0), "double width", "its mode cbm=1"),
        command(b"\x11", Fixed(0), "a reset", "its mode cbm=1"),
        command(b"\x13", Fixed(0), "a red line", "its mode cbm=1"),
        command(b"\x1f", Fixed(0), "normal width", "its mode cbm=2"),
    ],
    automatic_status: &[],
    watched: &[],
    frame_reply: |_| (ReplyKind::Byte, 1),
    network: None,
    write: write::WRITER,
    mistakes: Mistakes::NONE_KNOWN,
};
