//! Words for the values that commands carry and modes hold.

use super::{Justification, Pulse};
use crate::{
    base::{
        Bitmap, Scale,
        spelling::{self, count},
    },
    hardware::Hardware,
    shapes::multibyte::Coding,
};

pub(crate) const PAGE_DIRECTIONS: [&str; 4] =
    ["left to right", "bottom to top", "right to left", "top to bottom"];

/// The words whose conditions hold, with commas between them.
pub(crate) fn those(words: &[(bool, &str)]) -> String {
    let holding = words.iter().filter(|(holds, _)| *holds);
    holding.map(|&(_, word)| word).collect::<Vec<_>>().join(", ")
}

pub(super) fn listed(what: &str, words: &[(bool, &str)]) -> String {
    let list = those(words);
    format!("{what}: {}", if list.is_empty() { "none" } else { &list })
}

pub(crate) fn font(index: usize) -> char {
    char::from(b'A' + index as u8)
}

pub(crate) fn font_of(hardware: &Hardware, index: usize) -> String {
    match hardware.fonts.get(index).is_some_and(|font| font.is_ascii_only) {
        true => "OCR-B".into(),
        false => font(index).into(),
    }
}

pub(crate) fn size(scale: Scale) -> String {
    match (scale.x, scale.y) {
        (1, 1) => "normal size".into(),
        (2, 1) => "double width".into(),
        (1, 2) => "double height".into(),
        (2, 2) => "double width and height".into(),
        (x, y) => format!("width x{x}, height x{y}"),
    }
}

pub(crate) fn justification(justification: Justification) -> &'static str {
    match justification {
        Justification::Left => "left",
        Justification::Centre => "centre",
        Justification::Right => "right",
    }
}

pub(crate) fn coding(coding: Coding, hardware: &Hardware) -> String {
    match hardware.multibyte.filter(|_| coding.has_pairs) {
        _ if coding.is_utf8 => "UTF-8".into(),
        Some(_) if coding.is_jis => "pairs of bytes, in JIS".into(),
        Some(encoding) => format!("pairs of bytes, in {}", encoding.name),
        None if coding.has_pairs => "pairs of bytes, which this unit has no font for".into(),
        None => "single bytes, in the code page".into(),
    }
}

pub(crate) fn switched(what: &str, on: bool) -> String {
    format!("{what} {}", if on { "on" } else { "off" })
}

pub(crate) fn numbers(numbers: &[u8]) -> String {
    let all: Vec<_> = numbers.iter().map(u8::to_string).collect();
    if all.is_empty() { "none".into() } else { all.join(", ") }
}

/// Two characters, the first in the high byte.
pub(crate) fn key(key: u16) -> String {
    spelling::quote_bytes(&key.to_be_bytes())
}

pub(super) fn underline(what: &str, rows: usize) -> String {
    switched(what, rows > 0) + if rows > 1 { ", two dots thick" } else { "" }
}

pub(super) fn dimensions(width: usize, height: usize) -> String {
    format!("{width} by {height} dots")
}

pub(super) fn dots(dots: &Bitmap) -> String {
    dimensions(dots.width(), dots.height())
}

pub(super) fn pulse(action: &str, Pulse { pin, on_ms, off_ms }: Pulse) -> String {
    format!("{action} pin {pin}: {on_ms} ms on, {off_ms} ms off")
}

pub(super) fn beep(times: u8) -> String {
    format!("Beep {}", count(times.into(), "time"))
}
