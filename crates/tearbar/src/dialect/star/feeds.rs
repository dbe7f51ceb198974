//! How the paper moves: lines and pages.

use crate::{
    command::{
        Command::{self, Layout, Page},
        Distance::Inches,
        LayoutCommand::*,
        PageCommand::*,
    },
    dialect::{
        Acts, Entry, common, family,
        reader::{Reader, Stop},
    },
};

const MAX_STOPS: usize = 16;

const TWELFTH: Entry = Entry {
    mnemonic: "ESC z 0",
    prefix: b"\x1bz\0",
    parameters: "",
    summary: "Set the line spacing to 1/12 inch",
    example: r#""1/6" LF "inch" LF ESC "z" 0 "1/12" LF "inch" LF "overlaps" LF"#,
    acts: Acts::InOrder,
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 12)))),
};

const SIXTH: Entry = Entry {
    mnemonic: "ESC z 1",
    prefix: b"\x1bz\x01",
    parameters: "",
    summary: "Set the line spacing to 1/6 inch",
    example: r#"ESC "0" "1/8" LF "inch" LF ESC "z" 1 "1/6" LF "inch" LF "apart" LF"#,
    acts: Acts::InOrder,
    read: |_| Ok(Layout(SetLineSpacing(Inches(1, 6)))),
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "LF",
        prefix: b"\n",
        parameters: "",
        summary: "Print and feed one line",
        example: r#""one" LF "two" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(NewLine)),
    },
    Entry {
        mnemonic: "CR",
        prefix: b"\r",
        parameters: "",
        summary: "Do nothing, print, or print and feed, as a switch says",
        example: r#""CR is " CR "ignored by default" CR LF"#,
        acts: Acts::InOrder,
        read: common::carriage_return,
    },
    Entry {
        mnemonic: "ESC a",
        prefix: b"\x1ba",
        parameters: "n",
        summary: "Print and feed lines",
        example: r#""above" ESC "a" 3 "3 lines down" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(FeedLines(r.byte_in("n", 1..=127)?))),
    },
    Entry {
        mnemonic: "ESC 0",
        prefix: b"\x1b0",
        parameters: "",
        summary: "Set the line spacing to 1/8 inch",
        example: r#""1/6" LF "inch" LF ESC "0" "1/8" LF "inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(SetLineSpacing(Inches(1, 8)))),
    },
    Entry {
        mnemonic: "ESC 1",
        prefix: b"\x1b1",
        parameters: "",
        summary: "Set the line spacing to 7/72 inch",
        example: r#""1/6" LF "inch" LF ESC "1" "7/72" LF "inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(SetLineSpacing(Inches(7, 72)))),
    },
    Entry {
        mnemonic: "ESC J",
        prefix: b"\x1bJ",
        parameters: "n",
        summary: "Print and feed in 72nds of an inch",
        example: r#""above" ESC "J" 36 "half an inch down" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(Feed(Inches(r.byte_in("n", 1..=255)?, 72)))),
    },
    Entry {
        mnemonic: "ESC I",
        prefix: b"\x1bI",
        parameters: "n",
        summary: "Print and feed in 144ths of an inch",
        example: r#""above" ESC "I" 72 "half an inch down" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(Feed(Inches(r.byte_in("n", 1..=255)?, 144)))),
    },
    Entry {
        mnemonic: "ESC A",
        prefix: b"\x1bA",
        parameters: "n",
        summary: "Keep a line spacing for ESC 2, in 72nds of an inch",
        example: r#"ESC "A" 24 "kept," LF "not used" LF ESC "2" "1/3 inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(SetSpareLineSpacing(Inches(r.byte_in("n", 0..=85)?, 72)))),
    },
    Entry {
        mnemonic: "ESC 2",
        prefix: b"\x1b2",
        parameters: "",
        summary: "Use the line spacing that ESC A kept",
        example: r#"ESC "A" 24 "1/6" LF "inch" LF ESC "2" "1/3 inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(UseSpareLineSpacing)),
    },
    Entry {
        mnemonic: "ESC 3",
        prefix: b"\x1b3",
        parameters: "n",
        summary: "Set the line spacing in 216ths of an inch",
        example: r#""1/6" LF "inch" LF ESC "3" 72 "72/216 inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: nearest_spacing,
    },
    Entry {
        mnemonic: "ESC y",
        prefix: b"\x1by",
        parameters: "n",
        summary: "Set the line spacing in 144ths of an inch",
        example: r#""1/6" LF "inch" LF ESC "y" 48 "48/144 inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(SetLineSpacing(Inches(r.byte()?, 144)))),
    },
    Entry {
        mnemonic: "FF",
        prefix: b"\x0c",
        parameters: "",
        summary: "Feed to the top of the next page",
        example: r#"ESC "C" 4 "page 1" FF "page 2" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Page(FormFeed)),
    },
    Entry {
        mnemonic: "ESC C",
        prefix: b"\x1bC",
        parameters: "n",
        summary: "Set the page length in lines",
        example: r#"ESC "C" 3 "page 1" FF "page 2" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Page(SetLengthInLines(r.byte()?))),
    },
    Entry {
        mnemonic: "ESC C NUL",
        prefix: b"\x1bC\0",
        parameters: "n",
        summary: "Set the page length in inches",
        example: r#"ESC "C" NUL 1 "page 1" FF "page 2" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Page(SetLength(Inches(r.byte_in("n", 1..=127)?, 1)))),
    },
    Entry {
        mnemonic: "VT",
        prefix: b"\x0b",
        parameters: "",
        summary: "Feed to the next vertical stop",
        example: r#"ESC "B" 3 NUL "top" VT "3 lines down" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Page(VerticalTab)),
    },
    Entry {
        mnemonic: "ESC B",
        prefix: b"\x1bB",
        parameters: "n... NUL",
        summary: "Set the vertical stops",
        example: r#"ESC "B" 2 5 NUL "top" VT "2 lines down" VT "5 lines down" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Page(SetStops(stops(r)?))),
    },
    Entry {
        mnemonic: "ESC N",
        prefix: b"\x1bN",
        parameters: "n",
        summary: "Set the bottom margin",
        example: r#"ESC "C" 4 ESC "N" 2 "one" LF "two" LF "next page" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Page(SetBottomMargin(r.byte()?))),
    },
    Entry {
        mnemonic: "ESC O",
        prefix: b"\x1bO",
        parameters: "",
        summary: "Clear the bottom margin",
        example: r#"ESC "C" 3 ESC "N" 1 "a" LF "gap:" LF ESC "O" "b" LF "no gap:" LF "c" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Page(SetBottomMargin(0))),
    },
    TWELFTH,
    Entry { prefix: b"\x1bz0", ..TWELFTH },
    SIXTH,
    Entry { prefix: b"\x1bz1", ..SIXTH },
]);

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
