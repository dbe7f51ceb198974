//! Printer models. A model is data: nothing else in the engine knows a printer's name.

mod citizen;
mod epson;
mod generic;
mod page_numbers;
mod settings;
mod srp_275;
mod star;
mod stp_131;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

pub(crate) use settings::{MemorySwitch, PAPER, Setting};

use crate::{
    base::Scale,
    dialect::Dialect,
    hardware::{Quirks, Wiring},
    paper::{CutKind, Head},
    shapes::{
        charset::{Charset, CodePage, NationalSet},
        font::Font,
        multibyte::{Encoding, WideFont},
        symbol::Family,
    },
};

pub(crate) const MODELS: [&Model; 10] = [
    &stp_131::STP_131,
    &srp_275::SRP_275,
    &star::SRP_275_STAR,
    &citizen::SRP_275_CITIZEN,
    &star::SP500,
    &epson::TM_T88V,
    &epson::TM_T20,
    &epson::TM_U220,
    &generic::GENERIC_58,
    &generic::GENERIC_80,
];

/// Horizontal lengths are in dots and vertical ones in rows, unless a field says otherwise.
#[derive(Clone, Copy)]
pub(crate) struct Model {
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    pub(crate) description: &'static str,
    /// The modes of one printer share its memory, which is stored under this id.
    pub(crate) hardware: &'static str,
    pub(crate) settings: &'static [Setting],
    /// Which value each setting has.
    pub(crate) positions: [u8; 12],
    pub(crate) memory_switches: &'static [MemorySwitch],

    pub(crate) head: Head,
    /// The printable width.
    pub(crate) width: usize,
    pub(crate) paper_width: usize,
    pub(crate) dots_per_inch: usize,
    pub(crate) rows_per_inch: usize,
    /// After a reset, in rows.
    pub(crate) line_spacing: usize,
    /// Steps of the feed motor, which are also the default vertical motion units.
    pub(crate) steps_per_row: usize,
    pub(crate) has_cutter: bool,
    pub(crate) head_to_cutter: usize,
    pub(crate) pace: Pace,
    pub(crate) wiring: Wiring,

    /// Font A first.
    pub(crate) fonts: &'static [Font],
    pub(crate) code_pages: &'static [(u8, &'static CodePage)],
    pub(crate) national_sets: &'static [&'static [(u8, NationalSet)]],
    pub(crate) multibyte: Option<&'static Encoding>,
    pub(crate) wide_font: WideFont,

    /// The modes after a reset.
    pub(crate) default_font: usize,
    pub(crate) charset: Charset,
    pub(crate) upside_down: bool,
    pub(crate) automatic_status: u8,

    pub(crate) language: Language,
    pub(crate) quirks: Quirks,
    pub(crate) capacity: Capacity,
    pub(crate) identity: Identity,
}

/// Which commands of a dialect a model has, and how it takes them.
#[derive(Clone, Copy)]
pub(crate) struct Language {
    pub(crate) dialect: &'static Dialect,
    /// The mnemonics in the manual's list of commands, separated by commas.
    pub(crate) commands: &'static str,
    /// Those that it has beyond the list that it shares with another model.
    pub(crate) more_commands: &'static str,
    /// Those that come with a character set of two bytes.
    pub(crate) multibyte_commands: &'static str,
    /// Those that work although the list leaves them out.
    pub(crate) unlisted_commands: &'static str,
    /// Those that the list has, and the present settings do not.
    pub(crate) inactive_commands: &'static str,
    /// By mnemonic: a parameter's range, where it is not the catalogue's.
    pub(crate) ranges: &'static [(&'static str, RangeInclusive<u8>)],
    /// By mnemonic: an example, where the catalogue's does not suit this printer.
    #[cfg(feature = "examples")]
    pub(crate) examples: &'static [(&'static str, &'static str)],
    /// By mnemonic: what to send in place of a command that this printer lacks.
    pub(crate) substitutes: &'static [(&'static str, &'static str)],
    /// With any at all, it has the GS1 systems of `GS k` too.
    pub(crate) symbols: &'static [Family],
    pub(crate) band_modes: &'static [(u8, BandMode)],
    pub(crate) cut_modes: &'static [(u8, CutKind)],
}

impl Language {
    const fn of(dialect: &'static Dialect, commands: &'static str) -> Self {
        Self {
            dialect,
            commands,
            more_commands: "",
            multibyte_commands: "",
            unlisted_commands: "",
            inactive_commands: "",
            ranges: &[],
            #[cfg(feature = "examples")]
            examples: &[],
            substitutes: &[],
            symbols: &[],
            band_modes: &[],
            cut_modes: &[],
        }
    }
}

/// A density of `ESC *`.
#[derive(Clone, Copy)]
pub(crate) struct BandMode {
    pub(crate) bytes_per_column: usize,
    pub(crate) scale: Scale,
}

/// How long the mechanism takes.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    pub(crate) micros_per_step: usize,
    /// A trip of an impact head across the paper.
    pub(crate) micros_per_pass: usize,
}

/// In bytes.
#[derive(Clone, Copy)]
pub(crate) struct Capacity {
    pub(crate) receive_buffer: usize,
    /// The printer is busy once no more than this is free in the receive buffer.
    pub(crate) busy_margin: usize,
    pub(crate) macros: usize,
    pub(crate) images: usize,
    pub(crate) downloads: usize,
    pub(crate) records: usize,
    /// The user-defined characters of each font, in characters.
    pub(crate) characters: usize,
}

/// What `GS I` answers.
#[derive(Clone, Copy)]
pub(crate) struct Identity {
    pub(crate) model: u8,
    pub(crate) firmware: u8,
    /// Whether it answers `GS I 33`.
    pub(crate) has_type_information: bool,
    /// The firmware's version, the maker, the model and the serial number, if it sends them.
    pub(crate) texts: &'static [&'static str],
}

impl Model {
    /// The width of a character after a reset.
    pub(crate) fn pitch(&self) -> usize {
        self.fonts[self.default_font].width
    }

    /// The paper that the head does not reach, on both sides together.
    pub(crate) fn margins(&self) -> usize {
        self.paper_width - self.width
    }

    pub(crate) fn national_set(&self, number: u8) -> Option<NationalSet> {
        self.national_sets.iter().find_map(|sets| find(sets, number))
    }

    pub(crate) fn is_active(&self, mnemonic: &str) -> bool {
        self.language.inactive_commands.split(", ").all(|inactive| inactive != mnemonic)
    }

    /// The lists of commands that its manual has.
    pub(crate) fn listed_commands(&self) -> [&'static str; 3] {
        let Language { commands, more_commands, multibyte_commands, .. } = self.language;
        [commands, more_commands, if self.multibyte.is_some() { multibyte_commands } else { "" }]
    }
}

/// The value of a key in one of a model's tables.
pub(crate) fn find<K: PartialEq, V: Clone>(table: &[(K, V)], key: K) -> Option<V> {
    table.iter().find(|(known, _)| *known == key).map(|(_, value)| value.clone())
}
