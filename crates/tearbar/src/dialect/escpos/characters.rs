//! Which characters print, and how they look.

use crate::{
    base::Scale,
    command::{
        CharacterCommand::*,
        Columns,
        Command::{self, Character},
    },
    dialect::{
        Acts, Entry,
        common::{code_page, national_set},
        family,
        reader::{Reader, Stop},
    },
    paper::Ink,
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "ESC SP",
        prefix: b"\x1b ",
        parameters: "n",
        summary: "Set the space after each character",
        example: r#""close" LF ESC SP 6 "spaced" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetSpacing(r.byte()?))),
    },
    Entry {
        mnemonic: "ESC !",
        prefix: b"\x1b!",
        parameters: "n",
        summary: "Set font, emphasis, size and underline together",
        example: r#""plain " ESC "!" 8 "bold " ESC "!" 0x80 "under" ESC "!" 0x30 " big" LF"#,
        acts: Acts::InOrder,
        read: print_mode,
    },
    Entry {
        mnemonic: "ESC %",
        prefix: b"\x1b%",
        parameters: "n",
        summary: "Turn user-defined characters on or off",
        example: r#"ESC "&" 3 "AA" 8 "UUU***UUU***UUU***UUU***" "off: AAA" LF ESC "%" 1 "on:  AAA" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(UseDefined(r.switch()?))),
    },
    Entry {
        mnemonic: "ESC &",
        prefix: b"\x1b&",
        parameters: "y c1 c2 [x d...]...",
        summary: "Define characters",
        example: r#""before: AAA" LF ESC "&" 3 "AA" 8 0 24 0 0 60 0 0 126 0 0 255 0 0 255 0 0 126 0 0 60 0 0 24 0 ESC "%" 1 "after:  AAA" LF"#,
        acts: Acts::InOrder,
        read: definitions,
    },
    Entry {
        mnemonic: "ESC -",
        prefix: b"\x1b-",
        parameters: "n",
        summary: "Set the underline",
        example: r#""plain " ESC "-" 1 "thin" ESC "-" 0 " " ESC "-" 2 "thick" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetUnderline(r.option("n", 0, &[0, 1, 2])?))),
    },
    Entry {
        mnemonic: "ESC ?",
        prefix: b"\x1b?",
        parameters: "n",
        summary: "Delete a user-defined character",
        example: r#"ESC "&" 3 "AA" 8 "UUU***UUU***UUU***UUU***" ESC "%" 1 "defined: AAA" LF ESC "?" "A" "deleted: AAA" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(Undefine(r.byte_in("n", 32..=126)?))),
    },
    Entry {
        mnemonic: "ESC E",
        prefix: b"\x1bE",
        parameters: "n",
        summary: "Turn emphasis on or off",
        example: r#""plain " ESC "E" 1 "bold" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetEmphasis(r.switch()?))),
    },
    Entry {
        mnemonic: "ESC G",
        prefix: b"\x1bG",
        parameters: "n",
        summary: "Turn double strike on or off",
        example: r#""once " ESC "G" 1 "twice" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetDoubleStrike(r.switch()?))),
    },
    Entry {
        mnemonic: "ESC R",
        prefix: b"\x1bR",
        parameters: "n",
        summary: "Select a national character set",
        example: r#""USA:     [\\]{|}~" LF ESC "R" 2 "Germany: [\\]{|}~" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SelectNationalSet(national_set(r)?.1))),
    },
    Entry {
        mnemonic: "ESC V",
        prefix: b"\x1bV",
        parameters: "n",
        summary: "Turn characters 90 degrees clockwise",
        example: r#""upright " ESC "V" 1 "turned" LF"#,
        acts: Acts::InOrder,
        read: rotation,
    },
    Entry {
        mnemonic: "ESC t",
        prefix: b"\x1bt",
        parameters: "n",
        summary: "Select a code page",
        example: r#""PC437: " 0x9B 0x9D LF ESC "t" 2 "PC850: " 0x9B 0x9D LF"#,
        acts: Acts::InOrder,
        read: code_page,
    },
    Entry {
        mnemonic: "GS !",
        prefix: b"\x1d!",
        parameters: "n",
        summary: "Set the character size",
        example: r#""1x " GS "!" 0x11 "2x " GS "!" 0x33 "4x" LF GS "!" 0x20 "wide " GS "!" 0x02 "tall" LF"#,
        acts: Acts::InOrder,
        read: size,
    },
    Entry {
        mnemonic: "GS B",
        prefix: b"\x1dB",
        parameters: "n",
        summary: "Turn white on black on or off",
        example: r#""plain " GS "B" 1 " inverted " LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetReverse(r.switch()?))),
    },
    Entry {
        mnemonic: "ESC M",
        prefix: b"\x1bM",
        parameters: "n",
        summary: "Select a font",
        example: r#"ESC "M" 0 "font A " ESC "M" 1 "font B" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SelectFont(r.option("n", 0, &[0, 1])?))),
    },
    Entry {
        mnemonic: "ESC R S",
        prefix: b"\x1bRS",
        parameters: "n",
        summary: "Select a national character set, and store it",
        example: r#""before:      #4.80" LF ESC "RS" 3 ESC "@" "after reset: #4.80" LF"#,
        acts: Acts::InOrder,
        read: |r| national_set(r).map(|(n, set)| Character(StoreNationalSet(n, set))),
    },
    Entry {
        mnemonic: "ESC r",
        prefix: b"\x1br",
        parameters: "n",
        summary: "Print in black or red",
        example: r#""Rye sandwich" LF ESC "r" 1 "NO ONIONS" LF"#,
        acts: Acts::AtLineStart,
        read: |r| Ok(Character(SelectInk(r.option("n", 0, &[Ink::Black, Ink::Red])?))),
    },
    Entry {
        mnemonic: "GS b",
        prefix: b"\x1db",
        parameters: "n",
        summary: "Turn smoothing of large characters on or off",
        example: r#"GS "!" 0x33 "rough" LF GS "b" 1 "smooth" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Character(SetSmoothing(r.switch()?))),
    },
    Entry {
        mnemonic: "ESC 4",
        prefix: b"\x1b4",
        parameters: "[n]",
        summary: "Turn italics on or off",
        example: r#""upright " ESC "4" 1 "italic" LF"#,
        acts: Acts::InOrder,
        read: italic,
    },
    Entry {
        mnemonic: "ESC 5",
        prefix: b"\x1b5",
        parameters: "",
        summary: "Turn italics off",
        example: r#"ESC "4" "italic " ESC "5" "upright" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Character(SetItalic(false))),
    },
]);

fn print_mode<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = r.byte()?;
    let bit = |index: u8| usize::from(n >> index & 1);
    Ok(Character(SetPrintMode {
        font: bit(0),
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
    let font = r.model.fonts[r.framing.font];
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
