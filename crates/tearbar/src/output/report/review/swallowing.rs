//! Finds commands that were sent short, and took the next one for their own parameters.
//!
//! Any byte can be a parameter, so bytes that merely spell a command prove nothing. There has to be
//! harm as well: the parameter was refused or means nothing, or the rest of the second command is
//! left lying in the stream.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, spelling},
    dialect::{Entry, Kind, OnPaper},
    machine::journal::{Cure, Place},
};

/// How far from the end of some data a swallowed command is looked for.
const SEARCH_BYTES: usize = 64;
/// How much of a swallowed command is read.
const MAX_VICTIM_BYTES: usize = 1024;
/// No line has this many columns, so a tab stop here is not meant.
const MAX_COLUMNS: u8 = 64;

/// A command that starts inside another.
struct Victim {
    entry: &'static Entry,
    bytes: Range<usize>,
}

impl Review<'_> {
    /// Says whether the command swallowed what followed it.
    pub(super) fn explain_swallowing(&mut self, entry: &Entry, bytes: &Range<usize>) -> bool {
        let first = (bytes.start + entry.prefix.len()).max(bytes.end.saturating_sub(SEARCH_BYTES));
        let is_counted_barcode = self.counted_barcode(bytes.start).is_some();
        let needs_nul = entry.parameters.contains("... NUL") && !is_counted_barcode;
        let is_refused = self.is_refused(bytes);
        let mut victim = (first..bytes.end).find_map(|start| {
            self.command_at(start, 2).filter(|victim| self.is_harmed(entry, bytes, victim))
        });

        let word = self.swallowed_word(entry, bytes).filter(|_| victim.is_none());
        let has_data = bytes.len() > entry.prefix.len() + 2;
        if victim.is_none() && word.is_none() && is_refused && has_data {
            let last = bytes.end - 1;
            if is_counted_barcode && b"\n\r".contains(&self.job[last]) {
                victim = self.command_at(last, 1);
            } else if needs_nul && self.terminator(entry, bytes).is_none() {
                // In a list of stops, HT and LF are numbers like any other.
                victim = self.command_at(last, 1).filter(|_| entry.parameters != "n... NUL");
            } else {
                return false;
            }
        } else if victim.is_none() && word.is_none() {
            return false;
        }

        let name = entry.mnemonic;
        let (fault, role, cure) = match () {
            () if needs_nul => ("has no NUL at its end", "more of its data", "End it with NUL"),
            () if entry.parameters.contains("...") => {
                ("has less data than its length says", "data", "Correct the length")
            }
            () => ("was sent too short", "a parameter", "Send all of it"),
        };
        let end = victim.as_ref().map_or(bytes.end, |victim| victim.bytes.end.max(bytes.end));
        let eaten = victim.as_ref().map_or("the text", |victim| victim.entry.mnemonic);
        let sent = victim.as_ref().map(|victim| victim.bytes.start).or(word);
        let forgotten = self.machine.dialect().mistakes.forgotten;
        let (label, ending) = match sent {
            Some(_) if needs_nul => ("Add the missing NUL", &[0][..]),
            Some(at) => ("Add the missing parameter", forgotten(&self.job[bytes.start..at])),
            None => ("", &[][..]),
        };
        let repair = sent.filter(|_| !ending.is_empty());
        let place = Place {
            bytes: bytes.start..end,
            cure: repair
                .map_or(Cure::Unknown, |at| Cure::Spelt(label, vec![(at..at, ending.into())])),
        };
        let whole =
            repair.filter(|_| !needs_nul).map(|at| [&self.job[bytes.start..at], ending].concat());
        self.warn(Code::SwallowedCommand, "", place, &mut || {
            let form = entry.parameters;
            let meant = whole.as_ref().map_or(String::new(), |it| format!(", as in {}", spelling::hex(it)));
            format!("{name} {fault}, so the printer took {eaten} after it for {role}. Neither came out as meant, and what is left may print as text. {cure}: the form is {name} {form}{meant}.")
        });
        self.cover_with_line(bytes.start..end);
        if victim.is_some_and(|victim| victim.entry.paper == OnPaper::Feeds) {
            self.excuse_next_cut(end);
        }
        true
    }

    /// Where a word starts whose first letters were taken for the last parameters.
    fn swallowed_word(&self, entry: &Entry, bytes: &Range<usize>) -> Option<usize> {
        self.machine.dialect().mistakes.never_a_control_code.contains(&entry).then_some(())?;
        let parameters = &self.job[bytes.start + entry.prefix.len()..bytes.end];
        // The first of several picks a mode, and may well be a letter.
        let values = &parameters[usize::from(parameters.len() > 1)..];
        let letters =
            &values[values.iter().rposition(|b| !b.is_ascii_alphabetic()).map_or(0, |at| at + 1)..];
        let next = self.job.get(bytes.end)?;
        let runs_on = match letters {
            [] => false,
            _ if parameters.len() == 1 => next.is_ascii_alphabetic(),
            [first, rest @ ..] => {
                next.is_ascii_lowercase()
                    && (first.is_ascii_uppercase() || rest.iter().any(|b| b != first))
            }
        };
        runs_on.then_some(bytes.end - letters.len())
    }

    /// Where the command that starts here ends, or else `start`.
    pub(super) fn end_of_command_at(&mut self, start: usize) -> usize {
        self.command_at(start, 1).map_or(start, |command| command.bytes.end)
    }

    /// The valid command of at least `least` bytes that starts here.
    fn command_at(&mut self, start: usize, least: usize) -> Option<Victim> {
        let is_introducer = self.machine.dialect().introduces(self.job[start]);
        if self.job[start] >= b' ' || (least > 1 && !is_introducer) || !self.spend(256) {
            return None;
        }
        let rest = &self.job[start..self.job.len().min(start + MAX_VICTIM_BYTES)];
        let (entry, length) = match self.decode(rest) {
            Ok(token) => match token.kind {
                Kind::Known(entry, _) if token.fault.is_none() => (entry, token.length),
                _ => return None,
            },
            Err(incomplete) => (incomplete.entry?, incomplete.length.min(self.job.len() - start)),
        };
        (length >= least).then_some(Victim { entry, bytes: start..start + length })
    }

    fn is_harmed(&self, entry: &Entry, bytes: &Range<usize>, victim: &Victim) -> bool {
        let Range { start, end } = victim.bytes;
        let parameters = &self.job[(start + victim.entry.prefix.len()).min(end)..end];
        let is_a_word = !parameters.is_empty() && parameters.iter().all(u8::is_ascii_alphabetic);
        let is_refused = self.is_refused(bytes);
        if entry.parameters == "n... NUL" {
            return self.job[start + 1] >= MAX_COLUMNS || (is_refused && end >= bytes.end);
        }
        let mistakes = &self.machine.dialect().mistakes;
        // Fields of a code's data are parted by GS, and its length has been checked.
        let extent = self.extent_at(bytes.start);
        if end < bytes.end || extent.is_some_and(|extent| extent.payload.is_symbol()) {
            return false;
        }
        let is_doubtful = is_refused || mistakes.never_a_control_code.contains(&entry);
        (is_doubtful && !is_a_word) || self.is_left_lying(bytes.end..end)
    }

    /// Whether these bytes make no sense by themselves.
    fn is_left_lying(&self, rest: Range<usize>) -> bool {
        let items = self.items_from(rest.start);
        let mut nearest = items.iter().take(3).take_while(|(_, item)| item.start < rest.end);
        let ends_line = matches!(self.job.get(rest.end), Some(b'\n' | b'\r' | b'\t'));
        matches!(items, [(Kind::Text, text), ..] if *text == rest && !ends_line)
            || nearest.any(|item| self.is_stray(item))
    }

    /// Where the NUL is that was meant to end a command which the printer gave up on.
    pub(super) fn terminator(&self, entry: &Entry, bytes: &Range<usize>) -> Option<usize> {
        let last = bytes.end - 1;
        let is_list = !entry.parameters.contains("d...");
        let is_data = |index: usize, byte: u8| match byte {
            0 => false,
            _ if is_list => index == 0 || byte < MAX_COLUMNS,
            _ => index == 0 || byte >= b' ',
        };
        let rest = self.job[last..].iter().take(256).enumerate();
        let end = last + rest.take_while(|&(index, &byte)| is_data(index, byte)).count();
        (self.job.get(end) == Some(&0)).then_some(end)
    }
}
