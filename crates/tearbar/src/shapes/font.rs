//! The built-in fonts. `build.rs` makes their tables from the files in `fonts/`.

use crate::base::Bitmap;

/// A font's shapes, laid out to compress well.
struct Glyphs {
    /// The characters in ascending runs, each its first code and its length.
    runs: &'static [(u16, u16)],
    height: usize,
    /// The first eight dots of every row of every character, the leftmost in the top bit.
    left: &'static [u8],
    /// The other eight.
    right: &'static [u8],
}

/// A font whose characters all fill the same cell.
#[derive(Clone, Copy)]
pub(crate) struct Font {
    pub(crate) width: usize,
    /// In rows of paper, of which an impact head strikes every second.
    pub(crate) height: usize,
    /// Rows above the baseline.
    pub(crate) ascent: usize,
    /// The most columns that a user-defined character may have.
    pub(crate) definable_width: u8,
    /// Its columns are three half-dots apart, where they were drawn two apart.
    is_stretched: bool,
    /// It has no use for code pages and national sets.
    pub(crate) is_ascii_only: bool,
    glyphs: &'static Glyphs,
}

macro_rules! glyphs {
    ($name:literal) => {{
        static GLYPHS: Glyphs = include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
        &GLYPHS
    }};
}

pub(crate) const THERMAL_12X24: Font = Font::new(12, 24, 21, glyphs!("thermal-12x24"));
pub(crate) const THERMAL_10X24: Font = Font::new(10, 24, 21, glyphs!("thermal-10x24"));
/// The same glyphs, less a column that only repeats the one before it.
pub(crate) const THERMAL_9X24: Font = Font { width: 9, definable_width: 9, ..THERMAL_10X24 };
pub(crate) const THERMAL_9X17: Font = Font::new(9, 17, 16, glyphs!("thermal-9x17"));
pub(crate) const OCR_B: Font =
    Font { is_ascii_only: true, ..Font::new(16, 24, 21, glyphs!("ocr-b-16x24")) };
// On an impact printer, mixed heights share their bottom edge.
pub(crate) const IMPACT_9X9: Font = Font::new(12, 18, 18, glyphs!("impact-9x9"));
pub(crate) const IMPACT_7X9: Font = Font::new(10, 18, 18, glyphs!("impact-7x9"));
pub(crate) const IMPACT_5X9_WIDE: Font = Font { width: 18, is_stretched: true, ..IMPACT_9X9 };

/// Where the fonts keep their zero with a slash.
pub(crate) const SLASHED_ZERO: char = '\u{E030}';

impl Font {
    const fn new(width: u8, height: usize, ascent: usize, glyphs: &'static Glyphs) -> Self {
        Self {
            width: width as usize,
            height,
            ascent,
            definable_width: width,
            is_stretched: false,
            is_ascii_only: false,
            glyphs,
        }
    }

    /// The same glyphs in a cell of another width.
    pub(crate) const fn at_pitch(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// The dots or pins in a column of a glyph.
    pub(crate) fn dots_high(&self) -> usize {
        self.glyphs.height
    }

    /// The fonts cover every character of their printers, which a test checks.
    pub(crate) fn glyph(&self, character: char) -> Bitmap {
        let Glyphs { height, left, right, .. } = *self.glyphs;
        let Some(index) = self.index_of(character) else {
            return Bitmap::new(self.width, height);
        };
        let rows = index * height..(index + 1) * height;
        let words = rows.map(|row| u64::from(left[row]) << 56 | u64::from(right[row]) << 48);
        self.fit(&Bitmap::from_words(words.collect(), 16))
    }

    pub(crate) fn index_of(&self, character: char) -> Option<usize> {
        let (code, mut index) = (u16::try_from(character).ok()?, 0);
        for &(first, length) in self.glyphs.runs {
            let offset = code.checked_sub(first)?;
            if offset < length {
                return Some(index + usize::from(offset));
            }
            index += usize::from(length);
        }
        None
    }

    /// Puts a shape in this font's cell.
    pub(crate) fn fit(&self, shape: &Bitmap) -> Bitmap {
        if !self.is_stretched {
            return shape.with_size(self.width, self.dots_high());
        }
        let mut cell = Bitmap::new(self.width, self.dots_high());
        for y in 0..cell.height().min(shape.height()) {
            shape.dots(y).for_each(|x| cell.fill(x * 3 / 2..x * 3 / 2 + 1, y..y + 1));
        }
        cell
    }

    /// Fonts that share their glyphs share their user-defined characters too, under this number.
    pub(crate) fn family(&self) -> u8 {
        self.definable_width
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Look-alikes are in different alphabets, but for these, which share a glyph with another.
    const TWINS: &str = "\u{AD}‚Đ―ｰ･▁▔۰۱۲۳۷۸۹ﻯﻰﻳ";

    fn alphabet(character: char) -> &'static str {
        match character {
            '\u{370}'..='\u{3FF}' => "Greek",
            '\u{400}'..='\u{4FF}' => "Cyrillic",
            '\u{300}'..='\u{36F}' => "combining marks",
            '\u{600}'..='\u{6FF}' => "Arabic, unshaped",
            _ => "the rest",
        }
    }

    #[test]
    fn thermal_characters_can_be_told_apart() {
        for font in [THERMAL_12X24, THERMAL_10X24, THERMAL_9X24, THERMAL_9X17] {
            let glyphs: Vec<_> = (' '..='\u{FFFF}')
                .filter(|&character| !TWINS.contains(character))
                .filter(|&character| font.index_of(character).is_some())
                .map(|character| (character, font.glyph(character)))
                .filter(|(_, glyph)| !glyph.is_blank())
                .collect();
            assert!(glyphs.len() > 1000);
            for (index, (character, glyph)) in glyphs.iter().enumerate() {
                let twin = glyphs[..index].iter().find(|(other, shape)| {
                    shape == glyph && alphabet(*other) == alphabet(*character)
                });
                assert_eq!(twin.map(|twin| twin.0), None, "{character}, {} wide", font.width);
            }
        }
    }
}
