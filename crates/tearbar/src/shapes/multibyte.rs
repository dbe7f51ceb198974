//! Characters of several bytes, and the font files that hold them. `docs/formats.md` has the layout.

use std::ops::RangeInclusive;

use crate::base::{Bitmap, Error, scan::is_continuation};

const HEADER: &[u8] = b"TEARBARF\x01\x00";

/// A character set of two bytes, at one size.
pub(crate) struct Encoding {
    pub(crate) name: &'static str,
    /// What `GS I 69` calls it.
    pub(crate) epson_name: &'static str,
    /// The dots across and down a glyph.
    pub(crate) size: usize,
    pub(crate) is_japanese: bool,
    pub(crate) user_codes: RangeInclusive<u16>,
    /// The name of the file with its characters.
    pub(crate) font: &'static str,
    built_in: Option<&'static [u8]>,
}

macro_rules! encoding {
    ($name:literal, $epson_name:literal, $font:literal, $size:literal, $user_codes:expr, $is_japanese:literal) => {
        Encoding {
            name: $name,
            epson_name: $epson_name,
            size: $size,
            is_japanese: $is_japanese,
            user_codes: $user_codes,
            font: $font,
            #[cfg(feature = "asian-fonts")]
            built_in: Some(include_bytes!(concat!("../../fonts/", $font, ".font"))),
            #[cfg(not(feature = "asian-fonts"))]
            built_in: None,
        }
    };
}

pub(crate) static GBK: Encoding =
    encoding!("GBK", "CHINA GB18030", "gbk-16", 16, 0xFEA1..=0xFEFE, false);
pub(crate) static GBK_24: Encoding =
    encoding!("GBK", "CHINA GB18030", "gbk-24", 24, 0xFEA1..=0xFEFE, false);
pub(crate) static BIG5: Encoding =
    encoding!("Big5", "TAIWAN BIG-5", "big5-24", 24, 0xFEA1..=0xFEFE, false);
pub(crate) static EUC_KR: Encoding =
    encoding!("EUC-KR", "KOREA C-5601C", "euc-kr-24", 24, 0xFEA1..=0xFEFE, false);
pub(crate) static SHIFT_JIS: Encoding =
    encoding!("Shift-JIS", "KANJI JAPANESE", "shift-jis-24", 24, 0xEC40..=0xEC9E, true);

impl PartialEq for Encoding {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Encoding {
    /// Its font, from those that the host gave or else from the program itself.
    pub(crate) fn load_font(&self, given: &[(String, &'static [u8])]) -> Result<WideFont, Error> {
        let given = given.iter().find(|(name, _)| name == self.font).map(|&(_, file)| file);
        let records = given.or(self.built_in).and_then(|file| file.strip_prefix(HEADER));
        let font = records.map(|records| WideFont { records, size: self.size });
        font.filter(|font| !font.is_empty() && font.records.len() % font.record_length() == 0)
            .ok_or(Error::MissingFont { name: self.font })
    }
}

/// How the bytes of text make characters.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Coding {
    /// Pairs are characters of the model's encoding.
    pub(crate) has_pairs: bool,
    /// The pairs of a Japanese model are JIS, and not Shift-JIS.
    pub(crate) is_jis: bool,
    pub(crate) is_utf8: bool,
    /// UTF-8 was selected as a code page, so another page ends it.
    pub(crate) is_utf8_a_page: bool,
}

impl Coding {
    /// The length of the first character, which may be more than has arrived. The second byte of a
    /// pair can be anything, a control code too.
    pub(crate) fn character_length(self, encoding: Option<&Encoding>, bytes: &[u8]) -> usize {
        let lead = bytes[0];
        if self.is_utf8 {
            let length =
                if (0xC2..=0xF4).contains(&lead) { lead.leading_ones() as usize } else { 1 };
            let is_broken = bytes.iter().take(length).skip(1).any(|&byte| !is_continuation(byte));
            return if is_broken { 1 } else { length };
        }
        1 + usize::from(match encoding.filter(|_| self.has_pairs) {
            None => false,
            Some(_) if self.is_jis => matches!(lead, 0x21..=0x7E),
            Some(encoding) if encoding.is_japanese => matches!(lead, 0x81..=0x9F | 0xE0..=0xFC),
            Some(_) => matches!(lead, 0x81..=0xFE),
        })
    }

    pub(crate) fn with_code_page(self) -> Self {
        Self { is_utf8: self.is_utf8 && !self.is_utf8_a_page, is_utf8_a_page: false, ..self }
    }

    /// A pair as the font numbers it.
    pub(crate) fn code(self, [row, cell]: [u8; 2]) -> u16 {
        match (row, cell) {
            _ if !self.is_jis => u16::from_be_bytes([row, cell]),
            (0x21..=0x7E, 0x21..=0x7E) => {
                let lead = row.div_ceil(2) + if row < 0x5F { 0x70 } else { 0xB0 };
                let trail = cell + if row % 2 == 0 { 0x7E } else { 0x1F + u8::from(cell >= 0x60) };
                u16::from_be_bytes([lead, trail])
            }
            _ => 0,
        }
    }
}

/// The characters of an [`Encoding`] in the order of their codes: each a code, its Unicode
/// character, and its rows.
#[derive(Clone, Copy)]
pub(crate) struct WideFont {
    records: &'static [u8],
    size: usize,
}

impl WideFont {
    pub(crate) const EMPTY: Self = Self { records: &[], size: 0 };

    pub(crate) fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    pub(crate) fn glyph(&self, code: u16) -> Option<(char, Bitmap)> {
        let (mut low, mut high) = (0, self.records.len() / self.record_length());
        while low < high {
            let middle = low.midpoint(high);
            let record = &self.records[middle * self.record_length()..][..self.record_length()];
            match word(record, 0).cmp(&code) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Greater => high = middle,
                std::cmp::Ordering::Equal => {
                    let dots = Bitmap::from_rows(&record[4..], self.size / 8, self.size);
                    return Some((char::from_u32(word(record, 2).into())?, dots));
                }
            }
        }
        None
    }

    pub(crate) fn encode(&self, character: char) -> Option<u16> {
        let mut records = self.records.chunks_exact(self.record_length());
        records
            .find(|record| u32::from(word(record, 2)) == character.into())
            .map(|record| word(record, 0))
    }

    fn record_length(&self) -> usize {
        4 + self.size * self.size / 8
    }
}

fn word(record: &[u8], at: usize) -> u16 {
    u16::from_le_bytes([record[at], record[at + 1]])
}
