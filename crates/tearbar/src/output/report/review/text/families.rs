//! Text that is right by the code page numbers of another family of printers.

use std::ops::Range;

use super::{
    Review,
    advice::Timing,
    passages::{Renumbering, cure_by_selection},
    phrase::Phrase,
    selections::{Change, Selections},
};
use crate::{
    base::{Code, find, spelling},
    machine::journal::Place,
    model::{CODE_PAGES, EPSON},
    output::numbering::{NumberedTexts, Numbering},
    shapes::charset::CodePage,
};

impl Review<'_> {
    pub(super) fn likelier_numbering(
        &self,
        phrases: &[Phrase],
        selections: &Selections,
    ) -> Option<Numbering> {
        let model = self.machine.switches.model;
        model.clones().next()?;
        let mut texts = NumberedTexts::default();
        for phrase in phrases {
            if let (Some(number), Some(page)) = (self.number_at(phrase, selections), phrase.page) {
                texts.add(number, page, &mut self.words_of(phrase).map(|(_, word)| word));
            }
        }
        let numbering = texts.likelier_numbering(self.machine.hardware.code_pages)?;
        // A named printer that lacks one of Epson's pages is no case of another numbering.
        (model.has_setting(CODE_PAGES) || numbering.families[0].id != EPSON.id).then_some(numbering)
    }

    /// The number that the job selected for a phrase, whether or not the printer took it.
    fn number_at(&self, phrase: &Phrase, selections: &Selections) -> Option<u8> {
        self.number_in(selections.before(phrase.bytes.start).last()?)
    }

    fn number_in(&self, (bytes, change): &(Range<usize>, Change)) -> Option<u8> {
        let is_refused = self.is_refused(bytes) && !self.is_explained(bytes.start);
        (change.page().is_some() || is_refused).then(|| self.job[bytes.end - 1])
    }

    /// If the other numbering puts this phrase right.
    pub(super) fn renumbering(
        &self,
        numbering: &Numbering,
        phrase: &Phrase,
        selections: &Selections,
    ) -> Option<Renumbering> {
        let number = self.number_at(phrase, selections)?;
        let page = find(&numbering.mended, number)?;
        let (model, hardware) = (self.machine.switches.model, &self.machine.hardware);
        let stands_in = |own: &&CodePage| {
            let mut characters = (0x80..=0xFF).map(|byte| (page.decode(byte), own.decode(byte)));
            characters.all(|(theirs, ours)| theirs == ours || theirs == ' ')
        };
        let mut own_pages = hardware.code_pages.iter().map(|&(_, page)| page);
        let meant = own_pages.find(stands_in).filter(|_| self.number_of(page).is_none());

        let settings = numbering.families.iter().map(|it| format!("{CODE_PAGES}={}", it.id));
        let settings = settings.collect::<Vec<_>>().join(" or ");
        let nearest = model.clones().min_by_key(|it| it.hardware.width.abs_diff(hardware.width))?;
        let step = match model.has_setting(CODE_PAGES) {
            true => "set".into(),
            false => format!("use {} with", nearest.id),
        };
        let select = spelling::mnemonic(self.machine.dialect().write.code_page);
        let (makers, name) = (numbering.makers(), page.name);
        let advice = format!(
            "The job is right for {makers} printers, where {select} {number} is {name}: for one of those, {step} {settings}."
        );
        Some(Renumbering { meant: meant.unwrap_or(page), advice })
    }

    /// Adds to what the machine said of a number that it refused, since that is the one fault.
    pub(super) fn explain_refused_numbers(
        &mut self,
        numbering: &Numbering,
        phrases: &[Phrase],
        selections: &Selections,
    ) {
        let pages = self.machine.hardware.code_pages;
        for &(number, page) in numbering.mended.iter().filter(|it| find(pages, it.0).is_none()) {
            let first = phrases.iter().find(|it| self.number_at(it, selections) == Some(number));
            let Some(first) = first else { continue };
            let Some(Renumbering { meant, advice }) =
                self.renumbering(numbering, first, selections)
            else {
                continue;
            };
            let cure = self.advise_on_page(&first.bytes, meant, Timing::Never);
            for selection in selections.after(0) {
                let bytes = selection.0.clone();
                if self.number_in(selection) == Some(number)
                    && let Some(fault) =
                        self.decode(&self.job[bytes.clone()]).ok().and_then(|it| it.fault)
                {
                    let splice = self.select(meant).map(|command| vec![(bytes.clone(), command)]);
                    self.excuse(bytes.start);
                    let place = Place { bytes, cure: cure_by_selection(splice) };
                    self.warn(Code::OutOfRange, page.name, place, &mut || {
                        format!("{} {cure} {advice}", fault.message)
                    });
                }
            }
        }
    }
}
