//! The notations of printer manuals: `ESC @`, `<ESC> “@”`, `<1B>H<40>H` and `[ESC]@`.

use super::{
    escapes::Escapes,
    inline,
    tokens::{
        APOSTROPHES, Kind, QUOTES, Syntax, Tokens, UNCLOSED, is_space, number, sample, value,
    },
};
use crate::{base::spelling::control_code, input::reading::Reading};

/// How one paste writes codes in brackets.
#[derive(Clone, Copy)]
struct Brackets {
    is_hex: bool,
    /// An `H` follows each number.
    has_suffix: bool,
    /// With these about, `FF` is a number and not the form feed.
    has_high_bytes: bool,
    /// The codes stand among plain text, whose spaces count.
    is_inline: bool,
}

pub(in crate::input) fn read(job: &mut Reading) {
    let brackets = Brackets::of(&sample(job.text));
    if brackets.is_inline {
        return inline::read_lines(job, job.text, "lf>|lf]|lf}|0a>|0a]|<10>", &mut |job, rest| {
            brackets.read(job, rest)
        });
    }
    let (mut tokens, escapes) = (Tokens::new(job.text, Syntax::Manual), Escapes::of(job.text));
    while let Some(token) = tokens.next() {
        let (word, rest) = (token.text, &job.text[job.offset(token.text)..]);
        if let Some(length) = brackets.read(job, rest) {
            tokens.rest = &rest[length..];
            continue;
        }
        let is_in_name = ends_inside_name(&job.bytes);
        let code = control_code(word).map(i64::from).or(number(word));
        match (token.kind, word.as_bytes(), code) {
            (Kind::LineEnd, ..) => {}
            (Kind::Symbol(',' | '+'), ..) if !is_in_name => {}
            (Kind::Quoted(text), ..) => {
                inline::read_text(job, text, true, &mut |job, rest| escapes.read(job, rest))
            }
            (Kind::Unclosed(_), ..) => job.fail(word, UNCLOSED),
            _ if rest.starts_with("...") => job.refuse(word, ""),
            (_, digits, Some(_))
                if takes_digits(&job.bytes) && digits.iter().all(u8::is_ascii_digit) =>
            {
                digits.iter().for_each(|&digit| job.push(digit, word))
            }
            (_, &[character], _) if is_in_name || code.is_none() => job.push(character, word),
            (_, _, Some(code)) => job.push_number(code, word),
            _ => job.refuse(
                word,
                "is not a control name, a number or one character. Put text in quotes",
            ),
        }
    }
}

/// Manuals write `ESC 2` and `GS v 0` for the digit, and `GS V 0` for the number.
fn ends_inside_name(job: &[u8]) -> bool {
    matches!(
        job,
        [.., 0x1B..=0x1D]
            | [.., 0x1B, b'c']
            | [.., 0x1D, b'v']
            | [.., 0x1B, 0x1D, b'P' | b'g' | b'h' | b'*' | b'/']
            | [.., 0x1B, 0x1D, b'x' | b'y', b'S']
            | [.., 0x1B, 0x1D, b'y', b'D']
    )
}

/// The numbers of Star's raster mode are text.
fn takes_digits(job: &[u8]) -> bool {
    matches!(
        job,
        [.., 0x1B, b'*', b'r', b'D'..=b'Y' | b'e' | b't'] | [.., 0x1B, b'*', b'r', b'm', _]
    )
}

/// The word in the brackets that `text` begins with.
pub(in crate::input) fn bracketed(text: &str) -> Option<&str> {
    let kind = b"<[({".iter().position(|opener| text.as_bytes().first() == Some(opener))?;
    let length = text.bytes().skip(1).take(5).take_while(u8::is_ascii_alphanumeric).count();
    (length > 0 && text.as_bytes().get(1 + length) == Some(&b">])}"[kind]))
        .then(|| &text[1..=length])
}

impl Brackets {
    fn of(text: &str) -> Self {
        let (mut suffix, mut inline, mut is_square) = (None, None, false);
        let (mut looks_hex, mut looks_decimal, mut has_high_bytes) = (false, false, false);
        for (at, opener) in text.match_indices(['<', '[', '(', '{']) {
            let Some(word) = bracketed(&text[at..]) else { continue };
            let mut after = &text[at + word.len() + 2..];
            let name = control_code(word);
            if name.is_none() && value(word, 16).is_some() {
                if *suffix.get_or_insert(
                    after.starts_with(['H', 'h']) && !after[1..].starts_with(char::is_lowercase),
                ) {
                    after = after.strip_prefix(['H', 'h']).unwrap_or(after);
                } else if opener == "(" {
                    continue;
                }
                is_square |= opener == "[";
                has_high_bytes |= matches!(value(word, 16), Some(0x80..=0xFF));
                looks_hex |=
                    word.len() == 2 && (value(word, 10).is_none() || word.starts_with('0'));
                looks_decimal |= word.len() != 2 || matches!(word, "27" | "29");
            }
            let is_introducer = matches!(name, Some(0x1B..=0x1D))
                || matches!(word, "1B" | "1b" | "1D" | "1d" | "27" | "29");
            let is_apart = |c| is_space(c) || QUOTES.contains(&c) || APOSTROPHES.contains(&c);
            if is_introducer && bracketed(after).is_none()
                || inline.is_none() && after.starts_with(char::is_alphabetic)
            {
                inline.get_or_insert(!after.starts_with(is_apart));
            }
        }
        let has_suffix = suffix == Some(true);
        let is_hex = has_suffix
            || looks_hex && !looks_decimal
            || is_square && !looks_decimal
            || looks_hex && text.contains("1B");
        Self { is_hex, has_suffix, has_high_bytes, is_inline: inline == Some(true) }
    }

    /// Reads the bracketed code that `text` may begin with, and gives its length.
    fn read(self, job: &mut Reading, text: &str) -> Option<usize> {
        let word = bracketed(text)?;
        let mut length = word.len() + 2;
        let hex = value(word, 16).filter(|_| self.is_hex && word.len() <= 2);
        let is_suffixed =
            self.has_suffix && hex.is_some() && text[length..].starts_with(['H', 'h']);
        length += usize::from(is_suffixed);
        let name = control_code(word)
            .map(i64::from)
            .filter(|_| !(is_suffixed || self.has_high_bytes && hex.is_some()));
        let could_be_code = matches!(word.len(), 2 | 3) && !word.contains(char::is_lowercase);
        match name.or(hex).or(number(word)) {
            _ if self.is_inline && text.starts_with('(') && !is_suffixed => return None,
            Some(code) => job.push_number(code, &text[..length]),
            None if self.is_inline && !could_be_code => return None,
            None => job.refuse(&text[..length], "is not a control name or a number"),
        }
        Some(length)
    }
}
