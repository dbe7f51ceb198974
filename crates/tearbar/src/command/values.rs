//! Parameters that several families of commands share.

use crate::base::Bitmap;

/// A length of paper.
#[derive(Clone, Copy)]
pub(crate) enum Distance {
    MotionUnits(u16),
    /// A numerator and a denominator.
    Inches(u8, u16),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Justification {
    Left,
    Centre,
    Right,
}

impl Justification {
    /// How much of the room that is left over goes on the left.
    pub(crate) fn indent(self, slack: usize) -> usize {
        match self {
            Self::Left => 0,
            Self::Centre => slack / 2,
            Self::Right => slack,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Pulse {
    pub(crate) pin: u8,
    pub(crate) on_ms: u32,
    pub(crate) off_ms: u32,
}

impl Pulse {
    /// Star's and Citizen's, whose first drawer starts with the same times.
    pub(crate) const SECOND_DRAWER: Self = Self { pin: 5, on_ms: 200, off_ms: 200 };
}

/// Dots in columns from left to right, each from the top, eight to a byte.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    pub(crate) bytes_per_column: usize,
    pub(crate) data: &'a [u8],
}

impl Columns<'_> {
    pub(crate) fn to_bitmap(self) -> Bitmap {
        Bitmap::from_columns(self.data, self.bytes_per_column)
    }
}
