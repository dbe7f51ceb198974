//! Which characters print, and how they look.

use crate::{
    base::Scale,
    command::{
        CharacterCommand::*,
        Columns,
        Command::{self, Character},
        Reason,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::{code_page, national_set},
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
    paper::Ink,
};

pub(crate) static CHARACTER_SPACING: Entry = Entry {
    mnemonic: "ESC SP",
    prefix: b"\x1b ",
    parameters: "n",
    summary: "Set the space after each character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""close" LF ESC SP 6 "spaced" LF"#),
    assumed: doc(
        "the size of the unit, the scaling and the cap; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Character(SetSpacing(r.byte()?))),
};

pub(crate) static PRINT_MODE: Entry = Entry {
    mnemonic: "ESC !",
    prefix: b"\x1b!",
    parameters: "n",
    summary: "Set font, emphasis, size and underline together",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "!" 8 "bold " ESC "!" 0x80 "under" ESC "!" 0x30 " big" LF"#),
    assumed: doc(
        "the baseline, and the effect on Asian text; that other makers' printers match Bixolon's",
    ),
    read: print_mode,
};

pub(crate) static USE_USER_CHARACTERS: Entry = Entry {
    mnemonic: "ESC %",
    prefix: b"\x1b%",
    parameters: "n",
    summary: "Turn user-defined characters on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "&" 3 "AA" 8 "UUU***UUU***UUU***UUU***" "off: AAA" LF ESC "%" 1 "on:  AAA" LF"#,
    ),
    assumed: doc(
        "the fallback to built-in characters; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Character(UseDefined(r.switch()?))),
};

pub(crate) static DEFINE_CHARACTERS: Entry = Entry {
    mnemonic: "ESC &",
    prefix: b"\x1b&",
    parameters: "y c1 c2 [x d...]...",
    summary: "Define characters",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""before: AAA" LF ESC "&" 3 "AA" 8 0 24 0 0 60 0 0 126 0 0 255 0 0 255 0 0 126 0 0 60 0 0 24 0 ESC "%" 1 "after:  AAA" LF"#,
    ),
    assumed: doc(
        "all but Bixolon's ranges, the SRP-275's order of bytes and the TM-U220's capacity",
    ),
    read: definitions,
};

pub(crate) static UNDERLINE: Entry = Entry {
    mnemonic: "ESC -",
    prefix: b"\x1b-",
    parameters: "n",
    summary: "Set the underline",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "-" 1 "thin" ESC "-" 0 " " ESC "-" 2 "thick" LF"#),
    assumed: doc(
        "where the line lies, and what it skips; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Character(SetUnderline(r.option("n", 0, &[0, 1, 2])?))),
};

pub(crate) static DELETE_CHARACTER: Entry = Entry {
    mnemonic: "ESC ?",
    prefix: b"\x1b?",
    parameters: "n",
    summary: "Delete a user-defined character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "&" 3 "AA" 8 "UUU***UUU***UUU***UUU***" ESC "%" 1 "defined: AAA" LF ESC "?" "A" "deleted: AAA" LF"#,
    ),
    assumed: doc(
        "that it affects only the current font; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Character(Undefine(r.byte_in("n", 32..=126)?))),
};

pub(crate) static EMPHASIS: Entry = Entry {
    mnemonic: "ESC E",
    prefix: b"\x1bE",
    parameters: "n",
    summary: "Turn emphasis on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "E" 1 "bold" LF"#),
    assumed: doc("how bold is drawn; that other makers' printers match Bixolon's"),
    read: |r| Ok(Character(SetEmphasis(r.switch()?))),
};

pub(crate) static DOUBLE_STRIKE: Entry = Entry {
    mnemonic: "ESC G",
    prefix: b"\x1bG",
    parameters: "n",
    summary: "Turn double strike on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""once " ESC "G" 1 "twice" LF"#),
    assumed: doc("that it looks like bold; that other makers' printers match Bixolon's"),
    read: |r| Ok(Character(SetDoubleStrike(r.switch()?))),
};

pub(crate) static NATIONAL_SET: Entry = Entry {
    mnemonic: "ESC R",
    prefix: b"\x1bR",
    parameters: "n",
    summary: "Select a national character set",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""USA:     [\\]{|}~" LF ESC "R" 2 "Germany: [\\]{|}~" LF"#),
    assumed: doc(
        "the characters, which are the usual ones of ESC/POS, and that other makers' printers match Bixolon's' sets",
    ),
    read: |r| Ok(Character(SelectNationalSet(national_set(r)?.1))),
};

pub(crate) static TURN_CHARACTERS: Entry = Entry {
    mnemonic: "ESC V",
    prefix: b"\x1bV",
    parameters: "n",
    summary: "Turn characters 90 degrees clockwise",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""upright " ESC "V" 1 "turned" LF"#),
    assumed: doc("all but the meaning of 0, 1, 48 and 49"),
    read: rotation,
};

pub(crate) static EPSON_TURN_CHARACTERS: Entry = Entry {
    assumed: doc("that the generic printers match Epson's"),
    read: |r| Ok(Character(SetRotation(r.option("n", 0, &[0, 1, 1])?))),
    ..TURN_CHARACTERS
};

pub(crate) static CODE_PAGE: Entry = Entry {
    mnemonic: "ESC t",
    prefix: b"\x1bt",
    parameters: "n",
    summary: "Select a code page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""PC437: " 0x9B 0x9D LF ESC "t" 2 "PC850: " 0x9B 0x9D LF"#),
    assumed: doc("the Thai pages of Epson's and the generic printers, and generic pages 6 to 8"),
    read: code_page,
};

pub(crate) static CHARACTER_SIZE: Entry = Entry {
    mnemonic: "GS !",
    prefix: b"\x1d!",
    parameters: "n",
    summary: "Set the character size",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""1x " GS "!" 0x11 "2x " GS "!" 0x33 "4x" LF GS "!" 0x20 "wide " GS "!" 0x02 "tall" LF"#,
    ),
    assumed: doc(
        "the effect on Asian text and barcodes; that other makers' printers match Bixolon's",
    ),
    read: size,
};

pub(crate) static WHITE_ON_BLACK: Entry = Entry {
    mnemonic: "GS B",
    prefix: b"\x1dB",
    parameters: "n",
    summary: "Turn white on black on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " GS "B" 1 " inverted " LF"#),
    assumed: doc("what the black covers; that other makers' printers match Bixolon's"),
    read: |r| Ok(Character(SetReverse(r.switch()?))),
};

pub(crate) static FONT: Entry = Entry {
    mnemonic: "ESC M",
    prefix: b"\x1bM",
    parameters: "n",
    summary: "Select a font",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "M" 0 "font A " ESC "M" 1 "font B" LF"#),
    assumed: doc("the shapes of the letters, and some numbers of columns"),
    read: |r| Ok(Character(SelectFont(font_number(r)?))),
};

pub(crate) static STORE_NATIONAL_SET: Entry = Entry {
    mnemonic: "ESC R S",
    prefix: b"\x1bRS",
    parameters: "n",
    summary: "Select a national character set, and store it",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#""before:      #4.80" LF ESC "RS" 3 ESC "@" "after reset: #4.80" LF"#),
    assumed: Doc::NONE,
    read: |r| national_set(r).map(|(n, set)| Character(StoreNationalSet(n, set))),
};

pub(crate) static COLOUR: Entry = Entry {
    mnemonic: "ESC r",
    prefix: b"\x1br",
    parameters: "n",
    summary: "Print in black or red",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Rye sandwich" LF ESC "r" 1 "NO ONIONS" LF"#),
    assumed: doc("what the TM-U220 and the generic printers do"),
    read: |r| Ok(Character(SelectInk(r.option("n", 0, &[Ink::Black, Ink::Red])?))),
};

pub(crate) static IGNORED_COLOUR: Entry =
    Entry { summary: "Ignored: this printer has one colour", read: only_black, ..COLOUR };

pub(crate) static SMOOTHING: Entry = Entry {
    mnemonic: "GS b",
    prefix: b"\x1db",
    parameters: "n",
    summary: "Turn smoothing of large characters on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS "!" 0x33 "rough" LF GS "b" 1 "smooth" LF"#),
    assumed: doc("all of it"),
    read: |r| Ok(Character(SetSmoothing(r.switch()?))),
};

pub(crate) static ITALIC: Entry = Entry {
    mnemonic: "ESC 4",
    prefix: b"\x1b4",
    parameters: "[n]",
    summary: "Turn italics on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""upright " ESC "4" 1 "italic" LF"#),
    assumed: doc("all of it"),
    read: italic,
};

pub(crate) static END_ITALIC: Entry = Entry {
    mnemonic: "ESC 5",
    prefix: b"\x1b5",
    parameters: "",
    summary: "Turn italics off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "4" "italic " ESC "5" "upright" LF"#),
    assumed: doc("all of it"),
    read: |_| Ok(Character(SetItalic(false))),
};

fn only_black<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    const BLACK: Reason = Reason::harmless("Ignored: this printer has one colour");
    const RED: Reason = Reason::unsupported("This printer has one colour, so red prints black");
    Ok(Command::Nothing(r.option("n", 0, &[&BLACK, &RED])?))
}

pub(super) fn font_number(r: &mut Reader) -> Result<usize, Stop> {
    r.option("n", 0, &r.hardware.quirks.font_for[..r.hardware.fonts.len()])
}

fn print_mode<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = r.byte()?;
    let bit = |index: u8| usize::from(n >> index & 1);
    Ok(Character(SetPrintMode {
        font: r.hardware.quirks.font_for[bit(0)],
        emphasis: bit(3) == 1,
        scale: Scale { x: 1 + bit(5), y: 1 + bit(4) },
        underline: bit(7) == 1,
    }))
}

fn size<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = usize::from(r.byte()?);
    let (x, y) = (1 + (n >> 4), 1 + (n & 0xF));
    if x > 8 || y > 8 {
        let problem = format!("n asks for {x} times the width and {y} times the height, over 8");
        return Err(r.out_of_range(&problem));
    }
    Ok(Character(SetSize(Scale { x, y })))
}

fn rotation<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    // The STP-131 manual allows 2 and 3 without giving them a meaning.
    let turns = r.choice("n", |n| matches!(n, 0..=3 | 48 | 49).then_some(n & 1))?;
    Ok(Character(SetRotation(turns)))
}

fn definitions<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let font = r.hardware.fonts[r.framing.font];
    let y = font.dots_high().div_ceil(8) as u8;
    let bytes_per_column = r.byte_in("y", y..=y)?.into();
    let first = r.byte_in("c1", 32..=126)?;
    let last = r.byte_in("c2", first..=126)?;
    let shapes = r.list(|r, shapes| {
        if shapes.len() > usize::from(last - first) {
            return Ok(None);
        }
        let width = usize::from(r.byte_in("x", 0..=font.definable_width)?);
        Ok(Some(Columns { bytes_per_column, data: r.data(width * bytes_per_column)? }))
    })?;
    // Drawn last, since a command that arrives in pieces is read again and again.
    let shapes = shapes.iter().map(|shape| shape.to_bitmap()).collect();
    Ok(Character(Define { first, shapes }))
}

/// Some clients send a parameter, and others end italics with `ESC 5`.
fn italic<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Character(SetItalic(r.peek()? > 1 || r.switch()?)))
}
