//! What loggers, logcat and containers put before each message.

use crate::input::{
    excerpt::offset_in,
    forms::tokens::{head, is_one_of, is_space, value},
    guess::payload::first_code,
};

const MAX_HEADER_BYTES: usize = 240;
/// How many names, of a host or a class, may stand between two fields that mark a header.
const MAX_UNMARKED: usize = 4;
const LEVELS: &str =
    "trace debug info warn warning error notice verbose fine finer finest vrb dbg inf wrn err dbug";

/// The header, which is empty if there is none, and the message.
pub(super) fn split_header(line: &str) -> (&str, &str) {
    let (mut rest, mut end) = (head(line, MAX_HEADER_BYTES), 0);
    let (mut is_sure, mut unmarked, mut pairs, mut has_level) = (false, 0, 0, false);
    for index in 0.. {
        let field = next_field(rest.trim_start_matches(is_space), is_sure && !has_level);
        pairs = if field.len() == 2 && value(field, 16).is_some() { pairs + 1 } else { 0 };
        if field.is_empty() || pairs > 1 || unmarked > MAX_UNMARKED || is_data(field) {
            break;
        }
        let is_level = is_level(field) || is_sure && !has_level && is_logcat_letter(field);
        let is_telling = is_level && unmarked == 0 || has_time(field) || is_container(field, index);
        is_sure |= is_telling;
        has_level |= is_level;
        rest = &line[offset_in(line, field) + field.len()..head(line, MAX_HEADER_BYTES).len()];
        unmarked += 1;
        if is_telling || is_sure && (is_level || is_mark(field)) {
            (end, unmarked) = (offset_in(line, rest), 0);
        }
    }
    let message = &line[end..];
    if end == 0 || message.trim_start().starts_with('=') {
        return ("", line);
    }
    (&line[..end], message.trim_start_matches(is_space))
}

/// A word, a pair of brackets, or a level with the tag that belongs to it.
fn next_field(text: &str, may_be_logcat: bool) -> &str {
    let word = text.split(is_space).next().unwrap_or(text);
    let through = |end: char| head(text, 80).find(end).map(|at| &text[..=at]);
    match text.as_bytes() {
        [b'[', ..] if !word.contains(']') => through(']'),
        [b'V' | b'D' | b'I' | b'W' | b'E', b'/', ..] => through(':'),
        [b'V' | b'D' | b'I' | b'W' | b'E', b' ', b'A'..=b'z', ..] if may_be_logcat => through(':'),
        // A container's runtime says whether the line is full or partial.
        [b's', b't', b'd', _, _, _, b' ', b'F' | b'P', b' ', ..] => text.get(..8),
        // Python's `DEBUG:root:`.
        _ => match word.split_once(':') {
            Some((level, rest)) if is_one_of(level, LEVELS) => {
                rest.find(':').map(|at| &text[..level.len() + at + 2])
            }
            _ => None,
        },
    }
    .unwrap_or(word)
}

fn is_data(field: &str) -> bool {
    let inside = field.trim_start_matches('[');
    let is_list = field.starts_with('[')
        && !has_time(field)
        && (inside.starts_with("0x")
            || inside.starts_with(char::is_numeric) && !field.contains('.'))
        && field.contains([',', ' ']);
    is_list
        || field.contains(['\\', '"', '\'', '^', '%', '{'])
        || field.starts_with("0000")
        || first_code(field).is_some()
}

fn is_level(field: &str) -> bool {
    let mut words = field.split(|c: char| !c.is_alphabetic());
    let is_marked = !field.contains(char::is_lowercase) || field.ends_with([':', ']']);
    is_marked && words.any(|word| is_one_of(word, LEVELS))
        || matches!(field.as_bytes(), [b'V' | b'D' | b'I' | b'W' | b'E', b'/', .., b':'])
        || field == "flutter:"
}

fn is_logcat_letter(field: &str) -> bool {
    matches!(field.split(' ').next(), Some("V" | "D" | "I" | "W" | "E"))
}

/// Whether it has `12:00:01`, and is not hex with colons between.
fn has_time(field: &str) -> bool {
    let is_time = |six: &[u8]| {
        matches!(six, [b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9', b':', b'0'..=b'5'])
    };
    let is_hex = field.len() > 9 && field.split(':').all(|pair| pair.len() == 2);
    field.as_bytes().windows(6).any(is_time) && !is_hex
}

/// `web-1  |` from Docker Compose, or `[pod/web/app]` from kubectl.
fn is_container(field: &str, index: usize) -> bool {
    field == "|" && index == 1 || field.starts_with("[pod/")
}

fn is_mark(field: &str) -> bool {
    is_one_of(field, "- -- --- | :")
        || field.starts_with("stdout")
        || field.starts_with("stderr")
        || field.trim_end_matches(':').ends_with(']')
            && field.contains('[')
            && !field.contains("=[")
}
