//! Text in another code page than the one in force.

use super::{
    Review,
    advice::Timing,
    passages::{Renumbering, Verdict},
    phrase::Phrase,
    selections::{Change, Selections},
    shaping::may_need_shaping,
};
use crate::{
    base::{Code, Severity},
    shapes::{
        charset::{CodePage, code_pages::BLANK},
        prose::{self, Bits, Guess, Sample},
    },
};

/// How many bytes above ASCII are enough to know a chart by, or one trial from another.
const TELLING_BYTES: usize = 512;
/// Another page gains this much from a price or a word, and this much from more than a sign.
const FIRM: Bits = 12;
const BEYOND_DOUBT: Bits = 20;

/// All the text that was read in one way.
struct Group {
    page: Option<&'static CodePage>,
    phrases: Vec<Phrase>,
    /// The first of its bytes above ASCII.
    high_bytes: Vec<u8>,
}

impl Review<'_> {
    /// One phrase seldom tells its code page, so all those of a page are judged together.
    pub(super) fn explain_pages(&mut self, mut phrases: Vec<Phrase>) {
        let selections = self.selections();
        self.drop_junk(&mut phrases);
        let numbering = self.likelier_numbering(&phrases, &selections);
        if let Some(numbering) = &numbering {
            self.explain_refused_numbers(numbering, &phrases, &selections);
        }
        phrases.retain(|phrase| selections.latest(phrase.bytes.start) != Some(Change::Failure));
        let (groups, mut to_shape) = (self.by_page(&phrases), Vec::new());
        for group in groups.iter().filter(|group| !prose::is_chart(&group.high_bytes)) {
            let renumbering = numbering
                .as_ref()
                .and_then(|numbering| self.renumbering(numbering, &group.phrases[0], &selections));
            let is_right = group
                .page
                .is_none_or(|page| self.judge(page, group, &groups, renumbering, &selections));
            if is_right && may_need_shaping(group.page) {
                to_shape.push(group.page);
            }
        }
        phrases.retain(|phrase| to_shape.contains(&phrase.page));
        self.explain_shaping(&phrases);
    }

    fn by_page(&self, phrases: &[Phrase]) -> Vec<Group> {
        let mut groups = Vec::<Group>::new();
        for phrase in phrases {
            let index =
                groups.iter().position(|group| group.page == phrase.page).unwrap_or(groups.len());
            if index == groups.len() {
                groups.push(Group {
                    page: phrase.page,
                    phrases: Vec::new(),
                    high_bytes: Vec::new(),
                });
            }
            let Group { phrases, high_bytes, .. } = &mut groups[index];
            high_bytes.extend(self.high_bytes(phrase).take(TELLING_BYTES - high_bytes.len()));
            phrases.push(phrase.clone());
        }
        groups
    }

    /// Says whether the text that was printed in a page is right, and reports it if not.
    fn judge(
        &mut self,
        in_force: &'static CodePage,
        group: &Group,
        all: &[Group],
        renumbering: Option<Renumbering>,
        selections: &Selections,
    ) -> bool {
        let (phrases, mut sample) = (&group.phrases[..], Sample::default());
        let words = phrases.iter().flat_map(|phrase| self.words_of(phrase));
        words.take(Sample::PATIENCE).for_each(|(_, word)| sample.add(word));

        let (start, hardware) = (phrases[0].bytes.start, &self.machine.hardware);
        // Going back to the first page is tidiness, and says nothing of the text before.
        let is_telling = |page: &&CodePage| *page != in_force && *page != hardware.charset.page;
        let late = selections.upcoming(start).filter(is_telling);
        let unused = late.filter(|&page| all.iter().all(|group| group.page != Some(page)));
        let was_selected = selections.latest(start) == Some(Change::Select(in_force));
        let undone = selections.undone(start).filter(is_telling);
        let numbered = renumbering.as_ref().map(|it| it.meant);
        let named = numbered.or(undone).or(if was_selected { unused } else { late });

        // People print the same bytes in page after page, to see what each makes of them.
        let trials = all.iter().filter(|other| other.high_bytes == group.high_bytes).count();
        let is_fault = |guess: &Guess| trials == 1 || (trials == 2 && guess.gain >= FIRM);
        let guess = sample.guess(in_force, named, hardware.code_pages).filter(is_fault);
        if guess.is_none() && (*in_force != BLANK || trials > 2) {
            if let Some(page) = unused.filter(|page| !sample.reads_alike(page, in_force)) {
                self.explain_unused_page(page, selections, start);
            }
            return trials <= 2;
        }
        let timing = match guess.as_ref().map(|guess| guess.page) {
            None => Timing::Never,
            meant if meant == undone => Timing::Undone,
            meant if meant == unused => Timing::Unused,
            meant if meant == late => Timing::Late,
            _ => Timing::Never,
        };
        self.report_page(&Verdict { in_force, phrases, guess, renumbering, selections }, timing);
        false
    }

    fn report_page(&mut self, verdict: &Verdict, timing: Timing) {
        let passages = self.passages(verdict);
        let Some(first) = passages.first() else { return };
        let message = self.advise(verdict, &first.text, timing);
        let is_doubtful = timing == Timing::Unused
            && *verdict.in_force != BLANK
            && verdict.guess.as_ref().is_some_and(|guess| guess.gain < BEYOND_DOUBT);
        let kind =
            (Code::WrongCodePage, if is_doubtful { Severity::Info } else { Severity::Warning });
        let mut last = None;
        for passage in &passages {
            let place = self.place_of(passage, last.replace(passage), verdict);
            self.found.push(kind, verdict.in_force.name, place, &mut || message.clone());
        }
    }

    fn explain_unused_page(
        &mut self,
        page: &'static CodePage,
        selections: &Selections,
        start: usize,
    ) {
        let selects = |(_, change): &&(_, Change)| *change == Change::Select(page);
        let Some((bytes, _)) = selections.after(start).iter().find(selects) else { return };
        self.found.push((Code::WrongCodePage, Severity::Info), "", bytes.clone().into(), &mut || {
            format!("{} was selected after the text, and never used. If the text is in that page, select it first.", page.name)
        });
    }
}
