//! What is left unprinted or unread when the job ends.

use std::ops::Range;

use super::{Review, fixes};
use crate::{
    base::{
        Code, Severity,
        spelling::{self, count},
    },
    dialect::{Action, Acts, Incomplete, Kind},
    machine::journal::{Cure, Place},
};

impl Review<'_> {
    pub(super) fn explain_buffers(&mut self) {
        let (machine, write) = (self.machine, &self.machine.dialect().write);
        let length = self.job.len();
        let mut warn = |bytes: Range<usize>, label, ending: &[u8], message: &str| {
            let cure = match ending {
                [] => Cure::Unknown,
                _ => Cure::Spelt(label, vec![(bytes.end..bytes.end, ending.into())]),
            };
            self.warn(Code::UnprintedText, "", Place { bytes, cure }, &mut || message.into());
        };
        if let Some(bytes) = machine.unprinted_page().filter(|_| !machine.printout.halted) {
            let print = machine.name(Action::PrintPage);
            let message = format!(
                "The page has not been printed: page mode holds it until {print}. End it with {print}."
            );
            return warn(bytes, "Print the page", write.print_page, &message);
        }
        let done = machine.printout.journal.listing.items.last().map_or(0, |(_, bytes)| bytes.end);
        let is_all_read = done == length && !machine.printout.halted;
        if let Some(rows) = machine.unprinted_rows().filter(|rows| is_all_read && !rows.is_empty())
        {
            let leave = machine.name(Action::LeaveRaster);
            let message = format!(
                "The rows have not been printed: raster mode holds them until an end command. End the job with {leave}."
            );
            return warn(rows.start..done, "Leave raster mode", write.leave_raster, &message);
        }
        if let Some(bytes) = machine.unprinted_graphics() {
            let print = machine.name(Action::PrintGraphics);
            let message =
                format!("The graphics are still in the print buffer. Print them with {print}.");
            warn(bytes, "Print the graphics", write.print_graphics, &message);
        }
        if let Some(bytes) =
            machine.line.source.clone().filter(|b| !machine.printout.halted && !b.is_empty())
        {
            let line = machine.describe_line();
            let message =
                format!("{line} is still in the line buffer. End it with LF to print it.");
            // A printer that has stopped may already have the LF waiting.
            let ending: &[u8] = if machine.hold_up().is_none() { b"\n" } else { b"" };
            warn(bytes, fixes::ADD_LINE_FEED, ending, &message);
        }
        if let Some(bytes) = machine.part_line_of_dump() {
            self.found.push((Code::UnprintedText, Severity::Info), "", bytes.into(), &mut || {
                "The last line of the dump is not full. Tearbar shows it now, but a real printer holds it until FEED is pressed.".into()
            });
        }
    }

    /// Lists the bytes that have not been carried out, and says what they are waiting for.
    pub(super) fn list_waiting_bytes(&mut self, mut position: usize) {
        let (machine, end) = (self.machine, self.job.len());
        let mut waiting = machine.macros.source().map(|source| source.start);
        while position < end && !self.listing.items.is_full() {
            let rest = &self.job[position..];
            let (kind, length) =
                match self.decoder.decode(rest, &machine.hardware, machine.framing()) {
                    Ok(token) => (token.kind, token.length),
                    Err(incomplete) => {
                        self.explain_truncation(&incomplete, position..end);
                        (incomplete.kind(), rest.len())
                    }
                };
            if !matches!(kind, Kind::Known(entry, _) if entry.acts == Acts::OnArrival) {
                waiting.get_or_insert(position);
            }
            self.listing.push(kind, position..position + length);
            position += length;
        }

        if let (Some(start), Some(cause), false) =
            (waiting, machine.hold_up(), machine.printout.halted)
        {
            self.warn(Code::UnprintedText, "", (start..end).into(), &mut || {
                let held = count(end - start, "byte");
                format!(
                    "The printer is holding {held}, because {cause}. It goes on when that ends."
                )
            });
        }
    }

    fn explain_truncation(&mut self, incomplete: &Incomplete, bytes: Range<usize>) {
        if self.is_explained(bytes.start)
            || incomplete.entry.is_some_and(|entry| {
                self.explain_habit(entry, &bytes) || self.explain_data(entry, &bytes)
            })
        {
            return;
        }
        let name = match incomplete.entry {
            Some(entry) => entry.mnemonic.into(),
            None if self.job[bytes.start] > b' ' => "a character of two bytes".into(),
            None => spelling::mnemonic(&self.job[bytes.clone()]),
        };
        let parameters = incomplete.entry.map_or("", |entry| entry.parameters);
        let cure = match self.job[bytes.clone()] {
            _ if self.counted_barcode(bytes.start).is_some() => {
                "Send the rest, or correct its length"
            }
            [_, _, _, ..] if parameters.contains("NUL") => "End it with NUL",
            _ if parameters.contains("...") => {
                "If its length is too long, it has taken the commands after it for data. Correct the length, or send the rest"
            }
            _ => "Send the rest",
        };
        let missing = count(incomplete.length - bytes.len(), "more byte");
        self.found.push((Code::TruncatedCommand, Severity::Error), "", bytes.into(), &mut || {
            format!("The job ends inside {name}, so it did nothing. The printer is waiting for at least {missing}, and will take them from the next job. {cure}.")
        });
    }
}
