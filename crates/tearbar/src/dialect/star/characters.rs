//! Which characters print, and how they look.

use crate::{
    base::Scale,
    command::{
        CharacterCommand::*,
        Command::{self, Character},
        WideCommand,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static CODE_PAGE: Entry = Entry {
    mnemonic: "ESC GS t",
    prefix: b"\x1b\x1dt",
    parameters: "n",
    summary: "Select a code page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "t" 1 "PC437: " 0x80 LF ESC GS "t" 32 "WPC1252: " 0x80 LF"#),
    assumed: doc("that the SRP-275 has all of Star's pages"),
    read: common::code_page,
};

pub(crate) static NATIONAL_SET: Entry = Entry {
    mnemonic: "ESC R",
    prefix: b"\x1bR",
    parameters: "n",
    summary: "Select a national character set",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""USA:     [\\]{|}~" LF ESC "R" 2 "Germany: " 91 92 93 123 124 125 126 LF"#),
    assumed: doc("sets 11 to 13 and 64 are Epson's, and 14 is ASCII"),
    read: |r| Ok(Character(SelectNationalSet(common::national_set(r)?.1))),
};

pub(crate) static ZERO_STYLE: Entry = Entry {
    mnemonic: "ESC /",
    prefix: b"\x1b/",
    parameters: "n",
    summary: "Print zero with or without a slash",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain 100" LF ESC "/" 1 "slash 100" LF"#),
    assumed: doc("the default"),
    read: |r| Ok(Character(SetSlashedZero(r.flag()?))),
};

pub(crate) static FONT_7X9: Entry = Entry {
    mnemonic: "ESC M",
    prefix: b"\x1bM",
    parameters: "",
    summary: "Select the 7x9 font",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "P" "Coffee, in 9x9" LF ESC "M" "Coffee, in 7x9" LF"#),
    assumed: doc("the SRP-275's number of columns"),
    read: |_| Ok(Character(SelectFont(0))),
};

pub(crate) static FONT_9X9: Entry = Entry {
    mnemonic: "ESC P",
    prefix: b"\x1bP",
    parameters: "",
    summary: "Select the 9x9 font",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Coffee, in 7x9" LF ESC "P" "Coffee, in 9x9" LF"#),
    assumed: doc("the SRP-275's number of columns"),
    read: |_| Ok(Character(SelectFont(1))),
};

pub(crate) static FONT_5X9: Entry = Entry {
    mnemonic: "ESC :",
    prefix: b"\x1b:",
    parameters: "",
    summary: "Select the wide 5x9 font",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Coffee, in 7x9" LF ESC ":" "Coffee, in 5x9" LF"#),
    assumed: doc("its glyphs are the 9x9 ones, stretched"),
    read: |_| Ok(Character(SelectFont(2))),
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
    assumed: Doc::NONE,
    read: |r| Ok(Character(SetSpacing(r.byte_in("n", 0..=15)?))),
};

pub(crate) static WIDE_ON: Entry = Entry {
    mnemonic: "SO",
    prefix: b"\x0e",
    parameters: "",
    summary: "Turn double width on",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " SO "wide" LF"#),
    assumed: doc("that it outlasts the line"),
    read: |_| Ok(Character(SetWidth(2))),
};

pub(crate) static WIDE_OFF: Entry = Entry {
    mnemonic: "DC4",
    prefix: b"\x14",
    parameters: "",
    summary: "Turn double width off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"SO "wide " DC4 "plain" LF"#),
    assumed: doc("that it also ends the width of ESC W"),
    read: |_| Ok(Character(SetWidth(1))),
};

pub(crate) static DOUBLE_WIDTH: Entry = Entry {
    mnemonic: "ESC W",
    prefix: b"\x1bW",
    parameters: "n",
    summary: "Turn double width on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "W" 1 "wide" ESC "W" 0 " plain" LF"#),
    assumed: doc("the default"),
    read: |r| Ok(Character(SetWidth(r.option("n", 0, &[1, 2])?))),
};

pub(crate) static DOUBLE_HEIGHT: Entry = Entry {
    mnemonic: "ESC h",
    prefix: b"\x1bh",
    parameters: "n",
    summary: "Turn double height on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "h" 1 "tall" ESC "h" 0 " plain" LF"#),
    assumed: doc("the shared edge, the double feed and tall Chinese characters"),
    read: |r| Ok(Character(SetHeight(r.option("n", 0, &[1, 2])?))),
};

pub(crate) static CHARACTER_SIZE: Entry = Entry {
    mnemonic: "ESC i",
    prefix: b"\x1bi",
    parameters: "n1 n2",
    summary: "Set the height and width of characters",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "i" 1 0 "tall " ESC "i" 0 1 "wide " ESC "i" 1 1 "both" LF"#),
    assumed: doc("that the SP500 obeys it, up to double size"),
    read: size,
};

pub(crate) static EMPHASIS_ON: Entry = Entry {
    mnemonic: "ESC E",
    prefix: b"\x1bE",
    parameters: "",
    summary: "Turn emphasis on",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "E" "bold" LF"#),
    assumed: doc("the place of the second strike"),
    read: |_| Ok(Character(SetEmphasis(true))),
};

pub(crate) static EMPHASIS_OFF: Entry = Entry {
    mnemonic: "ESC F",
    prefix: b"\x1bF",
    parameters: "",
    summary: "Turn emphasis off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "E" "bold " ESC "F" "plain" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetEmphasis(false))),
};

pub(crate) static UNDERLINE: Entry = Entry {
    mnemonic: "ESC -",
    prefix: b"\x1b-",
    parameters: "n",
    summary: "Turn the underline on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "-" 1 "underlined" ESC "-" 0 " plain" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Character(SetUnderline(r.flag()?.into()))),
};

pub(crate) static OVERLINE: Entry = Entry {
    mnemonic: "ESC _",
    prefix: b"\x1b_",
    parameters: "n",
    summary: "Turn the overline on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain " ESC "_" 1 "overlined" ESC "_" 0 " plain" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Character(SetOverline(r.flag()?))),
};

pub(crate) static HIGHLIGHT_ON: Entry = Entry {
    mnemonic: "ESC 4",
    prefix: b"\x1b4",
    parameters: "",
    summary: "Print in red, or in what stands in for it",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Soup, " ESC "4" "NO SALT" LF"#),
    assumed: doc("the dots of inverse, and that the SP500 has the SRP-275's four styles"),
    read: |_| Ok(Character(SetHighlight(true))),
};

pub(crate) static HIGHLIGHT_OFF: Entry = Entry {
    mnemonic: "ESC 5",
    prefix: b"\x1b5",
    parameters: "",
    summary: "Print in plain black again",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "4" "RUSH " ESC "5" "table 4" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(SetHighlight(false))),
};

pub(crate) static HIGHLIGHT_STYLE: Entry = Entry {
    mnemonic: "ESC GS 4",
    prefix: b"\x1b\x1d4",
    parameters: "m n",
    summary: "Choose what stands in for red",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "4" 1 2 ESC "4" "Red, or ruled with ribbon=black" LF"#),
    assumed: doc("the values"),
    read: highlight_style,
};

pub(crate) static TURN_CHARACTERS: Entry = Entry {
    mnemonic: "ESC RS i",
    prefix: b"\x1b\x1ei",
    parameters: "n",
    summary: "Turn characters on their side",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""up " ESC RS "i" 1 "LEFT " ESC RS "i" 2 "RIGHT" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Character(SetRotation(r.option("n", 0, &[0, 3, 1])?))),
};

pub(crate) static DEFINE_CHARACTERS: Entry = Entry {
    mnemonic: "ESC &",
    prefix: b"\x1b&",
    parameters: "0 n1 n2 [m d...]...",
    summary: "Define characters",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "&" 0 "**" 0x80 16 40 68 130 68 40 16 ESC "%" 1 "* Special *" LF"#),
    assumed: doc("m = 0 is pins 2 to 9"),
    read: downloads,
};

pub(crate) static USE_USER_CHARACTERS: Entry = Entry {
    mnemonic: "ESC %",
    prefix: b"\x1b%",
    parameters: "n",
    summary: "Turn user-defined characters on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "&" 0 "**" 0x80 16 40 68 130 68 40 16 "off *** " ESC "%" 1 "on ***" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Character(UseDefined(r.flag()?))),
};

pub(crate) static ASIAN_SPACING: Entry = Entry {
    mnemonic: "ESC s",
    prefix: b"\x1bs",
    parameters: "n1 n2",
    summary: "Set the space before and after each Asian character",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""[" 0xD6 0xD0 "]" LF ESC "s" 7 7 "[" 0xD6 0xD0 "]" LF"#),
    assumed: doc("the unit, the range and the default"),
    read: |r| Ok(Command::Wide(WideCommand::SetSpacing { left: r.byte()?, right: r.byte()? })),
};

fn size<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let factors = [1, 2, 2, 2, 2, 2];
    let (y, x) = (r.option("n1", 0, &factors)?, r.option("n2", 0, &factors)?);
    Ok(Character(SetSize(Scale { x, y })))
}

fn highlight_style<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.option("m", 1, &[()])?;
    Ok(Character(SelectHighlightStyle(r.choice("n", |n| matches!(n, 0..=3 | 255).then_some(n))?)))
}

fn downloads<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (columns, pitch) = if r.framing.font == 0 { (7, 1) } else { (5, 2) };
    common::downloads(r, r.range(32..=127), columns, pitch)
}
