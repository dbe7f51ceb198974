//! Which character a byte prints.

pub(crate) mod code_pages;

/// The characters of bytes 80 to FF.
pub(crate) struct CodePage {
    pub(crate) name: &'static str,
    /// The page whose table is used, where no source gives this one's.
    pub(crate) stand_in: Option<&'static str>,
    /// Each character's code less its place here. An alphabet is then one value repeated, which
    /// compresses well.
    offsets: [u16; 128],
}

impl CodePage {
    const fn new(name: &'static str, characters: [u16; 128]) -> Self {
        let (mut offsets, mut place) = (characters, 0);
        while place < offsets.len() {
            offsets[place] = characters[place].wrapping_sub(place as u16);
            place += 1;
        }
        Self { name, stand_in: None, offsets }
    }

    const fn stood_in_by(self, page: &'static str) -> Self {
        Self { stand_in: Some(page), ..self }
    }

    pub(crate) fn decode(&self, byte: u8) -> char {
        if byte.is_ascii() {
            byte.into()
        } else {
            char::from_u32(self.code_of(byte)).unwrap_or(' ')
        }
    }

    /// The byte from 80 to FF that prints a character.
    pub(crate) fn byte_of(&self, character: char) -> Option<u8> {
        (0x80..=0xFF).find(|&byte| self.code_of(byte) == character.into())
    }

    /// Whether a byte is blank only because no source says what the printer has there. The gaps
    /// of Thai 42 are mostly for stacked marks, which Unicode has no single characters for.
    pub(crate) fn is_unknown(&self, byte: u8) -> bool {
        self == &code_pages::THAI_42 && matches!(byte, 0x9C..=0x9F | 0xE5..)
    }

    fn code_of(&self, byte: u8) -> u32 {
        let place = byte - 0x80;
        self.offsets[usize::from(place)].wrapping_add(place.into()).into()
    }
}

/// A maker's version of a page, which fills its gaps, has its name and counts as that page.
impl PartialEq for CodePage {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.name == other.name
    }
}

/// The characters that a country puts in place of the twelve in [`USA`].
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct NationalSet(&'static str);

impl NationalSet {
    pub(crate) const USA: Self = Self(USA);
    /// Stands for a set whose table no source gives. It changes nothing.
    pub(crate) const UNDOCUMENTED: Self = Self("");

    pub(crate) fn characters(self) -> &'static str {
        self.0
    }
}

const USA: &str = "#$@[\\]^`{|}~";

/// The national sets in the order that ESC/POS numbers them.
pub(crate) const NATIONAL_SETS: [(u8, NationalSet); 11] = [
    (0, NationalSet(USA)),
    (1, NationalSet("#$à°ç§^`éùè¨")),  // France
    (2, NationalSet("#$§ÄÖÜ^`äöüß")),  // Germany
    (3, NationalSet("£$@[\\]^`{|}~")), // United Kingdom
    (4, NationalSet("#$@ÆØÅ^`æøå~")),  // Denmark I
    (5, NationalSet("#¤ÉÄÖÅÜéäöåü")),  // Sweden
    (6, NationalSet("#$@°\\é^ùàòèì")), // Italy
    (7, NationalSet("₧$@¡Ñ¿^`¨ñ}~")),  // Spain
    (8, NationalSet("#$@[¥]^`{|}~")),  // Japan
    (9, NationalSet("#¤ÉÆØÅÜéæøåü")),  // Norway
    (10, NationalSet("#$ÉÆØÅÜéæøåü")), // Denmark II
];

/// Later sets, which Epson and Star number alike.
pub(crate) const MORE_NATIONAL_SETS: [(u8, NationalSet); 3] = [
    (11, NationalSet("#$á¡Ñ¿é`íñóú")), // Spain II
    (12, NationalSet("#$á¡Ñ¿éüíñóú")), // Latin America
    (13, NationalSet("#$@[₩]^`{|}~")), // Korea
];

pub(crate) const LEGAL_SET: [(u8, NationalSet); 1] = [(64, NationalSet("#$§°'\"¶`©®†™"))];

pub(crate) const EPSON_NATIONAL_SETS: [(u8, NationalSet); 2] = [
    (14, NationalSet("#$ŽŠĐĆČžšđćč")),  // Slovenia and Croatia
    (15, NationalSet("#¥@[\\]^`{|}~")), // China
];

pub(crate) const LATER_EPSON_NATIONAL_SETS: [(u8, NationalSet); 2] = [
    (16, NationalSet("₫$@[\\]^`{|}~")), // Vietnam
    (17, NationalSet::UNDOCUMENTED),    // Arabia
];

/// The code page and national set in force.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Charset {
    pub(crate) page: &'static CodePage,
    pub(crate) national: NationalSet,
}

impl Charset {
    pub(crate) fn decode(self, byte: u8) -> char {
        let ascii = char::from(byte);
        match byte {
            0x80.. => self.page.decode(byte),
            0x20..=0x7E => {
                USA.find(ascii).and_then(|slot| self.national.0.chars().nth(slot)).unwrap_or(ascii)
            }
            _ => ' ',
        }
    }

    pub(crate) fn encode(self, character: char) -> Option<u8> {
        (0x20..=0xFF).find(|&byte| self.decode(byte) == character)
    }
}
