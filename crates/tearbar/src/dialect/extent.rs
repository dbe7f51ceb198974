//! How a command says where its data ends, and which other numbers its sender may have meant.

use std::ops::Range;

use super::reader::little_endian;

/// What the data is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Payload {
    /// The data of a two-dimensional code, which a later command prints.
    Symbol,
    /// The same, printed at once.
    PrintedSymbol,
    /// `has_numbers` says that any byte may be data, control codes too.
    Barcode {
        has_numbers: bool,
    },
    Picture,
    /// Parameters, of which the function takes this many.
    Fixed(usize),
}

impl Payload {
    pub(crate) fn is_symbol(self) -> bool {
        matches!(self, Self::Symbol | Self::PrintedSymbol)
    }
}

/// A number in a command, low byte first.
#[derive(Clone)]
pub(crate) struct Field {
    pub(crate) name: &'static str,
    /// Counted from the start of the command.
    pub(crate) bytes: Range<usize>,
    pub(crate) value: usize,
    /// How many of what it counts make one byte of a row.
    per_byte: usize,
}

impl Field {
    pub(super) fn at(name: &'static str, bytes: Range<usize>, command: &[u8]) -> Option<Self> {
        let value = little_endian(command.get(bytes.clone())?);
        Some(Self { name, bytes, value, per_byte: 1 })
    }

    pub(super) fn in_dots(self) -> Self {
        Self { per_byte: 8, ..self }
    }

    pub(crate) fn swapped(&self) -> usize {
        match self.bytes.len() {
            2 => (self.value as u16).swap_bytes().into(),
            4 => (self.value as u32).swap_bytes() as usize,
            _ => self.value,
        }
    }

    /// A value as this field's bytes, if it fits.
    pub(crate) fn spell(&self, value: usize) -> Option<Vec<u8>> {
        let bytes = value.to_le_bytes();
        let (low, high) = bytes.split_at(self.bytes.len());
        high.iter().all(|&byte| byte == 0).then(|| low.into())
    }
}

/// The lengths and sizes at the start of a command.
pub(crate) struct Extent {
    pub(crate) payload: Payload,
    /// Where the data starts.
    pub(crate) header: usize,
    /// It counts every byte after itself.
    pub(crate) count: Option<Field>,
    /// A picture's width, and its height if the command gives one.
    pub(crate) sides: Vec<Field>,
    /// The bytes of data for one of each side.
    pub(crate) unit: usize,
}

/// How many multiples of 256 may have been lost with a high byte.
const MAX_HIGH_BYTE: usize = 16;

impl Extent {
    pub(super) fn counted(payload: Payload, count: Field, header: usize) -> Self {
        Self { payload, header, count: Some(count), sides: Vec::new(), unit: 1 }
    }

    /// A command about a code that has no parameters.
    pub(super) fn bare(header: usize) -> Self {
        Self { payload: Payload::Fixed(0), header, count: None, sides: Vec::new(), unit: 0 }
    }

    pub(super) fn picture(sides: Vec<Field>, unit: usize) -> Self {
        let header = sides.last().map_or(0, |side| side.bytes.end);
        Self { payload: Payload::Picture, header, count: None, sides, unit }
    }

    /// Where the printer takes the command to end.
    pub(crate) fn end(&self) -> usize {
        match &self.count {
            Some(count) => count.bytes.end.saturating_add(count.value),
            None => self.end_by_sides(),
        }
    }

    pub(crate) fn end_by_sides(&self) -> usize {
        self.end_with(&self.sizes())
    }

    pub(crate) fn sizes(&self) -> Vec<usize> {
        self.sides.iter().map(|side| side.value).collect()
    }

    pub(crate) fn end_with(&self, sizes: &[usize]) -> usize {
        let factors = self.sides.iter().zip(sizes).map(|(side, size)| size.div_ceil(side.per_byte));
        self.header.saturating_add(factors.fold(self.unit, usize::saturating_mul))
    }

    /// The bytes of one row, or of one column if that is how the picture comes.
    pub(crate) fn stride(&self) -> usize {
        match &self.sides[..] {
            [width, _] => width.value.div_ceil(width.per_byte) * self.unit,
            _ => self.unit,
        }
    }

    /// The sizes that the common slips would have turned into these, the likeliest first.
    pub(crate) fn slips(&self) -> Vec<Vec<usize>> {
        let mut slips = vec![self.sides.iter().map(Field::swapped).collect()];
        for (index, side) in self.sides.iter().enumerate().rev() {
            let mut values = vec![side.swapped()];
            if index == 0 && side.per_byte == 1 {
                // Dots were counted for bytes, or bytes for columns.
                values.push(side.value.div_ceil(if self.sides.len() > 1 { 8 } else { self.unit }));
            }
            if side.value < 256 && side.bytes.len() > 1 {
                values.extend((1..=MAX_HIGH_BYTE).map(|high| side.value + 256 * high));
            }
            slips.extend(values.into_iter().map(|value| self.sizes_with(index, value)));
        }
        slips.retain(|sizes| *sizes != self.sizes() && !sizes.contains(&0));
        slips
    }

    /// The value of one side that makes the command end at `end`, if there is one.
    pub(crate) fn side_for(&self, index: usize, end: usize) -> Option<usize> {
        let other = self.sides.get(1 - index).map_or(1, |side| side.value.div_ceil(side.per_byte));
        let length = end.checked_sub(self.header).filter(|&length| length > 0)?;
        let step = other * self.unit;
        (self.sides.get(index)?.per_byte == 1 && length.checked_rem(step)? == 0)
            .then(|| length / step)
    }

    pub(crate) fn sizes_with(&self, index: usize, value: usize) -> Vec<usize> {
        let pick = |(at, side): (usize, &Field)| if at == index { value } else { side.value };
        self.sides.iter().enumerate().map(pick).collect()
    }
}
