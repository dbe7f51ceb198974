//! User setting mode: memory switches, the paper width and the serial port.

use crate::{
    command::{
        Command,
        SetupCommand::{self, *},
        SwitchChange,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

/// The numbers of `GS ( E` for the values of the `paper` setting.
pub(super) const PAPER_WIDTHS: [(u8, &str); 3] = [(2, "57.5"), (4, "69.5"), (5, "76")];

pub(crate) static USER_SETUP: Entry = Entry {
    mnemonic: "GS ( E",
    prefix: b"\x1d(E",
    parameters: "pL pH fn ...",
    summary: "Change or send the settings in non-volatile memory",
    acts: Acts::InSetupToo,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, 3 | 5 | 11, ..])),
    example: doc(
        r#""Before" LF GS "(E" 3 0 1 "IN" GS "(E" 10 0 3 8 "22222212" GS "(E" 2 0 4 8 GS "(E" 4 0 2 "OUT" "Switch 8-2 is on" LF"#,
    ),
    assumed: doc("that the TM-U220 matches the SRP-275"),
    read: |r| function(r).map(Command::Setup),
};

fn function<'a>(r: &mut Reader<'a, '_>) -> Result<SetupCommand<'a>, Stop> {
    let length = r.word()?;
    let lengths = [
        (1, 3..=3),
        (2, 4..=4),
        (3, 10..=u16::MAX),
        (4, 2..=2),
        (5, 4..=u16::MAX),
        (6, 2..=2),
        (11, 3..=8),
        (12, 2..=2),
    ];
    let (function, valid) = r.choice("fn", |n| lengths.iter().find(|(f, _)| *f == n).cloned())?;
    r.check_length(length, valid)?;
    Ok(match function {
        1 => r.exactly("d", b"IN").map(|()| Enter)?,
        2 => r.exactly("d", b"OUT").map(|()| Leave)?,
        3 => SetSwitches(groups(r, length, 9, switch_change)?),
        4 => SendSwitch(switch_number(r)?),
        5 => SetPaper(groups(r, length, 3, paper_width)?.pop().unwrap_or_default()),
        6 => r.exactly("a", &[3]).map(|()| SendPaper)?,
        11 => serial_setting(r, length)?,
        _ => SendSerial(r.byte_in("a", 1..=4)?),
    })
}

/// Groups of `size` bytes, which fill the command after its function.
fn groups<T>(
    r: &mut Reader,
    length: u16,
    size: u16,
    group: fn(&mut Reader) -> Result<T, Stop>,
) -> Result<Vec<T>, Stop> {
    let count = (length - 1) / size;
    r.check_length(length, count * size + 1..=count * size + 1)?;
    r.await_bytes(usize::from(length - 1))?;
    r.list(|r, groups| (groups.len() < count.into()).then(|| group(r)).transpose())
}

fn switch_number(r: &mut Reader) -> Result<u8, Stop> {
    r.choice("a", |a| matches!(a, 2 | 8).then_some(a))
}

fn switch_change(r: &mut Reader) -> Result<SwitchChange, Stop> {
    let number = switch_number(r)?;
    let digits = r.data_in(8, b'0'..=b'2')?;
    let bits = |wanted| digits.iter().fold(0, |bits, &d| bits << 1 | u16::from(d == wanted));
    Ok(SwitchChange { number, on: bits(b'1'), off: bits(b'0') })
}

fn paper_width(r: &mut Reader) -> Result<&'static str, Stop> {
    r.exactly("a", &[3])?;
    let (_, width) = r.lookup("nL", &PAPER_WIDTHS)?;
    r.exactly("nH", &[0]).map(|()| width)
}

fn serial_setting<'a>(r: &mut Reader<'a, '_>, length: u16) -> Result<SetupCommand<'a>, Stop> {
    let item = r.byte_in("a", 1..=4)?;
    if item > 1 {
        r.check_length(length, 3..=3)?;
    }
    // The baud rate, the parity, the flow control and the data bits.
    let digits =
        [b'0'..=b'9', b'0'..=b'2', b'0'..=b'1', b'7'..=b'8'][usize::from(item) - 1].clone();
    Ok(SetSerial(item, r.data_in(usize::from(length) - 2, digits)?))
}
