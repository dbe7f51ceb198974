//! Text in a code page that was read as pairs of bytes, and the reverse.

use std::ops::Range;

use super::{Review, survey::Survey};
use crate::{
    base::{Code, spelling},
    dialect::Action,
    machine::journal::{Cure, Place, Reading},
    shapes::{
        multibyte::GBK,
        script::{CHINESE, Script, four_byte_codes},
    },
};

/// What the pairs of a run are like.
#[derive(Default)]
struct Tally {
    all: usize,
    /// Those that the font lacks, or that are broken.
    undefined: usize,
    /// Those that no encoding has.
    broken: usize,
    /// Those that follow another.
    joined: usize,
    /// Those that are an accent and the next letter of a Latin word.
    accents: usize,
    /// Those that draw a rule in PC437.
    rules: usize,
}

impl Review<'_> {
    fn tally(&self, bytes: &Range<usize>, reading: Reading) -> Tally {
        let (job, encoding) = (self.job, self.machine.hardware.multibyte);
        let (mut tally, mut at, mut follows_pair) = (Tally::default(), bytes.start, false);
        // In Big5 and Shift-JIS, common characters end in a letter too.
        let is_telling = reading.charset.page != self.machine.hardware.charset.page
            || encoding.is_some_and(|encoding| !encoding.is_japanese && encoding.name != "Big5");
        while at < bytes.end {
            let length = reading.coding.character_length(encoding, &job[at..]);
            if let Some(&[lead, trail]) = job.get(at..at + length) {
                let is_letter = |at| job.get(at).is_some_and(u8::is_ascii_lowercase);
                let is_in_word =
                    (!follows_pair && at > bytes.start && job[at - 1].is_ascii_alphabetic())
                        || is_letter(at + 2);
                let is_broken = trail < 0x40 && !reading.coding.is_jis;
                let is_undefined = is_broken
                    || self.machine.printout.journal.undefined_pairs.binary_search(&at).is_ok();
                tally.all += 1;
                tally.broken += usize::from(is_broken);
                tally.undefined += usize::from(is_undefined);
                tally.joined += usize::from(follows_pair);
                let is_accent = is_letter(at + 1) || (lead < 0xA1 && is_letter(at + 2));
                tally.accents += usize::from(is_accent && is_in_word && is_telling);
                tally.rules += usize::from(lead == trail && matches!(lead, 0xC4 | 0xCD));
            }
            (at, follows_pair) = (at + length, length == 2);
        }
        tally
    }

    /// Whether every byte is a letter of a script that the job chose a code page for.
    fn is_alphabet(&self, bytes: &Range<usize>, Reading { charset, .. }: Reading) -> bool {
        let is_letter = |c: char| ('\u{370}'..'\u{1000}').contains(&c);
        charset.page != self.machine.hardware.charset.page
            && self.job[bytes.clone()].iter().all(|&b| b.is_ascii() || is_letter(charset.decode(b)))
    }

    /// What turns pairs of bytes off, and on.
    pub(super) fn pair_switches(&self) -> Option<[&'static [u8]; 2]> {
        (self.machine.dialect().write.pairs)(&self.machine.hardware)
    }

    pub(super) fn is_asian(&self, bytes: &Range<usize>, reading: Reading) -> bool {
        let Tally { all, undefined, joined, accents, rules, .. } = self.tally(bytes, reading);
        joined > 0 && (undefined + accents + rules) * 3 < all && !self.is_alphabet(bytes, reading)
    }

    pub(super) fn explain_pairs(
        &mut self,
        run: Range<usize>,
        reading: Reading,
        survey: &mut Survey,
    ) {
        let (tally, bytes) = (self.tally(&run, reading), self.trimmed(&run));
        let Some(encoding) = self.machine.hardware.multibyte.filter(|_| tally.all > 0) else {
            return;
        };
        let has_page = reading.charset.page != self.machine.hardware.charset.page;
        let is_unasked = !survey.wants_pairs && !survey.has_asian_text;
        let is_misread = !self.is_asian(&run, reading)
            && (tally.broken > 0
                || (tally.undefined > 0 && (has_page || is_unasked))
                || tally.rules > 1
                || (tally.accents > 0
                    && (tally.accents == tally.all || is_unasked)
                    && (has_page || !survey.has_asian_text))
                || (is_unasked && (survey.is_switched || self.is_alphabet(&run, reading)))
                || (is_unasked && has_page && survey.wants_bytes));
        if !is_misread {
            if tally.undefined > 0 {
                self.warn(Code::MissingGlyph, "", bytes.into(), &mut || {
                    format!("A pair of bytes here printed as a space, because Tearbar's {} font has no such character. Check that the text is in that encoding, or send it as a picture.", encoding.name)
                });
            }
            return;
        }

        let (name, switch) = (|action| self.machine.name(action), self.pair_switches());
        let cure = switch.filter(|_| !reading.coding.is_jis).map_or(Cure::Unknown, |[off, on]| {
            let mut splices = Vec::new();
            if !survey.is_switched {
                splices.push((run.start..run.start, off.into()));
            }
            if survey.has_asian_text {
                splices.push((bytes.end..bytes.end, on.into()));
            }
            Cure::Spelt("Turn multibyte mode off", splices)
        });
        survey.is_switched = !survey.has_asian_text;
        let (off, reset) = (name(Action::TurnPairsOff), name(Action::Reset));
        let (subject, cause) = match (survey.wants_pairs, survey.wants_bytes) {
            (true, _) => (name(Action::TurnPairsOn), "turned multibyte mode on"),
            (_, true) => (reset, "turned multibyte mode back on"),
            _ => ("this printer", "starts in multibyte mode"),
        };
        self.warn(Code::MultibyteMode, cause, Place { bytes: bytes.clone(), cure }, &mut || {
            let (page, encoding) = (reading.charset.page.name, encoding.name);
            let cure = match switch {
                Some(_) => format!("Send {off} before the text, and again after each {reset}"),
                None => "Turn its multibyte setting off".into(),
            };
            format!("This looks like text in {page}, but {subject} {cause}, so each pair of bytes printed as one {encoding} character or a space. {cure}.")
        });
        self.cover_pairs(run);
    }

    /// Says whether the run has characters that only GB18030 has, and reports them.
    pub(super) fn explain_four_byte_codes(
        &mut self,
        run: &Range<usize>,
        reading: Reading,
        survey: &Survey,
    ) -> bool {
        let encoding = self.machine.hardware.multibyte.filter(|_| reading.coding.has_pairs);
        let (code, effect) = match encoding {
            Some(encoding) if encoding.name == GBK.name => (
                Code::MissingGlyph,
                "the printer's GBK has only pairs, so it printed as two spaces",
            ),
            None if survey.language == Some(CHINESE) && self.may_hide_pairs(reading) => (
                Code::MultibyteMode,
                "the printer read each byte by itself, and has no such character in any mode",
            ),
            _ => return false,
        };
        let (job, mut has_any) = (self.job, false);
        for start in four_byte_codes(&job[run.clone()]).map(|at| run.start + at) {
            has_any = true;
            self.warn(code, "four bytes", (start..start + 4).into(), &mut || {
                format!("{} is one character of GB18030, in four bytes, but {effect}. Use a character of GBK, or send the text as a picture.", spelling::hex(&job[start..start + 4]))
            });
        }
        has_any
    }

    /// The second byte of a pair can be the start of a command, which is then lost too. If
    /// it is LF, the line stays in the buffer.
    pub(super) fn cover_pairs(&mut self, bytes: Range<usize>) {
        if self.job[bytes.end - 1] < b' ' {
            let end = self.end_of_command_at(bytes.end - 1).max(bytes.end);
            self.cover(bytes.start..end);
        }
    }

    pub(super) fn explain_split_pairs(&mut self, run: Range<usize>, (setting, language): Script) {
        let (hardware, bytes) = (&self.machine.hardware, self.trimmed(&run));
        // Only the font can tell that the pairs are this printer's, and not another language's.
        let mut rest = self.job[run.clone()].iter().copied();
        let mut pairs =
            std::iter::from_fn(|| Some([rest.find(|b| !b.is_ascii())?, rest.next().unwrap_or(0)]));
        let is_in_font =
            pairs.all(|pair| hardware.wide_font.glyph(u16::from_be_bytes(pair)).is_some());
        let cure = match self.pair_switches().filter(|_| is_in_font) {
            Some([off, on]) => Cure::Spelt(
                "Turn multibyte mode on",
                vec![(run.start..run.start, on.into()), (run.end..run.end, off.into())],
            ),
            None => Cure::Unknown,
        };
        let on = self.machine.name(Action::TurnPairsOn);
        self.warn(Code::MultibyteMode, "split", Place { bytes, cure }, &mut || {
            let cure = match hardware.multibyte {
                Some(_) => format!("multibyte mode is off. Send {on} before the text"),
                None => format!("this printer has no font for it. Use one with the setting multibyte={setting}, or send the text as a picture"),
            };
            format!("The text looks {language}, but each byte printed as a character of {}, because {cure}. If the text is in a code page, select that page.", hardware.charset.page.name)
        });
    }

    /// A run without the ASCII at its ends, unless that is all of it.
    pub(super) fn trimmed(&self, run: &Range<usize>) -> Range<usize> {
        let mut high = run.clone().filter(|&at| !self.job[at].is_ascii());
        high.next().map_or(run.clone(), |first| first..high.next_back().unwrap_or(first) + 1)
    }
}
