//! White on black from nine pins, which strike around a shape.

use crate::base::Bitmap;

/// The width and the height of a strike, in half-dots and in rows.
const STRIKE: usize = 2;

/// The strikes that fill a cell and leave its shape white. If the head `strikes_twice`, a second
/// pass repeats them a half-dot to the right.
pub(super) fn strikes_around(shape: &Bitmap, strikes_twice: bool) -> Bitmap {
    let white = inset(shape);
    let is_clear = |x: usize, y: usize| {
        let near = |place: usize| place.saturating_sub(1)..=place + 1;
        !near(y).any(|y| near(x).any(|x| white.get(x, y)))
    };
    let mut black = Bitmap::new(white.width(), white.height());
    for y in (0..white.height()).step_by(STRIKE) {
        for x in (0..white.width()).step_by(STRIKE).filter(|&x| is_clear(x, y)) {
            // A second strike would half close the stroke on its right. The strike stays only
            // where nothing else parts that stroke from the one before.
            let is_in_the_way = strikes_twice && !is_clear(x + 1, y);
            if !(is_in_the_way && x >= STRIKE && black.get(x - STRIKE, y)) {
                black.set(x, y);
            }
        }
        // The three stems of a narrow m or w have no whole dot between them, and would be one.
        // Strikes fit in only if they are single.
        for x in white.dots(y).filter(|&x| !strikes_twice && starts_three_stems(&white, x, y)) {
            black.set(x + 2, y);
            black.set(x + 5, y);
        }
    }
    black
}

/// Whether three upright strokes pass through row `y`, three half-dots apart from column `x` on.
fn starts_three_stems(shape: &Bitmap, x: usize, y: usize) -> bool {
    let has_three = |y| [x, x + 3, x + 6].into_iter().all(|x| shape.get(x, y));
    has_three(y) && (has_three(y + STRIKE) || has_three(y.wrapping_sub(STRIKE)))
}

/// Glyphs start in the top left corner of their cell, where white strokes would run into the paper.
/// This moves one a dot to the right and a pin down, as far as it has the room.
fn inset(shape: &Bitmap) -> Bitmap {
    let (width, height) = (shape.width(), shape.height());
    let dots = || (0..height).flat_map(|y| shape.dots(y).map(move |x| (x, y)));
    let right = if dots().all(|(x, _)| x + STRIKE < width) { STRIKE } else { 0 };
    let down = if dots().all(|(_, y)| y + STRIKE < height) { STRIKE } else { 0 };
    let mut moved = Bitmap::new(width, height);
    moved.overlay(shape, right, down as isize);
    moved
}
