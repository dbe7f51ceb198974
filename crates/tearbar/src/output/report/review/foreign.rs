//! Files and languages that are not this printer's.

use std::ops::Range;

use super::Review;
use crate::{
    base::Code,
    dialect::{Action, Extent, Kind, opos_escape},
    output::formats::{self, Format},
};

const PRINTED_AS_TEXT: &str = "The printer does not read that, so it printed the bytes as text";

impl Review<'_> {
    /// Says whether the whole job is one.
    pub(super) fn explain_foreign_job(&mut self) -> bool {
        let is_command =
            |(kind, item): &(Kind, Range<usize>)| !matches!(kind, Kind::Text) && item.len() > 1;
        let items =
            self.listing.items.iter().take_while(|(_, item)| item.start < formats::SAMPLE_BYTES);
        let mut text = self.job[..self.job.len().min(formats::SAMPLE_BYTES)].to_vec();
        let mut has_commands = false;
        for (_, item) in items.filter(|item| is_command(item)) {
            text.iter_mut().take(item.end).skip(item.start).for_each(|byte| *byte = b'\n');
            has_commands = true;
        }
        let file = formats::of_file(self.job).map(|(format, length)| (format, 0..length));
        let is_whole = file.is_some() || !has_commands;
        let Some((format, bytes)) = file.or_else(|| formats::of_text(&text)) else { return false };
        self.report_foreign(format, bytes, PRINTED_AS_TEXT);
        match is_whole {
            true => self.cover(0..self.job.len()),
            false => self.crowded.push(0..self.job.len()),
        }
        is_whole
    }

    pub(super) fn explain_file_as_text(&mut self, text: &Range<usize>) -> bool {
        self.explain_file(text, text.start, PRINTED_AS_TEXT)
    }

    pub(super) fn explain_file_as_dots(&mut self, command: &Range<usize>, extent: &Extent) -> bool {
        let outcome = "The command takes bare dots, so the picture is noise";
        !extent.sides.is_empty()
            && self.explain_file(command, command.start + extent.header, outcome)
    }

    /// Says whether a file starts within an item of the listing, at `start`.
    fn explain_file(&mut self, item: &Range<usize>, start: usize, outcome: &str) -> bool {
        let rest = self.job.get(start..).unwrap_or_default();
        // A short signature turns up in the dots of a picture too.
        let Some((format, length)) = formats::of_file(rest).filter(|&(_, length)| length > 4)
        else {
            return false;
        };
        self.report_foreign(format, start..start + length, outcome);
        self.cover_with_line(item.start..item.end.max(start + format.length(rest)));
        true
    }

    fn report_foreign(&mut self, format: &Format, bytes: Range<usize>, outcome: &str) {
        let picture = (self.machine.dialect().write.name)(Action::PrintPicture)
            .filter(|_| format.is_picture());
        let picture = picture.filter(|name| self.decoder.knows(name));
        let how = picture.map_or(String::new(), |name| format!(" with {name}"));
        self.warn(format.code, format.name, bytes.into(), &mut || {
            format!("This is {}. {outcome}. {}{how}.", format.name, format.cure)
        });
    }

    /// Says whether an undefined command is an escape of OPOS.
    pub(super) fn explain_opos(&mut self, start: usize) -> bool {
        let Some(length) = opos_escape(&self.job[start..]) else { return false };
        let dialect = self.machine.dialect().name;
        self.warn(Code::WrongDialect, "OPOS", (start..start + length).into(), &mut || {
            format!("This is an escape of OPOS, JavaPOS or POS for .NET, which their driver translates and no printer knows, so its letters printed. Print the text through that driver, or send {dialect} commands.")
        });
        self.cover_with_line(start..start + length);
        true
    }
}
