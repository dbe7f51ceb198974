//! Notes taken while a job runs, kept small and bounded. A report is made from them on demand.

mod findings;
mod listing;
mod shedding;
mod trail;

use std::{mem::take, ops::Range};

pub(crate) use findings::{Cure, Finding, Findings, Place, Splice};
pub(crate) use listing::Listing;
use serde::Serialize;
pub(crate) use trail::{Context, Trail};

use crate::{
    base::{Code, Diagnostic, Records, Severity, shift},
    command::reply::Meaning,
    paper::Cut,
    shapes::{charset::Charset, multibyte::Coding},
};

#[derive(Default)]
pub(crate) struct Journal {
    pub(crate) listing: Listing,
    pub(crate) trail: Trail,
    pub(crate) cuts: Records<Cut>,
    pub(crate) events: Records<Event>,
    pub(crate) real_time_commands: Records<Range<usize>>,
    /// Where pairs of bytes start that the font has no character for.
    pub(crate) undefined_pairs: Records<usize>,
    /// Each way of reading text, with the offset of the first text that was read so.
    pub(crate) readings: Records<(usize, Reading)>,
    pub(crate) exchanges: Records<Exchange>,
    /// Every byte that the printer has sent.
    pub(crate) replies: Vec<u8>,
    pub(crate) findings: Findings,
    /// The limit that ended the job, which is reported however many diagnostics came before it.
    pub(crate) halt: Option<Diagnostic>,
    /// A live printer has let go of the start of the job.
    pub(crate) has_shed: bool,
}

/// Something that the printer did besides printing.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "PrinterEvent"))]
#[serde(tag = "type", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Event {
    /// It drove a cash drawer's solenoid.
    #[non_exhaustive]
    Pulse {
        /// The connector's pin, 2 or 5.
        pin: u8,
        /// For how long.
        on_ms: u32,
        /// The rest that followed.
        off_ms: u32,
    },
    /// It sounded its buzzer.
    Beep,
    /// It paused before running a macro.
    #[non_exhaustive]
    Wait {
        /// For how long.
        ms: u32,
    },
}

/// The modes that decide which characters some bytes are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Reading {
    pub(crate) charset: Charset,
    pub(crate) coding: Coding,
    pub(crate) is_user_defined: bool,
}

pub(crate) struct Exchange {
    /// The request, or an empty range if there was none.
    pub(crate) source: Range<usize>,
    pub(crate) meaning: Meaning,
    /// A range of [`Journal::replies`].
    pub(crate) reply: Range<usize>,
}

impl Journal {
    pub(crate) fn record_answer(&mut self, source: Range<usize>, meaning: Meaning, reply: &[u8]) {
        let start = self.replies.len();
        self.replies.extend_from_slice(reply);
        self.exchanges.push(Exchange { source, meaning, reply: start..self.replies.len() });
    }

    /// Takes out the notes on bytes from `offset` on, as the start of a journal that begins there.
    pub(crate) fn split_off(&mut self, offset: usize) -> Self {
        let mut later = Self::default();
        let is_later = |bytes: &Range<usize>| bytes.end > offset;
        let (exchanges, replies) = (take(&mut self.exchanges), take(&mut self.replies));
        for Exchange { source, meaning, reply } in exchanges.0 {
            match is_later(&source) {
                true => later.record_answer(shift(&source, offset), meaning, &replies[reply]),
                false => self.record_answer(source, meaning, &replies[reply]),
            }
        }
        let commands = self.real_time_commands.0.extract_if(.., |bytes| is_later(bytes));
        later.real_time_commands.0 = commands.map(|bytes| shift(&bytes, offset)).collect();
        later.findings = self.findings.split_off(offset);
        later
    }

    pub(crate) fn record_reading(&mut self, offset: usize, reading: Reading) {
        if self.readings.last().is_none_or(|(_, last)| *last != reading) {
            self.readings.push((offset, reading));
        }
    }

    pub(crate) fn record_halt(&mut self, source: Range<usize>, message: String) {
        self.halt = Some(Diagnostic::new(Code::Limit, Severity::Error, source, message));
    }

    pub(crate) fn diagnose(
        &mut self,
        code: Code,
        severity: Severity,
        place: impl Into<Place>,
        message: impl FnOnce() -> String,
    ) {
        let mut message = Some(message);
        let mut once = || message.take().map_or(String::new(), |message| message());
        self.findings.push((code, severity), "", place.into(), &mut once);
    }
}
