//! The user's records in non-volatile memory.

use std::ops::Range;

use super::words::key;
use crate::base::spelling::{count, quote_bytes};

/// `GS ( C`. A record's key is two characters, the first in the high byte.
pub(crate) enum RecordCommand<'a> {
    Delete(u16),
    Store(u16, &'a [u8]),
    Send(u16),
    SendUsed,
    SendFree,
    SendKeys,
    DeleteAll,
    /// `FS g 1`: bytes at an address, apart from the records.
    Write(usize, &'a [u8]),
    /// `FS g 2`
    Read(Range<usize>),
    Acknowledge(Acknowledgement),
}

/// How the host answers a block.
#[derive(Clone, Copy)]
pub(crate) enum Acknowledgement {
    Next,
    Again,
    Stop,
}

impl RecordCommand<'_> {
    pub(super) fn explain(&self) -> Option<String> {
        use RecordCommand::*;
        Some(match *self {
            Delete(k) => format!("Delete record {}", key(k)),
            Store(k, data) => format!("Store record {}: {}", key(k), quote_bytes(data)),
            Send(k) => format!("Send record {}", key(k)),
            SendUsed => "Send the room that records take".into(),
            SendFree => "Send the room left for records".into(),
            SendKeys => "Send the keys of the records".into(),
            DeleteAll => "Delete every record".into(),
            Write(address, data) => format!("Store {} at address {address}", quote_bytes(data)),
            Read(ref bytes) => {
                format!("Send {} from address {}", count(bytes.len(), "byte"), bytes.start)
            }
            Acknowledge(_) => return None,
        })
    }
}
