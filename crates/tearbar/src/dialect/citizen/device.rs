//! The printer as a machine: reset, drawers, cutter and the paper sensor.

use crate::{
    command::{Command::Device, DeviceCommand::*},
    dialect::{
        Acts, Entry, OnPaper, drawers,
        entry::{Flash, doc},
    },
    paper::CutKind,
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

pub(crate) static FIRST_DRAWER_TIMES: Entry = Entry {
    assumed: doc("that values out of range act as in Star mode"),
    ..drawers::FIRST_DRAWER_TIMES
};

pub(crate) static FIRST_DRAWER: Entry = drawers::FIRST_DRAWER;

pub(crate) static FIRST_DRAWER_AT_ONCE: Entry =
    Entry { assumed: doc("that it is data inside a command"), ..drawers::FIRST_DRAWER_AT_ONCE };

pub(crate) static SECOND_DRAWER: Entry = drawers::SECOND_DRAWER;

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
