//! Turns a file's bytes into text.

use std::borrow::Cow;

/// How many characters show whether a file without a byte-order mark is UTF-16.
const JUDGED_UNITS: usize = 256;

type Unit = fn([u8; 2]) -> u16;

/// Reads UTF-8 or UTF-16.
pub(super) fn decode(input: &[u8]) -> Cow<'_, str> {
    match input {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        _ if is_mostly_ascii(input, u16::from_le_bytes) => utf16(input, u16::from_le_bytes),
        _ if is_mostly_ascii(input, u16::from_be_bytes) => utf16(input, u16::from_be_bytes),
        _ => String::from_utf8_lossy(input),
    }
}

fn utf16(bytes: &[u8], unit: Unit) -> Cow<'static, str> {
    let (pairs, odd) = bytes.as_chunks();
    // A shell may have added a line feed of one byte.
    let stray = odd.first().filter(|&&byte| byte != b'\n').map(|_| 0xFFFD);
    let units: Vec<_> = pairs.iter().copied().map(unit).chain(stray).collect();
    String::from_utf16_lossy(&units).into()
}

fn is_mostly_ascii(bytes: &[u8], unit: Unit) -> bool {
    let units = bytes.as_chunks().0.iter().take(JUDGED_UNITS).copied().map(unit);
    let legible = units.clone().filter(|unit| matches!(unit, 0x20..=0x7E | 9 | 10 | 13)).count();
    legible > 1 && legible * 4 >= units.len() * 3
}
