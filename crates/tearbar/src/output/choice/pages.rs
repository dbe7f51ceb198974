//! Follows which number a job has selected for each piece of its text.

use crate::{
    base::find,
    command::{Command, WideCommand},
    dialect::{Entry, Kind, OnPaper},
    model::{FAMILIES, Model},
    output::numbering::{NumberedTexts, Numbering},
    shapes::{charset::CodePage, prose},
};

/// More pieces of text would add few words to a sample.
const MAX_RUNS: usize = 1000;

/// The text above ASCII that a job has selected a code page for.
#[derive(Default)]
pub(super) struct ClaimedText<'a> {
    /// An unbranded printer as it comes. A dialect that has none is not followed.
    clone: Option<&'static Model>,
    runs: Vec<Run<'a>>,
    /// The latest number, and the page that it left in force.
    selection: Option<(u8, &'static CodePage)>,
    has_pairs: bool,
    /// The text that the line has come to, and whether it is the last of `runs`.
    latest: (&'a [u8], bool),
}

struct Run<'a> {
    selection: (u8, &'static CodePage),
    text: &'a [u8],
    /// The text before and after it. Clients change the page in the middle of a word.
    beside: [&'a [u8]; 2],
}

impl<'a> ClaimedText<'a> {
    pub(super) fn in_dialect_of(model: &Model) -> Self {
        Self { clone: model.clones().next(), ..Self::default() }
    }

    /// A number counts even if it is refused, and there is no command.
    pub(super) fn follow(&mut self, kind: Kind, command: Option<&Command>, bytes: &'a [u8]) {
        let Some(model) = self.clone else { return };
        match (kind, command) {
            (Kind::Text, _) => return self.add(bytes),
            (Kind::Known(entry, _), _)
                if entry.prefix == model.language.dialect.write.code_page =>
            {
                let (hardware, number) = (&model.hardware, bytes[bytes.len() - 1]);
                let stays = self.selection.map_or(hardware.charset.page, |(_, page)| page);
                self.selection = Some((number, find(hardware.code_pages, number).unwrap_or(stays)));
            }
            (_, Some(Command::Wide(WideCommand::SetCoding(coding)))) => {
                self.has_pairs = coding.has_pairs
            }
            (_, Some(command)) if command.resets() => {
                (self.selection, self.has_pairs) = (None, false)
            }
            _ => {}
        }
        if !matches!(kind, Kind::Known(Entry { paper: OnPaper::Stays, .. }, _) if bytes.len() > 1) {
            self.latest = Default::default();
        }
    }

    fn add(&mut self, text: &'a [u8]) {
        let (before, is_kept) = std::mem::replace(&mut self.latest, (text, false));
        if let Some(last) = self.runs.last_mut().filter(|_| is_kept) {
            last.beside[1] = text;
        }
        // ASCII is valid UTF-8 too, and no page is the cure for either.
        if let Some(selection) = self.selection
            && !self.has_pairs
            && self.runs.len() < MAX_RUNS
            && str::from_utf8(text).is_err()
        {
            self.runs.push(Run { selection, text, beside: [before, &[]] });
            self.latest.1 = true;
        }
    }

    /// Whether the latest number is one that only a family of clones has.
    pub(super) fn is_claiming(&self) -> bool {
        self.selection.zip(self.clone).is_some_and(|((number, _), model)| {
            let is_in = |pages| find(pages, number).is_some();
            !self.has_pairs
                && !is_in(model.hardware.code_pages)
                && FAMILIES.iter().any(|it| is_in(it.pages))
        })
    }

    /// The numbers that the job was written by, if they are not Epson's.
    pub(super) fn numbering(&self) -> Option<Numbering> {
        let mut texts = NumberedTexts::default();
        for &Run { selection: (number, page), text, beside } in &self.runs {
            texts.add(number, page, &mut prose::words(text, beside).map(|(_, word)| word));
        }
        texts.likelier_numbering(self.clone?.hardware.code_pages)
    }
}
