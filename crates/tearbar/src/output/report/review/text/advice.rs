//! Says in words which code page some text needs, and how to get it on this printer.

use std::ops::Range;

use super::{Review, passages::Verdict, selections::Change};
use crate::{
    base::spelling,
    dialect::Action,
    model::MODELS,
    paper::Head,
    shapes::charset::{CodePage, code_pages::BLANK},
};

/// The most bytes of ASCII that a quotation starts with.
const LEAD_IN: usize = 24;
/// More than a quotation shows, even with columns of spaces in it.
const MAX_READ: usize = 256;

/// When the job selects the page that its text is in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Timing {
    Never,
    /// Before a reset.
    Undone,
    /// After some of the text.
    Late,
    /// After all of it.
    Unused,
}

impl Review<'_> {
    /// The message for a verdict, which quotes the `first` text that printed wrongly.
    pub(super) fn advise(&self, verdict: &Verdict, first: &Range<usize>, timing: Timing) -> String {
        let (text, in_force) = (&self.job[first.clone()], verdict.in_force);
        let effect = match verdict.selections.before(first.start).last() {
            Some((selection, Change::Select(page))) if **page == BLANK => {
                let spaces =
                    verdict.phrases.iter().flat_map(|phrase| self.high_bytes(phrase)).count();
                let (number, spaces) =
                    (self.job[selection.end - 1], spelling::count(spaces, "character"));
                format!("Page {number} is blank, so {spaces} printed as spaces.")
            }
            _ => format!("This printed as {} in {}.", quote(text, in_force), in_force.name),
        };
        let Some(meant) = verdict.guess.as_ref().map(|guess| guess.page) else {
            return format!("{effect} Select the page that the text is in.");
        };
        let advice = format!("{effect} {}", self.advise_on_page(first, meant, timing));
        match &verdict.renumbering {
            Some(other) if other.meant == meant => format!("{advice} {}", other.advice),
            _ => advice,
        }
    }

    pub(super) fn advise_on_page(
        &self,
        text: &Range<usize>,
        meant: &CodePage,
        timing: Timing,
    ) -> String {
        let text = &self.job[text.clone()];
        let cure = match (self.selection_of(meant), timing) {
            (None, _) => self.advise_on_lack(text, meant),
            (Some(select), Timing::Never) => format!("Send {select} before the text"),
            (Some(select), Timing::Undone) => {
                let reset = self.machine.name(Action::Reset);
                format!("{reset} undid the selection of that page: send {select} again after it")
            }
            (Some(select), Timing::Late | Timing::Unused) => {
                let waste = if timing == Timing::Unused { ", and never used" } else { "" };
                format!("That page was selected after the text{waste}: send {select} before it")
            }
        };
        let reading = quote(text, meant);
        format!("The text looks like {}, where it reads {reading}. {cure}.", meant.name)
    }

    fn advise_on_lack(&self, text: &[u8], meant: &CodePage) -> String {
        let characters = || text.iter().take(MAX_READ).filter(|byte| !byte.is_ascii());
        let has_text =
            |page: &&CodePage| characters().all(|&byte| page.byte_of(meant.decode(byte)).is_some());
        let substitute =
            self.machine.hardware.code_pages.iter().map(|&(_, page)| page).find(has_text);
        let own_cure = match substitute.and_then(|page| Some((page.name, self.selection_of(page)?)))
        {
            Some((name, select)) => format!("encode the text in {name} and send {select}"),
            None => "send the text as a picture".into(),
        };
        let owners = MODELS
            .iter()
            .filter(|model| model.hardware.code_pages.iter().any(|&(_, page)| page == meant));
        let owner = owners.min_by_key(|model| {
            (
                !model.shares_dialect_with(self.machine.switches.model),
                model.hardware.head != Head::Thermal,
            )
        });
        let other_cure = owner.map_or(String::new(), |it| {
            format!(", or use a printer that has it, such as {}", it.id)
        });
        format!("This printer has no {}: {own_cure}{other_cure}", meant.name)
    }

    pub(super) fn number_of(&self, page: &CodePage) -> Option<u8> {
        let pages = self.machine.hardware.code_pages;
        pages.iter().find(|&&(_, known)| known == page).map(|&(number, _)| number)
    }

    /// The command that selects a page.
    pub(super) fn select(&self, page: &CodePage) -> Option<Vec<u8>> {
        Some([self.machine.dialect().write.code_page, &[self.number_of(page)?]].concat())
    }

    fn selection_of(&self, page: &CodePage) -> Option<String> {
        let select = spelling::mnemonic(self.machine.dialect().write.code_page);
        Some(format!("{select} {}", self.number_of(page)?))
    }
}

/// From shortly before the first byte above ASCII, with one space for each run of them.
fn quote(text: &[u8], page: &CodePage) -> String {
    let start = text.iter().take_while(|byte| byte.is_ascii()).count().saturating_sub(LEAD_IN);
    let words = text[start..].split(|&byte| byte == b' ').filter(|word| !word.is_empty());
    let bytes = words.flat_map(|word| b" ".iter().chain(word)).skip(1).take(MAX_READ);
    spelling::quote(&bytes.map(|&byte| page.decode(byte)).collect::<String>())
}
