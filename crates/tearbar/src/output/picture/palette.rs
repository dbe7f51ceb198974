//! The colours of pictures. Rows are drawn as indices into one of the two tables.

use super::Look;

pub(super) const BLANK: u8 = 0;
const BLACK: u8 = 1;
const RED: u8 = 2;

/// The exact grid.
pub(super) static GRID: [[u8; 3]; 3] = [[255, 255, 255], [0, 0, 0], [255, 0, 0]];

pub(super) const DESK: u8 = 2;
pub(super) const SHADOW: u8 = 3;
const FIRST_SHADE: usize = 4;
/// The densities of each ribbon colour.
const LEVELS: usize = 15;

const PAPER: [u8; 3] = [0xFF, 0xFF, 0xFF];
const BLACK_RIBBON: [u8; 3] = [0x1B, 0x19, 0x30];
const RED_RIBBON: [u8; 3] = [0xD2, 0x1F, 0x2B];

/// Paper on a desk: the four colours that a thermal receipt needs, then every mix of the ribbon's.
pub(super) static SHADES: [[u8; 3]; FIRST_SHADE + LEVELS * LEVELS] = {
    let mut colours = [PAPER; FIRST_SHADE + LEVELS * LEVELS];
    colours[BLACK as usize] = [0x1C, 0x1C, 0x22];
    colours[DESK as usize] = [0xD9, 0xD6, 0xCF];
    colours[SHADOW as usize] = [0xBD, 0xB9, 0xB0];
    let mut mix = 0;
    while mix < LEVELS * LEVELS {
        let reddened = tint(PAPER, RED_RIBBON, mix % LEVELS);
        colours[FIRST_SHADE + mix] = tint(reddened, BLACK_RIBBON, mix / LEVELS);
        mix += 1;
    }
    colours
};

/// For each ink, in [`GRID`].
pub(super) const SOLIDS: [u8; 2] = [BLACK, RED];

/// For each ink, in the table of a look.
pub(super) fn solids(look: Look) -> [u8; 2] {
    match look {
        Look::Dots => SOLIDS,
        Look::Paper => [BLACK, shade([0.0, 1.0])],
    }
}

/// The entry of [`SHADES`] for a density from 0 to 1 of each ink.
pub(super) fn shade(densities: [f32; 2]) -> u8 {
    let [black, red] = densities.map(|density| (density * (LEVELS - 1) as f32 + 0.5) as usize);
    (FIRST_SHADE + black * LEVELS + red) as u8
}

const fn tint(ground: [u8; 3], ink: [u8; 3], level: usize) -> [u8; 3] {
    let (mut colour, mut channel) = (ground, 0);
    while channel < 3 {
        let sum = ground[channel] as usize * (LEVELS - 1 - level) + ink[channel] as usize * level;
        colour[channel] = (sum / (LEVELS - 1)) as u8;
        channel += 1;
    }
    colour
}
