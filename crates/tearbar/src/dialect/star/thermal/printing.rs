//! How dots are put on paper, whatever they are of.

use crate::{
    base::Share,
    command::{
        CharacterCommand::SelectInk,
        Command::{self, Character, Printing},
        PrintingCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
        star,
    },
    paper::Ink,
};

pub(crate) static DENSITY: Entry = Entry {
    mnemonic: "ESC RS d",
    prefix: b"\x1b\x1ed",
    parameters: "n",
    summary: "Set the density; the dots are the same",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "d" 0 "Darkest, on real paper" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Printing(SetDensity(r.digit("n", 0..=6)?))),
};

pub(crate) static SPEED: Entry = Entry {
    mnemonic: "ESC RS r",
    prefix: b"\x1b\x1er",
    parameters: "n",
    summary: "Set the speed; the dots are the same",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "r" 2 "Slow, at real speed" LF"#),
    assumed: doc("the speeds"),
    read: |r| Ok(Printing(SetSpeed(r.digit("n", r.range(0..=3))?))),
};

pub(crate) static PRINT_WIDTH: Entry = Entry {
    example: doc(r#"ESC GS "a" 2 "72 mm" LF ESC RS "A" 1 "51 mm" LF"#),
    assumed: doc("the values on StarPRNT, and that the line starts at the left edge"),
    read: |r| Ok(Printing(SetWidth(r.lookup("n", &[(0, 576), (1, 408), (3, 406)])?.1))),
    ..star::PRINT_WIDTH
};

pub(crate) static TOP_MARGIN: Entry = Entry {
    mnemonic: "ESC RS T",
    prefix: b"\x1b\x1eT",
    parameters: "n",
    summary: "Set the top margin in millimetres",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "T" 3 "11 mm above" LF ESC "d" 3 "3 mm above" LF"#),
    assumed: doc("the range"),
    read: |r| Ok(Printing(SetTopMargin(Some(8 * usize::from(r.byte_in("n", 2..=11)?))))),
};

pub(crate) static TWO_COLOURS: Entry = Entry {
    mnemonic: "ESC RS C",
    prefix: b"\x1b\x1eC",
    parameters: "n",
    summary: "Say whether the paper has two colours",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "C" 1 "Black and " ESC RS "c" 1 "red" LF"#),
    assumed: doc("that the second colour is red"),
    read: |r| Ok(Printing(UseTwoColours(r.flag()?))),
};

pub(crate) static COLOUR: Entry = Entry {
    mnemonic: "ESC RS c",
    prefix: b"\x1b\x1ec",
    parameters: "n",
    summary: "Print in black or red, on paper that has two colours",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "C" 1 "Black and " ESC RS "c" 1 "red" LF"#),
    assumed: doc("that each model has two colours"),
    read: |r| Ok(Character(SelectInk(r.option("n", 0, &[Ink::Black, Ink::Red])?))),
};

pub(crate) static REDUCTION: Entry = Entry {
    mnemonic: "ESC GS c",
    prefix: b"\x1b\x1dc",
    parameters: "h v",
    summary: "Print smaller, across or down",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""Full size" LF ESC GS "c" 0 1 "Half as tall" LF ESC GS "c" 1 0 "Two thirds as wide" LF"#,
    ),
    assumed: doc("which dots merge"),
    read: reduction,
};

pub(crate) static TURN_RECEIPTS: Entry = Entry {
    mnemonic: "ESC GS h 0",
    prefix: b"\x1b\x1dh0",
    parameters: "k m n",
    summary: "Turn each whole receipt over",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "h0" 1 0 0 "First line" LF "Last line" LF ESC "d" 3"#),
    assumed: doc("the longest receipt that turns"),
    read: turning,
};

fn reduction<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    const DOWN: [Share; 3] = [Share::WHOLE, Share(1, 2), Share(3, 4)];
    // Graphic Mode has a third height, and one width.
    let (widest, tallest) = if r.hardware.quirks.prints_text { (1, 1) } else { (0, 2) };
    let across = if r.byte_in("h", 0..=widest)? == 0 { Share::WHOLE } else { Share::TWO_THIRDS };
    Ok(Printing(Reduce { across, down: DOWN[usize::from(r.byte_in("v", 0..=tallest)?)] }))
}

fn turning<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let is_on = r.byte_in("k", 0..=1)? == 1;
    r.exactly("m or n", &[0, 0]).map(|()| Printing(TurnReceipts(is_on)))
}
