//! Command languages: they cut a stream into [`Command`] values, and change nothing.
//!
//! Bad input is handled as in section 4-3 of the SRP-275 manual. An undefined control code is
//! dropped; `ESC`, `FS` or `GS` is dropped with an undefined byte after it; and a parameter out of
//! range ends its command, so that what follows is ordinary data.

mod citizen;
mod common;
mod decoder;
mod escpos;
mod foreign;
mod reader;
mod star;

pub(crate) use citizen::CITIZEN;
pub(crate) use decoder::{Decoder, Incomplete, Kind, Token};
pub(crate) use escpos::ESC_POS;
pub(crate) use foreign::Foreign;
pub(crate) use reader::Fault;
pub(crate) use star::STAR;

use self::reader::{Reader, Stop};
use crate::{
    command::{
        CharacterCommand, Command, DeviceCommand, WideCommand,
        reply::{ReplyKind, StatusByte},
    },
    model::Model,
    paper::CutKind,
    shapes::multibyte::Coding,
};

pub(crate) struct Dialect {
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    /// The control codes that begin a command of several bytes.
    introducers: &'static [u8],
    /// Whether real-time commands count inside other commands too.
    pub(crate) scans_blindly: bool,
    /// The catalogue, in families. A command with two spellings has an entry for each.
    catalogue: &'static [&'static [Entry]],
    /// Commands of printers that are not simulated, known only so that they can be named.
    pub(crate) foreign: &'static [Foreign],
    /// By mnemonic: what no source confirms.
    #[cfg(feature = "examples")]
    pub(crate) assumptions: &'static [(&'static str, &'static str)],
    pub(crate) automatic_status: &'static [StatusByte],
    /// Each a bit of the mode that turns automatic status on, then a byte of it and the bits there
    /// whose change is sent.
    pub(crate) watched: &'static [(u8, usize, u8)],
    /// The kind and length of the reply that some bytes start with.
    pub(crate) frame_reply: fn(&[u8]) -> (ReplyKind, usize),
    pub(crate) advice: Advice,
}

/// The parts of diagnostics and their fixes that name a command.
pub(crate) struct Advice {
    pub(crate) feed_and_cut: &'static str,
    pub(crate) band_spacing: fn(usize) -> String,
    pub(crate) reselect: &'static str,
    /// In our notation.
    pub(crate) code_page: &'static str,
    /// A sentence for a job that cuts in another dialect.
    pub(crate) cut: &'static str,
    /// The bytes before the number of a code page.
    pub(crate) select_page: &'static [u8],
    /// The command that feeds to the blade and cuts, if there is one.
    pub(crate) cut_after_feed: fn(&Model, CutKind) -> Option<Vec<u8>>,
    /// Prints a band of image, and feeds its height in motion units.
    pub(crate) feed_band: fn(u8) -> Vec<u8>,
}

impl Dialect {
    /// The entries that a list of mnemonics, separated by commas, names.
    pub(crate) fn entries(&self, mnemonics: &str) -> impl Iterator<Item = &'static Entry> {
        mnemonics.split_terminator(", ").map(|mnemonic| {
            let mut all = self.catalogue.iter().copied().flatten();
            all.find(|entry| entry.mnemonic == mnemonic).expect("models name catalogued commands")
        })
    }
}

/// One command of a catalogue.
pub(crate) struct Entry {
    pub(crate) mnemonic: &'static str,
    pub(crate) prefix: &'static [u8],
    pub(crate) parameters: &'static str,
    pub(crate) summary: &'static str,
    /// A job that shows the effect, in our notation.
    pub(crate) example: &'static str,
    pub(crate) acts: Acts,
    read: for<'a> fn(&mut Reader<'a, '_>) -> Result<Command<'a>, Stop>,
}

/// Some entries of a catalogue, which have their examples only with the feature of that name.
const fn family<const N: usize>(mut entries: [Entry; N]) -> [Entry; N] {
    let mut index = 0;
    while index < N && !cfg!(feature = "examples") {
        entries[index].example = "";
        index += 1;
    }
    entries
}

/// When a command has its effect.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Acts {
    InOrder,
    /// In order, and only while the line buffer is empty.
    AtLineStart,
    /// In order, after it has printed and fed a line that was waiting.
    EndsLine,
    /// In order, even while `ESC =` has disabled the printer.
    WhileDisabled,
    /// In order, even in user setting mode.
    InSetupToo,
    /// As soon as it is received, wherever it is.
    OnArrival,
}

/// The modes that decide where a command ends.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Framing {
    pub(crate) font: usize,
    pub(crate) coding: Coding,
    pub(crate) attention: Attention,
}

impl Framing {
    pub(crate) fn after_reset(model: &Model) -> Self {
        Self {
            font: model.default_font,
            coding: Coding { has_pairs: model.multibyte.is_some(), ..Coding::default() },
            ..Self::default()
        }
    }

    /// Keeps up with a command, for a reader that is ahead of the machine or has none.
    pub(crate) fn follow(&mut self, command: &Command, model: &Model) {
        use {CharacterCommand::*, DeviceCommand::*};
        match *command {
            Command::Character(SelectFont(font) | SetPrintMode { font, .. }) => self.font = font,
            Command::Wide(WideCommand::SetCoding(coding)) => self.coding = coding,
            Command::Device(Enable(true)) => self.attention = Attention::Everything,
            Command::Device(Enable(false)) => self.attention = Attention::Disabled,
            _ if command.resets() => {
                *self = Self { attention: self.attention, ..Self::after_reset(model) }
            }
            _ => {}
        }
    }
}

/// What the printer is listening for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Attention {
    #[default]
    Everything,
    /// `ESC =` has turned it away.
    Disabled,
    /// It is in user setting mode.
    Setup,
    /// It prints every byte in hex.
    Dump,
    /// It has sent a block, and takes the next byte as the answer.
    Handshake,
}

impl Attention {
    pub(crate) fn hears(self, acts: Acts) -> bool {
        match self {
            Self::Disabled => matches!(acts, Acts::WhileDisabled | Acts::OnArrival),
            Self::Setup => acts == Acts::InSetupToo,
            Self::Dump | Self::Handshake => acts == Acts::OnArrival,
            Self::Everything => true,
        }
    }
}
