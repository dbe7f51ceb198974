//! Forms in which text stands for itself, with codes among it: `\x1b@`, `%1B@` and `^[@`.

use super::{
    escapes::Escapes,
    tokens::{LINE_ENDS, head, mentions, plain, sample, value},
};
use crate::input::reading::Reading;

/// Reads the code that a text may begin with, and gives its length.
pub(in crate::input) type ReadCode<'f> = &'f mut dyn FnMut(&mut Reading, &str) -> Option<usize>;

pub(in crate::input) fn read_escapes(job: &mut Reading) {
    let escapes = Escapes::of(job.text);
    let is_list =
        sample(job.text).split_whitespace().all(|word| word.len() == 4 && word.starts_with(r"\x"));
    read_lines(job, job.text, r"\n|\x0a|\012|\u000a", &mut |job, rest| {
        let space = rest.chars().next().filter(|c| is_list && c.is_whitespace());
        space.map(char::len_utf8).or_else(|| escapes.read(job, rest))
    });
}

pub(in crate::input) fn read_percent(job: &mut Reading) {
    let text = after_scheme(job.text).unwrap_or(job.text);
    read_lines(job, text, "%0a", &mut |job, rest| {
        let digits = rest.strip_prefix('%')?;
        let Some(byte) = digits.get(..2).and_then(|pair| value(pair, 16)) else {
            job.refuse(head(rest, 3), "is not % and two hex digits. A percent sign is %25");
            return Some(1);
        };
        job.push(byte as u8, &rest[..3]);
        Some(3)
    });
}

/// The data in a `rawbt:`, `intent:` or `data:` URL.
pub(in crate::input) fn after_scheme(text: &str) -> Option<&str> {
    let text = text.trim_start();
    let intent = text.strip_prefix("intent:").and_then(|rest| rest.split_once("#Intent;"));
    let link = text.strip_prefix("rawbt:").or(intent.map(|(data, _)| data));
    let data = link.unwrap_or(text).strip_prefix("data:").and_then(|rest| rest.split_once(','));
    let data =
        data.filter(|(kind, _)| kind.is_empty() || kind.contains('/') && !kind.contains(' '));
    data.map(|(_, data)| data).or(link)
}

pub(in crate::input) fn read_caret(job: &mut Reading) {
    // Text that shows control pictures has no need of carets, so any there are its own.
    let has_carets = !sample(job.text).contains(|c| pictured(c).is_some());
    let feeds = if sample(job.text).replace("M-^J", "").contains("^J") { "^J" } else { "␊|␤" };
    read_lines(job, job.text, feeds, &mut |job, rest| {
        let (byte, length) = match *rest.as_bytes() {
            // Byte DE before another high byte, which is likelier than 8D and a hyphen.
            [b'M', b'-', b'^', b'M', b'-', ..] => (0xDE, 3),
            [b'M', b'-', b'^', code @ b'?'..=b'_', ..] => (code ^ 0xC0, 4),
            [b'M', b'-', code @ b' '..=b'~', ..] => (code | 0x80, 3),
            [b'^', code @ b'?'..=b'_', ..] => (code ^ 0x40, 2),
            _ => return None,
        };
        has_carets.then(|| job.push(byte, &rest[..length])).map(|()| length)
    });
}

/// The control code that a character such as `␛` shows.
pub(in crate::input) fn pictured(character: char) -> Option<u8> {
    match character {
        '␀'..='␠' => Some(character as u8),
        '␡' => Some(0x7F),
        '␤' => Some(b'\n'),
        _ => None,
    }
}

/// Line breaks are line feeds, unless the text spells those out as one of `feeds`, or the break only
/// ends the paste after a code.
pub(in crate::input) fn read_lines(
    job: &mut Reading,
    text: &str,
    feeds: &str,
    read_code: ReadCode,
) {
    let body = text.trim_end_matches(LINE_ENDS);
    let keeps_breaks = !mentions(&sample(text), feeds);
    let mut ends_in_code = false;
    read_text(job, body, keeps_breaks, &mut |job, rest| {
        let length = read_code(job, rest);
        ends_in_code = length.is_some();
        length
    });
    if !ends_in_code {
        read_text(job, &text[body.len()..], keeps_breaks, read_code);
    }
}

pub(in crate::input) fn read_text(
    job: &mut Reading,
    mut rest: &str,
    keeps_breaks: bool,
    read_code: ReadCode,
) {
    while let Some(character) = rest.chars().next() {
        let length = read_code(job, rest).unwrap_or_else(|| {
            let source = &rest[..if rest.starts_with("\r\n") { 2 } else { character.len_utf8() }];
            match (character, pictured(character)) {
                ('\r' | '\n', _) if !keeps_breaks => {}
                ('\r' | '\n', _) => job.push(b'\n', source),
                ('\u{80}'..='\u{9F}', _) => job.push(character as u8, source),
                (_, Some(byte)) => job.push(byte, source),
                _ => job.push_character(plain(character), source),
            }
            source.len()
        });
        rest = &rest[length..];
    }
}
