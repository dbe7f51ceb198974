//! The drawer commands that Star and Citizen share.

use super::{
    Acts, Entry, OnPaper,
    entry::{Doc, Flash, doc},
    reader::{Reader, Stop},
};
use crate::command::{
    Command::{self, Device, RealTime},
    DeviceCommand::{self, KickDrawer},
    Pulse, RealTimeCommand,
};

pub(super) const FIRST_DRAWER_TIMES: Entry = Entry {
    mnemonic: "ESC BEL",
    prefix: b"\x1b\x07",
    parameters: "n1 n2",
    summary: "Set the pulse of the first drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("BEL ESC BEL 5 50 BEL"),
    assumed: Doc::NONE,
    read: first_drawer_times,
};

pub(super) const FIRST_DRAWER: Entry = Entry {
    mnemonic: "BEL",
    prefix: b"\x07",
    parameters: "",
    summary: "Open the first drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("BEL"),
    assumed: Doc::NONE,
    read: |_| Ok(Device(KickDrawer(2))),
};

pub(super) const FIRST_DRAWER_AT_ONCE: Entry = Entry {
    mnemonic: "FS",
    prefix: b"\x1c",
    parameters: "",
    summary: "Open the first drawer at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("FS"),
    assumed: Doc::NONE,
    read: |_| Ok(RealTime(RealTimeCommand::KickFirstDrawer)),
};

pub(super) const SECOND_DRAWER: Entry = Entry {
    mnemonic: "SUB",
    prefix: b"\x1a",
    parameters: "",
    summary: "Open the second drawer at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("SUB"),
    assumed: Doc::NONE,
    read: |_| Ok(RealTime(RealTimeCommand::Kick(Pulse::SECOND_DRAWER))),
};

fn first_drawer_times<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let mut time = |name| r.byte_in(name, r.range(1..=255)).map(|n| u32::from(n.min(128)) * 10);
    Ok(Device(DeviceCommand::SetDrawer(Pulse { pin: 2, on_ms: time("n1")?, off_ms: time("n2")? })))
}
