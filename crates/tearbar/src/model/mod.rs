//! The list of printers. A printer is data: nothing else in the engine knows one by name.

mod labels;
mod printers;
mod readers;
mod switch;
mod tables;
#[cfg(test)]
mod tests;
mod unit;

pub(crate) use labels::identify;
pub use labels::{Label, labels};
pub(crate) use printers::MODELS;
pub(crate) use readers::DialectReader;
pub(crate) use switch::{MULTIBYTE, NEAR_END, PAPER};
pub(crate) use tables::{CODE_PAGES, EPSON, FAMILIES, Family};
pub(crate) use unit::{Switches, Unit};

use self::switch::{MemorySwitch, Setting};
use crate::{dialect::Language, hardware::Hardware};

/// A printer as it comes from the factory.
#[derive(Clone, Copy)]
pub(crate) struct Model {
    pub(crate) id: &'static str,
    pub(crate) description: &'static str,
    /// The modes of one printer share its memory, which is stored under this id.
    pub(crate) memory_id: &'static str,
    /// Of the printers that fit a job equally well, the one with the lowest is chosen.
    pub(crate) preference: u8,
    pub(crate) hardware: Hardware,
    pub(crate) language: Language,
    /// They apply in this order.
    pub(crate) settings: &'static [Setting],
    /// Lists, one after another.
    pub(crate) memory_switches: &'static [&'static [MemorySwitch]],
}

impl Model {
    /// The printers of its dialect, itself among them.
    pub(crate) fn kin(&self) -> impl DoubleEndedIterator<Item = &'static Self> {
        MODELS.iter().copied().filter(|other| other.shares_dialect_with(self))
    }

    /// The unbranded printers of its dialect, which can number their code pages in several ways.
    pub(crate) fn clones(&self) -> impl Iterator<Item = &'static Self> {
        self.kin().filter(|other| other.has_setting(CODE_PAGES))
    }

    pub(crate) fn has_setting(&self, key: &str) -> bool {
        self.settings.iter().any(|setting| setting.key == key)
    }

    pub(crate) fn all_memory_switches(&self) -> impl Iterator<Item = &'static MemorySwitch> {
        self.memory_switches.iter().copied().flatten()
    }

    pub(crate) fn shares_maker_with(&self, other: &Self) -> bool {
        self.language.dialect.maker == other.language.dialect.maker
    }

    pub(crate) fn shares_dialect_with(&self, other: &Self) -> bool {
        std::ptr::eq(self.language.dialect, other.language.dialect)
    }
}
