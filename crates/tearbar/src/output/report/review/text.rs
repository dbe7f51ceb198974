//! Decides whether each run of text was read in the encoding that it was written in.

mod advice;
mod families;
mod pages;
mod pairs;
mod passages;
mod phrase;
mod selections;
mod shaping;
mod survey;
mod utf8;

use std::ops::Range;

use self::{phrase::Phrase, survey::Survey};
use super::Review;
use crate::{
    base::{Code, Severity, scan},
    dialect::{Action, Kind},
    machine::journal::Reading,
    shapes::{charset::NationalSet, script},
};

/// How much text is enough to tell its language.
const SAMPLE_BYTES: usize = 4096;

impl<'a> Review<'a> {
    pub(super) fn survey_text(&self) -> Survey {
        let (mut survey, mut sample) = (Survey::default(), Vec::new());
        let runs = self.listing.items.iter().filter(|(kind, _)| matches!(kind, Kind::Text));
        let runs = runs.filter(|(_, run)| !self.job[run.clone()].is_ascii());
        for bytes in runs.flat_map(|(_, run)| phrases(self.job, run.clone())) {
            let run = &self.job[bytes.clone()];
            if let Some(reading) = self.reading_at(bytes.start)
                && self.as_utf8(&bytes).is_none()
            {
                survey.has_other_text = true;
                if self.reads_pairs(reading) {
                    survey.has_asian_text = survey.has_asian_text || self.is_asian(&bytes, reading);
                } else if self.may_hide_pairs(reading) && sample.len() < SAMPLE_BYTES {
                    sample.extend(run.iter().take(SAMPLE_BYTES).chain(b"\n"));
                }
            }
        }
        let has_frame = |pair: &[u8]| {
            pair[0] == pair[1] && b"\xB0\xB1\xB2\xC4\xCD\xDB\xDC\xDF".contains(&pair[0])
        };
        let has_shading = sample
            .windows(3)
            .any(|three| three.iter().all(|b| matches!(b, 0xB0..=0xB2)) && three[0] != three[2]);
        if !sample.is_empty() && !sample.windows(2).any(has_frame) && !has_shading {
            survey.language = script::of_text(&sample, false)
                .filter(|_| sample.iter().filter(|byte| !byte.is_ascii()).nth(2).is_some());
        }
        survey
    }

    pub(super) fn explain_text(&mut self, run: Range<usize>, survey: &mut Survey) {
        let Some(reading) = self.reading_at(run.start) else { return };
        for bytes in phrases(self.job, run) {
            self.explain_phrase(bytes, reading, survey);
        }
    }

    pub(super) fn conclude_text(&mut self, survey: Survey) {
        if !survey.phrases.is_empty() {
            self.explain_pages(survey.phrases);
        }
    }

    fn explain_phrase(&mut self, bytes: Range<usize>, reading: Reading, survey: &mut Survey) {
        let reads_pairs = self.reads_pairs(reading);
        if self.job[bytes.clone()].is_ascii() && !(reads_pairs && reading.coding.is_jis) {
            return self.explain_national_set(bytes, reading);
        }
        match self.as_utf8(&bytes) {
            _ if reading.coding.is_utf8 => survey.phrases.push(Phrase { bytes, page: None }),
            Some(text) if utf8::is_meant(text, reading, reads_pairs, survey) => {
                self.explain_utf8(bytes.start, text, reading);
            }
            _ if self.explain_four_byte_codes(&bytes, reading, survey) => {}
            _ if reads_pairs => self.explain_pairs(bytes, reading, survey),
            _ => match survey.language.filter(|_| self.may_hide_pairs(reading)) {
                Some(language) => self.explain_split_pairs(bytes, language),
                // A printer with no Asian font has been blamed already for being asked for one.
                None if reading.coding.has_pairs => self.explain_national_set(bytes, reading),
                None => {
                    survey
                        .phrases
                        .push(Phrase { bytes: bytes.clone(), page: Some(reading.charset.page) });
                    self.explain_national_set(bytes, reading);
                }
            },
        }
    }

    /// How the printer read the text here. The user's own characters can mean anything.
    fn reading_at(&self, offset: usize) -> Option<Reading> {
        let readings = &self.machine.printout.journal.readings;
        let before = &readings[..readings.partition_point(|&(start, _)| start <= offset)];
        before.last().map(|&(_, reading)| reading).filter(|reading| !reading.is_user_defined)
    }

    fn reads_pairs(&self, reading: Reading) -> bool {
        reading.coding.has_pairs && self.machine.hardware.multibyte.is_some()
    }

    /// Neither a code page nor `FS &` has said what the text is.
    fn may_hide_pairs(&self, Reading { charset, coding, .. }: Reading) -> bool {
        charset.page == self.machine.hardware.charset.page && !coding.has_pairs && !coding.is_utf8
    }

    /// Read as pairs, a job's last character can lack a byte that is still in the buffer.
    fn as_utf8(&self, bytes: &Range<usize>) -> Option<&'a str> {
        let is_split = self.job.get(bytes.end).is_some_and(|&byte| scan::is_continuation(byte));
        str::from_utf8(&self.job[bytes.start..bytes.end + usize::from(is_split)]).ok()
    }

    /// Only for the signs that receipts use. The sender may want the replacement, so it is a note.
    fn explain_national_set(&mut self, bytes: Range<usize>, Reading { charset, .. }: Reading) {
        if charset.national == NationalSet::USA {
            return;
        }
        let is_replaced = |byte: u8| b"#$@".contains(&byte) && charset.decode(byte) != byte.into();
        let Some(at) = bytes.into_iter().find(|&at| is_replaced(self.job[at])) else { return };
        let (hardware, byte) = (&self.machine.hardware, self.job[at]);
        let (kind, select) =
            ((Code::MissingGlyph, Severity::Info), self.machine.name(Action::SelectNationalSet));
        self.found.push(kind, "", (at..at + 1).into(), &mut || {
            let number = (0..=u8::MAX).find(|&n| hardware.national_set(n) == Some(charset.national));
            let (sent, printed, number) = (char::from(byte), charset.decode(byte), number.unwrap_or(0));
            format!("{sent} printed as {printed}, because the national set of {select} {number} replaces it in every code page. To print {sent}, send {select} 0.")
        });
    }
}

/// A run of text, parted after each control code that was taken for the second byte of a pair.
fn phrases(job: &[u8], run: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut end = run.start;
    std::iter::from_fn(move || {
        let start = end;
        end = run.end.min(start + scan::until_control(&job[start..run.end]) + 1);
        (start < end).then_some(start..end)
    })
}
