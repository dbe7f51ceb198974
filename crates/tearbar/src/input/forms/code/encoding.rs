//! The encodings that code names.

use crate::{
    input::forms::tokens::{head, is_one_of, mentions},
    shapes::charset::{CodePage, code_pages::*},
};

/// How the characters of a string become bytes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Encoding {
    /// As the printer needs them at that point of the job.
    Printer,
    /// For a character that nobody meant: as the code says, or else as a question mark.
    Mistaken,
    Utf8,
    Ascii,
    Latin1,
    Page(&'static CodePage),
    Hex,
    Base64,
}

static PAGES: [&CodePage; 24] = [
    &PC437, &PC720, &PC737, &PC775, &PC850, &PC852, &PC855, &PC857, &PC858, &PC860, &PC862, &PC863,
    &PC864, &PC865, &PC866, &PC874, &WPC1250, &WPC1251, &WPC1252, &WPC1253, &WPC1254, &WPC1255,
    &WPC1256, &WPC1257,
];

impl Encoding {
    /// The one that a string such as `cp850` stands for.
    pub(super) fn called(name: &str) -> Option<Self> {
        let name = name.split("//").next().unwrap_or(name);
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit() || "-_".contains(c));
        let is_numbered = letters.len() < name.len()
            && is_one_of(letters, "utf cp ibm pc win windows iso latin gb big");
        match () {
            () if is_one_of(name, "hex") => Some(Self::Hex),
            () if is_one_of(name, "base64") => Some(Self::Base64),
            () if is_numbered
                || is_one_of(name, "ascii us-ascii binary gbk sjis shift_jis shift-jis euc-kr") =>
            {
                Some(Self::mentioned(name).unwrap_or(Self::Printer))
            }
            () => None,
        }
    }

    /// The one in an expression such as `Encoding.GetEncoding(850)`.
    pub(super) fn mentioned(source: &str) -> Option<Self> {
        let source = head(source, 80);
        let mut numbers = source.split(|c: char| !c.is_ascii_digit());
        let page = |number: &str| PAGES.iter().find(|it| it.name.split('C').nth(1) == Some(number));
        let is_latin1 = |end: &str| end.is_empty() || !end.starts_with(char::is_numeric);
        match () {
            () if mentions(source, "utf8|utf-8|utf_8") => Some(Self::Utf8),
            () if mentions(source, "ascii") => Some(Self::Ascii),
            () if mentions(source, "latin1|latin-1|latin_1|binary|28591")
                || ["8859-1", "8859_1"]
                    .iter()
                    .any(|name| source.split(name).nth(1).is_some_and(is_latin1)) =>
            {
                Some(Self::Latin1)
            }
            () if mentions(source, "encoding|charset|cp|ibm|pc|win") => {
                let unknown = mentions(source, "encoding|charset").then_some(Self::Printer);
                numbers.find_map(page).map(|page| Self::Page(page)).or(unknown)
            }
            () => None,
        }
    }
}
