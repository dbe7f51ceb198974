//! Page mode, in which a whole area is laid out before any of it prints.

use crate::{
    command::{
        Command::{self, PageMode},
        PageModeCommand::*,
    },
    dialect::{
        Acts, Entry, family,
        reader::{Reader, Stop},
    },
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "ESC L",
        prefix: b"\x1bL",
        parameters: "",
        summary: "Enter page mode",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 160 0 GS "$" 130 0 "sent first" LF GS "$" 50 0 "sent second" FF"#,
        acts: Acts::AtLineStart,
        read: |_| Ok(PageMode(Enter)),
    },
    Entry {
        mnemonic: "ESC S",
        prefix: b"\x1bS",
        parameters: "",
        summary: "Leave page mode without printing",
        example: r#""Standard mode" LF ESC "L" ESC "S" "Standard again: no page" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(PageMode(Leave)),
    },
    Entry {
        mnemonic: "FF",
        prefix: b"\x0c",
        parameters: "",
        summary: "Print the page and leave page mode",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 120 0 "On the page" FF "After it" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(PageMode(PrintAndLeave)),
    },
    Entry {
        mnemonic: "ESC FF",
        prefix: b"\x1b\x0c",
        parameters: "",
        summary: "Print the page and keep it",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 80 0 "Printed twice" ESC FF " + more" FF"#,
        acts: Acts::InOrder,
        read: |_| Ok(PageMode(Print)),
    },
    Entry {
        mnemonic: "CAN",
        prefix: b"\x18",
        parameters: "",
        summary: "Clear the area of the page",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 80 0 "mistake" CAN "Only this prints" FF"#,
        acts: Acts::InOrder,
        read: |_| Ok(PageMode(ClearArea)),
    },
    Entry {
        mnemonic: "ESC T",
        prefix: b"\x1bT",
        parameters: "n",
        summary: "Set the direction of printing on the page",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 64 1 "right" ESC "T" 1 "up" ESC "T" 2 "left" ESC "T" 3 "down" FF"#,
        acts: Acts::InOrder,
        read: |r| Ok(PageMode(SetDirection(r.option("n", 0, &[0, 1, 2, 3])?))),
    },
    Entry {
        mnemonic: "ESC W",
        prefix: b"\x1bW",
        parameters: "xL xH yL yH dxL dxH dyL dyH",
        summary: "Set the area of the page",
        example: r#"ESC "L" ESC "W" 0 0 0 0 150 0 160 0 "Left" LF "area" ESC "W" 200 0 40 0 150 0 120 0 "Right" LF "area" FF"#,
        acts: Acts::InOrder,
        read: area,
    },
    Entry {
        mnemonic: "GS $",
        prefix: b"\x1d$",
        parameters: "nL nH",
        summary: "Move to a line of the page",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 160 0 GS "$" 120 0 "at 120" GS "$" 50 0 " at 50" FF"#,
        acts: Acts::InOrder,
        read: |r| Ok(PageMode(MoveTo(r.word()?))),
    },
    Entry {
        mnemonic: "GS \\",
        prefix: b"\x1d\\",
        parameters: "nL nH",
        summary: "Move up or down the page",
        example: r#"ESC "L" ESC "W" 0 0 0 0 0 1 160 0 "start" GS "\\" 60 0 " down" GS "\\" 196 255 " up" FF"#,
        acts: Acts::InOrder,
        read: |r| Ok(PageMode(MoveBy(r.word()?.cast_signed()))),
    },
]);

fn area<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (x, y, width, height) = (r.word()?, r.word()?, r.word()?, r.word()?);
    Ok(PageMode(SetArea { x, y, width, height }))
}
