//! What changes the printing as a whole: its pace, its size, its colours and which way up it is.

use super::Machine;
use crate::{base::Code, command::PrintingCommand, dialect::Action, paper::Ink};

/// The most rows that wait to be turned over. A longer receipt prints upright.
const MAX_TURNED_ROWS: usize = 2400;

/// What the reset command leaves alone.
#[derive(Default)]
pub(super) struct Adjustments {
    /// From 0, the fastest.
    pub(super) speed: u8,
    width: Option<usize>,
    /// In rows.
    pub(super) top_margin: Option<usize>,
    pub(super) has_two_colours: bool,
}

impl Machine {
    pub(super) fn printing_command(&mut self, command: PrintingCommand) {
        use PrintingCommand::*;
        if !matches!(command, SetTopMargin(_)) {
            self.print_rows();
        }
        match command {
            // Paper has one black, however hot the head is.
            SetDensity(_) => {}
            SetSpeed(level) => self.ram.printing.speed = level,
            SetWidth(dots) => {
                self.ram.printing.width = Some(dots);
                (self.modes.left_margin, self.modes.area_width) = (0, self.hardware.width);
                self.raster.iter_mut().for_each(|raster| raster.clear_margins());
            }
            SetTopMargin(Some(_)) if !self.hardware.quirks.shrinks_top_margin => self
                .note(Code::UnsupportedCommand, |_| {
                    "The top margin stays as it is: this printer cannot feed backwards.".into()
                }),
            SetTopMargin(rows) => self.ram.printing.top_margin = rows,
            UseTwoColours(on) if on == self.ram.printing.has_two_colours => {}
            UseTwoColours(on) => {
                self.ram.printing.has_two_colours = on;
                (self.modes.ink, self.modes.raster_ink) = (Ink::Black, Ink::Black);
            }
            Reduce { across, down } => self.modes.reduction = [across, down],
            TurnReceipts(on) => {
                self.modes.turns_receipts = on;
                self.printout.mechanism.receipt_top = self.row();
            }
        }
    }

    pub(super) fn print_width(&self) -> usize {
        self.hardware.width.min(self.ram.printing.width.unwrap_or(usize::MAX))
    }

    /// Each level of speed adds half the time of the fastest.
    pub(super) fn micros_per_step(&self) -> usize {
        self.hardware.pace.micros_per_step * (2 + usize::from(self.ram.printing.speed)) / 2
    }

    pub(super) fn note_one_colour(&mut self) {
        let select = (self.dialect().write.name)(Action::UseTwoColours);
        self.note(Code::UnsupportedCommand, |_| match select {
            Some(select) => {
                format!("Red prints black until {select} says that the paper has two colours.")
            }
            None => "This printer has one colour, so red prints black.".into(),
        });
    }

    /// A real printer holds the receipt back until here. Tearbar has printed it, and turns it now.
    pub(super) fn turn_receipt_over(&mut self) {
        let bottom = self.row();
        let rows = std::mem::replace(&mut self.printout.mechanism.receipt_top, bottom)..bottom;
        if !self.modes.turns_receipts || rows.is_empty() || self.printout.halted {
            return;
        }
        if rows.len() > MAX_TURNED_ROWS {
            return self.warn(Code::Limit, |_| {
                format!("The receipt printed upright: the printer can turn {MAX_TURNED_ROWS} rows over, and no more. Shorten it.")
            });
        }
        let (printout, width) = (&mut self.printout, self.hardware.width);
        printout.paper.turn_over(rows.clone());
        printout.transcript.turn_over(&rows);
        let marks = printout.journal.trail.marks.0.iter_mut().rev();
        for mark in marks.take_while(|mark| mark.area.y >= rows.start) {
            mark.area.x = width.saturating_sub(mark.area.columns().end);
            mark.area.y = (rows.start + rows.end).saturating_sub(mark.area.rows().end);
            mark.is_even = false;
        }
        printout.mechanism.ink_bottom = printout.mechanism.ink_bottom.map(|_| bottom);
    }
}
