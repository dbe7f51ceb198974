//! Characters of several bytes.

use super::characters::{NO_ASIAN_FONT, is_japanese};
use crate::{
    base::Bitmap,
    command::{
        CharacterCommand::SetSpacing as SetPitch,
        Command::{self, Character, Nothing, Wide},
        Reason,
        WideCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::{LACKED_FUNCTION, user_code},
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
        star,
    },
    shapes::multibyte::{BIG5, Coding, EUC_KR, Encoding, GBK_24, SHIFT_JIS},
};

const NOT_JAPANESE: Reason = Reason::harmless("Ignored: this is not a Japanese unit");
const WIDE_GLYPH_BYTES: usize = 72;

pub(crate) static UNICODE: Entry = Entry {
    mnemonic: "ESC GS ) U",
    prefix: b"\x1b\x1d)U",
    parameters: "pL pH fn ...",
    summary: "Read text as UTF-8, or choose how it prints",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS ")U" 2 0 48 1 "Café Хлеб €" LF"#),
    assumed: doc("the defaults, the numbers of the fonts, and that a reset undoes it"),
    read: |r| r.counted(2, unicode),
};

pub(crate) static JIS_ON: Entry = Entry {
    mnemonic: "ESC p",
    prefix: b"\x1bp",
    parameters: "",
    summary: "Read pairs of bytes as JIS; on other than a Japanese unit, set a pitch of 14 dots",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""In JIS: " ESC "p" "4A;z" ESC "q" LF"#),
    assumed: Doc::NONE,
    read: jis_on,
};

pub(crate) static JIS_OFF: Entry = Entry {
    mnemonic: "ESC q",
    prefix: b"\x1bq",
    parameters: "",
    summary: "Stop reading JIS",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "p" "4A;z" ESC "q" " is Kanji" LF"#),
    assumed: doc("that Shift-JIS holds after it"),
    read: |r| Ok(in_japanese(r, Coding { is_jis: false, ..r.framing.coding })),
};

pub(crate) static SHIFT_JIS_MODE: Entry = Entry {
    mnemonic: "ESC $",
    prefix: b"\x1b$",
    parameters: "n",
    summary: "Turn Shift-JIS on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""pair:  " 0xE0 0xA1 LF ESC "$" 0 "bytes: " 0xE0 0xA1 LF"#),
    assumed: doc("that it starts on"),
    read: shift_jis,
};

pub(crate) static ASIAN_SPACING: Entry = Entry {
    assumed: doc("the default"),
    read: |r| spacing(r, |left, right| Wide(SetSpacing { left, right })),
    ..star::ASIAN_SPACING
};

pub(crate) static HALF_WIDTH_SPACING: Entry = Entry {
    mnemonic: "ESC t",
    prefix: b"\x1bt",
    parameters: "n1 n2",
    summary: "Set the space before and after each half-width character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""close" LF ESC "t" 3 3 "spaced" LF"#),
    assumed: doc("the default, and that ASCII counts while pairs are read"),
    read: |r| spacing(r, |left, right| Wide(SetNarrowSpacing { left, right })),
};

pub(crate) static DEFINE_ASIAN_CHARACTER: Entry = Entry {
    mnemonic: "ESC r",
    prefix: b"\x1br",
    parameters: "c1 c2 d1...d72",
    summary: "Define an Asian character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "r" 0xFE 0xA1 "~~~~~~p<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<fp<f~~~~~~" "defined: " 0xFE 0xA1 LF"#,
    ),
    assumed: Doc::NONE,
    read: definition,
};

pub(crate) static REGION: Entry = Entry {
    mnemonic: "ESC RS R",
    prefix: b"\x1b\x1eR",
    parameters: "n",
    summary: "Read single bytes alone, or pairs again",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""pair:  " 0xE0 0xA1 LF ESC RS "R" 1 "bytes: " 0xE0 0xA1 LF"#),
    assumed: doc("all of it"),
    read: region,
};

fn unicode<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    const FONTS: [Option<&Encoding>; 5] =
        [None, Some(&SHIFT_JIS), Some(&GBK_24), Some(&BIG5), Some(&EUC_KR)];
    Ok(match r.byte()? {
        48 => {
            let is_utf8 = r.option("m", 0, &[false, true])?;
            Wide(SetCoding(Coding { is_utf8, is_utf8_a_page: false, ..r.framing.coding }))
        }
        64 => Wide(WidenAmbiguous(r.option("m", 0, &[false, true])?)),
        65 => {
            let fonts = (0..4).filter_map(|_| r.option("n", 0, &FONTS).transpose());
            Wide(OrderFonts(fonts.collect::<Result<_, _>>()?))
        }
        _ => Nothing(&LACKED_FUNCTION),
    })
}

fn in_japanese<'a>(r: &Reader, coding: Coding) -> Command<'a> {
    if is_japanese(r) { Wide(SetCoding(coding)) } else { Nothing(&NOT_JAPANESE) }
}

fn jis_on<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let jis = Coding { has_pairs: true, is_jis: true, ..r.framing.coding };
    Ok(if is_japanese(r) { Wide(SetCoding(jis)) } else { Character(SetPitch(2)) })
}

fn shift_jis<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let has_pairs = r.flag()?;
    Ok(in_japanese(r, Coding { has_pairs, is_jis: false, ..r.framing.coding }))
}

fn spacing<'a>(r: &mut Reader, set: fn(u8, u8) -> Command<'a>) -> Result<Command<'a>, Stop> {
    let (left, right) = (r.digit("n1", 0..=7)?, r.digit("n2", 0..=15)?);
    Ok(r.hardware.multibyte.map_or(Nothing(&NO_ASIAN_FONT), |_| set(left, right)))
}

fn definition<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    // It is dropped whole, whatever is wrong with it.
    r.within(2 + WIDE_GLYPH_BYTES, |r| {
        if r.hardware.multibyte.is_none() {
            return Ok(Nothing(&NO_ASIAN_FONT));
        }
        Ok(Wide(Define(user_code(r)?, Some(Bitmap::from_rows(r.data(WIDE_GLYPH_BYTES)?, 3, 24)))))
    })
}

fn region<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let has_pairs = r.byte()? != 1;
    let coding = Coding { has_pairs, ..r.framing.coding };
    Ok(r.hardware.multibyte.map_or(Nothing(&NO_ASIAN_FONT), |_| Wide(SetCoding(coding))))
}
