//! Finds the family of printers by whose code page numbers a job was written.

use crate::{
    base::find,
    model::{FAMILIES, Family},
    shapes::{
        charset::CodePage,
        prose::{self, Sample, Word},
    },
};

/// A job that prints under more numbers is trying them out.
const MAX_NUMBERS: usize = 12;
/// How many bytes above ASCII are enough to know a chart by.
const TELLING_BYTES: usize = 128;

type Pages = [(u8, &'static CodePage)];

/// A job's text, by the number that was selected for it.
#[derive(Default)]
pub(super) struct NumberedTexts<'a>(Vec<NumberedText<'a>>);

struct NumberedText<'a> {
    number: u8,
    /// If the printer has no such number, this is the page that stayed.
    in_force: &'static CodePage,
    sample: Sample<'a>,
    words_seen: usize,
    high_bytes: Vec<u8>,
}

/// Numbers that make sense of a job, where the printer's own do not.
pub(super) struct Numbering {
    /// They all give the same text. There is at least one.
    pub(super) families: Vec<&'static Family>,
    /// The numbers whose text they put right, each with its page. There is at least one.
    pub(super) mended: Vec<(u8, &'static CodePage)>,
}

impl<'a> NumberedTexts<'a> {
    pub(super) fn add(
        &mut self,
        number: u8,
        in_force: &'static CodePage,
        words: &mut dyn Iterator<Item = Word<'a>>,
    ) {
        if self.0.len() <= MAX_NUMBERS && self.0.iter().all(|text| text.number != number) {
            let (sample, high_bytes) = Default::default();
            self.0.push(NumberedText { number, in_force, sample, words_seen: 0, high_bytes });
        }
        let Some(text) = self.0.iter_mut().find(|text| text.number == number) else { return };
        for word in words.take(Sample::PATIENCE - text.words_seen) {
            let high_bytes = word.bytes.iter().filter(|byte| !byte.is_ascii());
            text.high_bytes.extend(high_bytes.take(TELLING_BYTES - text.high_bytes.len()));
            text.words_seen += 1;
            // A rule is some kind of rule in many pages.
            if word.bytes.len() == 1 || word.bytes.iter().any(|&byte| byte != word.bytes[0]) {
                text.sample.add(word);
            }
        }
    }

    /// For a printer whose `own` numbers are these.
    pub(super) fn likelier_numbering(&self, own: &Pages) -> Option<Numbering> {
        if self.0.len() > MAX_NUMBERS {
            return None;
        }
        let texts = self.0.iter().filter(|text| !prose::is_chart(&text.high_bytes));
        let texts: Vec<_> = texts.map(|text| (text, text.meant_page(own))).collect();
        let mended = |family: &Family| -> Vec<_> {
            let pages = texts.iter().filter_map(|&(text, meant)| {
                let page = find(family.pages, text.number)?;
                text.sample.reads_alike(page, meant?).then_some((text.number, page))
            });
            pages.collect()
        };
        let fits = |family: &&Family| {
            !mended(family).is_empty()
                && !texts.iter().any(|(text, _)| text.is_spoilt_by(family, own))
        };
        let families: Vec<_> = FAMILIES.iter().filter(fits).collect();
        let first = *families.first()?;
        let is_alike = |other: &&Family| {
            let reads_alike = |text: &NumberedText| {
                text.sample.reads_alike(text.page_on(first), text.page_on(other))
            };
            texts.iter().all(|(text, _)| reads_alike(text))
        };
        families.iter().all(is_alike).then(|| Numbering { mended: mended(first), families })
    }
}

impl NumberedText<'_> {
    fn page_on(&self, family: &Family) -> &'static CodePage {
        find(family.pages, self.number).unwrap_or(self.in_force)
    }

    /// The page that it was written in, if some family reads it better than the printer does.
    fn meant_page(&self, own: &Pages) -> Option<&'static CodePage> {
        let mut rivals = Vec::new();
        for page in FAMILIES.iter().map(|family| self.page_on(family)) {
            if page != self.in_force && !rivals.contains(&page) {
                rivals.push(page);
            }
        }
        Some(self.sample.guess_by_number(self.in_force, &rivals, own)?.page)
    }

    /// Whether the family would refuse its number, or make nonsense of it in a way of its own.
    fn is_spoilt_by(&self, family: &Family, own: &Pages) -> bool {
        match find(family.pages, self.number) {
            None => find(own, self.number).is_some(),
            Some(page) => {
                !self.sample.reads_alike(page, self.in_force)
                    && self.sample.guess(page, None, family.pages).is_some()
            }
        }
    }
}

impl Numbering {
    /// The names of the families, as in `Xprinter and POS-5890`.
    pub(super) fn makers(&self) -> String {
        self.families.iter().map(|family| family.name).collect::<Vec<_>>().join(" and ")
    }
}
