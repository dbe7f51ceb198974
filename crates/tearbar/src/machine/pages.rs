//! Forms: the page's length, its bottom margin and its vertical stops.

use super::Machine;
use crate::{
    base::Code,
    command::PageCommand,
    dialect::Action,
    hardware::Hardware,
    paper::{CutKind, Head},
};

/// Lengths are in motor steps, and fixed when they are set.
pub(super) struct Page {
    /// Where some page began.
    top: isize,
    length: usize,
    bottom_margin: usize,
    stops: Vec<usize>,
}

impl Page {
    pub(super) fn new(hardware: &Hardware) -> Self {
        let length = hardware.quirks.page_lines * hardware.line_spacing * hardware.steps_per_row;
        Self { top: 0, length, bottom_margin: 0, stops: Vec::new() }
    }

    pub(super) fn begin_at(&mut self, position: usize) {
        self.top = position as isize;
    }

    /// Goes on with the same page, on paper whose rows count from `position`.
    pub(super) fn start_new_paper(&mut self, position: usize) {
        self.top = -(self.offset(position) as isize);
    }

    pub(super) fn shed(&mut self, steps: usize) {
        self.top -= steps as isize;
        if self.top < 0 {
            self.top %= self.length as isize;
        }
    }

    /// How far down its page a position is.
    fn offset(&self, position: usize) -> usize {
        (position as isize - self.top).max(0) as usize % self.length
    }
}

impl Machine {
    pub(super) fn page_command(&mut self, command: PageCommand) {
        use PageCommand::*;
        let spacing = self.modes.line_spacing;
        match command {
            FormFeed if self.hardware.quirks.form_feed_cuts => {
                self.end_line();
                self.feed_and_cut(CutKind::Partial, 0);
            }
            FormFeed => {
                self.feed_to(self.modes.form.length);
                self.turn_receipt_over();
            }
            SetLengthInLines(lines) => self.set_page_length(usize::from(lines) * spacing),
            SetLength(distance) => self.set_page_length(self.steps(distance)),
            SetBottomMargin(lines) if usize::from(lines) * spacing >= self.modes.form.length => {
                self.warn(Code::OutOfRange, |_| {
                    "The margin was ignored: it is not shorter than the page. Make it smaller, or the page longer.".into()
                });
            }
            SetBottomMargin(lines) => self.modes.form.bottom_margin = usize::from(lines) * spacing,
            SetStops(lines) => {
                self.modes.form.stops = lines.iter().map(|&n| usize::from(n) * spacing).collect()
            }
            VerticalTab if self.modes.form.stops.is_empty() => {
                self.note(Code::OutOfRange, |names| {
                    format!(
                        "{} was ignored: there are no vertical stops. Set them with {}.",
                        names.command,
                        names.of(Action::SetVerticalStops)
                    )
                })
            }
            VerticalTab => {
                let (page, offset) = (&self.modes.form, self.modes.form.offset(self.position()));
                let next = page.stops.iter().find(|&&stop| stop > offset);
                self.feed_to(next.map_or(page.length, |&stop| stop.min(page.length)));
            }
        }
    }

    /// Goes on to the next page if a feed has ended in the bottom margin.
    pub(super) fn skip_bottom_margin(&mut self) {
        let rest = self.modes.form.length - self.modes.form.offset(self.position());
        if rest <= self.modes.form.bottom_margin {
            self.advance(rest);
        }
    }

    fn feed_to(&mut self, offset: usize) {
        self.print_line();
        let steps = offset - self.modes.form.offset(self.position());
        // A thermal head cannot leave a line half printed.
        self.advance(if self.hardware.head == Head::Thermal {
            steps.max(self.printed_steps())
        } else {
            steps
        });
        self.skip_bottom_margin();
    }

    fn set_page_length(&mut self, length: usize) {
        if length == 0 {
            return self.warn(Code::OutOfRange, |_| {
                "The page length was ignored: the line spacing is 0. Set the spacing first.".into()
            });
        }
        self.modes.form.begin_at(self.position());
        self.modes.form.length = length;
        if self.modes.form.bottom_margin >= length {
            self.modes.form.bottom_margin = 0;
        }
    }
}
