//! The paper as it would lie on a desk: with its margins, parted at each cut, torn at the end.

use std::ops::Range;

use super::{
    View,
    palette::{BLANK, DESK, SHADOW},
};
use crate::{
    hardware::Hardware,
    paper::{Cut, CutKind, Paper},
};

/// Sizes in dots.
const BORDER: usize = 20;
const CUT_GAP: usize = 8;
const UNCUT_WIDTH: usize = 14;
const TOOTH_HEIGHT: usize = 6;
const SHADOW_WIDTH: usize = 2;

/// A run of the picture's rows.
enum Part {
    Desk,
    /// Paper, from this row of the view.
    Paper(isize),
    Cut(CutKind),
    Teeth,
}

pub(super) struct Sheet<'a> {
    view: &'a View<'a>,
    /// The columns of the picture that the roll covers.
    roll: Range<usize>,
    /// Each part with its first row.
    parts: Vec<(usize, Part)>,
    height: usize,
}

impl<'a> Sheet<'a> {
    pub(super) fn new(view: &'a View, paper: &Paper, hardware: &Hardware, cuts: &[Cut]) -> Self {
        let left = view.columns(BORDER);
        let roll = left..left + view.columns(paper.width() + hardware.margins());
        let mut sheet = Self { view, roll, parts: Vec::new(), height: 0 };
        sheet.add(Part::Desk, BORDER);

        let has_ink_from = |top: isize| {
            (top.max(0) as usize..paper.height()).any(|y| paper.dots(y).next().is_some())
        };
        // The paper begins at the blade, where the receipt before this one was cut off.
        let mut top = -(hardware.head_to_cutter as isize);
        let mut last_cut = None;
        for cut in cuts {
            if cut.y > top {
                sheet.add_piece(last_cut, top..cut.y);
                (top, last_cut) = (cut.y, Some(cut.kind));
            }
        }
        // Blank paper after the last cut is still inside the printer.
        if last_cut.is_none() || has_ink_from(top) {
            sheet.add_piece(last_cut, top..(paper.height() + BORDER) as isize);
            sheet.add(Part::Teeth, TOOTH_HEIGHT);
        }
        sheet.add(Part::Desk, BORDER);
        sheet
    }

    pub(super) fn size(&self) -> (usize, usize) {
        (self.roll.end + self.roll.start, self.height)
    }

    /// Fills `pixels` with indices into the palette.
    pub(super) fn draw_row(&self, y: usize, pixels: &mut [u8]) {
        let (first_row, part) = &self.parts[self.parts.partition_point(|(row, _)| *row <= y) - 1];
        let (row, roll, view) = (y - first_row, self.roll.clone(), self.view);
        let middle = |width: usize| roll.start + (roll.len() - width) / 2..;
        pixels.fill(DESK);
        match *part {
            Part::Desk | Part::Cut(CutKind::Full) => {}
            Part::Paper(top) => {
                pixels[roll.clone()].fill(BLANK);
                pixels[roll.end..][..view.columns(SHADOW_WIDTH)].fill(SHADOW);
                if let Some(y) = row.checked_add_signed(top) {
                    view.draw_row(y, &mut pixels[middle(view.width())][..view.width()]);
                }
            }
            Part::Cut(CutKind::Partial) => {
                let width = view.columns(UNCUT_WIDTH);
                pixels[middle(width)][..width].fill(BLANK);
            }
            Part::Teeth => {
                let tooth = 2 * view.columns(TOOTH_HEIGHT);
                for (x, pixel) in pixels[roll].iter_mut().enumerate() {
                    if (row..tooth - row).contains(&(x % tooth)) {
                        *pixel = BLANK;
                    }
                }
            }
        }
    }

    fn add_piece(&mut self, cut_above: Option<CutKind>, rows: Range<isize>) {
        cut_above.into_iter().for_each(|kind| self.add(Part::Cut(kind), CUT_GAP));
        let [top, bottom] = [rows.start, rows.end]
            .map(|y| self.view.pixel_row(y.unsigned_abs()) as isize * y.signum());
        self.parts.push((self.height, Part::Paper(top)));
        self.height += top.abs_diff(bottom);
    }

    fn add(&mut self, part: Part, dots: usize) {
        self.parts.push((self.height, part));
        self.height += self.view.columns(dots);
    }
}
