//! Text, feeds, pages, the cutter, the drawers and the buzzer.

use crate::{
    command::{
        CharacterCommand::*,
        Command::{self, Character, Device, Layout, Page, RealTime},
        DeviceCommand::*,
        Distance::Inches,
        LayoutCommand::*,
        PageCommand::*,
        RealTimeCommand,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
    paper::CutKind,
};

pub(crate) static LINE_FEED: Entry = Entry {
    mnemonic: "LF",
    prefix: b"\n",
    parameters: "",
    summary: "Print and feed one line",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""one" LF "two" LF"#),
    assumed: doc("the default spacing"),
    read: |_| Ok(Layout(NewLine)),
};

pub(crate) static CARRIAGE_RETURN: Entry = Entry {
    mnemonic: "CR",
    prefix: b"\r",
    parameters: "",
    summary: "Print without feeding, or feed too, as a switch says",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Was 4.80" CR "    ---- now 3.90" LF"#),
    assumed: doc("a switch makes it feed too"),
    read: common::carriage_return,
};

pub(crate) static FEED_LINES: Entry = Entry {
    mnemonic: "FF n",
    prefix: b"\x0c",
    parameters: "n",
    summary: "Print and feed lines (CBM1)",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""above" FF 3 "3 lines down" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(FeedLines(r.byte_in("n", 0..=127)?))),
};

pub(crate) static FORM_FEED: Entry = Entry {
    mnemonic: "FF",
    prefix: b"\x0c",
    parameters: "",
    summary: "Feed to the top of the next page (CBM2)",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 4 "page 1" FF "page 2" LF"#),
    assumed: doc("the details and the default length"),
    read: |_| Ok(Page(FormFeed)),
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

pub(crate) static RESET: Entry = Entry {
    mnemonic: "DC1",
    prefix: b"\x11",
    parameters: "",
    summary: "Reset the printer (CBM1)",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "-" 1 "ruled" LF DC1 "plain again" LF"#),
    assumed: doc("what it keeps"),
    read: |_| Ok(Device(ResetModes)),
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

pub(crate) static LINE_SPACING_9TH: Entry = Entry {
    mnemonic: "ESC 1",
    prefix: b"\x1b1",
    parameters: "",
    summary: "Set the line spacing to 1/9 inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "1" "1/9" LF "inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 9)))),
};

pub(crate) static LINE_SPACING_2_9THS: Entry = Entry {
    mnemonic: "ESC 2",
    prefix: b"\x1b2",
    parameters: "",
    summary: "Set the line spacing to 2/9 inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "2" "2/9" LF "inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetLineSpacing(Inches(2, 9)))),
};

pub(crate) static DEFAULT_LINE_SPACING: Entry = Entry {
    mnemonic: "ESC 3",
    prefix: b"\x1b3",
    parameters: "",
    summary: "Set the standard line spacing",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "2" "2/9" LF "inch" LF ESC "3" "1/6" LF "inch" LF "apart" LF"#),
    assumed: doc("the spacing is 1/6 inch"),
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 6)))),
};

pub(crate) static PAGE_LINES: Entry = Entry {
    mnemonic: "ESC C",
    prefix: b"\x1bC",
    parameters: "n",
    summary: "Set the page length in lines",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 3 "page 1" ESC "f" 1 "page 2" LF"#),
    assumed: doc("a page is 66 lines until it is set"),
    read: |r| Ok(Page(SetLengthInLines(r.byte_in("n", 1..=127)?))),
};

pub(crate) static BOTTOM_MARGIN: Entry = Entry {
    mnemonic: "ESC N",
    prefix: b"\x1bN",
    parameters: "n",
    summary: "Skip lines at the end of each page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 4 ESC "N" 2 "one" LF "two" LF "next page" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Page(SetBottomMargin(r.byte_in("n", 1..=126)?))),
};

pub(crate) static NO_BOTTOM_MARGIN: Entry = Entry {
    mnemonic: "ESC O",
    prefix: b"\x1bO",
    parameters: "",
    summary: "Skip no lines at the end of a page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 3 ESC "N" 1 "a" LF "gap:" LF ESC "O" "b" LF "no gap:" LF "c" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Page(SetBottomMargin(0))),
};

pub(crate) static NEXT_PAGE: Entry = Entry {
    mnemonic: "ESC f 1",
    prefix: b"\x1bf\x01",
    parameters: "",
    summary: "Feed to the top of the next page",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 4 "page 1" ESC "f" 1 "page 2" LF"#),
    assumed: doc("the default length"),
    read: |_| Ok(Page(FormFeed)),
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

pub(crate) static FIRST_DRAWER_TIMES: Entry = Entry {
    mnemonic: "ESC BEL",
    prefix: b"\x1b\x07",
    parameters: "n1 n2",
    summary: "Set the pulse of the first drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("BEL ESC BEL 5 50 BEL"),
    assumed: doc("that values out of range act as in Star mode"),
    read: common::first_drawer_times,
};

pub(crate) static FIRST_DRAWER: Entry = Entry {
    mnemonic: "BEL",
    prefix: b"\x07",
    parameters: "",
    summary: "Open the first drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("BEL"),
    assumed: Doc::NONE,
    read: |_| Ok(Device(KickFirstDrawer)),
};

pub(crate) static FIRST_DRAWER_AT_ONCE: Entry = Entry {
    mnemonic: "FS",
    prefix: b"\x1c",
    parameters: "",
    summary: "Open the first drawer at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("FS"),
    assumed: doc("that it is data inside a command"),
    read: |_| Ok(RealTime(RealTimeCommand::KickFirstDrawer)),
};

pub(crate) static SECOND_DRAWER: Entry = Entry {
    mnemonic: "SUB",
    prefix: b"\x1a",
    parameters: "",
    summary: "Open the second drawer at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("SUB"),
    assumed: Doc::NONE,
    read: |_| Ok(common::KICK_SECOND_DRAWER),
};

pub(crate) static CUT: Entry = Entry {
    mnemonic: "ESC P 0",
    prefix: b"\x1bP\0",
    parameters: "",
    summary: "Cut the paper partially",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: doc(r#""Thank you" LF LF LF LF LF LF LF LF ESC "P" 0"#),
    assumed: doc("it does not feed first"),
    read: |_| Ok(Device(Cut(CutKind::Partial))),
};

pub(crate) static PARTIAL_CUT: Entry = Entry {
    mnemonic: "ESC P 1",
    prefix: b"\x1bP\x01",
    parameters: "",
    summary: "Cut the paper partially",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: doc(r#""Thank you" LF LF LF LF LF LF LF LF ESC "P" 1"#),
    assumed: doc("it does not feed first"),
    read: |_| Ok(Device(Cut(CutKind::Partial))),
};

pub(crate) static LINES_AT_NEAR_END: Entry = Entry {
    mnemonic: "ESC y",
    prefix: b"\x1by",
    parameters: "n",
    summary: "Set how many pairs of lines print after the paper runs low",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "y" 1 "one" LF "two" LF "This waits if the paper is low." LF"#),
    assumed: doc("that blank lines count"),
    read: |r| Ok(Device(AllowLinesAtNearEnd(2 * usize::from(r.byte()?)))),
};

fn by_set<'a>(r: &Reader, first: Command<'a>, second: Command<'a>) -> Result<Command<'a>, Stop> {
    Ok(if r.hardware.quirks.command_set == 0 { first } else { second })
}
