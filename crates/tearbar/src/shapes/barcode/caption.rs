//! The human-readable text of a barcode: its characters, and where each stands.

use std::ops::Range;

use super::{Barcode, Symbology, printable};
use crate::base::Bitmap;

/// CODE93's start and stop, and its mark for a control code.
const HOLLOW_BOX: char = '□';
const SOLID_BOX: char = '■';

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CaptionStyle {
    /// The data as one run, in the middle of the bars.
    Centred,
    /// Epson's: spread out, in two groups or centred, as suits the system.
    BySystem,
}

impl Barcode {
    /// The characters are ASCII, or have a [`caption_box`].
    pub(crate) fn caption(&self, style: CaptionStyle) -> Vec<char> {
        let plain = |text: &[u8]| text.iter().map(|&byte| printable(byte).into()).collect();
        match (style, self.symbology) {
            (CaptionStyle::BySystem, Symbology::UpcE) => plain(&self.text[1..7]),
            (CaptionStyle::BySystem, Symbology::Code93) => {
                let mut caption = vec![HOLLOW_BOX];
                for &byte in &self.text {
                    let letter = code_93_letter(byte);
                    caption.extend(letter.map(|_| SOLID_BOX));
                    caption.push(letter.unwrap_or(byte).into());
                }
                caption.push(HOLLOW_BOX);
                caption
            }
            _ => plain(&self.text),
        }
    }

    /// The left edge of each of `count` characters, given the columns of the bars.
    pub(crate) fn caption_places(
        &self,
        style: CaptionStyle,
        count: usize,
        pitch: usize,
        bars: &Range<usize>,
    ) -> Vec<usize> {
        use Symbology::*;
        let in_run = |middle: usize, count: usize, index: usize| {
            middle.saturating_sub(count * pitch / 2) + index * pitch
        };
        let place = |index: usize| match (style, self.symbology) {
            (CaptionStyle::BySystem, Code39 | Codabar | Code93 | Code128 | Code128Auto)
                if (count + 1) * pitch <= bars.len() =>
            {
                bars.start + ((index + 1) * bars.len()).div_ceil(count + 1) - pitch / 2
            }
            (CaptionStyle::BySystem, UpcA | Ean8) => {
                // A digit is 7 modules. The guards are 3 at each end, and 5 between the groups.
                let (group, module) = (count / 2, bars.len() / (7 * count + 11));
                let first = 3 + index / group * (7 * group + 5);
                in_run(bars.start + (2 * first + 7 * group) * module / 2, group, index % group)
            }
            _ => in_run(bars.start + bars.len() / 2, count, index),
        };
        (0..count).map(place).collect()
    }
}

/// The letter that stands for a control code, after a shift.
fn code_93_letter(byte: u8) -> Option<u8> {
    match byte {
        0 => Some(b'U'),
        1..=31 => Some(b'A' + (byte - 1) % 26),
        127 => Some(b'T'),
        _ => None,
    }
}

/// The cell of a character that is one of CODE93's boxes, which are smaller than a font's.
pub(crate) fn caption_box(character: char, width: usize, height: usize) -> Option<Bitmap> {
    let (left, top) = (width / 4, height / 4);
    let (right, bottom) = (width - left, top + height / 3);
    let mut cell = Bitmap::new(width, height);
    cell.fill(left..right, top..bottom);
    match character {
        HOLLOW_BOX => cell.clear(left + 1..right - 1, top + 1..bottom - 1),
        SOLID_BOX => {}
        _ => return None,
    }
    Some(cell)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_with_no_room_to_spread_stay_one_centred_run() {
        let barcode = Barcode::encode(Symbology::Code128Auto, b"1234").unwrap();
        let places = |bars| barcode.caption_places(CaptionStyle::BySystem, 4, 12, &bars);
        assert_eq!(places(100..200), [114, 134, 154, 174]);
        assert_eq!(places(100..140), [96, 108, 120, 132]);
    }
}
