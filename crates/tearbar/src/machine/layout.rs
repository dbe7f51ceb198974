//! The print area, positions within it, and feeds.

use std::ops::Range;

use super::{Machine, journal::Cure, modes::LineModes};
use crate::{
    base::Code,
    command::{Distance, LayoutCommand},
    dialect::Action,
    hardware::{Hardware, Savings},
};

impl Machine {
    pub(super) fn layout_command(&mut self, command: LayoutCommand) {
        use LayoutCommand::*;
        match command {
            Tab => self.tab(),
            PrintWithoutFeed => self.print_line(),
            NewLine => self.new_line(),
            DiscardLine => {
                self.take_line();
                self.modes.this_line = LineModes::default();
            }
            FeedLines(lines) => {
                self.print_line();
                self.feed_lines(lines);
            }
            Feed(distance) => {
                self.cut_line_to(self.steps(distance) / self.hardware.steps_per_row);
                self.print_line();
                self.feed_at_most(self.steps(distance));
                self.use_paper(1);
            }
            FeedBackLines(lines) => {
                self.feed_back(self.modes.line_spacing * usize::from(lines), lines <= 1)
            }
            FeedBack(distance) => self.feed_back(self.steps(distance), true),
            SetLineSpacing(distance) => self.modes.line_spacing = self.steps(distance),
            UseDefaultLineSpacing => {
                self.modes.line_spacing = self.hardware.line_spacing * self.hardware.steps_per_row
            }
            EndLine => self.end_line(),
            SetSpareLineSpacing(distance) => self.modes.spare_line_spacing = self.steps(distance),
            UseSpareLineSpacing => self.modes.line_spacing = self.modes.spare_line_spacing,
            SetTabs(columns) => self.set_tabs(&columns),
            MoveTo(units) => self.move_to(self.dots(units) as isize),
            MoveBy(units) => {
                let dots = self.dots(units.unsigned_abs()) as isize * isize::from(units.signum());
                self.move_to(self.line.position as isize + dots);
            }
            Justify(justification) => self.modes.justification = justification,
            SetLeftMargin(units) => self.modes.left_margin = self.dots(units),
            SetAreaWidth(units) => self.modes.area_width = self.dots(units),
            SetMargins { left, right } => self.set_margins(left, right),
            SetMotionUnits { x, y } => {
                self.modes.horizontal_units = (x > 0).then_some(x.into());
                self.modes.vertical_units = (y > 0).then_some(y.into());
            }
            SetUpsideDown(on) => self.modes.upside_down = on,
            ToggleUpsideDown => self.modes.upside_down ^= self.check_line_start(Cure::Unknown),
        }
    }

    pub(super) fn new_line(&mut self) {
        if self.logo_replaces_line() {
            return;
        }
        self.print_line();
        self.feed_lines(
            1 + u8::from(self.hardware.quirks.tall_line_feeds_double && self.is_line_tall()),
        );
    }

    /// Prints and feeds a line that is waiting.
    pub(super) fn end_line(&mut self) {
        if self.has_begun_line() {
            self.new_line();
        }
    }

    pub(super) fn has_begun_line(&self) -> bool {
        match self.hardware.quirks.blocks_follow_moves {
            true => self.line.source.is_some(),
            false => !self.line.is_empty(),
        }
    }

    fn cut_line_to(&mut self, rows: usize) {
        let (is_cut, height) = (self.hardware.quirks.short_feed_cuts_line, self.line.height);
        if is_cut && self.page_mode.is_none() && rows < height && self.line.cut_off_bottom(rows) {
            self.warn(Code::UnprintedText, |names| {
                format!("The line is {height} dots tall and {} fed {rows}, so the rest of it is lost. Feed at least its height, or end it with LF.", names.command)
            });
        }
    }

    fn feed_lines(&mut self, lines: u8) {
        self.feed_at_most(self.saving_paper(lines));
        self.use_paper(if self.page_mode.is_some() { 0 } else { lines.into() });
    }

    /// The steps for some lines. Of a line that has printed, only the gap below it can shrink.
    fn saving_paper(&self, lines: u8) -> usize {
        let (spacing, savings) = (self.modes.line_spacing, self.hardware.quirks.savings);
        if self.page_mode.is_some() || lines == 0 {
            return spacing * usize::from(lines);
        }
        let (blank, printed) =
            (Savings::shrink(spacing, savings.blank_lines), self.printed_steps());
        let first = match printed.min(spacing) {
            0 => blank,
            printed => printed + Savings::shrink(spacing - printed, savings.line_gaps),
        };
        first + blank * usize::from(lines - 1)
    }

    fn feed_at_most(&mut self, steps: usize) {
        let Hardware { capacity, rows_per_inch, steps_per_row, .. } = self.hardware;
        let Some(inches) =
            capacity.feed_inches.filter(|it| it * rows_per_inch * steps_per_row < steps)
        else {
            return self.feed(steps);
        };
        self.note(Code::OutOfRange, |names| {
            format!(
                "{} fed {inches} inches, which is the most that one command can.",
                names.command
            )
        });
        self.feed(inches * rows_per_inch * steps_per_row);
    }

    /// The columns that the margin and the area's width leave for printing.
    pub(super) fn area(&self) -> Range<usize> {
        if self.page_mode.is_some() {
            return 0..self.modes.page.size().0;
        }
        self.margins()
    }

    pub(super) fn room_on_line(&self) -> usize {
        self.area().len().saturating_sub(self.line.position)
    }

    fn margins(&self) -> Range<usize> {
        let left = self.modes.left_margin.min(self.print_width());
        left..(left + self.modes.area_width).min(self.print_width())
    }

    /// Where a picture or a code begins. It uses up any move that came before it.
    pub(super) fn place_block(&mut self, width: usize) -> usize {
        if self.page_mode.is_some() || !self.hardware.quirks.blocks_follow_moves {
            return self.justify(width);
        }
        let indent = self.take_line().position;
        self.justify(indent + width) + indent
    }

    /// Where something `width` dots wide begins. The area gives way to one that is too wide for it.
    pub(super) fn justify(&self, width: usize) -> usize {
        if self.page_mode.is_some() {
            return self.line.position;
        }
        let area = self.area();
        let indent = self.modes.justification.indent(area.len().saturating_sub(width));
        (area.start + indent).min(self.hardware.width.saturating_sub(width))
    }

    /// Converts motion units along the line, dropping a fraction of a dot.
    pub(super) fn dots(&self, units: u16) -> usize {
        if self.is_sideways() {
            self.steps_down(units) / self.hardware.steps_per_row
        } else {
            self.dots_across(units)
        }
    }

    /// Converts a distance between lines to motor steps, dropping a fraction of one.
    pub(super) fn steps(&self, distance: Distance) -> usize {
        let per_row = self.hardware.steps_per_row;
        match distance {
            Distance::MotionUnits(units) if self.is_sideways() => self.dots_across(units) * per_row,
            Distance::MotionUnits(units) => self.steps_down(units),
            Distance::Inches(count, per_inch) => {
                usize::from(count) * self.hardware.rows_per_inch * per_row / usize::from(per_inch)
            }
        }
    }

    pub(super) fn dots_across(&self, units: u16) -> usize {
        let per_inch = self.hardware.dots_per_inch;
        usize::from(units) * per_inch / self.modes.horizontal_units.unwrap_or(per_inch)
    }

    pub(super) fn steps_down(&self, units: u16) -> usize {
        let per_inch = self.hardware.rows_per_inch * self.hardware.steps_per_row;
        usize::from(units) * per_inch / self.modes.vertical_units.unwrap_or(per_inch)
    }

    fn is_sideways(&self) -> bool {
        self.page_mode.is_some() && self.modes.page.is_sideways()
    }

    fn set_margins(&mut self, left: Option<u8>, right: Option<u8>) {
        let area = self.modes.next_area.clone().unwrap_or(self.margins());
        let (width, least) = (self.print_width(), self.hardware.quirks.least_area);
        let dots = |columns: u8| usize::from(columns) * self.column_width();
        let (left, right) = (left.map_or(area.start, dots), right.map_or(area.end, dots));
        if left + least > right || right > width {
            return self.warn(Code::OutOfRange, |_| match right > width {
                true => format!("The margin was ignored: it would be at dot {right}, past the end of a line of {width}."),
                false => format!("The margin was ignored: it would leave dots {left} to {right}, of a line of {width}. At least {least} must remain."),
            });
        }
        self.modes.next_area = Some(left..right);
        if !self.has_begun_line() {
            self.adopt_next_area();
        }
    }

    pub(super) fn adopt_next_area(&mut self) {
        if let Some(area) = self.modes.next_area.take() {
            (self.modes.left_margin, self.modes.area_width) = (area.start, area.len());
        }
    }

    fn set_tabs(&mut self, columns: &[u8]) {
        let pitch = self.column_width();
        let mut stops: Vec<_> = columns.iter().map(|&n| usize::from(n) * pitch).collect();
        if self.hardware.quirks.tabs_stay_on_line {
            let width = if self.page_mode.is_some() { usize::MAX } else { self.print_width() };
            let rising = stops.chunk_by(|a, b| a < b).next().unwrap_or_default();
            let kept = rising.partition_point(|&stop| stop <= width);
            if let Some(column) = columns.get(kept) {
                self.warn(Code::OutOfRange, |_| {
                    format!("The tab stop at column {column} was dropped, with any after it. Each must be to the right of the last, and on the line.")
                });
            }
            stops.truncate(kept);
        }
        self.modes.tab_stops = stops;
    }

    fn tab(&mut self) {
        let width = self.area().len();
        let may_wrap = !self.hardware.quirks.tabs_stay_on_line && !self.modes.tab_stops.is_empty();
        if may_wrap && self.line.position >= width.max(1) {
            self.new_line();
        }
        let margin = if self.hardware.quirks.tabs_from_edge { self.area().start } else { 0 };
        let mut stops = self.modes.tab_stops.iter().map(|stop| stop.saturating_sub(margin));
        match stops.find(|&stop| stop > self.line.position) {
            Some(stop) => self.line.move_to(stop.min(width)),
            None => self.note(Code::OutOfRange, |names| {
                format!(
                    "{} was ignored: there is no tab stop to its right. Set stops with {}.",
                    names.command,
                    names.of(Action::SetTabs)
                )
            }),
        }
    }

    fn move_to(&mut self, position: isize) {
        let width = self.area().len();
        match usize::try_from(position) {
            Ok(position) if position < width => self.line.move_to(position),
            _ => self.warn(Code::OutOfRange, |_| {
                format!("The move was ignored, so what follows prints where the line had reached: dot {position} is outside the print area, which is {width} dots wide. Move to a dot inside it.")
            }),
        }
    }
}
