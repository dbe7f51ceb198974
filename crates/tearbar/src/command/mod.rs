//! What a printer can be told to do, whichever language said it.

mod barcode;
mod character;
mod counter;
mod device;
mod document;
mod graphics;
mod image;
mod layout;
mod logo;
mod macros;
mod message;
mod page;
mod page_mode;
mod printing;
mod raster;
mod real_time;
mod record;
pub(crate) mod reply;
mod request;
mod setup;
mod speaker;
mod symbol;
mod values;
mod wide;
pub(crate) mod words;

pub(crate) use barcode::{BarcodeCommand, InlineBarcode};
pub(crate) use character::CharacterCommand;
pub(crate) use counter::{Counter, CounterCommand};
pub(crate) use device::{DeviceCommand, TestPrint};
pub(crate) use document::DocumentCommand;
pub(crate) use graphics::{GraphicsCommand, Store};
pub(crate) use image::ImageCommand;
pub(crate) use layout::LayoutCommand;
pub(crate) use logo::{End, Logo, LogoCommand, Moment};
pub(crate) use macros::MacroCommand;
pub(crate) use message::{Message, Transferred};
pub(crate) use page::PageCommand;
pub(crate) use page_mode::PageModeCommand;
pub(crate) use printing::PrintingCommand;
pub(crate) use raster::{Ending, RasterCommand, Trigger};
pub(crate) use real_time::RealTimeCommand;
pub(crate) use record::{Acknowledgement, RecordCommand};
pub(crate) use request::Request;
pub(crate) use setup::{SetupCommand, SwitchChange, Value};
pub(crate) use speaker::Speaker;
pub(crate) use symbol::SymbolCommand;
pub(crate) use values::{Columns, Distance, Justification, Pulse};
pub(crate) use wide::WideCommand;

use crate::base::Code;

/// A command with its parameters checked and decoded. The comments name the ESC/POS form, or else
/// the dialect.
pub(crate) enum Command<'a> {
    Text(&'a [u8]),
    Character(CharacterCommand),
    Wide(WideCommand),
    Layout(LayoutCommand),
    Page(PageCommand),
    Image(ImageCommand<'a>),
    Graphics(GraphicsCommand),
    PageMode(PageModeCommand),
    Raster(RasterCommand<'a>),
    Barcode(BarcodeCommand),
    Symbol(SymbolCommand<'a>),
    Device(DeviceCommand),
    Printing(PrintingCommand),
    Document(DocumentCommand),
    Macro(MacroCommand<'a>),
    Record(RecordCommand<'a>),
    Setup(SetupCommand<'a>),
    Logo(LogoCommand),
    Counter(CounterCommand),
    RealTime(RealTimeCommand),
    /// Any bytes at all, in hex dump mode.
    Dump(&'a [u8]),
    Nothing(&'static Reason),
}

/// Why a command does nothing.
pub(crate) struct Reason {
    /// A sentence without its full stop. Listings show it in place of the command's summary.
    pub(crate) words: &'static str,
    /// The diagnostic that says so too, where the sender may expect an effect.
    pub(crate) noted_as: Option<Code>,
}

impl Reason {
    pub(crate) const fn harmless(words: &'static str) -> Self {
        Self { words, noted_as: None }
    }

    pub(crate) const fn unsupported(words: &'static str) -> Self {
        Self { words, noted_as: Some(Code::UnsupportedCommand) }
    }
}

impl Command<'_> {
    /// What it asks for. Where its parameters add nothing, its entry's summary stands.
    pub(crate) fn explain(&self, speaker: &Speaker) -> Option<String> {
        match self {
            Self::Text(text) => Some(speaker.text(text)),
            Self::Character(command) => command.explain(speaker),
            Self::Wide(command) => command.explain(speaker),
            Self::Layout(command) => command.explain(speaker),
            Self::Page(command) => command.explain(speaker),
            Self::Image(command) => Some(command.explain()),
            Self::Graphics(command) => Some(command.explain()),
            Self::PageMode(command) => command.explain(speaker),
            Self::Raster(command) => command.explain(),
            Self::Printing(command) => Some(command.explain()),
            Self::Document(command) => Some(command.explain()),
            Self::Barcode(command) => Some(command.explain()),
            Self::Symbol(command) => Some(command.explain()),
            Self::Device(command) => command.explain(speaker),
            Self::Macro(command) => command.explain(),
            Self::Record(command) => command.explain(),
            Self::Setup(command) => Some(command.explain()),
            Self::Logo(command) => Some(command.explain()),
            Self::Counter(command) => Some(command.explain()),
            Self::RealTime(command) => command.explain(),
            Self::Dump(_) | Self::Nothing(_) => None,
        }
    }

    /// Whether it puts the modes back to their defaults.
    pub(crate) fn resets(&self) -> bool {
        matches!(
            self,
            Self::Device(DeviceCommand::Reset | DeviceCommand::ResetModes)
                | Self::Image(
                    ImageCommand::Store(_)
                        | ImageCommand::PrintAllStored(_)
                        | ImageCommand::DeleteAllStored
                )
                | Self::Character(CharacterCommand::StoreCodePage(_))
                | Self::RealTime(RealTimeCommand::Cancel | RealTimeCommand::Restart)
        )
    }

    pub(crate) fn works_in_page_mode(&self) -> bool {
        use {ImageCommand::*, PageCommand::*, PrintingCommand::*};
        !matches!(
            self,
            Self::Raster(_)
                | Self::Page(FormFeed | VerticalTab)
                | Self::Image(PrintFineStored { .. } | PrintAllStored(_) | DeleteAllStored)
                | Self::Printing(SetSpeed(_) | SetWidth(_) | UseTwoColours(_) | Reduce { .. })
        )
    }

    pub(crate) fn works_in_raster_mode(&self) -> bool {
        !matches!(
            self,
            Self::Layout(_)
                | Self::Page(_)
                | Self::Image(_)
                | Self::Graphics(_)
                | Self::PageMode(_)
                | Self::Barcode(_)
                | Self::Symbol(_)
                | Self::Device(DeviceCommand::Cut(_) | DeviceCommand::FeedAndCut(..))
        )
    }
}
