//! The form in which hosts store a printer's memory. `docs/formats.md` has the layout.

use super::{Item, Memory, Shelf};
use crate::base::{Error, checksum::crc32, spelling};

const SIGNATURE: &[u8] = b"TEARBARM";
const VERSION: u16 = 2;

/// The tag of the record that names the printer. The others are shelves.
const PRINTER: u8 = b'P';

impl Memory {
    /// In the oldest format that holds it all, so that older releases still read what they can.
    pub(crate) fn to_bytes(&self, owner: &str) -> Vec<u8> {
        let version = self.items.iter().map(|item| item.shelf.format()).max().unwrap_or(1);
        let mut file = [SIGNATURE, &version.to_le_bytes()].concat();
        let mut record = |tag: u8, data: &[u8]| {
            file.push(tag);
            file.extend((data.len() as u32).to_le_bytes());
            file.extend(data);
        };
        record(PRINTER, owner.as_bytes());
        for Item { shelf, key, data } in &self.items {
            record(*shelf as u8, &[&key.to_le_bytes(), &**data].concat());
        }
        file.extend(crc32(&[&file]).to_le_bytes());
        file
    }

    /// Refuses a file that is not `owner`'s, in a message that calls the printer `id`.
    pub(crate) fn from_bytes(file: &[u8], owner: &str, id: &str) -> Result<Self, Error> {
        let mut rest = open(file)?;
        let mut items: Vec<Item> = Vec::new();
        while !rest.is_empty() {
            let at = file.len() - size_of::<u32>() - rest.len();
            let malformed = || refuse(&format!("is damaged: the record at byte {at} is malformed"));
            match take_record(&mut rest).ok_or_else(malformed)? {
                (PRINTER, name) if name == owner.as_bytes() => {}
                (PRINTER, name) => {
                    let owner = spelling::quote_bytes(name);
                    return Err(refuse(&format!("belongs to {owner}, not to {id}")));
                }
                (tag, data) => {
                    let is_next = |item: &Item| {
                        items
                            .last()
                            .is_none_or(|last| (last.shelf, last.key) < (item.shelf, item.key))
                    };
                    items.push(read_item(tag, data).filter(is_next).ok_or_else(malformed)?);
                }
            }
        }
        Ok(Self { items })
    }
}

/// Checks the signature, version and checksum, and gives the records between them.
fn open(file: &[u8]) -> Result<&[u8], Error> {
    let rest = file.strip_prefix(SIGNATURE).ok_or_else(|| refuse("is not in Tearbar's format"))?;
    let cut_short = || refuse("is damaged: it is cut short");
    let (version, rest) = rest.split_first_chunk().ok_or_else(cut_short)?;
    let version = u16::from_le_bytes(*version);
    if version > VERSION {
        return Err(refuse(&format!(
            "is in format {version}, from a newer Tearbar; this one reads up to format {VERSION}"
        )));
    }
    let (records, checksum) = rest.split_last_chunk().ok_or_else(cut_short)?;
    if crc32(&[&file[..file.len() - checksum.len()]]) != u32::from_le_bytes(*checksum) {
        return Err(refuse("is damaged: its checksum is wrong"));
    }
    Ok(records)
}

fn take_record<'a>(bytes: &mut &'a [u8]) -> Option<(u8, &'a [u8])> {
    let (&[tag, length @ ..], rest) = bytes.split_first_chunk::<5>()?;
    *bytes = rest;
    Some((tag, bytes.split_off(..u32::from_le_bytes(length) as usize)?))
}

fn read_item(tag: u8, record: &[u8]) -> Option<Item> {
    let shelf = *Shelf::ALL.iter().find(|&&shelf| shelf as u8 == tag)?;
    let (&key, data) = record.split_first_chunk()?;
    Some(Item { shelf, key: u16::from_le_bytes(key), data: data.into() })
}

fn refuse(problem: &str) -> Error {
    Error::Memory { message: format!("the stored memory {problem}") }
}
