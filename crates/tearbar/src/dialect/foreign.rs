//! Commands of printers that are not simulated, known only so that they can be named.

/// A command that no simulated printer has.
pub(crate) struct Foreign {
    pub(crate) prefix: &'static [u8],
    pub(crate) parameters: Parameters,
    pub(crate) purpose: &'static str,
    pub(crate) found_on: &'static str,
}

pub(super) const fn command(
    prefix: &'static [u8],
    parameters: Parameters,
    purpose: &'static str,
    found_on: &'static str,
) -> Foreign {
    Foreign { prefix, parameters, purpose, found_on }
}

/// How many bytes follow the prefix.
pub(crate) enum Parameters {
    Fixed(usize),
    /// A count of two bytes, and this many bytes for each.
    Columns(usize),
    /// Up to this byte, and the byte.
    Until(u8),
}

impl Parameters {
    /// As far as they are in `bytes`.
    pub(crate) fn length(&self, bytes: &[u8]) -> usize {
        let count = bytes.iter().take(2).rev().fold(0, |n, &byte| n << 8 | usize::from(byte));
        bytes.len().min(match *self {
            Self::Fixed(length) => length,
            Self::Columns(size) => count * size + 2,
            Self::Until(end) => bytes.iter().take(256).position(|&b| b == end).map_or(0, |n| n + 1),
        })
    }
}
