//! Finds where the data of a barcode or of a two-dimensional code really ends.

use super::{Measured, Review};
use crate::dialect::Payload;

/// The most that a two-dimensional code holds, and a little for what stands before its printing.
const MAX_SYMBOL_BYTES: usize = 7200;
const MAX_BARCODE_BYTES: usize = 255;

impl Review<'_> {
    pub(super) fn end_of_parameters(&mut self, command: &Measured, length: usize) -> Option<usize> {
        let end = command.data + length;
        (end != command.end && self.is_before_command(end)).then_some(end)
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
        let is_line = next > data + lines || next < mark;
        let is_round = (data + lines - end) % 256 == 0 || (next - end) % 256 == 0;
        (!is_line || is_round || link_runs_on(kept, spilt) || command.has_failed)
            .then_some(text_end)
    }

    /// No command marks its end, so only data that is text can be told from what follows it.
    pub(super) fn end_of_printed_symbol(&mut self, command: &Measured) -> Option<usize> {
        let (job, &Measured { data, end, .. }) = (self.job, command);
        let limit = job.len().min(data + MAX_SYMBOL_BYTES);
        let control_code = |from: usize, passed: &[u8]| {
            (from..limit).find(|&at| job[at] < b' ' && !passed.contains(&job[at])).unwrap_or(limit)
        };
        let (line_end, next) = (control_code(data, b"\t"), control_code(data, b"\t\r\n"));
        self.spend(next - data).then_some(())?;
        if end > next {
            // It has swallowed a command, unless the data is binary or has fields that GS parts.
            let is_harmed = end > job.len()
                || job[next..end].iter().any(|&byte| byte < 4)
                || (self.stretch_over(next, end) != end && !self.is_before_command(end));
            let is_followed = next < job.len() && self.stretch(next, end.min(limit)).is_sound;
            let swapped = data + command.extent.count.as_ref()?.swapped();
            let truth = if (line_end..=next).contains(&swapped) { swapped } else { line_end };
            return Some(truth).filter(|_| truth > data && is_harmed && is_followed);
        }

        let (kept, spilt) = (&job[data..end], &job[end..control_code(end, b"")]);
        // Three too many is the habit of Epson's command, which counts its function too.
        if line_end > data && end == line_end + 3 && (kept.ends_with(b"\n\n") || !spilt.is_empty())
        {
            return Some(line_end);
        }
        let whole = str::from_utf8(&job[data..end + spilt.len()]);
        let is_cut_short = !spilt.is_empty()
            && (kept.is_empty()
                || spilt.len() % 256 == 0
                || whole.is_ok_and(|whole| whole.chars().count() == kept.len())
                || link_runs_on(kept, spilt)
                || continues(kept, spilt));
        is_cut_short.then_some(end + spilt.len())
    }

    /// Whether the job ends here, or goes on with a control code.
    fn is_before_command(&mut self, at: usize) -> bool {
        self.job.get(at).is_none_or(|&byte| byte < b' ') && self.resumes_at(at)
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

/// Whether some text, which is not empty, is the rest of a link.
fn link_runs_on(data: &[u8], text: &[u8]) -> bool {
    let is_link = data.windows(3).any(|three| three == b"://") && !text.contains(&b' ');
    is_link && !text[0].is_ascii_uppercase() && !text.starts_with(&data[..3])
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
