//! Requests for status, and the count of what has been printed.

use super::replies::*;
use crate::{
    command::{
        Command::{self, Device, RealTime},
        DeviceCommand::{ClearMarks, Mark, SetStatusTriggers},
        RealTimeCommand::Answer,
        Request::Status,
    },
    dialect::{
        Acts, Entry, family,
        reader::{Reader, Stop},
    },
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "ENQ",
        prefix: b"\x05",
        parameters: "",
        summary: "Send the printer status at once",
        example: "ENQ",
        acts: Acts::OnArrival,
        read: |_| Ok(RealTime(Answer(Status(&PRINTER)))),
    },
    Entry {
        mnemonic: "EOT",
        prefix: b"\x04",
        parameters: "",
        summary: "Send the paper status at once",
        example: "EOT",
        acts: Acts::OnArrival,
        read: |_| Ok(RealTime(Answer(Status(&PAPER)))),
    },
    Entry {
        mnemonic: "ESC ACK SOH",
        prefix: b"\x1b\x06\x01",
        parameters: "",
        summary: "Send the nine-byte status at once",
        example: "ESC ACK SOH",
        acts: Acts::OnArrival,
        read: |_| Ok(RealTime(Answer(Status(&FRAME)))),
    },
    Entry {
        mnemonic: "ESC RS a",
        prefix: b"\x1b\x1ea",
        parameters: "n",
        summary: "Turn automatic status on or off",
        example: r#"ESC RS "a" 1 "printed" LF ETB"#,
        acts: Acts::InOrder,
        read: triggers,
    },
    Entry {
        mnemonic: "ETB",
        prefix: b"\x17",
        parameters: "",
        summary: "Count that everything before has printed",
        example: r#"ESC ACK SOH "printed" LF ETB ESC ACK SOH"#,
        acts: Acts::InOrder,
        read: |_| Ok(Device(Mark)),
    },
    Entry {
        mnemonic: "ESC RS E",
        prefix: b"\x1b\x1eE",
        parameters: "n",
        summary: "Clear the count of ETB",
        example: r#"ETB ESC ACK SOH ESC RS "E" 0 ESC ACK SOH"#,
        acts: Acts::InOrder,
        read: |r| Ok(Device(r.option("n", 0, &[()]).map(|()| ClearMarks)?)),
    },
]);

fn triggers<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = r.option("n", 0, &[0, 1, 2, 3])?;
    Ok(Device(SetStatusTriggers { on_change: n & 1 != 0, on_connection: n & 2 != 0 }))
}
