//! Reads a job from a file or from pasted text.

mod decode;
mod encoder;
mod excerpt;
mod forms;
mod guess;
mod listing;
mod reading;
mod skipped;
mod surroundings;

use std::{borrow::Cow, ops::Range, str::FromStr};

use serde::Serialize;

use self::{
    decode::decode,
    excerpt::{Excerpt, first_line, position},
    forms::tokens::head,
    reading::Reading,
    surroundings::peel,
};
pub(crate) use self::{encoder::Recipient, listing::to_notation};
use crate::base::{Diagnostic, Error, limits::MAX_JOB_BYTES, spelling::quote};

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
    /// The parts of a paste that gave no bytes, or other bytes than their author meant. A printer's
    /// report does not have these, since the printer sees only the bytes.
    pub diagnostics: Vec<Diagnostic>,
}

impl Job {
    pub(crate) fn read_for(
        printer: Recipient,
        input: &[u8],
        form: Option<Form>,
    ) -> Result<Self, Error> {
        let Attempt { job, mistake, .. } = Attempt::of(printer, input, form);
        mistake.map_or(Ok(job), Err)
    }
}

/// A job as far as it can be read for one printer.
pub(crate) struct Attempt {
    pub(crate) job: Job,
    pub(crate) mistake: Option<Error>,
    /// The text without what surrounds it, if it would give other bytes on another printer.
    pub(crate) listing: Option<String>,
}

impl Attempt {
    pub(crate) fn of(printer: Recipient, input: &[u8], form: Option<Form>) -> Self {
        let mistake = (input.len() > MAX_JOB_BYTES).then_some(Error::TooLarge);
        let input = if mistake.is_some() { &[] } else { input };
        let paste = if form == Some(Form::Binary) { Cow::default() } else { decode(input) };
        let excerpt = peel(&paste, form);
        let (form, alternative) = form.map_or_else(|| guess::form(&excerpt.text), |it| (it, None));
        let job = |bytes, diagnostics| Job { bytes, form, alternative, diagnostics };
        if form == Form::Binary || mistake.is_some() {
            return Self { job: job(input.to_vec(), Vec::new()), mistake, listing: None };
        }
        // Only a trace shows where the lines that were left out would have stood.
        let is_traced = !excerpt.omissions.is_empty();
        let (reading, mistake) = read(printer, &paste, &excerpt, form, is_traced);
        let mut diagnostics = Vec::new();
        reading.skipped.iter().for_each(|it| it.explain(&paste).insert_into(&mut diagnostics));
        let listing = reading.needs_printer.then(|| excerpt.text.to_string());
        Self { job: job(reading.bytes, diagnostics), mistake, listing }
    }
}

/// Reads an excerpt, and gives every place as one in the paste, with the first mistake.
fn read<'a>(
    printer: Recipient<'a>,
    paste: &str,
    excerpt: &'a Excerpt,
    form: Form,
    is_traced: bool,
) -> (Reading<'a>, Option<Error>) {
    let mut reading = Reading::new(&excerpt.text, Some(printer));
    (reading.tag, reading.sources) = (&excerpt.tag, is_traced.then(Vec::new));
    let mut reading = reading.read(form);
    if let Some((at, message)) = reading.first_mistake.take() {
        let (line, column) = position(paste, excerpt.origin(at));
        reading.skipped.clear();
        return (reading, Some(Error::Syntax { line, column, message }));
    } else if reading.is_too_large {
        reading.skipped.clear();
        return (reading, Some(Error::TooLarge));
    }
    reading.skipped.iter_mut().for_each(|skipped| skipped.at = excerpt.origin(skipped.at));
    let sources = reading.sources.as_deref_mut().unwrap_or_default();
    for source in &mut *sources {
        let last = source.end.saturating_sub(1).max(source.start);
        let (start, end) = (excerpt.origin(source.start as usize), excerpt.origin(last as usize));
        let end = end + (source.end - last) as usize;
        // A line feed that joins two pieces is not in the paste.
        let start = head(paste, start).len();
        *source = start as u32..head(paste, end).len().max(start) as u32;
    }
    for (at, quoted, reason) in &excerpt.omissions {
        let offset = sources.partition_point(|source| (source.start as usize) < *at);
        skipped::note(&mut reading.skipped, (*at, offset), &|| quoted.clone(), reason);
    }
    if reading.bytes.is_empty() && reading.skipped.is_empty() && form != Form::Notation {
        let start = paste.trim_start();
        if !start.is_empty() {
            let (place, quoted) = ((paste.len() - start.len(), 0), || quote(first_line(start)));
            skipped::note(
                &mut reading.skipped,
                place,
                &quoted,
                "begins a paste that gives no bytes",
            );
        }
    }
    (reading, None)
}

/// For each byte of the job, the part of `text` that gave it.
pub(crate) fn trace(printer: Recipient, text: &str, form: Form) -> Result<Vec<Range<u32>>, Error> {
    if text.len() > MAX_JOB_BYTES {
        return Err(Error::TooLarge);
    }
    let body = text.strip_prefix('\u{FEFF}').filter(|_| form != Form::Binary).unwrap_or(text);
    let excerpt = peel(body, Some(form));
    let (reading, mistake) = read(printer, body, &excerpt, form, true);
    let mut sources = mistake.map_or(Ok(reading.sources.unwrap_or_default()), Err)?;
    let mark = (text.len() - body.len()) as u32;
    sources.iter_mut().for_each(|source| *source = source.start + mark..source.end + mark);
    Ok(sources)
}
