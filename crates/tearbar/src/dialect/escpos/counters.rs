//! The maintenance counters.

use crate::{
    command::{
        Command,
        Counter::{self, *},
        CounterCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

const COUNTERS: [(u8, Counter); Counter::COUNT] =
    [(20, Lines), (21, HeadPulses), (22, LinesOfHead), (50, Cuts), (70, Hours)];

/// Added to a counter's number.
const LIFETIME: u8 = 128;

pub(crate) static RESET_COUNTER: Entry = Entry {
    mnemonic: "GS g 0",
    prefix: b"\x1dg0",
    parameters: "m nL nH",
    summary: "Set a maintenance counter to 0",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(r#""One line counts, not two." LF GS "g0" 0 20 0 LF GS "g2" 0 20 0"#),
    assumed: doc("the line-start rule"),
    read: |r| counter(r, 0).map(|(counter, _)| Command::Counter(Reset(counter))),
};

pub(crate) static SEND_COUNTER: Entry = Entry {
    mnemonic: "GS g 2",
    prefix: b"\x1dg2",
    parameters: "m nL nH",
    summary: "Send a maintenance counter",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#""Three lines" ESC "d" 3 GS "g2" 0 20 0"#),
    assumed: doc("what counts as a pulse of the head, and as running"),
    read: |r| {
        let (counter, is_total) = counter(r, LIFETIME)?;
        Ok(Command::Counter(if is_total { SendTotal(counter) } else { Send(counter) }))
    },
};

/// A counter, and whether its number had the bit that it may have.
fn counter(r: &mut Reader, bit: u8) -> Result<(Counter, bool), Stop> {
    r.exactly("m", &[0])?;
    // The printer reads both bytes of the number before it judges them.
    let [low, high] = r.word()?.to_le_bytes();
    match COUNTERS.iter().find(|&&(number, _)| (number, 0) == (low & !bit, high)) {
        Some(&(_, counter)) => Ok((counter, low & bit != 0)),
        None => Err(r.out_of_range("the counters are 20, 21, 22, 50 and 70")),
    }
}
