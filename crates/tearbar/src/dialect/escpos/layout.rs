//! Where things go on the line, and how the paper moves.

use crate::{
    command::{
        Command::{self, Layout},
        Distance::{Inches, MotionUnits},
        Justification::{Centre, Left, Right},
        LayoutCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper, common,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

const MAX_TAB_STOPS: usize = 32;

pub(crate) static TAB: Entry = Entry {
    mnemonic: "HT",
    prefix: b"\t",
    parameters: "",
    summary: "Move to the next tab stop",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Item" HT "Qty" HT "Price" LF "Tea" HT "2" HT "4.80" LF"#),
    assumed: doc("the edge cases; that other makers' printers match Bixolon's"),
    read: |_| Ok(Layout(Tab)),
};

pub(crate) static LINE_FEED: Entry = Entry {
    mnemonic: "LF",
    prefix: b"\n",
    parameters: "",
    summary: "Print and feed one line",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""first" LF "second" LF"#),
    assumed: doc("the feed after a tall line; that other makers' printers match Bixolon's"),
    read: |_| Ok(Layout(NewLine)),
};

pub(crate) static CARRIAGE_RETURN: Entry = Entry {
    mnemonic: "CR",
    prefix: b"\r",
    parameters: "",
    summary: "Print without feeding",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Price 4.80" CR "      ----" LF"#),
    assumed: doc("what printers other than Bixolon's do"),
    read: common::carriage_return,
};

pub(crate) static SWITCHED_CARRIAGE_RETURN: Entry =
    Entry { summary: "Print without feeding, or feed too, as a switch says", ..CARRIAGE_RETURN };

pub(crate) static IGNORED_CARRIAGE_RETURN: Entry = Entry {
    summary: common::IGNORED_RETURN.words,
    read: |_| Ok(Command::Nothing(&common::IGNORED_RETURN)),
    ..CARRIAGE_RETURN
};

pub(crate) static MEMORY_SWITCHED_CARRIAGE_RETURN: Entry =
    Entry { summary: "Ignored, unless a memory switch makes it feed a line", ..CARRIAGE_RETURN };

pub(crate) static MOVE_TO: Entry = Entry {
    mnemonic: "ESC $",
    prefix: b"\x1b$",
    parameters: "nL nH",
    summary: "Move to a position on the line",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Tea" ESC "$" 44 1 "4.80" LF "Sandwich" ESC "$" 44 1 "6.50" LF"#),
    assumed: doc("the unit, and the edge cases; that other makers' printers match Bixolon's"),
    read: |r| Ok(Layout(MoveTo(r.word()?))),
};

pub(crate) static DEFAULT_LINE_SPACING: Entry = Entry {
    mnemonic: "ESC 2",
    prefix: b"\x1b2",
    parameters: "",
    summary: "Set the default line spacing",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "3" 90 "wide" LF ESC "2" "default" LF "again" LF"#),
    assumed: doc(
        "that other makers' printers match Bixolon's' spacing, and the thermal printers' units",
    ),
    read: |_| Ok(Layout(UseDefaultLineSpacing)),
};

pub(crate) static LINE_SPACING: Entry = Entry {
    mnemonic: "ESC 3",
    prefix: b"\x1b3",
    parameters: "n",
    summary: "Set the line spacing",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""default" LF ESC "3" 90 "90 units" LF "apart" LF"#),
    assumed: doc("the least feed, and every unit but the SRP-275's"),
    read: |r| Ok(Layout(SetLineSpacing(MotionUnits(r.byte()?.into())))),
};

pub(crate) static TAB_STOPS: Entry = Entry {
    mnemonic: "ESC D",
    prefix: b"\x1bD",
    parameters: "n... NUL",
    summary: "Set the tab stops",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Tea" HT "2" HT "4.80" LF ESC "D" 16 24 NUL "Tea" HT "2" HT "4.80" LF"#),
    assumed: doc(
        "the width of a column, and bad lists; that other makers' printers match Bixolon's",
    ),
    read: tab_stops,
};

pub(crate) static FEED: Entry = Entry {
    mnemonic: "ESC J",
    prefix: b"\x1bJ",
    parameters: "n",
    summary: "Print and feed a distance",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""above" ESC "J" 180 "below" LF"#),
    assumed: doc("the least feed, and every unit but the SRP-275's"),
    read: |r| Ok(Layout(Feed(MotionUnits(r.byte()?.into())))),
};

pub(crate) static MOVE_BY: Entry = Entry {
    mnemonic: "ESC \\",
    prefix: b"\x1b\\",
    parameters: "nL nH",
    summary: "Move left or right on the line",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""left" ESC "\\" 120 0 "right" LF"#),
    assumed: doc(
        "moves to the left, the unit, and the edge cases; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Layout(MoveBy(r.word()?.cast_signed()))),
};

pub(crate) static JUSTIFY: Entry = Entry {
    mnemonic: "ESC a",
    prefix: b"\x1ba",
    parameters: "n",
    summary: "Justify left, centre or right",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""left" LF ESC "a" 1 "centre" LF ESC "a" 2 "right" LF"#),
    assumed: doc(
        "the line-start rule, and what it applies to; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Layout(Justify(r.option("n", 0, &[Left, Centre, Right])?))),
};

pub(crate) static FEED_LINES: Entry = Entry {
    mnemonic: "ESC d",
    prefix: b"\x1bd",
    parameters: "n",
    summary: "Print and feed lines",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""above" ESC "d" 3 "below" LF"#),
    assumed: doc("the least feed; that other makers' printers match Bixolon's"),
    read: |r| Ok(Layout(FeedLines(r.byte()?))),
};

pub(crate) static UPSIDE_DOWN: Entry = Entry {
    mnemonic: "ESC {",
    prefix: b"\x1b{",
    parameters: "n",
    summary: "Turn upside-down printing on or off",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""upright" LF ESC "{" 1 "upside down" LF"#),
    assumed: doc(
        "the line-start rule, and what turns; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Layout(SetUpsideDown(r.switch()?))),
};

pub(crate) static LEFT_MARGIN: Entry = Entry {
    mnemonic: "GS L",
    prefix: b"\x1dL",
    parameters: "nL nH",
    summary: "Set the left margin",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""no margin" LF GS "L" 90 0 "90 dots in" LF"#),
    assumed: doc("the unit and the line-start rule; that other makers' printers match Bixolon's"),
    read: |r| Ok(Layout(SetLeftMargin(r.word()?))),
};

pub(crate) static MOTION_UNITS: Entry = Entry {
    mnemonic: "GS P",
    prefix: b"\x1dP",
    parameters: "x y",
    summary: "Set the motion units",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""10 dots:" ESC "\\" 10 0 "|" LF GS "P" 20 0 "10/20 inch:" ESC "\\" 10 0 "|" LF"#,
    ),
    assumed: doc("the rounding, and every default but the SRP-275's vertical one"),
    read: |r| Ok(Layout(SetMotionUnits { x: r.byte()?, y: r.byte()? })),
};

pub(crate) static AREA_WIDTH: Entry = Entry {
    mnemonic: "GS W",
    prefix: b"\x1dW",
    parameters: "nL nH",
    summary: "Set the width of the print area",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "a" 2 "full width|" LF GS "W" 0 1 "256 dots|" LF"#),
    assumed: doc("the unit, the line-start rule, and some default widths"),
    read: |r| Ok(Layout(SetAreaWidth(r.word()?))),
};

pub(crate) static FEED_BACK: Entry = Entry {
    mnemonic: "ESC K",
    prefix: b"\x1bK",
    parameters: "n",
    summary: "Print and feed a distance backwards",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#"LF "low" ESC "K" 8 "    high" LF"#),
    assumed: doc("that the TM-U220 matches the SRP-275"),
    read: |r| Ok(Layout(FeedBack(MotionUnits(r.byte()?.into())))),
};

pub(crate) static FEED_BACK_LINES: Entry = Entry {
    mnemonic: "ESC e",
    prefix: b"\x1be",
    parameters: "n",
    summary: "Print and feed a line backwards",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""first" LF "second" ESC "e" 1 "        third" LF"#),
    assumed: doc("what the TM-U220 and the generic printers do"),
    read: |r| Ok(Layout(FeedBackLines(r.byte()?))),
};

pub(crate) static THERMAL_FEED_BACK_LINES: Entry =
    Entry { summary: "Print the line; the feed backwards is ignored", ..FEED_BACK_LINES };

pub(crate) static START_OF_LINE: Entry = Entry {
    mnemonic: "GS T",
    prefix: b"\x1dT",
    parameters: "n",
    summary: "Go back to the start of the line, printing or dropping it",
    acts: Acts::InOrder,
    paper: OnPaper::Feeds,
    flash: Flash::Never,
    example: doc(r#""dropped" GS "T" 0 "printed" GS "T" 1"#),
    assumed: doc("all of it"),
    read: |r| Ok(Layout(if r.flag()? { EndLine } else { DiscardLine })),
};

pub(crate) static LINE_SPACING_60THS: Entry = Entry {
    mnemonic: "ESC A",
    prefix: b"\x1bA",
    parameters: "n",
    summary: "Set the line spacing in 60ths of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""default" LF ESC "A" 20 "a third of an inch" LF "apart" LF"#),
    assumed: doc("all of it"),
    read: |r| Ok(Layout(SetLineSpacing(Inches(r.byte()?, 60)))),
};

pub(crate) static LINE_SPACING_360THS: Entry = Entry {
    mnemonic: "ESC +",
    prefix: b"\x1b+",
    parameters: "n",
    summary: "Set the line spacing in 360ths of an inch",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""default" LF ESC "+" 120 "a third of an inch" LF "apart" LF"#),
    assumed: doc("all of it"),
    read: |r| Ok(Layout(SetLineSpacing(Inches(r.byte()?, 360)))),
};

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
