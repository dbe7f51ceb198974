//! Makes the report. Diagnostics that need hindsight, or the end of the job, are found here.

mod binary;
mod commands;
mod crowding;
mod ending;
mod fixes;
mod foreign;
mod grouping;
mod language;
mod lengths;
mod numerals;
mod raster;
mod resumption;
mod swallowing;
mod terminators;
mod text;

use std::{cell::OnceCell, ops::Range};

use super::{Report, wording};
use crate::{
    base::{Code, Severity, spelling},
    dialect::{Attention, Decoder, Entry, Extent, Framing, Incomplete, Kind, Token},
    machine::{
        Machine,
        journal::{Findings, Listing, Place},
    },
};

/// The last `unread` bytes of the job have not been carried out.
pub(crate) fn review(machine: &Machine, decoder: &Decoder, job: &[u8], unread: usize) -> Report {
    let journal = &machine.printout.journal;
    let mut review = Review {
        machine,
        decoder,
        job,
        listing: journal.listing.clone(),
        found: Findings::default(),
        narrowed: OnceCell::new(),
        refused: refused_commands(&journal.findings),
        explained: Vec::new(),
        crowded: Vec::new(),
        excused: Vec::new(),
        latest_undefined: (Code::UnknownCommand, Severity::Warning),
        attention: Attention::Everything,
        effort: MAX_EFFORT,
    };
    if !review.explain_foreign_job() {
        review.explain_listing();
    }
    review.list_waiting_bytes(job.len() - unread);
    review.explain_buffers();
    review.explain_mid_line_commands();
    review.explain_real_time_commands();

    Report {
        printer: machine.switches.model.id,
        width: machine.printout.paper.width(),
        height: machine.printout.paper.height(),
        lines: machine.printout.transcript.lines(),
        cuts: journal.cuts.to_vec(),
        events: journal.events.to_vec(),
        replies: spelling::hex(&journal.replies),
        answers: wording::answers(&review.listing, review.job, journal),
        status: machine.status(unread),
        commands: wording::commands(&review.listing, review.job),
        diagnostics: review.diagnostics(),
    }
}

/// Bounds the guessing at what a sender meant. The unit is about one byte read again.
const MAX_EFFORT: usize = 32 << 20;

struct Review<'a> {
    machine: &'a Machine,
    decoder: &'a Decoder,
    job: &'a [u8],
    listing: Listing,
    found: Findings,
    /// The job with a byte for each character, if all of it is UTF-8.
    narrowed: OnceCell<Option<Vec<u8>>>,
    /// Where the commands with a bad parameter or bad data start, in order.
    refused: Vec<usize>,
    /// The bytes that a known cause has spoilt, in order and apart. Whatever else goes wrong inside
    /// them is not reported again.
    explained: Vec<Range<usize>>,
    /// The lines that hold what a known cause has spilt, in order.
    crowded: Vec<Range<usize>>,
    /// Where the machine warned of a command that turns out to be harmless, or to fail for a cause
    /// that has been reported.
    excused: Vec<usize>,
    latest_undefined: (Code, Severity),
    /// Raster mode, while the bytes in hand were read in it.
    attention: Attention,
    /// What is left of [`MAX_EFFORT`].
    effort: usize,
}

impl Review<'_> {
    fn explain_listing(&mut self) {
        let mut survey = self.survey_text();
        for (kind, bytes) in self.machine.printout.journal.listing.items.iter().cloned() {
            if let Kind::Known(entry, _) = kind {
                survey.follow(entry, self.machine);
            }
            if self.is_explained(bytes.start) {
                continue;
            }
            if matches!(kind, Kind::Diverted(_)) || (!matches!(kind, Kind::Text) && bytes.len() > 1)
            {
                let context = self.machine.printout.journal.trail.context_at(bytes.start);
                let is_raster = context.is_some_and(|it| it.framing.attention == Attention::Raster);
                self.attention = if is_raster { Attention::Raster } else { Attention::Everything };
            }
            match kind {
                Kind::Known(_, _) if bytes.len() == 1 => {}
                Kind::Known(entry, _) => self.explain_command(entry, bytes),
                Kind::Unlisted => {}
                Kind::Text | Kind::Diverted(Attention::NoText)
                    if self.explain_rows_as_text(bytes.start) => {}
                Kind::Diverted(Attention::Raster) if self.explain_text_as_rows(bytes.start) => {}
                Kind::Text if self.explain_file_as_text(&bytes) => {}
                Kind::Text => self.explain_text(bytes, &mut survey),
                Kind::Undefined if self.explain_opos(bytes.start) => {}
                Kind::Undefined => self.explain_undefined(bytes),
                Kind::Diverted(attention) => self.explain_diversion(attention, bytes),
                Kind::Cleared(cause) => self.explain_clearing(cause, bytes),
            }
        }
        self.conclude_text(survey);
    }

    /// The first cause that fits is the one that is told.
    fn explain_command(&mut self, entry: &'static Entry, bytes: Range<usize>) {
        let is_explained = self.explain_habit(entry, &bytes)
            || self.explain_spill(entry, &bytes)
            || self.explain_data(entry, &bytes)
            || self.explain_numerals(entry, &bytes)
            || self.explain_swallowing(entry, &bytes);
        if !is_explained {
            self.explain_refusal(entry, bytes);
        }
    }

    /// Says whether the command's data is spoilt, is a file, or is not as long as it says.
    fn explain_data(&mut self, entry: &'static Entry, bytes: &Range<usize>) -> bool {
        match self.extent_at(bytes.start) {
            // A code may well hold UTF-8, whose characters were counted in place of its bytes.
            Some(extent) if extent.payload.is_symbol() => {
                self.explain_length(entry, bytes, extent) || self.explain_binary(bytes)
            }
            Some(extent) => {
                self.explain_binary(bytes)
                    || self.explain_file_as_dots(bytes, &extent)
                    || self.explain_length(entry, bytes, extent)
            }
            None => {
                self.explain_text_as_rows(bytes.start)
                    || self.explain_rows_in_dots(bytes)
                    || self.explain_binary(bytes)
                    || self.explain_missing_end(entry, bytes)
            }
        }
    }

    fn decode<'b>(&self, bytes: &'b [u8]) -> Result<Token<'b>, Incomplete> {
        self.decode_in(self.attention, bytes)
    }

    fn decode_in<'b>(
        &self,
        attention: Attention,
        bytes: &'b [u8],
    ) -> Result<Token<'b>, Incomplete> {
        let framing = Framing { attention, ..Framing::default() };
        self.decoder.decode(bytes, &self.machine.hardware, framing)
    }

    /// The lengths and sizes of the command here, if it has any.
    fn extent_at(&self, start: usize) -> Option<Extent> {
        (self.machine.dialect().mistakes.extent)(&self.job[start..])
    }

    /// The length that the command here claims, if it is a barcode that counts its data.
    fn counted_barcode(&self, start: usize) -> Option<usize> {
        (self.machine.dialect().mistakes.counted_barcode)(&self.job[start..])
    }

    /// The listing from the item that holds a byte on.
    fn items_from(&self, offset: usize) -> &[(Kind, Range<usize>)] {
        let items = &self.listing.items;
        &items[items.partition_point(|(_, item)| item.end <= offset)..]
    }

    /// Whether an item is a control code that does nothing, as a lost parameter would be.
    fn is_stray(&self, (kind, item): &(Kind, Range<usize>)) -> bool {
        item.len() == 1 && (matches!(kind, Kind::Undefined) || self.job[item.start] == 0)
    }

    fn is_refused(&self, command: &Range<usize>) -> bool {
        self.refused.binary_search(&command.start).is_ok()
    }

    fn spend(&mut self, effort: usize) -> bool {
        let left = self.effort.checked_sub(effort);
        self.effort = left.unwrap_or(self.effort);
        left.is_some()
    }

    /// Marks bytes as spoilt by a cause that has been reported. Calls come in the job's order.
    fn cover(&mut self, bytes: Range<usize>) {
        match self.explained.last_mut() {
            _ if bytes.is_empty() => {}
            Some(last) if last.end >= bytes.start => last.end = last.end.max(bytes.end),
            _ => self.explained.push(bytes),
        }
    }

    fn is_explained(&self, offset: usize) -> bool {
        let before = self.explained.partition_point(|bytes| bytes.start <= offset);
        self.explained[..before].last().is_some_and(|bytes| offset < bytes.end)
    }

    fn excuse(&mut self, offset: usize) {
        self.excused.insert(self.excused.partition_point(|&known| known < offset), offset);
    }

    fn is_excused(&self, offset: usize) -> bool {
        self.excused.binary_search(&offset).is_ok()
    }

    fn warn(
        &mut self,
        code: Code,
        topic: &'static str,
        place: Place,
        message: &mut dyn FnMut() -> String,
    ) {
        if !self.is_explained(place.bytes.start) {
            self.found.push((code, Severity::Warning), topic, place, message);
        }
    }
}

fn refused_commands(noted: &Findings) -> Vec<usize> {
    let refusals = noted.iter().filter(|finding| {
        finding.severity == Severity::Warning
            && matches!(finding.code, Code::OutOfRange | Code::BarcodeInvalid)
    });
    let mut offsets = Vec::new();
    for place in refusals.flat_map(|finding| &finding.places) {
        let start = place.bytes.start;
        offsets.insert(offsets.partition_point(|&known| known < start), start);
    }
    offsets
}
