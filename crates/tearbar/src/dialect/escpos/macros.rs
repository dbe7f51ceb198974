//! Macros: the one in working memory, and those that are stored.

use crate::{
    command::{
        Command::{self, Macro},
        MacroCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    hardware::Shelf,
};

const STORED_MACROS: u8 = 10;

pub(crate) static DEFINE_MACRO: Entry = Entry {
    mnemonic: "GS :",
    prefix: b"\x1d:",
    parameters: "",
    summary: "Start or end the definition of the macro",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS ":" "Recorded, then replayed" LF GS ":" GS "^" 1 0 0"#),
    assumed: doc("the size; that other makers' printers match Bixolon's"),
    read: |_| Ok(Macro(ToggleDefinition)),
};

pub(crate) static RUN_MACRO: Entry = Entry {
    mnemonic: "GS ^",
    prefix: b"\x1d^",
    parameters: "r t m",
    summary: "Run the macro",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"GS ":" "Ticket" LF GS ":" "Three more:" LF GS "^" 3 5 0"#),
    assumed: doc("its use during a recording; that other makers' printers match Bixolon's"),
    read: repeat,
};

pub(crate) static STORE_MACROS: Entry = Entry {
    mnemonic: "ESC g",
    prefix: b"\x1bg\0",
    parameters: "k [nH nL]... d...",
    summary: "Store macros in non-volatile memory",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#"ESC "g" 0 1 0 11 "Thank you!" LF "Stored. Now run it:" LF ESC "g" 1"#),
    assumed: doc("that it replaces the set, and that the space is apart from that of FS q"),
    read: store,
};

pub(crate) static RUN_STORED_MACRO: Entry = Entry {
    mnemonic: "ESC g n",
    prefix: b"\x1bg",
    parameters: "n",
    summary: "Run a stored macro",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "g" 0 2 0 8 0 8 "macro 1" LF "macro 2" LF ESC "g" 2 ESC "g" 1 ESC "g" 2"#),
    assumed: doc("missing macros, and macros that run others"),
    read: |r| Ok(Macro(Call(Shelf::Macro, r.byte_in("n", 1..=STORED_MACROS)?))),
};

fn repeat<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (times, wait_ms) = (r.byte()?, u32::from(r.byte()?) * 100);
    Ok(Macro(Repeat { times, wait_ms, by_button: r.byte_in("m", 0..=1)? == 1 }))
}

fn store<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let count = r.byte_in("k", 0..=STORED_MACROS)?;
    // Unlike every other length, these have the high byte first.
    let lengths = (0..count).map(|_| r.word().map(|word| usize::from(word.swap_bytes())));
    let lengths = lengths.collect::<Result<Vec<_>, _>>()?;
    let (total, capacity) = (lengths.iter().sum::<usize>(), r.hardware.capacity.macros);
    if total >= capacity {
        return Err(r.out_of_range(&format!(
            "the macros take {total} bytes, and must take under {capacity}"
        )));
    }
    Ok(Macro(Store(lengths.into_iter().map(|length| r.data(length)).collect::<Result<_, _>>()?)))
}
