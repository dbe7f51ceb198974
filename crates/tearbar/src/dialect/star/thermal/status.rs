//! Requests for status and for what the printer is, and the counts of what has printed.

use super::replies;
use crate::{
    command::{
        Command::{self, Device, Document, RealTime},
        DeviceCommand,
        DocumentCommand::*,
        RealTimeCommand::Answer,
        Request,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::LACKED_FUNCTION,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
        star,
    },
};

pub(crate) static SEND_STATUS: Entry = Entry {
    assumed: Doc::NONE,
    read: |_| Ok(RealTime(Answer(Request::Status(&replies::PRINTER)))),
    ..star::SEND_STATUS
};

pub(crate) static SEND_PAPER_STATUS: Entry = Entry {
    read: |_| Ok(RealTime(Answer(Request::Status(&replies::PAPER)))),
    ..star::SEND_PAPER_STATUS
};

pub(crate) static AUTOMATIC_STATUS: Entry = Entry {
    assumed: doc("that it is off from the factory, and 16 and 255 in Line Mode"),
    read: triggers,
    ..star::AUTOMATIC_STATUS
};

pub(crate) static DOCUMENT: Entry = Entry {
    summary: "Begin or end a document, or count those that have printed",
    acts: Acts::InOrder,
    example: doc(r#"ESC GS ETX 3 0 0 "One document" LF ESC GS ETX 4 0 0 ESC GS ETX 1 0 0"#),
    assumed: doc("Tearbar ends a document with its connection, and not after a time"),
    read: document,
    ..star::DOCUMENT_MARK
};

pub(crate) static SEND_VERSION: Entry = Entry {
    mnemonic: "ESC # * LF NUL",
    prefix: b"\x1b#*\x0a\x00",
    parameters: "",
    summary: "Send the name of the model and its version",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC 0x23 "*" LF NUL"#),
    assumed: doc("the names and the versions"),
    read: |_| Ok(Device(DeviceCommand::Answer(Request::Text(0)))),
};

pub(crate) static SEND_INFORMATION: Entry = Entry {
    mnemonic: "ESC GS ) I",
    prefix: b"\x1b\x1d)I",
    parameters: "pL pH fn",
    summary: "Send the serial number",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS ")I" 1 0 49"#),
    assumed: doc("the tags that it sends"),
    read: |r| r.counted(2, information),
};

pub(crate) static SEND_DISPLAY_STATUS: Entry = Entry {
    mnemonic: "ESC RS B A",
    prefix: b"\x1b\x1eBA",
    parameters: "",
    summary: "Send that no customer display is plugged in",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC RS "BA""#),
    assumed: Doc::NONE,
    read: |_| Ok(Device(DeviceCommand::Answer(Request::Display))),
};

fn triggers<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let command = match r.peek()? {
        16 => DeviceCommand::SetStatusTriggers {
            on_change: r.hardware.automatic_status != 0,
            on_connection: false,
        },
        255 => DeviceCommand::Answer(star::status::full_status(r)),
        _ => return star::status::triggers(r),
    };
    r.byte().map(|_| Device(command))
}

fn document<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let request = [r.byte_in("s", r.range(0..=5))?, r.byte()?, r.byte()?];
    r.take_as_whole();
    Ok(Document(match request {
        [0, ..] => SendCount(request),
        [1, ..] => Count(request),
        [2, ..] => ClearCount,
        [3, ..] => Begin,
        [4, ..] => End,
        [_, 0, _] => SetTimeout(None),
        [_, 1, seconds] => SetTimeout(Some(seconds)),
        [_, 2, _] => SendTimeout(request),
        [_, n1, _] => return Err(r.out_of_range(&format!("n1 is {n1}, not 0 to 2"))),
    }))
}

fn information<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(match r.byte()? {
        49 => Device(DeviceCommand::Answer(Request::Text(3))),
        _ => Command::Nothing(&LACKED_FUNCTION),
    })
}
