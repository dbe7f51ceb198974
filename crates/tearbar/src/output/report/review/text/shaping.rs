//! Text that needs reordering, joining or composing. A printer only sets cells from left to right.

use super::{Review, phrase::Phrase};
use crate::{
    base::{Code, Severity},
    machine::journal::{Cure, Place},
    shapes::{
        charset::CodePage,
        prose::{Bits, is_arabic, is_hebrew, is_joined_form, leaning},
    },
};

/// How many phrases have their order judged. The rest are taken to be like them.
const JUDGED_PHRASES: usize = 64;
/// How much of a phrase is read.
const MAX_READ: usize = 256;
/// The leaning that decides the order, and the one that leaves no doubt of it.
const DECISIVE: Bits = 3;
const CERTAIN: Bits = 8;
/// The most that the rest of a job can outweigh one phrase by.
const MAX_SWAY: Bits = 16;
/// A longer line may wrap, and would then start with its end if it were reversed.
const MAX_REVERSED: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Need {
    HebrewReversed,
    ArabicReversed,
    ArabicShapedAndReversed,
    ArabicShaped,
    AccentsComposed,
    ThaiStacked,
}

impl Need {
    fn words(self) -> (Severity, &'static str) {
        use Severity::*;
        match self {
            Self::HebrewReversed => (
                Warning,
                "This Hebrew is in logical order, and the printer does not reorder it, so it reads backwards. The line must be reversed, leaving numbers and Latin words as they are. A picture is the sure way.",
            ),
            Self::ArabicReversed => (
                Warning,
                "This Arabic is shaped but in logical order, and the printer does not reorder it, so it reads backwards. The line must be reversed, leaving numbers and Latin words as they are. A picture is the sure way.",
            ),
            Self::ArabicShapedAndReversed => (
                Warning,
                "This Arabic is in logical order, and the printer does not reorder or join it, so it reads backwards in separate letters. The line must be shaped, in a page with joined forms such as PC864, and reversed. A picture is the sure way.",
            ),
            Self::ArabicShaped => (
                Info,
                "This Arabic is reversed but not shaped, so its letters do not join. Shape it, in a page with joined forms such as PC864. A picture is the sure way.",
            ),
            Self::AccentsComposed => (
                Warning,
                "Combining marks printed in cells of their own, because the printer does not compose them with their letters. Send whole letters, as the TCVN-3 pages have for Vietnamese. A picture is the sure way.",
            ),
            Self::ThaiStacked => (
                Info,
                "Thai vowel and tone marks printed in cells of their own, and not above or below their consonants. Some Thai models stack them. A picture is the sure way.",
            ),
        }
    }
}

impl Review<'_> {
    pub(super) fn explain_shaping(&mut self, phrases: &[Phrase]) {
        let ordered =
            phrases.iter().map(|it| self.characters(it)).filter(|it| has_ordered_word(it));
        let leanings: Vec<_> = ordered.take(JUDGED_PHRASES).map(|text| leaning(&text)).collect();
        let sway = leanings.iter().sum::<Bits>().clamp(-MAX_SWAY, MAX_SWAY);

        let (mut leanings, mut faults) = (leanings.into_iter(), Vec::new());
        for phrase in phrases {
            let text = self.characters(phrase);
            let need = match has_ordered_word(&text) {
                true => order_need(&text, sway + leanings.next().unwrap_or(0)),
                false => mark_need(&text),
            };
            faults.extend(need.map(|need| (need, phrase)));
        }

        let mut hebrew = faults.iter().filter(|(need, _)| *need == Need::HebrewReversed);
        let can_reverse = sway >= CERTAIN && hebrew.all(|(_, phrase)| self.is_reversible(phrase));
        for (need, Phrase { bytes, .. }) in faults {
            let cure = match need {
                Need::HebrewReversed if can_reverse => {
                    let mut text = self.job[self.trimmed(bytes)].to_vec();
                    text.reverse();
                    Cure::Spelt("Reverse the text", vec![(self.trimmed(bytes), text)])
                }
                _ => Cure::Unknown,
            };
            let ((severity, message), place) =
                (need.words(), Place { bytes: self.trimmed(bytes), cure });
            self.found.push((Code::UnshapedText, severity), message, place, &mut || message.into());
        }
    }

    /// As they printed. What the fonts lack has a diagnostic of its own.
    fn characters(&self, Phrase { bytes, page }: &Phrase) -> Vec<char> {
        let text = &self.job[bytes.start..bytes.end.min(bytes.start + MAX_READ)];
        let is_in_font = |&c: &char| self.machine.hardware.fonts[0].index_of(c).is_some();
        match page {
            Some(page) => text.iter().map(|&byte| page.decode(byte)).collect(),
            None => String::from_utf8_lossy(text).chars().filter(is_in_font).collect(),
        }
    }

    /// Where numbers and signs belong in a reversed line is for its author to say.
    fn is_reversible(&self, phrase: &Phrase) -> bool {
        phrase.page.is_some()
            && phrase.bytes.len() <= MAX_REVERSED
            && self.characters(phrase).into_iter().all(|c| c == ' ' || is_hebrew(c))
            && self.is_whole_line(phrase)
    }
}

/// Whether a page has marks, or letters that are written from the right. UTF-8 has all.
pub(super) fn may_need_shaping(page: Option<&CodePage>) -> bool {
    let is_involved =
        |c| matches!(c, '\u{300}'..='\u{323}' | 'ก'..='ฮ') || is_hebrew(c) || is_arabic(c);
    page.is_none_or(|page| (0x80..=0xFF).any(|byte| is_involved(page.decode(byte))))
}

fn has_ordered_word(text: &[char]) -> bool {
    text.windows(2).any(|pair| pair.iter().all(|&c| is_hebrew(c) || is_arabic(c)))
}

fn order_need(text: &[char], leaning: Bits) -> Option<Need> {
    let has = |test: fn(char) -> bool| text.iter().any(|&c| test(c));
    match () {
        () if has(is_hebrew) => (leaning >= DECISIVE).then_some(Need::HebrewReversed),
        () if has(is_joined_form) => (leaning >= DECISIVE).then_some(Need::ArabicReversed),
        () if leaning < -1 => Some(Need::ArabicShaped),
        () => Some(Need::ArabicShapedAndReversed),
    }
}

fn mark_need(text: &[char]) -> Option<Need> {
    text.windows(2).find_map(|pair| match *pair {
        ['A'..='ư', '\u{300}'..='\u{323}'] => Some(Need::AccentsComposed),
        ['ก'..='ฮ', '\u{E31}' | '\u{E34}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}'] => {
            Some(Need::ThaiStacked)
        }
        _ => None,
    })
}
