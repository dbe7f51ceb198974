//! The account of a job. The same fields appear in JSON and in JavaScript, in camel case.

mod comparison;
mod review;
mod wording;

use std::borrow::Cow;

pub use comparison::Comparison;
pub(crate) use comparison::compare;
pub(crate) use review::review;
use serde::Serialize;
pub(super) use wording::replies_to;

use crate::{
    base::Diagnostic,
    machine::{Status, journal::Event},
    paper::{Cut, Line},
};

/// What a job printed, what the printer answered, and what went wrong.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Report {
    /// The printer's id.
    pub printer: &'static str,
    /// The printable width, in dots.
    pub width: usize,
    /// The rows that were printed or fed.
    pub height: usize,
    /// The lines that hold text, from the top.
    pub lines: Vec<Line>,
    /// The cuts, in order.
    pub cuts: Vec<Cut>,
    /// What the printer did that leaves no mark on paper.
    pub events: Vec<Event>,
    /// Every byte that the printer sent, in hex.
    pub replies: String,
    /// The same replies one by one, in words.
    pub answers: Vec<Answer>,
    /// The printer's condition at the end.
    pub status: Status,
    /// Every byte of the job, as commands and runs of text.
    pub commands: Vec<ListedCommand>,
    /// What did not go as its sender probably meant, in the order of the job.
    pub diagnostics: Vec<Diagnostic>,
}

/// One reply, and what it means.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Answer {
    /// Where the command that caused it starts in the job.
    pub offset: usize,
    /// That command, such as `DLE EOT 4`, or `unasked`.
    pub request: String,
    /// The reply, in hex.
    pub bytes: String,
    /// The reply, in words.
    pub meaning: String,
}

/// A command, or a run of text, in the job.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ListedCommand {
    /// Where it starts.
    pub offset: usize,
    /// Its length in bytes.
    pub length: usize,
    /// Its name, such as `ESC @`, or `text`.
    pub mnemonic: Cow<'static, str>,
    /// What it does.
    pub summary: &'static str,
}
