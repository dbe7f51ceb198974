//! The buzzer, print quality, and what drivers send that has no effect on a receipt.

use crate::{
    base::Code,
    command::{
        Command::{self, Device},
        DeviceCommand::Beep,
        Reason,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::LACKED_FUNCTION,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

/// Heat and speed change how dark the dots are, and not which dots print.
const NO_DENSITY: Command =
    Command::Nothing(&Reason::harmless("Not simulated: density and speed change no dots"));

/// In place of a pattern, as Epson's driver sends it.
pub(crate) const BUILT_IN_BUZZER: u8 = 100;

pub(crate) static BUZZER: Entry = Entry {
    mnemonic: "ESC ( A",
    prefix: b"\x1b(A",
    parameters: "pL pH fn n c ...",
    summary: "Sound the buzzer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Two beeps" LF ESC "(A" 4 0 48 49 2 10"#),
    assumed: doc("all of it"),
    read: |r| r.counted(2, buzzer),
};

pub(crate) static OPTIONAL_BUZZER: Entry = Entry {
    parameters: "pL pH fn n c",
    summary: "Sound the optional buzzer",
    example: doc(r#""Two beeps" LF ESC "(A" 3 0 97 1 2"#),
    assumed: doc(
        "that the buzzer is fitted and switched on, and that the current models take n = 100",
    ),
    read: |r| r.counted(2, optional_buzzer),
    ..BUZZER
};

pub(crate) static BEEP_TIMES: Entry = Entry {
    mnemonic: "ESC B",
    prefix: b"\x1bB",
    parameters: "n t",
    summary: "Sound the buzzer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Two beeps" LF ESC "B" 2 3"#),
    assumed: doc("all of it"),
    read: |r| r.data(2).map(|times| Device(Beep(times[0].min(9)))),
};

pub(crate) static BEEP: Entry = Entry {
    mnemonic: "BEL",
    prefix: b"\x07",
    parameters: "",
    summary: "Sound the buzzer once",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""One beep" LF BEL"#),
    assumed: doc("all of it"),
    read: |_| Ok(Device(Beep(1))),
};

pub(crate) static PRINT_QUALITY: Entry = Entry {
    mnemonic: "GS ( K",
    prefix: b"\x1d(K",
    parameters: "pL pH fn m",
    summary: "A choice of print density or speed; ignored",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS "(K" 2 0 49 3 "Darker, in the same dots." LF"#),
    assumed: doc("all of it"),
    read: |r| r.counted(2, quality),
};

pub(crate) static PRINT_DENSITY: Entry = Entry {
    mnemonic: "GS |",
    prefix: b"\x1d|",
    parameters: "n",
    summary: "A choice of print density; ignored",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS "|" 6 "Darker, in the same dots." LF"#),
    assumed: doc("all of it"),
    read: |r| r.byte_in("n", 0..=8).map(|_| NO_DENSITY),
};

pub(crate) static PADDING: Entry = Entry {
    mnemonic: "NUL",
    prefix: b"\0",
    parameters: "",
    summary: "Padding",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""No gap: a" NUL NUL "b" LF"#),
    assumed: doc("that other makers' printers match Bixolon's"),
    read: |_| {
        Ok(Command::Nothing(const { &Reason::unsupported("NUL is padding, and does nothing") }))
    },
};

pub(crate) static PAPER_TO_PRINT_ON: Entry = Entry {
    mnemonic: "ESC c 0",
    prefix: b"\x1bc0",
    parameters: "n",
    summary: "Choose the paper to print on",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "c0" 1 "Still on the roll" LF"#),
    assumed: doc("all of it"),
    read: station,
};

pub(crate) static PAPER_TO_SET_UP: Entry = Entry {
    mnemonic: "ESC c 1",
    prefix: b"\x1bc1",
    parameters: "n",
    summary: "Choose the paper that settings are for",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "c1" 1 "Still on the roll" LF"#),
    assumed: doc("all of it"),
    read: station,
};

pub(crate) static OTHER_ESC_FUNCTION: Entry = Entry {
    mnemonic: "ESC (",
    prefix: b"\x1b(",
    parameters: "x pL pH d...",
    summary: "Skipped by its length",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""before " ESC "(Z" 4 0 "skip" "after" LF"#),
    assumed: doc("all of it"),
    read: |r| skip(r, 2),
};

pub(crate) static OTHER_FS_FUNCTION: Entry = Entry {
    mnemonic: "FS (",
    prefix: b"\x1c(",
    parameters: "x pL pH d...",
    summary: "Skipped by its length",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [b'E', _, _, 60 | 62..=64, ..])),
    example: doc(r#""before " FS "(Z" 4 0 "skip" "after" LF"#),
    assumed: doc("all of it"),
    read: |r| skip(r, 2),
};

pub(crate) static OTHER_GS_FUNCTION: Entry = Entry {
    mnemonic: "GS (",
    prefix: b"\x1d(",
    parameters: "x pL pH d...",
    summary: "Skipped by its length",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::When(stores_settings),
    example: doc(r#""before " GS "(Z" 4 0 "skip" "after" LF"#),
    assumed: doc("all of it"),
    read: |r| skip(r, 2),
};

pub(crate) static OTHER_LONG_FUNCTION: Entry = Entry {
    mnemonic: "GS 8",
    prefix: b"\x1d8",
    parameters: "x p1 p2 p3 p4 d...",
    summary: "Skipped by its length",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""before " GS "8Z" 4 0 0 0 "skip" "after" LF"#),
    assumed: doc("all of it"),
    read: |r| skip(r, 4),
};

fn buzzer<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    // The other functions tie the buzzer to errors, and do not sound it now.
    if !matches!(r.byte()?, 48 | 97) {
        return Ok(Command::Nothing(
            const { &Reason::unsupported("This function of ESC ( A was skipped by its length") },
        ));
    }
    r.byte()?;
    Ok(Device(Beep(r.byte_in("c", 0..=63)?)))
}

fn optional_buzzer<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    if r.byte()? != 97 {
        let (name, cure) = (r.hardware.name, "Send ESC ( A 3 0 97 1 1 for one beep");
        let problem = format!("the {name} has function 97 alone, for an optional buzzer. {cure}");
        return Err(r.abandon(Code::UnsupportedCommand, &problem));
    }
    let pattern = r.choice("n", |n| matches!(n, 1..=7 | BUILT_IN_BUZZER).then_some(n))?;
    if r.lacks(pattern) {
        return Ok(Command::Nothing(&LACKED_FUNCTION));
    }
    // With 0 it sounds until it is stopped.
    Ok(Device(Beep(r.byte()?.max(1))))
}

fn quality<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let function = r.choice("fn", |n| matches!(n, 48..=50 | 97).then_some(n))?;
    if r.lacks(function) {
        return Ok(Command::Nothing(&LACKED_FUNCTION));
    }
    r.byte().map(|_| NO_DENSITY)
}

fn station<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.byte()?;
    Ok(Command::Nothing(
        const {
            &Reason::unsupported(
                "This chooses among a printer's kinds of paper, and this one has only a roll",
            )
        },
    ))
}

fn skip<'a>(r: &mut Reader<'a, '_>, size: usize) -> Result<Command<'a>, Stop> {
    r.byte()?;
    r.counted(size, |_| {
        Ok(Command::Nothing(const { &Reason::unsupported("Tearbar does not know this command on this printer, and skipped it by its length") }))
    })
}

/// The functions of `GS ( E` and `GS ( M` that Epson's printers keep through a power cycle.
fn stores_settings(parameters: &[u8]) -> bool {
    matches!(parameters, [b'E', _, _, 3 | 5 | 11 | 13 | 15, ..] | [b'M', _, _, 1 | 3 | 49 | 51, ..])
}
