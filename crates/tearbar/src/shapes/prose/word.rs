//! Finds the words whose reading depends on the code page.

use std::ops::Range;

/// What stands beside a word.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Neighbour {
    Digit,
    /// A digit, after spaces.
    Number,
    /// A byte above ASCII, after a space or a comma, as in a list of accents.
    Listed,
    /// More of the word, beyond a command.
    Rest,
    Other,
}

impl Neighbour {
    /// From the bytes that lead away from the word.
    fn of<'a>(mut bytes: impl Iterator<Item = &'a u8>) -> Self {
        match bytes.next() {
            Some(b'0'..=b'9') => Self::Digit,
            Some(&byte) if is_in_word(byte) => Self::Rest,
            Some(b' ' | b',') => match bytes.find(|&&byte| byte != b' ') {
                Some(b'0'..=b'9') => Self::Number,
                Some(0x80..) => Self::Listed,
                _ => Self::Other,
            },
            _ => Self::Other,
        }
    }

    pub(super) fn is_figure(self) -> bool {
        matches!(self, Self::Digit | Self::Number)
    }
}

/// A run of ASCII letters and higher bytes, with at least one of those.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Word<'a> {
    pub(crate) bytes: &'a [u8],
    pub(super) before: Neighbour,
    pub(super) after: Neighbour,
}

impl Word<'_> {
    /// As a piece of a chart or an alphabet does.
    pub(super) fn counts_up(&self) -> bool {
        self.bytes.len() >= 3 && steps(self.bytes, 1) == self.bytes.len() - 1
    }

    pub(super) fn is_fragment(&self) -> bool {
        self.before == Neighbour::Rest || self.after == Neighbour::Rest
    }
}

/// Each word of some text, with its place. The line has more text `before` and `after` it.
pub(crate) fn words<'a>(
    text: &'a [u8],
    [before, after]: [&'a [u8]; 2],
) -> impl Iterator<Item = (Range<usize>, Word<'a>)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let high = end + text[end..].iter().position(|byte| !byte.is_ascii())?;
        let start = text[..high].iter().rposition(|&byte| !is_in_word(byte)).map_or(0, |at| at + 1);
        end = high + text[high..].iter().take_while(|&&byte| is_in_word(byte)).count();
        let word = Word {
            bytes: &text[start..end],
            before: Neighbour::of(before.iter().chain(&text[..start]).rev()),
            after: Neighbour::of(text[end..].iter().chain(after)),
        };
        Some((start..end, word))
    })
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || !byte.is_ascii()
}

/// Whether most of these bytes count upwards, as along the rows or across the columns of a chart.
pub(crate) fn is_chart(high_bytes: &[u8]) -> bool {
    [1, 16].into_iter().any(|step| steps(high_bytes, step) >= 5.max(high_bytes.len() * 2 / 3))
}

fn steps(bytes: &[u8], step: u8) -> usize {
    bytes.windows(2).filter(|pair| pair[0].checked_add(step) == Some(pair[1])).count()
}
