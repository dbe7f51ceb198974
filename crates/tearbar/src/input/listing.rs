//! Writes any bytes in Tearbar's notation.

use super::{Form, Recipient, encoder::Encoder, forms::notation::HEADING, guess};
use crate::{
    base::spelling::{hex, mnemonic},
    dialect::{Entry, Kind, OnPaper},
};

const COLUMNS: usize = 100;
/// A command with more bytes than this has a line to itself.
const MAX_SHORT_COMMAND: usize = 8;
/// So many printable bytes at the end of a command are text, as in a barcode.
const MIN_TEXT_DATA: usize = 4;

struct Listing<'a> {
    job: &'a [u8],
    printer: Recipient<'a>,
    /// The reader's own, so that a character is written only if it reads back the same.
    encoder: Encoder<'a>,
    text: String,
    column: usize,
}

pub(crate) fn to_notation(printer: Recipient, job: &[u8]) -> String {
    let mut listing =
        Listing { job, printer, encoder: Encoder::new(printer), text: String::new(), column: 0 };
    let mut at = 0;
    while at < job.len() {
        at = listing.add_item(at);
    }
    listing.end_line();
    if guess::form(&listing.text).0 != Form::Notation {
        listing.text.insert_str(0, HEADING);
    }
    listing.text
}

impl Listing<'_> {
    /// Adds the text or command that begins at `at`, and gives its end.
    fn add_item(&mut self, at: usize) -> usize {
        self.encoder.follow(&self.job[..at]);
        let rest = &self.job[at..];
        let (entry, length) =
            match self.encoder.decoder.decode(rest, self.printer.hardware, self.encoder.framing) {
                Ok(token) => match token.kind {
                    Kind::Known(entry, _) => (Some(entry), token.length),
                    Kind::Text => {
                        self.add_text(at, at + token.length, true);
                        return at + token.length;
                    }
                    _ => (None, token.length),
                },
                Err(incomplete) => (incomplete.entry, rest.len()),
            };
        let name_length = entry.map_or(2, |entry| entry.prefix.len()).min(length);
        // A command is not parted from its parameters for the sake of a full line.
        if length > MAX_SHORT_COMMAND || self.column + 4 * length > COLUMNS {
            self.end_line();
        }
        for (index, &byte) in rest[..name_length].iter().enumerate() {
            match byte {
                b'!'..=b'~' => self.add_text(at + index, at + index + 1, false),
                _ => self.add_word(&mnemonic(&[byte])),
            }
        }
        self.add_parameters(at + name_length, at + length);
        let ends_line = |entry: &Entry| matches!(entry.paper, OnPaper::Feeds | OnPaper::Cuts);
        if length > MAX_SHORT_COMMAND || entry.is_some_and(ends_line) {
            self.end_line();
        }
        at + length
    }

    fn add_parameters(&mut self, start: usize, end: usize) {
        let parameters = &self.job[start..end];
        let data = parameters.strip_suffix(&[0]).unwrap_or(parameters);
        let printable = data.iter().rev().take_while(|byte| matches!(byte, b' '..=b'~')).count();
        let text = data.len() - if printable < MIN_TEXT_DATA { 0 } else { printable }..data.len();
        for (index, byte) in parameters.iter().enumerate() {
            if !text.contains(&index) {
                self.add_word(&byte.to_string());
            } else if index == text.start {
                self.add_text(start + text.start, start + text.end, false);
            }
        }
    }

    fn add_text(&mut self, mut at: usize, end: usize, is_printed: bool) {
        let (mut quoted, mut width) = (String::from('"'), 0);
        while at < end {
            let (bytes, before) = (&self.job[at..end], quoted.len());
            let coding = self.encoder.framing.coding;
            let length = if is_printed {
                coding.character_length(self.printer.hardware.multibyte, bytes).min(bytes.len())
            } else {
                1
            };
            match (
                is_printed.then(|| self.decode(at, &bytes[..length])).flatten(),
                &bytes[..length],
            ) {
                (Some(character), _) => quoted.push(character),
                (_, &[byte @ (b'"' | b'\\')]) => quoted.extend(['\\', byte.into()]),
                (_, &[byte @ b' '..=b'~']) => quoted.push(byte.into()),
                (_, bytes) => {
                    bytes.iter().for_each(|&byte| quoted += &format!("\\x{}", hex(&[byte])))
                }
            }
            (at, width) = (at + length, width + quoted[before..].chars().count());
            if at == end || width > COLUMNS - 10 {
                quoted.push('"');
                self.add_word(&quoted);
                quoted.truncate(1);
                width = 0;
            }
        }
    }

    /// The character outside ASCII that `bytes` print as, if it is legible and gives them back.
    fn decode(&mut self, at: usize, bytes: &[u8]) -> Option<char> {
        let character = match *bytes {
            [_, _, ..] if self.encoder.framing.coding.is_utf8 => {
                str::from_utf8(bytes).ok()?.chars().next()?
            }
            [lead, trail] if !self.printer.hardware.wide_font.is_empty() => {
                self.printer.hardware.wide_font.glyph(u16::from_be_bytes([lead, trail]))?.0
            }
            [byte] => self.encoder.charset.decode(byte),
            _ => return None,
        };
        let is_unsafe = matches!(character, '\0'..='\u{A0}' | '\u{AD}' | '“' | '”' | '\u{2000}'..='\u{200F}' | '\u{2028}'..='\u{202F}' | '\u{FEFF}' | '\u{FFFD}');
        if is_unsafe {
            return None;
        }
        self.encoder.follow(&self.job[..at]);
        (self.encoder.encode(character, &mut [0; 4]) == Ok(bytes)).then_some(character)
    }

    fn add_word(&mut self, word: &str) {
        let width = word.chars().count();
        if self.column + width >= COLUMNS {
            self.end_line();
        }
        if self.column > 0 {
            self.text.push(' ');
            self.column += 1;
        }
        self.text += word;
        self.column += width;
    }

    fn end_line(&mut self) {
        if std::mem::take(&mut self.column) > 0 {
            self.text.push('\n');
        }
    }
}
