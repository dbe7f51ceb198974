//! What every form's reader writes to: the bytes, where they came from, and the mistakes.

use std::ops::Range;

use super::{
    Recipient,
    encoder::Encoder,
    excerpt::{first_line, offset_in},
    skipped::{self, Skipped},
};
use crate::base::{limits::MAX_JOB_BYTES, spelling::quote};

/// Readers go on past a mistake, so that the guess can tell a typo from the wrong form. They name
/// places by passing slices of the text.
pub(super) struct Reading<'a> {
    pub(super) text: &'a str,
    /// The language that a fence around the text names.
    pub(super) tag: &'a str,
    pub(super) bytes: Vec<u8>,
    /// Kept only for a trace.
    pub(super) sources: Option<Vec<Range<u32>>>,
    pub(super) mistakes: usize,
    pub(super) first_mistake: Option<(usize, String)>,
    pub(super) skipped: Vec<Skipped>,
    /// The text has characters whose bytes depend on the printer.
    pub(super) needs_printer: bool,
    pub(super) is_too_large: bool,
    printer: Option<Recipient<'a>>,
    encoder: Option<Encoder<'a>>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(text: &'a str, printer: Option<Recipient<'a>>) -> Self {
        Self {
            text,
            tag: "",
            bytes: Vec::new(),
            sources: None,
            mistakes: 0,
            first_mistake: None,
            skipped: Vec::new(),
            needs_printer: false,
            is_too_large: false,
            printer,
            encoder: None,
        }
    }

    pub(super) fn offset(&self, part: &str) -> usize {
        offset_in(self.text, part)
    }

    pub(super) fn push(&mut self, byte: u8, source: &str) {
        if !self.has_room(1) {
            return;
        }
        let at = self.offset(source) as u32;
        self.bytes.push(byte);
        if let Some(sources) = &mut self.sources {
            sources.push(at..at + source.len() as u32);
        }
    }

    /// Adds a number, which may be a signed byte.
    pub(super) fn push_number(&mut self, number: i64, source: &str) {
        match number {
            -128..=255 => self.push(number as u8, source),
            _ => self.refuse(source, "is more than a byte can hold"),
        }
    }

    /// Adds a character as the printer would need it at this point of the job.
    pub(super) fn push_character(&mut self, character: char, source: &str) {
        match character {
            '\0'..='\x7F' => return self.push(character as u8, source),
            '\u{A0}' => return self.push(b' ', source),
            '\u{FFFD}' => {
                return self.fail(source, "this is not valid Unicode. Save the text as UTF-8");
            }
            _ => self.needs_printer = true,
        }
        let Some(printer) = self.printer.filter(|_| self.mistakes == 0) else {
            return self.push(b'?', source);
        };
        let encoder = self.encoder.get_or_insert_with(|| Encoder::new(printer));
        encoder.follow(&self.bytes);
        match encoder.encode(character, &mut [0; 4]) {
            Ok(bytes) => bytes.iter().for_each(|&byte| self.push(byte, source)),
            Err(message) => self.fail(source, &message),
        }
    }

    /// Whether the printer has a character at this point of the job.
    pub(super) fn can_encode(&mut self, character: char) -> bool {
        self.needs_printer |= !character.is_ascii();
        let Some(printer) = self.printer else { return true };
        let encoder = self.encoder.get_or_insert_with(|| Encoder::new(printer));
        encoder.follow(&self.bytes);
        encoder.has(character)
    }

    /// Adds earlier bytes again.
    pub(super) fn repeat(&mut self, earlier: Range<usize>, times: usize) {
        if earlier.is_empty() || !self.has_room(earlier.len().saturating_mul(times)) {
            return;
        }
        for _ in 0..times {
            self.bytes.extend_from_within(earlier.clone());
            if let Some(sources) = &mut self.sources {
                sources.extend_from_within(earlier.clone());
            }
        }
    }

    pub(super) fn truncate(&mut self, length: usize) {
        self.bytes.truncate(length);
        if let Some(sources) = &mut self.sources {
            sources.truncate(length);
        }
    }

    pub(super) fn has_room(&mut self, length: usize) -> bool {
        // A trial is one of many, and only its start is looked at.
        let limit = if self.printer.is_some() { MAX_JOB_BYTES } else { MAX_JOB_BYTES / 16 };
        self.is_too_large |= length > limit - self.bytes.len();
        !self.is_too_large
    }

    /// Warns that `part` gave no bytes here, or not those that were meant.
    pub(super) fn skip(&mut self, part: &str, reason: &str) {
        let place = (self.offset(part), self.bytes.len());
        skipped::note(&mut self.skipped, place, &|| quote(first_line(part)), reason);
    }

    pub(super) fn fail(&mut self, place: &str, message: &str) {
        self.mistakes += 1;
        if self.first_mistake.is_none() {
            self.first_mistake = Some((self.offset(place), message.into()));
        }
    }

    /// Fails with a message that begins by quoting `part`.
    pub(super) fn refuse(&mut self, part: &str, complaint: &str) {
        let rest = &self.text[self.offset(part)..];
        let message = match self.mistakes {
            1.. => String::new(),
            _ if rest.starts_with("...") || rest.starts_with('…') => {
                "the data is cut short here. Log all of it, as hex or Base64".into()
            }
            _ => format!("{} {complaint}", quote(part)),
        };
        self.fail(part, &message);
    }
}
