//! The ways in which Data Matrix turns bytes into codewords.

const PAD: u8 = 129;
const DIGIT_PAIRS: u8 = 130;
const UPPER_SHIFT: u8 = 235;
const UNLATCH: u8 = 254;
const EDIFACT_UNLATCH: u8 = 31;

/// From this length on, a run of Base 256 takes two codewords to announce.
const LONG_RUN: usize = 250;

/// A mode other than ASCII, as the codeword that latches to it from there.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    C40 = 230,
    Base256 = 231,
    X12 = 238,
    Text = 239,
    Edifact = 240,
}

impl Mode {
    pub(super) const ALL: [Self; 5] =
        [Self::C40, Self::Text, Self::X12, Self::Edifact, Self::Base256];

    /// Adds the values that stand for a byte, if this mode has any.
    pub(super) fn spell(self, byte: u8, values: &mut Vec<u8>) {
        let byte =
            if self == Self::Text && byte.is_ascii_alphabetic() { byte ^ 0x20 } else { byte };
        let spelling: &[u8] = match (self, byte) {
            (Self::Base256, _) => &[byte],
            (Self::Edifact, b' '..=b'^') => &[byte & 0x3F],
            (Self::Edifact, _) => &[],
            (_, b' ') => &[3],
            (_, b'0'..=b'9') => &[byte - b'0' + 4],
            (_, b'A'..=b'Z') => &[byte - b'A' + 14],
            (Self::X12, b'\r') => &[0],
            (Self::X12, b'*') => &[1],
            (Self::X12, b'>') => &[2],
            (Self::X12, _) => &[],
            // The values 0 to 2 shift to three more sets.
            (_, ..b' ') => &[0, byte],
            (_, b'!'..=b'/') => &[1, byte - b'!'],
            (_, b':'..=b'@') => &[1, byte - b':' + 15],
            (_, b'['..=b'_') => &[1, byte - b'[' + 22],
            (_, b'`'..=0x7F) => &[2, byte - b'`'],
            (_, 0x80..) => {
                values.extend_from_slice(&[1, 30]);
                return self.spell(byte - 0x80, values);
            }
        };
        values.extend_from_slice(spelling);
    }

    /// Two runs that are in one phase grow by as many codewords, whatever follows.
    pub(super) fn phase(self, values: usize) -> usize {
        match self {
            Self::Base256 => usize::from(values >= LONG_RUN),
            Self::Edifact => values % 4,
            _ => values % 3,
        }
    }

    /// Whether a run can end after so many values.
    pub(super) fn can_end(self, values: usize) -> bool {
        matches!(self, Self::Base256 | Self::Edifact) || self.phase(values) == 0
    }

    /// The codewords of a run, with the way in from ASCII and the way back.
    pub(super) fn length(self, values: usize) -> usize {
        match self {
            Self::Base256 => 2 + self.phase(values) + values,
            Self::Edifact => 1 + ((values + 1) * 3).div_ceil(4),
            _ => 2 + values.div_ceil(3) * 2,
        }
    }
}

/// The codewords for a symbol of some capacity, which they may overrun.
pub(super) struct Writer {
    pub(super) codewords: Vec<u8>,
    pub(super) capacity: usize,
}

impl Writer {
    pub(super) fn ascii(&mut self, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let (taken, codewords): (_, &[u8]) = match *bytes {
                [tens @ b'0'..=b'9', units @ b'0'..=b'9', ..] => {
                    (2, &[DIGIT_PAIRS + (tens - b'0') * 10 + (units - b'0')])
                }
                [byte @ 0x80..=0xFF, ..] => (1, &[UPPER_SHIFT, byte - 0x7F]),
                _ => (1, &[bytes[0] + 1]),
            };
            self.codewords.extend_from_slice(codewords);
            bytes = &bytes[taken..];
        }
    }

    pub(super) fn run(&mut self, mode: Mode, bytes: &[u8]) {
        let mut values = Vec::new();
        bytes.iter().for_each(|&byte| mode.spell(byte, &mut values));
        self.codewords.push(mode as u8);
        match mode {
            Mode::Base256 => self.base_256(bytes),
            Mode::Edifact => self.edifact(values, bytes),
            _ => self.triples(&values),
        }
    }

    /// Fills the symbol, if it is not overrun.
    pub(super) fn finish(mut self) -> Option<Vec<u8>> {
        if self.room() > 0 {
            self.codewords.push(PAD);
        }
        while self.room() > 0 {
            self.codewords.push(((usize::from(PAD) + self.noise(253) - 1) % 254 + 1) as u8);
        }
        (self.codewords.len() == self.capacity).then_some(self.codewords)
    }

    fn triples(&mut self, values: &[u8]) {
        for &[first, second, third] in values.as_chunks().0 {
            let packed = 1600 * u16::from(first) + 40 * u16::from(second) + u16::from(third) + 1;
            self.codewords.extend_from_slice(&packed.to_be_bytes());
        }
        // A scanner takes a symbol's last codeword for ASCII unasked.
        if self.room() > 1 {
            self.codewords.push(UNLATCH);
        }
    }

    fn edifact(&mut self, mut values: Vec<u8>, bytes: &[u8]) {
        values.push(EDIFACT_UNLATCH);
        for (index, group) in values.chunks(4).enumerate() {
            // Here it does so with the last two.
            if self.room() <= 2 {
                return self.ascii(&bytes[4 * index..]);
            }
            let bits = group.iter().fold(0, |bits, &value| bits << 6 | u32::from(value));
            let packed = (bits << (32 - 6 * group.len())).to_be_bytes();
            self.codewords.extend_from_slice(&packed[..group.len().min(3)]);
        }
    }

    fn base_256(&mut self, bytes: &[u8]) {
        let length: &[u8] = match bytes.len() {
            length @ ..LONG_RUN => &[length as u8],
            // It runs to the end of the symbol.
            length if length + 1 == self.room() => &[0],
            length => &[(length / LONG_RUN + LONG_RUN - 1) as u8, (length % LONG_RUN) as u8],
        };
        for &byte in length.iter().chain(bytes) {
            self.codewords.push(byte.wrapping_add(self.noise(255) as u8));
        }
    }

    fn room(&self) -> usize {
        self.capacity.saturating_sub(self.codewords.len())
    }

    /// What the standard adds to the next codeword, to break up patterns.
    fn noise(&self, period: usize) -> usize {
        149 * (self.codewords.len() + 1) % period + 1
    }
}
