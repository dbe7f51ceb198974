//! Finds commands whose bytes were handled as text and saved as UTF-8.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, scan::is_continuation},
    dialect::Kind,
    machine::journal::{Cure, Place},
    shapes::charset::code_pages::WPC1252,
};

/// The largest command that a fix spells out again.
const MAX_RESTORED_BYTES: usize = 1 << 20;

const REPLACEMENT: &[u8] = "\u{FFFD}".as_bytes();

impl Review<'_> {
    /// Says whether this command is the first of those that were spoilt, and reports them all.
    pub(super) fn explain_binary(&mut self, bytes: &Range<usize>) -> bool {
        let job = self.job;
        let narrow = || Some(str::from_utf8(job).ok()?.chars().map(original_byte).collect());
        if job[bytes.clone()].is_ascii() || self.narrowed.get_or_init(narrow).is_none() {
            return false;
        }
        if !self.spend(bytes.end / 16) {
            return false;
        }
        let narrowed = self.narrowed.take().flatten().unwrap_or_default();
        let index = job[..bytes.start].iter().filter(|&&byte| !is_continuation(byte)).count();
        let is_spoilt = self.is_spoilt(bytes, &narrowed[index..]);
        if is_spoilt {
            self.report_spoilt_commands(bytes.start, &narrowed[index..]);
        }
        self.narrowed = Some(narrowed).into();
        is_spoilt
    }

    /// Real data can be UTF-8, so the command must also end in the wrong place.
    fn is_spoilt(&self, bytes: &Range<usize>, original: &[u8]) -> bool {
        let Some(token) = self.decode(original).ok().filter(|token| token.fault.is_none()) else {
            return false;
        };
        let end = self.skip_characters(bytes.start, token.length);
        if end < bytes.end || self.decode(&self.job[bytes.start..]).is_err() {
            return true;
        }
        let spill = &self.job[bytes.end..end];
        let mut spilt = self.items_from(bytes.end).iter().take_while(|(_, item)| item.start < end);
        let is_followed_by_command = spill
            .first()
            .is_some_and(|&byte| byte == b'\n' || self.machine.dialect().introduces(byte));
        (!spill.is_ascii() && !is_followed_by_command)
            || has_replacement(&self.job[bytes.clone()])
            || spilt.any(|(kind, item)| match kind {
                Kind::Text => *item == (bytes.end..end),
                kind => matches!(kind, Kind::Undefined) || self.job[item.start] == 0,
            })
    }

    fn report_spoilt_commands(&mut self, first: usize, mut original: &[u8]) {
        let (mut start, mut last) = (first, first);
        while !original.is_empty() {
            let length = self.decode(original).map_or(original.len(), |token| token.length);
            let (command, rest) = original.split_at(length);
            let bytes = start..self.skip_characters(start, length);
            (start, original) = (bytes.end, rest);
            if command[0] >= b' ' || bytes.len() == length {
                continue;
            }
            last = bytes.end;
            let (message, cure) = if has_replacement(&self.job[bytes.clone()]) {
                (
                    "Binary data was decoded as UTF-8, which put EF BF BD in place of bytes above 7F. The command is spoilt, and its end spills onto the paper as text. The bytes are lost: make the job again, and keep it as bytes and never as a string.",
                    Cure::Unknown,
                )
            } else {
                let splices = vec![(bytes.clone(), command.into())];
                let is_small = last - first <= MAX_RESTORED_BYTES;
                (
                    "Binary data was saved as UTF-8 text, so each byte above 7F grew to two. The command is spoilt, and its end spills onto the paper as text. Write the job as bytes, or encode the string as Latin-1.",
                    if is_small {
                        Cure::Spelt("Restore the bytes", splices)
                    } else {
                        Cure::Unknown
                    },
                )
            };
            self.warn(Code::Utf8Text, message, Place { bytes, cure }, &mut || message.into());
        }
        self.cover(first..last);
    }

    fn skip_characters(&self, start: usize, count: usize) -> usize {
        let mut starts = (start..self.job.len()).filter(|&at| !is_continuation(self.job[at]));
        starts.nth(count).unwrap_or(self.job.len())
    }
}

fn has_replacement(bytes: &[u8]) -> bool {
    bytes.windows(3).any(|three| three == REPLACEMENT)
}

/// The byte that Latin-1, or Windows in its place, reads as this character.
fn original_byte(character: char) -> u8 {
    u8::try_from(character).ok().or_else(|| WPC1252.byte_of(character)).unwrap_or(0xFF)
}
