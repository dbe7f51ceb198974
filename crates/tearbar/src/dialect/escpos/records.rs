//! The user's records in non-volatile memory.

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
