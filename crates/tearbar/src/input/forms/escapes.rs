//! The backslash escapes of programming languages and shells.

use super::tokens::{mentions, sample, value};
use crate::input::reading::Reading;

/// The habits that one paste keeps throughout.
#[derive(Clone, Copy)]
pub(in crate::input) struct Escapes {
    /// It was escaped once more on its way into a log or JSON.
    is_doubled: bool,
    /// `echo` takes three octal digits after `\0`, where C takes two.
    has_long_octal: bool,
    /// C# takes four digits after `\x`.
    has_long_hex: bool,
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
        let mut body = text.strip_prefix('\\')?;
        if self.is_doubled {
            body = body
                .strip_prefix(r"\\\")
                .map_or(body.strip_prefix('\\').unwrap_or(body), |_| &body[2..]);
        }
        let escape = self.value(body);
        let first = body.chars().next().map_or(0, char::len_utf8);
        let source = &text[..text.len() - body.len() + escape.map_or(first, |(_, length)| length)];
        match escape.map(|(code, _)| (code, char::from_u32(code as u32))) {
            Some((code @ 0..=255, _)) => job.push(code as u8, source),
            Some((_, Some(character))) if body.starts_with(['u', 'U']) => {
                job.push_character(character, source)
            }
            None if body.starts_with(['\n', '\r']) => {
                return Some(source.len() + usize::from(body.starts_with("\r\n")));
            }
            _ => job.refuse(source, r"does not begin an escape such as \x1B, \033, \u001B or \n"),
        }
        Some(source.len())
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
