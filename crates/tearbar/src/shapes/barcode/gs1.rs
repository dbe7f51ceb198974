//! GS1-128 and DataBar, whose data is fields that each begin with an application identifier.

use anyd::{codes::databar::DataBarEncoder, output::Encoding, traits::Encode};

use super::{Barcode, Code128, Modules, Symbology, code128::Item, ean::check_digit, printable};
use crate::base::spelling;

/// How the encoder spells FNC1.
const GS: u8 = 0x1D;

/// Data with its escapes resolved, and what is only for the eye set apart.
#[derive(Default)]
struct Fields {
    items: Vec<Item>,
    caption: Vec<u8>,
    doubt: Option<String>,
    /// Where the last field begins in `items`, and where its value does, if that is marked.
    field: usize,
    value: Option<usize>,
}

impl Fields {
    fn read(symbology: Symbology, data: &[u8]) -> Result<Self, String> {
        let (name, is_128) = (symbology.name(), symbology == Symbology::Gs1128);
        let mut fields = Self::default();
        let mut bytes = data.iter().copied();
        while let Some(byte) = bytes.next() {
            match byte {
                b'{' => match bytes.next() {
                    Some(b'1') => {
                        fields.items.push(Item::Fnc1);
                        (fields.field, fields.value) = (fields.items.len(), None);
                    }
                    Some(b'3') if is_128 => fields.items.push(Item::Fnc3),
                    Some(byte @ (b'(' | b')')) => fields.push(byte),
                    Some(byte @ (b'*' | b'{')) if is_128 => fields.push(byte),
                    Some(byte) => {
                        let letter = spelling::mnemonic(&[byte]);
                        return Err(format!("{name} has no escape {{{letter}"));
                    }
                    None => return Err(format!("{name} data ends inside a {{ escape")),
                },
                b'(' => fields.open_identifier(),
                b')' => fields.close_identifier(byte),
                b' ' if is_128 => fields.close_identifier(byte),
                b'*' if is_128 => fields.push_check_digit()?,
                _ => fields.push(byte),
            }
        }
        if fields.items.iter().all(|item| *item == Item::Fnc1) {
            return Err(format!("{name} has no data"));
        }
        Ok(fields)
    }

    fn push(&mut self, byte: u8) {
        self.items.push(Item::Byte(byte));
        self.caption.push(printable(byte));
    }

    fn open_identifier(&mut self) {
        let mut digits = self.items[self.field..].iter().map_while(Item::digit);
        let prefix = digits.next().zip(digits.next()).map(|(tens, units)| tens * 10 + units);
        let has_fixed_length = |prefix| matches!(prefix, 0..=4 | 11..=20 | 31..=36 | 41);
        if prefix.is_some_and(|prefix| !has_fixed_length(prefix)) {
            self.doubt =
                Some("a field of no fixed length runs into the next. End it with {1".into());
        }
        (self.field, self.value) = (self.items.len(), None);
        self.caption.push(b'(');
    }

    fn close_identifier(&mut self, mark: u8) {
        if self.items.len() > self.field {
            self.value.get_or_insert(self.items.len());
        }
        self.caption.push(mark);
    }

    fn push_check_digit(&mut self) -> Result<(), String> {
        let value = self.items.get(self.value.unwrap_or(self.field + 2)..).unwrap_or_default();
        let digits: Option<Vec<u8>> = value.iter().map(Item::digit).collect();
        let digits = digits.ok_or("GS1-128 takes * for a check digit only after digits")?;
        self.push(b'0' + check_digit(&digits));
        Ok(())
    }

    fn bytes(&self) -> Vec<u8> {
        self.items.iter().map(|item| if let Item::Byte(byte) = item { *byte } else { GS }).collect()
    }
}

pub(super) fn code_128(data: &[u8]) -> Result<Barcode, String> {
    let symbology = Symbology::Gs1128;
    let Fields { mut items, caption, doubt, .. } = Fields::read(symbology, data)?;
    if items.first() != Some(&Item::Fnc1) {
        items.insert(0, Item::Fnc1);
    }
    Ok(Barcode { symbology, text: caption, doubt, ..Code128::encode_items(&items)? })
}

pub(super) fn data_bar(symbology: Symbology, data: &[u8]) -> Result<Barcode, String> {
    let (symbol, caption, doubt) = if symbology == Symbology::DataBarExpanded {
        let fields = expanded_fields(data)?;
        let symbol = DataBarEncoder.build_expanded(&fields.bytes());
        (symbol.map_err(|_| EXPANDED_LIMIT)?, fields.caption, fields.doubt)
    } else {
        let symbol = match symbology {
            Symbology::DataBarLimited => DataBarEncoder.build_limited(data),
            _ => DataBarEncoder.build_omni(data),
        };
        let symbol = symbol.map_err(|_| format!("{} must begin with 0 or 1", symbology.name()))?;
        let caption = [b"(01)", &symbol.payload_bytes()[..]].concat();
        (symbol, caption, None)
    };
    let Ok(Encoding::Linear(pattern)) = DataBarEncoder.encode(&symbol) else {
        return Err(format!("{} cannot hold this data", symbology.name()));
    };
    // DataBar's guards begin with a space, and some end with one.
    let mut modules: Vec<bool> = pattern.modules.into_iter().skip_while(|dark| !dark).collect();
    modules.truncate(modules.iter().rposition(|&dark| dark).map_or(0, |last| last + 1));
    Ok(Barcode { symbology, modules: Modules(modules), text: caption, doubt })
}

pub(crate) const EXPANDED_LIMIT: &str = "GS1 DataBar Expanded holds about 74 digits or 41 letters, and the number after (01) needs its right check digit";

/// The data of a DataBar Expanded as its encoder takes it.
pub(crate) fn expanded_data(data: &[u8]) -> Result<Vec<u8>, String> {
    Ok(expanded_fields(data)?.bytes())
}

fn expanded_fields(data: &[u8]) -> Result<Fields, String> {
    let symbology = Symbology::DataBarExpanded;
    symbology.check_length(data.len())?;
    let is_allowed =
        |byte: &u8| byte.is_ascii_alphanumeric() || b" !\"%&'()*+,-./:;<=>?_{".contains(byte);
    if let Some(&byte) = data.iter().find(|byte| !is_allowed(byte)) {
        return Err(format!("{} has no {}", symbology.name(), spelling::mnemonic(&[byte])));
    }
    let mut fields = Fields::read(symbology, data)?;
    // A separator with no field after it means nothing, and the encoder panics on one at the end.
    fields.items.dedup_by(|a, b| *a == Item::Fnc1 && a == b);
    fields.items.pop_if(|last| *last == Item::Fnc1);
    if fields.items.iter().map_while(Item::digit).count() < 2 {
        return Err(format!("{} must begin with an identifier, such as (01)", symbology.name()));
    }
    Ok(fields)
}
