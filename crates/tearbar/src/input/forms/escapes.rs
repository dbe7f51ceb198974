//! The backslash escapes of programming languages and shells.

use super::tokens::{mentions, sample, value};
use crate::input::reading::Reading;

pub(super) const INVALID: &str = r"does not begin an escape such as \x1B, \033, \u001B or \n";

pub(super) enum Escape {
    /// Up to 255 it is a byte.
    Code(char),
    /// The string goes on in the next line.
    LineBreak,
    Invalid,
}

/// The length of what was surely meant as an escape, if `text` begins with one.
pub(super) fn meant_length(text: &str) -> Option<usize> {
    let body = text.strip_prefix('\\')?;
    let habits = Escapes { is_doubled: false, has_long_octal: false, has_long_hex: false };
    let (_, length) = habits.value(body)?;
    // `\new` is likelier to be part of a path.
    let is_named = body.starts_with(['n', 'r', 'e']) && !body[1..].starts_with(char::is_lowercase);
    (length > 2 || is_named).then_some(length + 1)
}

/// The habits that one paste keeps throughout.
#[derive(Clone, Copy)]
pub(in crate::input) struct Escapes {
    /// It was escaped once more on its way into a log or JSON.
    pub(super) is_doubled: bool,
    /// `echo` takes three octal digits after `\0`, where C takes two.
    has_long_octal: bool,
    /// C# takes four digits after `\x`.
    pub(super) has_long_hex: bool,
}

impl Escapes {
    pub(in crate::input) fn of(text: &str) -> Self {
        let text = &sample(text);
        let is_numeric = |piece: &str| {
            matches!(piece.as_bytes(), [b'x' | b'u' | b'0', b'0'..=b'9', _, ..] | [b'e', b'@', ..])
        };
        let (mut doubled, mut single, mut previous) = (false, false, "start");
        for piece in text.split('\\').skip(1) {
            if is_numeric(piece) {
                *(if previous.is_empty() { &mut doubled } else { &mut single }) = true;
            }
            previous = piece;
        }
        Self {
            is_doubled: doubled && !single,
            has_long_hex: mentions(text, r"\x001B|\x001D") && !mentions(text, r"\x1B|\x1D"),
            has_long_octal: mentions(text, r"echo -|%b|\0033|\0035") && !mentions(text, r"\033@"),
        }
    }

    /// Whether our notation would read the same string differently.
    pub(in crate::input) fn are_foreign(self) -> bool {
        self.is_doubled || self.has_long_hex
    }

    /// Reads the escape that `text` may begin with, and gives its length.
    pub(in crate::input) fn read(self, job: &mut Reading, text: &str) -> Option<usize> {
        let (escape, length) = text.starts_with('\\').then(|| self.decode(text))?;
        match escape {
            Escape::Code(byte @ ..='ÿ') => job.push(byte as u8, &text[..length]),
            Escape::Code(character) => job.push_character(character, &text[..length]),
            Escape::LineBreak => {}
            Escape::Invalid => job.refuse(&text[..length], INVALID),
        }
        Some(length)
    }

    /// The escape that `text` begins with, and its length.
    pub(super) fn decode(self, text: &str) -> (Escape, usize) {
        let mut body = &text[1..];
        if self.is_doubled {
            body = body
                .strip_prefix(r"\\\")
                .map_or(body.strip_prefix('\\').unwrap_or(body), |_| &body[2..]);
        }
        let start = text.len() - body.len();
        let Some((code, length)) = self.value(body) else {
            let first = body.chars().next().map_or(0, char::len_utf8);
            let escape =
                if body.starts_with(['\n', '\r']) { Escape::LineBreak } else { Escape::Invalid };
            return (escape, start + first + usize::from(body.starts_with("\r\n")));
        };
        let character =
            char::from_u32(code as u32).filter(|_| code < 256 || body.starts_with(['u', 'U']));
        (character.map_or(Escape::Invalid, Escape::Code), start + length)
    }

    /// The value and the length of what follows a backslash.
    fn value(self, body: &str) -> Option<(i64, usize)> {
        let digits = |start: usize, most: usize, radix| {
            let is_digit = |byte: &u8| char::from(*byte).is_digit(radix);
            let end = start + body.bytes().skip(start).take(most).take_while(is_digit).count();
            Some((value(&body[start..end], radix)?, end))
        };
        match *body.as_bytes() {
            [b'u' | b'x', b'{', ..] => digits(2, 6, 16)
                .filter(|&(_, end)| body[end..].starts_with('}'))
                .map(|(code, end)| (code, end + 1)),
            [b'x', b'0', b'0', ..] if self.has_long_hex => digits(1, 4, 16),
            // One digit is allowed, but before a letter it is likelier to be a typo.
            [b'x' | b'X', ..] => digits(1, 2, 16)
                .filter(|&(_, end)| end == 3 || !body[end..].starts_with(char::is_alphabetic)),
            [b'u', ..] => digits(1, 4, 16).filter(|&(_, end)| end == 5),
            [b'U', ..] => digits(1, 8, 16).filter(|&(_, end)| end == 9),
            [b'0', ..] if self.has_long_octal => digits(0, 4, 8),
            [b'0'..=b'7', ..] => digits(0, 3, 8),
            [letter, ..] => {
                let named = b"abtnvfr"
                    .iter()
                    .position(|&name| name == letter)
                    .map(|index| index as i64 + 7);
                let literal =
                    (letter.is_ascii_punctuation() || letter == b' ').then_some(letter.into());
                Some((if matches!(letter, b'e' | b'E') { 0x1B } else { named.or(literal)? }, 1))
            }
            [] => None,
        }
    }
}
