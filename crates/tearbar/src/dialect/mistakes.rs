//! What a dialect knows about the ways in which its commands are sent wrongly.

use std::ops::Range;

use super::{Entry, Options};
use crate::base::Code;

/// The functions take the job from the start of a command.
pub(crate) struct Mistakes {
    /// Commands whose parameter is a few flags, or is seldom anything but 0.
    pub(crate) never_a_control_code: &'static [&'static Entry],
    /// The length that a barcode claims to have, if it is one that counts its data.
    pub(crate) counted_barcode: fn(&[u8]) -> Option<usize>,
    /// Whether senders leave out the last parameter, which they mean to be 0.
    pub(crate) ends_in_forgotten_zero: fn(&[u8]) -> bool,
    /// The data that follows, if the command stores that of a two-dimensional code.
    pub(crate) symbol_data: fn(&[u8]) -> Option<&[u8]>,
    /// Whether it asks for Shift-JIS, which a printer without the font ignores.
    pub(crate) asks_for_shift_jis: fn(&[u8]) -> bool,
    /// For a code that is too wide: a label, and the bytes before a new size.
    pub(crate) resize: fn(&[u8]) -> Option<Resize>,
    /// The cure that a command shows by itself, given how many of its bytes were read.
    pub(crate) mend: fn(&[u8], usize, Code, &Options) -> Option<Mend>,
}

pub(crate) type Resize = (&'static str, Vec<u8>);

/// A label, some bytes of a command, and what to put in their place.
pub(crate) type Mend = (&'static str, Range<usize>, Vec<u8>);

impl Mistakes {
    pub(super) const NONE_KNOWN: Self = Self {
        never_a_control_code: &[],
        counted_barcode: |_| None,
        ends_in_forgotten_zero: |_| false,
        symbol_data: |_| None,
        asks_for_shift_jis: |_| false,
        resize: |_| None,
        mend: |_, _, _, _| None,
    };
}
