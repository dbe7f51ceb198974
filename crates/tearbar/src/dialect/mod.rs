//! Command languages: they cut a stream into [`Command`] values, and change nothing.
//!
//! Bad input is handled as in section 4-3 of the SRP-275 manual. An undefined control code is
//! dropped; `ESC`, `FS` or `GS` is dropped with an undefined byte after it; and a parameter out of
//! range ends its command, so that what follows is ordinary data.

pub(crate) mod citizen;
mod codes;
mod common;
mod decoder;
mod drawers;
mod entry;
pub(crate) mod escpos;
mod extent;
mod foreign;
mod framing;
mod graphics;
mod language;
mod mistakes;
mod options;
mod reader;
mod setup;
pub(crate) mod star;
mod symbols;
mod write;

pub(crate) use codes::Codes;
pub(crate) use decoder::{Decoder, Incomplete, Kind, Token};
pub(crate) use entry::{Entry, OnPaper};
pub(crate) use extent::{Extent, Field, Payload};
pub(crate) use foreign::{Foreign, opos_escape};
pub(crate) use framing::{Acts, Attention, Framing};
pub(crate) use language::{Example, Language, Substitute};
pub(crate) use mistakes::Habit;
pub(crate) use options::{BandMode, Options};
pub(crate) use reader::Fault;
pub(crate) use setup::Setup;
pub(crate) use write::Action;

use self::{mistakes::Mistakes, write::Writer};
use crate::command::reply::{ReplyKind, StatusByte};

pub(crate) struct Dialect {
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    /// The dialects of one maker have many commands in common, which a job may keep to.
    pub(crate) maker: &'static str,
    /// The control codes that begin a command of several bytes.
    introducers: &'static [u8],
    /// Whether real-time commands count inside other commands too.
    pub(crate) scans_blindly: bool,
    /// Commands of printers that are not simulated, known only so that they can be named.
    pub(crate) foreign: &'static [Foreign],
    /// Unless a printer has its own.
    automatic_status: &'static [StatusByte],
    /// Each a bit of the mode that turns automatic status on, then a byte of it and the bits there
    /// whose change is sent.
    pub(crate) watched: &'static [(u8, usize, u8)],
    /// The kind and length of the reply that some bytes start with.
    pub(crate) frame_reply: fn(&[u8]) -> (ReplyKind, usize),
    pub(crate) network: Option<&'static Network>,
    pub(crate) write: Writer,
    pub(crate) mistakes: Mistakes,
}

/// How a network card speaks for its printer. The bytes are those of automatic status.
pub(crate) struct Network {
    /// Given a reply too.
    pub(crate) frame: fn(&[u8], FetchStatus) -> Vec<u8>,
    /// What the port for status answers.
    pub(crate) answer_poll: fn(&[u8]) -> Vec<u8>,
}

type FetchStatus<'a> = &'a mut dyn FnMut() -> Vec<u8>;

impl Dialect {
    /// Whether a byte begins a command of several.
    pub(crate) fn introduces(&self, byte: u8) -> bool {
        self.introducers.contains(&byte)
    }

    /// Whether bytes that are no command are sent on purpose: padding, or a probe.
    pub(crate) fn is_idle(&self, undefined: &[u8]) -> bool {
        undefined == [0] || self.mistakes.probes.contains(&undefined)
    }
}
