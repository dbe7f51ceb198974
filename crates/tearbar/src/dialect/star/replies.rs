//! Star's status bytes.

use crate::{
    command::reply::{OFFLINE, ReplyKind, StatusByte, cover, drawer, flag, paper},
    hardware::{Sensors, State},
};

/// `ENQ`
pub(crate) static PRINTER: [StatusByte; 1] = [StatusByte::new(
    0,
    &[
        flag(0x20, |s| s.buffer_is_empty, "receive buffer empty", "data waiting"),
        flag(0x08, Sensors::paper_end, "paper out", "paper present"),
        flag(0x04, Sensors::error, "mechanical error", ""),
        drawer(0x80),
    ],
)];

/// `EOT`
pub(crate) static PAPER: [StatusByte; 1] = [StatusByte::new(0x10, &paper(0x08, 0x04))];

/// `ESC ACK SOH`, and automatic status. It opens with its length and its version.
pub(crate) static FRAME: [StatusByte; 9] = [
    StatusByte::new(0x23, &[]),
    StatusByte::new(0x06, &[]),
    StatusByte::new(
        0,
        &[OFFLINE, cover(0x20), drawer(0x04), flag(0x02, |s| s.has_new_mark, "ETB reached", "")],
    ),
    StatusByte::new(
        0,
        &[
            flag(0x04, Sensors::mechanical_error, "mechanical error", ""),
            flag(0x08, |s| s.is(State::CutterError), "cutter error", ""),
            flag(0x20, |s| s.is(State::UnrecoverableError), "unrecoverable error", ""),
            flag(0x40, |s| s.is(State::HeadHot), "head too hot", ""),
        ],
    ),
    StatusByte::new(0, &[]),
    StatusByte::new(0, &paper(0x08, 0x04)),
    StatusByte::new(0, &[]),
    StatusByte::counter(
        "ETB count",
        &[
            flag(0x02, |s| s.marks & 1 != 0, "", ""),
            flag(0x04, |s| s.marks & 2 != 0, "", ""),
            flag(0x08, |s| s.marks & 4 != 0, "", ""),
            flag(0x20, |s| s.marks & 8 != 0, "", ""),
            flag(0x40, |s| s.marks & 16 != 0, "", ""),
        ],
    ),
    StatusByte::new(0, &[]),
];

pub(crate) const WATCHED: [(u8, usize, u8); 3] = [(1, 2, !0x02), (1, 3, 0xFF), (1, 5, 0xFF)];

/// The kind and length of the reply that `bytes` starts with.
pub(crate) fn frame(bytes: &[u8]) -> (ReplyKind, usize) {
    match bytes[0] {
        first if first & 0x91 == 0x01 && first > 1 => {
            (ReplyKind::Automatic, usize::from(first >> 2 & 0x18 | first >> 1 & 0x07).max(1))
        }
        first if first & 0x10 != 0 => (ReplyKind::RealTime, 1),
        _ => (ReplyKind::Byte, 1),
    }
}
