//! One printer of a model, with its switches set and its memory.

use super::{
    MODELS, Model,
    switch::{Bits, MemorySwitch, PAPER, Setting},
};
use crate::{
    base::Error,
    hardware::{Hardware, Memory, Port, Shelf},
};

pub(super) const MAX_SETTINGS: usize = 16;

/// A printer that has been started.
pub(crate) struct Unit {
    pub(crate) switches: Switches,
    pub(crate) hardware: Hardware,
    pub(crate) memory: Memory,
}

impl Unit {
    /// The settings override the stored memory.
    pub(crate) fn start<'a>(
        id: &str,
        mut settings: impl Iterator<Item = (&'a str, &'a str)>,
        stored: Option<&[u8]>,
    ) -> Result<Self, Error> {
        let model = Error::choose("printer", id, MODELS, |model| model.id)?;
        let memory = stored.map(|file| Memory::from_bytes(file, model.memory_id, model.id));
        let (memory, mut switches) = (memory.transpose()?.unwrap_or_default(), Switches::of(model));
        switches.load_paper(&memory);
        switches.load_stored(&memory, |_| true);
        settings.try_for_each(|(key, value)| switches.set(key, value))?;
        Ok(Self { switches, hardware: switches.start(&memory), memory })
    }
}

/// A model, and the position of each of its settings.
#[derive(Clone, Copy)]
pub(crate) struct Switches {
    pub(crate) model: &'static Model,
    positions: [u8; MAX_SETTINGS],
}

impl Switches {
    /// As they come from the factory.
    pub(crate) fn of(model: &'static Model) -> Self {
        Self { model, positions: [0; _] }
    }

    /// Each setting with the name of its value.
    pub(crate) fn values(&self) -> impl Iterator<Item = (&'static Setting, &'static str)> {
        let positions = self.model.settings.iter().zip(self.positions);
        positions.map(|(setting, position)| (setting, setting.values[usize::from(position)].0))
    }

    /// Takes the paper width that a command stored, if there is one that fits this model.
    pub(crate) fn load_paper(&mut self, memory: &Memory) {
        if let Some(width) = memory.get(Shelf::Paper, 0) {
            let _ = self.set(PAPER, &String::from_utf8_lossy(width));
        }
    }

    /// Moves the settings that are kept in some bits of a word, which a command has just stored.
    pub(crate) fn load_bits(&mut self, memory: &Memory, shelf: Shelf, number: u8, bits: u16) {
        self.load_stored(memory, |it| {
            (it.shelf, it.number) == (shelf, number) && it.mask & bits != 0
        });
    }

    /// A stored word as the printer takes it, with the settings that override its bits.
    pub(crate) fn word(&self, stored: u16, shelf: Shelf, number: u8) -> u16 {
        let own = self.stored().filter(|(it, _)| (it.shelf, it.number) == (shelf, number));
        own.fold(stored, |word, (MemorySwitch { mask, .. }, index)| {
            word & !mask | u16::from(self.positions[index]) << mask.trailing_zeros()
        })
    }

    fn load_stored(&mut self, memory: &Memory, is_chosen: impl Fn(&MemorySwitch) -> bool) {
        for (switch, index) in self.stored().filter(|(switch, _)| is_chosen(switch)) {
            let last = self.model.settings[index].values.len() as u8 - 1;
            self.positions[index] = switch.value(memory).unwrap_or(0).min(last);
        }
    }

    /// The memory switches that hold a setting, each with the index of that setting.
    fn stored(&self) -> impl Iterator<Item = (&'static MemorySwitch, usize)> + use<> {
        let model = self.model;
        model.all_memory_switches().filter_map(|switch| {
            let Bits::Position(key) = switch.bits else { return None };
            Some((switch, model.settings.iter().position(|setting| setting.key == key)?))
        })
    }

    /// The hardware after it has read its switches and its memory.
    pub(crate) fn start(&self, memory: &Memory) -> Hardware {
        let mut hardware = self.model.hardware;
        for (setting, position) in self.model.settings.iter().zip(self.positions) {
            let (_, changes) = setting.values[usize::from(position)];
            changes.iter().for_each(|change| change.apply(&mut hardware));
        }
        self.model.all_memory_switches().for_each(|switch| switch.apply(memory, &mut hardware));
        if !hardware.quirks.ignores_stored_port {
            hardware.port = Port::stored_in(memory, self.model.language.options.setup.baud);
        }
        hardware
    }

    /// Moves a switch, which counts from the next [`start`](Self::start).
    pub(super) fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        let settings = self.model.settings.iter().enumerate();
        let (index, setting) =
            Error::choose(&format!("{} setting", self.model.id), key, settings, |(_, s)| s.key)?;
        let values = setting.values.iter().enumerate();
        let (position, _) = Error::choose(&format!("{key} value"), value, values, |(_, v)| v.0)?;
        self.positions[index] = position as u8;
        Ok(())
    }
}
