//! Which characters print, and how they look.

use crate::{
    base::{Bitmap, Scale, find},
    command::{
        CharacterCommand::*,
        Command::{self, Character, Nothing, Wide},
        Reason,
        WideCommand::SetCoding,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop, digit},
        star,
    },
    hardware::GLYPH_BYTES,
    shapes::multibyte::Coding,
};

pub(super) const UTF8_PAGE: u8 = 128;
const SIZES: [usize; 6] = [1, 2, 3, 4, 5, 6];
pub(super) const NO_ASIAN_FONT: Reason =
    Reason::harmless("Ignored: this unit has no Asian font of its own");
const STAYS_JAPANESE: Reason = Reason::harmless("Ignored: a Japanese unit keeps the Japanese set");

pub(crate) static FONT: Entry = Entry {
    mnemonic: "ESC RS F",
    prefix: b"\x1b\x1eF",
    parameters: "n",
    summary: "Select font A, font B or OCR-B",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Font A" LF ESC RS "F" 1 "Font B" LF ESC RS "F" 16 "OCR-B 0123456789" LF"#),
    assumed: doc("that OCR-B prints a space for a byte above 127"),
    read: |r| Ok(Character(SelectFont(r.lookup("n", &[(0, 0), (1, 1), (16, 2)])?.1))),
};

pub(crate) static CODE_PAGE: Entry = Entry {
    summary: "Select a code page, or UTF-8",
    example: doc(r#"ESC GS "t" 32 "WPC1252: " 0x80 LF ESC GS "t" 128 "UTF-8: € Хлеб" LF"#),
    assumed: doc("that another page ends the UTF-8 of page 128"),
    read: code_page,
    ..star::CODE_PAGE
};

pub(crate) static STORE_CODE_PAGE: Entry = Entry {
    mnemonic: "ESC GS =",
    prefix: b"\x1b\x1d=",
    parameters: "nL nH d...",
    summary: "Store the glyphs of code page 255",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(
        r#"ESC GS "=" 48 0 0 0 6 0 15 0 31 128 63 192 127 224 255 240 255 240 255 240 127 224 63 192 31 128 15 0 6 0 6 0 6 0 6 0 15 0 31 128 63 192 0 0 0 0 0 0 0 0 ESC GS "t" 255 "Byte 80: " 0x80 LF"#,
    ),
    assumed: doc("that fewer glyphs than 256 may be sent"),
    read: |r| r.counted(2, stored_page),
};

pub(crate) static NATIONAL_SET: Entry = Entry { read: national_set, ..star::NATIONAL_SET };

pub(crate) static CHARACTER_SPACING: Entry = Entry {
    assumed: doc("the default"),
    read: |r| Ok(Character(SetSpacing(r.digit("n", 0..=15)?))),
    ..star::CHARACTER_SPACING
};

pub(crate) static PITCH_12: Entry = Entry {
    mnemonic: "ESC M",
    prefix: b"\x1bM",
    parameters: "",
    summary: "Set a pitch of 12 dots",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC SP 8 "ESC SP 8" LF ESC "M" "12 dots" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetSpacing(0))),
};

pub(crate) static PITCH_14: Entry = Entry {
    mnemonic: "ESC g",
    prefix: b"\x1bg",
    parameters: "",
    summary: "Set a pitch of 14 dots",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC SP 8 "ESC SP 8" LF ESC "g" "14 dots" LF"#),
    assumed: Doc::NONE,
    read: |r| {
        Ok(r.hardware.multibyte.map_or(Nothing(&NO_ASIAN_FONT), |_| Character(SetSpacing(2))))
    },
};

pub(crate) static PITCH_15: Entry = Entry {
    mnemonic: "ESC P",
    prefix: b"\x1bP",
    parameters: "",
    summary: "Set a pitch of 15 dots",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC SP 8 "ESC SP 8" LF ESC "P" "15 dots" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetSpacing(3))),
};

pub(crate) static PITCH_16: Entry = Entry {
    mnemonic: "ESC :",
    prefix: b"\x1b:",
    parameters: "",
    summary: "Set a pitch of 16 dots",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC SP 8 "ESC SP 8" LF ESC ":" "16 dots" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetSpacing(4))),
};

pub(crate) static CHARACTER_SIZE: Entry = Entry {
    example: doc(r#"ESC "i" 1 0 "tall " ESC "i" 0 1 "wide " ESC "i" 3 3 "x4" LF"#),
    assumed: doc("that a tall line feeds its own height"),
    read: size,
    ..star::CHARACTER_SIZE
};

pub(crate) static WIDTH: Entry = Entry {
    summary: "Set the width of characters",
    example: doc(r#""plain " ESC "W" 2 "x3" ESC "W" 0 " plain" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Character(SetWidth(r.option("n", 0, &SIZES)?))),
    ..star::DOUBLE_WIDTH
};

pub(crate) static HEIGHT: Entry = Entry {
    summary: "Set the height of characters",
    example: doc(r#""plain " ESC "h" 2 "x3" ESC "h" 0 " plain" LF"#),
    assumed: doc("that all sizes share a baseline"),
    read: |r| Ok(Character(SetHeight(r.option("n", 0, &SIZES)?))),
    ..star::DOUBLE_HEIGHT
};

pub(crate) static WIDE_ON: Entry = Entry { assumed: Doc::NONE, ..star::WIDE_ON };

pub(crate) static WIDE_OFF: Entry = Entry { assumed: Doc::NONE, ..star::WIDE_OFF };

pub(crate) static TALL_ON: Entry = Entry {
    mnemonic: "ESC SO",
    prefix: b"\x1b\x0e",
    parameters: "",
    summary: "Turn double height on",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC SO "tall" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetHeight(2))),
};

pub(crate) static TALL_OFF: Entry = Entry {
    mnemonic: "ESC DC4",
    prefix: b"\x1b\x14",
    parameters: "",
    summary: "Turn double height off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC SO "tall " ESC DC4 "plain" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetHeight(1))),
};

pub(crate) static EMPHASIS_ON: Entry =
    Entry { assumed: doc("that strokes widen by a dot"), ..star::EMPHASIS_ON };

pub(crate) static INVERSE_ON: Entry = Entry {
    summary: "Print white on black",
    assumed: doc("that an underline on it is white"),
    read: |_| Ok(Character(SetReverse(true))),
    ..star::HIGHLIGHT_ON
};

pub(crate) static INVERSE_OFF: Entry = Entry {
    summary: "Print black on white again",
    read: |_| Ok(Character(SetReverse(false))),
    ..star::HIGHLIGHT_OFF
};

pub(crate) static SMOOTHING: Entry = Entry {
    mnemonic: "ESC GS b",
    prefix: b"\x1b\x1db",
    parameters: "n",
    summary: "Turn smoothing of large characters on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "i" 3 3 "AS " ESC GS "b" 1 "AS" LF"#),
    assumed: doc("the dots that it adds"),
    read: |r| Ok(Character(SetSmoothing(r.flag()?))),
};

pub(crate) static DEFINE_CHARACTER: Entry = Entry {
    parameters: "c1 c2 n [d1...d48]",
    summary: "Define or delete a character of font A",
    example: doc(
        r#"ESC "&" 1 1 "*" 0 0 6 0 15 0 31 128 63 192 127 224 255 240 255 240 255 240 127 224 63 192 31 128 15 0 6 0 6 0 6 0 6 0 15 0 31 128 63 192 0 0 0 0 0 0 0 0 ESC "%" 1 "* Special *" LF"#,
    ),
    assumed: Doc::NONE,
    read: definition,
    ..star::DEFINE_CHARACTERS
};

pub(crate) static USE_USER_CHARACTERS: Entry = Entry {
    example: doc(
        r#"ESC "&" 1 1 "*" 0 0 6 0 15 0 31 128 63 192 127 224 255 240 255 240 255 240 127 224 63 192 31 128 15 0 6 0 6 0 6 0 6 0 15 0 31 128 63 192 0 0 0 0 0 0 0 0 "off *** " ESC "%" 1 "on ***" LF"#,
    ),
    ..star::USE_USER_CHARACTERS
};

fn code_page<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (pages, coding) = (r.hardware.code_pages, r.framing.coding);
    let page =
        r.choice("n", |n| if n == UTF8_PAGE { Some(None) } else { find(pages, n).map(Some) })?;
    let utf8 = Coding { is_utf8: true, is_utf8_a_page: true, ..coding };
    Ok(page.map_or(Wide(SetCoding(utf8)), |page| Character(SelectCodePage(page))))
}

fn stored_page<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (length, most) = (r.unread(), 128 * GLYPH_BYTES * r.hardware.fonts.len());
    if length == 0 || length > most || length % GLYPH_BYTES != 0 {
        return Err(r.out_of_range(&format!(
            "the length is {length}, and not {GLYPH_BYTES} bytes for each glyph, up to {most}"
        )));
    }
    Ok(Character(StoreCodePage(r.data(length)?.into())))
}

pub(super) fn is_japanese(r: &Reader) -> bool {
    r.hardware.multibyte.is_some_and(|encoding| encoding.is_japanese)
}

fn national_set<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let hardware = r.hardware;
    let set = r.choice("n", |n| hardware.national_set(digit(n)))?;
    Ok(if is_japanese(r) && set != hardware.charset.national {
        Nothing(&STAYS_JAPANESE)
    } else {
        Character(SelectNationalSet(set))
    })
}

fn size<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (y, x) = (r.option("n1", 0, &SIZES)?, r.option("n2", 0, &SIZES)?);
    Ok(Character(SetSize(Scale { x, y })))
}

fn definition<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.option("c1", 1, &[()])?;
    let (has_shape, code) = (r.option("c2", 0, &[false, true])?, r.byte_in("n", 32..=127)?);
    let shape = has_shape.then(|| r.data(GLYPH_BYTES)).transpose()?;
    Ok(Character(DefineInFirstFont(code, shape.map(|rows| Bitmap::from_rows(rows, 2, 12)))))
}
