//! An entry of a catalogue: all that is known about one command.

use super::{
    Acts,
    reader::{Reader, Stop},
};
use crate::{base::spelling, command::Command};

/// No field has a default, so each entry has to state them all.
pub(crate) struct Entry {
    pub(crate) mnemonic: &'static str,
    pub(crate) prefix: &'static [u8],
    pub(crate) parameters: &'static str,
    /// What the simulator does with it.
    pub(crate) summary: &'static str,
    pub(crate) acts: Acts,
    pub(crate) paper: OnPaper,
    pub(super) flash: Flash,
    /// A job that shows the effect, in our notation.
    #[cfg_attr(not(feature = "examples"), expect(dead_code))]
    pub(crate) example: Doc,
    /// What no source confirms.
    #[cfg_attr(not(feature = "examples"), expect(dead_code))]
    pub(crate) assumed: Doc,
    pub(super) read: for<'a> fn(&mut Reader<'a, '_>) -> Result<Command<'a>, Stop>,
}

/// How a command is meant to move the paper.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum OnPaper {
    Stays,
    Feeds,
    /// It can print a picture, a code or a sheet, on lines of its own.
    PrintsBlock,
    Cuts,
}

/// Whether a real printer writes its flash memory, which wears out and holds its settings.
#[derive(Clone, Copy)]
pub(super) enum Flash {
    Never,
    Always,
    /// Given the bytes after the prefix.
    When(fn(&[u8]) -> bool),
}

/// Words for the docs, which take room only with the feature `examples`.
#[derive(Clone, Copy)]
pub(crate) struct Doc(#[cfg(feature = "examples")] pub(crate) &'static str);

impl Doc {
    pub(super) const NONE: Self = doc("");
}

pub(super) const fn doc(_words: &'static str) -> Doc {
    Doc(
        #[cfg(feature = "examples")]
        _words,
    )
}

impl Entry {
    /// `command` is the whole of one of this entry's commands.
    pub(crate) fn writes_flash(&self, command: &[u8]) -> bool {
        match self.flash {
            Flash::Never => false,
            Flash::Always => true,
            Flash::When(writes) => writes(&command[self.prefix.len()..]),
        }
    }

    /// The parameters of a whole command that pick its mode or function, and are not its data.
    pub(crate) fn variant<'a>(&self, command: &'a [u8]) -> &'a [u8] {
        let (skipped, length) = match self.parameters.as_bytes() {
            [b'p', b'L', ..] => (2, 3),
            [b'p', b'1', ..] => (4, 3),
            [b'n', b'L', ..] | [b'x', b'L', ..] => (0, 0),
            _ => (0, 1),
        };
        let rest = command.get(self.prefix.len() + skipped..).unwrap_or_default();
        &rest[..rest.len().min(length)]
    }

    /// A command's name. Where an entry stands for a group, its first parameter, `x`, tells which.
    pub(crate) fn name_of(&self, command: &[u8]) -> String {
        match self.parameters.starts_with("x p") {
            true => spelling::mnemonic(&command[..=self.prefix.len()]),
            false => self.mnemonic.into(),
        }
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
