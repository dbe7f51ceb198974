//! Data as Star spells it, with a `%` before whatever cannot be sent as it is.

use super::{
    Barcode, Code128, Symbology,
    code128::{Item, Set},
    printable,
};
use crate::base::spelling;

const DEL: u8 = 0x7F;

pub(crate) fn code_128(data: &[u8]) -> Result<Barcode, String> {
    let items = items(Symbology::Code128, data)?;
    let text = bytes(&items).map(printable).collect();
    Ok(Barcode { text, doubt: None, ..Code128::encode_as_told(&items)? })
}

pub(crate) fn code_93(data: &[u8]) -> Result<Barcode, String> {
    let bytes: Vec<u8> = bytes(&items(Symbology::Code93, data)?).collect();
    Barcode::encode(Symbology::Code93, &bytes)
}

/// GS1-128 or DataBar Expanded, whose fields are parted by FNC1.
pub(crate) fn gs1(symbology: Symbology, data: &[u8]) -> Result<Barcode, String> {
    let mut respelt = Vec::new();
    for item in items(symbology, data)? {
        match item {
            Item::Byte(b'{') => respelt.extend(b"{{"),
            Item::Byte(byte) => respelt.push(byte),
            Item::Fnc1 => respelt.extend(b"{1"),
            Item::Fnc3 => respelt.extend(b"{3"),
            Item::Fnc2 | Item::Fnc4 | Item::Set(_) => {}
        }
    }
    Barcode::checked(symbology, &respelt)
}

fn items(symbology: Symbology, mut data: &[u8]) -> Result<Vec<Item>, String> {
    let (name, has_functions, mut items) =
        (symbology.name(), symbology != Symbology::Code93, Vec::new());
    while let Some(&byte) = data.split_off_first() {
        symbology.check_byte(byte)?;
        items.push(match (byte == b'%').then(|| data.split_off_first()) {
            None => Item::Byte(byte),
            Some(Some(b'0')) => Item::Byte(b'%'),
            Some(Some(b'5')) => Item::Byte(DEL),
            Some(Some(letter @ b'@'..=b'_')) => Item::Byte(letter - b'@'),
            Some(Some(digit @ b'1'..=b'4')) if has_functions => {
                [Item::Fnc1, Item::Fnc2, Item::Fnc3, Item::Fnc4][usize::from(digit - b'1')]
            }
            Some(Some(digit @ b'6'..=b'8')) if has_functions => {
                Item::Set([Set::A, Set::B, Set::C][usize::from(digit - b'6')])
            }
            Some(other) => {
                let letter = other.map_or(String::new(), |&byte| spelling::mnemonic(&[byte]));
                return Err(format!(
                    "{name} takes a percent sign as %0, and has no escape %{letter}"
                ));
            }
        });
    }
    if bytes(&items).next().is_none() { Err(format!("{name} has no data")) } else { Ok(items) }
}

fn bytes(items: &[Item]) -> impl Iterator<Item = u8> {
    items.iter().filter_map(|item| if let Item::Byte(byte) = item { Some(*byte) } else { None })
}
