//! The codes that a terminal or DOS leaves in text: colours, and a final Ctrl-Z.

use super::{log, markdown};
use crate::input::{
    Form,
    excerpt::Selection,
    forms::tokens::head,
    guess::{self, payload::spelt_escape_before},
};

const ESCAPE: char = 27 as char;
const CTRL_Z: char = 26 as char;

/// A real job has other control codes, or is plain text without these, and so is left whole.
pub(super) fn without_codes(text: &str) -> Option<Selection<'_>> {
    let body = text.trim_end_matches(['\n', '\r']).strip_suffix(CTRL_Z).unwrap_or(text);
    let is_spelt = !head(body, 4096).contains(ESCAPE)
        && body.lines().take(8).any(|line| {
            let mut brackets = head(line, 400).split('[').skip(1);
            brackets.any(|after| colour_length(after).is_some_and(|length| length > 2))
        });
    if body.len() == text.len() && !is_spelt && !body.contains(ESCAPE) {
        return None;
    }
    let (mut selection, mut start) = (Selection::of(text), 0);
    for (at, found) in body.match_indices(|c| c == '[' || guess::is_control(c)) {
        let before = &body[start.min(at)..at];
        let rest = &body[at + 1..];
        if found != "[" {
            colour_length(rest.strip_prefix('[').filter(|_| found.starts_with(ESCAPE))?)?;
        } else if let Some(length) = colour_length(rest)
            && let Some(kept) =
                before.strip_suffix(ESCAPE).or(spelt_escape_before(before).filter(|_| is_spelt))
        {
            selection.keep(kept);
            start = at + 1 + length;
        }
    }
    selection.keep(&body[start..]);
    let rest = selection.text();
    let holds_bytes = match guess::form(rest).0 {
        _ if log::data(rest).is_some() || markdown::blocks(rest).is_some() => true,
        Form::Text | Form::Binary => false,
        // Someone may have written these for the printer.
        Form::Code | Form::Escapes | Form::Caret | Form::Notation => !is_spelt,
        _ => true,
    };
    holds_bytes.then_some(selection)
}

/// The length of what follows the bracket in a code that sets a colour or clears the line.
fn colour_length(text: &str) -> Option<usize> {
    let digits = text.bytes().take(24).take_while(|b| b.is_ascii_digit() || *b == b';').count();
    text[digits..].starts_with(['m', 'K']).then_some(digits + 1)
}
