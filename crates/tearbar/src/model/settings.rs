//! Switches, and the model that they make of the one from the factory.

use super::{MODELS, Model};
use crate::{
    base::Error,
    hardware::{Memory, Shelf},
};

/// The one setting that a command can change too.
pub(crate) const PAPER: &str = "paper";

/// A switch on the printer. Settings apply in the order that their model lists them.
pub(crate) struct Setting {
    pub(crate) key: &'static str,
    pub(crate) label: &'static str,
    /// The default comes first.
    pub(crate) values: &'static [SettingValue],
}

/// A position of a switch, and what it changes in the model.
type SettingValue = (&'static str, fn(&mut Model));

/// Bits of a switch in non-volatile memory, which the printer reads as it starts.
pub(crate) struct MemorySwitch {
    pub(crate) shelf: Shelf,
    pub(crate) number: u8,
    pub(crate) mask: u16,
    /// Given the bits, shifted down, if any of them is set.
    pub(crate) apply: fn(&mut Model, u8),
}

impl Model {
    pub(crate) fn called(id: &str) -> Result<Self, Error> {
        Error::choose("printer", id, MODELS, |model| model.id).copied()
    }

    /// The started model with some settings, which override its stored memory, and that memory.
    pub(crate) fn set_up<'a>(
        id: &str,
        mut settings: impl Iterator<Item = (&'a str, &'a str)>,
        stored: Option<&[u8]>,
    ) -> Result<(Self, Memory), Error> {
        let mut model = Self::called(id)?;
        let memory = stored.map(|bytes| Memory::from_bytes(bytes, &model)).transpose()?;
        let memory = memory.unwrap_or_default();
        model.load_paper(&memory);
        settings.try_for_each(|(key, value)| model.set(key, value))?;
        Ok((model.start(&memory), memory))
    }

    /// Moves a switch, which counts from the next [`start`](Self::start).
    pub(crate) fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        let settings = self.settings.iter().enumerate();
        let (index, setting) =
            Error::choose(&format!("{} setting", self.id), key, settings, |(_, s)| s.key)?;
        let values = setting.values.iter().enumerate();
        let (position, _) = Error::choose(&format!("{key} value"), value, values, |(_, v)| v.0)?;
        self.positions[index] = position as u8;
        Ok(())
    }

    /// Each setting with the value that it has.
    pub(crate) fn values(&self) -> impl Iterator<Item = (&'static Setting, &'static SettingValue)> {
        let positions = self.settings.iter().zip(self.positions);
        positions.map(|(setting, position)| (setting, &setting.values[usize::from(position)]))
    }

    /// Takes the paper width that a command stored, if there is one that fits this model.
    pub(crate) fn load_paper(&mut self, memory: &Memory) {
        if let Some(width) = memory.get(Shelf::Paper, 0) {
            let _ = self.set(PAPER, &String::from_utf8_lossy(width));
        }
    }

    /// The printer after it has read its switches and its memory.
    pub(crate) fn start(&self, memory: &Memory) -> Self {
        let factory = Self::called(self.id).unwrap_or(*self);
        let mut model = Self { positions: self.positions, wide_font: self.wide_font, ..factory };
        self.values().for_each(|(_, (_, apply))| apply(&mut model));
        for &MemorySwitch { shelf, number, mask, apply } in self.memory_switches {
            match memory.word(shelf, number) & mask {
                0 => {}
                bits => apply(&mut model, (bits >> mask.trailing_zeros()) as u8),
            }
        }
        model
    }

    pub(super) fn use_national_set(&mut self, number: u8) {
        self.charset.national = self.national_set(number).unwrap_or(self.charset.national);
    }
}
