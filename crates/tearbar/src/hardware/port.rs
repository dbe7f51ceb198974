//! The serial port, as stored settings have it.

use super::{Memory, Shelf};

#[derive(Clone, Copy)]
pub(crate) struct Port {
    baud: usize,
    /// `N`, `O` or `E`.
    parity: char,
    pub(crate) uses_xon_xoff: bool,
    pub(crate) data_bits: usize,
}

impl Port {
    /// The items that are stored, by their numbers.
    const BAUD: u8 = 1;
    const PARITY: u8 = 2;
    const FLOW_CONTROL: u8 = 3;
    const DATA_BITS: u8 = 4;

    /// A printer that has nothing stored may be on any kind of port.
    pub(crate) fn stored_in(memory: &Memory, factory_baud: usize) -> Option<Self> {
        memory.all(Shelf::Serial).next()?;
        let item = |item| Self::item(memory, item, factory_baud);
        Some(Self {
            baud: item(Self::BAUD).max(1),
            parity: ['N', 'O', 'E'][item(Self::PARITY).min(2)],
            uses_xon_xoff: item(Self::FLOW_CONTROL) == 1,
            data_bits: item(Self::DATA_BITS).clamp(7, 8),
        })
    }

    /// The number that is stored for an item, or else the factory's.
    pub(crate) fn item(memory: &Memory, item: u8, factory_baud: usize) -> usize {
        let digits = memory.get(Shelf::Serial, item.into()).filter(|digits| digits.len() <= 6);
        let stored = digits.and_then(|digits| str::from_utf8(digits).ok()?.parse().ok());
        stored.unwrap_or(match item {
            Self::BAUD => factory_baud,
            Self::DATA_BITS => 8,
            _ => 0,
        })
    }

    /// With the start bit, any parity bit and the stop bit.
    pub(crate) fn micros_per_byte(self) -> usize {
        (self.data_bits + 2 + usize::from(self.parity != 'N')) * 1_000_000 / self.baud
    }

    /// Such as `9600 8N1 DTR/DSR`.
    pub(crate) fn describe(self) -> String {
        let Self { baud, parity, uses_xon_xoff, data_bits } = self;
        format!(
            "{baud} {data_bits}{parity}1 {}",
            if uses_xon_xoff { "XON/XOFF" } else { "DTR/DSR" }
        )
    }
}
