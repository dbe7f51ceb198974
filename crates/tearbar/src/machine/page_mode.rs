//! Page mode. Lines are set as in standard mode, then turned and put in an area of the page.

use std::ops::Range;

use super::{Machine, line::LineBuffer};
use crate::{
    base::{Bitmap, Code, spelling::count},
    command::{Distance, PageModeCommand, words},
    dialect::Action,
    hardware::Hardware,
    paper::{Area, Mark, Placement, Text},
};

/// The tallest page, in rows.
const MAX_HEIGHT: usize = 2400;

/// The most lines whose words a page keeps.
const MAX_LINES: usize = 2000;

/// What can be set in either mode.
pub(super) struct PageModes {
    columns: Range<usize>,
    rows: Range<usize>,
    /// Quarter turns anticlockwise.
    direction: u8,
    /// The line and character spacing of the mode that the printer is not in.
    other_spacing: (usize, usize),
    /// Its tab stops too, where they count from the edge.
    other_tab_stops: Vec<usize>,
}

impl PageModes {
    pub(super) fn new(hardware: &Hardware) -> Self {
        let other_spacing = (hardware.line_spacing * hardware.steps_per_row, 0);
        Self {
            columns: 0..hardware.width,
            rows: 0..hardware.quirks.page_rows,
            direction: 0,
            other_spacing,
            other_tab_stops: Vec::new(),
        }
    }

    /// The area's size along the lines, and across them.
    pub(super) fn size(&self) -> (usize, usize) {
        let (width, height) = (self.columns.len(), self.rows.len());
        if self.is_sideways() { (height, width) } else { (width, height) }
    }

    pub(super) fn describe(&self) -> String {
        let (width, height) = (self.columns.len(), self.rows.len());
        let direction = words::PAGE_DIRECTIONS[usize::from(self.direction)];
        format!("{width} by {height} dots, {direction}")
    }

    pub(super) fn is_sideways(&self) -> bool {
        self.direction % 2 == 1
    }

    /// Where a box of the area, in the direction of printing, is on the page.
    fn area(&self, along: &Range<usize>, across: &Range<usize>) -> Area {
        let (columns, rows) = (&self.columns, &self.rows);
        let (x, y) = match self.direction {
            0 => (columns.start + along.start, rows.start + across.start),
            1 => (columns.start + across.start, rows.end - along.end),
            2 => (columns.end - along.end, rows.end - across.end),
            _ => (columns.end - across.end, rows.start + along.start),
        };
        let (width, height) = if self.is_sideways() { (across, along) } else { (along, across) };
        Area { x, y, width: width.len(), height: height.len() }
    }
}

pub(super) struct PageMode {
    dots: Bitmap,
    /// The words from the top, and whether each line is upright.
    lines: Vec<(Placement, Text, bool)>,
    pub(super) marks: Vec<Mark>,
    /// The baseline, from the edge where the area starts, in motor steps.
    baseline: usize,
    /// Whether the job has said where the baseline is, since the area began.
    is_placed: bool,
    /// The end of the lowest area that has been used.
    bottom: usize,
    /// Where it began in the job, while it holds something that has not been printed.
    pub(super) unprinted: Option<Range<usize>>,
}

impl Machine {
    pub(super) fn page_mode_command(&mut self, command: PageModeCommand) {
        use PageModeCommand::*;
        match command {
            SetDirection(direction) => self.change_area(|page| page.direction = direction),
            SetArea { x, y, width, height } => self.set_area([x, width], [y, height]),
            Enter if self.page_mode.is_none() => {
                let dots = Bitmap::new(self.hardware.width, MAX_HEIGHT);
                self.count_work(dots.weight());
                self.printout.has_pages = true;
                self.switch_mode(Some(PageMode {
                    dots,
                    lines: Vec::new(),
                    marks: Vec::new(),
                    baseline: 0,
                    is_placed: false,
                    bottom: 0,
                    unprinted: None,
                }));
            }
            Enter => {}
            Leave if self.page_mode.is_none() => {}
            _ if self.page_mode.is_none() => self.note(Code::OutOfRange, |names| {
                format!(
                    "This command does nothing outside page mode, which {} enters.",
                    names.of(Action::EnterPageMode)
                )
            }),
            Leave => self.discard_page(self.command),
            Print => self.print_page(),
            PrintAndLeave => {
                self.print_page();
                self.discard_page(self.command);
            }
            ClearArea => self.clear_area(),
            MoveTo(units) => self.move_across(false, units.into()),
            MoveBy(units) => self.move_across(true, units.into()),
        }
    }

    /// The bytes from which a page holds something that has not been printed.
    pub(crate) fn unprinted_page(&self) -> Option<Range<usize>> {
        self.page_mode.as_ref()?.unprinted.clone().or(self.line.source.clone())
    }

    pub(super) fn discard_page(&mut self, cause: &str) {
        if self.unprinted_page().is_some() {
            self.warn(Code::UnprintedText, |names| {
                format!(
                    "The page never printed, because {cause} cleared it. Print it with {} first.",
                    names.of(Action::PrintPage)
                )
            });
        }
        if self.page_mode.is_some() {
            self.switch_mode(None);
            let fresh = PageModes::new(&self.hardware);
            (self.modes.page.columns, self.modes.page.rows) = (fresh.columns, fresh.rows);
        }
    }

    pub(super) fn feed_on_page(&mut self, steps: usize) {
        self.page_mode
            .iter_mut()
            .for_each(|page| page.baseline = page.baseline.saturating_add(steps));
    }

    /// Moves the baseline on if something this tall would stand out of the start of the area, and
    /// gives its row.
    pub(super) fn make_room_on_page(&mut self, ascent: usize) -> usize {
        let per_row = self.hardware.steps_per_row;
        self.page_mode.as_mut().map_or(ascent, |page| {
            page.baseline = page.baseline.max(ascent * per_row);
            page.baseline / per_row
        })
    }

    pub(super) fn put_on_page(&mut self, mut line: LineBuffer) {
        let Some(page) = self.page_mode.as_ref().filter(|_| line.source.is_some()) else { return };
        let lost = line.ascent.saturating_sub(page.baseline / self.hardware.steps_per_row);
        if page.is_placed && !line.has_image && lost > 0 && line.cut_off_top(lost) {
            self.warn(Code::UnprintedText, |names| {
                let (lost, place) = (count(lost, "row"), names.of(Action::MoveOnPage));
                format!("The tops of the characters stand {lost} out of the page's area, and are cut off. {place} sets their baseline and not their top, so give it more.")
            });
        }
        let top = self.make_room_on_page(line.ascent) - line.ascent;
        self.put_on_page_at(line, top);
    }

    /// Starts the next line for a band of picture, which lands clear of the last.
    pub(super) fn wrap_band(&mut self, height: usize) {
        self.print_line();
        self.feed_on_page(self.modes.line_spacing.max(height * self.hardware.steps_per_row));
    }

    pub(super) fn put_on_page_at(&mut self, line: LineBuffer, top: usize) {
        let (modes, Some(page)) = (&self.modes.page, &mut self.page_mode) else { return };
        let (length, depth) = modes.size();
        let across = top.min(depth)..(top + line.height).min(depth);
        let along = 0..line.extent.min(length);
        let Area { x, y, .. } = modes.area(&along, &across);

        for pass in &line.passes {
            let dots = pass.dots.with_size(along.len(), across.len());
            page.dots.overlay(&dots.turned((4 - modes.direction) % 4), x, y as isize);
        }
        if !across.is_empty() && page.lines.len() < MAX_LINES {
            page.marks.extend(line.marks.into_iter().map(|mark| {
                let along = mark.area.x.min(length)..mark.area.columns().end.min(length);
                let is_even = mark.is_even && modes.direction == 0;
                Mark { area: modes.area(&along, &across), is_even, ..mark }
            }));
            let index = page.lines.partition_point(|(place, ..)| place.top <= y);
            page.lines.insert(
                index,
                (
                    Placement { left: x, top: y, height: line.height },
                    line.text,
                    modes.direction == 0,
                ),
            );
        }
        page.bottom = page.bottom.max(modes.rows.end);
        page.unprinted = page.unprinted.take().or(line.source);

        self.count_work(along.len() * across.len() / 8);
        if top + line.ascent > depth {
            self.warn(Code::UnprintedText, |names| format!("A line was past the end of the page's area, and is cut off. Enlarge the area with {}.", names.of(Action::SetPageArea)));
        }
    }

    /// Puts the line on the page, and goes on from the same place in it.
    fn flush_line(&mut self) {
        let (position, line) = (self.line.position, self.take_line());
        self.put_on_page(line);
        self.line.move_to(position);
    }

    fn switch_mode(&mut self, page_mode: Option<PageMode>) {
        let modes = &mut self.modes;
        let spacing = (modes.line_spacing, modes.style.spacing);
        (modes.line_spacing, modes.style.spacing) =
            std::mem::replace(&mut modes.page.other_spacing, spacing);
        if self.hardware.quirks.tabs_from_edge {
            std::mem::swap(&mut modes.tab_stops, &mut modes.page.other_tab_stops);
        }
        self.page_mode = page_mode;
        self.take_line();
    }

    fn change_area(&mut self, change: impl FnOnce(&mut PageModes)) {
        if self.page_mode.is_some() {
            self.flush_line();
        }
        change(&mut self.modes.page);
        if let Some(page) = &mut self.page_mode {
            (page.baseline, page.is_placed) = (0, false);
            self.take_line();
        }
    }

    fn set_area(&mut self, horizontal: [u16; 2], vertical: [u16; 2]) {
        let [x, width] = horizontal.map(|units| self.dots_across(units));
        let [y, height] =
            vertical.map(|units| self.steps_down(units) / self.hardware.steps_per_row);
        let (columns, rows) =
            (x..(x + width).min(self.hardware.width), y..(y + height).min(MAX_HEIGHT));
        if columns.is_empty() || rows.is_empty() {
            return self.warn(Code::OutOfRange, |names| {
                format!("{} was ignored: its area is empty, or starts outside the page. Give it a width and a height, and a corner on the page.", names.command)
            });
        }
        self.change_area(|page| (page.columns, page.rows) = (columns, rows));
    }

    fn move_across(&mut self, is_relative: bool, units: i32) {
        self.flush_line();
        let from = self.page_mode.as_ref().filter(|_| is_relative).map_or(0, |page| page.baseline);
        let steps = self.steps(Distance::MotionUnits(units.unsigned_abs() as u16)) as isize
            * units.signum() as isize;
        let limit = self.modes.page.size().1 * self.hardware.steps_per_row;
        match (from.checked_add_signed(steps).filter(|&to| to <= limit), &mut self.page_mode) {
            (Some(to), Some(page)) => (page.baseline, page.is_placed) = (to, page.is_placed || !is_relative),
            _ => self.warn(Code::OutOfRange, |names| {
                format!("The move was ignored: it ends outside the page's area. Move less far, or enlarge the area with {}.", names.of(Action::SetPageArea))
            }),
        }
    }

    fn clear_area(&mut self) {
        self.flush_line();
        let PageModes { columns, rows, .. } = &self.modes.page;
        let Some(page) = &mut self.page_mode else { return };
        page.dots.clear(columns.clone(), rows.clone());
        page.lines
            .retain(|(place, ..)| !(columns.contains(&place.left) && rows.contains(&place.top)));
        page.marks
            .retain(|Mark { area, .. }| !(columns.contains(&area.x) && rows.contains(&area.y)));
        page.unprinted.take_if(|_| page.dots.is_blank());
        self.count_work(columns.len() * rows.len());
        self.change_area(|_| {});
    }

    fn print_page(&mut self) {
        self.flush_line();
        let Some(mut page) = self.page_mode.take() else { return };
        let (top, height) = (self.row(), page.bottom.max(self.modes.page.rows.end));
        self.print_block(page.dots.with_size(self.hardware.width, height), 0, false);
        for mark in &page.marks {
            let area = Area { y: top + mark.area.y, ..mark.area };
            self.printout.journal.trail.marks.push(Mark { area, ..mark.clone() });
        }
        for (place, text, is_upright) in page.lines.iter().filter(|_| !self.printout.halted) {
            let place = Placement { top: top + place.top, ..*place };
            if *is_upright {
                self.printout.transcript.record(&mut text.clone(), place)
            } else {
                self.printout.transcript.record_apart(text, place)
            }
        }
        self.count_work(page.lines.len() * 1000 + page.marks.len());
        page.unprinted = None;
        self.page_mode = Some(page);
    }
}
