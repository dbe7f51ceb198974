//! What a job takes from stored memory, and has not stored itself.

use crate::{
    command::{
        CharacterCommand, Command, DeviceCommand, GraphicsCommand, ImageCommand, MacroCommand,
        RecordCommand, SetupCommand, Store::NonVolatile,
    },
    hardware::{Memory, Shelf},
    shapes::charset::code_pages::BLANK,
};

const MAX_ITEMS: usize = 256;

/// A shelf, and a key or else all of it.
type Item = (Shelf, Option<u16>);

#[derive(Default)]
pub(super) struct Recalls {
    stored: Vec<Item>,
    recalled: Vec<Item>,
}

impl Recalls {
    pub(super) fn follow(&mut self, command: &Command) {
        let add = |items: &mut Vec<Item>, item| {
            if items.len() < MAX_ITEMS && !items.contains(&item) {
                items.push(item);
            }
        };
        if let Some(item) = stored_by(command) {
            add(&mut self.stored, item);
        } else if let Some(item) = recalled_by(command)
            && !self.stored.contains(&item)
            && !self.stored.contains(&(item.0, None))
        {
            add(&mut self.recalled, item);
        }
    }

    pub(super) fn are_in(&self, memory: &Memory) -> bool {
        self.recalled.iter().any(|&(shelf, key)| {
            memory.all(shelf).any(|(stored, _)| key.is_none_or(|key| key == stored))
        })
    }
}

fn stored_by(command: &Command) -> Option<Item> {
    Some(match *command {
        Command::Image(ImageCommand::Store(_)) => (Shelf::Image, None),
        Command::Image(ImageCommand::StoreNumbered(n, _)) => (Shelf::NumberedImage, Some(n.into())),
        Command::Graphics(GraphicsCommand::Define(NonVolatile, key, _)) => {
            (Shelf::Graphic, Some(key))
        }
        Command::Character(CharacterCommand::StoreCodePage(_)) => (Shelf::CodePage, None),
        Command::Macro(MacroCommand::Store(_)) => (Shelf::Macro, None),
        Command::Macro(MacroCommand::StoreMessage(n, _)) => (Shelf::Message, Some(n.into())),
        Command::Record(RecordCommand::Write(..)) => (Shelf::UserBytes, None),
        Command::Record(RecordCommand::Store(key, _)) => (Shelf::Record, Some(key)),
        _ => return None,
    })
}

fn recalled_by(command: &Command) -> Option<Item> {
    Some(match *command {
        Command::Image(ImageCommand::PrintStored { shelf, number, .. })
        | Command::Macro(MacroCommand::Call(shelf, number)) => (shelf, Some(number.into())),
        Command::Image(ImageCommand::PrintFineStored { number, .. }) => {
            (Shelf::Image, Some(number.into()))
        }
        Command::Graphics(GraphicsCommand::Print(NonVolatile, key, _)) => {
            (Shelf::Graphic, Some(key))
        }
        Command::Image(ImageCommand::PrintAllStored(_)) => (Shelf::Image, None),
        Command::Character(CharacterCommand::SelectCodePage(page)) if *page == BLANK => {
            (Shelf::CodePage, None)
        }
        Command::Graphics(GraphicsCommand::SendKeys(NonVolatile)) => (Shelf::Graphic, None),
        Command::Record(RecordCommand::Read(_)) => (Shelf::UserBytes, None),
        Command::Device(DeviceCommand::Cut(_) | DeviceCommand::FeedAndCut(..)) => {
            (Shelf::Logo, None)
        }
        Command::Record(RecordCommand::Send(key)) => (Shelf::Record, Some(key)),
        Command::Record(RecordCommand::SendKeys | RecordCommand::SendUsed) => (Shelf::Record, None),
        Command::Setup(SetupCommand::SendSwitch(_)) => (Shelf::Switch, None),
        Command::Setup(SetupCommand::SendSerial(_)) => (Shelf::Serial, None),
        Command::Setup(SetupCommand::SendValue(_)) => (Shelf::Value, None),
        Command::Setup(SetupCommand::SendPaper) => (Shelf::Paper, None),
        Command::Character(CharacterCommand::UseDefined(true)) => (Shelf::Character, None),
        _ => return None,
    })
}
