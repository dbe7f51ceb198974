//! The parts of a job that printed in the wrong page, and the selections that would cure them.

use std::ops::Range;

use super::{
    Review,
    phrase::Phrase,
    selections::{Change, Selections},
};
use crate::{
    machine::journal::{Cure, Place, Splice},
    shapes::{charset::CodePage, prose::Guess},
};

/// The text of one page, and how it was meant. Without a guess, all of it is wrong.
pub(super) struct Verdict<'a> {
    pub(super) in_force: &'static CodePage,
    pub(super) phrases: &'a [Phrase],
    pub(super) guess: Option<Guess>,
    pub(super) renumbering: Option<Renumbering>,
    pub(super) selections: &'a Selections,
}

/// What a number is on the printers that the job was written for.
pub(super) struct Renumbering {
    /// The page that the text is in. The printer has it, if it has any that reads alike.
    pub(super) meant: &'static CodePage,
    /// A sentence that names those printers, and their setting.
    pub(super) advice: String,
}

/// Some of a phrase that printed wrongly.
pub(super) struct Passage {
    pub(super) text: Range<usize>,
    /// From the first wrong byte to the last.
    wrong: Range<usize>,
    /// The next text under the same selection printed as it was meant.
    precedes_right_text: bool,
}

impl Review<'_> {
    pub(super) fn passages(
        &self,
        Verdict { in_force, phrases, guess, selections, .. }: &Verdict,
    ) -> Vec<Passage> {
        let (mut passages, guess) = (Vec::<Passage>::new(), guess.as_ref());
        let is_wrong = |&at: &usize| {
            let byte = self.job[at];
            !byte.is_ascii() && guess.is_none_or(|it| it.page.decode(byte) != in_force.decode(byte))
        };
        for phrase in *phrases {
            let mut text = phrase.bytes.clone();
            for (bytes, word) in self.words_of(phrase) {
                let mut wrong = bytes.clone().filter(is_wrong);
                let Some(first) = wrong.next() else { continue };
                let wrong = first..wrong.next_back().unwrap_or(first) + 1;
                match passages.last_mut() {
                    last if guess.is_some_and(|guess| guess.is_right_as_printed(&word)) => {
                        if let Some(last) = last {
                            last.precedes_right_text |= selections.holds(last.wrong.start, first);
                            last.text.end = last.text.end.min(bytes.start);
                        }
                        text.start = bytes.end;
                    }
                    Some(last) if last.text == text => last.wrong.end = wrong.end,
                    _ => passages.push(Passage {
                        text: text.clone(),
                        wrong,
                        precedes_right_text: false,
                    }),
                }
            }
        }
        passages
    }

    /// A passage as a place of its diagnostic. Its cure builds on that of the `last` one.
    pub(super) fn place_of(
        &self,
        passage: &Passage,
        last: Option<&Passage>,
        verdict: &Verdict,
    ) -> Place {
        let splices = self.reselect(passage, last, verdict);
        Place { bytes: passage.wrong.clone(), cure: cure_by_selection(splices) }
    }

    fn reselect(
        &self,
        passage: &Passage,
        last: Option<&Passage>,
        verdict: &Verdict,
    ) -> Option<Vec<Splice>> {
        let Verdict { in_force, phrases, ref guess, selections, .. } = *verdict;
        let meant = guess.as_ref().filter(|guess| guess.is_clear)?.page;
        let (Range { start, end }, mut splices) = (passage.text.clone(), Vec::new());
        let is_selected = last.is_some_and(|last| {
            !last.precedes_right_text && selections.holds(last.wrong.start, start)
        });
        let command = self.select(meant)?;
        if !is_selected {
            // A selection that serves no earlier text can simply be corrected.
            let earlier = &phrases[..phrases.partition_point(|phrase| phrase.bytes.start < start)];
            let is_first = earlier.last().is_none_or(|it| !selections.holds(it.bytes.start, start));
            splices.push(match selections.before(start).last() {
                Some((bytes, Change::Select(_))) if is_first => (bytes.clone(), command),
                _ => (start..start, command),
            });
        }
        if passage.precedes_right_text {
            splices.push((end..end, self.select(in_force)?));
        }
        Some(splices)
    }
}

pub(super) fn cure_by_selection(splices: Option<Vec<Splice>>) -> Cure {
    splices.map_or(Cure::Unknown, |it| Cure::Spelt("Select the code page", it))
}
