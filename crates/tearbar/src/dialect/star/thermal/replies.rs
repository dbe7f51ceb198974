//! The status bytes of Star's thermal printers.

use crate::{
    command::reply::{Flag, ReplyKind, StatusByte, drawer, flag, paper},
    dialect::star::replies::{self, FRAME},
    hardware::{Sensors, State},
};

/// `ENQ`
pub(super) static PRINTER: [StatusByte; 1] = [StatusByte::new(
    0,
    &[
        flag(0x20, |s| s.buffer_is_empty, "receive buffer empty", "data waiting"),
        flag(0x08, Sensors::paper_end, "paper out", "paper present"),
        flag(0x04, is_stopped, "cover open, or an error", ""),
        drawer(0x80),
    ],
)];

/// `EOT`
pub(super) static PAPER: [StatusByte; 1] = [StatusByte::new(0x10, &PAPER_FLAGS)];
const PAPER_FLAGS: [Flag; 3] = {
    let [out, near_end] = paper(0x08, 0x04);
    [out, near_end, drawer(0x80)]
};

pub(crate) static VERSION_5: [StatusByte; 12] = longer_frame(5);
pub(crate) static VERSION_6: [StatusByte; 15] = longer_frame(6);

fn is_stopped(sensors: Sensors) -> bool {
    sensors.cover_open() || sensors.recoverable_error() || sensors.is(State::UnrecoverableError)
}

/// No source says what the later bytes tell, so they stay 0.
const fn longer_frame<const LENGTH: usize>(version: u8) -> [StatusByte; LENGTH] {
    let mut frame = [StatusByte::new(0, &[]); LENGTH];
    *frame.first_chunk_mut().unwrap() = FRAME;
    frame[0] = StatusByte::new(in_header(LENGTH as u8) | 1, &[]);
    frame[1] = StatusByte::new(in_header(version), &[]);
    frame
}

/// Bits 0, 4 and 7 are taken.
const fn in_header(number: u8) -> u8 {
    (number & 0x07) << 1 | (number & 0x18) << 2
}

/// The kind and length of the reply that `bytes` starts with.
pub(super) fn frame(bytes: &[u8]) -> (ReplyKind, usize) {
    let length = match bytes {
        [0x1B, 0x1D, 0x03, ..] => 8,
        [0x1B, 0x1D, b'y', ..] => 6,
        [0x1B, 0x1D, b'x', ..] | [0x1B, 0x1E, ..] => 5,
        [0x1B, ..] => {
            bytes.windows(2).position(|end| end == b"\n\0").map_or(bytes.len(), |at| at + 2)
        }
        _ => return replies::frame(bytes),
    };
    (ReplyKind::Block, length)
}
