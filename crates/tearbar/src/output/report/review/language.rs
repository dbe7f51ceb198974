//! In a job for another kind of printer, all the commands that went wrong are one fault.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, Diagnostic, Severity, Span, limits::MAX_REPEATS},
    command::{Command, RasterCommand},
    dialect::{Action, Attention, Entry, Habit, Kind, OnPaper},
    machine::journal::{Cure, Place},
    model::{DialectReader, Model},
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
    /// Says whether the command was meant as the ESC/POS one of the same name.
    pub(super) fn explain_habit(&mut self, entry: &Entry, bytes: &Range<usize>) -> bool {
        let habit = (self.machine.dialect().mistakes.habit)(&self.job[bytes.start..]);
        let Some(Habit { length, purpose, cure: (right, spelt) }) = habit else { return false };
        let meant = bytes.start..bytes.start + length;
        let cure = match spelt[..] {
            [] => Cure::Unknown,
            _ => Cure::Spelt("Use the printer's own command", vec![(meant.clone(), spelt)]),
        };
        let (name, printer) = (entry.mnemonic, self.machine.hardware.name);
        self.warn(Code::WrongDialect, "habit", Place { bytes: meant.clone(), cure }, &mut || {
            let (form, here) = ([name, entry.parameters].join(" "), entry.summary);
            format!("This {name} looks like the ESC/POS one, which {purpose}. On the {printer} it is another command: {} ({here}). Send {right}.", form.trim_end())
        });
        self.cover_with_line(meant.start..meant.end.max(bytes.end));
        true
    }

    pub(super) fn blame_dialect(&self, all: &mut Vec<Diagnostic>) {
        // The command that was meant to select the page may be the one in the wrong dialect.
        if let Some(first) = all.iter().find(|it| it.code == Code::WrongDialect).map(|it| it.offset)
        {
            all.retain(|it| it.code != Code::WrongCodePage || it.offset < first);
        }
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
            let is_fault =
                is_about_a_command(found.code) || found.code == Code::WrongDialect || is_lost;
            if is_fault && found.severity != Severity::Info {
                absorb(&mut blamed, found, &sign);
            }
            !(is_fault || is_spilt || is_about_text(found.code))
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
        let (name, spoken) = (self.machine.hardware.name, model.language.name);
        let likelier = likelier_dialect(self.job, model);
        let reader = likelier.as_ref().map_or(DialectReader::of(model), |it| it.reader);
        let other = || choice::fittest_in(reader, self.job, model);
        let as_rows = || {
            let (enter, id) = (self.machine.name(Action::EnterRaster), other().id);
            format!(
                "Draw the receipt as a picture and send its rows after {enter}, as Star's driver does; or set your software to {spoken}; or print the job on {id}."
            )
        };
        let (sign, message) = if let Some(text) = lost_text {
            let lack = "has no fonts and takes only pictures in raster mode";
            (
                text,
                format!(
                    "This job is text, but the {name} {lack}, so the text printed nothing. {}",
                    as_rows()
                ),
            )
        } else if let Some(Likelier { entry, bytes, .. }) = likelier {
            (bytes, self.other_dialect(entry, other()))
        } else if let Some((entry, bytes)) = self.lacked_picture(reader) {
            let command = entry.mnemonic;
            (
                bytes,
                format!(
                    "This job prints with {command}, but the {name} takes only pictures in raster mode, so it printed nothing. {}",
                    as_rows()
                ),
            )
        } else {
            let bytes = self.lacked_raster_mode(reader)?;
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

    /// `entry` is a command of the job, which `other` would print.
    fn other_dialect(&self, entry: &Entry, other: &Model) -> String {
        let (hardware, language) = (&self.machine.hardware, self.machine.language());
        let own_cut = (language.dialect.write.name)(Action::Cut)
            .filter(|_| entry.paper == OnPaper::Cuts && hardware.quirks.prints_text);
        let cut = own_cut.map_or(String::new(), |cut| format!("Here the cut is {cut}. "));
        let meant = match other.hardware.quirks.prints_text {
            true => other.language.dialect.name,
            false => other.language.name,
        };
        let (name, spoken, id, command) = (hardware.name, language.name, other.id, entry.mnemonic);
        format!(
            "This job looks like {meant} commands, such as {command}, but the {name} takes {spoken} ones, so it dropped them or printed them as text. {cut}Print the job on {id}, or set your software to {spoken}."
        )
    }

    /// The first text that a printer without fonts has dropped, for no other reason.
    fn lost_text(&self) -> Option<Range<usize>> {
        let items = self.listing.items.iter().filter(|_| !self.machine.hardware.quirks.prints_text);
        let lost = items.filter(|(kind, _)| matches!(kind, Kind::Diverted(Attention::NoText)));
        lost.map(|(_, bytes)| bytes.clone()).find(|bytes| !self.is_explained(bytes.start))
    }

    /// The first picture or code that a printer without fonts has dropped.
    fn lacked_picture(&self, reader: &DialectReader) -> Option<(&'static Entry, Range<usize>)> {
        let prints = |entry: &Entry, command: &Command| {
            entry.paper == OnPaper::PrintsBlock || matches!(command, Command::Image(_))
        };
        (!self.machine.hardware.quirks.prints_text).then(|| self.first_lacked(reader, prints))?
    }

    fn lacked_raster_mode(&self, reader: &DialectReader) -> Option<Range<usize>> {
        use RasterCommand::{BeginBlock, Enter};
        let enters = |_: &Entry, it: &Command| matches!(it, Command::Raster(Enter | BeginBlock));
        self.first_lacked(reader, enters).map(|(_, bytes)| bytes)
    }

    /// Of the commands that the printer dropped, as its relatives read them.
    fn first_lacked(
        &self,
        reader: &DialectReader,
        is_sought: impl Fn(&Entry, &Command) -> bool,
    ) -> Option<(&'static Entry, Range<usize>)> {
        let items = self.listing.items.iter();
        let mut dropped =
            items.filter(|(kind, it)| matches!(kind, Kind::Undefined) && it.len() > 1);
        dropped.find_map(|(_, bytes)| {
            let token = reader.tokens(&self.job[bytes.start..]).next()?.1.ok()?;
            let Kind::Known(entry, _) = token.kind else { return None };
            is_sought(entry, &token.command?).then(|| (entry, bytes.clone()))
        })
    }
}

fn is_about_a_command(code: Code) -> bool {
    use Code::*;
    matches!(code, UnknownCommand | UnsupportedCommand | OutOfRange | SwallowedCommand)
}

/// The text was measured and encoded for the other printer.
fn is_about_text(code: Code) -> bool {
    matches!(code, Code::LineWrapped | Code::WrongCodePage | Code::MultibyteMode)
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
