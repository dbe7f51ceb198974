//! Guesses the form of an input, by reading its start in each likely form and looking for printer
//! commands in the result. Text that is mostly one form is read as that, so that a typo is pointed
//! at rather than printed.

mod listings;
mod lists;
pub(super) mod payload;

use self::{
    listings::{as_listing, is_plainly_notation},
    lists::{as_numbers, has_label},
};
use super::{
    Form,
    forms::{
        base64, code, dump,
        escapes::Escapes,
        inline, notation,
        tokens::{Kind, Syntax, Token, Tokens, head, is_space, mentions, sample},
    },
    reading::Reading,
};

/// The form, and another that is plausible.
type Guess = (Form, Option<Form>);

pub(super) fn form(whole: &str) -> Guess {
    if is_binary(whole) {
        return (Form::Binary, None);
    }
    let text = &sample(whole.trim_start_matches(is_space));
    let guess = written_form(text);
    // Text in a code page has to reach the printer as it is.
    if whole.contains(char::REPLACEMENT_CHARACTER)
        && !guess.is_some_and(|(form, _)| {
            form == Form::Notation || has_command(&Reading::trial(text, form))
        })
    {
        return (Form::Binary, None);
    }
    guess.unwrap_or_else(|| {
        let hex = Reading::trial(text, Form::Hex);
        (
            Form::Text,
            (hex.mistakes == 0 && !hex.bytes.is_empty() && !has_label(text)).then_some(Form::Hex),
        )
    })
}

/// The form of a text that is written out and holds a printer's command.
pub(super) fn form_of_job(text: &str) -> Option<Form> {
    let (form, start) = (form(text).0, sample(text));
    Some(form).filter(|_| form != Form::Binary && has_command(&Reading::trial(&start, form)))
}

pub(super) fn is_binary(text: &str) -> bool {
    text.bytes().any(|byte| is_control(byte.into()))
}

/// Whether it is a control code that no editor types.
pub(super) fn is_control(character: char) -> bool {
    character < ' ' && !matches!(character, '\t' | '\n' | '\r')
}

/// Whether it is a document, or a job for a label printer, whose own syntax may pass for a form.
fn is_foreign(text: &str) -> bool {
    let opens_with = |list: &str| list.split('|').any(|start| text.starts_with(start));
    opens_with("%PDF-|%!PS|{\\rtf|^XA|! 0 |! U1 ")
        || opens_with("SIZE |CLS") && text.contains("\nPRINT ")
        || text.starts_with('<')
            && mentions(head(text, 80), "<!doctype|<html|<?xml| xmlns")
            && !mentions(text, r"\x1b|\u001b|0x1b")
}

fn written_form(text: &str) -> Option<Guess> {
    let sure = |form| Some((form, None));
    if is_foreign(text) {
        return None;
    } else if text.starts_with(notation::HEADING.trim_end()) || is_plainly_notation(text) {
        return sure(Form::Notation);
    } else if base64::after_prefix(text).is_some() {
        return sure(Form::Base64);
    } else if inline::after_scheme(text).is_some() {
        return sure(Form::Percent);
    } else if dump::is_dump(text) {
        return sure(Form::Dump);
    } else if code::is_program(text) {
        return sure(Form::Code);
    }
    let numbers = as_numbers(text);
    if let Some((guess, 0)) = numbers {
        return Some(guess);
    }
    let base64 = as_base64(text);
    if base64.is_some_and(|(_, mistakes)| mistakes == 0) {
        return sure(Form::Base64);
    }

    let listing = as_listing(text);
    if let Some((form, 0)) =
        listing.filter(|_| !Escapes::of(text).are_foreign() || !text.starts_with('"'))
    {
        let is_only_quoted = text.starts_with('"') && text.trim_end().ends_with('"');
        return Some((
            form,
            (is_only_quoted && !mentions(text, "\\|ESC|GS|LF")).then_some(Form::Text),
        ));
    }
    // Of the forms that the text might be in, the one with the fewest mistakes.
    let candidates = [
        numbers.map(|((form, _), mistakes)| (form, mistakes)),
        listing.filter(|&(_, mistakes)| mistakes > 0),
        as_code(text),
        base64,
    ];
    let best = candidates.into_iter().flatten().min_by_key(|&(_, mistakes)| mistakes);
    match (best, as_inline(text)) {
        (Some((Form::Code, _)), _) if has_quoted_escape(text) => sure(Form::Code),
        (Some((Form::Notation, _)), _) if has_quoted_escape(text) => sure(Form::Notation),
        (best, inline) => sure(inline.or(best.map(|(form, _)| form))?),
    }
}

/// Whether the bytes hold one of the commands that nearly every job has.
fn has_command(trial: &Reading) -> bool {
    let is_request = trial.bytes.len().is_multiple_of(3)
        && matches!(trial.bytes[..], [0x10, 4 | 5, 1..=4, ..] | [0x10, 0x14, 1, ..]);
    is_request
        || trial.bytes.windows(2).any(|pair| match pair[0] {
            0x1B => b"@!$*-23=EGJMRadimprtv{\x1D".contains(&pair[1]),
            0x1C => b"&.p".contains(&pair[1]),
            0x1D => b"!(/8BHILVahkrvw".contains(&pair[1]),
            _ => false,
        })
}

/// Whether backslashes begin escapes, and do not part the folders of a Windows path.
fn has_escapes(text: &str) -> bool {
    let has_path = text.as_bytes().windows(3).enumerate().any(|(at, three)| {
        matches!(three, [letter, b':', b'\\'] if letter.is_ascii_alphabetic())
            && !text[..at].ends_with(char::is_alphanumeric)
    });
    mentions(text, r"\x1b|\x1d|\u001|\033|\035|\0033|\e@|\u{1")
        || !has_path
            && (mentions(text, r#"\x0|\x1|\u00|\33|\e!|\n"|\n'|\n\n|\r\n"#)
                || text.trim_end().ends_with(r"\n")
                || text.starts_with(r"\x")
                || text.starts_with(r"\e")
                || mentions(text, r#""\e|'\e|"\x|'\x"#))
}

fn has_quoted_escape(text: &str) -> bool {
    let is_escaped = |token: &Token| token.text.contains('\\');
    match Tokens::new(text, Syntax::Common).find(is_escaped) {
        Some(token) => {
            token.kind != Kind::Symbol('\\')
                || text.contains(" \\\n")
                || text.contains(" \\\r")
                || text.starts_with("printf ")
                || text.starts_with("echo ")
        }
        None => {
            !text.contains(['%', '^'])
                || text.contains(['(', '[', '{'])
                    && !text.contains("^[")
                    && !mentions(text, "%1B|%1D")
        }
    }
}

fn as_code(text: &str) -> Option<(Form, usize)> {
    let trial = Reading::trial(text, Form::Code);
    let has_call = mentions(
        text,
        "0x1b|printf(|chr(|chr$(|chrw(|(char)|(byte)|byte[]|bytes(|fromhex(|buffer.from(|uint8|charcode(|vbcrlf|b64decode(",
    );
    let is_punctuated = text.contains(['"', '\'', '[', '{', '(', '#']);
    let has_commands = has_command(&trial)
        && is_punctuated
        && trial.mistakes * 2 <= trial.bytes.len()
        && (!text.contains('\\') || has_escapes(text));
    let has_bytes = trial.mistakes > 0 || !trial.bytes.is_empty() || !trial.skipped.is_empty();
    (has_commands || has_bytes && (has_call || has_escapes(text) && has_quoted_escape(text)))
        .then_some((Form::Code, trial.mistakes))
}

fn as_base64(text: &str) -> Option<(Form, usize)> {
    let (trial, text) = (Reading::trial(text, Form::Base64), text.trim_end());
    let is_legible =
        trial.bytes.iter().all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\r' | b'\t'));
    let is_text = is_legible
        && trial.mistakes == 0
        && (trial.bytes.len() > 11 || trial.bytes.len() > 3 && text.ends_with('='));
    // Any long enough text decodes to a command somewhere, but its lines are short or have spaces.
    let first = text.lines().next().unwrap_or_default().trim();
    let is_unbroken = !first.contains(is_space)
        && (first.len() == text.len() || first.len() >= 40)
        && !text.trim().lines().any(|line| line.trim().contains(' '));
    let opens_with_command = matches!(trial.bytes[..], [0x1B, b'@' | b'a' | b'!', ..]);
    let is_job = has_command(&trial) && trial.mistakes <= if opens_with_command { 4 } else { 0 };
    (is_job && (opens_with_command || is_unbroken) || is_text && is_unbroken)
        .then_some((Form::Base64, trial.mistakes))
}

fn as_inline(text: &str) -> Option<Form> {
    let gives_command = |form| has_command(&Reading::trial(text, form));
    if has_escapes(text) {
        Some(Form::Escapes)
    } else if text.contains(|c| inline::pictured(c).is_some())
        || text.contains('^') && gives_command(Form::Caret)
    {
        Some(Form::Caret)
    } else {
        let is_url =
            mentions(text, "%0A") && !text.trim_end().contains(is_space) && !text.contains("://");
        (is_url || text.contains('%') && gives_command(Form::Percent)).then_some(Form::Percent)
    }
}
