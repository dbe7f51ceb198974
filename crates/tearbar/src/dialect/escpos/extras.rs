//! The buzzer, print quality, and what drivers send that has no effect on a receipt.

use crate::{
    base::Code,
    command::{
        Command::{self, Device},
        DeviceCommand::Beep,
    },
    dialect::{
        Acts, Entry, family,
        reader::{Reader, Stop},
    },
};

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "ESC ( A",
        prefix: b"\x1b(A",
        parameters: "pL pH fn n c ...",
        summary: "Sound the buzzer",
        example: r#""Two beeps" LF ESC "(A" 4 0 48 49 2 10"#,
        acts: Acts::InOrder,
        read: |r| r.counted(2, buzzer),
    },
    Entry {
        mnemonic: "ESC B",
        prefix: b"\x1bB",
        parameters: "n t",
        summary: "Sound the buzzer",
        example: r#""Two beeps" LF ESC "B" 2 3"#,
        acts: Acts::InOrder,
        read: |r| r.data(2).map(|times| Device(Beep(times[0].min(9)))),
    },
    Entry {
        mnemonic: "BEL",
        prefix: b"\x07",
        parameters: "",
        summary: "Sound the buzzer once",
        example: r#""One beep" LF BEL"#,
        acts: Acts::InOrder,
        read: |_| Ok(Device(Beep(1))),
    },
    Entry {
        mnemonic: "GS ( K",
        prefix: b"\x1d(K",
        parameters: "pL pH fn m",
        summary: "Set the print density or speed",
        example: r#"GS "(K" 2 0 49 3 "Darker, in the same dots." LF"#,
        acts: Acts::InOrder,
        read: |r| r.counted(2, quality),
    },
    Entry {
        mnemonic: "GS |",
        prefix: b"\x1d|",
        parameters: "n",
        summary: "Set the print density",
        example: r#"GS "|" 6 "Darker, in the same dots." LF"#,
        acts: Acts::InOrder,
        read: |r| r.byte_in("n", 0..=8).map(|_| Command::Nothing(None)),
    },
    Entry {
        mnemonic: "NUL",
        prefix: b"\0",
        parameters: "",
        summary: "Padding",
        example: r#""No gap: a" NUL NUL "b" LF"#,
        acts: Acts::InOrder,
        read: |_| passed_over("NUL is padding, and does nothing."),
    },
    Entry {
        mnemonic: "ESC c 0",
        prefix: b"\x1bc0",
        parameters: "n",
        summary: "Choose the paper to print on",
        example: r#"ESC "c0" 1 "Still on the roll" LF"#,
        acts: Acts::InOrder,
        read: station,
    },
    Entry {
        mnemonic: "ESC c 1",
        prefix: b"\x1bc1",
        parameters: "n",
        summary: "Choose the paper that settings are for",
        example: r#"ESC "c1" 1 "Still on the roll" LF"#,
        acts: Acts::InOrder,
        read: station,
    },
    Entry {
        mnemonic: "ESC (",
        prefix: b"\x1b(",
        parameters: "x pL pH d...",
        summary: "Skipped by its length",
        example: r#""before " ESC "(Z" 4 0 "skip" "after" LF"#,
        acts: Acts::InOrder,
        read: |r| skip(r, 2),
    },
    Entry {
        mnemonic: "FS (",
        prefix: b"\x1c(",
        parameters: "x pL pH d...",
        summary: "Skipped by its length",
        example: r#""before " FS "(Z" 4 0 "skip" "after" LF"#,
        acts: Acts::InOrder,
        read: |r| skip(r, 2),
    },
    Entry {
        mnemonic: "GS (",
        prefix: b"\x1d(",
        parameters: "x pL pH d...",
        summary: "Skipped by its length",
        example: r#""before " GS "(Z" 4 0 "skip" "after" LF"#,
        acts: Acts::InOrder,
        read: |r| skip(r, 2),
    },
    Entry {
        mnemonic: "GS 8",
        prefix: b"\x1d8",
        parameters: "x p1 p2 p3 p4 d...",
        summary: "Skipped by its length",
        example: r#""before " GS "8Z" 4 0 0 0 "skip" "after" LF"#,
        acts: Acts::InOrder,
        read: |r| skip(r, 4),
    },
]);

fn buzzer<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    // The other functions tie the buzzer to errors, and do not sound it now.
    if !matches!(r.byte()?, 48 | 97) {
        return passed_over("This function of ESC ( A was skipped by its length.");
    }
    r.byte()?;
    Ok(Device(Beep(r.byte_in("c", 0..=63)?)))
}

/// Heat and speed change how dark the dots are, and not which dots print.
fn quality<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.choice("fn", |function| matches!(function, 48..=50 | 97).then_some(()))?;
    r.byte().map(|_| Command::Nothing(None))
}

fn station<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.byte()?;
    passed_over("This chooses among a printer's kinds of paper, and this one has only a roll.")
}

fn skip<'a>(r: &mut Reader<'a, '_>, size: usize) -> Result<Command<'a>, Stop> {
    r.byte()?;
    r.counted(size, |_| {
        passed_over(
            "Tearbar does not know this command on this printer, and skipped it by its length.",
        )
    })
}

fn passed_over<'a>(reason: &'static str) -> Result<Command<'a>, Stop> {
    Ok(Command::Nothing(Some((Code::UnsupportedCommand, reason))))
}
