//! The two kinds of print head, and what each makes of a shape.

use serde::Serialize;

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

    /// Turns a cell to white on black.
    pub(crate) fn invert(self, cell: &mut Bitmap) {
        if self == Self::Thermal {
            return cell.invert();
        }
        let mut inverse = Bitmap::new(cell.width(), cell.height());
        for y in (0..cell.height()).step_by(2) {
            let is_clear = |&x: &usize| !cell.get(x, y) && !cell.get(x + 1, y);
            (0..cell.width()).step_by(2).filter(is_clear).for_each(|x| inverse.set(x, y));
        }
        *cell = inverse;
    }

    /// Drops the dots that one pass cannot print: a pin needs a half-dot to recover from a strike.
    pub(crate) fn limit_pass(self, dots: &mut Bitmap) {
        if self == Self::Impact {
            dots.thin();
        }
    }
}
