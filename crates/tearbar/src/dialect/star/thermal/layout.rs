//! Where things go on the line, and how the paper moves. A motion unit is a dot.

use crate::{
    command::{
        Command::{self, Layout, Page},
        Distance::MotionUnits,
        LayoutCommand::*,
        PageCommand::SetLength,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
        star,
    },
};

const DOTS_PER_MM: u16 = 8;

pub(crate) static LINE_FEED: Entry =
    Entry { assumed: doc("4 mm from the factory"), ..star::LINE_FEED };

pub(crate) static CARRIAGE_RETURN: Entry =
    Entry { summary: "Do nothing, or print and feed, as a switch says", ..star::CARRIAGE_RETURN };

pub(crate) static LINE_SPACING: Entry = Entry {
    mnemonic: "ESC z",
    prefix: b"\x1bz",
    parameters: "n",
    summary: "Set the line spacing to 3 or 4 mm",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "z" 0 "3 mm" LF "apart" LF ESC "z" 1 "4 mm" LF "apart" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(millimetres(r.option("n", 0, &[3, 4])?)),
};

pub(crate) static LINE_SPACING_3_MM: Entry = Entry {
    summary: "Set the line spacing to 3 mm",
    example: doc(r#""4 mm" LF "apart" LF ESC "0" "3 mm" LF "apart" LF"#),
    read: |_| Ok(millimetres(3)),
    ..star::LINE_SPACING_8TH
};

pub(crate) static LINE_SPACING_3_MM_TOO: Entry = Entry {
    mnemonic: "ESC 1",
    prefix: b"\x1b1",
    example: doc(r#""4 mm" LF "apart" LF ESC "1" "3 mm" LF "apart" LF"#),
    ..LINE_SPACING_3_MM
};

pub(crate) static FEED_LINES: Entry =
    Entry { assumed: doc("the feed after a tall line"), ..star::FEED_LINES };

pub(crate) static FEED_QUARTERS: Entry = Entry {
    summary: "Print and feed in quarters of a millimetre",
    example: doc(r#""above" ESC "J" 40 "10 mm down" LF"#),
    read: |r| feed(r, 2),
    ..star::FEED_72NDS
};

pub(crate) static FEED_DOTS: Entry = Entry {
    summary: "Print and feed in dots",
    example: doc(r#""above" ESC "I" 80 "10 mm down" LF"#),
    read: |r| feed(r, 1),
    ..star::FEED_144THS
};

pub(crate) static FORM_FEED: Entry = Entry { assumed: Doc::NONE, ..star::FORM_FEED };

pub(crate) static PAGE_LENGTH: Entry = Entry {
    summary: "Set the page length in units of 24 mm",
    read: page_length,
    ..star::PAGE_INCHES
};

pub(crate) static VERTICAL_STOPS: Entry = Entry { assumed: Doc::NONE, ..star::VERTICAL_STOPS };

pub(crate) static LEFT_MARGIN: Entry = Entry {
    acts: Acts::InOrder,
    assumed: doc("that in mid-line it holds from the next line on StarPRNT too"),
    ..star::LEFT_MARGIN
};

pub(crate) static RIGHT_MARGIN: Entry = Entry {
    acts: Acts::InOrder,
    example: doc(r#"ESC GS "a" 2 "edge" LF ESC "Q" 26 "column 26" LF"#),
    assumed: doc("that one beyond the paper is ignored"),
    ..star::RIGHT_MARGIN
};

pub(crate) static TAB: Entry = Entry { assumed: Doc::NONE, ..star::TAB };

pub(crate) static JUSTIFY: Entry = Entry { assumed: Doc::NONE, ..star::JUSTIFY };

pub(crate) static MOVE_TO: Entry =
    Entry { assumed: doc("how it meets alignment"), ..star::MOVE_TO };

pub(crate) static MOVE_BY: Entry =
    Entry { assumed: doc("that in Line Mode too, newer text replaces older"), ..star::MOVE_BY };

fn millimetres<'a>(spacing: u16) -> Command<'a> {
    Layout(SetLineSpacing(MotionUnits(spacing * DOTS_PER_MM)))
}

fn feed<'a>(r: &mut Reader, dots_per_unit: u16) -> Result<Command<'a>, Stop> {
    Ok(Layout(Feed(MotionUnits(u16::from(r.byte_in("n", 1..=255)?) * dots_per_unit))))
}

fn page_length<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Page(SetLength(MotionUnits(u16::from(r.byte_in("n", 1..=22)?) * 24 * DOTS_PER_MM))))
}
