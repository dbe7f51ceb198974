//! Lengths and sizes that disagree with the data after them.

mod codes;
mod pictures;
mod wording;

use std::ops::Range;

use super::Review;
use crate::{
    base::Code,
    dialect::{Entry, Extent, Field, Payload},
    machine::journal::{Cure, Place, Splice},
};

/// A command that has a length, where it stands in the job.
struct Measured {
    extent: Extent,
    start: usize,
    /// Where its data starts.
    data: usize,
    /// Where its length says that it ends, which may be past the end of the job.
    end: usize,
    /// Where the printer stopped reading it.
    taken: usize,
    /// The printer gave up on it, or is still waiting for the rest.
    has_failed: bool,
}

/// Where the data really ends, and the sizes that would say so, if any do.
struct Truth {
    end: usize,
    sizes: Option<Vec<usize>>,
}

impl Measured {
    /// Each field that is wrong, with its right value.
    fn wrong_fields(&self, truth: &Truth) -> Vec<(&Field, usize)> {
        let Extent { count, sides, .. } = &self.extent;
        let count = count.iter().map(|field| (field, truth.end - self.start - field.bytes.end));
        let sides = sides.iter().zip(truth.sizes.iter().flatten().copied());
        count.chain(sides).filter(|(field, right)| field.value != *right).collect()
    }
}

impl Review<'_> {
    /// Says whether the command has a wrong length. `bytes` is what the printer took for it.
    pub(super) fn explain_length(
        &mut self,
        entry: &Entry,
        bytes: &Range<usize>,
        extent: Extent,
    ) -> bool {
        let start = bytes.start;
        let (data, end) = (start + extent.header, start.saturating_add(extent.end()));
        let has_failed = self.is_refused(bytes) || end > self.job.len();
        let is_given_up = self.is_refused(bytes) || self.machine.printout.halted;
        if bytes.end < end.min(self.job.len()) && !is_given_up {
            // Its connection ended.
            return false;
        }
        let command = Measured { extent, start, data, end, taken: bytes.end, has_failed };
        let by_count = |end| Truth { end, sizes: Some(Vec::new()) };
        let truth = match command.extent.payload {
            _ if data > self.job.len() => None,
            Payload::Picture => self.end_of_picture(&command),
            Payload::Symbol => self.end_of_symbol(&command).map(by_count),
            Payload::PrintedSymbol => self.end_of_printed_symbol(&command).map(by_count),
            Payload::Barcode { has_numbers } => {
                self.end_of_barcode(&command, has_numbers).map(by_count)
            }
            Payload::Fixed(length) => self.end_of_parameters(&command, length).map(by_count),
        };
        truth.is_some_and(|truth| self.report_length(entry, &command, &truth))
    }

    fn report_length(&mut self, entry: &Entry, command: &Measured, truth: &Truth) -> bool {
        let Measured { ref extent, start, taken, .. } = *command;
        let wrong = command.wrong_fields(truth);
        let Some(first) = wrong.first().map(|(field, _)| *field).or(extent.sides.first()) else {
            return false;
        };
        let in_job = |field: &Field| start + field.bytes.start..start + field.bytes.end;
        let splice = |&(field, right): &(&Field, usize)| Some((in_job(field), field.spell(right)?));
        let splices = truth.sizes.as_ref().and_then(|_| wrong.iter().map(splice).collect());
        let is_barcode = matches!(extent.payload, Payload::Barcode { .. });
        if is_barcode && !self.would_work(start..truth.end, &splices) {
            return false;
        }
        let cure = splices.map_or(Cure::Unknown, |all| Cure::Spelt("Correct the length", all));
        let is_waiting = command.end > self.job.len() && taken == self.job.len();
        self.warn(Code::WrongLength, "", Place { bytes: in_job(first), cure }, &mut || {
            wording::message(entry.mnemonic, command, truth, is_waiting)
        });

        // What was swallowed ends inside a command, whose own end is then left lying.
        let spoilt = self.stretch_over(truth.end, taken);
        self.cover_with_line(start..spoilt);
        if taken > truth.end {
            self.excuse_next_cut(spoilt);
        }
        if extent.payload == Payload::Symbol && command.has_failed {
            // The command that prints the code finds no data.
            self.excuse(spoilt);
        }
        true
    }

    /// Where the first command or text ends that reaches `end`, reading from `start`.
    pub(super) fn stretch_over(&self, start: usize, end: usize) -> usize {
        let mut at = start;
        while at < end.min(self.job.len()) {
            at += self.decode(&self.job[at..]).map_or(self.job.len() - at, |token| token.length);
        }
        at
    }

    /// Whether the printer takes the command once it is changed.
    fn would_work(&self, bytes: Range<usize>, splices: &Option<Vec<Splice>>) -> bool {
        let mut command = self.job[bytes.clone()].to_vec();
        for (field, new) in splices.iter().flatten() {
            command[field.start - bytes.start..field.end - bytes.start].copy_from_slice(new);
        }
        self.decode(&command)
            .is_ok_and(|token| token.fault.is_none() && token.length == bytes.len())
    }
}
