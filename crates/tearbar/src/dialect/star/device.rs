//! The printer as a machine: reset, cutter, drawers, buzzer and memory switches.

use crate::{
    base::Code,
    command::{
        Command::{self, Device, RealTime, Setup},
        DeviceCommand::*,
        Distance, Pulse, RealTimeCommand, Reason,
        SetupCommand::*,
        SwitchChange, TestPrint,
    },
    dialect::{
        Acts, Entry, OnPaper, drawers,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
};

/// What Star's CUPS driver gives `ESC d` when it wants no cut.
const NO_CUT: [u8; 2] = [0xFF, 0x74];

const NOT_CUT: Reason = Reason {
    words: "ESC d did not cut: n is out of range, as Star's CUPS driver means it to be",
    noted_as: Some(Code::OutOfRange),
};
const NO_DOCUMENTS: Reason =
    Reason::harmless("Ignored, but for printing a waiting line: Tearbar counts no documents");

pub(crate) static RESET: Entry = Entry {
    mnemonic: "ESC @",
    prefix: b"\x1b@",
    parameters: "",
    summary: "Reset the printer",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "W" 1 "wide" LF ESC "@" "plain again" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Device(ResetModes)),
};

pub(crate) static CANCEL: Entry = Entry {
    mnemonic: "CAN",
    prefix: b"\x18",
    parameters: "",
    summary: "Empty the buffers and reset, at once",
    acts: Acts::OnArrival,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "W" 1 "wide" LF CAN "plain again" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(RealTime(RealTimeCommand::Cancel)),
};

pub(crate) static TEST_PRINT: Entry = Entry {
    mnemonic: "ESC ? LF NUL",
    prefix: b"\x1b?\n\0",
    parameters: "",
    summary: "Restart and make a test print",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#"ESC "?" LF NUL"#),
    assumed: doc("the layout of the test print"),
    read: |_| Ok(Device(Test(TestPrint::Status))),
};

pub(crate) static DESELECT: Entry = Entry {
    mnemonic: "DC3",
    prefix: b"\x13",
    parameters: "",
    summary: "Deselect the printer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"DC3 "not for this printer" LF DC1 "selected again" LF"#),
    assumed: doc("which commands still work"),
    read: |_| Ok(Device(Enable(false))),
};

pub(crate) static SELECT: Entry = Entry {
    mnemonic: "DC1",
    prefix: b"\x11",
    parameters: "",
    summary: "Select the printer",
    acts: Acts::WhileDisabled,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"DC3 DC1 "selected again" LF"#),
    assumed: Doc::NONE,
    read: |_| Ok(Device(Enable(true))),
};

pub(crate) static UNIDIRECTIONAL: Entry = Entry {
    mnemonic: "ESC U",
    prefix: b"\x1bU",
    parameters: "n",
    summary: "Print in one direction only, or in both",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "U" 1 "One way: slower, but looks the same." LF"#),
    assumed: doc("that the SRP-275 lacks n = 2"),
    read: direction,
};

pub(crate) static CUT: Entry = Entry {
    mnemonic: "ESC d",
    prefix: b"\x1bd",
    parameters: "n",
    summary: "Cut the paper",
    acts: Acts::EndsLine,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: doc(r#""Thank you" LF ESC "d" 3"#),
    assumed: Doc::NONE,
    read: cut,
};

pub(crate) static DOCUMENT_MARK: Entry = Entry {
    mnemonic: "ESC GS ETX",
    prefix: b"\x1b\x1d\x03",
    parameters: "s n1 n2",
    summary: "A mark for the start or end of a document; ignored, but a waiting line prints",
    acts: Acts::EndsLine,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS ETX 3 0 0 "Printed with no LF" ESC GS ETX 4 0 0"#),
    assumed: doc("that it prints a waiting line, and sends no reply"),
    read: |r| {
        r.byte_in("s", 0..=4).and_then(|_| r.data(2)).map(|_| Command::Nothing(&NO_DOCUMENTS))
    },
};

pub(crate) static FIRST_DRAWER_TIMES: Entry = drawers::FIRST_DRAWER_TIMES;

pub(crate) static FIRST_DRAWER: Entry = Entry { assumed: doc("the pin"), ..drawers::FIRST_DRAWER };

pub(crate) static FIRST_DRAWER_AT_ONCE: Entry = Entry {
    assumed: doc("the pin, and that it is data inside a command"),
    ..drawers::FIRST_DRAWER_AT_ONCE
};

pub(crate) static SECOND_DRAWER: Entry =
    Entry { assumed: doc("the pin"), ..drawers::SECOND_DRAWER };

pub(crate) static SECOND_DRAWER_TOO: Entry =
    Entry { mnemonic: "EM", prefix: b"\x19", example: doc("EM"), ..SECOND_DRAWER };

pub(crate) static BEEP: Entry = Entry {
    mnemonic: "RS",
    prefix: b"\x1e",
    parameters: "",
    summary: "Sound the buzzer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("RS"),
    assumed: doc("all of it"),
    read: |_| Ok(Device(Beep(1))),
};

pub(crate) static BUZZER_TIMES: Entry = Entry {
    mnemonic: "ESC GS EM DC1",
    prefix: b"\x1b\x1d\x19\x11",
    parameters: "m n1 n2",
    summary: "Set the pulse of an external buzzer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ESC GS EM DC1 1 5 10 ESC GS EM DC2 1 2 0"),
    assumed: doc("the ranges, the defaults and that the SP500 obeys it"),
    read: buzzer_times,
};

pub(crate) static BUZZER: Entry = Entry {
    mnemonic: "ESC GS EM DC2",
    prefix: b"\x1b\x1d\x19\x12",
    parameters: "m n1 n2",
    summary: "Sound an external buzzer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc("ESC GS EM DC2 1 2 0"),
    assumed: doc("the ranges and that the SP500 obeys it"),
    read: buzzer,
};

pub(crate) static STAGE_SWITCHES: Entry = Entry {
    mnemonic: "ESC GS #",
    prefix: b"\x1b\x1d#",
    parameters: "m N n1 n2 n3 n4 LF NUL",
    summary: "Stage or store memory switches",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [b'W' | b'T', ..])),
    example: doc(r#""100" LF ESC GS 0x23 ",10010" LF NUL ESC GS 0x23 "W00000" LF NUL "100" LF"#),
    assumed: doc("switches 1 to 3, as on other Star models"),
    read: stage_switch,
};

pub(crate) static STORE_SWITCH: Entry = Entry {
    mnemonic: "ESC #",
    prefix: b"\x1b#",
    parameters: "N m n1 n2 n3 n4 LF NUL",
    summary: "Store a memory switch for the next restart",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#"ESC 0x23 "1,0010" LF NUL "Not yet: 100" LF ESC "?" LF NUL "Slashed: 100" LF"#),
    assumed: doc("switches 1 to 3, as on other Star models"),
    read: store_switch,
};

fn direction<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let directions = &[false, true, false][..=usize::from(*r.range(0..=2).end())];
    Ok(Device(SetUnidirectional(r.option("n", 0, directions)?)))
}

pub(super) fn cut<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    if NO_CUT.contains(&r.peek()?) {
        r.byte()?;
        return Ok(Command::Nothing(&NOT_CUT));
    }
    let n = r.option("n", 0, &[0, 1, 2, 3])?;
    let (_, kind) = r.options.cut_modes[n % 2];
    Ok(Device(if n < 2 { Cut(kind) } else { FeedAndCut(kind, Distance::MotionUnits(0)) }))
}

fn buzzer_times<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let pin = r.option("m", 1, &[2, 5])?;
    let [on_ms, off_ms] = [r.byte()?, r.byte()?].map(|n| u32::from(n) * 20);
    Ok(Device(SetBuzzer(Pulse { pin, on_ms, off_ms })))
}

fn buzzer<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (pin, times) = (r.option("m", 1, &[2, 5])?, r.byte_in("n1", 1..=20)?);
    r.byte()?;
    Ok(Device(RingBuzzer { pin, times }))
}

fn stage_switch<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let operation = r.choice("m", |m| b",+-@*WT".contains(&m).then_some(m))?;
    let number = switch_number(r)?;
    let change = switch_change(r, number, operation)?;
    Ok(Setup(match operation {
        b'@' | b'*' => StageDefaults,
        b'W' | b'T' => StoreStaged { test_print: operation == b'T' },
        _ => Stage(change),
    }))
}

fn store_switch<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let number = switch_number(r)?;
    let operation = r.choice("m", |m| b",+-".contains(&m).then_some(m))?;
    Ok(Setup(StoreSwitch(switch_change(r, number, operation)?)))
}

fn switch_number(r: &mut Reader) -> Result<u8, Stop> {
    let numbers = r.range(0..=15);
    r.choice("N", |byte| hex_digit(byte).filter(|number| numbers.contains(number)))
}

fn switch_change(r: &mut Reader, number: u8, operation: u8) -> Result<SwitchChange, Stop> {
    let value = (0..4)
        .try_fold(0, |value, _| r.choice("n", hex_digit).map(|n| value << 4 | u16::from(n)))?;
    r.exactly("the end", b"\n\0")?;
    let by_number = r.hardware.quirks.switch_bits_by_number;
    let bits = if by_number { 1u16.checked_shl(value.into()).unwrap_or(0) } else { value };
    let (on, off) = match operation {
        b'+' => (bits, 0),
        b'-' => (0, bits),
        _ => (value, u16::MAX),
    };
    Ok(SwitchChange { number, on, off })
}

fn hex_digit(byte: u8) -> Option<u8> {
    char::from(byte).to_digit(16).map(|digit| digit as u8)
}
