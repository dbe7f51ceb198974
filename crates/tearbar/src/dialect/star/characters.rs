//! Which characters print, and how they look.

use crate::{
    base::Scale,
    command::{
        CharacterCommand::*,
        Command::{self, Character},
        WideCommand,
    },
    dialect::{
        Acts, Entry, common, family,
        reader::{Reader, Stop},
    },
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "ESC GS t",
        prefix: b"\x1b\x1dt",
        parameters: "n",
        summary: "Select a code page",
        example: r#""PC437: " 0x95 0xAB 0xA5 0xA1 LF ESC GS "t" 10 "PC866: " 0x95 0xAB 0xA5 0xA1 LF"#,
        acts: Acts::InOrder,
        read: common::code_page,
    },
    Entry {
        mnemonic: "ESC R",
        prefix: b"\x1bR",
        parameters: "n",
        summary: "Select a national character set",
        example: r#""USA:     [\\]{|}~" LF ESC "R" 2 "Germany: " 91 92 93 123 124 125 126 LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SelectNationalSet(common::national_set(r)?.1))),
    },
    Entry {
        mnemonic: "ESC /",
        prefix: b"\x1b/",
        parameters: "n",
        summary: "Print zero with or without a slash",
        example: r#""plain 100" LF ESC "/" 1 "slash 100" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetSlashedZero(r.flag()?))),
    },
    Entry {
        mnemonic: "ESC M",
        prefix: b"\x1bM",
        parameters: "",
        summary: "Select the 7x9 font",
        example: r#"ESC "P" "Coffee, in 9x9" LF ESC "M" "Coffee, in 7x9" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SelectFont(0))),
    },
    Entry {
        mnemonic: "ESC P",
        prefix: b"\x1bP",
        parameters: "",
        summary: "Select the 9x9 font",
        example: r#""Coffee, in 7x9" LF ESC "P" "Coffee, in 9x9" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SelectFont(1))),
    },
    Entry {
        mnemonic: "ESC :",
        prefix: b"\x1b:",
        parameters: "",
        summary: "Select the wide 5x9 font",
        example: r#""Coffee, in 7x9" LF ESC ":" "Coffee, in 5x9" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SelectFont(2))),
    },
    Entry {
        mnemonic: "ESC SP",
        prefix: b"\x1b ",
        parameters: "n",
        summary: "Set the space after each character",
        example: r#""close" LF ESC SP 6 "spaced" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetSpacing(r.byte_in("n", 0..=15)?))),
    },
    Entry {
        mnemonic: "SO",
        prefix: b"\x0e",
        parameters: "",
        summary: "Turn double width on",
        example: r#""plain " SO "wide" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetWidth(2))),
    },
    Entry {
        mnemonic: "DC4",
        prefix: b"\x14",
        parameters: "",
        summary: "Turn double width off",
        example: r#"SO "wide " DC4 "plain" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetWidth(1))),
    },
    Entry {
        mnemonic: "ESC W",
        prefix: b"\x1bW",
        parameters: "n",
        summary: "Turn double width on or off",
        example: r#""plain " ESC "W" 1 "wide" ESC "W" 0 " plain" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetWidth(r.option("n", 0, &[1, 2])?))),
    },
    Entry {
        mnemonic: "ESC h",
        prefix: b"\x1bh",
        parameters: "n",
        summary: "Turn double height on or off",
        example: r#""plain " ESC "h" 1 "tall" ESC "h" 0 " plain" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetHeight(r.option("n", 0, &[1, 2])?))),
    },
    Entry {
        mnemonic: "ESC i",
        prefix: b"\x1bi",
        parameters: "n1 n2",
        summary: "Set the height and width of characters",
        example: r#"ESC "i" 1 0 "tall " ESC "i" 0 1 "wide " ESC "i" 1 1 "both" LF"#,
        acts: Acts::InOrder,
        read: size,
    },
    Entry {
        mnemonic: "ESC E",
        prefix: b"\x1bE",
        parameters: "",
        summary: "Turn emphasis on",
        example: r#""plain " ESC "E" "bold" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetEmphasis(true))),
    },
    Entry {
        mnemonic: "ESC F",
        prefix: b"\x1bF",
        parameters: "",
        summary: "Turn emphasis off",
        example: r#"ESC "E" "bold " ESC "F" "plain" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetEmphasis(false))),
    },
    Entry {
        mnemonic: "ESC -",
        prefix: b"\x1b-",
        parameters: "n",
        summary: "Turn the underline on or off",
        example: r#""plain " ESC "-" 1 "underlined" ESC "-" 0 " plain" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetUnderline(r.flag()?.into()))),
    },
    Entry {
        mnemonic: "ESC _",
        prefix: b"\x1b_",
        parameters: "n",
        summary: "Turn the overline on or off",
        example: r#""plain " ESC "_" 1 "overlined" ESC "_" 0 " plain" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetOverline(r.flag()?))),
    },
    Entry {
        mnemonic: "ESC 4",
        prefix: b"\x1b4",
        parameters: "",
        summary: "Print in red, or in what stands in for it",
        example: r#""Soup, " ESC "4" "NO SALT" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetHighlight(true))),
    },
    Entry {
        mnemonic: "ESC 5",
        prefix: b"\x1b5",
        parameters: "",
        summary: "Print in plain black again",
        example: r#"ESC "4" "RUSH " ESC "5" "table 4" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetHighlight(false))),
    },
    Entry {
        mnemonic: "ESC GS 4",
        prefix: b"\x1b\x1d4",
        parameters: "m n",
        summary: "Choose what stands in for red",
        example: r#"ESC GS "4" 1 2 ESC "4" "Red, or ruled with ribbon=black" LF"#,
        acts: Acts::InOrder,
        read: highlight_style,
    },
    Entry {
        mnemonic: "ESC RS i",
        prefix: b"\x1b\x1ei",
        parameters: "n",
        summary: "Turn characters on their side",
        example: r#""up " ESC RS "i" 1 "LEFT " ESC RS "i" 2 "RIGHT" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetRotation(r.option("n", 0, &[0, 3, 1])?))),
    },
    Entry {
        mnemonic: "ESC &",
        prefix: b"\x1b&",
        parameters: "0 n1 n2 [m d...]...",
        summary: "Define characters",
        example: r#"ESC "&" 0 "**" 0x80 16 40 68 130 68 40 16 ESC "%" 1 "* Special *" LF"#,
        acts: Acts::InOrder,
        read: downloads,
    },
    Entry {
        mnemonic: "ESC %",
        prefix: b"\x1b%",
        parameters: "n",
        summary: "Turn user-defined characters on or off",
        example: r#"ESC "&" 0 "**" 0x80 16 40 68 130 68 40 16 "off *** " ESC "%" 1 "on ***" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(UseDefined(r.flag()?))),
    },
    Entry {
        mnemonic: "ESC s",
        prefix: b"\x1bs",
        parameters: "n1 n2",
        summary: "Set the space before and after each Asian character",
        example: r#"ESC "s" 4 4 "Only Chinese text is spaced." LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Command::Wide(WideCommand::SetSpacing { left: r.byte()?, right: r.byte()? })),
    },
]);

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
