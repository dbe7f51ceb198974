//! In a job for another kind of printer, all the commands that went wrong are one fault.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, Diagnostic, Severity, Span, limits::MAX_REPEATS},
    command::{Command, RasterCommand},
    dialect::{Action, Attention, Kind, OnPaper},
    model::DialectReader,
    output::{
        choice,
        recognition::{Likelier, Spans, likelier_dialect},
    },
};

/// What a job was written for, if not this printer.
struct Mismatch {
    reader: &'static DialectReader,
    /// The bytes that show it.
    sign: Range<usize>,
    message: String,
}

impl Review<'_> {
    pub(super) fn blame_dialect(&self, all: &mut Vec<Diagnostic>) {
        let lost_text = self.lost_text();
        if lost_text.is_none() && !all.iter().any(|found| is_about_a_command(found.code)) {
            return;
        }
        let Some(Mismatch { reader, sign, message }) = self.mismatch(lost_text) else { return };
        let commands = Spans::of(self.job, reader);
        let mut blamed =
            Diagnostic::new(Code::WrongDialect, Severity::Warning, sign.clone(), message);
        all.retain(|found| {
            let is_lost = matches!(
                self.listing.holder(found.offset),
                Some((Kind::Diverted(Attention::NoText), _))
            );
            let is_spilt = found.code != Code::Limit
                && commands.touch(found.offset..found.offset + found.length);
            let is_symptom = is_about_a_command(found.code) || is_lost || is_spilt;
            if is_symptom
                && found.severity != Severity::Info
                && (is_about_a_command(found.code) || is_lost)
            {
                absorb(&mut blamed, found, &sign);
            }
            !is_symptom
        });
        // The command that shows the dialect need not be the first to go wrong.
        if let Some(first) =
            blamed.repeats.first().copied().filter(|first| first.offset < sign.start)
        {
            (blamed.offset, blamed.length) = (first.offset, first.length);
            blamed.repeats.remove(0);
            let index = blamed.repeats.partition_point(|known| known.offset < sign.start);
            blamed.repeats.insert(index, Span::of(&sign));
        }
        blamed.insert_into(all);
    }

    fn mismatch(&self, lost_text: Option<Range<usize>>) -> Option<Mismatch> {
        let model = self.machine.switches.model;
        let (name, spoken, own) =
            (self.machine.hardware.name, model.language.name, DialectReader::of(model));
        let likelier = likelier_dialect(self.job, model);
        let reader = likelier.as_ref().map_or(own, |it| it.reader);
        let other = || choice::fittest_in(reader, self.job, model);
        let (sign, message) = if let Some(text) = lost_text {
            let (enter, other) = (self.machine.name(Action::EnterRaster), other());
            let (id, meant) = (other.id, other.language.name);
            (
                text,
                format!(
                    "This job is text in {meant}, but the {name} has no fonts and takes only pictures in raster mode, so the text printed nothing. Draw the receipt as a picture and send its rows after {enter}, as Star's driver does; or set your software to {spoken}; or print the job on {id}."
                ),
            )
        } else if let Some(Likelier { entry, bytes, .. }) = likelier {
            let (other, command) = (other(), entry.mnemonic);
            let own_cut = (model.language.dialect.write.name)(Action::Cut).filter(|_| {
                entry.paper == OnPaper::Cuts && self.machine.hardware.quirks.prints_text
            });
            let cut = own_cut.map_or(String::new(), |cut| format!("Here the cut is {cut}. "));
            let (id, meant) = (other.id, other.language.dialect.name);
            let what =
                if other.hardware.quirks.prints_text { "commands" } else { "raster mode commands" };
            (
                bytes,
                format!(
                    "This job looks like {meant} {what}, such as {command}, but the {name} takes {spoken} ones, so it dropped them or printed them as text. {cut}Print the job on {id}, or set your software to {spoken}."
                ),
            )
        } else {
            let bytes = self.lacked_raster_mode(own)?;
            let (id, picture) = (other().id, self.machine.name(Action::PrintPicture));
            (
                bytes,
                format!(
                    "This job is in raster mode, which the {name} lacks, so it printed the rows as text. Print the job on {id}, or set your software to {spoken}, which sends a picture with {picture}."
                ),
            )
        };
        Some(Mismatch { reader, sign, message })
    }

    /// The first text that a printer without fonts has dropped, for no other reason.
    fn lost_text(&self) -> Option<Range<usize>> {
        let items = self.listing.items.iter().filter(|_| !self.machine.hardware.quirks.prints_text);
        let lost = items.filter(|(kind, _)| matches!(kind, Kind::Diverted(Attention::NoText)));
        lost.map(|(_, bytes)| bytes.clone()).find(|bytes| !self.is_explained(bytes.start))
    }

    fn lacked_raster_mode(&self, reader: &DialectReader) -> Option<Range<usize>> {
        self.listing.items.iter().find_map(|(kind, bytes)| {
            let is_undefined = matches!(kind, Kind::Undefined) && bytes.len() > 1;
            let command = is_undefined
                .then(|| reader.tokens(&self.job[bytes.clone()]).next()?.1.ok()?.command)??;
            matches!(command, Command::Raster(RasterCommand::Enter | RasterCommand::BeginBlock))
                .then(|| bytes.clone())
        })
    }
}

fn is_about_a_command(code: Code) -> bool {
    use Code::*;
    matches!(code, UnknownCommand | UnsupportedCommand | OutOfRange | SwallowedCommand)
}

/// Makes the places of a symptom, but for the `sign`, repeats of its cause.
fn absorb(cause: &mut Diagnostic, symptom: &Diagnostic, sign: &Range<usize>) {
    cause.count += symptom.count;
    let first = Span { offset: symptom.offset, length: symptom.length };
    for &span in [first].iter().chain(&symptom.repeats) {
        let index = cause.repeats.partition_point(|known| known.offset < span.offset);
        if sign.contains(&span.offset) {
            cause.count -= 1;
        } else if index < MAX_REPEATS {
            cause.repeats.insert(index, span);
            cause.repeats.truncate(MAX_REPEATS);
        }
    }
}
