//! Non-volatile memory: what a printer keeps through a power cycle.

mod file;

use std::sync::Arc;

use crate::base::{
    Bitmap,
    spelling::{self, count},
};

/// A glyph of a stored code page is 24 rows of two bytes.
pub(crate) const GLYPH_BYTES: usize = 48;

/// A kind of thing that is stored. The numbers are the tags in the file.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub(crate) enum Shelf {
    NumberedImage = b'B',
    Character = b'C',
    Message = b'E',
    Graphic = b'G',
    Image = b'I',
    Logo = b'L',
    Macro = b'M',
    NationalSet = b'N',
    CodePage = b'Q',
    Record = b'R',
    Switch = b'S',
    Serial = b'T',
    UserBytes = b'U',
    Value = b'V',
    Paper = b'W',
    StarSwitch = b'X',
}

impl Shelf {
    const ALL: &[Self] = &[
        Self::NumberedImage,
        Self::Character,
        Self::Message,
        Self::Graphic,
        Self::Image,
        Self::Logo,
        Self::Macro,
        Self::NationalSet,
        Self::CodePage,
        Self::Record,
        Self::Switch,
        Self::Serial,
        Self::UserBytes,
        Self::Value,
        Self::Paper,
        Self::StarSwitch,
    ];

    /// The first format of the file that has it.
    fn format(self) -> u16 {
        if matches!(self, Self::CodePage | Self::Logo | Self::UserBytes | Self::Value) {
            2
        } else {
            1
        }
    }
}

#[derive(Clone)]
struct Item {
    shelf: Shelf,
    key: u16,
    data: Arc<[u8]>,
}

#[derive(Clone, Default)]
pub(crate) struct Memory {
    /// In the order of shelf and key.
    items: Vec<Item>,
}

impl Memory {
    pub(crate) fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    pub(crate) fn get(&self, shelf: Shelf, key: u16) -> Option<&Arc<[u8]>> {
        self.search(shelf, key).ok().map(|index| &self.items[index].data)
    }

    pub(crate) fn put(&mut self, shelf: Shelf, key: u16, data: &[u8]) {
        let item = Item { shelf, key, data: data.into() };
        match self.search(shelf, key) {
            Ok(index) => self.items[index] = item,
            Err(index) => self.items.insert(index, item),
        }
    }

    /// Says whether there was one.
    pub(crate) fn remove(&mut self, shelf: Shelf, key: u16) -> bool {
        self.search(shelf, key).map(|index| self.items.remove(index)).is_ok()
    }

    pub(crate) fn clear(&mut self, shelf: Shelf) {
        self.items.retain(|item| item.shelf != shelf);
    }

    /// The keys and data on a shelf.
    pub(crate) fn all(&self, shelf: Shelf) -> impl Iterator<Item = (u16, &[u8])> {
        self.items
            .iter()
            .filter(move |item| item.shelf == shelf)
            .map(|item| (item.key, &*item.data))
    }

    /// A number, which is 0 from the factory.
    pub(crate) fn word(&self, shelf: Shelf, key: u8) -> u16 {
        self.stored_word(shelf, key).unwrap_or(0)
    }

    pub(crate) fn stored_word(&self, shelf: Shelf, key: u8) -> Option<u16> {
        self.get(shelf, key.into()).map(|data| word(data))
    }

    pub(crate) fn put_word(&mut self, shelf: Shelf, key: u8, word: u16) {
        self.put(shelf, key.into(), &word.to_le_bytes());
    }

    pub(crate) fn image(&self, shelf: Shelf, key: u8) -> Option<Bitmap> {
        image(self.get(shelf, key.into())?)
    }

    pub(crate) fn put_image(&mut self, shelf: Shelf, key: u8, image: &Bitmap) {
        self.put(shelf, key.into(), &pack(image.width().div_ceil(8), image));
    }

    pub(crate) fn graphic(&self, key: u16) -> Option<Bitmap> {
        graphic(self.get(Shelf::Graphic, key)?)
    }

    pub(crate) fn put_graphic(&mut self, key: u16, dots: &Bitmap) {
        self.put(Shelf::Graphic, key, &pack(dots.width(), dots));
    }

    /// A line for each thing that is stored.
    pub(crate) fn describe(&self) -> Vec<String> {
        self.items.iter().map(Item::describe).collect()
    }

    fn search(&self, shelf: Shelf, key: u16) -> Result<usize, usize> {
        self.items.binary_search_by_key(&(shelf, key), |item| (item.shelf, item.key))
    }
}

impl Item {
    fn describe(&self) -> String {
        let Self { shelf, key, data } = self;
        let text = spelling::quote_bytes;
        match shelf {
            Shelf::Graphic => {
                let graphic = graphic(data).unwrap_or_default();
                format!(
                    "Graphic {}: {} by {} dots",
                    text(&key.to_be_bytes()),
                    graphic.width(),
                    graphic.height()
                )
            }
            Shelf::CodePage => {
                format!("The user's code page: {}", count(data.len() / GLYPH_BYTES, "glyph"))
            }
            Shelf::Character => format!("User-defined character {key}"),
            Shelf::Message => format!("Message {key}: {}", text(data.trim_ascii_end())),
            Shelf::StarSwitch => format!("Star memory switch {key}: {:04X}", word(data)),
            Shelf::Image | Shelf::NumberedImage => {
                let image = image(data).unwrap_or_default();
                format!("Image {key}: {} by {} dots", image.width(), image.height())
            }
            Shelf::Logo => match key {
                0 => format!("Top logo: graphic {}", text(data.get(..2).unwrap_or_default())),
                1 => format!("Bottom logo: graphic {}", text(data.get(..2).unwrap_or_default())),
                _ => "When the top logo prints".into(),
            },
            Shelf::UserBytes => format!("User memory: {}", text(data.trim_ascii())),
            Shelf::Value => format!("Customized value {key}: {}", word(data)),
            Shelf::Macro => format!("Macro {key}: {}", count(data.len(), "byte")),
            Shelf::NationalSet => format!("National set: {}", word(data)),
            Shelf::Record => format!("Record {}: {}", text(&key.to_be_bytes()), text(data)),
            Shelf::Switch => format!("Memory switch {key}: {:08b}", word(data)),
            Shelf::Serial => format!("Serial setting {key}: {}", text(data)),
            Shelf::Paper => format!("Paper width in mm: {}", text(data)),
        }
    }
}

fn word(data: &[u8]) -> u16 {
    data.first_chunk().map_or(0, |&bytes| u16::from_le_bytes(bytes))
}

/// A width, and then the rows.
fn pack(width: usize, dots: &Bitmap) -> Vec<u8> {
    (width as u16)
        .to_le_bytes()
        .into_iter()
        .chain((0..dots.height()).flat_map(|y| dots.bytes(y)))
        .collect()
}

fn unpack(data: &[u8], width: usize) -> Option<Bitmap> {
    let (bytes_per_row, rows) = (width.div_ceil(8), data.get(2..)?);
    (rows.len().checked_rem(bytes_per_row)? == 0)
        .then(|| Bitmap::from_rows(rows, bytes_per_row, width))
}

/// An image's width is stored in bytes, and a graphic's in dots.
fn image(data: &[u8]) -> Option<Bitmap> {
    unpack(data, usize::from(word(data)) * 8)
}

fn graphic(data: &[u8]) -> Option<Bitmap> {
    unpack(data, word(data).into())
}
