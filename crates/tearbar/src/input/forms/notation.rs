//! Tearbar's own notation: control names, numbers, quoted text and `//` comments.

use super::tokens::{Kind, Syntax, Tokens, UNCLOSED, value};
use crate::{base::spelling::control_code, input::reading::Reading};

/// Opens a listing that would otherwise be taken for another form.
pub(in crate::input) const HEADING: &str = "// Tearbar notation\n";

pub(in crate::input) fn read(job: &mut Reading) {
    for token in Tokens::new(job.text, Syntax::Notation) {
        match (token.kind, item(token.text)) {
            (Kind::LineEnd | Kind::Symbol(','), _) => {}
            (Kind::Quoted(text), _) => add_text(job, text),
            (Kind::Unclosed(_), _) => job.fail(token.text, UNCLOSED),
            (_, Some(number)) => job.push_number(number, token.text),
            _ => job.refuse(
                token.text,
                "is not a control name or a number. Put text in quotes, and 0x before hex",
            ),
        }
    }
}

/// What a control name or a number stands for.
pub(in crate::input) fn item(word: &str) -> Option<i64> {
    match word.as_bytes() {
        [b'0', b'x' | b'X', ..] => value(&word[2..], 16),
        _ => value(word, 10).or_else(|| control_code(word).map(i64::from)),
    }
}

fn add_text(job: &mut Reading, mut text: &str) {
    while let Some(character) = text.chars().next() {
        let mut length = character.len_utf8();
        if character != '\\' {
            job.push_character(character, &text[..length]);
        } else if let Some(escape) = unescape(text) {
            length = escape.1;
            job.push(escape.0, &text[..length]);
        } else {
            job.fail(text, r#"a backslash must begin \", \\, \n, \r, \t or \x1B"#);
        }
        text = &text[length..];
    }
}

/// The byte and the length of the escape that `text` begins with.
fn unescape(text: &str) -> Option<(u8, usize)> {
    Some(match *text.as_bytes().get(1)? {
        literal @ (b'"' | b'\\') => (literal, 2),
        b'n' => (b'\n', 2),
        b'r' => (b'\r', 2),
        b't' => (b'\t', 2),
        b'x' => (value(text.get(2..4)?, 16)? as u8, 4),
        _ => return None,
    })
}
