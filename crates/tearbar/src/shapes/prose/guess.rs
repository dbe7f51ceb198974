//! Picks the code page that some words were written in.

use super::{
    Bits,
    reading::{MAX_LETTERS, Reading, is_specimen, spell},
    signs::is_drawing,
    word::Word,
};
use crate::shapes::charset::{CodePage, code_pages::*};

/// The pages that text is often written in, and what each costs for being rarer than the first.
static PAGES: &[(Bits, &[&CodePage])] = &[
    (0, &[&WPC1252]),
    (2, &[&PC437, &PC850, &PC858, &WPC1250, &WPC1251, &WPC1254, &PC866]),
    (3, &[&ISO_8859_15, &PC852, &WPC1253, &WPC1255, &WPC1256, &THAI_11, &PC874]),
    (5, &[&ISO_8859_2, &ISO_8859_7, &PC857, &PC737, &PC862, &PC864, &WPC1257, &WPC1258]),
    (RAREST, &[&PC720, &PC775, &PC855, &PC869, &PC860, &PC865, &PC1125, &KZ_1048, &THAI_42]),
    (RAREST, &[&KATAKANA, &STAR_KATAKANA, &ISO_8859_5, &ISO_8859_6]),
];

const RAREST: Bits = 8;

const MAX_WORDS: usize = 48;

/// How much better another page must read to be suspected.
const SUSPECT: Bits = 6;
/// How much better it must read than any other that gives different text, for a fix.
const CLEAR_LEAD: Bits = 7;
/// How much better a word must read as it printed, for a fix to leave it so.
const RIGHT_AS_PRINTED: Bits = 5;
/// A page that the job names is likelier than the commonest.
const NAMED: Bits = -3;
/// A page that has the selected number on some other printer is as likely as the commonest.
const NUMBERED: Bits = 0;
/// A client that changes the page inside a word knows its pages, and leaves odd pieces.
const FRAGMENT: Bits = 6;
/// Almost any two bytes are a word in some alphabet.
const MAX_PAIR_GAIN: Bits = 7;
/// The most that one word can speak for the page in force, since a job can mix two.
const MAX_OBJECTION: Bits = 10;
/// Real words cost about 4.5 bits a letter, and noise twice as much.
const MAX_LETTER_COST: Bits = 6;
const MAX_WORD_COST: Bits = 5;

/// The first different words of some text.
#[derive(Default)]
pub(crate) struct Sample<'a> {
    words: Vec<Word<'a>>,
}

pub(crate) struct Guess {
    pub(crate) page: &'static CodePage,
    /// How much better it reads than the page in force.
    pub(crate) gain: Bits,
    /// No third page reads nearly as well.
    pub(crate) is_clear: bool,
    /// The bytes of the words that are right as they printed, such as a frame around the text.
    right_bytes: Vec<u8>,
}

impl Guess {
    pub(crate) fn is_right_as_printed(&self, word: &Word) -> bool {
        word.bytes.iter().all(|byte| byte.is_ascii() || self.right_bytes.contains(byte))
    }
}

struct Candidate {
    page: &'static CodePage,
    gain: Bits,
    costs: Vec<Bits>,
}

impl<'a> Sample<'a> {
    /// How many words are worth looking through for new ones.
    pub(crate) const PATIENCE: usize = 1000;

    pub(crate) fn add(&mut self, word: Word<'a>) {
        let is_new = || self.words.iter().all(|known| known.bytes != word.bytes);
        if self.words.len() < MAX_WORDS && is_new() && !word.counts_up() {
            self.words.push(word);
        }
    }

    /// The page that makes more sense of the words, if there is one. The job may have `named`
    /// one, and the printer has `available` ones.
    pub(crate) fn guess(
        &self,
        in_force: &CodePage,
        named: Option<&'static CodePage>,
        available: &[(u8, &CodePage)],
    ) -> Option<Guess> {
        self.guess_with(NAMED, named.as_slice(), in_force, available)
    }

    /// The same, where other printers have some `rivals` under the number that the job selected.
    /// It costs little unless one of those reads better than the page in force.
    pub(crate) fn guess_by_number(
        &self,
        in_force: &CodePage,
        rivals: &[&'static CodePage],
        available: &[(u8, &CodePage)],
    ) -> Option<Guess> {
        let cost = |page| Reading::of(&self.words, page).total();
        let least = rivals.iter().map(|page| cost(page)).min()?;
        (least < cost(in_force)).then(|| self.guess_with(NUMBERED, rivals, in_force, available))?
    }

    fn guess_with(
        &self,
        rarity: Bits,
        favoured: &[&'static CodePage],
        in_force: &CodePage,
        available: &[(u8, &CodePage)],
    ) -> Option<Guess> {
        let printed = Reading::of(&self.words, in_force);
        let pages = favoured.iter().map(|&page| (rarity, page)).chain(usual_pages());
        let candidates: Vec<_> = pages
            .map(|(rarity, page)| {
                let reading = Reading::of(&self.words, page);
                let words = self.words.iter().zip(printed.words.iter().zip(&reading.words));
                let gains =
                    words.map(|(word, (old, new))| gain(word, old - new, in_force, (rarity, page)));
                let is_lacking = available.iter().all(|&(_, known)| known != page);
                let cost = rarity + Bits::from(is_lacking) + reading.language - printed.language;
                Candidate { page, gain: gains.sum::<Bits>() - cost, costs: reading.words }
            })
            .collect();

        let best = candidates.iter().rev().max_by_key(|candidate| candidate.gain)?;
        let (mut excess, mut right_bytes, mut wrong) = (0, Vec::new(), Self::default());
        for (word, (&old, &new)) in self.words.iter().zip(printed.words.iter().zip(&best.costs)) {
            excess += old.min(new) - allowance(word);
            if new - old >= objection(word, in_force).max(RIGHT_AS_PRINTED) {
                right_bytes.extend(word.bytes.iter().take(MAX_LETTERS));
            } else {
                wrong.words.push(*word);
            }
        }
        let mut rivals = candidates.iter().filter(|other| other.gain + CLEAR_LEAD > best.gain);
        (best.gain >= least_gain(in_force, available) && excess <= 0).then(|| Guess {
            page: best.page,
            gain: best.gain,
            is_clear: rivals.all(|rival| wrong.reads_alike(rival.page, best.page)),
            right_bytes,
        })
    }

    pub(crate) fn reads_alike(&self, one: &CodePage, other: &CodePage) -> bool {
        self.words.iter().all(|word| spell(word, one) == spell(word, other))
    }

    /// Whether the words read better in some code page than as Asian characters.
    pub(crate) fn is_alphabetic(&self) -> bool {
        let pairs = self.words.iter().flat_map(|word| word.bytes.chunks(2).take(MAX_LETTERS / 2));
        let as_pairs: Bits = pairs.map(pair_cost).sum();
        let totals =
            usual_pages().map(|(rarity, page)| rarity + Reading::of(&self.words, page).total());
        totals.min().is_some_and(|least| least < as_pairs)
    }
}

fn usual_pages() -> impl Iterator<Item = (Bits, &'static CodePage)> {
    PAGES.iter().flat_map(|&(rarity, pages)| pages.iter().map(move |&page| (rarity, page)))
}

/// Any page but the printer's first is in force because somebody chose it, a rare one with care.
fn least_gain(in_force: &CodePage, available: &[(u8, &CodePage)]) -> Bits {
    let is_default = available.first().is_some_and(|&(_, page)| page == in_force);
    let rarity = usual_pages().find(|&(_, page)| page == in_force).map_or(RAREST, |it| it.0);
    SUSPECT + if is_default { 0 } else { 2 + rarity / 3 }
}

/// What it is worth that a word costs `saving` less in another page.
fn gain(word: &Word, saving: Bits, in_force: &CodePage, (rarity, page): (Bits, &CodePage)) -> Bits {
    match saving {
        ..=0 => saving.max(-objection(word, in_force)),
        // Any run of one byte is a rule in some rare page.
        _ if rarity == RAREST && spell(word, page).into_iter().any(is_drawing) => 0,
        _ if is_specimen(&spell(word, in_force)) => 0,
        _ => {
            let is_pair = matches!(word.bytes, [0x80..=0xFF, 0x80..=0xFF]);
            let gain = if is_pair { saving.min(MAX_PAIR_GAIN) } else { saving };
            if word.is_fragment() { (gain - FRAGMENT).max(0) } else { gain }
        }
    }
}

/// GBK and EUC-KR keep their common characters and signs together.
fn pair_cost(pair: &[u8]) -> Bits {
    match pair {
        [0xA1 | 0xA3 | 0xB0..=0xD7, _] | [..=0x9F, _] => 10,
        [_, _] => 15,
        _ => 5,
    }
}

/// Frames often come from one place in a program and text from another, so they prove little.
fn objection(word: &Word, in_force: &CodePage) -> Bits {
    if spell(word, in_force).into_iter().all(is_drawing) { 1 } else { MAX_OBJECTION }
}

/// The most that a word can cost and still make sense.
fn allowance(word: &Word) -> Bits {
    MAX_WORD_COST + MAX_LETTER_COST * spell(word, &PC437).len() as Bits
}
