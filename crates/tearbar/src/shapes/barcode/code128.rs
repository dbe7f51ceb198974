//! CODE128, where either the sender chooses each code set with a `{` escape, or the printer does.

use anyd::codes::code128::Code128Encoder;

use super::{Barcode, Modules, Symbology, printable};
use crate::base::spelling;

const FNC3: u8 = 96;
const FNC2: u8 = 97;
const SHIFT: u8 = 98;
const FNC1: u8 = 102;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Set {
    A,
    B,
    C,
}

impl Set {
    fn start(self) -> u8 {
        103 + self as u8
    }

    /// The value that changes to this set. Within sets A and B, their own means FNC4.
    fn latch(self) -> u8 {
        101 - self as u8
    }

    fn value(self, byte: u8) -> Option<u8> {
        match (self, byte) {
            (Self::A, 0..32) => Some(byte + 64),
            (Self::A, 32..96) | (Self::B, 32..128) => Some(byte - 32),
            (Self::C, 0..100) => Some(byte),
            _ => None,
        }
    }
}

/// What a barcode holds, before code sets are chosen.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Item {
    Byte(u8),
    Fnc1,
    Fnc2,
    Fnc3,
    Fnc4,
    /// The sender's choice for what follows.
    Set(Set),
}

impl Item {
    pub(super) fn digit(&self) -> Option<u8> {
        match self {
            Self::Byte(byte @ b'0'..=b'9') => Some(byte - b'0'),
            _ => None,
        }
    }

    /// The set that has it, if only one of A and B does.
    fn only_set(&self) -> Option<Set> {
        match self {
            Self::Byte(byte) if byte & 0x7F < 32 => Some(Set::A),
            Self::Byte(byte) if byte & 0x7F >= 96 => Some(Set::B),
            _ => None,
        }
    }
}

/// Takes data a byte at a time, because the printer gives up at the first bad one.
#[derive(Default)]
pub(crate) struct Code128 {
    set: Option<Set>,
    escaped: bool,
    shifted: bool,
    values: Vec<u8>,
    caption: Vec<u8>,
    /// The data that was sent in set C.
    pairs: Vec<u8>,
}

impl Code128 {
    pub(crate) const NEEDS_A_SET: &str =
        "CODE128 data must begin with {A, {B or {C, counted in the length";

    pub(super) fn encode(data: &[u8]) -> Result<Barcode, String> {
        let mut symbols = Self::default();
        data.iter().try_for_each(|&byte| symbols.push(byte))?;
        symbols.finish()
    }

    pub(super) fn encode_bytes(data: &[u8]) -> Result<Barcode, String> {
        let items: Vec<Item> = data.iter().copied().map(Item::Byte).collect();
        let caption = data.iter().copied().map(printable).collect();
        Ok(Barcode { text: caption, doubt: None, ..Self::encode_items(&items)? })
    }

    /// Chooses the code sets, packing each run of four digits or more into set C.
    pub(super) fn encode_items(items: &[Item]) -> Result<Barcode, String> {
        Self::encode_in_sets(items, Self::best_set)
    }

    /// Keeps to the sets that the items name, until one lacks a character.
    pub(super) fn encode_as_told(items: &[Item]) -> Result<Barcode, String> {
        Self::encode_in_sets(items, Self::nearest_set)
    }

    fn encode_in_sets(
        mut items: &[Item],
        choose: fn(&Self, &[Item]) -> Set,
    ) -> Result<Barcode, String> {
        let mut symbols = Self::default();
        while let [item, rest @ ..] = items {
            let set = choose(&symbols, items);
            symbols.select(set);
            items = rest;
            match *item {
                Item::Fnc1 => symbols.push_function(set, b'1')?,
                Item::Fnc2 => symbols.push_function(set, b'2')?,
                Item::Fnc3 => symbols.push_function(set, b'3')?,
                Item::Fnc4 => symbols.push_function(set, b'4')?,
                Item::Set(_) => {}
                Item::Byte(tens) if set == Set::C => {
                    let units = rest.first().and_then(Item::digit).unwrap_or(0);
                    symbols.push_data(set, (tens - b'0') * 10 + units)?;
                    items = rest.get(1..).unwrap_or_default();
                }
                Item::Byte(byte) => {
                    if !byte.is_ascii() {
                        symbols.push_function(set, b'4')?;
                    }
                    symbols.push_data(set, byte & 0x7F)?;
                }
            }
        }
        symbols.finish()
    }

    fn best_set(&self, items: &[Item]) -> Set {
        let data = items.strip_prefix(&[Item::Fnc1]).unwrap_or(items);
        let digits = data.iter().map_while(Item::digit).count();
        match self.set {
            Some(set) if data.len() < items.len() => set,
            None if digits >= 4 || (digits == 2 && data.len() == 2) => Set::C,
            Some(Set::C) if digits >= 2 => Set::C,
            Some(_) if digits >= 4 && digits % 2 == 0 => Set::C,
            Some(set @ (Set::A | Set::B)) => items.first().and_then(Item::only_set).unwrap_or(set),
            _ => items.iter().find_map(Item::only_set).unwrap_or(Set::B),
        }
    }

    fn nearest_set(&self, items: &[Item]) -> Set {
        let digits = items.iter().map_while(Item::digit).count();
        match (items[0], self.set) {
            (Item::Set(set), _) | (Item::Fnc1, Some(set)) => set,
            (_, None) if digits > 4 => Set::C,
            (_, Some(Set::C)) if digits >= 2 => Set::C,
            (item, Some(set @ (Set::A | Set::B))) => item.only_set().unwrap_or(set),
            (item, _) => item.only_set().unwrap_or(Set::B),
        }
    }

    pub(crate) fn push(&mut self, byte: u8) -> Result<(), String> {
        match (std::mem::take(&mut self.escaped), byte, self.set) {
            (false, b'{', _) => self.escaped = true,
            (false, _, Some(set)) | (true, b'{', Some(set)) => self.push_data(set, byte)?,
            (true, _, _) if self.shifted => return Err("CODE128 needs data after {S".into()),
            (true, b'A', _) => self.select(Set::A),
            (true, b'B', _) => self.select(Set::B),
            (true, b'C', _) => self.select(Set::C),
            (_, _, None) => return Err(Self::NEEDS_A_SET.into()),
            (true, _, Some(set)) => self.push_function(set, byte)?,
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Result<Barcode, String> {
        if self.escaped || self.shifted {
            return Err("CODE128 data ends inside a { escape".into());
        }
        let mut modules = Modules::default();
        Code128Encoder.encode_into(&self.values, &mut modules).map_err(|e| e.to_string())?;
        let doubt = if self.values.len() == 1 {
            Some("it holds no data. Put some after the code set".into())
        } else if self.pairs.len() > 2 && self.pairs.iter().all(u8::is_ascii_digit) {
            Some("set C takes each pair of digits as one byte, 0 to 99, and not as ASCII. Pack the digits, or use {B".into())
        } else {
            None
        };
        Ok(Barcode { symbology: Symbology::Code128, modules, text: self.caption, doubt })
    }

    fn select(&mut self, set: Set) {
        match self.set.replace(set) {
            None => self.values.push(set.start()),
            Some(old) if old != set => self.values.push(set.latch()),
            Some(_) => {}
        }
    }

    fn push_function(&mut self, set: Set, letter: u8) -> Result<(), String> {
        self.values.push(match (letter, set) {
            (b'1', _) => FNC1,
            (b'2', Set::A | Set::B) => FNC2,
            (b'3', Set::A | Set::B) => FNC3,
            (b'4', Set::A | Set::B) => set.latch(),
            (b'S', Set::A | Set::B) => SHIFT,
            _ => return Err(lacks(set, &format!("escape {{{}", spelling::mnemonic(&[letter])))),
        });
        self.shifted = letter == b'S';
        self.caption.extend((!self.shifted).then_some(b' '));
        Ok(())
    }

    fn push_data(&mut self, set: Set, byte: u8) -> Result<(), String> {
        let set = match (std::mem::take(&mut self.shifted), set) {
            (true, Set::A) => Set::B,
            (true, _) => Set::A,
            (false, _) => set,
        };
        self.values.push(set.value(byte).ok_or_else(|| lacks(set, &format!("byte {byte}")))?);
        if set == Set::C {
            self.pairs.push(byte);
            self.caption.extend([b'0' + byte / 10, b'0' + byte % 10]);
        } else {
            self.caption.push(printable(byte));
        }
        Ok(())
    }
}

fn lacks(set: Set, what: &str) -> String {
    format!("CODE128 set {} has no {what}", char::from(b'A' + set as u8))
}
