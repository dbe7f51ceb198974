//! Lengths and sizes that disagree with the data after them.

mod codes;
mod pictures;

use std::ops::Range;

use super::Review;
use crate::{
    base::{
        Code,
        spelling::{self, count},
    },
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
    /// The printer gave up on it, or is still waiting for the rest.
    has_failed: bool,
}

/// Where the data really ends, and the sizes that would say so, if any do.
struct Truth {
    end: usize,
    sizes: Option<Vec<usize>>,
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
        let command = Measured { extent, start, data, end, has_failed };
        let by_count = |end| Truth { end, sizes: Some(Vec::new()) };
        let truth = match command.extent.payload {
            _ if data > self.job.len() => None,
            Payload::Picture => self.end_of_picture(&command),
            Payload::Symbol => self.end_of_symbol(&command).map(by_count),
            Payload::Barcode { has_numbers } => {
                self.end_of_barcode(&command, has_numbers).map(by_count)
            }
            Payload::Fixed(length) => self.end_of_parameters(&command, length).map(by_count),
        };
        truth.is_some_and(|truth| self.report_length(entry, &command, &truth, bytes.end))
    }

    fn report_length(
        &mut self,
        entry: &Entry,
        command: &Measured,
        truth: &Truth,
        taken: usize,
    ) -> bool {
        let Measured { ref extent, start, data, end, .. } = *command;
        let wrong = wrong_fields(command, truth);
        let Some(first) = wrong.first().map(|(field, _)| *field).or(extent.sides.first()) else {
            return false;
        };
        let in_job = |field: &Field| start + field.bytes.start..start + field.bytes.end;
        let splice = |&(field, right): &(&Field, usize)| Some((in_job(field), field.spell(right)?));
        let splices: Option<Vec<Splice>> = wrong.iter().map(splice).collect();
        let is_certain =
            truth.sizes.is_some() && splices.as_ref().is_some_and(|all| !all.is_empty());
        let splices = splices.filter(|_| is_certain);
        if matches!(extent.payload, Payload::Barcode { .. })
            && !self.would_work(start..truth.end, &splices)
        {
            return false;
        }

        let has_ended = end > self.job.len() && taken == self.job.len();
        let outcome = match extent.payload {
            _ if has_ended => {
                "The printer is still waiting for the rest, so nothing after it printed"
            }
            _ if taken < end || (command.has_failed && end == truth.end) => {
                "The printer gave up on the command"
            }
            _ if end > truth.end => "The printer took what follows for more of it",
            _ if end == truth.end => "Only a part of the picture printed",
            Payload::Picture => "The rest of the dots printed as text",
            Payload::Fixed(_) => "The printer read the rest as text",
            _ => "The code was cut short, and the rest printed as text",
        };
        let message = &mut || {
            let (name, sent) = (entry.mnemonic, count(truth.end - data, "byte"));
            let what = if let Payload::Fixed(_) = extent.payload {
                "the function's parameters are".into()
            } else {
                format!("its {sent} of data need")
            };
            let facts: Vec<_> =
                wrong.iter().map(|&(field, right)| fact(field, right, &what, extent)).collect();
            let cure: Vec<_> = wrong
                .iter()
                .filter_map(|&(field, right)| {
                    Some(format!("{} as {}", field.name, spelling::hex(&field.spell(right)?)))
                })
                .collect();
            match () {
                () if truth.sizes.is_none() => format!(
                    "{name}: its size makes {} of data, but {sent} follow. {outcome}. Check the width and the height against the data.",
                    count(extent.end_by_sides() - extent.header, "byte")
                ),
                () if splices.is_none() => format!(
                    "{name}: {}. {outcome}. That is more than the field holds, so send the data in parts.",
                    facts.join("; ")
                ),
                () => format!(
                    "{name}: {}. {outcome}. Send {}.",
                    facts.join("; "),
                    cure.join(", and ")
                ),
            }
        };
        let cure =
            splices.clone().map_or(Cure::Unknown, |all| Cure::Spelt("Correct the length", all));
        self.warn(Code::WrongLength, "", Place { bytes: in_job(first), cure }, message);

        // What was swallowed ends inside a command, whose own end is then left lying.
        let spoilt =
            if taken > truth.end { self.stretch_over(truth.end, taken) } else { truth.end };
        self.cover_with_line(start..spoilt);
        self.excuse(start);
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
    fn stretch_over(&self, start: usize, end: usize) -> usize {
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

/// Each field that is wrong, with its right value.
fn wrong_fields<'c>(command: &'c Measured, truth: &Truth) -> Vec<(&'c Field, usize)> {
    let Extent { count, sides, .. } = &command.extent;
    let count = count.iter().map(|field| (field, truth.end - command.start - field.bytes.end));
    let sides = sides.iter().zip(truth.sizes.iter().flatten().copied());
    count.chain(sides).filter(|(field, right)| field.value != *right).collect()
}

fn fact(field: &Field, right: usize, what: &str, extent: &Extent) -> String {
    let (name, value) = (field.name, field.value);
    let uncounted = extent.header - field.bytes.end;
    let is_count = extent.count.as_ref().is_some_and(|count| count.bytes == field.bytes);
    let slip = match () {
        () if right == field.swapped() => {
            " (its bytes are swapped: the low one comes first)".into()
        }
        () if right > 255 && value == right % 256 => " (its high byte is lost)".into(),
        () if is_count && uncounted > 0 && value + uncounted == right => {
            format!(" (it has to count the {uncounted} bytes before the data too)")
        }
        () if !is_count && extent.sides.len() > 1 && right == value.div_ceil(8) => {
            " (it counts bytes, not dots)".into()
        }
        () if !is_count && right * extent.unit == value => " (it counts columns, not bytes)".into(),
        () => String::new(),
    };
    format!("{name} is {value}, but {what} {right}{slip}")
}
