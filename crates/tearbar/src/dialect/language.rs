//! Which commands of a dialect a printer has, and how it takes them.

use std::ops::RangeInclusive;

use super::{Dialect, Entry, Options, entry::Doc};
use crate::{command::reply::StatusByte, hardware::Hardware};

/// Lists of entries, one after another.
type Lists = &'static [&'static [&'static Entry]];

/// An example for a printer that the entry's own does not suit.
pub(crate) type Example = (&'static Entry, Doc);

/// The mnemonic of a command that a printer lacks, and what to send in its place.
pub(crate) type Substitute = (&'static str, &'static str);

#[derive(Clone, Copy)]
pub(crate) struct Language {
    pub(crate) dialect: &'static Dialect,
    /// What software calls it.
    pub(crate) name: &'static str,
    /// The commands that its manual lists.
    pub(crate) commands: Lists,
    /// Those that come with a character set of two bytes.
    pub(crate) multibyte_commands: Lists,
    /// Those that work although the manual leaves them out.
    pub(crate) unlisted_commands: Lists,
    /// For each of its command sets, the listed commands that the set lacks.
    pub(crate) inactive_commands: Lists,
    /// A parameter's range, where it is not the entry's own.
    pub(crate) ranges: &'static [(&'static Entry, RangeInclusive<u8>)],
    /// The functions of a command that it lacks, by their numbers.
    pub(crate) lacked_functions: &'static [(&'static Entry, &'static [u8])],
    pub(crate) options: Options,
    #[cfg_attr(not(feature = "examples"), expect(dead_code))]
    pub(crate) examples: &'static [Example],
    pub(crate) substitutes: &'static [&'static [Substitute]],
}

impl Language {
    pub(crate) const fn of(dialect: &'static Dialect, commands: Lists) -> Self {
        Self {
            dialect,
            name: dialect.name,
            commands,
            multibyte_commands: &[],
            unlisted_commands: &[],
            inactive_commands: &[],
            ranges: &[],
            lacked_functions: &[],
            options: Options::NONE,
            examples: &[],
            substitutes: &[],
        }
    }

    /// The commands of its manual, in the manual's order.
    pub(crate) fn listed(&self, hardware: &Hardware) -> Vec<&'static Entry> {
        let mut listed = self.commands.concat();
        if hardware.multibyte.is_some() {
            listed.extend(self.multibyte_commands.concat());
        }
        listed
    }

    /// The commands that work, listed or not.
    pub(crate) fn working(&self, hardware: &Hardware) -> Vec<&'static Entry> {
        let mut all = self.listed(hardware);
        self.unlisted_commands.iter().for_each(|list| all.extend_from_slice(list));
        all.retain(|entry| self.is_active(entry, hardware));
        all
    }

    pub(crate) fn is_active(&self, entry: &Entry, hardware: &Hardware) -> bool {
        let lacked = self.inactive_commands.get(hardware.quirks.command_set);
        lacked.is_none_or(|lacked| !lacked.contains(&entry))
    }

    pub(crate) fn automatic_status(&self) -> &'static [StatusByte] {
        self.options.automatic_status.unwrap_or(self.dialect.automatic_status)
    }

    /// What to send in place of a command, which may be spelt with its parameters.
    pub(crate) fn substitute(&self, command: &str) -> Option<Substitute> {
        let mut all = self.substitutes.iter().copied().flatten();
        all.find(|(lacked, _)| command.starts_with(lacked)).copied()
    }
}
