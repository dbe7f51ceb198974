//! The mechanism: the head and the feed motor.

use super::{
    Machine,
    journal::Cure,
    line::{LineBuffer, Pass},
};
use crate::{
    base::{
        Bitmap, Code,
        limits::{MAX_PAPER_METRES, MAX_WORK, WORK_PER_LINE},
        spelling::count,
    },
    paper::{Area, CutKind, Head, Ink, Mark, PIN_ROWS, Placement},
};

/// How far the motor can turn backwards, in its steps.
const MAX_REVERSE_FEED: usize = 24;

#[derive(Default)]
pub(super) struct Mechanism {
    /// How far the paper has moved, in motor steps.
    pub(super) position: usize,
    /// The height of the tallest thing printed since the paper last moved.
    line_height: usize,
    /// The row below the lowest ink since the last cut.
    pub(super) ink_bottom: Option<usize>,
    /// The row below the last line, if that held a band of bit image.
    band_bottom: Option<usize>,
    /// Where the command that printed that line starts in the job.
    band_end: usize,
    /// A cut that is due once the paper has moved this far.
    pub(super) awaited_cut: Option<(usize, CutKind)>,
    /// The row at which the receipt began, or from which it is to be turned over.
    pub(super) receipt_top: usize,
    /// Whether the last move was backwards.
    has_reversed: bool,
    /// The work done so far, towards [`MAX_WORK`].
    pub(super) work: usize,
}

impl Mechanism {
    pub(super) fn shed(&mut self, bytes: usize, rows: usize, steps_per_row: usize) {
        self.position -= rows * steps_per_row;
        self.receipt_top = self.receipt_top.saturating_sub(rows);
        self.ink_bottom = self.ink_bottom.and_then(|row| row.checked_sub(rows));
        self.band_bottom = self.band_bottom.and_then(|row| row.checked_sub(rows));
        if self.band_end < bytes {
            self.band_bottom = None;
        }
        self.band_end = self.band_end.saturating_sub(bytes);
        if let Some((at, _)) = &mut self.awaited_cut {
            *at = at.saturating_sub(rows * steps_per_row);
        }
    }
}

impl Machine {
    /// Prints and empties the line buffer, leaving the paper where it is.
    pub(super) fn print_line(&mut self) {
        let mut line = self.take_line();
        if std::mem::take(&mut self.modes.this_line).red {
            line.passes.iter_mut().for_each(|pass| pass.ink = Ink::Red);
        }
        if line.source.is_none() || self.page_mode.is_some() {
            self.adopt_next_area();
            return self.put_on_page(line);
        }
        if line.has_band {
            self.check_band_gap(line.height);
        }
        self.printout.mechanism.band_bottom = line.has_band.then_some(self.row() + line.height);
        self.printout.mechanism.band_end = self.source.start;
        let left = self.justify(line.extent);
        self.print_passes(&mut line, left);
        self.line.recycle(line);
        self.adopt_next_area();
    }

    pub(super) fn print_passes(&mut self, line: &mut LineBuffer, left: usize) {
        for Pass { ink, shift, dots } in &mut line.passes {
            self.strike(dots, *ink, left + *shift, self.modes.upside_down);
        }
        if !self.printout.halted {
            let place = Placement { left, top: self.row(), height: line.height };
            self.printout.transcript.record(&mut line.text, place);
            for mut mark in line.marks.iter().cloned() {
                (mark.area.x, mark.area.height) = (left + mark.area.x, line.height);
                self.add_mark(mark, self.modes.upside_down);
            }
            self.count_work(WORK_PER_LINE);
        }
    }

    /// Prints an image or a barcode by itself, and feeds past it.
    pub(super) fn print_block(&mut self, mut dots: Bitmap, left: usize, upside_down: bool) {
        if self.page_mode.is_some() {
            return self.line.add_image(&dots, dots.height(), self.modes.ink, self.source.clone());
        }
        let area = Area::new(left..left + dots.width(), 0..dots.height());
        self.add_mark(Mark::block(area, self.source.clone()), upside_down);
        self.strike(&mut dots, self.modes.ink, left, upside_down);
        let lines = self.printout.mechanism.line_height.div_ceil(self.hardware.line_spacing);
        self.clear_head();
        self.use_paper(lines);
    }

    /// A code that did not print would have ended at the head, so a cut too soon is still a fault.
    pub(super) fn note_missing_block(&mut self) {
        let row = self.row();
        self.printout.mechanism.ink_bottom = self.printout.mechanism.ink_bottom.max(Some(row));
    }

    /// Notes a mark whose rows count from the head.
    pub(super) fn add_mark(&mut self, mut mark: Mark, upside_down: bool) {
        if upside_down {
            mark.area.x = self.hardware.width.saturating_sub(mark.area.columns().end);
            mark.is_even = false;
        }
        if self.modes.is_reduced() {
            let ([across, down], Area { x, y, width, height }) = (self.modes.reduction, mark.area);
            let (width, height) = (across.of_length(width), down.of_length(height));
            mark.area = Area { x: across.of(x), y: down.of(y), width, height };
        }
        mark.area.y += self.row();
        self.printout.journal.trail.marks.push(mark);
    }

    /// Prints one pass at the head's row. Upside down, it is the paper's whole width that turns.
    pub(super) fn strike(
        &mut self,
        dots: &mut Bitmap,
        ink: Ink,
        mut left: usize,
        upside_down: bool,
    ) {
        let (head, top, [across, down]) = (self.hardware.head, self.row(), self.modes.reduction);
        let height = down.of_length(dots.height());
        if !self.has_paper_for(top + height) {
            return;
        }
        head.limit_pass(dots);
        // Printing one way only, the head comes back empty.
        let trips = height.div_ceil(PIN_ROWS) * (1 + usize::from(self.modes.unidirectional));
        self.clock.work(trips * self.hardware.pace.micros_per_pass);
        if upside_down {
            // Each pin's row has a blank one below it, which must not end up on top.
            let mut placed = Bitmap::new(self.hardware.width, dots.height());
            placed.overlay(dots, left, head.dot_size() as isize - 1);
            (*dots, left) = (placed.upside_down(), 0);
        }
        if self.modes.is_reduced() {
            self.count_work(dots.width() * dots.height() / 8);
            (*dots, left) = (dots.shrunk(across, down), across.of(left));
        }
        self.wear.pulses += height as u64;
        self.printout.paper.print(dots, ink, left, top);
        self.printout.mechanism.line_height = self.printout.mechanism.line_height.max(height);
        self.printout.mechanism.ink_bottom =
            self.printout.mechanism.ink_bottom.max(dots.ink_bottom().map(|y| top + y));
        self.count_work(dots.weight());
    }

    /// Feeds after a line, which may itself have moved the paper as it printed.
    pub(super) fn feed(&mut self, steps: usize) {
        if self.page_mode.is_some() {
            return self.feed_on_page(steps);
        }
        let (height, per_row) = (self.printout.mechanism.line_height, self.hardware.steps_per_row);
        self.advance(match self.hardware.head {
            Head::Thermal => self.modes.reduction[1].of_length(steps).max(height * per_row),
            Head::Impact if self.hardware.quirks.tall_line_feeds_double => steps,
            Head::Impact => steps.saturating_add(height.saturating_sub(PIN_ROWS) * per_row),
        });
        self.skip_bottom_margin();
    }

    /// The height of what has printed since the paper last moved, in motor steps.
    pub(super) fn printed_steps(&self) -> usize {
        self.printout.mechanism.line_height * self.hardware.steps_per_row
    }

    pub(super) fn is_line_tall(&self) -> bool {
        self.printout.mechanism.line_height > PIN_ROWS
    }

    /// How far the paper has moved, in motor steps.
    pub(super) fn position(&self) -> usize {
        self.printout.mechanism.position
    }

    /// Moves what was printed last out from under the head.
    pub(super) fn clear_head(&mut self) {
        self.advance(self.printed_steps());
    }

    pub(super) fn advance(&mut self, steps: usize) {
        let position = self.printout.mechanism.position.saturating_add(steps);
        if self.has_paper_for(position / self.hardware.steps_per_row) {
            (self.printout.mechanism.position, self.printout.mechanism.line_height) = (position, 0);
            self.printout.paper.extend_to(self.row());
            self.printout.mechanism.has_reversed &= steps == 0;
            self.wear.steps += steps as u64;
            self.clock.work(steps * self.micros_per_step());
        }
        if let Some((at, kind)) =
            self.printout.mechanism.awaited_cut.take_if(|(at, _)| *at <= position)
        {
            let after = std::mem::replace(&mut self.printout.mechanism.position, at);
            // What was printed since is meant for the next receipt.
            self.printout.mechanism.ink_bottom = None;
            self.drop_blade(kind);
            self.printout.mechanism.position = after;
        }
    }

    pub(super) fn feed_back(&mut self, steps: usize, is_in_range: bool) {
        self.print_line();
        if self.hardware.head == Head::Thermal {
            return self.note(Code::UnsupportedCommand, |_| {
                "The line printed, but a thermal printer does not feed backwards. Use page mode to print higher up.".into()
            });
        }
        if steps > MAX_REVERSE_FEED || !is_in_range {
            return self.warn(Code::OutOfRange, |_| {
                format!("The line printed, but the paper did not move: it can go back one line, of at most {MAX_REVERSE_FEED} units.")
            });
        }
        if steps > 0 && std::mem::replace(&mut self.printout.mechanism.has_reversed, true) {
            self.warn(Code::OutOfRange, |_| {
                "The paper went back twice in a row, which the manual forbids, since it can slip or jam. Feed forwards in between.".into()
            });
        }
        if steps > self.printout.mechanism.position {
            self.note(Code::Limit, |_| {
                "Tearbar's paper starts at row 0, so it went back no further.".into()
            });
        }
        self.printout.mechanism.position = self.printout.mechanism.position.saturating_sub(steps);
        self.printout.mechanism.line_height = 0;
    }

    pub(super) fn count_work(&mut self, work: usize) {
        // A live printer does whatever its host has sent byte by byte.
        if self.is_live() && !self.macros.is_running() {
            return;
        }
        self.printout.mechanism.work = self.printout.mechanism.work.saturating_add(work);
        if self.printout.mechanism.work > MAX_WORK {
            self.halt(format!(
                "The job has done more work than filling {MAX_PAPER_METRES} m of paper takes, as by printing over itself or by millions of commands."
            ));
        }
    }

    pub(super) fn row(&self) -> usize {
        self.printout.mechanism.position / self.hardware.steps_per_row
    }

    fn has_paper_for(&mut self, rows: usize) -> bool {
        if rows > MAX_PAPER_METRES * 10_000 * self.hardware.rows_per_inch / 254 {
            self.halt(format!(
                "The job needs more than the limit of {MAX_PAPER_METRES} m of paper."
            ));
        }
        !self.printout.halted
    }

    fn check_band_gap(&mut self, height: usize) {
        let gap = self
            .printout
            .mechanism
            .band_bottom
            .map_or(0, |bottom| self.row().saturating_sub(bottom));
        if gap > 0 && gap < height {
            let per_inch = self.hardware.rows_per_inch;
            let units = self.modes.vertical_units.unwrap_or(per_inch * self.hardware.steps_per_row);
            let (offset, units) = (self.printout.mechanism.band_end, height * units / per_inch);
            let spacing = self.dialect().write.band_spacing;
            self.warn_with(Code::ImageGaps, Cure::FeedBand { offset, units }, |_| {
                let (feed, stripe, cure) = (height + gap, count(gap, "blank row"), spacing(units));
                format!("A stripe of {stripe} crosses the image, because its bands are {height} rows tall and the feed is {feed}. Send {cure} before the bands, or feed by their height.")
            });
        }
    }
}
