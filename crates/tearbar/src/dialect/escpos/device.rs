//! The printer as a machine: reset, head, cutter, drawer, sensors, buttons and test prints.

use crate::{
    command::{
        Command::{self, Device},
        DeviceCommand::*,
        Distance, Pulse, TestPrint,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop, Stopped},
    },
    paper::CutKind,
};

pub(crate) static ENABLE: Entry = Entry {
    mnemonic: "ESC =",
    prefix: b"\x1b=",
    parameters: "n",
    summary: "Enable or disable the printer",
    acts: Acts::WhileDisabled,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "=" 2 "for the display" LF ESC "=" 1 "for the printer" LF"#),
    assumed: doc(
        "values above 3, and what a disabled printer still hears; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Device(Enable(r.byte_in("n", r.range(0..=3))? & 1 != 0))),
};

pub(crate) static RESET: Entry = Entry {
    mnemonic: "ESC @",
    prefix: b"\x1b@",
    parameters: "",
    summary: "Reset the printer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "!" 0x30 "large" LF ESC "@" "plain again" LF"#),
    assumed: doc("most of what it keeps; that other makers' printers match Bixolon's"),
    read: |_| Ok(Device(Reset)),
};

pub(crate) static SIGNAL_SENSORS: Entry = Entry {
    mnemonic: "ESC c 3",
    prefix: b"\x1bc3",
    parameters: "n",
    summary: "Choose the sensors behind the parallel port's paper-end signal",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "c3" 12 "Only an empty roll signals." LF"#),
    assumed: doc("that other makers' printers match Bixolon's"),
    read: signal_sensors,
};

pub(crate) static STOP_SENSORS: Entry = Entry {
    mnemonic: "ESC c 4",
    prefix: b"\x1bc4",
    parameters: "n",
    summary: "Choose whether to stop near the end of the paper",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "c4" 3 "Waits if the paper is low." LF"#),
    assumed: doc("the switch; that other makers' printers match Bixolon's"),
    read: |r| Ok(Device(StopAtNearEnd(r.byte()? & 0x03 != 0))),
};

pub(crate) static PANEL_BUTTONS: Entry = Entry {
    mnemonic: "ESC c 5",
    prefix: b"\x1bc5",
    parameters: "n",
    summary: "Disable or enable the FEED button",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "c5" 1 "FEED now does nothing." LF"#),
    assumed: doc("the macro's press; that other makers' printers match Bixolon's"),
    read: |r| Ok(Device(EnableButtons(!r.switch()?))),
};

pub(crate) static OLD_CUT: Entry = Entry {
    mnemonic: "ESC i",
    prefix: b"\x1bi",
    parameters: "",
    summary: "Cut the paper partially",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: doc(r#""Thank you" ESC "d" 8 ESC "i" "Next receipt" LF"#),
    assumed: doc("that other makers' printers match Bixolon's"),
    read: |_| Ok(Device(Cut(CutKind::Partial))),
};

pub(crate) static DRAWER_PULSE: Entry = Entry {
    mnemonic: "ESC p",
    prefix: b"\x1bp",
    parameters: "m t1 t2",
    summary: "Send a pulse to a cash drawer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Drawer: pin 2, 50 ms" LF ESC "p" 0 25 250"#),
    assumed: doc("that other printers share the SRP-275's times"),
    read: pulse,
};

pub(crate) static CUT: Entry = Entry {
    mnemonic: "GS V",
    prefix: b"\x1dV",
    parameters: "m, or m n",
    summary: "Cut the paper",
    acts: Acts::AtLineStart,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: doc(r#""Thank you" LF GS "V" 66 0 "Next receipt" LF"#),
    assumed: doc("the line-start rule, and Epson's and the generic printers' values"),
    read: cut,
};

pub(crate) static RETURN_HEAD: Entry = Entry {
    mnemonic: "ESC <",
    prefix: b"\x1b<",
    parameters: "",
    summary: "Move the head to its resting place",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""The paper shows no sign of it." LF ESC "<""#),
    assumed: doc("that the TM-U220 matches the SRP-275"),
    read: |_| Ok(Device(ReturnHead)),
};

pub(crate) static UNIDIRECTIONAL: Entry = Entry {
    mnemonic: "ESC U",
    prefix: b"\x1bU",
    parameters: "n",
    summary: "Print in one direction only, or in both",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "U" 1 "Slower, and no different." LF"#),
    assumed: doc("that a pass takes twice as long, and that the TM-U220 matches the SRP-275"),
    read: |r| Ok(Device(SetUnidirectional(r.switch()?))),
};

pub(crate) static OLD_PARTIAL_CUT: Entry = Entry {
    mnemonic: "ESC m",
    prefix: b"\x1bm",
    parameters: "",
    summary: "Cut the paper partially",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: doc(r#""Thank you" ESC "d" 8 ESC "m" "Next receipt" LF"#),
    assumed: doc("the waiting line, and that other makers' printers match Bixolon's"),
    read: |_| Ok(Device(Cut(CutKind::Partial))),
};

pub(crate) static TEST_PRINT: Entry = Entry {
    mnemonic: "GS ( A",
    prefix: b"\x1d(A",
    parameters: "pL pH n m",
    summary: "Make a test print, or start a hex dump",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"GS "(A" 2 0 0 2"#),
    assumed: doc("the layouts, how a dump ends, and that other makers' printers match Bixolon's"),
    read: test_print,
};

fn signal_sensors<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let n = r.byte()?;
    Ok(Device(SelectSignalSensors { near_end: n & 0x03 != 0, end: n & 0x0C != 0 }))
}

fn pulse<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let pin = r.option("m", 0, &[2, 5])?;
    let mut time = |name| r.byte_in(name, r.range(0..=255)).map(|t| u32::from(t) * 2);
    let (on_ms, off_ms) = (time("t1")?, time("t2")?);
    // The solenoid rests for at least as long as it was driven.
    let off_ms = off_ms.max(on_ms).max(r.hardware.quirks.min_rest_ms);
    Ok(Device(Kick(Pulse { pin, on_ms, off_ms })))
}

fn cut<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let mode = r.lookup("m", r.options.cut_modes).map_err(|mut stop| {
        if let Stopped::Abandon(fault) = &mut *stop {
            fault.message.push_str(" Nothing was cut: send GS V 66 0 to feed and cut.");
        }
        stop
    });
    Ok(Device(match mode? {
        (..65, kind) => Cut(kind),
        (m, kind) => {
            let form = if m < 97 {
                FeedAndCut
            } else if m < 103 {
                CutLater
            } else {
                CutAndRetract
            };
            form(kind, Distance::MotionUnits(r.byte()?.into()))
        }
    }))
}

fn test_print<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let length = r.word()?;
    r.check_length(length, 2..=2)?;
    r.option("n", 0, &[(); 3])?;
    let tests = [TestPrint::HexDump, TestPrint::Status, TestPrint::RollingPattern];
    Ok(Device(Test(r.option("m", 1, &tests)?)))
}
