//! Characters of two bytes, which the manuals call Kanji whatever the language.

use crate::{
    base::Scale,
    command::{
        Columns,
        Command::{self, Wide},
        Reason,
        WideCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::{LACKED_FUNCTION, user_code},
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    shapes::multibyte::{Coding, GBK},
};

pub(crate) static ASIAN_PRINT_MODE: Entry = Entry {
    mnemonic: "FS !",
    prefix: b"\x1c!",
    parameters: "n",
    summary: "Set the size and underline of Asian text together",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""中文 " FS "!" 0x8C "中文" LF"#),
    assumed: doc(
        "how it combines with other commands, and that other makers' printers match Bixolon's",
    ),
    read: print_mode,
};

pub(crate) static ASIAN_ON: Entry = Entry {
    mnemonic: "FS &",
    prefix: b"\x1c&",
    parameters: "",
    summary: "Read pairs of bytes as Asian text",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"FS "." "bytes: " 0xE0 0xA1 LF FS "&" "pair:  " 0xE0 0xA1 LF"#),
    assumed: doc("how bytes pair up, and that other makers' printers match Bixolon's"),
    read: |r| Ok(Wide(SetCoding(Coding { has_pairs: true, ..r.framing.coding }))),
};

pub(crate) static ASIAN_UNDERLINE: Entry = Entry {
    mnemonic: "FS -",
    prefix: b"\x1c-",
    parameters: "n",
    summary: "Set the underline of Asian text",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""中文 " FS "-" 1 "中文" LF"#),
    assumed: doc("the thick line, and that other makers' printers match Bixolon's"),
    read: underline,
};

pub(crate) static ASIAN_OFF: Entry = Entry {
    mnemonic: "FS .",
    prefix: b"\x1c.",
    parameters: "",
    summary: "Read each byte as a character of the code page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""pair:  " 0xE0 0xA1 LF FS "." "bytes: " 0xE0 0xA1 LF"#),
    assumed: doc("that other makers' printers match Bixolon's"),
    read: |r| Ok(Wide(SetCoding(Coding { has_pairs: false, ..r.framing.coding }))),
};

pub(crate) static DEFINE_ASIAN_CHARACTER: Entry = Entry {
    mnemonic: "FS 2",
    prefix: b"\x1c2",
    parameters: "c1 c2 d...",
    summary: "Define an Asian character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"FS "2" 0xFE 0xA1 "0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f" "defined: " 0xFE 0xA1 LF"#),
    assumed: doc("the 24x24 form and the Japanese codes"),
    read: definition,
};

pub(crate) static DELETE_ASIAN_CHARACTER: Entry = Entry {
    mnemonic: "FS ?",
    prefix: b"\x1c?",
    parameters: "c1 c2",
    summary: "Delete a user-defined Asian character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"FS "2" 0xFE 0xA1 "0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f" "defined: " 0xFE 0xA1 LF FS "?" 0xFE 0xA1 "deleted: " 0xFE 0xA1 LF"#,
    ),
    assumed: doc("the Japanese codes, and that other makers' printers match Bixolon's"),
    read: |r| Ok(Wide(Define(user_code(r)?, None))),
};

pub(crate) static ASIAN_SPACING: Entry = Entry {
    mnemonic: "FS S",
    prefix: b"\x1cS",
    parameters: "n1 n2",
    summary: "Set the space before and after each Asian character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""中文" LF FS "S" 4 4 "中文" LF"#),
    assumed: doc("the size of the unit, and that other makers' printers match Bixolon's"),
    read: spacing,
};

pub(crate) static ASIAN_QUADRUPLE: Entry = Entry {
    mnemonic: "FS W",
    prefix: b"\x1cW",
    parameters: "n",
    summary: "Turn quadruple size of Asian text on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""中文 " FS "W" 1 "中文" LF"#),
    assumed: doc("that other makers' printers match Bixolon's"),
    read: quadruple,
};

pub(crate) static JAPANESE_SYSTEM: Entry = Entry {
    mnemonic: "FS C",
    prefix: b"\x1cC",
    parameters: "n",
    summary: "Choose JIS or Shift-JIS, on a Japanese model",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""In JIS: " FS "C" 0 FS "&" "4A;z" FS "." LF"#),
    assumed: doc("all of it"),
    read: japanese_system,
};

pub(crate) static ASIAN_FONT: Entry = Entry {
    mnemonic: "FS ( A",
    prefix: b"\x1c(A",
    parameters: "pL pH fn m",
    summary: "Select the font of Asian text",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""large 中文" LF FS "(A" 2 0 48 1 "small 中文" LF"#),
    assumed: doc("all of it"),
    read: |r| r.counted(2, font),
};

pub(crate) static TEXT_ENCODING: Entry = Entry {
    mnemonic: "FS ( C",
    prefix: b"\x1c(C",
    parameters: "pL pH fn ...",
    summary: "Read text as UTF-8, or as a code page again",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"FS "(C" 2 0 48 2 "Café Хлеб €" LF"#),
    assumed: doc("all of it"),
    read: |r| r.counted(2, encoding),
};

fn print_mode<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = usize::from(r.byte()?);
    let scale = Scale { x: 1 + (n >> 2 & 1), y: 1 + (n >> 3 & 1) };
    Ok(Wide(SetPrintMode { scale, underline: n & 0x80 != 0 }))
}

fn quadruple<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Wide(SetSize(if r.switch()? { Scale { x: 2, y: 2 } } else { Scale::NORMAL })))
}

fn spacing<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Wide(SetSpacing {
        left: r.byte_in("n1", r.range(0..=32))?,
        right: r.byte_in("n2", r.range(0..=32))?,
    }))
}

fn underline<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let thicknesses = &[0, 1, 2][..=usize::from(*r.range(0..=1).end())];
    Ok(Wide(SetUnderline(r.option("n", 0, thicknesses)?)))
}

fn japanese_system<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    const NOT_JAPANESE: Reason = Reason::harmless("Ignored: this is not a Japanese model");
    let is_shift_jis = r.flag()?;
    if !r.hardware.multibyte.is_some_and(|encoding| encoding.is_japanese) {
        return Ok(Command::Nothing(&NOT_JAPANESE));
    }
    // JIS takes every printable pair, so it waits for FS &.
    Ok(Wide(SetCoding(Coding {
        has_pairs: is_shift_jis,
        is_jis: !is_shift_jis,
        ..r.framing.coding
    })))
}

fn font<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.exactly("fn", b"0")?;
    const ONE_SIZE: Reason = Reason::harmless("Ignored: this printer has one Asian font");
    Ok(match r.option("m", 0, &[false, true, true])? {
        true if r.lacks(b'0') => Command::Nothing(&LACKED_FUNCTION),
        false if r.lacks(b'0') => Command::Nothing(&ONE_SIZE),
        is_small => Wide(UseSmallFont(is_small)),
    })
}

fn encoding<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    if r.byte()? != b'0' {
        const ONE_FONT: Reason = Reason::unsupported(
            "This function of FS ( C was skipped: Tearbar has one font for each character",
        );
        return Ok(Command::Nothing(&ONE_FONT));
    }
    Ok(Wide(SetCoding(Coding { is_utf8: r.option("m", 1, &[false, true])?, ..r.framing.coding })))
}

fn definition<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (code, size) = (user_code(r)?, r.hardware.multibyte.unwrap_or(&GBK).size);
    let columns = Columns { bytes_per_column: size / 8, data: r.data(size * size / 8)? };
    Ok(Wide(Define(code, Some(columns.to_bitmap()))))
}
