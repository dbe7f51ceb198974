//! The few modes that decide where a command ends, and whether it is heard.

use crate::{
    command::{
        CharacterCommand, Command, DeviceCommand, RasterCommand, SymbolCommand, WideCommand,
    },
    hardware::Hardware,
    shapes::{multibyte::Coding, symbol::Family},
};

/// When a command has its effect.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Acts {
    InOrder,
    /// In order, and only while the line buffer is empty.
    AtLineStart,
    /// The same, and in mid-line its parameters and data are ordinary data.
    AtLineStartOrSpills,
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
    /// The kind of code that gives the parameters of `ESC Z` their meaning.
    pub(crate) symbol: Family,
}

impl Framing {
    pub(crate) fn after_reset(hardware: &Hardware) -> Self {
        Self {
            font: hardware.default_font,
            coding: Coding { has_pairs: hardware.multibyte.is_some(), ..Coding::default() },
            attention: Attention::at_rest(hardware),
            ..Self::default()
        }
    }

    /// Keeps up with a command, for a reader that is ahead of the machine or has none.
    pub(crate) fn follow(&mut self, command: &Command, hardware: &Hardware) {
        use {CharacterCommand::*, DeviceCommand::*};
        match *command {
            Command::Character(SelectFont(font) | SetPrintMode { font, .. }) => self.font = font,
            Command::Character(SelectCodePage(_)) => self.coding = self.coding.with_code_page(),
            Command::Wide(WideCommand::SetCoding(coding)) => self.coding = coding,
            Command::Symbol(SymbolCommand::Select(family)) => self.symbol = family,
            Command::Device(Enable(true)) => self.attention = Attention::Everything,
            Command::Device(Enable(false)) => self.attention = Attention::Disabled,
            Command::Raster(RasterCommand::Enter | RasterCommand::BeginBlock) => {
                self.attention = Attention::Raster
            }
            Command::Raster(RasterCommand::Leave(_)) => {
                self.attention = Attention::at_rest(hardware)
            }
            _ if command.resets() && self.attention == Attention::Raster => {
                *self = Self::after_reset(hardware)
            }
            _ if command.resets() => {
                *self = Self { attention: self.attention, ..Self::after_reset(hardware) }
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
    /// It takes rows of dots, and drops text.
    Raster,
    /// It has no fonts, and drops text while it waits for raster mode.
    NoText,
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
    pub(crate) fn at_rest(hardware: &Hardware) -> Self {
        if hardware.quirks.prints_text { Self::Everything } else { Self::NoText }
    }

    pub(super) fn hears_all_commands(self) -> bool {
        matches!(self, Self::Everything | Self::Raster | Self::NoText)
    }

    pub(crate) fn hears(self, acts: Acts) -> bool {
        match self {
            Self::Disabled => matches!(acts, Acts::WhileDisabled | Acts::OnArrival),
            Self::Setup => acts == Acts::InSetupToo,
            Self::Dump | Self::Handshake => acts == Acts::OnArrival,
            Self::Everything | Self::Raster | Self::NoText => true,
        }
    }
}
