//! The status bytes of ESC/POS.

use crate::{
    command::reply::{Flag, OFFLINE, ReplyKind, StatusByte, cover, drawer, flag, paper},
    hardware::{Sensors, State},
};

/// The bits that mark every reply to `DLE EOT`.
const REAL_TIME: u8 = 0x12;

const fn button(mask: u8) -> Flag {
    flag(mask, |s| s.feeding_by_button, "feeding by the button", "")
}

const ERRORS: &[Flag] = &[
    flag(0x04, Sensors::mechanical_error, "mechanical error", ""),
    flag(0x08, |s| s.is(State::CutterError), "cutter error", ""),
    flag(0x20, |s| s.is(State::UnrecoverableError), "unrecoverable error", ""),
    flag(0x40, Sensors::passing_error, "head too hot, or another error that passes", ""),
];

const PAPER_BYTE: StatusByte = StatusByte::new(0, &paper(0x0C, 0x03));

/// `DLE EOT 1`
pub(crate) static PRINTER: [StatusByte; 1] = [StatusByte::new(REAL_TIME, &[OFFLINE, drawer(0x04)])];

/// `DLE EOT 2`
pub(crate) static OFFLINE_CAUSE: [StatusByte; 1] = [StatusByte::new(
    REAL_TIME,
    &[
        cover(0x04),
        button(0x08),
        flag(0x20, Sensors::stopped_for_paper, "stopped for paper", ""),
        flag(0x40, Sensors::error, "error", "no error"),
    ],
)];

/// `DLE EOT 3`
pub(crate) static ERROR_CAUSE: [StatusByte; 1] = [StatusByte::new(REAL_TIME, ERRORS)];

/// `DLE EOT 4`
pub(crate) static PAPER: [StatusByte; 1] = [StatusByte::new(REAL_TIME, &paper(0x60, 0x0C))];

/// `GS r 1`, `ESC v`
pub(crate) static PAPER_SENSORS: [StatusByte; 1] = [PAPER_BYTE];

/// `GS r 2`, `ESC u`
pub(crate) static DRAWER: [StatusByte; 1] = [StatusByte::new(0, &[drawer(0x01)])];

/// Automatic status back.
pub(crate) static AUTOMATIC: [StatusByte; 4] = [
    StatusByte::new(0x10, &[OFFLINE, cover(0x20), button(0x40), drawer(0x04)]),
    StatusByte::new(0, ERRORS),
    PAPER_BYTE,
    StatusByte::new(0x0F, &[]),
];

pub(crate) const WATCHED: [(u8, usize, u8); 4] =
    [(1, 0, 0x04), (2, 0, 0x68), (4, 1, 0xFF), (8, 2, 0xFF)];

/// The kind and length of the reply that `bytes` starts with.
pub(crate) fn frame(bytes: &[u8]) -> (ReplyKind, usize) {
    match bytes[0] {
        first if first & 0x93 == REAL_TIME => (ReplyKind::RealTime, 1),
        first
            if first & 0x93 == 0x10
                && bytes.len() > 3
                && bytes[1..4].iter().all(|b| b & 0x90 == 0) =>
        {
            (ReplyKind::Automatic, 4)
        }
        0x35 | 0x37 | 0x3B | 0x3D | 0x5F => (
            ReplyKind::Block,
            bytes.iter().position(|&byte| byte == 0).map_or(bytes.len(), |end| end + 1),
        ),
        _ => (ReplyKind::Byte, 1),
    }
}
