//! Requests for status, and the other real-time commands.

use super::replies::*;
use crate::{
    command::{
        Command::{self, Device, RealTime},
        DeviceCommand::*,
        Pulse, RealTimeCommand,
        Request::*,
    },
    dialect::{
        Acts, Entry, family,
        reader::{Reader, Stop},
    },
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "DLE EOT",
        prefix: b"\x10\x04",
        parameters: "n",
        summary: "Send a status byte at once",
        example: "DLE EOT 1 DLE EOT 2 DLE EOT 3 DLE EOT 4",
        acts: Acts::OnArrival,
        read: real_time_status,
    },
    Entry {
        mnemonic: "DLE ENQ",
        prefix: b"\x10\x05",
        parameters: "n",
        summary: "Recover from an error",
        example: "DLE ENQ 2 DLE EOT 3",
        acts: Acts::OnArrival,
        read: recover,
    },
    Entry {
        mnemonic: "GS I",
        prefix: b"\x1dI",
        parameters: "n",
        summary: "Send the printer's ID",
        example: r#"GS "I" 1 GS "I" 2 GS "I" 3"#,
        acts: Acts::InSetupToo,
        read: identity,
    },
    Entry {
        mnemonic: "GS r",
        prefix: b"\x1dr",
        parameters: "n",
        summary: "Send the paper or drawer status",
        example: r#"GS "r" 1 GS "r" 2"#,
        acts: Acts::InOrder,
        read: |r| Ok(Device(Answer(Status(r.option("n", 1, &[&PAPER_SENSORS, &DRAWER])?)))),
    },
    Entry {
        mnemonic: "DLE DC4",
        prefix: b"\x10\x14",
        parameters: "n ...",
        summary: "Pulse a drawer, or on newer printers do one of several things, at once",
        example: r#""Drawer: pin 2, 200 ms" LF DLE DC4 1 0 2"#,
        acts: Acts::OnArrival,
        read: real_time_function,
    },
    Entry {
        mnemonic: "ESC u",
        prefix: b"\x1bu",
        parameters: "n",
        summary: "Send the drawer status",
        example: r#"ESC "u" 0"#,
        acts: Acts::InOrder,
        read: |r| Ok(Device(Answer(Status(r.option("n", 0, &[&DRAWER])?)))),
    },
    Entry {
        mnemonic: "ESC v",
        prefix: b"\x1bv",
        parameters: "",
        summary: "Send the paper status",
        example: r#"ESC "v""#,
        acts: Acts::InOrder,
        read: |_| Ok(Device(Answer(Status(&PAPER_SENSORS)))),
    },
    Entry {
        mnemonic: "GS ( D",
        prefix: b"\x1d(D",
        parameters: "pL pH m [a b]...",
        summary: "Disable or enable the real-time drawer pulse",
        example: r#""One pulse of two, on pin 5" LF GS "(D" 3 0 20 1 0 DLE DC4 1 0 1 GS "(D" 3 0 20 1 1 DLE DC4 1 1 2"#,
        acts: Acts::InOrder,
        read: enable_real_time,
    },
    Entry {
        mnemonic: "GS a",
        prefix: b"\x1da",
        parameters: "n",
        summary: "Choose the changes that send automatic status",
        example: r#"GS "a" 15"#,
        acts: Acts::InOrder,
        read: |r| Ok(Device(SetAutomaticStatus(r.byte()? & 0x0F))),
    },
    Entry {
        mnemonic: "GS ( H",
        prefix: b"\x1d(H",
        parameters: "pL pH fn m d1...d4",
        summary: "Send an ID back once all before it has printed",
        example: r#""Order 18" LF GS "(H" 6 0 48 48 "0018""#,
        acts: Acts::InOrder,
        read: |r| r.counted(2, response),
    },
]);

fn real_time_status<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let layouts = [(1, &PRINTER), (2, &OFFLINE_CAUSE), (3, &ERROR_CAUSE), (4, &PAPER)];
    Ok(RealTime(RealTimeCommand::Answer(Status(r.lookup("n", &layouts)?.1))))
}

fn recover<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(RealTime(RealTimeCommand::Recover { clear_buffers: r.byte_in("n", r.range(1..=2))? == 2 }))
}

fn real_time_function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    use RealTimeCommand::*;
    let functions = r.range(1..=1);
    let function = r.choice("n", |n| {
        Some(n).filter(|n| [1, 2, 3, 7, 8].contains(n) && functions.contains(n))
    })?;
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
    // Function 49 chooses a reply on going offline, which Tearbar leaves to automatic status.
    if r.byte_in("fn", 48..=49)? == 49 {
        return Ok(Command::Nothing(None));
    }
    r.exactly("m", &[48])?;
    let id = r.data_in(4, 32..=126)?;
    Ok(Device(Answer(Echo([id[0], id[1], id[2], id[3]]))))
}

fn identity<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let identity = r.model.identity;
    let request = r.choice("n", |n| match n {
        1 | 49 => Some(ModelId),
        2 | 50 => Some(TypeId),
        3 | 51 => Some(FirmwareId),
        33 if identity.has_type_information => Some(TypeInformation),
        65.. => Some(usize::from(n - 65)).filter(|&index| index < identity.texts.len()).map(Text),
        _ => None,
    })?;
    Ok(Device(Answer(request)))
}
