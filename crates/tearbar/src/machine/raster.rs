//! Star's raster mode. Rows gather in a buffer, and print when it is full or at an end command.

use std::ops::Range;

use super::Machine;
use crate::{
    base::{Bitmap, Code, spelling::count},
    command::{DeviceCommand, Ending, Pulse, RasterCommand, Trigger},
    dialect::Action,
    paper::{Area, Ink, Mark},
};

/// The longest page, which is also where continuous paper prints by itself.
const BUFFER_ROWS: usize = 64_000;

/// Its settings, which entering it resets, and the rows that are waiting.
pub(super) struct Raster {
    /// For each [`Trigger`].
    endings: [Ending; 3],
    page_length: Option<usize>,
    /// In dots, on the left and on the right.
    margins: [usize; 2],
    pub(super) waiting: Rows,
    /// The rows of the page that have printed.
    printed: usize,
    /// Rows have come since the last end command, though some may be on paper already.
    is_open: bool,
}

#[derive(Default)]
pub(super) struct Rows {
    /// For each [`Ink`]. They grow as rows come.
    planes: [Bitmap; 2],
    pub(super) marks: Vec<Mark>,
    /// Where the next row goes.
    position: usize,
    /// The job's bytes from the first that added dots to the last.
    pub(super) source: Option<Range<usize>>,
}

impl Default for Raster {
    fn default() -> Self {
        let (endings, waiting) = ([Ending::USUAL; 3], Rows::default());
        Self { endings, page_length: None, margins: [0; 2], waiting, printed: 0, is_open: false }
    }
}

impl Raster {
    pub(super) fn clear_margins(&mut self) {
        self.margins = [0; 2];
    }

    pub(super) fn describe(&self) -> String {
        let ending = self.endings[Trigger::Document as usize].describe();
        format!("{} waiting; at the end, {ending}", count(self.waiting.position, "row"))
    }

    fn room_on_page(&self) -> usize {
        self.page_length.unwrap_or(BUFFER_ROWS).saturating_sub(self.printed + self.waiting.position)
    }
}

impl Machine {
    pub(super) fn raster_command(&mut self, command: RasterCommand) {
        use RasterCommand::*;
        let is_graphic = self.hardware.quirks.has_graphic_mode;
        let Some(raster) = &mut self.raster else {
            return match command {
                Enter | BeginBlock => {
                    self.end_line();
                    self.raster = Some(Raster::default());
                }
                Reset => self.modes.raster_ink = Ink::Black,
                _ => {}
            };
        };
        match command {
            SetEnding(trigger @ Trigger::Block, ending) => raster.endings[trigger as usize] = ending,
            Kick { .. } | SetEnding(..) | SetPageLength(_) | SetQuality(_) | SetMargin { .. }
                if is_graphic && raster.is_open =>
            {
                self.warn(Code::OutOfRange, |names| {
                    format!("{} was ignored, because rows were waiting to print. Send it before the rows, or after {}.", names.command, names.of(Action::PrintRows))
                })
            }
            Enter => {}
            Reset => {
                self.discard_rows(self.command);
                (self.raster, self.modes.raster_ink) = (Some(Raster::default()), Ink::Black);
            }
            BeginBlock => {
                self.print_rows();
                self.raster = Some(Raster::default());
            }
            Leave(trigger) => {
                if raster.is_open {
                    self.end_rows(trigger);
                } else {
                    self.note_lost_cut(trigger);
                }
                self.raster = None;
                self.modes.form.begin_at(self.position());
            }
            Clear => self.discard_rows(self.command),
            Kick { first, second } => {
                let second = second.then_some(DeviceCommand::Kick(Pulse::SECOND_DRAWER));
                let kicks = first.then_some(DeviceCommand::KickDrawer(2)).into_iter().chain(second);
                self.release_rows(|machine| kicks.for_each(|kick| machine.device_command(kick)));
            }
            SetEnding(trigger, ending) => raster.endings[trigger as usize] = ending,
            SetPageLength(rows) => raster.page_length = (rows > 0).then_some(rows.min(BUFFER_ROWS)),
            SetQuality(level) => self.ram.printing.speed = level,
            SetMargin { is_left, dots } => self.set_raster_margin(usize::from(!is_left), dots),
            SelectInk(ink) if ink == Ink::Black || self.ram.printing.has_two_colours => {
                self.modes.raster_ink = ink
            }
            SelectInk(_) => self.note_one_colour(),
            MoveDown(rows) => self.move_down(rows),
            AddRow { dots, moves_down } => self.add_row(dots, moves_down),
            End(trigger @ (Trigger::Page | Trigger::Document)) if is_graphic && !raster.is_open => self.note_lost_cut(trigger),
            End(trigger) => self.end_rows(trigger),
            // Tearbar cannot tell when the data will stop, so the rows print now and stay open.
            Release => self.release_rows(Self::print_rows),
        }
    }

    /// Does something that prints the waiting rows, and leaves their ending to come.
    fn release_rows(&mut self, action: impl FnOnce(&mut Self)) {
        let was_open = self.raster.as_ref().is_some_and(|raster| raster.is_open);
        action(self);
        self.raster.iter_mut().for_each(|raster| raster.is_open = was_open);
    }

    fn note_lost_cut(&mut self, trigger: Trigger) {
        let is_lost = |it: &Raster| it.printed > 0 && it.endings[trigger as usize].cut.is_some();
        if self.hardware.has_cutter && self.raster.as_ref().is_some_and(is_lost) {
            self.note(Code::OutOfRange, |names| {
                format!("{} did not cut, because no rows were waiting: a drawer, status or setting command had printed them. For a cut, send that command after this one.", names.command)
            });
        }
    }

    /// The bytes of the rows that are waiting.
    pub(crate) fn unprinted_rows(&self) -> Option<Range<usize>> {
        self.raster.as_ref()?.waiting.source.clone()
    }

    pub(super) fn discard_rows(&mut self, cause: &str) {
        if self.unprinted_rows().is_some() {
            self.warn(Code::UnprintedText, |names| {
                format!("The rows never printed, because {cause} emptied the raster buffer. Print them with {} first.", names.of(Action::PrintRows))
            });
        }
        if let Some(raster) = &mut self.raster {
            (raster.waiting, raster.is_open) = (Rows::default(), false);
        }
    }

    /// Prints what is waiting, and neither feeds further nor cuts.
    pub(super) fn print_rows(&mut self) {
        let Some(raster) = &mut self.raster else { return };
        let Rows { planes, marks, position, .. } = std::mem::take(&mut raster.waiting);
        let height = position.max(marks.last().map_or(0, |mark| mark.area.rows().end));
        (raster.printed, raster.is_open) = (raster.printed + height, false);
        marks.into_iter().for_each(|mark| self.add_mark(mark, false));
        for (dots, ink) in planes.iter().zip([Ink::Black, Ink::Red]) {
            if !dots.is_blank() {
                self.strike(&mut dots.with_size(dots.width(), height), ink, 0, false);
            }
        }
        self.feed(height * self.hardware.steps_per_row);
        self.use_paper(height.div_ceil(self.hardware.line_spacing));
    }

    fn end_rows(&mut self, trigger: Trigger) {
        self.print_rows();
        let Some(raster) = &mut self.raster else { return };
        let printed = std::mem::take(&mut raster.printed);
        let Ending { feeds_to_blade, cut } = raster.endings[trigger as usize];
        let page = raster.page_length.filter(|_| trigger != Trigger::Block);
        self.feed(
            page.map_or(0, |rows| rows.saturating_sub(printed)) * self.hardware.steps_per_row,
        );
        self.turn_receipt_over();
        match cut.filter(|_| self.hardware.has_cutter) {
            Some(kind) if feeds_to_blade => self.feed_and_cut(kind, 0),
            Some(kind) => self.cut(kind),
            None if feeds_to_blade => self.feed_to_blade(0),
            None => {}
        }
    }

    fn set_raster_margin(&mut self, side: usize, dots: usize) {
        let (width, Some(raster)) = (self.print_width(), &mut self.raster) else { return };
        if dots.saturating_add(raster.margins[1 - side]) < width {
            raster.margins[side] = dots;
        } else {
            self.warn(Code::OutOfRange, |_| {
                format!("The margin was ignored: {dots} dots would leave no room on a line of {width}. It counts in units of 8 dots.")
            });
        }
    }

    /// Prints a page that is full, and gives the room on the one in hand.
    fn make_room_for_rows(&mut self) -> usize {
        if self.raster.as_ref().is_some_and(|raster| raster.room_on_page() == 0) {
            self.print_rows();
            self.raster.iter_mut().for_each(|raster| raster.printed = 0);
        }
        self.raster.as_ref().map_or(0, Raster::room_on_page)
    }

    fn move_down(&mut self, mut rows: usize) {
        while rows > 0 && !self.printout.halted {
            let (step, Some(raster)) = (rows.min(self.make_room_for_rows()), &mut self.raster)
            else {
                return;
            };
            (raster.waiting.position, raster.is_open) = (raster.waiting.position + step, true);
            rows = if self.hardware.quirks.has_graphic_mode { rows - step } else { 0 };
        }
    }

    fn add_row(&mut self, bytes: &[u8], moves_down: bool) {
        self.make_room_for_rows();
        let (width, source) = (self.print_width(), self.source.clone());
        let Some(Raster { margins: [left, right], waiting, is_open, .. }) = &mut self.raster else {
            return;
        };
        let (sent, room) = (8 * bytes.len(), width.saturating_sub(*left + *right));
        let (row, y) = (Bitmap::from_rows(bytes, bytes.len(), sent.min(room)), waiting.position);
        let plane = &mut waiting.planes[self.modes.raster_ink as usize];
        let mut work = row.weight();
        if y >= plane.height() {
            *plane = plane.with_size(width, 2 * y + 1);
            work += plane.weight();
        }
        plane.overlay(&row, *left, y as isize);
        if waiting.marks.last().is_none_or(|last| last.area.y < y) {
            let area = Area::new(*left..*left + row.width(), y..y + 1);
            waiting.marks.push(Mark::block(area, source.clone()));
        }
        waiting.source = Some(waiting.source.as_ref().unwrap_or(&source).start..source.end);
        (waiting.position, *is_open) = (y + usize::from(moves_down), true);
        self.count_work(work);
        // Drivers pad every row to the widest paper, so only lost ink is a fault.
        if bytes.iter().skip(room.div_ceil(8)).any(|&byte| byte != 0) {
            self.warn_of_clipping(sent, room);
        }
    }
}
