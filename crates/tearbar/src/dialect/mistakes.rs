//! What a dialect knows about the ways in which its commands are sent wrongly.

use std::ops::Range;

use super::{Entry, Extent, Options};
use crate::base::Code;

/// The functions take the job from the start of a command.
pub(crate) struct Mistakes {
    /// Commands whose parameter is a few flags, or is seldom anything but 0.
    pub(crate) never_a_control_code: &'static [&'static Entry],
    /// The length that a barcode claims to have, if it is one that counts its data.
    pub(crate) counted_barcode: fn(&[u8]) -> Option<usize>,
    pub(crate) extent: fn(&[u8]) -> Option<Extent>,
    /// Given all that was sent of a command, the parameters that senders mean by leaving them out.
    pub(crate) forgotten: fn(&[u8]) -> &'static [u8],
    /// Whether its numbers were sent as digits, given whether the printer refused the first.
    pub(crate) numerals: fn(&[u8], bool) -> Option<Meant>,
    /// Whether it was sent as in ESC/POS, where the same name means something else.
    pub(crate) habit: fn(&[u8]) -> Option<Habit>,
    /// Commands of other dialects that clients send to find out which one a printer speaks.
    pub(crate) probes: &'static [&'static [u8]],
    /// Whether it turns Shift-JIS on or off, which a printer without the font ignores.
    pub(crate) switches_shift_jis: fn(&[u8]) -> Option<bool>,
    /// Where a command lacks the byte that ends it: the bytes in its place, if any, and that byte.
    pub(crate) unterminated: fn(&[u8]) -> Option<Terminator>,
    /// The cure for all of a command whose code is too wide, given a size that fits and its own.
    pub(crate) resize: fn(&[u8], u8, u8) -> Option<Mend>,
    /// The cure that a command shows by itself, given how many of its bytes were read.
    pub(crate) mend: fn(&[u8], usize, Code, &Options) -> Option<Mend>,
}

/// How many bytes a command was sent in, and the command as it was meant.
pub(crate) type Meant = (usize, Vec<u8>);

/// A command of ESC/POS, in a job for another dialect.
pub(crate) struct Habit {
    pub(crate) length: usize,
    /// What it does in ESC/POS.
    pub(crate) purpose: &'static str,
    /// The command that does that here, by name; and its bytes, or none if they are not known.
    pub(crate) cure: (&'static str, Vec<u8>),
}

pub(crate) type Terminator = (Range<usize>, u8);

/// A label; and some bytes of a command, each with what to put in their place.
pub(crate) type Mend = (&'static str, Vec<(Range<usize>, Vec<u8>)>);

impl Mistakes {
    pub(super) const NONE_KNOWN: Self = Self {
        never_a_control_code: &[],
        counted_barcode: |_| None,
        extent: |_| None,
        forgotten: |_| &[],
        numerals: |_, _| None,
        habit: |_| None,
        probes: &[],
        switches_shift_jis: |_| None,
        unterminated: |_| None,
        resize: |_, _, _| None,
        mend: |_, _, _, _| None,
    };
}

/// Sets a size before the command that prints a code, and goes back to the present one after it.
pub(super) fn resized(label: &'static str, set: &[u8], command: &[u8], sizes: [u8; 2]) -> Mend {
    let places = [0, command.len()].into_iter().zip(sizes);
    (label, places.map(|(at, size)| (at..at, [set, &[size]].concat())).collect())
}
