//! The user's records in non-volatile memory.

use std::ops::Range;

use crate::{
    command::{
        Command::{self, Record},
        RecordCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

const USER_BYTES: u16 = 1024;

pub(crate) static USER_RECORDS: Entry = Entry {
    mnemonic: "GS ( C",
    prefix: b"\x1d(C",
    parameters: "pL pH m fn b [c1 c2] d...",
    summary: "Store, send or delete records in non-volatile memory",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, _, 0 | 1 | 6 | 48 | 49 | 54, ..])),
    example: doc(
        r#"GS "(C" 11 0 0 1 0 "T2" "Till 2" GS "(C" 5 0 0 2 0 "T2" ACK "Record T2 is in the reply." LF"#,
    ),
    assumed: doc("the layout of the keys"),
    read: function,
};

pub(crate) static WRITE_USER_MEMORY: Entry = Entry {
    mnemonic: "FS g 1",
    prefix: b"\x1cg1",
    parameters: "m a1 a2 a3 a4 nL nH d...",
    summary: "Store bytes in the user's non-volatile memory",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(USER_MEMORY_EXAMPLE),
    assumed: doc("that a bad byte of data leaves all of it unstored"),
    read: |r| {
        let bytes = addresses(r, USER_BYTES)?;
        Ok(Record(Write(bytes.start, r.data_in(bytes.len(), 32..=255)?)))
    },
};

pub(crate) static READ_USER_MEMORY: Entry = Entry {
    mnemonic: "FS g 2",
    prefix: b"\x1cg2",
    parameters: "m a1 a2 a3 a4 nL nH",
    summary: "Send bytes from the user's non-volatile memory",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(USER_MEMORY_EXAMPLE),
    assumed: doc("that bytes which were never stored are spaces"),
    read: |r| Ok(Record(Read(addresses(r, 80)?))),
};

const USER_MEMORY_EXAMPLE: &str =
    r#"FS "g1" 0 16 0 0 0 6 0 "Till 2" FS "g2" 0 16 0 0 0 6 0 "The bytes are in the reply." LF"#;

fn addresses(r: &mut Reader, most: u16) -> Result<Range<usize>, Stop> {
    r.exactly("m", &[0])?;
    let start = r.word_in("the address", 0..=USER_BYTES - 1)?;
    r.exactly("a3 or a4", &[0, 0])?;
    Ok(start..start + r.word_in("the length", 1..=most.min(USER_BYTES - start as u16))?)
}

fn function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let length = r.word()?;
    r.exactly("m", &[0])?;
    let function = r.option("fn", 0, &[0, 1, 2, 3, 4, 5, 6])?;
    r.check_length(
        length,
        [5..=5, 6..=u16::MAX, 5..=5, 3..=3, 3..=3, 3..=3, 6..=6][function].clone(),
    )?;
    r.exactly("b", &[0])?;
    Ok(Record(match function {
        0 => Delete(r.key()?),
        1 => Store(r.key()?, r.data_in(usize::from(length) - 5, 32..=254)?),
        2 => Send(r.key()?),
        3 => SendUsed,
        4 => SendFree,
        5 => SendKeys,
        _ => r.exactly("d", b"CLR").map(|()| DeleteAll)?,
    }))
}
