//! Base64: wrapped or not, padded or not, in either alphabet, alone or in a URL.

use super::tokens::{head, is_space, unquoted};
use crate::input::reading::Reading;

/// What follows `data:…;base64,` or `rawbt:base64,`.
pub(in crate::input) fn after_prefix(text: &str) -> Option<&str> {
    let (prefix, _) = head(text, 100).split_once("base64,")?;
    let is_url = prefix.is_empty() || prefix.contains(':') && !prefix.contains([' ', '(']);
    let data = &text[prefix.len() + "base64,".len()..];
    is_url.then(|| data.split_once("#Intent;").map_or(data, |(data, _)| data))
}

pub(in crate::input) fn read(job: &mut Reading, text: &str) {
    let text = unquoted(text).trim_matches(is_space);
    let mut rest = after_prefix(text).unwrap_or(text);
    let (mut bits, mut count, mut previous) = (0u32, 0, rest);
    loop {
        // The end completes a group as padding does.
        let (character, length) = match rest.as_bytes() {
            [] => ('=', 0),
            [b'%', b'2', b'B' | b'b', ..] => ('+', 3),
            [b'%', b'2', b'F' | b'f', ..] => ('/', 3),
            [b'%', b'3', b'D' | b'd', ..] => ('=', 3),
            [b'\\', b'/', ..] => ('/', 2),
            [b'\\', b'n' | b'r', ..] => (' ', 2),
            _ => rest.chars().next().map_or((' ', 1), |c| (c, c.len_utf8())),
        };
        let source = &rest[..length];
        if let Some(digit) = digit(character) {
            (bits, count) = (bits << 6 | digit, count + 6);
            if count >= 8 {
                count -= 8;
                let both = &job.text[job.offset(previous)..job.offset(source) + length];
                job.push((bits >> count) as u8, both);
            }
            previous = source;
        } else if character == '=' {
            if count == 6 {
                job.fail(previous, "the Base64 ends in the middle of a byte");
            }
            count = 0;
        } else if !is_space(character) {
            job.refuse(source, "is not Base64");
        }
        if length == 0 {
            return;
        }
        rest = &rest[length..];
    }
}

fn digit(character: char) -> Option<u32> {
    let code = u32::from(character);
    Some(match character {
        'A'..='Z' => code - 65,
        'a'..='z' => code - 97 + 26,
        '0'..='9' => code - 48 + 52,
        '+' | '-' => 62,
        '/' | '_' => 63,
        _ => return None,
    })
}
