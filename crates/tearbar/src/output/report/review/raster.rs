//! Rows and text on the wrong side of raster mode, and rows whose length is in dots.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, spelling},
    command::{Command, RasterCommand},
    dialect::{Action, Attention},
    machine::journal::{Cure, Place},
};

/// A letter, and a length of two bytes.
const ROW_HEADER: usize = 3;

impl Review<'_> {
    /// Says whether what the printer took for text starts with rows.
    pub(super) fn explain_rows_as_text(&mut self, start: usize) -> bool {
        let Some(length) = self.row_length(start, |length| length <= self.longest_row()) else {
            return false;
        };
        // One row alone could be a letter and a line feed.
        let end = self.end_of_raster_commands(start);
        if end <= start + ROW_HEADER + length {
            return false;
        }
        let (enter, write) =
            (self.machine.name(Action::EnterRaster), &self.machine.dialect().write);
        let cure =
            Cure::Spelt("Enter raster mode", vec![(start..start, write.enter_raster.into())]);
        self.warn(Code::OutOfRange, "rows", Place { bytes: start..end, cure }, &mut || {
            format!("These are rows of a picture, but the printer was not in raster mode, so it took them for text. Send {enter} before them.")
        });
        self.cover_with_line(start..end);
        true
    }

    /// Says whether text starts here, in raster mode. A `b` or `k` in it is read as a row.
    pub(super) fn explain_text_as_rows(&mut self, start: usize) -> bool {
        if self.attention != Attention::Raster {
            return false;
        }
        let is_text = |byte: &&u8| matches!(byte, b' '..=b'~' | b'\n' | b'\r');
        let end = start + self.job[start..].iter().take_while(is_text).count();
        if end - start < ROW_HEADER {
            return false;
        }
        let (leave, write) =
            (self.machine.name(Action::LeaveRaster), &self.machine.dialect().write);
        let (advice, cure) = match self.machine.hardware.quirks.prints_text {
            true => (
                format!("Send {leave} before it"),
                Cure::Spelt("Leave raster mode", vec![(start..start, write.leave_raster.into())]),
            ),
            false => ("This printer has no fonts, so draw it into the rows".into(), Cure::Unknown),
        };
        let spoilt = self.stretch_over(start, end);
        let more = if spoilt > end { ", and it took a letter for the start of a row" } else { "" };
        self.warn(Code::UnprintedText, "text", Place { bytes: start..end, cure }, &mut || {
            format!("The text did not print: the printer was in raster mode{more}. {advice}.")
        });
        self.cover(start..spoilt);
        true
    }

    /// Says whether the rows from here on give their length in dots.
    pub(super) fn explain_rows_in_dots(&mut self, bytes: &Range<usize>) -> bool {
        let Some(dots) = self.row_length(bytes.start, |length| length > self.longest_row()) else {
            return false;
        };
        let (right, header) = (dots.div_ceil(8), &self.job[bytes.start..][..ROW_HEADER]);
        let rows = self.job[bytes.start..].chunks_exact(ROW_HEADER + right);
        let count = rows.take_while(|row| row.starts_with(header)).count();
        if count < 2 {
            return false;
        }
        let start_of = |row| bytes.start + row * (ROW_HEADER + right);
        let field = |row| start_of(row) + 1..start_of(row) + ROW_HEADER;
        let spelt = (right as u16).to_le_bytes();
        let splices = (0..count).map(|row| (field(row), spelt.to_vec())).collect();
        let place = Place { bytes: field(0), cure: Cure::Spelt("Correct the length", splices) };
        self.warn(Code::WrongLength, "rows", place, &mut || {
            format!("Each row's nL nH is {dots} and should be {right}. It counts bytes, not dots, so the printer took the next rows for more of the first. Send nL nH as {}.", spelling::hex(&spelt))
        });
        let end = start_of(count);
        let last_read = self.items_from(end - 1).first().map_or(self.job.len(), |(_, it)| it.end);
        self.cover(bytes.start..end.max(last_read));
        true
    }

    /// In bytes. Drivers pad their rows to Star's widest paper, which is under twice the line.
    fn longest_row(&self) -> usize {
        2 * self.machine.hardware.width.div_ceil(8)
    }

    /// The length that the row here claims, if the printer has rows and the length is sought.
    fn row_length(&self, start: usize, is_sought: impl Fn(usize) -> bool) -> Option<usize> {
        let [letter @ b'a'..=b'z', low, high] = *self.job[start..].first_chunk()? else {
            return None;
        };
        let (length, shortest) = (u16::from_le_bytes([low, high]).into(), [letter, 1, 0, 0]);
        let is_row =
            || matches!(self.as_raster(&shortest), Some((RasterCommand::AddRow { .. }, _)));
        (is_sought(length) && is_row()).then_some(length)
    }

    fn end_of_raster_commands(&self, mut at: usize) -> usize {
        while let Some((_, length)) = self.as_raster(&self.job[at..]) {
            at += length;
        }
        at
    }

    /// The command of raster mode that `bytes` starts with, and its length.
    fn as_raster<'b>(&self, bytes: &'b [u8]) -> Option<(RasterCommand<'b>, usize)> {
        bytes.first()?;
        let token = self.decode_in(Attention::Raster, bytes).ok()?;
        match token.command? {
            Command::Raster(command) => Some((command, token.length)),
            _ => None,
        }
    }
}
