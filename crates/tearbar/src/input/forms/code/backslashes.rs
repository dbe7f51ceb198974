//! The escapes in a string as its language reads them, which is not always as they were meant.

use super::{
    Reader,
    encoding::Encoding,
    language::Language::{self, *},
    rope::Rope,
    strings::Style,
};
use crate::input::forms::{
    escapes::{self, Escape},
    tokens::{plain, value},
};

const GREEDY: &str = "is one character, as \\x takes up to four hex digits in C#. \
    Write \\u001B or the like, which always has four";
const GREEDY_IN_C: &str = "is one byte, as \\x takes every hex digit after it in C. \
    Close the string after two digits, and open another";
const DOUBLED: &str = "is sent as text, as two backslashes stand for one. For an escape, write one";
const FOREIGN: &str =
    "is not an escape in this language, and does not give the byte that was meant";

impl<'a> Reader<'_, 'a> {
    /// The bytes and the length of the escape that `text` may begin with.
    pub(super) fn escape(&mut self, text: &'a str, style: Style) -> Option<(Rope, usize)> {
        let mut characters = text.chars();
        let (first, second) = (characters.next()?, characters.next()?);
        let pair = &text[..first.len_utf8() + second.len_utf8()];
        let Some(warning) = style.raw else {
            return (first == '\\').then(|| self.backslash(text, style));
        };
        let code = match (self.language, first, second) {
            (Php | Ruby, '\\', '\\' | '\'') => second,
            (PowerShell, '`', _) if style.quote == '"' => {
                let named = "0......abtnvfr.............e".find(second).filter(|_| second != '.');
                named.map_or(second, |code| char::from(code as u8))
            }
            (_, '\\', _) => {
                let length = escapes::meant_length(text)?;
                return Some((self.as_written(&text[..length], &text[..length], warning), length));
            }
            _ if plain(first) == style.quote && plain(second) == style.quote => style.quote,
            _ => return None,
        };
        Some((self.code(code, pair), pair.len()))
    }

    /// The `text` that some `source` gives in place of a byte.
    fn as_written(&mut self, source: &'a str, text: &'a str, warning: &'static str) -> Rope {
        let rope = self.warn(Rope::EMPTY, source, warning);
        // It was meant as a command, and so is no message or name.
        Rope { has_control: true, has_command: text.len() > 2, ..self.append_text(rope, text) }
    }

    fn backslash(&mut self, text: &'a str, style: Style) -> (Rope, usize) {
        let body = &text[1..];
        if let Some(length) = escapes::meant_length(body).filter(|_| !self.escapes.is_doubled) {
            return (self.as_written(&text[..=length], &body[..length], DOUBLED), length + 1);
        } else if let Some(greedy) = self.greedy_hex(text) {
            return greedy;
        }
        let (escape, length) = self.escapes.decode(text);
        let source = &text[..length];
        let rope = match (escape, misreading(self.language, body, style.prefix)) {
            (_, Some(Misreading::AsWritten)) => self.as_written(source, source, FOREIGN),
            (_, Some(Misreading::First(code))) => {
                let warning = self.warn(Rope::EMPTY, source, FOREIGN);
                let first = self.append(warning, code, &source[..2]);
                Rope {
                    has_control: true,
                    has_command: true,
                    ..self.append_text(first, &source[2..])
                }
            }
            (Escape::Code(code), _)
                if body.starts_with('u')
                    && matches!(self.language, Php | Ruby | Go)
                    && code > '\x7F' =>
            {
                let bytes = code.encode_utf8(&mut [0; 4]).to_owned().into_bytes();
                bytes.into_iter().fold(Rope::EMPTY, |rope, it| self.append(rope, it.into(), source))
            }
            (Escape::Code(code), _) => self.code(code, source),
            (Escape::LineBreak, _) => Rope::EMPTY,
            (Escape::Invalid, _) => self.refuse(Rope::EMPTY, source, escapes::INVALID),
        };
        (rope, length)
    }

    /// `\x1Ba`, where the language takes the letter for a third digit.
    fn greedy_hex(&mut self, text: &'a str) -> Option<(Rope, usize)> {
        let most = match self.language {
            CSharp => 4,
            C => 8,
            _ => return None,
        };
        let count =
            text.strip_prefix(r"\x")?.bytes().take(most).take_while(u8::is_ascii_hexdigit).count();
        let (source, code) = (&text[..2 + count], value(&text[2..2 + count], 16)?);
        let is_meant = count < 3 || count == 4 && (self.escapes.has_long_hex || code < 0x20);
        let (warning, byte) = match self.language {
            C => (GREEDY_IN_C, char::from(code as u8)),
            _ => (GREEDY, char::from_u32(code as u32).unwrap_or('?')),
        };
        let rope = if is_meant { Rope::EMPTY } else { self.warn(Rope::EMPTY, source, warning) };
        // Unless the code names an encoding that has it, .NET sends a question mark.
        let character = self.code(byte, source);
        let character =
            if is_meant { character } else { self.ropes.encode(character, Encoding::Mistaken) };
        Some((self.ropes.join(rope, character), source.len()))
    }
}

/// What a language makes of an escape that others have.
enum Misreading {
    AsWritten,
    /// The backslash and the next character are this, and the rest is text.
    First(char),
}

fn misreading(language: Language, body: &str, prefix: &str) -> Option<Misreading> {
    Some(match (language, body.as_bytes()) {
        (Python, [b'e', ..]) | (Php, [b'u', b'0'..=b'9', ..]) => Misreading::AsWritten,
        (Python, [b'u', ..]) if prefix.contains('b') => Misreading::AsWritten,
        (JavaScript | Dart, [b'e', ..]) => Misreading::First('e'),
        (CSharp | Swift | Rust, [b'0', b'0'..=b'7', b'0'..=b'7', ..]) => Misreading::First('\0'),
        (Dart, [b'0', ..]) => Misreading::First('0'),
        _ => return None,
    })
}
