//! Reads a job from a file or from pasted text.

mod encoder;
mod forms;
mod guess;
mod listing;
mod reading;

use std::{borrow::Cow, ops::Range, str::FromStr};

use serde::Serialize;

pub(crate) use self::{encoder::Recipient, listing::to_notation};
use self::{forms::tokens::whole_items, reading::Reading};
use crate::base::{Error, limits::MAX_JOB_BYTES};

/// How a job is written down.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Form {
    /// The bytes themselves.
    Binary,
    /// Plain text, sent as UTF-8.
    Text,
    /// Pairs of hex digits: `1B 40`.
    Hex,
    /// Control names, numbers and quoted text: `ESC "a" 1 "Total" LF`.
    Notation,
    /// Numbers in decimal: `27, 64, -126`.
    Decimal,
    /// Source code, with its literals, arrays and calls: `Chr(27) & "@"`.
    Code,
    /// Text with backslash escapes and no quotes: `\x1b@`.
    Escapes,
    /// Base64: `G0A=`.
    Base64,
    /// Percent-encoding: `%1B%40`.
    Percent,
    /// Lines with offsets or a text column, as from `hexdump`, `xxd` or `od`.
    Dump,
    /// The notations of printer manuals: `ESC @`, `<1B>H<40>H`.
    Manual,
    /// Text with its control codes made visible: `^[@`, `␛@`.
    Caret,
}

impl Form {
    /// Every form.
    pub const ALL: &[Self] = &[
        Self::Binary,
        Self::Text,
        Self::Hex,
        Self::Notation,
        Self::Decimal,
        Self::Code,
        Self::Escapes,
        Self::Base64,
        Self::Percent,
        Self::Dump,
        Self::Manual,
        Self::Caret,
    ];

    /// The name that the command line and the JavaScript API use.
    pub fn name(self) -> &'static str {
        match self {
            Self::Binary => "binary",
            Self::Text => "text",
            Self::Hex => "hex",
            Self::Notation => "notation",
            Self::Decimal => "decimal",
            Self::Code => "code",
            Self::Escapes => "escapes",
            Self::Base64 => "base64",
            Self::Percent => "percent",
            Self::Dump => "dump",
            Self::Manual => "manual",
            Self::Caret => "caret",
        }
    }
}

impl FromStr for Form {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Error::choose("form", name, Self::ALL.iter().copied(), |form| form.name())
    }
}

/// Bytes for a printer, and the form that they were read from.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Job {
    /// What to send.
    pub bytes: Vec<u8>,
    /// How the input was read.
    pub form: Form,
    /// If the form was guessed, another plausible one that gives different bytes.
    pub alternative: Option<Form>,
}

impl Job {
    pub(crate) fn read_for(
        printer: Recipient,
        input: &[u8],
        form: Option<Form>,
    ) -> Result<Self, Error> {
        if input.len() > MAX_JOB_BYTES {
            return Err(Error::TooLarge);
        }
        let text = if form == Some(Form::Binary) { Cow::default() } else { decode(input) };
        let (form, alternative) = form.map_or_else(|| guess::form(&text), |form| (form, None));
        let bytes = match form {
            Form::Binary => input.to_vec(),
            _ => Reading::new(&text, Some(printer)).read(form).checked()?.bytes,
        };
        Ok(Self { bytes, form, alternative })
    }
}

/// For each byte of the job, the part of `text` that gave it.
pub(crate) fn trace(printer: Recipient, text: &str, form: Form) -> Result<Vec<Range<u32>>, Error> {
    if text.len() > MAX_JOB_BYTES {
        return Err(Error::TooLarge);
    }
    let body = text.strip_prefix('\u{FEFF}').filter(|_| form != Form::Binary).unwrap_or(text);
    let mut reading = Reading::new(body, Some(printer));
    reading.sources = Some(Vec::new());
    let mut sources = reading.read(form).checked()?.sources.unwrap_or_default();
    let mark = (text.len() - body.len()) as u32;
    sources.iter_mut().for_each(|source| *source = source.start + mark..source.end + mark);
    Ok(sources)
}

/// What about the first `length` bytes of an input hold. That is the start of the job, as
/// [`Form::Binary`], unless it depends on the printer: then it is UTF-8 text in the form given.
pub(crate) fn start_of(input: &[u8], form: Option<Form>, length: usize) -> (Vec<u8>, Form) {
    let start = &input[..input.len().min(length)];
    let text = decode(start);
    let form = form.unwrap_or_else(|| guess::form(&text).0);
    if form == Form::Binary {
        return (start.to_vec(), form);
    }
    let text = if start.len() == input.len() { &text } else { whole_items(&text) };
    let reading = Reading::trial(text, form);
    if form == Form::Notation || reading.needs_printer {
        (text.into(), form)
    } else {
        (reading.bytes, Form::Binary)
    }
}

/// Reads UTF-8, or UTF-16 that has a byte-order mark.
fn decode(input: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let stray = odd.first().map(|_| char::REPLACEMENT_CHARACTER as u16);
        String::from_utf16_lossy(&pairs.iter().copied().map(unit).chain(stray).collect::<Vec<_>>())
    };
    match input {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes).into(),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes).into(),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8_lossy(rest),
    }
}
