//! Commands of printers that are not simulated, known only so that they can be named.

/// A command that no simulated printer has.
pub(crate) struct Foreign {
    pub(crate) prefix: &'static [u8],
    pub(crate) parameters: Parameters,
    pub(crate) purpose: &'static str,
    pub(crate) found_on: &'static str,
}

impl Foreign {
    /// The one that `bytes` starts with, and its length as far as it is there.
    pub(crate) fn find<'c>(commands: &'c [Self], bytes: &[u8]) -> Option<(&'c Self, usize)> {
        let found = commands.iter().find(|known| bytes.starts_with(known.prefix))?;
        Some((found, found.prefix.len() + found.parameters.length(&bytes[found.prefix.len()..])))
    }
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
    /// Up to this byte, and the byte.
    Until(u8),
}

impl Parameters {
    /// As far as they are in `bytes`.
    fn length(&self, bytes: &[u8]) -> usize {
        bytes.len().min(match *self {
            Self::Fixed(length) => length,
            Self::Until(end) => bytes.iter().take(256).position(|&b| b == end).map_or(0, |n| n + 1),
        })
    }
}

/// The length of an escape of OPOS, JavaPOS or POS for .NET: `ESC |`, a number, and some letters of
/// which the last is a capital.
pub(crate) fn opos_escape(bytes: &[u8]) -> Option<usize> {
    let rest = bytes.strip_prefix(b"\x1b|")?;
    let is_inside = |byte: &&u8| matches!(byte, b'0'..=b'9' | b'a'..=b'z' | b'!' | b'*');
    let length = rest.iter().take(8).take_while(is_inside).count();
    rest.get(length)?.is_ascii_uppercase().then_some(length + 3)
}
