//! A rectangle of dots, packed 64 to a word.

mod effects;
mod stamp;

use std::ops::Range;

pub(crate) use self::{
    effects::Share,
    stamp::{Column, Stamp},
};

const WORD: usize = u64::BITS as usize;
const LEFTMOST: u64 = 1 << (WORD - 1);

/// How many times each dot is repeated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Scale {
    pub(crate) x: usize,
    pub(crate) y: usize,
}

impl Scale {
    pub(crate) const NORMAL: Self = Self { x: 1, y: 1 };
}

/// Rows of dots, the leftmost in a word's top bit. Bits beyond the width are always clear.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Bitmap {
    width: usize,
    height: usize,
    words: Vec<u64>,
}

impl Bitmap {
    pub(crate) fn new(width: usize, height: usize) -> Self {
        Self { width, height, words: vec![0; width.div_ceil(WORD) * height] }
    }

    /// A word for each row, of which the first `width` dots count. That is 1 to 64.
    pub(crate) fn from_words(mut words: Vec<u64>, width: usize) -> Self {
        words.iter_mut().for_each(|word| *word &= u64::MAX << (WORD - width));
        Self { width, height: words.len(), words }
    }

    /// Becomes a blank bitmap of a size, in the memory that it has.
    pub(crate) fn renew(&mut self, width: usize, height: usize) {
        let length = width.div_ceil(WORD) * height;
        if length == self.words.len() {
            self.words.fill(0);
            (self.width, self.height) = (width, height);
        } else {
            *self = Self::new(width, height);
        }
    }

    /// Reads the first `width` dots of each row, eight to a byte.
    pub(crate) fn from_rows(data: &[u8], bytes_per_row: usize, width: usize) -> Self {
        let mut bitmap = Self::new(width, data.len() / bytes_per_row);
        for (y, bytes) in data.chunks_exact(bytes_per_row).enumerate() {
            for (word, bytes) in bitmap.row_mut(y).iter_mut().zip(bytes.chunks(8)) {
                let mut padded = [0; 8];
                padded[..bytes.len()].copy_from_slice(bytes);
                *word = u64::from_be_bytes(padded);
            }
        }
        bitmap.clear_overhang(0..bitmap.height);
        bitmap
    }

    /// Reads columns from left to right, each from the top, eight dots to a byte.
    pub(crate) fn from_columns(data: &[u8], bytes_per_column: usize) -> Self {
        let mut bitmap = Self::new(data.len() / bytes_per_column, bytes_per_column * 8);
        for (x, column) in data.chunks_exact(bytes_per_column).enumerate() {
            for y in (0..bitmap.height).filter(|y| column[y / 8] & (0x80 >> (y % 8)) != 0) {
                bitmap.set(x, y);
            }
        }
        bitmap
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn height(&self) -> usize {
        self.height
    }

    /// The size in words, a measure of the work that drawing it takes.
    pub(crate) fn weight(&self) -> usize {
        self.words.len()
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The row below the lowest dot.
    pub(crate) fn ink_bottom(&self) -> Option<usize> {
        self.words.iter().rposition(|&word| word != 0).map(|index| index / self.stride() + 1)
    }

    pub(crate) fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.row(y)[x / WORD] & (LEFTMOST >> (x % WORD)) != 0
    }

    pub(crate) fn set(&mut self, x: usize, y: usize) {
        self.row_mut(y)[x / WORD] |= LEFTMOST >> (x % WORD);
    }

    /// Row `y`, eight dots to a byte.
    pub(crate) fn bytes(&self, y: usize) -> impl Iterator<Item = u8> {
        self.row(y).iter().flat_map(|word| word.to_be_bytes()).take(self.width.div_ceil(8))
    }

    /// Copies row `y` to as much of `bytes` as it fills, eight dots to a byte.
    pub(crate) fn pack_row(&self, y: usize, bytes: &mut [u8]) {
        let ((whole, rest), words) = (bytes.as_chunks_mut(), self.row(y));
        whole.iter_mut().zip(words).for_each(|(eight, word)| *eight = word.to_be_bytes());
        if let Some(last) = words.get(whole.len()) {
            rest.copy_from_slice(&last.to_be_bytes()[..rest.len()]);
        }
    }

    /// The columns that have a dot in row `y`.
    pub(crate) fn dots(&self, y: usize) -> impl Iterator<Item = usize> {
        self.row(y).iter().enumerate().flat_map(|(index, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = rest.leading_zeros();
                rest ^= LEFTMOST.checked_shr(bit)?;
                Some(index * WORD + bit as usize)
            })
        })
    }

    pub(crate) fn fill(&mut self, columns: Range<usize>, rows: Range<usize>) {
        self.change(columns, rows, |word, mask| word | mask);
    }

    pub(crate) fn clear(&mut self, columns: Range<usize>, rows: Range<usize>) {
        self.change(columns, rows, |word, mask| word & !mask);
    }

    fn change(&mut self, columns: Range<usize>, rows: Range<usize>, apply: fn(u64, u64) -> u64) {
        let (mut x, end) = (columns.start, columns.end.min(self.width));
        while x < end {
            let count = (WORD - x % WORD).min(end - x);
            let mask = u64::MAX << (WORD - count) >> (x % WORD);
            for y in rows.start..rows.end.min(self.height) {
                let word = &mut self.row_mut(y)[x / WORD];
                *word = apply(*word, mask);
            }
            x += count;
        }
    }

    pub(crate) fn invert(&mut self) {
        self.words.iter_mut().for_each(|word| *word = !*word);
        self.clear_overhang(0..self.height);
    }

    /// Adds the dots of `source` with its top left corner at (`x`, `y`). What falls outside is lost.
    pub(crate) fn overlay(&mut self, source: &Self, x: usize, y: isize) {
        let (skipped, top) = ((-y).max(0) as usize, y.max(0) as usize);
        let rows = source.height.saturating_sub(skipped).min(self.height.saturating_sub(top));
        let (stride, source_stride, shift) = (self.stride(), source.stride(), x % WORD);
        if rows == 0 {
            return;
        }
        if x == 0 && source.width == self.width {
            let words =
                self.words[top * stride..].iter_mut().zip(&source.words[skipped * stride..]);
            return words.for_each(|(target, word)| *target |= word);
        }

        for (index, column) in (0..source_stride).zip(x / WORD..stride) {
            let spills = column + 1 < stride && shift + source.width - index * WORD > WORD;
            let targets = self.words[top * stride..].chunks_exact_mut(stride);
            let words = source.words[skipped * source_stride..].chunks_exact(source_stride);
            for (target, word) in targets.zip(words.map(|row| row[index])) {
                target[column] |= word >> shift;
                if spills {
                    target[column + 1] |= word << 1 << (WORD - 1 - shift);
                }
            }
        }
        if x + source.width > self.width {
            self.clear_overhang(top..top + rows);
        }
    }

    pub(crate) fn fits_a_word(&self) -> bool {
        self.stride() == 1
    }

    /// A copy that is cut, or padded on the right, to `width`.
    pub(crate) fn with_width(&self, width: usize) -> Self {
        self.with_size(width, self.height)
    }

    pub(crate) fn with_size(&self, width: usize, height: usize) -> Self {
        let mut copy = Self::new(width, height);
        copy.overlay(self, 0, 0);
        copy
    }

    pub(crate) fn scaled(self, scale: Scale) -> Self {
        if scale == Scale::NORMAL {
            return self;
        }
        let mut scaled = Self::new(self.width * scale.x, self.height * scale.y);
        let stride = scaled.stride();
        for y in 0..self.height {
            let top = y * scale.y;
            for x in self.dots(y) {
                scaled.fill(x * scale.x..(x + 1) * scale.x, top..top + 1);
            }
            for copy in top + 1..top + scale.y {
                scaled.words.copy_within(top * stride..(top + 1) * stride, copy * stride);
            }
        }
        scaled
    }

    /// A copy with the dots moved apart, and not repeated.
    pub(crate) fn spaced(&self, pitch: Scale) -> Self {
        let mut spaced = Self::new(self.width * pitch.x, self.height * pitch.y);
        for y in 0..self.height {
            self.dots(y).for_each(|x| spaced.set(x * pitch.x, y * pitch.y));
        }
        spaced
    }

    /// From the left, clears each dot that comes straight after one that was kept.
    pub(crate) fn thin(&mut self) {
        for y in 0..self.height {
            let mut follows_dot = false;
            for word in self.row_mut(y) {
                *word &= !(if follows_dot { LEFTMOST } else { 0 });
                while let Some(second) = (*word & *word >> 1).checked_ilog2() {
                    *word ^= 1 << second;
                }
                follows_dot = *word & 1 != 0;
            }
        }
    }

    /// After some quarter turns clockwise.
    pub(crate) fn turned(self, turns: u8) -> Self {
        (0..turns).fold(self, |bitmap, _| bitmap.turned_clockwise())
    }

    fn turned_clockwise(&self) -> Self {
        let mut turned = Self::new(self.height, self.width);
        for y in 0..self.height {
            self.dots(y).for_each(|x| turned.set(self.height - 1 - y, x));
        }
        turned
    }

    pub(crate) fn upside_down(&self) -> Self {
        // Flush right in whole words, reversing every bit leaves the picture flush left.
        let mut padded = Self::new(self.stride() * WORD, self.height);
        padded.overlay(self, padded.width - self.width, 0);
        let words = padded.words.iter().rev().map(|word| word.reverse_bits()).collect();
        Self { words, ..*self }
    }

    fn stride(&self) -> usize {
        self.width.div_ceil(WORD)
    }

    fn row(&self, y: usize) -> &[u64] {
        &self.words[y * self.stride()..][..self.stride()]
    }

    fn row_mut(&mut self, y: usize) -> &mut [u64] {
        let stride = self.stride();
        &mut self.words[y * stride..][..stride]
    }

    fn clear_overhang(&mut self, rows: Range<usize>) {
        let mask = u64::MAX << (self.stride() * WORD - self.width);
        for y in rows {
            if let Some(last) = self.row_mut(y).last_mut() {
                *last &= mask;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

    fn bitmap() -> impl Strategy<Value = Bitmap> {
        (0..200usize, vec(any::<u8>(), 0..150))
            .prop_map(|(width, data)| Bitmap::from_rows(&data, 25, width))
    }

    fn drawn(width: usize, height: usize, dot: impl Fn(usize, usize) -> bool) -> Bitmap {
        let mut bitmap = Bitmap::new(width, height);
        for y in 0..height {
            (0..width).filter(|&x| dot(x, y)).for_each(|x| bitmap.set(x, y));
        }
        bitmap
    }

    proptest! {
            #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

            #[test]
            fn overlay_agrees_with_copying_dot_by_dot(
                mut target in bitmap(), source in bitmap(), left in 0..220usize, top in -8..8isize,
            ) {
                let expected = drawn(target.width, target.height, |x, y| {
                    target.get(x, y) || source.get(x.wrapping_sub(left), y.wrapping_add_signed(-top))
                });
                target.overlay(&source, left, top);
                prop_assert_eq!(target, expected);
            }

            #[test]
            fn a_run_agrees_with_overlaying_each_shape(
                width in 1..=64usize, data in vec(vec(any::<u8>(), 72), 0..9), left in 0..130usize,
            ) {
                let shapes: Vec<_> = data.iter().map(|rows| Bitmap::from_rows(rows, 8, width)).collect();
                let mut run = Bitmap::new(left + width * shapes.len() + 1, 11);
                let mut expected = run.clone();
                shapes.iter().zip((left..).step_by(width)).for_each(|(shape, x)| expected.overlay(shape, x, 2));
                let stamps: Vec<_> = shapes.iter().map(Stamp::of).collect();
    run.stamp_run(stamps.iter(), left, 2..11, &mut Column::default());
                prop_assert_eq!(run, expected);
            }

            #[test]
            fn upside_down_is_two_quarter_turns(source in bitmap()) {
                prop_assert_eq!(source.upside_down(), source.turned_clockwise().turned_clockwise());
            }
        }
}
