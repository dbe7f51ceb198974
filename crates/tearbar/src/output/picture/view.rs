//! The printable width of the paper, as pixels.

use std::ops::Range;

use super::{Look, palette, strikes::Strikes};
use crate::{
    hardware::Hardware,
    paper::{Head, Paper},
};

/// The fewest and the most pixels for a half-dot.
const SCALES: (f32, f32) = (0.25, 32.0);

/// The printable width of the paper as pixels, for a host that paints it.
pub struct View<'a> {
    paper: &'a Paper,
    /// Without them, a dot is a pixel.
    strikes: Option<Strikes>,
    /// The index into the palette for a whole dot of each ink.
    solids: [u8; 2],
}

impl<'a> View<'a> {
    pub(crate) fn new(paper: &'a Paper, hardware: &Hardware, look: Look, scale: f32) -> Self {
        let across = if scale.is_nan() { 1.0 } else { scale.clamp(SCALES.0, SCALES.1) };
        let down = across * hardware.dots_per_inch as f32 / hardware.rows_per_inch as f32;
        let is_round = (look, hardware.head) == (Look::Paper, Head::Impact);
        Self {
            paper,
            strikes: is_round.then_some(Strikes { across, down }),
            solids: palette::solids(look),
        }
    }

    /// The pixels in a row.
    pub fn width(&self) -> usize {
        // The last strike overhangs the grid.
        self.columns(self.paper.width() + usize::from(self.strikes.is_some()))
    }

    /// The row of pixels where row `y` of the paper begins.
    pub fn pixel_row(&self, y: usize) -> usize {
        self.strikes.map_or(y, |strikes| (y as f64 * f64::from(strikes.down)) as usize)
    }

    /// Some rows of pixels, four bytes each as a canvas takes them.
    pub fn rgba(&self, pixel_rows: Range<usize>) -> Vec<u8> {
        let width = self.width();
        let mut bytes = vec![u8::MAX; 4 * width * pixel_rows.len()];
        let mut shades = vec![0; width];
        for (y, pixels) in pixel_rows.zip(bytes.as_chunks_mut::<4>().0.chunks_exact_mut(width)) {
            let mut paint =
                |x: usize, [red, green, blue]: [u8; 3]| pixels[x] = [red, green, blue, u8::MAX];
            // Most of the paper is white, and stays as it is.
            if self.strikes.is_some() {
                self.draw_row(y, &mut shades);
                let inked =
                    shades.iter().enumerate().filter(|&(_, &shade)| shade != palette::BLANK);
                inked.for_each(|(x, &shade)| paint(x, palette::SHADES[usize::from(shade)]));
            } else {
                self.paper.dots(y).for_each(|(x, ink)| {
                    paint(x, palette::GRID[usize::from(palette::SOLIDS[ink as usize])])
                });
            }
        }
        bytes
    }

    /// The pixels that some dots take across.
    pub(super) fn columns(&self, dots: usize) -> usize {
        self.strikes.map_or(dots, |strikes| (dots as f32 * strikes.across).ceil() as usize)
    }

    /// Fills `pixels` with indices into the palette.
    pub(super) fn draw_row(&self, y: usize, pixels: &mut [u8]) {
        pixels.fill(palette::BLANK);
        match self.strikes {
            Some(strikes) => strikes.draw_row(self.paper, y, pixels),
            None => self.paper.dots(y).for_each(|(x, ink)| pixels[x] = self.solids[ink as usize]),
        }
    }
}

impl std::fmt::Debug for View<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("View").field("width", &self.width()).finish_non_exhaustive()
    }
}
