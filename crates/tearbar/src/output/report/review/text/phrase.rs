//! A piece of text whose bytes were read one by one, and what stands around it.

use std::ops::Range;

use super::Review;
use crate::{
    dialect::{Kind, OnPaper},
    shapes::{
        charset::CodePage,
        prose::{self, Word},
    },
};

/// How many items of the listing are looked at on each side of a phrase.
const REACH: usize = 8;
/// Data has stretches with no control code, so this many bytes on each side of it are suspect too.
const JUNK_REACH: usize = 64;

type Item = (Kind, Range<usize>);

/// It has bytes above ASCII.
#[derive(Clone)]
pub(super) struct Phrase {
    pub(super) bytes: Range<usize>,
    /// `None` if the printer read it as UTF-8.
    pub(super) page: Option<&'static CodePage>,
}

impl<'a> Review<'a> {
    /// Each word with a byte above ASCII, and its place in the job.
    pub(super) fn words_of(
        &self,
        phrase: &Phrase,
    ) -> impl Iterator<Item = (Range<usize>, Word<'a>)> + use<'a> {
        let (start, (before, after)) = (phrase.bytes.start, self.items_around(phrase));
        let beside = [self.next_text(&mut before.iter().rev()), self.next_text(&mut after.iter())];
        let words = prose::words(&self.job[phrase.bytes.clone()], beside);
        words.map(move |(bytes, word)| (start + bytes.start..start + bytes.end, word))
    }

    pub(super) fn high_bytes(&self, phrase: &Phrase) -> impl Iterator<Item = u8> + use<'a> {
        self.job[phrase.bytes.clone()].iter().copied().filter(|byte| !byte.is_ascii())
    }

    /// Drops what was not sent as text, and is the spilt data of some command.
    pub(super) fn drop_junk(&self, phrases: &mut Vec<Phrase>) {
        let junk: Vec<_> = phrases
            .iter()
            .filter(|it| self.is_among_strays(it))
            .map(|it| it.bytes.clone())
            .collect();
        phrases.retain(|Phrase { bytes, .. }| {
            let next = junk.partition_point(|junk| junk.end + JUNK_REACH < bytes.start);
            junk.get(next).is_none_or(|junk| bytes.end + JUNK_REACH < junk.start)
                && !self.is_explained(bytes.start)
        });
    }

    /// Text can have a NUL after it by mistake. Other control codes in its line come from data.
    fn is_among_strays(&self, phrase: &Phrase) -> bool {
        let line = self.rest_of_line(phrase);
        let strays = line.filter(|item| self.is_stray(item) && !self.is_explained(item.1.start));
        strays.enumerate().any(|(index, (_, stray))| index > 0 || self.job[stray.start] != 0)
    }

    /// Whether no other text shares its line.
    pub(super) fn is_whole_line(&self, phrase: &Phrase) -> bool {
        self.rest_of_line(phrase).all(|(kind, _)| !matches!(kind, Kind::Text))
    }

    fn rest_of_line(&self, phrase: &Phrase) -> impl Iterator<Item = &Item> {
        let (before, after) = self.items_around(phrase);
        let is_in_line = |(_, item): &&Item| self.job[item.start] != b'\n';
        before.iter().rev().take_while(is_in_line).chain(after.iter().take_while(is_in_line))
    }

    fn items_around(&self, phrase: &Phrase) -> (&[Item], &[Item]) {
        let (items, rest) = (&self.listing.items, self.items_from(phrase.bytes.start));
        let (before, after) = (&items[..items.len() - rest.len()], rest.get(1..).unwrap_or(&[]));
        (&before[before.len().saturating_sub(REACH)..], &after[..after.len().min(REACH)])
    }

    /// The text that the line goes on with. Clients change the page in the middle of a word.
    fn next_text(&self, mut items: &mut dyn Iterator<Item = &Item>) -> &'a [u8] {
        let is_unseen = |(kind, item): &Item| matches!(kind, Kind::Known(entry, _) if entry.paper == OnPaper::Stays && item.len() > 1);
        match Iterator::find(&mut items, |item| !is_unseen(item)) {
            Some((Kind::Text, text)) => &self.job[text.clone()],
            _ => &[],
        }
    }
}
