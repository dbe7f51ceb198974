//! How the paper moves: lines and pages.

use crate::{
    command::{
        Command::{Layout, Page},
        Distance::Inches,
        LayoutCommand::*,
        PageCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Doc, Flash, doc},
    },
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
