//! What a job as a whole says about the encoding of its text.

use super::phrase::Phrase;
use crate::{
    dialect::{Action, Entry},
    machine::Machine,
    shapes::script::Script,
};

/// What the whole job says about its text, and what its commands have asked for so far.
#[derive(Default)]
pub(crate) struct Survey {
    /// Some text is not valid UTF-8, so what is may be so by chance.
    pub(super) has_other_text: bool,
    /// Some text that was read as pairs is plainly Asian.
    pub(super) has_asian_text: bool,
    /// The language of the text that was read byte by byte, if it is one of pairs.
    pub(super) language: Option<Script>,
    /// `FS &` has come since the last reset.
    pub(super) wants_pairs: bool,
    /// `FS .` has come, and no `FS &` after it.
    pub(super) wants_bytes: bool,
    /// A fix has put in an `FS .` that still holds.
    pub(super) is_switched: bool,
    /// The phrases that no other fault explains, in order.
    pub(super) phrases: Vec<Phrase>,
}

impl Survey {
    pub(crate) fn follow(&mut self, entry: &Entry, machine: &Machine) {
        let is = |action| entry.mnemonic == machine.name(action);
        (self.wants_pairs, self.wants_bytes) = match () {
            () if is(Action::Reset) => (false, self.wants_bytes),
            () if is(Action::TurnPairsOn) => (true, false),
            () if is(Action::TurnPairsOff) => (false, true),
            () => return,
        };
        self.is_switched = false;
    }
}
