//! Page mode, in which a whole area is laid out before any of it prints.

use crate::{
    command::{
        Command::{self, PageMode},
        PageModeCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static ENTER_PAGE_MODE: Entry = Entry {
    mnemonic: "ESC L",
    prefix: b"\x1bL",
    parameters: "",
    summary: "Enter page mode",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "L" ESC "W" 0 0 0 0 0 1 160 0 GS "$" 130 0 "sent first" LF GS "$" 50 0 "sent second" FF"#,
    ),
    assumed: doc("all but the default area"),
    read: |_| Ok(PageMode(Enter)),
};

pub(crate) static LEAVE_PAGE_MODE: Entry = Entry {
    mnemonic: "ESC S",
    prefix: b"\x1bS",
    parameters: "",
    summary: "Leave page mode without printing",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Standard mode" LF ESC "L" ESC "S" "Standard again: no page" LF"#),
    assumed: doc("all of it"),
    read: |_| Ok(PageMode(Leave)),
};

pub(crate) static PRINT_PAGE_AND_LEAVE: Entry = Entry {
    mnemonic: "FF",
    prefix: b"\x0c",
    parameters: "",
    summary: "Print the page and leave page mode",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"ESC "L" ESC "W" 0 0 0 0 0 1 120 0 "On the page" FF "After it" LF"#),
    assumed: doc("all of it"),
    read: |_| Ok(PageMode(PrintAndLeave)),
};

pub(crate) static PRINT_PAGE: Entry = Entry {
    mnemonic: "ESC FF",
    prefix: b"\x1b\x0c",
    parameters: "",
    summary: "Print the page and keep it",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"ESC "L" ESC "W" 0 0 0 0 0 1 80 0 "Printed twice" ESC FF " + more" FF"#),
    assumed: doc("all of it"),
    read: |_| Ok(PageMode(Print)),
};

pub(crate) static CLEAR_PAGE_AREA: Entry = Entry {
    mnemonic: "CAN",
    prefix: b"\x18",
    parameters: "",
    summary: "Clear the area of the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "L" ESC "W" 0 0 0 0 0 1 80 0 "mistake" CAN "Only this prints" FF"#),
    assumed: doc("all of it"),
    read: |_| Ok(PageMode(ClearArea)),
};

pub(crate) static PAGE_DIRECTION: Entry = Entry {
    mnemonic: "ESC T",
    prefix: b"\x1bT",
    parameters: "n",
    summary: "Set the direction of printing on the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "L" ESC "W" 0 0 0 0 0 1 64 1 "right" ESC "T" 1 "up" ESC "T" 2 "left" ESC "T" 3 "down" FF"#,
    ),
    assumed: doc("all of it"),
    read: |r| Ok(PageMode(SetDirection(r.option("n", 0, &[0, 1, 2, 3])?))),
};

pub(crate) static PAGE_AREA: Entry = Entry {
    mnemonic: "ESC W",
    prefix: b"\x1bW",
    parameters: "xL xH yL yH dxL dxH dyL dyH",
    summary: "Set the area of the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "L" ESC "W" 0 0 0 0 150 0 160 0 "Left" LF "area" ESC "W" 200 0 40 0 150 0 120 0 "Right" LF "area" FF"#,
    ),
    assumed: doc("all but the default area"),
    read: area,
};

pub(crate) static PAGE_MOVE_TO: Entry = Entry {
    mnemonic: "GS $",
    prefix: b"\x1d$",
    parameters: "nL nH",
    summary: "Move to a line of the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "L" ESC "W" 0 0 0 0 0 1 160 0 GS "$" 120 0 "at 120" GS "$" 50 0 " at 50" FF"#,
    ),
    assumed: doc("all of it"),
    read: |r| Ok(PageMode(MoveTo(r.word()?))),
};

pub(crate) static PAGE_MOVE_BY: Entry = Entry {
    mnemonic: "GS \\",
    prefix: b"\x1d\\",
    parameters: "nL nH",
    summary: "Move up or down the page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"ESC "L" ESC "W" 0 0 0 0 0 1 160 0 "start" GS "\\" 60 0 " down" GS "\\" 196 255 " up" FF"#,
    ),
    assumed: doc("all of it"),
    read: |r| Ok(PageMode(MoveBy(r.word()?.cast_signed()))),
};

fn area<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (x, y, width, height) = (r.word()?, r.word()?, r.word()?, r.word()?);
    Ok(PageMode(SetArea { x, y, width, height }))
}
