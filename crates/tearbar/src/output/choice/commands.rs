//! One specimen of each kind of command in a job, and which of them a printer lacks.

use crate::{
    base::spelling,
    command::{CharacterCommand::*, Command, RasterCommand},
    dialect::{Attention, Entry, Kind, OnPaper, Token},
    model::Model,
    paper::Ink,
};

/// No job has more kinds than this, unless it is noise.
const MAX_SPECIMENS: usize = 256;
const MAX_SPECIMENS_OF_ONE: usize = 48;
/// The data of a picture shows nothing, and is slow to read.
const MAX_SPECIMEN_BYTES: usize = 32;

pub(super) struct Specimen<'a> {
    pub(super) entry: &'static Entry,
    bytes: &'a [u8],
    /// The parameters that pick a mode or a function.
    variant: &'a [u8],
    /// What the printer was listening for.
    attention: Attention,
    /// Without it, something is missing from the paper.
    pub(super) is_vital: bool,
}

/// How a printer falls short of a command.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lack {
    /// It does not know the command.
    Whole,
    /// It passes over the command, or refuses its parameters.
    Part,
}

#[derive(Default)]
pub(super) struct Specimens<'a> {
    pub(super) all: Vec<Specimen<'a>>,
    /// The specimen that selected the code page in force.
    page: Option<usize>,
    attention: Attention,
}

impl<'a> Specimens<'a> {
    pub(super) fn add(
        &mut self,
        entry: &'static Entry,
        command: Option<&Command>,
        bytes: &'a [u8],
    ) {
        let variant = entry.variant(bytes);
        let of_entry = || self.all.iter().enumerate().filter(|(_, known)| known.entry == entry);
        let mut index = of_entry().find(|(_, known)| known.variant == variant).map(|(at, _)| at);
        if index.is_none()
            && self.all.len() < MAX_SPECIMENS
            && of_entry().count() < MAX_SPECIMENS_OF_ONE
        {
            index = Some(self.all.len());
            let is_vital = matches!(entry.paper, OnPaper::PrintsBlock | OnPaper::Cuts)
                || matches!(command, Some(Command::Image(_) | Command::PageMode(_)));
            // A picture that is too large for a printer is a fault, and no sign of another.
            let is_picture = entry.parameters.ends_with("H d...");
            let most = if is_picture { entry.prefix.len() + 1 } else { MAX_SPECIMEN_BYTES };
            let bytes = &bytes[..bytes.len().min(most)];
            self.all.push(Specimen { entry, bytes, variant, attention: self.attention, is_vital });
        }
        match command {
            Some(Command::Character(SelectCodePage(_))) => self.page = index,
            Some(Command::Raster(RasterCommand::Enter | RasterCommand::BeginBlock)) => {
                self.attention = Attention::Raster
            }
            Some(Command::Raster(RasterCommand::Leave(_))) => {
                self.attention = Attention::Everything
            }
            Some(command) if command.resets() => {
                (self.page, self.attention) = (None, Attention::Everything)
            }
            _ => {}
        }
    }

    /// Whether one of them selects red, on a printer of the model's dialect that has it.
    pub(super) fn select_red(&self, model: &Model) -> bool {
        let Some(model) = model.kin().find(|other| other.hardware.quirks.has_red) else {
            return false;
        };
        let commands = self.all.iter().filter_map(|each| model.decode(each.bytes).ok()?.command);
        commands.into_iter().any(|it| matches!(it, Command::Character(SelectInk(Ink::Red))))
    }

    /// Text above ASCII has come, so the page in force matters.
    pub(super) fn use_code_page(&mut self) {
        self.page.iter().for_each(|&index| self.all[index].is_vital = true);
    }
}

impl Specimen<'_> {
    pub(super) fn lacked_by(&self, model: &Model) -> Option<Lack> {
        let is_same = |entry: &Entry| entry.prefix.len() >= self.entry.prefix.len();
        let is_done = match model.decode_in(self.attention, self.bytes) {
            Ok(Token { kind: Kind::Known(entry, idle), fault, .. }) => {
                is_same(entry) && fault.is_none() && idle.is_none_or(|why| why.noted_as.is_none())
            }
            Ok(_) => return Some(Lack::Whole),
            Err(incomplete) => incomplete.entry.is_some_and(is_same),
        };
        (!is_done).then_some(Lack::Part)
    }

    /// With its parameter, where that is what a printer lacks: `ESC t 59`.
    pub(super) fn name(&self, lack: Lack) -> String {
        match self.variant {
            [number] if lack == Lack::Part && self.bytes[self.entry.prefix.len()] == *number => {
                format!("{} {number}", spelling::mnemonic(self.entry.prefix))
            }
            _ => self.entry.mnemonic.into(),
        }
    }
}
