//! What a pin leaves when it strikes through a ribbon: a round spot, never quite like the last.

use super::palette;
use crate::paper::Paper;

/// In half-dots. The wire is 0.3 mm across, and the ink spreads a little.
const RADIUS: f32 = 1.06;
/// The width of a spot's soft edge, and how far its middle may stray, in half-dots.
const FEATHER: f32 = 0.3;
const STRAY: f32 = 0.07;
/// The ink that the faintest strike leaves.
const MIN_DENSITY: f32 = 0.78;

/// The pixels for a half-dot across, and for a row down.
#[derive(Clone, Copy)]
pub(super) struct Strikes {
    pub(super) across: f32,
    pub(super) down: f32,
}

impl Strikes {
    /// Draws pixel row `y` in [`palette::SHADES`], on a row that is blank. A strike covers its own
    /// place in the grid, and the next to the right and below.
    pub(super) fn draw_row(self, paper: &Paper, y: usize, pixels: &mut [u8]) {
        // Long paper has more rows than an `f32` can count.
        let middle = (y as f64 + 0.5) / f64::from(self.down);
        let (radius, feather) = (RADIUS * self.across, (FEATHER * self.across).max(1.0));
        let reach = radius + feather / 2.0;
        let mut densities = Vec::new();

        for row in (middle as usize).saturating_sub(2)..=middle as usize {
            for (column, ink) in paper.dots(row) {
                let [pressure, right, down] = noise(column, row);
                let centre = (column as f32 + 1.0 + STRAY * (2.0 * right - 1.0)) * self.across;
                let dy =
                    ((middle - row as f64) as f32 - 1.0 + STRAY * (2.0 * down - 1.0)) * self.down;
                let density = MIN_DENSITY + (1.0 - MIN_DENSITY) * pressure;
                densities.resize(pixels.len(), [0.0; 2]);

                let span = densities.iter_mut().enumerate().take((centre + reach) as usize + 1);
                for (x, inks) in span.skip((centre - reach) as usize) {
                    let dx = x as f32 + 0.5 - centre;
                    let cover = ((reach - (dx * dx + dy * dy).sqrt()) / feather).clamp(0.0, 1.0);
                    inks[ink as usize] += (1.0 - inks[ink as usize]) * cover * density;
                }
            }
        }
        pixels.iter_mut().zip(densities).for_each(|(pixel, inks)| *pixel = palette::shade(inks));
    }
}

/// Three numbers from 0 to 1 that depend only on the place, so that a picture is repeatable.
fn noise(column: usize, row: usize) -> [f32; 3] {
    let seed = (column as u32).wrapping_mul(0x9E37_79B1) ^ (row as u32).wrapping_mul(0x85EB_CA6B);
    let [a, b, c, _] = (seed ^ seed >> 15).wrapping_mul(0x2C1B_3C6D).to_be_bytes();
    [a, b, c].map(|byte| f32::from(byte) / 255.0)
}
