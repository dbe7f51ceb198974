//! What goes in the line, and how it looks.

use crate::{
    command::{
        CharacterCommand::*,
        Command::{self, Character, Device, Layout},
        DeviceCommand::*,
        LayoutCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static WIDE_ON: Entry = Entry {
    mnemonic: "SO",
    prefix: b"\x0e",
    parameters: "",
    summary: "Double the width until the end of the line (CBM1)",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"SO "wide" LF "plain again" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(WidenLine(true))),
};

pub(crate) static WIDE_OFF: Entry = Entry {
    mnemonic: "SI",
    prefix: b"\x0f",
    parameters: "",
    summary: "End double width",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"SO "wide " SI "plain" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(WidenLine(false))),
};

pub(crate) static BEEP_OR_WIDE_ON: Entry = Entry {
    mnemonic: "RS",
    prefix: b"\x1e",
    parameters: "",
    summary: "Sound the buzzer (CBM1), or double the width until the end of the line (CBM2)",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"RS "Order up" LF"#),
    assumed: Doc::NONE,
    read: |r| by_set(r, Device(Beep(1)), Character(WidenLine(true))),
};

pub(crate) static SECOND_SET_WIDE_OFF: Entry = Entry {
    mnemonic: "US",
    prefix: b"\x1f",
    parameters: "",
    summary: "End double width (CBM2)",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"RS "wide " US "plain" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Character(WidenLine(false))),
};

pub(crate) static UPSIDE_DOWN_OR_RED: Entry = Entry {
    mnemonic: "DC2",
    prefix: b"\x12",
    parameters: "",
    summary: "Toggle upside-down printing (CBM1), or red for the line (CBM2)",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""plain" LF DC2 "changed" LF"#),
    assumed: doc("in CBM1, that it toggles and works only at the start of a line"),
    read: |r| by_set(r, Layout(ToggleUpsideDown), Character(ToggleRedLine)),
};

pub(crate) static RED_LINE: Entry = Entry {
    mnemonic: "DC3",
    prefix: b"\x13",
    parameters: "",
    summary: "Print the line in red (CBM1)",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"DC3 "NO ONIONS" LF "black again" LF"#),
    assumed: doc("it lasts one line, and works only at its start"),
    read: |_| Ok(Character(ReddenLine)),
};

pub(crate) static DISCARD_LINE: Entry = Entry {
    mnemonic: "CAN",
    prefix: b"\x18",
    parameters: "",
    summary: "Empty the line buffer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""mistake" CAN "correct" LF"#),
    assumed: doc("that this means one line"),
    read: |_| Ok(Layout(DiscardLine)),
};

pub(crate) static IMAGE_BAND: Entry = Entry {
    mnemonic: "ESC *",
    prefix: b"\x1b*",
    parameters: "n1 n2 d...",
    summary: "Add a band of bit image to the line",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Image: " ESC "*" 13 0 16 40 68 130 68 40 16 40 68 130 68 40 16 LF"#),
    assumed: doc("a column is a half-dot, with the top bit at the top"),
    read: |r| common::band(r, 8, 1),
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
    assumed: doc("the pin, and that the digits work too"),
    read: |r| Ok(Character(SetUnderline(r.flag()?.into()))),
};

pub(crate) static CODE_PAGE: Entry = Entry {
    mnemonic: "ESC t",
    prefix: b"\x1bt",
    parameters: "n",
    summary: "Select a code page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "t" 19 "4,80 €" ESC "t" 17 " Хлеб" LF"#),
    assumed: doc("the numbers are those of Epson mode"),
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
    assumed: doc("the numbers are those of Epson mode"),
    read: |r| Ok(Character(SelectNationalSet(common::national_set(r)?.1))),
};

fn by_set<'a>(r: &Reader, first: Command<'a>, second: Command<'a>) -> Result<Command<'a>, Stop> {
    Ok(if r.hardware.quirks.command_set == 0 { first } else { second })
}
