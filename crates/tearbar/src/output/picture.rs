//! Pictures of the paper: PNG files, and pixels for a canvas.

mod deflate;
mod palette;
mod png;
mod sheet;
mod strikes;
mod view;

use std::io::{self, Write};

pub use view::View;

use self::{png::encode, sheet::Sheet};
use crate::{
    hardware::Hardware,
    paper::{Cut, Head, Paper},
};

/// Pixels for a half-dot in the PNG of an impact printer, which makes it 480 dpi.
const STRIKE_SCALE: f32 = 3.0;

/// How a picture shows the paper.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Look {
    /// As it comes out of the printer. An impact head's dots are round, at true proportions.
    Paper,
    /// The exact grid of [`Paper`], a pixel for each dot, and nothing else.
    Dots,
}

pub(crate) fn write_png(
    paper: &Paper,
    hardware: &Hardware,
    cuts: &[Cut],
    look: Look,
    out: &mut dyn Write,
) -> io::Result<()> {
    let view = View::new(paper, hardware, look, STRIKE_SCALE);
    // A PNG cannot be empty.
    let grid = (paper.width(), paper.height().max(1));
    match look {
        Look::Dots if !paper.has_red() => {
            encode(out, grid, 1, &palette::GRID[..2], &mut |y, row| paper.pack_row(y, row))
        }
        Look::Dots => encode_pixels(out, grid, &palette::GRID, &mut |y, row| view.draw_row(y, row)),
        Look::Paper => {
            let sheet = Sheet::new(&view, paper, hardware, cuts);
            let has_shades = hardware.head == Head::Impact || paper.has_red();
            let colours = if has_shades { palette::SHADES.len() } else { 4 };
            let palette = &palette::SHADES[..colours];
            encode_pixels(out, sheet.size(), palette, &mut |y, row| sheet.draw_row(y, row))
        }
    }
}

/// Encodes rows that are drawn with a byte for each pixel.
fn encode_pixels(
    out: &mut dyn Write,
    size: (usize, usize),
    palette: &[[u8; 3]],
    draw_row: &mut dyn FnMut(usize, &mut [u8]),
) -> io::Result<()> {
    if palette.len() > 4 {
        return encode(out, size, 8, palette, draw_row);
    }
    let mut pixels = vec![0; size.0.next_multiple_of(4)];
    encode(out, size, 2, palette, &mut |y, row| {
        draw_row(y, &mut pixels);
        for (byte, &four) in row.iter_mut().zip(pixels.as_chunks().0) {
            // The product has the low two bits of each of the four in its top byte.
            *byte = (u32::from_le_bytes(four).wrapping_mul(0x4010_0401) >> 24) as u8;
        }
    })
}
