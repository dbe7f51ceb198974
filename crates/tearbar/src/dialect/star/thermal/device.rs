//! The printer as a machine: reset, cutter, drawers, buzzer and memory switches.

use crate::{
    command::{
        Command::{self, Device, Nothing, RealTime},
        DeviceCommand::*,
        Pulse, RealTimeCommand, Reason,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
        star,
    },
};

const NO_RESET: Reason = Reason::harmless("Ignored: Graphic Mode has no modes to reset");
const NO_TERMINAL: Reason = Reason::unsupported(
    "Nothing happened: this printer has no third or fourth terminal for a drawer",
);

/// Star's own driver begins a job with it, even for a printer that lacks it.
pub(crate) static IDLE_RESET: Entry =
    Entry { acts: Acts::InOrder, read: |_| Ok(Nothing(&NO_RESET)), ..star::RESET };

pub(crate) static RESTART: Entry = Entry {
    mnemonic: "ESC ACK CAN",
    prefix: b"\x1b\x06\x18",
    parameters: "",
    summary: "Restart at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "i" 1 1 "large" LF ESC ACK CAN "plain again" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(RealTime(RealTimeCommand::Restart)),
};

pub(crate) static CUT: Entry = Entry {
    assumed: doc("the distance to the blade, and that every cut is partial"),
    read: cut,
    ..star::CUT
};

pub(crate) static FIRST_DRAWER_TOO: Entry =
    Entry { mnemonic: "FS", prefix: b"\x1c", example: doc("FS"), ..star::FIRST_DRAWER };

pub(crate) static SECOND_DRAWER: Entry = Entry {
    summary: "Open the second drawer",
    acts: Acts::InOrder,
    read: |_| Ok(Device(Kick(Pulse::SECOND_DRAWER))),
    ..star::SECOND_DRAWER
};

pub(crate) static SECOND_DRAWER_TOO: Entry =
    Entry { mnemonic: "EM", prefix: b"\x19", example: doc("EM"), ..SECOND_DRAWER };

pub(crate) static DRAWER_TIMES: Entry = Entry {
    mnemonic: "ESC GS EM DC3",
    prefix: b"\x1b\x1d\x19\x13",
    parameters: "m n1 n2",
    summary: "Set the pulse of a drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ESC GS EM DC3 2 5 50 ESC GS EM DC4 2"),
    assumed: doc("the unit of 10 ms, and that drawer 1 shares the times of ESC BEL"),
    read: drawer_times,
};

pub(crate) static DRAWER: Entry = Entry {
    mnemonic: "ESC GS EM DC4",
    prefix: b"\x1b\x1d\x19\x14",
    parameters: "m",
    summary: "Open a drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ESC GS EM DC4 1"),
    assumed: doc("the pins"),
    read: |r| Ok(terminal(r)?.map_or(Nothing(&NO_TERMINAL), |pin| Device(KickDrawer(pin)))),
};

pub(crate) static BUZZ: Entry = Entry {
    mnemonic: "ESC GS BEL",
    prefix: b"\x1b\x1d\x07",
    parameters: "m t1 t2",
    summary: "Sound an external buzzer once",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ESC GS BEL 1 5 10"),
    assumed: doc("the pins"),
    read: buzz,
};

pub(crate) static BUZZER_TIMES: Entry = Entry { assumed: doc("the pins"), ..star::BUZZER_TIMES };

pub(crate) static BUZZER: Entry = Entry {
    example: doc("ESC GS EM DC1 1 5 10 ESC GS EM DC2 1 2 0"),
    assumed: doc("the pins"),
    ..star::BUZZER
};

pub(crate) static STAGE_SWITCHES: Entry =
    Entry { assumed: doc("what the switches mean"), ..star::STAGE_SWITCHES };

/// Without a cutter, it does not feed either.
fn cut<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(match star::device::cut(r)? {
        Device(FeedAndCut(kind, _)) if !r.hardware.has_cutter => Device(Cut(kind)),
        command => command,
    })
}

/// The pin, if the printer has it.
fn terminal(r: &mut Reader) -> Result<Option<u8>, Stop> {
    r.option("m", 1, &[Some(2), Some(5), None, None])
}

fn drawer_times<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let pin = terminal(r)?;
    let [on_ms, off_ms] = [r.byte()?, r.byte()?].map(|n| u32::from(n) * 10);
    Ok(pin.map_or(Nothing(&NO_TERMINAL), |pin| Device(SetDrawer(Pulse { pin, on_ms, off_ms }))))
}

fn buzz<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let pin = r.option("m", 1, &[2, 5])?;
    let [on_ms, off_ms] =
        [r.byte_in("t1", 1..=255)?, r.byte_in("t2", 1..=255)?].map(|n| u32::from(n) * 20);
    Ok(Device(Kick(Pulse { pin, on_ms, off_ms })))
}
