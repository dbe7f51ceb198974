//! The two kinds of print head, and what each makes of a shape.

use serde::Serialize;

use super::inverse::strikes_around;
use crate::base::{Bitmap, Scale};

/// The rows that nine pins span.
pub(crate) const PIN_ROWS: usize = 18;

/// How a printer puts dots on paper.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Head {
    /// A row of heaters. Each dot of the grid is a dot on paper.
    Thermal,
    /// A column of nine pins. A strike is two half-dots wide and two rows high.
    Impact,
}

impl Head {
    /// The columns, and the rows, from one dot to the next that touches it.
    pub(crate) fn dot_size(self) -> usize {
        match self {
            Self::Thermal => 1,
            Self::Impact => 2,
        }
    }

    pub(crate) fn enlarge_image(self, image: Bitmap, scale: Scale) -> Bitmap {
        match self {
            Self::Thermal => image.scaled(scale),
            Self::Impact => {
                image.scaled(Scale { x: 1, y: scale.y }).spaced(Scale { x: scale.x, y: 2 })
            }
        }
    }

    pub(crate) fn enlarge_glyph(self, shape: Bitmap, scale: Scale) -> Bitmap {
        let mut cell = self.enlarge_image(shape, scale);
        if self == Self::Impact && scale.x > 1 {
            let once = cell.clone();
            (1..scale.x).for_each(|strike| cell.overlay(&once, 2 * strike, 0));
        }
        cell
    }

    /// Makes a cell white on black. Its shape has had `turns` quarter turns clockwise.
    pub(crate) fn invert(self, cell: &mut Bitmap, is_heavy: bool, turns: u8) {
        match self {
            Self::Thermal => cell.invert(),
            // Only upright does a shape lie on the pins' rows.
            Self::Impact => {
                let upright = cell.clone().turned((4 - turns) % 4);
                *cell = strikes_around(&upright, is_heavy && turns == 0).turned(turns);
            }
        }
    }

    /// Drops the dots that one pass cannot print: a pin needs a half-dot to recover from a strike.
    pub(crate) fn limit_pass(self, dots: &mut Bitmap) {
        if self == Self::Impact {
            dots.thin();
        }
    }
}
