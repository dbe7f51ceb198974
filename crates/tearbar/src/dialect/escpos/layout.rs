//! Where things go on the line, and how the paper moves.

use crate::{
    command::{
        Command::{self, Layout},
        Distance::{Inches, MotionUnits},
        Justification::{Centre, Left, Right},
        LayoutCommand::*,
    },
    dialect::{
        Acts, Entry, common, family,
        reader::{Reader, Stop},
    },
};

const MAX_TAB_STOPS: usize = 32;

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "HT",
        prefix: b"\t",
        parameters: "",
        summary: "Move to the next tab stop",
        example: r#""Item" HT "Qty" HT "Price" LF "Tea" HT "2" HT "4.80" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(Tab)),
    },
    Entry {
        mnemonic: "LF",
        prefix: b"\n",
        parameters: "",
        summary: "Print and feed one line",
        example: r#""first" LF "second" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(NewLine)),
    },
    Entry {
        mnemonic: "CR",
        prefix: b"\r",
        parameters: "",
        summary: "Print without feeding",
        example: r#""Price 4.80" CR "      ----" LF"#,
        acts: Acts::InOrder,
        read: common::carriage_return,
    },
    Entry {
        mnemonic: "ESC $",
        prefix: b"\x1b$",
        parameters: "nL nH",
        summary: "Move to a position on the line",
        example: r#""Tea" ESC "$" 44 1 "4.80" LF "Sandwich" ESC "$" 44 1 "6.50" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(MoveTo(r.word()?))),
    },
    Entry {
        mnemonic: "ESC 2",
        prefix: b"\x1b2",
        parameters: "",
        summary: "Set the default line spacing",
        example: r#"ESC "3" 90 "wide" LF ESC "2" "default" LF "again" LF"#,
        acts: Acts::InOrder,
        read: |_| Ok(Layout(UseDefaultLineSpacing)),
    },
    Entry {
        mnemonic: "ESC 3",
        prefix: b"\x1b3",
        parameters: "n",
        summary: "Set the line spacing",
        example: r#""default" LF ESC "3" 90 "90 units" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(SetLineSpacing(MotionUnits(r.byte()?.into())))),
    },
    Entry {
        mnemonic: "ESC D",
        prefix: b"\x1bD",
        parameters: "n... NUL",
        summary: "Set the tab stops",
        example: r#""Tea" HT "2" HT "4.80" LF ESC "D" 16 24 NUL "Tea" HT "2" HT "4.80" LF"#,
        acts: Acts::InOrder,
        read: tab_stops,
    },
    Entry {
        mnemonic: "ESC J",
        prefix: b"\x1bJ",
        parameters: "n",
        summary: "Print and feed a distance",
        example: r#""above" ESC "J" 180 "below" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(Feed(MotionUnits(r.byte()?.into())))),
    },
    Entry {
        mnemonic: "ESC \\",
        prefix: b"\x1b\\",
        parameters: "nL nH",
        summary: "Move left or right on the line",
        example: r#""left" ESC "\\" 120 0 "right" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(MoveBy(r.word()?.cast_signed()))),
    },
    Entry {
        mnemonic: "ESC a",
        prefix: b"\x1ba",
        parameters: "n",
        summary: "Justify left, centre or right",
        example: r#""left" LF ESC "a" 1 "centre" LF ESC "a" 2 "right" LF"#,
        acts: Acts::AtLineStart,
        read: |r| Ok(Layout(Justify(r.option("n", 0, &[Left, Centre, Right])?))),
    },
    Entry {
        mnemonic: "ESC d",
        prefix: b"\x1bd",
        parameters: "n",
        summary: "Print and feed lines",
        example: r#""above" ESC "d" 3 "below" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(FeedLines(r.byte()?))),
    },
    Entry {
        mnemonic: "ESC {",
        prefix: b"\x1b{",
        parameters: "n",
        summary: "Turn upside-down printing on or off",
        example: r#""upright" LF ESC "{" 1 "upside down" LF"#,
        acts: Acts::AtLineStart,
        read: |r| Ok(Layout(SetUpsideDown(r.switch()?))),
    },
    Entry {
        mnemonic: "GS L",
        prefix: b"\x1dL",
        parameters: "nL nH",
        summary: "Set the left margin",
        example: r#""no margin" LF GS "L" 90 0 "90 dots in" LF"#,
        acts: Acts::AtLineStart,
        read: |r| Ok(Layout(SetLeftMargin(r.word()?))),
    },
    Entry {
        mnemonic: "GS P",
        prefix: b"\x1dP",
        parameters: "x y",
        summary: "Set the motion units",
        example: r#""10 dots:" ESC "\\" 10 0 "|" LF GS "P" 20 0 "10/20 inch:" ESC "\\" 10 0 "|" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(SetMotionUnits { x: r.byte()?, y: r.byte()? })),
    },
    Entry {
        mnemonic: "GS W",
        prefix: b"\x1dW",
        parameters: "nL nH",
        summary: "Set the width of the print area",
        example: r#"ESC "a" 2 "full width|" LF GS "W" 0 1 "256 dots|" LF"#,
        acts: Acts::AtLineStart,
        read: |r| Ok(Layout(SetAreaWidth(r.word()?))),
    },
    Entry {
        mnemonic: "ESC K",
        prefix: b"\x1bK",
        parameters: "n",
        summary: "Print and feed a distance backwards",
        example: r#"LF "low" ESC "K" 8 "    high" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(FeedBack(MotionUnits(r.byte()?.into())))),
    },
    Entry {
        mnemonic: "ESC e",
        prefix: b"\x1be",
        parameters: "n",
        summary: "Print and feed a line backwards",
        example: r#""first" LF "second" ESC "e" 1 "        third" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(FeedBackLines(r.byte()?))),
    },
    Entry {
        mnemonic: "GS T",
        prefix: b"\x1dT",
        parameters: "n",
        summary: "Go back to the start of the line, printing or dropping it",
        example: r#""dropped" GS "T" 0 "printed" GS "T" 1"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(if r.flag()? { EndLine } else { DiscardLine })),
    },
    Entry {
        mnemonic: "ESC A",
        prefix: b"\x1bA",
        parameters: "n",
        summary: "Set the line spacing in 60ths of an inch",
        example: r#""default" LF ESC "A" 20 "a third of an inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(SetLineSpacing(Inches(r.byte()?, 60)))),
    },
    Entry {
        mnemonic: "ESC +",
        prefix: b"\x1b+",
        parameters: "n",
        summary: "Set the line spacing in 360ths of an inch",
        example: r#""default" LF ESC "+" 120 "a third of an inch" LF "apart" LF"#,
        acts: Acts::InOrder,
        read: |r| Ok(Layout(SetLineSpacing(Inches(r.byte()?, 360)))),
    },
]);

fn tab_stops<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let stops = r.list(|r, stops| {
        if stops.len() == MAX_TAB_STOPS && r.peek()? != 0 {
            return Err(r.out_of_range(&format!("there is no NUL after {MAX_TAB_STOPS} stops")));
        }
        match (r.byte()?, stops.last()) {
            (0, _) => Ok(None),
            (stop, Some(&last)) if stop <= last => {
                Err(r.out_of_range(&format!("stops must ascend, and {stop} comes after {last}")))
            }
            (stop, _) => Ok(Some(stop)),
        }
    })?;
    Ok(Layout(SetTabs(stops)))
}
