//! Lists of numbers in hex or decimal, with any separators, and with the labels that logs add.

use super::tokens::{
    Kind, LINE_ENDS, Syntax, Tokens, head, is_one_of, is_space, marked_hex, mentions, number,
    sample, unquoted, value,
};
use crate::input::reading::Reading;

const MAX_LABEL_BYTES: usize = 160;
const SEPARATORS: &str = ",;:|[](){}<>";

pub(in crate::input) fn read(job: &mut Reading, radix: u32) {
    let start = sample(job.text);
    let mut labels = start.split(LINE_ENDS).map(|line| split_label(line).0);
    let shows_both_ways = labels.any(|label| mentions(label, "tx|send|sent|writ"));
    let is_unpadded = is_unpadded(&start);
    let mut tokens = Tokens::new(unquoted(job.text), Syntax::Common);
    let (mut is_line_start, mut is_after_number) = (true, false);
    loop {
        if is_line_start {
            let label;
            (label, tokens.rest) = split_label(tokens.rest);
            // The printer's answers are no part of the job.
            if shows_both_ways && mentions(label, "rx|recv|receiv") && !mentions(label, "tx") {
                tokens.skip_line();
            }
        }
        let before = tokens.rest;
        let Some(token) = tokens.next() else { return };
        let is_joined = is_after_number && before.as_ptr() == token.text.as_ptr();
        match token.kind {
            Kind::LineEnd => {}
            Kind::Symbol('.' | '…') if token.text == "…" || tokens.rest.starts_with("..") => {
                job.refuse(token.text, "");
                tokens.skip_line();
            }
            Kind::Symbol(';') if is_remark(tokens.peek().text) => tokens.skip_line(),
            Kind::Symbol(symbol) if SEPARATORS.contains(symbol) => {}
            Kind::Symbol('-') if radix == 16 || is_joined => {}
            Kind::Symbol('-') if tokens.rest.starts_with(|c: char| c.is_ascii_digit()) => {
                let digits = tokens.take_one().text;
                let source = &job.text[job.offset(token.text)..][..1 + digits.len()];
                add_decimal(job, number(digits).map(|n| -n), source);
            }
            Kind::Word if token.text == "Buffer" => {}
            Kind::Word if radix == 16 => match value(token.text, 16).filter(|_| is_unpadded) {
                Some(0xFFFF_FF80..=0xFFFF_FFFF) if token.text.len() == 8 => {
                    add_hex(job, &token.text[6..])
                }
                Some(byte @ 0..=15) if token.text.len() == 1 => job.push(byte as u8, token.text),
                _ => add_hex(job, token.text),
            },
            _ if radix == 16 => job.refuse(token.text, "is not hex"),
            _ => add_decimal(job, number(token.text), token.text),
        }
        (is_line_start, is_after_number) = (token.kind == Kind::LineEnd, token.kind == Kind::Word);
    }
}

/// Whether a word after a semicolon begins a comment, as in assembly language.
fn is_remark(word: &str) -> bool {
    word.len() > 3 && word.chars().all(char::is_alphabetic) && value(word, 16).is_none()
}

/// Whether hex is written as Java's `toHexString` does: `a` for `0A`, and `ffffff82` for `82`.
/// Otherwise a lone digit is a typo.
fn is_unpadded(text: &str) -> bool {
    let (mut signs, mut pairs) = (0, 0);
    let data = text.lines().flat_map(|line| Tokens::new(split_label(line).1, Syntax::Common));
    for word in data.map(|token| token.text).filter(|word| value(word, 16).is_some()) {
        match word.as_bytes() {
            [b'0' | b'a' | b'A'] => signs += 2,
            [_] => signs += 1,
            [first, _] if *first != b'0' => pairs += 1,
            [_, _, _, _, _, _, _, _] if word[..6].eq_ignore_ascii_case("ffffff") => signs += 2,
            _ => return false,
        }
    }
    signs > 1 && pairs > 0
}

fn add_decimal(job: &mut Reading, number: Option<i64>, source: &str) {
    match number {
        Some(number) => job.push_number(number, source),
        None => job.refuse(source, "is not a decimal number"),
    }
}

/// Adds one number, or pairs of digits that run together.
pub(in crate::input) fn add_hex(job: &mut Reading, word: &str) {
    let marked = marked_hex(word).or(word.strip_prefix('#'));
    if let Some(byte @ 0..=255) =
        marked.filter(|digits| digits.len() < 4).and_then(|digits| value(digits, 16))
    {
        return job.push(byte as u8, word);
    }
    let mut rest = marked.filter(|digits| !digits.is_empty()).unwrap_or(word);
    while let Some(byte) = rest.get(..2).and_then(|pair| value(pair, 16)) {
        job.push(byte as u8, &rest[..2]);
        rest = &rest[2..];
        // Some programs join marked numbers with nothing between.
        rest = rest.strip_prefix("0x").filter(|next| !next.is_empty()).unwrap_or(rest);
    }
    match rest.len() {
        0 => {}
        1 if value(rest, 16).is_some() => {
            job.refuse(word, "has an odd number of digits, and a byte takes two")
        }
        _ => job.refuse(if word.len() > 4 { head(rest, 4) } else { word }, "is not hex"),
    }
}

/// Splits off what a log puts before the data on a line: `12:00:01 TX:`, `[DEBUG]` or `<XCT>`.
pub(in crate::input) fn split_label(text: &str) -> (&str, &str) {
    let (mut end, mut has_name, mut numbers) = (0, false, 0);
    let mut tokens = Tokens::new(head(text, MAX_LABEL_BYTES), Syntax::Notation);
    let (length, mut has_time) = (tokens.rest.len(), false);
    while let Some(token) = tokens.next() {
        let (word, at) = (token.text, length - tokens.rest.len());
        let is_spaced = tokens.rest.starts_with(is_space);
        match token.kind {
            Kind::Word if value(word, 16).or(number(word)).is_some() => {
                numbers += usize::from(is_spaced || tokens.rest.starts_with(','))
            }
            Kind::Word if is_one_of(word, "ESC GS FS DLE LF CR NUL") => break,
            Kind::Word if word.len() > 1 && word.starts_with(char::is_alphabetic) => {
                has_name = true;
                if at == word.len() && matches!(word, "TX" | "RX") {
                    end = at;
                }
            }
            Kind::Symbol(':') if !is_spaced && numbers <= 1 && !has_name => has_time = true,
            Kind::Symbol(':' | '=' | '>' | ']')
                if (has_name || has_time && is_spaced)
                    && tokens.peek().text.len() > usize::from(!is_spaced && word == "]")
                    && !matches!(tokens.peek().kind, Kind::LineEnd) =>
            {
                // A name further on is then a typo, unless another label ends after it.
                (end, has_name, has_time, numbers) = (at, false, false, 0);
            }
            Kind::Symbol(':') if has_name => end = at,
            Kind::Symbol('>') if end > 0 && tokens.rest.len() + end + 3 >= length => end = at,
            Kind::Symbol('<') if tokens.rest.starts_with("Buffer") => break,
            Kind::Symbol('#' | '(' | '{') if end > 0 && numbers > 0 => break,
            Kind::LineEnd | Kind::Quoted(_) | Kind::Symbol('\'' | '‘' | '’' | '\\') => break,
            _ => {}
        }
        // Data has begun, and a typo in it must not pass for a label.
        if numbers > 1 && !has_name && !has_time || numbers > 5 {
            break;
        }
    }
    text.split_at(end)
}
