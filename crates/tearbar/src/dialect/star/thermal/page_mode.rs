//! Page mode, in which a whole area is laid out before any of it prints.

use crate::{
    command::{
        Command::{self, PageMode},
        PageModeCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static ENTER_PAGE_MODE: Entry = Entry {
    mnemonic: "ESC GS P 0",
    prefix: b"\x1b\x1dP0",
    parameters: "",
    summary: "Enter page mode",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 "On a page" LF ESC GS "P7" "After it" LF"#,
    ),
    assumed: doc("what tall lines, codes, alignment and margins do on a page"),
    read: |_| Ok(PageMode(Enter)),
};

pub(crate) static LEAVE_PAGE_MODE: Entry = Entry {
    mnemonic: "ESC GS P 1",
    prefix: b"\x1b\x1dP1",
    parameters: "",
    summary: "Leave page mode, and throw the page away",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 "Printed once" LF ESC GS "P6" ESC GS "P1" "Standard mode" LF"#,
    ),
    assumed: Doc::NONE,
    read: |_| Ok(PageMode(Leave)),
};

pub(crate) static PAGE_DIRECTION: Entry = Entry {
    mnemonic: "ESC GS P 2",
    prefix: b"\x1b\x1dP2",
    parameters: "n",
    summary: "Set the direction of printing on the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 ESC GS "P2" 1 "Upwards" LF ESC GS "P7""#,
    ),
    assumed: Doc::NONE,
    read: |r| Ok(PageMode(SetDirection(r.digit("n", 0..=3)?))),
};

pub(crate) static PAGE_AREA: Entry = Entry {
    mnemonic: "ESC GS P 3",
    prefix: b"\x1b\x1dP3",
    parameters: "xL xH yL yH wL wH hL hH",
    summary: "Set the area of the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "P0" ESC GS "P3" 120 0 24 0 120 0 96 0 "Indented" LF ESC GS "P7""#),
    assumed: doc("the length of a page with several areas"),
    read: area,
};

pub(crate) static MOVE_ACROSS_TO: Entry = Entry {
    mnemonic: "ESC GS P 4",
    prefix: b"\x1b\x1dP4",
    parameters: "nL nH",
    summary: "Move the baseline to a place on the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 ESC GS "P4" 100 0 "100 dots down" ESC GS "P7""#,
    ),
    assumed: doc("that the place is the baseline, on which pictures stand"),
    read: |r| Ok(PageMode(MoveTo(r.word()?))),
};

pub(crate) static MOVE_ACROSS_BY: Entry = Entry {
    mnemonic: "ESC GS P 5",
    prefix: b"\x1b\x1dP5",
    parameters: "nL nH",
    summary: "Move the baseline up or down the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 "here" ESC GS "P5" 50 0 "50 dots lower" ESC GS "P7""#,
    ),
    assumed: Doc::NONE,
    read: |r| Ok(PageMode(MoveBy(r.word()?.cast_signed()))),
};

pub(crate) static PRINT_PAGE: Entry = Entry {
    mnemonic: "ESC GS P 6",
    prefix: b"\x1b\x1dP6",
    parameters: "",
    summary: "Print the page, and keep it",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 "Printed twice" LF ESC GS "P6" ESC GS "P7""#,
    ),
    assumed: Doc::NONE,
    read: |_| Ok(PageMode(Print)),
};

pub(crate) static PRINT_PAGE_AND_LEAVE: Entry = Entry {
    mnemonic: "ESC GS P 7",
    prefix: b"\x1b\x1dP7",
    parameters: "",
    summary: "Print the page, and leave page mode",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 "On a page" LF ESC GS "P7" "After it" LF"#,
    ),
    assumed: Doc::NONE,
    read: |_| Ok(PageMode(PrintAndLeave)),
};

pub(crate) static CLEAR_PAGE_AREA: Entry = Entry {
    mnemonic: "ESC GS P 8",
    prefix: b"\x1b\x1dP8",
    parameters: "",
    summary: "Erase what is in the area of the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC GS "P0" ESC GS "P3" 0 0 0 0 128 1 120 0 "A mistake" ESC GS "P8" "Right" LF ESC GS "P7""#,
    ),
    assumed: Doc::NONE,
    read: |_| Ok(PageMode(ClearArea)),
};

fn area<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(PageMode(SetArea { x: r.word()?, y: r.word()?, width: r.word()?, height: r.word()? }))
}
