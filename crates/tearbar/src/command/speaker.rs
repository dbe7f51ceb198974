//! Puts text and lengths into words, as the modes at their place in the job have them.

use super::Distance;
use crate::{
    hardware::Hardware,
    shapes::{charset::Charset, multibyte::Coding},
};

/// The most characters of a run of text that are shown.
const MAX_TEXT: usize = 80;

pub(crate) struct Speaker<'a> {
    pub(crate) hardware: &'a Hardware,
    pub(crate) charset: Charset,
    pub(crate) coding: Coding,
    /// Motion units in an inch across and down, where the job has set them.
    pub(crate) units: [Option<usize>; 2],
}

impl Speaker<'_> {
    /// As it prints, and not as its sender may have meant it.
    pub(super) fn text(&self, mut bytes: &[u8]) -> String {
        let (coding, mut text) = (self.coding, String::from('"'));
        for _ in 0..MAX_TEXT {
            let length =
                bytes.first().map(|_| coding.character_length(self.hardware.multibyte, bytes));
            let Some(character) = length.and_then(|length| bytes.split_off(..length)) else {
                break;
            };
            let character = match *character {
                [0x80..=0xFF, ..] if coding.is_utf8 => {
                    String::from_utf8_lossy(character).chars().next()
                }
                [first, second] => {
                    self.hardware.wide_font.glyph(coding.code([first, second])).map(|g| g.0)
                }
                _ => Some(self.charset.decode(character[0])),
            };
            text.push(character.filter(|c| !c.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER));
        }
        text + if bytes.is_empty() { "\"" } else { "…\"" }
    }

    pub(super) fn across(&self, units: impl Into<i32>) -> String {
        let per_inch = self.units[0].unwrap_or(self.hardware.dots_per_inch);
        length(units.into(), per_inch)
    }

    pub(super) fn down(&self, units: impl Into<i32>) -> String {
        let steps_per_inch = self.hardware.rows_per_inch * self.hardware.steps_per_row;
        length(units.into(), self.units[1].unwrap_or(steps_per_inch))
    }

    pub(super) fn distance(&self, distance: Distance) -> String {
        match distance {
            Distance::MotionUnits(units) => self.down(units),
            Distance::Inches(count, per_inch) => length(count.into(), per_inch.into()),
        }
    }
}

fn length(units: i32, per_inch: usize) -> String {
    let tenths = (units.unsigned_abs() as usize * 254 + per_inch / 2) / per_inch;
    format!("{units}/{per_inch} inch ({}.{} mm)", tenths / 10, tenths % 10)
}
