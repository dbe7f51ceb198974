//! Commands that end with a certain byte, and were sent without it.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, spelling},
    dialect::Entry,
    machine::journal::{Cure, Place},
};

impl Review<'_> {
    /// Says whether the command is one. `bytes` is what the printer took for it.
    pub(super) fn explain_missing_end(&mut self, entry: &Entry, bytes: &Range<usize>) -> bool {
        let (job, dialect) = (self.job, self.machine.dialect());
        let Some((gap, terminator)) = (dialect.mistakes.unterminated)(&job[bytes.start..]) else {
            return false;
        };
        let gap = bytes.start + gap.start..bytes.start + gap.end;
        let Some(swallowed) = job.get(gap.start..bytes.end) else { return false };
        let is_waiting = job[bytes.end - 1] != terminator && bytes.end == job.len();
        if !(is_waiting
            || self.is_refused(bytes)
            || swallowed.iter().any(|&byte| dialect.introduces(byte)))
        {
            return false;
        }
        let (code, outcome) = match is_waiting {
            true if gap.end == job.len() => (Code::TruncatedCommand, "is still waiting for it"),
            true => (
                Code::SwallowedCommand,
                "took the rest of the job for more of it, and is still waiting",
            ),
            false => (
                Code::SwallowedCommand,
                "took what follows for more of it, and neither came out as meant",
            ),
        };
        let (name, end) = (entry.mnemonic, spelling::mnemonic(&[terminator]));
        let cure = Cure::Spelt("End the command", vec![(gap.clone(), vec![terminator])]);
        self.warn(code, "", Place { bytes: bytes.start..gap.end, cure }, &mut || {
            format!("{name} has no {end} at its end, so the printer {outcome}. End it with {end}, which is {terminator:02X}.")
        });
        let spoilt = self.stretch_over(gap.end, bytes.end);
        self.cover_with_line(bytes.start..spoilt);
        self.excuse_next_cut(spoilt);
        true
    }
}
