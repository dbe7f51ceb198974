//! Two-dimensional codes.

use crate::{
    command::Command,
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        symbols::command,
    },
};

pub(crate) static SYMBOL: Entry = Entry {
    mnemonic: "GS ( k",
    prefix: b"\x1d(k",
    parameters: "pL pH cn fn ...",
    summary: "Set up, store or print a QR code or another two-dimensional code",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#""QR Code:" LF LF GS "(k" 3 0 49 67 6 GS "(k" 10 0 49 80 48 "Tearbar" GS "(k" 3 0 49 81 48 LF"#,
    ),
    assumed: doc("the options of MaxiCode, Aztec Code and Data Matrix; most of composite symbols"),
    read: |r| Ok(Command::Symbol(command(r)?)),
};
