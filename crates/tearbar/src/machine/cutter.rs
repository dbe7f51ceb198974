//! The cutter, whose blade falls some way behind the head.

use super::{Machine, journal::Cure};
use crate::{
    base::{Code, Scale, spelling::count},
    dialect::Action,
    hardware::Shelf,
    paper::{Cut, CutKind},
};

/// The rows that stay blank between a cut and what is printed closest to it.
const MARGIN: usize = 16;

impl Machine {
    /// Cuts where the paper is, unless a logo has to come first.
    pub(super) fn cut(&mut self, kind: CutKind) {
        self.turn_receipt_over();
        let has_logo = self.hardware.has_cutter && self.print_bottom_logo();
        if has_logo {
            self.feed_to_blade(0);
        }
        self.drop_blade(kind);
        self.print_top_logo_after_cut(has_logo);
    }

    /// Feeds until the last line is `steps` past the blade, and cuts.
    pub(super) fn feed_and_cut(&mut self, kind: CutKind, steps: usize) {
        self.end_receipt(kind, steps);
        self.print_top_logo_after_cut(true);
    }

    pub(super) fn cut_later(&mut self, kind: CutKind, steps: usize) {
        self.print_bottom_logo();
        let to_blade = self.printed_steps() + self.steps_to_blade();
        self.printout.mechanism.awaited_cut = Some((self.position() + to_blade + steps, kind));
        self.print_top_logo_after_cut(false);
    }

    pub(super) fn cut_and_retract(&mut self, kind: CutKind, steps: usize) {
        self.end_receipt(kind, steps);
        self.retract(MARGIN);
        self.print_top_logo_after_cut(false);
    }

    /// Prints on the paper that has just gone by on the way to a cut, as if it had been in time.
    pub(super) fn print_behind_cut(&mut self, print: fn(&mut Self)) {
        let position = self.position();
        self.retract(MARGIN);
        print(self);
        self.printout.mechanism.position = self.position().max(position);
    }

    fn end_receipt(&mut self, kind: CutKind, steps: usize) {
        self.clear_head();
        self.turn_receipt_over();
        self.print_bottom_logo();
        self.feed_to_blade(steps);
        self.drop_blade(kind);
    }

    pub(super) fn feed_to_blade(&mut self, steps: usize) {
        self.advance(self.steps_to_blade() + steps);
    }

    /// Draws the paper back until the head is `margin` rows below the cut.
    fn retract(&mut self, margin: usize) {
        let blank = self.steps_to_blade().saturating_sub(margin * self.hardware.steps_per_row);
        self.printout.mechanism.position = self.position().saturating_sub(blank);
    }

    fn steps_to_blade(&self) -> usize {
        self.hardware.head_to_cutter * self.hardware.steps_per_row
    }

    pub(super) fn drop_blade(&mut self, kind: CutKind) {
        if !self.hardware.has_cutter {
            return self.note(Code::UnsupportedCommand, |_| {
                "Nothing was cut: this printer has no cutter.".into()
            });
        }
        if self.printout.halted {
            return;
        }
        let y = self.row() as isize - self.hardware.head_to_cutter as isize;
        self.printout.journal.cuts.push(Cut { kind, y });
        self.wear.cuts += 1;
        self.modes.form.begin_at(self.position());

        let overshoot =
            self.printout.mechanism.ink_bottom.take().map_or(0, |bottom| bottom as isize - y);
        if overshoot > 0 && self.raster.is_some() {
            self.warn(Code::CutBeforeFeed, |names| {
                format!("The blade is behind the head, so it fell above the last rows, which will top the next receipt. Choose an ending that feeds first, such as {}.", names.of(Action::EndRowsWithFeed))
            });
        } else if overshoot > 0 {
            let (steps, spacing) =
                (overshoot as usize * self.hardware.steps_per_row, self.modes.line_spacing);
            let lines = (spacing > 0).then(|| steps.div_ceil(spacing));
            let usual = (overshoot as usize).div_ceil(self.hardware.line_spacing);
            let cut = (self.dialect().write.name)(Action::FeedAndCut);
            self.warn_with(Code::CutBeforeFeed, Cure::FeedToBlade { kind, lines }, |_| {
                let lines = count(lines.unwrap_or(usual), "more line");
                let otherwise = cut.map_or(String::new(), |cut| format!(", or cut with {cut}"));
                format!("The blade is behind the head, so it fell above the end of the printing, which will top the next receipt. Feed {lines} first{otherwise}.")
            });
        } else if let Some(margin) = self.ram.printing.top_margin {
            self.retract(margin);
        }
        self.printout.mechanism.receipt_top = self.row();
        if self.hardware.quirks.prints_logo_after_cut {
            self.print_stored_image(Shelf::Image, 1, Scale::NORMAL);
        }
    }
}
