//! The parts of a paste that gave no bytes, or other bytes than their author meant.

use super::excerpt::position;
use crate::base::{Code, Diagnostic, Severity, Span, limits::MAX_REPEATS};

/// Every part that has one reason.
pub(super) struct Skipped {
    /// Where the first one is in the text.
    pub(super) at: usize,
    quoted: String,
    reason: String,
    count: usize,
    /// Where they would have stood in the job.
    offsets: Vec<usize>,
}

/// Counts a part with those that have the same reason. Only the first is quoted.
pub(super) fn note(
    all: &mut Vec<Skipped>,
    (at, offset): (usize, usize),
    quoted: &dyn Fn() -> String,
    reason: &str,
) {
    let Some(known) = all.iter_mut().find(|known| known.reason == reason) else {
        let (quoted, reason) = (quoted(), reason.into());
        return all.push(Skipped { at, quoted, reason, count: 1, offsets: vec![offset] });
    };
    known.count += 1;
    if known.offsets.len() <= MAX_REPEATS {
        known.offsets.push(offset);
    }
}

impl Skipped {
    pub(super) fn explain(&self, paste: &str) -> Diagnostic {
        let (line, offset) = (position(paste, self.at).0, self.offsets[0]);
        let message = format!("On line {line}, {} {}.", self.quoted, self.reason);
        let repeats = self.offsets[1..].iter().map(|&offset| Span::of(&(offset..offset)));
        Diagnostic {
            count: self.count,
            repeats: repeats.collect(),
            ..Diagnostic::new(Code::SkippedInput, Severity::Warning, offset..offset, message)
        }
    }
}
