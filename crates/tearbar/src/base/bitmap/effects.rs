//! Redrawings of a bitmap that change its look.

use super::{Bitmap, Scale};

/// The order in which the dots of a 4 by 4 tile turn black as a tone darkens.
const DITHER: [[usize; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];

/// A fraction, of which the numerator comes first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Share(pub(crate) usize, pub(crate) usize);

impl Share {
    pub(crate) const WHOLE: Self = Self(1, 1);
    pub(crate) const TWO_THIRDS: Self = Self(2, 3);

    pub(crate) fn of(self, position: usize) -> usize {
        position * self.0 / self.1
    }

    pub(crate) fn of_length(self, length: usize) -> usize {
        (length * self.0).div_ceil(self.1)
    }
}

impl Bitmap {
    /// Scales, and fills the steps of diagonal strokes with triangles.
    pub(crate) fn smoothly_scaled(&self, scale: Scale) -> Self {
        let mut scaled = self.clone().scaled(scale);
        if scale.x < 2 || scale.y < 2 {
            return scaled;
        }
        let dot = |x: usize, y: usize, dx: isize, dy: isize| {
            self.get(x.wrapping_add_signed(dx), y.wrapping_add_signed(dy))
        };
        for (x, y) in positions(self.width, self.height).filter(|&(x, y)| !self.get(x, y)) {
            for (dx, dy) in [(-1, -1), (1, -1), (-1, 1), (1, 1)] {
                // Where both strokes run on, it is a corner and not a step.
                let is_step = dot(x, y, dx, 0)
                    && dot(x, y, 0, dy)
                    && !(dot(x, y, dx, -dy) && dot(x, y, -dx, dy));
                let is_in_triangle = |&(i, j): &(usize, usize)| {
                    is_step && (2 * i + 1) * scale.y + (2 * j + 1) * scale.x < 2 * scale.x * scale.y
                };
                for (i, j) in positions(scale.x, scale.y).filter(is_in_triangle) {
                    let (i, j) = (
                        if dx < 0 { i } else { scale.x - 1 - i },
                        if dy < 0 { j } else { scale.y - 1 - j },
                    );
                    scaled.set(x * scale.x + i, y * scale.y + j);
                }
            }
        }
        scaled
    }

    /// Leans a glyph to the right, by a dot at its top and a dot at its foot.
    pub(crate) fn slanted(&self) -> Self {
        let (mut slanted, top, foot) =
            (Self::new(self.width, self.height), self.height * 2 / 5, self.height * 3 / 5);
        for y in 0..self.height {
            let shift = usize::from(y < top) + usize::from(y <= foot);
            self.dots(y)
                .for_each(|x| slanted.set((x + shift).saturating_sub(1).min(self.width - 1), y));
        }
        slanted
    }

    /// Dots that come to share a place merge.
    pub(crate) fn shrunk(&self, across: Share, down: Share) -> Self {
        let mut small = Self::new(across.of_length(self.width), down.of_length(self.height));
        for y in 0..self.height {
            self.dots(y).for_each(|x| small.set(across.of(x), down.of(y)));
        }
        small
    }

    /// One picture from the colours, or the planes of tone, that a host sent. The planes weigh 8,
    /// 4, 2 and 1, and their tones become a dither.
    pub(crate) fn blend(planes: &[Self; 4], has_tones: bool) -> Self {
        let largest = |size: fn(&Self) -> usize| planes.iter().map(size).max().unwrap_or(0);
        let mut blend = Self::new(largest(Self::width), largest(Self::height));
        if !has_tones {
            planes.iter().for_each(|plane| blend.overlay(plane, 0, 0));
            return blend;
        }
        for (x, y) in positions(blend.width, blend.height) {
            let tone =
                planes.iter().fold(0, |tone, plane| tone << 1 | usize::from(plane.get(x, y)));
            if tone * 16 / 15 > DITHER[y % 4][x % 4] {
                blend.set(x, y);
            }
        }
        blend
    }
}

fn positions(width: usize, height: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..height).flat_map(move |y| (0..width).map(move |x| (x, y)))
}
