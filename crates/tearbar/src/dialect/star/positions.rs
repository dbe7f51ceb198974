//! Where things go on the line.

use super::feeds::stops;
use crate::{
    command::{
        Command::Layout,
        Justification::{Centre, Left, Right},
        LayoutCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
    },
};

pub(crate) static UPSIDE_DOWN_ON: Entry = Entry {
    mnemonic: "SI",
    prefix: b"\x0f",
    parameters: "",
    summary: "Turn upside-down printing on",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""upright" LF SI "upside down" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetUpsideDown(true))),
};

pub(crate) static UPSIDE_DOWN_OFF: Entry = Entry {
    mnemonic: "DC2",
    prefix: b"\x12",
    parameters: "",
    summary: "Turn upside-down printing off",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"SI "upside down" LF DC2 "upright" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Layout(SetUpsideDown(false))),
};

pub(crate) static LEFT_MARGIN: Entry = Entry {
    mnemonic: "ESC l",
    prefix: b"\x1bl",
    parameters: "n",
    summary: "Set the left margin",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""edge" LF ESC "l" 8 "8 columns in" LF"#),
    assumed: doc("that its least width of 18 dots means half-dots"),
    read: |r| Ok(Layout(SetMargins { left: Some(r.byte()?), right: None })),
};

pub(crate) static RIGHT_MARGIN: Entry = Entry {
    mnemonic: "ESC Q",
    prefix: b"\x1bQ",
    parameters: "n",
    summary: "Set the right margin",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "a" 2 "edge" LF ESC "Q" 20 "column 20" LF"#),
    assumed: doc("that its other rules are those of ESC l"),
    read: |r| Ok(Layout(SetMargins { left: None, right: Some(r.byte()?) })),
};

pub(crate) static PRINT_WIDTH: Entry = Entry {
    mnemonic: "ESC RS A",
    prefix: b"\x1b\x1eA",
    parameters: "n",
    summary: "Set the print width",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS "a" 2 "63 mm" LF ESC RS "A" 3 "45 mm" LF"#),
    assumed: doc("that the SP500 obeys it, and how it meets the margins"),
    read: |r| Ok(Layout(SetAreaWidth(r.option("n", 0, &[420, 320, 400, 300])?))),
};

pub(crate) static TAB: Entry = Entry {
    mnemonic: "HT",
    prefix: b"\t",
    parameters: "",
    summary: "Move to the next tab stop",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "D" 20 NUL "Tea" HT "4.80" LF "Sandwich" HT "7.50" LF"#),
    assumed: doc("what it does at the end of a line"),
    read: |_| Ok(Layout(Tab)),
};

pub(crate) static TAB_STOPS: Entry = Entry {
    mnemonic: "ESC D",
    prefix: b"\x1bD",
    parameters: "n... NUL",
    summary: "Set the tab stops",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "D" 16 24 NUL "Tea" HT "2" HT "4.80" LF "Sandwich" HT "1" HT "7.50" LF"#),
    assumed: Doc::NONE,
    read: |r| Ok(Layout(SetTabs(stops(r)?))),
};

pub(crate) static JUSTIFY: Entry = Entry {
    mnemonic: "ESC GS a",
    prefix: b"\x1b\x1da",
    parameters: "n",
    summary: "Justify left, centre or right",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""left" LF ESC GS "a" 1 "centre" LF ESC GS "a" 2 "right" LF"#),
    assumed: doc("what it does in the middle of a line"),
    read: |r| Ok(Layout(Justify(r.option("n", 0, &[Left, Centre, Right])?))),
};

pub(crate) static MOVE_TO: Entry = Entry {
    mnemonic: "ESC GS A",
    prefix: b"\x1b\x1dA",
    parameters: "n1 n2",
    summary: "Move to a position on the line",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Tea" ESC GS "A" 200 0 "4.80" LF "Sandwich" ESC GS "A" 200 0 "7.50" LF"#),
    assumed: doc("the unit is a half-dot"),
    read: |r| Ok(Layout(MoveTo(r.word()?))),
};

pub(crate) static MOVE_BY: Entry = Entry {
    mnemonic: "ESC GS R",
    prefix: b"\x1b\x1dR",
    parameters: "n1 n2",
    summary: "Move left or right on the line",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""left" ESC GS "R" 120 0 "120 further" LF"#),
    assumed: doc("the unit is a half-dot"),
    read: |r| Ok(Layout(MoveBy(r.word()?.cast_signed()))),
};
