//! Requests for status, and the other real-time commands.

use super::replies::*;
use crate::{
    command::{
        Command::{self, Device, RealTime},
        DeviceCommand::*,
        Pulse, RealTimeCommand, Reason,
        Request::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::LACKED_FUNCTION,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

pub(crate) static REAL_TIME_STATUS: Entry = Entry {
    mnemonic: "DLE EOT",
    prefix: b"\x10\x04",
    parameters: "n",
    summary: "Send a status byte at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("DLE EOT 1 DLE EOT 2 DLE EOT 3 DLE EOT 4"),
    assumed: doc("that it acts inside other data; that other makers' printers match Bixolon's"),
    read: real_time_status,
};

pub(crate) static RECOVER: Entry = Entry {
    mnemonic: "DLE ENQ",
    prefix: b"\x10\x05",
    parameters: "n",
    summary: "Recover from an error",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("DLE ENQ 2 DLE EOT 3"),
    assumed: doc("the meaning of 1, and that other makers' printers match Bixolon's"),
    read: recover,
};

pub(crate) static SEND_ID: Entry = Entry {
    mnemonic: "GS I",
    prefix: b"\x1dI",
    parameters: "n",
    summary: "Send the printer's ID",
    acts: Acts::InSetupToo,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS "I" 1 GS "I" 2 GS "I" 3"#),
    assumed: doc(
        "every serial number, and the IDs and firmware versions of all but the STP-131, SRP-275 and TM-T88V",
    ),
    read: identity,
};

pub(crate) static SEND_STATUS: Entry = Entry {
    mnemonic: "GS r",
    prefix: b"\x1dr",
    parameters: "n",
    summary: "Send the paper or drawer status",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS "r" 1 GS "r" 2"#),
    assumed: doc("the wait while offline; that other makers' printers match Bixolon's"),
    read: |r| Ok(Device(Answer(Status(r.option("n", 1, &[&PAPER_SENSORS, &DRAWER])?)))),
};

pub(crate) static REAL_TIME_FUNCTION: Entry = Entry {
    mnemonic: "DLE DC4",
    prefix: b"\x10\x14",
    parameters: "n ...",
    summary: "Pulse a drawer, or on newer printers do one of several things, at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Drawer: pin 2, 200 ms" LF DLE DC4 1 0 2"#),
    assumed: doc(
        "that the generic printers have every function, and that the newest Epsons have 7",
    ),
    read: real_time_function,
};

pub(crate) static SEND_DRAWER_STATUS: Entry = Entry {
    mnemonic: "ESC u",
    prefix: b"\x1bu",
    parameters: "n",
    summary: "Send the drawer status",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "u" 0"#),
    assumed: doc("that its undefined bits are 0, and that other makers' printers match Bixolon's"),
    read: |r| Ok(Device(Answer(Status(r.option("n", 0, &[&DRAWER])?)))),
};

pub(crate) static SEND_PAPER_STATUS: Entry = Entry {
    mnemonic: "ESC v",
    prefix: b"\x1bv",
    parameters: "",
    summary: "Send the paper status",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "v""#),
    assumed: doc(
        "that its undefined bits are 0, the wait while offline, and that other makers' printers match Bixolon's",
    ),
    read: |_| Ok(Device(Answer(Status(&PAPER_SENSORS)))),
};

pub(crate) static ENABLE_REAL_TIME: Entry = Entry {
    mnemonic: "GS ( D",
    prefix: b"\x1d(D",
    parameters: "pL pH m [a b]...",
    summary: "Disable or enable the real-time drawer pulse",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""One pulse of two, on pin 5" LF GS "(D" 3 0 20 1 0 DLE DC4 1 0 1 GS "(D" 3 0 20 1 1 DLE DC4 1 1 2"#,
    ),
    assumed: doc("power off, and that other makers' printers match Bixolon's"),
    read: enable_real_time,
};

pub(crate) static AUTOMATIC_STATUS: Entry = Entry {
    mnemonic: "GS a",
    prefix: b"\x1da",
    parameters: "n",
    summary: "Choose the changes that send automatic status",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS "a" 15"#),
    assumed: doc(
        "when it is sent, that ESC @ ends it, and that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Device(SetAutomaticStatus(r.byte()? & 0x0F))),
};

pub(crate) static PROCESS_ID: Entry = Entry {
    mnemonic: "GS ( H",
    prefix: b"\x1d(H",
    parameters: "pL pH fn m d1...d4",
    summary: "Send an ID back once all before it has printed; function 49 is ignored",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Order 18" LF GS "(H" 6 0 48 48 "0018""#),
    assumed: doc("all of it"),
    read: |r| r.counted(2, response),
};

fn real_time_status<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let layouts = [(1, &PRINTER), (2, &OFFLINE_CAUSE), (3, &ERROR_CAUSE), (4, &PAPER)];
    Ok(RealTime(RealTimeCommand::Answer(Status(r.lookup("n", &layouts)?.1))))
}

fn recover<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(RealTime(RealTimeCommand::Recover { clear_buffers: r.byte_in("n", r.range(1..=2))? == 2 }))
}

fn real_time_function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    use RealTimeCommand::*;
    let function = r.function("n", |n| matches!(n, 1..=3 | 7 | 8).then_some(n))?;
    Ok(RealTime(match function {
        1 => {
            let (_, pin) = r.lookup("m", &[(0, 2), (1, 5)])?;
            let ms = u32::from(r.byte_in("t", 1..=8)?) * 100;
            Kick(Pulse { pin, on_ms: ms, off_ms: ms })
        }
        2 => r.exactly("a and b", &[1, 8]).map(|()| PowerOff)?,
        3 => Beep(r.data(5)?[2].min(63)),
        7 => r.exactly("m", &[1]).map(|()| Answer(Status(&AUTOMATIC)))?,
        _ => r.exactly("d", &[1, 3, 20, 1, 6, 2, 8]).map(|()| ClearBuffers)?,
    }))
}

fn enable_real_time<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let length = r.word()?;
    r.check_length(length, if length < 5 { 3..=3 } else { 5..=5 })?;
    r.exactly("m", &[20])?;
    let mut choices = [None; 2];
    for _ in 0..length / 2 {
        let function = r.byte_in("a", r.range(1..=1))?;
        choices[usize::from(function) - 1] = Some(r.option("b", 0, &[false, true])?);
    }
    Ok(Device(EnableRealTime { pulse: choices[0], power_off: choices[1] }))
}

fn response<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    const NO_REPLY: Reason = Reason::harmless(
        "Ignored: Tearbar sends no reply on going offline, except automatic status",
    );
    if r.byte_in("fn", 48..=49)? == 49 {
        return Ok(Command::Nothing(if r.lacks(49) { &LACKED_FUNCTION } else { &NO_REPLY }));
    }
    r.exactly("m", &[48])?;
    let id = r.data_in(4, 32..=126)?;
    Ok(Device(Answer(Echo([id[0], id[1], id[2], id[3]]))))
}

fn identity<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let identity = r.hardware.identity;
    let request = r.choice("n", |n| match n {
        1 | 49 => Some(ModelId),
        2 | 50 => Some(TypeId),
        3 | 51 => Some(FirmwareId),
        33 if identity.has_type_information => Some(TypeInformation),
        35 => identity.column_mode.map(ColumnMode),
        112 | 113 => identity.own_texts.get(usize::from(n - 112)).copied().map(OwnText),
        65.. => Some(usize::from(n - 65)).filter(|&index| index < identity.texts.len()).map(Text),
        _ => None,
    })?;
    Ok(Device(Answer(request)))
}
