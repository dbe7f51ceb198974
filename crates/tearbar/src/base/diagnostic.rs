//! Explanations of what went wrong.

use std::{fmt, ops::Range};

use serde::Serialize;

/// Bytes of the job that did not do what their sender probably meant.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Diagnostic {
    /// The kind of problem.
    pub code: Code,
    /// How much it matters.
    pub severity: Severity,
    /// Where the bytes start.
    pub offset: usize,
    /// How many there are.
    pub length: usize,
    /// What happened and what to send instead. The wording may change between releases.
    pub message: String,
    /// How many times it happened: 1 or more.
    pub count: usize,
    /// The later places, in order. At most 1000 are listed.
    pub repeats: Vec<Span>,
    /// The cure, if it is certain.
    pub fix: Option<Fix>,
}

impl Diagnostic {
    pub(crate) fn new(
        code: Code,
        severity: Severity,
        bytes: Range<usize>,
        message: String,
    ) -> Self {
        let Span { offset, length } = Span::of(&bytes);
        Self { code, severity, offset, length, message, count: 1, repeats: Vec::new(), fix: None }
    }

    /// Keeps the order of the job. There are too few diagnostics for a sort to be worth its code.
    pub(crate) fn insert_into(self, all: &mut Vec<Self>) {
        all.insert(all.partition_point(|known| known.offset <= self.offset), self);
    }
}

/// Some bytes of the job.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Span {
    /// Where they start.
    pub offset: usize,
    /// How many there are.
    pub length: usize,
}

impl Span {
    pub(crate) fn of(bytes: &Range<usize>) -> Self {
        Self { offset: bytes.start, length: bytes.len() }
    }
}

/// A change to the job that cures a diagnostic, at its repeats too.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Fix {
    /// What it does, as an order: `Add a line feed`.
    pub label: String,
    /// In order, and apart. Offsets count in the job as it is, so apply the last one first.
    pub edits: Vec<Edit>,
}

/// Replaces some bytes of the job.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Edit {
    /// Where they start.
    pub offset: usize,
    /// How many go. With none, it is an insertion.
    pub length: usize,
    /// What takes their place, in hex: `1B 40`.
    pub bytes: String,
}

/// How much a diagnostic matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// Something harmless did nothing.
    Info,
    /// The paper or the replies are probably not what was meant.
    Warning,
    /// The job could not be carried out to its end.
    Error,
}

/// The kind of a diagnostic.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Code {
    /// No printer that Tearbar knows has this command.
    UnknownCommand,
    /// Another printer has this command.
    UnsupportedCommand,
    /// A parameter is not one that the printer takes.
    OutOfRange,
    /// The job ends inside a command.
    TruncatedCommand,
    /// A short or unterminated command took the next one for its parameters.
    SwallowedCommand,
    /// The command works only at the start of a line.
    NotAtLineStart,
    /// Data was received and has not been printed.
    UnprintedText,
    /// The text is too long for the line.
    LineWrapped,
    /// The blade fell above the end of the printing.
    CutBeforeFeed,
    /// UTF-8 was sent to a code page, or binary data was saved as UTF-8.
    Utf8Text,
    /// Text in a code page was read as pairs of bytes, or the reverse.
    MultibyteMode,
    /// A character, or the table that it comes from, is not known to Tearbar; or a national set
    /// has replaced it.
    MissingGlyph,
    /// The line spacing leaves stripes between the bands of an image.
    ImageGaps,
    /// An image is wider than the line.
    ImageClipped,
    /// The stored image is not there.
    UndefinedImage,
    /// The data of another command spells a real-time command.
    RealtimeInData,
    /// The barcode's data breaks the rules of its system.
    BarcodeInvalid,
    /// The barcode does not fit on the line.
    BarcodeTooWide,
    /// The barcode prints, but will not scan as meant.
    BarcodeSuspect,
    /// The job is in the language of another printer.
    WrongDialect,
    /// A limit of the simulator, or a capacity of the printer, was passed.
    Limit,
    /// A length or size field disagrees with the data that follows it.
    WrongLength,
    /// The text makes sense in another code page than the selected one.
    WrongCodePage,
    /// The text needs reordering, joining or composing, which a printer does not do.
    UnshapedText,
    /// A picture, document, archive or network capture was sent as if it were a job.
    ForeignFormat,
    /// Part of a paste gave no bytes, or other bytes than its author meant.
    SkippedInput,
    /// A connection broke, so the job may be incomplete.
    ConnectionLost,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(f)
    }
}
