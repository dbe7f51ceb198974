//! Tells listings of commands from prose, and our notation from a manual's.

use super::has_command;
use crate::input::{
    Form,
    forms::{
        manual, notation,
        tokens::{Kind, Syntax, Tokens, is_one_of, mentions},
    },
    reading::Reading,
};

/// Whether it has no mistake, and a name that no list of numbers has. This is what the playground's
/// editor mostly holds, and it saves trying every other form at each keystroke.
pub(super) fn is_plainly_notation(text: &str) -> bool {
    // What begins with a quote may be a string from a program.
    !text.starts_with('"')
        && Tokens::new(text, Syntax::Notation)
            .any(|token| matches!(token.text, "ESC" | "GS" | "LF"))
        && Reading::trial(text, Form::Notation).mistakes == 0
}

/// Gives the number of mistakes too.
pub(super) fn as_listing(text: &str) -> Option<(Form, usize)> {
    let is_name = |word| is_one_of(word, "ESC GS FS DLE LF CR FF HT BEL NUL");
    let tokens = || {
        Tokens::new(text, Syntax::Notation)
            .filter(|token| !matches!(token.kind, Kind::LineEnd | Kind::Symbol(',')))
    };
    let (mut known, mut unknown, mut is_telling) = (0, 0, false);
    for token in tokens() {
        let is_quoted = matches!(token.kind, Kind::Quoted(_) | Kind::Unclosed(_));
        is_telling |= matches!(token.kind, Kind::Quoted(_)) || is_name(token.text);
        *(if is_quoted || notation::item(token.text).is_some() {
            &mut known
        } else {
            &mut unknown
        }) += 1;
    }
    if text.starts_with("'//") {
        return Some((Form::Manual, 0));
    }
    let (ours, theirs) = (Reading::trial(text, Form::Notation), Reading::trial(text, Form::Manual));
    if ours.mistakes == 0 && (is_telling || known == 0 && text.contains("//")) {
        return Some((Form::Notation, 0));
    }
    let mut opening = tokens();
    let opens_with_name =
        opening.next().is_some_and(|token| matches!(token.text, "ESC" | "GS" | "FS" | "DLE"));
    let opens_with_command = opens_with_name
        && opening.next().is_some_and(|token| {
            // "ESC/POS" and "GS-25" are words.
            let is_joined = matches!(
                text.as_bytes(),
                [b'E', _, _, b'/' | b':', ..] | [_, _, b'/' | b':' | b'-', ..]
            );
            !is_joined
                && (token.kind != Kind::Word
                    || token.text.len() == 1
                    || is_one_of(token.text, "EOT GS RS FS"))
        });
    // In code, `{ESC}` is a variable in a template.
    let text_has_assignment = text.contains(" = ") || text.contains("${");
    let has_brackets = text
        .match_indices(|c| "<[(".contains(c) || c == '{' && !text_has_assignment)
        .any(|(at, _)| {
            manual::bracketed(&text[at..]).is_some_and(|word| {
                is_one_of(word, "ESC GS DLE LF 1B 1D 0x1B 1Bh")
                    || matches!(word, "27" | "29" | "10") && has_command(&theirs)
            })
        });
    // In a listing that quotes its commands, a bare letter is a typo.
    let has_typo = mentions(text, "ESC \"|GS \"")
        && ours.first_mistake.as_ref().is_some_and(|(at, _)| {
            !text[*at..].starts_with(|c: char| c.is_ascii_digit() || "'<[($&+".contains(c))
        });
    let is_manual = if has_brackets {
        theirs.mistakes * 2 <= theirs.bytes.len()
            && (has_command(&theirs) || mentions(text, "<LF>|[LF]|ESC>|ESC]"))
    } else {
        opens_with_command
            || is_telling
                && has_command(&theirs)
                && theirs.mistakes * 4 <= theirs.bytes.len()
                && text.starts_with(['/', '"', 'L', 'e'])
                && !text.contains(['=', '\\'])
    };
    if is_manual
        && theirs.mistakes < ours.mistakes
        && !has_typo
        && (has_brackets || !mentions(text, "+ \"|+ '|\" +|chr("))
    {
        return Some((Form::Manual, theirs.mistakes));
    }
    (opens_with_command || is_telling && known >= 2 * unknown)
        .then_some((Form::Notation, ours.mistakes))
}
