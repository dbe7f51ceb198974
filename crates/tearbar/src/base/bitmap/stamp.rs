//! The fast way to set a run of text, which is most of the work of printing.

use std::ops::Range;

use super::{Bitmap, WORD};

/// Four rows, a word each. They are spelt out below, since a build for size unrolls no loop.
type Block = [u64; 4];

/// A shape that is at most a word wide, without its blank blocks.
pub(crate) struct Stamp {
    width: usize,
    /// Each with its number from the top.
    blocks: Vec<(usize, Block)>,
}

/// Where each word of a run's rows is made up. It is blank between runs, which share its memory.
#[derive(Default)]
pub(crate) struct Column(Vec<Block>);

impl Stamp {
    /// A wider shape leaves no mark.
    pub(crate) fn of(shape: &Bitmap) -> Self {
        let mut blocks = Vec::new();
        for (index, rows) in shape.words.chunks(4).enumerate() {
            let mut block = Block::default();
            block[..rows.len()].copy_from_slice(rows);
            if shape.fits_a_word() && block != Block::default() {
                blocks.push((index, block));
            }
        }
        Self { width: shape.width, blocks }
    }

    #[inline(always)]
    fn press(&self, column: &mut [Block], moved: impl Fn(u64) -> u64) {
        for &(index, [a, b, c, d]) in &self.blocks {
            let [w, x, y, z] = column[index];
            column[index] = [w | moved(a), x | moved(b), y | moved(c), z | moved(d)];
        }
    }
}

impl Bitmap {
    /// Adds shapes side by side, which must fit.
    #[inline(never)]
    pub(crate) fn stamp_run<'a>(
        &mut self,
        stamps: impl Iterator<Item = &'a Stamp>,
        mut x: usize,
        rows: Range<usize>,
        Column(column): &mut Column,
    ) {
        column.resize(rows.len().div_ceil(4), Block::default());
        let column = &mut column[..];
        for stamp in stamps {
            let shift = x % WORD;
            stamp.press(column, |row| row >> shift);
            if shift + stamp.width >= WORD {
                self.move_in(column, x / WORD, &rows);
                stamp.press(column, |row| row << 1 << (WORD - 1 - shift));
            }
            x += stamp.width;
        }
        if !x.is_multiple_of(WORD) {
            self.move_in(column, x / WORD, &rows);
        }
    }

    /// Adds a column of words, and leaves it blank.
    fn move_in(&mut self, column: &mut [Block], index: usize, rows: &Range<usize>) {
        let stride = self.stride();
        let (words, mut at) = (&mut self.words[..], rows.start * stride + index);
        for word in &mut column.as_flattened_mut()[..rows.end - rows.start] {
            words[at] |= *word;
            (*word, at) = (0, at + stride);
        }
    }
}
