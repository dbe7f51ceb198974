//! How Star's network cards frame replies: each is the status, a length, and that many bytes.

use crate::dialect::Network;

pub(super) static NETWORK: Network = Network {
    frame: |reply, status| match cause(reply) {
        None => frame(reply, &[]),
        Some(cause) => frame(&status(), &[cause, b":B", &length(reply), reply, b";"].concat()),
    },
    answer_poll: |status| frame(status, &[]).repeat(2),
};

/// What asked for a reply, unless that is the status itself.
fn cause(reply: &[u8]) -> Option<&'static [u8]> {
    Some(match reply {
        [byte] if byte & 0x10 == 0 => b"01",
        [_] => b"02",
        [0x1B, b'#', ..] => b"11",
        [0x1B, 0x1D, b'x', ..] => b"16",
        [0x1B, 0x1D, b'y', ..] => b"19",
        [0x1B, 0x1D, 0x03, 5, ..] => b"23",
        [0x1B, 0x1D, b')', ..] => b"A1",
        // No source gives the cause of the others, of which the count of documents is one.
        [0x1B, ..] => b"20",
        _ => return None,
    })
}

fn frame(status: &[u8], rest: &[u8]) -> Vec<u8> {
    let mut frame = [status, &length(rest), rest].concat();
    frame[1] |= 0x80;
    frame
}

fn length(bytes: &[u8]) -> [u8; 2] {
    (bytes.len() as u16).to_be_bytes()
}
