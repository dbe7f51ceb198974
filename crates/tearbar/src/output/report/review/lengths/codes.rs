//! Finds where the data of a barcode or of a two-dimensional code really ends.

use super::{Measured, Review};
use crate::dialect::Payload;

/// The most that a two-dimensional code holds, and a little for what stands before its printing.
const MAX_SYMBOL_BYTES: usize = 7200;
const MAX_BARCODE_BYTES: usize = 255;

impl Review<'_> {
    pub(super) fn end_of_parameters(&mut self, command: &Measured, length: usize) -> Option<usize> {
        let end = command.data + length;
        (end != command.end
            && self.job.get(end).is_none_or(|&byte| byte < b' ')
            && self.resumes_at(end))
        .then_some(end)
    }

    /// The next command about the code is a sure mark, since no data spells one.
    pub(super) fn end_of_symbol(&mut self, command: &Measured) -> Option<usize> {
        let (job, &Measured { start, data, end, .. }) = (self.job, command);
        let is_mark = |&at: &usize| {
            job[at] == job[start]
                && job[at..].starts_with(&job[start..start + 3])
                && self.extent_at(at).is_some_and(|it| matches!(it.payload, Payload::Fixed(_)))
        };
        let searched = data + 1..job.len().min(data + MAX_SYMBOL_BYTES);
        let mark = searched.clone().find(is_mark);
        self.spend(mark.unwrap_or(searched.end).saturating_sub(data)).then_some(())?;
        let mark = mark?;

        // Commands between the data and the mark are no part of the data.
        let is_command = |review: &mut Self, at: usize| {
            review.machine.dialect().introduces(job[at])
                && review.stretch(at, mark).is_sound
                && review.stretch_over(at, mark) == mark
        };
        let first = if end < mark { end.max(data) } else { data + 1 };
        let next = (first..mark).find(|&at| is_command(self, at)).unwrap_or(mark);
        let sent = &job[data..next];
        let lines =
            sent.iter().rposition(|byte| !b"\r\n".contains(byte)).map_or(0, |last| last + 1);
        let text_end = if sent[..lines].contains(&b'\n') { next } else { data + lines };
        if end > next {
            // GS parts the fields of many codes, but no field is a binary number.
            let is_harmed = end != mark || job[next..mark].iter().any(|&byte| byte < 4);
            return Some(text_end).filter(|&end| end > data && is_harmed);
        }
        if end >= data + lines {
            return None;
        }

        // Text between the two is a caption if it is a line of its own, unless a link runs on in it.
        let (kept, spilt) = job[data..data + lines].split_at(end.saturating_sub(data));
        let is_link = kept.windows(3).any(|three| three == b"://") && !spilt.contains(&b' ');
        let is_line = next > data + lines || next < mark;
        let is_round = (data + lines - end) % 256 == 0 || (next - end) % 256 == 0;
        let runs_on = is_link && !spilt[0].is_ascii_uppercase() && !spilt.starts_with(&kept[..3]);
        (!is_line || is_round || runs_on || command.has_failed).then_some(text_end)
    }

    /// Its data is text, so that ends at the first control code.
    pub(super) fn end_of_barcode(
        &mut self,
        command: &Measured,
        has_numbers: bool,
    ) -> Option<usize> {
        let (job, &Measured { data, end, has_failed, .. }) = (self.job, command);
        let limit = job.len().min(data + MAX_BARCODE_BYTES + 1);
        if has_numbers {
            let ends = (data + 3..limit).filter(|&at| job[at] < b' ' && has_failed);
            return ends.into_iter().find(|&at| self.stretch(at, at).strength >= 4);
        }
        let text_end = (data..limit).find(|&at| job[at] < b' ').unwrap_or(limit);
        if text_end < end {
            let swallowed = &job[text_end..end.min(job.len())];
            let is_harmed = has_failed
                || swallowed.iter().any(|&byte| self.machine.dialect().introduces(byte))
                || (swallowed.len() > 2 && swallowed[0] == b'\n');
            let next = text_end + usize::from(job.get(text_end) == Some(&0));
            let is_followed = text_end < job.len() && self.resumes_at(next);
            return (is_harmed && is_followed).then_some(text_end);
        }
        let (kept, spilt) = job[data..text_end].split_at(end - data);
        (!spilt.is_empty() && continues(kept, spilt)).then_some(text_end)
    }
}

/// Whether text after a barcode is the rest of its data, and not a caption.
fn continues(data: &[u8], text: &[u8]) -> bool {
    let kind = |byte: &u8| match byte {
        b'a'..=b'z' => b'a',
        b'A'..=b'Z' => b'A',
        b'0'..=b'9' => b'0',
        other => *other,
    };
    let is_alike = |byte| kind(byte) == b'0' || data.iter().any(|known| kind(known) == kind(byte));
    let is_repeat = text.len() > 3 && data.windows(4).any(|four| *four == text[..4]);
    let is_word = text.len() > 3 && !text.iter().any(u8::is_ascii_digit);
    text.iter().all(is_alike) && !is_repeat && !is_word
}
