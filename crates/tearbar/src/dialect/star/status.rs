//! Requests for status, and the count of what has been printed.

use super::replies::*;
use crate::{
    command::{
        Command::{self, Device, RealTime},
        DeviceCommand::{ClearMarks, Mark, SetStatusTriggers},
        RealTimeCommand::Answer,
        Request::{self, Status},
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static SEND_STATUS: Entry = Entry {
    mnemonic: "ENQ",
    prefix: b"\x05",
    parameters: "",
    summary: "Send the printer status at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ENQ"),
    assumed: doc("that every error sets it"),
    read: |_| Ok(RealTime(Answer(Status(&PRINTER)))),
};

pub(crate) static SEND_PAPER_STATUS: Entry = Entry {
    mnemonic: "EOT",
    prefix: b"\x04",
    parameters: "",
    summary: "Send the paper status at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("EOT"),
    assumed: Doc::NONE,
    read: |_| Ok(RealTime(Answer(Status(&PAPER)))),
};

pub(crate) static SEND_FULL_STATUS: Entry = Entry {
    mnemonic: "ESC ACK SOH",
    prefix: b"\x1b\x06\x01",
    parameters: "",
    summary: "Send the whole status at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ESC ACK SOH"),
    assumed: Doc::NONE,
    read: |r| Ok(RealTime(Answer(full_status(r)))),
};

pub(crate) static AUTOMATIC_STATUS: Entry = Entry {
    mnemonic: "ESC RS a",
    prefix: b"\x1b\x1ea",
    parameters: "n",
    summary: "Turn automatic status on or off",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "a" 1 "printed" LF ETB"#),
    assumed: doc("n = 2 and 3, as on Star's thermal printers"),
    read: triggers,
};

pub(crate) static PRINT_MARK: Entry = Entry {
    mnemonic: "ETB",
    prefix: b"\x17",
    parameters: "",
    summary: "Count that everything before has printed",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC ACK SOH "printed" LF ETB ESC ACK SOH"#),
    assumed: Doc::NONE,
    read: |_| Ok(Device(Mark)),
};

pub(crate) static CLEAR_MARKS: Entry = Entry {
    mnemonic: "ESC RS E",
    prefix: b"\x1b\x1eE",
    parameters: "n",
    summary: "Clear the count of ETB",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ETB ESC ACK SOH ESC RS "E" 0 ESC ACK SOH"#),
    assumed: Doc::NONE,
    read: |r| Ok(Device(r.option("n", 0, &[()]).map(|()| ClearMarks)?)),
};

pub(super) fn full_status(r: &Reader) -> Request {
    Status(r.options.automatic_status.unwrap_or(&FRAME))
}

pub(super) fn triggers<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = r.option("n", 0, &[0, 1, 2, 3])?;
    Ok(Device(SetStatusTriggers { on_change: n & 1 != 0, on_connection: n & 2 != 0 }))
}
