//! The cost of reading some words in one code page.

use super::{
    Bits,
    direction::leaning,
    languages::{self, COUNT, Costs, Position},
    letters::Letter,
    pairs,
    signs::{self, Side},
    word::{Neighbour, Word},
};
use crate::shapes::charset::CodePage;

/// More of a word, or of a rule, tells nothing new.
pub(super) const MAX_LETTERS: usize = 40;
const MAX_REPEATS: usize = 4;

/// Common on receipts, though their letters would not say so.
const ABBREVIATIONS: &str = "zł kč m² m³ cm² cm³ °c °f n° nº nª µg µm µl µf kω";
const ONE_LETTER_WORDS: &str = "àèéåáíóавиксуяоріηοήπσω";

/// What a word pays for being in another language than the rest.
const LOANWORD: Bits = 3;
/// The cost of a row of accents, and of each in it.
const SPECIMEN: Bits = 8;
const SPECIMEN_LETTER: Bits = 4;
/// What a word of Hebrew or Arabic can earn by starting and ending as such words do.
const MAX_AFFIX_CREDIT: Bits = 6;

/// The characters of a word that are judged.
pub(super) fn spell(word: &Word, page: &CodePage) -> Vec<char> {
    let runs = word.bytes.chunk_by(|a, b| a == b);
    let bytes = runs.flat_map(|run| run.iter().take(MAX_REPEATS)).take(MAX_LETTERS);
    bytes.map(|&byte| page.decode(byte)).collect()
}

/// What some words cost in the language that suits them all best.
pub(super) struct Reading {
    pub(super) language: Bits,
    pub(super) words: Vec<Bits>,
}

impl Reading {
    pub(super) fn of(words: &[Word], page: &CodePage) -> Self {
        let rarities = languages::rarities(page);
        let (mut each, mut totals) = (Vec::new(), rarities);
        for word in words {
            let costs = word_costs(&spell(word, page), word);
            let least = costs.iter().zip(rarities).map(|(cost, rarity)| cost + rarity).min();
            let costs = costs.map(|cost| cost.min(least.unwrap_or(0) + LOANWORD));
            totals.iter_mut().zip(costs).for_each(|(total, cost)| *total += cost);
            each.push(costs);
        }
        let best = (0..COUNT).min_by_key(|&language| totals[language]).unwrap_or(0);
        Self { language: rarities[best], words: each.iter().map(|costs| costs[best]).collect() }
    }

    pub(super) fn total(&self) -> Bits {
        self.language + self.words.iter().sum::<Bits>()
    }
}

fn word_costs(text: &[char], word: &Word) -> Costs {
    let letters: Vec<_> = text.iter().map(|&character| Letter::of(character)).collect();
    let plain = text.iter().zip(&letters).map(|(&c, letter)| letter.map_or(c, |it| it.plain));
    if text.len() <= 3 && ABBREVIATIONS.split(' ').any(|known| known.chars().eq(plain.clone())) {
        return [if word.before.is_figure() || word.after.is_figure() { 4 } else { 9 }; COUNT];
    }
    if is_specimen(text) {
        return [SPECIMEN + SPECIMEN_LETTER * text.len() as Bits; COUNT];
    }
    let side = |at: usize, outside| match letters.get(at) {
        Some(Some(_)) => Side::Letter,
        Some(None) => Side::Sign(text[at]),
        None => Side::Outside(outside),
    };
    let is_open = |side| matches!(side, Side::Letter | Side::Outside(Neighbour::Rest));

    let (mut costs, mut start) = ([0; COUNT], 0);
    let mut in_any_language = -(leaning(text).abs() / 2).min(MAX_AFFIX_CREDIT);
    for (at, letter) in letters.iter().enumerate() {
        let (before, after) = (side(at.wrapping_sub(1), word.before), side(at + 1, word.after));
        let Some(letter) = *letter else {
            let is_in_table = matches!(text[at], '│' | '║')
                && text.iter().filter(|&&c| c == text[at]).count() > 1;
            let is_catalan = text[at.saturating_sub(1)..].starts_with(&['l', '·', 'l']);
            in_any_language +=
                if is_in_table || is_catalan { 5 } else { signs::cost(text[at], before, after) };
            start = at + 1;
            continue;
        };
        let position = match (is_open(before), is_open(after)) {
            (false, false) => {
                in_any_language += lone_cost(letter, before, after);
                continue;
            }
            (true, true) => Position::Inside,
            (false, true) => Position::First,
            (true, false) => Position::Last,
        };
        languages::add_letter(&mut costs, letter, position);
        in_any_language += sequel_cost(&letters[start..at], letter);
    }
    costs.map(|cost| cost + in_any_language)
}

/// Whether a word only shows accents off, as `áéíóú` and `ÄÖÜäöüß` do.
pub(super) fn is_specimen(text: &[char]) -> bool {
    let accent = |&c: &char| Letter::of(c).filter(|it| it.is_accented()).map(|it| it.plain);
    text.len() >= 3
        && text.iter().map(accent).collect::<Option<Vec<_>>>().is_some_and(|accents| {
            (1..text.len()).all(|at| !text[..at].contains(&text[at]))
                && (languages::has_all(&accents) || (text.len() > 4 && accents.is_sorted()))
        })
}

/// A letter that is a word by itself, or is where a currency's sign would be.
fn lone_cost(letter: Letter, before: Side, after: Side) -> Bits {
    let is_by = |neighbour| [before, after].contains(&Side::Outside(neighbour));
    let is_word = ONE_LETTER_WORDS.contains(letter.plain);
    match () {
        () if letter.plain.is_ascii() => 4,
        () if after == Side::Outside(Neighbour::Digit) => 15,
        // Other alphabets shorten their units to a letter.
        () if before == Side::Outside(Neighbour::Digit) && letter.is_latin() => 15,
        () if is_by(Neighbour::Listed) || (is_word && !letter.is_capital) => 10,
        () if is_word || letter.is_from_the_right() => 11,
        () if !letter.is_latin() && !letter.is_capital => 12,
        () => 15,
    }
}

/// What a letter costs for coming after the earlier ones of its word.
fn sequel_cost(earlier: &[Option<Letter>], letter: Letter) -> Bits {
    let mut earlier = earlier.iter().rev().flatten();
    let Some(last) = earlier.next() else { return letter.is_capital.into() };
    let second_last = earlier.next();
    let is_third = |test: &dyn Fn(&Letter) -> bool| test(last) && second_last.is_some_and(test);

    let script = if last.is_latin() == letter.is_latin() { 0 } else { 8 };
    let case = match letter.is_capital {
        _ if letter.is_vowel().is_none() || last.is_vowel().is_none() => 0,
        true if second_last.is_none() && last.is_capital => 1,
        true if !last.is_capital && last.plain != 'ß' => 10,
        false if letter.plain != 'ß' && is_third(&|it| it.is_capital) => 6,
        _ => 0,
    };
    let sound = match letter.is_vowel() {
        _ if is_third(&|it| it.plain == letter.plain) => 8,
        _ if letter.is_accented() && is_third(&|it| it.is_accented()) => 4,
        Some(_) if is_third(&|it| it.is_vowel() == letter.is_vowel()) => 2,
        Some(_) if last.is_vowel() == letter.is_vowel() => 1,
        Some(_) if last.is_vowel().is_some() => -1,
        _ => 0,
    };
    // Text that is written from the right may have been reversed.
    let is_common = pairs::is_common(last.plain, letter.plain)
        || (letter.is_from_the_right() && pairs::is_common(letter.plain, last.plain));
    script + case + sound - if is_common { 2 } else { 0 }
}
