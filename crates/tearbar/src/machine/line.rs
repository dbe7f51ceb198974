//! The line buffer: what has been received for a line and not yet printed.

use std::ops::Range;

use super::typesetter::Glyph;
use crate::{
    base::{Bitmap, Column},
    hardware::{Hardware, Overlap},
    paper::{Area, Ink, Mark, Text},
};

/// More than this is a line that is written over and over.
const MAX_MARKS: usize = 1000;

/// What the head prints in one trip across the paper.
pub(crate) struct Pass {
    pub(crate) ink: Ink,
    /// A second strike lands one half-dot to the right of the first.
    pub(crate) shift: usize,
    /// As wide as the paper, and as tall as the line.
    pub(crate) dots: Bitmap,
}

/// Positions are in dots from the left of the print area, before justification.
#[derive(Default)]
pub(crate) struct LineBuffer {
    pub(crate) passes: Vec<Pass>,
    pub(crate) height: usize,
    pub(crate) text: Text,
    /// Their rows are set as the line prints.
    pub(crate) marks: Vec<Mark>,
    /// Where the next character goes.
    pub(crate) position: usize,
    /// The furthest that the position has been.
    pub(crate) extent: usize,
    /// The job's bytes from the first that added dots to the last.
    pub(crate) source: Option<Range<usize>>,
    pub(crate) has_image: bool,
    /// One of the images is a band, which may be meant to meet the next.
    pub(crate) has_band: bool,
    width: usize,
    overlap: Overlap,
    /// Rows above the baseline.
    pub(crate) ascent: usize,
    /// Memory that is kept from one line to the next.
    spare_dots: Bitmap,
    column: Column,
}

impl LineBuffer {
    pub(crate) fn new(hardware: &Hardware, width: usize) -> Self {
        Self { width, overlap: hardware.quirks.overlap, ..Self::default() }
    }

    /// Takes over the memory of a line that has printed.
    pub(crate) fn recycle(&mut self, mut old: Self) {
        self.spare_dots = old.passes.pop().map_or(old.spare_dots, |pass| pass.dots);
        old.passes.clear();
        old.marks.clear();
        old.text.clear();
        (self.passes, self.marks, self.text) = (old.passes, old.marks, old.text);
        self.column = old.column;
    }

    /// Space that a tab or a move has skipped counts as content.
    pub(crate) fn is_empty(&self) -> bool {
        self.extent == 0
    }

    pub(crate) fn move_to(&mut self, position: usize) {
        self.position = position;
        self.extent = self.extent.max(position);
    }

    pub(crate) fn add_glyph(&mut self, glyph: &Glyph, ink: Ink, source: Range<usize>) {
        let is_contested = self.position < self.extent && self.overlap != Overlap::Both;
        let remainder = is_contested.then(|| self.settle_overlap(&glyph.dots));
        self.text.add(self.position, glyph.dots.width(), glyph.character);
        self.make_room(glyph.ascent, glyph.dots.height());
        for shift in 0..glyph.strikes {
            self.draw(remainder.as_ref().unwrap_or(&glyph.dots), glyph.ascent, ink, shift);
        }
        self.advance(glyph.dots.width(), source, true);
    }

    /// Adds glyphs of one size, a word wide at most, after all that the line has. They must fit.
    pub(crate) fn add_run(&mut self, glyphs: &[&Glyph], ink: Ink, source: Range<usize>) {
        let Some(Glyph { dots, ascent, strikes, .. }) = glyphs.first() else { return };
        self.make_room(*ascent, dots.height());
        let (left, top) = (self.position, self.ascent - ascent);
        for shift in 0..*strikes {
            let stamps = glyphs.iter().map(|glyph| &glyph.stamp);
            let (pass, rows) = (self.pass(ink, shift), top..top + dots.height());
            self.passes[pass].dots.stamp_run(stamps, left, rows, &mut self.column);
        }
        self.text.add_run(left, dots.width(), glyphs.iter().map(|glyph| glyph.character));
        self.advance(dots.width() * glyphs.len(), source, true);
    }

    pub(crate) fn add_image(
        &mut self,
        image: &Bitmap,
        ascent: usize,
        ink: Ink,
        source: Range<usize>,
    ) {
        self.has_image = true;
        self.make_room(ascent, image.height());
        self.draw(image, ascent, ink, 0);
        self.advance(image.width(), source, false);
    }

    /// Drops some rows above the baseline, and says whether they had ink.
    pub(crate) fn cut_off_top(&mut self, rows: usize) -> bool {
        (self.ascent, self.height) = (self.ascent - rows, self.height - rows);
        let mut had_ink = false;
        for Pass { dots, .. } in &mut self.passes {
            had_ink |= !dots.with_size(self.width, rows).is_blank();
            let mut rest = Bitmap::new(self.width, self.height);
            rest.overlay(dots, 0, -(rows as isize));
            *dots = rest;
        }
        had_ink
    }

    /// Keeps the first rows alone, and says whether the others had ink.
    pub(crate) fn cut_off_bottom(&mut self, rows: usize) -> bool {
        let had_ink = self.passes.iter().any(|pass| pass.dots.ink_bottom() > Some(rows));
        self.passes.iter_mut().for_each(|pass| pass.dots = pass.dots.with_size(self.width, rows));
        self.height = rows;
        had_ink
    }

    /// Clears the character that loses, and gives what is left of the new one.
    fn settle_overlap(&mut self, dots: &Bitmap) -> Bitmap {
        let (mut dots, columns) = (dots.clone(), self.position..self.position + dots.width());
        for taken in self.text.taken(&columns) {
            if self.overlap == Overlap::Older {
                dots.clear(taken.start - columns.start..taken.end - columns.start, 0..usize::MAX);
            } else {
                self.passes
                    .iter_mut()
                    .for_each(|pass| pass.dots.clear(taken.clone(), 0..usize::MAX));
                self.text.erase(&taken);
            }
        }
        dots
    }

    fn draw(&mut self, dots: &Bitmap, ascent: usize, ink: Ink, shift: usize) {
        let (left, top) = (self.position, self.ascent - ascent);
        let pass = self.pass(ink, shift);
        self.passes[pass].dots.overlay(dots, left, top as isize);
    }

    /// The index of a pass, which is added if the line lacks it.
    fn pass(&mut self, ink: Ink, shift: usize) -> usize {
        let index = self.passes.iter().position(|pass| (pass.ink, pass.shift) == (ink, shift));
        index.unwrap_or_else(|| {
            let mut dots = std::mem::take(&mut self.spare_dots);
            dots.renew(self.width, self.height);
            self.passes.push(Pass { ink, shift, dots });
            self.passes.len() - 1
        })
    }

    fn advance(&mut self, width: usize, source: Range<usize>, is_even: bool) {
        let area = Area::new(self.position..self.position + width, 0..0);
        let mark = Mark { area, bytes: source.clone(), is_even };
        if !self.marks.last_mut().is_some_and(|last| last.absorb(&mark))
            && self.marks.len() < MAX_MARKS
        {
            self.marks.push(mark);
        }
        self.move_to(self.position + width);
        self.source = Some(self.source.as_ref().unwrap_or(&source).start..source.end);
    }

    fn make_room(&mut self, ascent: usize, height: usize) {
        let baseline = ascent.max(self.ascent);
        let lowering = if self.passes.is_empty() { 0 } else { baseline - self.ascent };
        let height = (self.height + lowering).max(baseline - ascent + height);
        if height > self.height {
            for pass in &mut self.passes {
                let mut taller = Bitmap::new(self.width, height);
                taller.overlay(&pass.dots, 0, lowering as isize);
                pass.dots = taller;
            }
        }
        (self.ascent, self.height) = (baseline, height);
    }
}
