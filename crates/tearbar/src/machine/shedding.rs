//! How a printer that stays on lets go of what is old, and keeps its modes.

use super::{Machine, Printout, journal::Journal};
use crate::{
    base::{
        limits::{LIVE_BYTES, LIVE_ROWS},
        shift,
    },
    paper::{BAND_ROWS, Paper},
};

impl Machine {
    /// Starts a new job after the first `torn` bytes, and gives the paper of the old one.
    pub(crate) fn start_new_paper(&mut self, torn: usize, journal: Journal) -> Paper {
        self.go_on_after_limit();
        self.forget_bytes(torn);
        self.modes.form.start_new_paper(self.position());
        std::mem::replace(&mut self.printout, Printout::new(&self.hardware, journal)).paper
    }

    /// Drops the macro that reached a limit, if one did.
    pub(crate) fn go_on_after_limit(&mut self) {
        if std::mem::take(&mut self.printout.halted) {
            self.macros.stop();
        }
    }

    /// Sheds the older half of whatever there is too much of. Of the `done` bytes that have been
    /// carried out, it says how many went.
    pub(crate) fn shed(&mut self, done: usize) -> usize {
        let (row, journal) = (self.row(), &mut self.printout.journal);
        if row <= LIVE_ROWS && done <= LIVE_BYTES && !journal.is_crowded() {
            return 0;
        }
        let rows = if row > LIVE_ROWS { (row - LIVE_ROWS / 2) / BAND_ROWS * BAND_ROWS } else { 0 };
        let old = done.saturating_sub(LIVE_BYTES / 2).max(journal.trail.offset_of_row(rows));
        let bytes = journal.listing.first_to_keep(old).unwrap_or(done);
        journal.shed(bytes, rows);
        self.forget_bytes(bytes);
        self.printout.paper.shed(rows);
        self.printout.transcript.shed(rows);
        self.printout.mechanism.shed(bytes, rows, self.hardware.steps_per_row);
        self.modes.form.shed(rows * self.hardware.steps_per_row);
        bytes
    }

    /// Counts the offsets that are still in use from after the first `count` bytes.
    fn forget_bytes(&mut self, count: usize) {
        let (page, marks) =
            self.page_mode.as_mut().map(|p| (&mut p.unprinted, &mut p.marks)).unzip();
        let (rows, row_marks) =
            self.raster.as_mut().map(|r| (&mut r.waiting.source, &mut r.waiting.marks)).unzip();
        let marks = self.line.marks.iter_mut().chain(marks.into_iter().chain(row_marks).flatten());
        marks.for_each(|mark| mark.bytes = shift(&mark.bytes, count));
        let sources = [
            Some(&mut self.source),
            Some(&mut self.macros.source),
            self.line.source.as_mut(),
            page.and_then(Option::as_mut),
            rows.and_then(Option::as_mut),
            self.ram.graphics.buffer.as_mut().map(|buffer| &mut buffer.source),
        ];
        sources.into_iter().flatten().for_each(|source| *source = shift(source, count));
        self.ram.dump.iter_mut().for_each(|dump| dump.end = dump.end.saturating_sub(count));
    }
}
