//! How the paper moves: lines and pages.

use crate::{
    command::{
        Command::{self, Layout, Page},
        Distance::Inches,
        LayoutCommand::*,
        PageCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
};

const MAX_STOPS: usize = 16;

pub(crate) static LINE_FEED: Entry = Entry {
    mnemonic: "LF",
    prefix: b"\n",
    parameters: "",
    summary: "Print and feed one line",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""one" LF "two" LF"#),
    assumed: doc("the double feed"),
    read: |_| Ok(Layout(NewLine)),
};

pub(crate) static CARRIAGE_RETURN: Entry = Entry {
    mnemonic: "CR",
    prefix: b"\r",
    parameters: "",
    summary: "Do nothing, print, or print and feed, as a switch says",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""CR is " CR "ignored by default" CR LF"#),
    assumed: doc("ignored from the factory, and the bits of its memory switch"),
    read: common::carriage_return,
};

pub(crate) static FEED_LINES: Entry = Entry {
    mnemonic: "ESC a",
    prefix: b"\x1ba",
    parameters: "n",
    summary: "Print and feed lines",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""above" ESC "a" 3 "3 lines down" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(FeedLines(r.byte_in("n", 1..=127)?))),
};

pub(crate) static LINE_SPACING_8TH: Entry = Entry {
    mnemonic: "ESC 0",
    prefix: b"\x1b0",
    parameters: "",
    summary: "Set the line spacing to 1/8 inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "0" "1/8" LF "inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 8)))),
};

pub(crate) static LINE_SPACING_7_72NDS: Entry = Entry {
    mnemonic: "ESC 1",
    prefix: b"\x1b1",
    parameters: "",
    summary: "Set the line spacing to 7/72 inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "1" "7/72" LF "inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetLineSpacing(Inches(7, 72)))),
};

pub(crate) static FEED_72NDS: Entry = Entry {
    mnemonic: "ESC J",
    prefix: b"\x1bJ",
    parameters: "n",
    summary: "Print and feed in 72nds of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""above" ESC "J" 36 "half an inch down" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(Feed(Inches(r.byte_in("n", 1..=255)?, 72)))),
};

pub(crate) static FEED_144THS: Entry = Entry {
    mnemonic: "ESC I",
    prefix: b"\x1bI",
    parameters: "n",
    summary: "Print and feed in 144ths of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""above" ESC "I" 72 "half an inch down" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(Feed(Inches(r.byte_in("n", 1..=255)?, 144)))),
};

pub(crate) static SPARE_LINE_SPACING: Entry = Entry {
    mnemonic: "ESC A",
    prefix: b"\x1bA",
    parameters: "n",
    summary: "Keep a line spacing for ESC 2, in 72nds of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "A" 24 "kept," LF "not used" LF ESC "2" "1/3 inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(SetSpareLineSpacing(Inches(r.byte_in("n", 0..=85)?, 72)))),
};

pub(crate) static USE_SPARE_LINE_SPACING: Entry = Entry {
    mnemonic: "ESC 2",
    prefix: b"\x1b2",
    parameters: "",
    summary: "Use the line spacing that ESC A kept",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "A" 24 "1/6" LF "inch" LF ESC "2" "1/3 inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(UseSpareLineSpacing)),
};

pub(crate) static LINE_SPACING_216THS: Entry = Entry {
    mnemonic: "ESC 3",
    prefix: b"\x1b3",
    parameters: "n",
    summary: "Set the line spacing in 216ths of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "3" 72 "72/216 inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: nearest_spacing,
};

pub(crate) static LINE_SPACING_144THS: Entry = Entry {
    mnemonic: "ESC y",
    prefix: b"\x1by",
    parameters: "n",
    summary: "Set the line spacing in 144ths of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "y" 48 "48/144 inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(SetLineSpacing(Inches(r.byte()?, 144)))),
};

pub(crate) static FORM_FEED: Entry = Entry {
    mnemonic: "FF",
    prefix: b"\x0c",
    parameters: "",
    summary: "Feed to the top of the next page",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 4 "page 1" FF "page 2" LF"#),
    assumed: doc("that the SP500 has the SRP-275's switch"),
    read: |_| Ok(Page(FormFeed)),
};

pub(crate) static PAGE_LINES: Entry = Entry {
    mnemonic: "ESC C",
    prefix: b"\x1bC",
    parameters: "n",
    summary: "Set the page length in lines",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 3 "page 1" FF "page 2" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Page(SetLengthInLines(r.byte_in("n", r.range(1..=255))?))),
};

pub(crate) static PAGE_INCHES: Entry = Entry {
    mnemonic: "ESC C NUL",
    prefix: b"\x1bC\0",
    parameters: "n",
    summary: "Set the page length in inches",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" NUL 1 "page 1" FF "page 2" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Page(SetLength(Inches(r.byte_in("n", 1..=127)?, 1)))),
};

pub(crate) static VERTICAL_TAB: Entry = Entry {
    mnemonic: "VT",
    prefix: b"\x0b",
    parameters: "",
    summary: "Feed to the next vertical stop",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"ESC "B" 3 NUL "top" VT "3 lines down" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Page(VerticalTab)),
};

pub(crate) static VERTICAL_STOPS: Entry = Entry {
    mnemonic: "ESC B",
    prefix: b"\x1bB",
    parameters: "n... NUL",
    summary: "Set the vertical stops",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "B" 2 5 NUL "top" VT "2 lines down" VT "5 lines down" LF"#),
    assumed: doc("the limits and the handling of a bad stop"),
    read: |r| Ok(Page(SetStops(stops(r)?))),
};

pub(crate) static BOTTOM_MARGIN: Entry = Entry {
    mnemonic: "ESC N",
    prefix: b"\x1bN",
    parameters: "n",
    summary: "Set the bottom margin",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 4 ESC "N" 2 "one" LF "two" LF "next page" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Page(SetBottomMargin(r.byte()?))),
};

pub(crate) static NO_BOTTOM_MARGIN: Entry = Entry {
    mnemonic: "ESC O",
    prefix: b"\x1bO",
    parameters: "",
    summary: "Clear the bottom margin",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "C" 3 ESC "N" 1 "a" LF "gap:" LF ESC "O" "b" LF "no gap:" LF "c" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Page(SetBottomMargin(0))),
};

pub(crate) static LINE_SPACING_12TH: Entry = Entry {
    mnemonic: "ESC z 0",
    prefix: b"\x1bz\0",
    parameters: "",
    summary: "Set the line spacing to 1/12 inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""1/6" LF "inch" LF ESC "z" 0 "1/12" LF "inch" LF "overlaps" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 12)))),
};

pub(crate) static LINE_SPACING_12TH_BY_DIGIT: Entry =
    Entry { prefix: b"\x1bz0", ..LINE_SPACING_12TH };

pub(crate) static LINE_SPACING_6TH: Entry = Entry {
    mnemonic: "ESC z 1",
    prefix: b"\x1bz\x01",
    parameters: "",
    summary: "Set the line spacing to 1/6 inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "0" "1/8" LF "inch" LF ESC "z" 1 "1/6" LF "inch" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 6)))),
};

pub(crate) static LINE_SPACING_6TH_BY_DIGIT: Entry =
    Entry { prefix: b"\x1bz1", ..LINE_SPACING_6TH };

fn nearest_spacing<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let rows = (u16::from(r.byte()?) * 4 + 3) / 6;
    Ok(Layout(SetLineSpacing(Inches(rows as u8, 144))))
}

/// After a stop that is out of order, or one too many, the rest is dropped up to the NUL.
pub(super) fn stops(r: &mut Reader) -> Result<Vec<u8>, Stop> {
    let (all, _) = r.until(&[0], u8::MAX.into())?;
    let ordered = all.chunk_by(|a, b| a <= b).next().unwrap_or_default();
    let kept = &ordered[..ordered.len().min(MAX_STOPS)];
    if kept.len() < all.len() {
        let count = kept.len();
        r.complain(&format!(
            "up to {MAX_STOPS} stops must ascend, so all after the first {count} were dropped"
        ));
    }
    Ok(kept.to_vec())
}
