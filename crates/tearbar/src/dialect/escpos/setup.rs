//! User setting mode: memory switches, customized values and the ports.

use crate::{
    base::find,
    command::{
        Command, Reason,
        SetupCommand::{self, *},
        SwitchChange, Value,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

const PAPER_WIDTH: u8 = 3;

pub(crate) static USER_SETUP: Entry = Entry {
    mnemonic: "GS ( E",
    prefix: b"\x1d(E",
    parameters: "pL pH fn ...",
    summary: "Change or send the settings in non-volatile memory",
    acts: Acts::InSetupToo,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, 3 | 5 | 11 | 15, ..])),
    example: doc(
        r#""Before" LF GS "(E" 3 0 1 "IN" GS "(E" 10 0 3 8 "22222212" GS "(E" 2 0 4 8 GS "(E" 4 0 2 "OUT" "Switch 8-2 is on" LF"#,
    ),
    assumed: doc("that the TM-U220 matches the SRP-275"),
    read: |r| {
        let length = r.word()?;
        function(r, length).map(Command::Setup)
    },
};

/// The thermal printers skip the whole of a command that they refuse.
pub(crate) static THERMAL_USER_SETUP: Entry = Entry {
    example: doc(
        r#"GS "(E" 3 0 1 "IN" GS "(E" 4 0 5 111 1 0 GS "(E" 2 0 6 111 GS "(E" 4 0 2 "OUT" "Font B stands in for font A" LF"#,
    ),
    assumed: doc("the paper widths' numbers, and that the current models match the TM-T20"),
    read: |r| r.counted(2, thermal_function),
    ..USER_SETUP
};

fn thermal_function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    const UNKNOWN: Reason =
        Reason::unsupported("Tearbar does not know this function, and skipped it by its length");
    if matches!(r.peek()?, 7..=10 | 13 | 14 | 48..=52) {
        return Ok(Command::Nothing(&UNKNOWN));
    }
    function(r, r.unread() as u16).map(Command::Setup)
}

fn function<'a>(r: &mut Reader<'a, '_>, length: u16) -> Result<SetupCommand<'a>, Stop> {
    let lengths = [
        (1, 3..=3),
        (2, 4..=4),
        (3, 10..=u16::MAX),
        (4, 2..=2),
        (5, 4..=u16::MAX),
        (6, 2..=2),
        (11, 3..=8),
        (12, 2..=2),
        (15, 3..=3),
        (16, 2..=2),
    ];
    let (function, valid) = r.function("fn", |n| Some((n, find(&lengths, n)?)))?;
    r.check_length(length, valid)?;
    Ok(match function {
        1 => r.exactly("d", b"IN").map(|()| Enter)?,
        2 => r.exactly("d", b"OUT").map(|()| Leave)?,
        3 => SetSwitches(groups(r, length, 9, switch_change)?),
        4 => SendSwitch(r.lookup("a", r.options.setup.switches)?.0),
        5 => SetValues(groups(r, length, 3, value)?),
        6 => match value_number(r)? {
            PAPER_WIDTH => SendPaper,
            number => SendValue(number),
        },
        11 => serial_setting(r, length)?,
        12 => SendSerial(r.byte_in("a", 1..=4)?),
        15 => r.exactly("a", &[1]).and_then(|()| r.flag()).map(SetUsbClass)?,
        _ => r.exactly("a", &[1]).map(|()| SendUsbClass)?,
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

fn switch_change(r: &mut Reader) -> Result<SwitchChange, Stop> {
    let (number, usable) = r.lookup("a", r.options.setup.switches)?;
    let digits = r.data_in(8, b'0'..=b'2')?;
    let bits = |wanted| digits.iter().fold(0, |bits, &d| bits << 1 | u8::from(d == wanted));
    let reserved = bits(b'1') & !usable;
    if reserved != 0 {
        let bit = reserved.ilog2() + 1;
        r.complain(&format!(
            "switch {number}-{bit} is reserved, so it stays off. Send 0 or 2 for it"
        ));
    }
    Ok(SwitchChange { number, on: (bits(b'1') & usable).into(), off: bits(b'0').into() })
}

fn value_number(r: &mut Reader) -> Result<u8, Stop> {
    let setup = r.options.setup;
    r.choice("a", |a| (a == PAPER_WIDTH || setup.factory_value(a).is_some()).then_some(a))
}

fn value(r: &mut Reader) -> Result<Value, Stop> {
    let (number, hardware) = (value_number(r)?, r.hardware);
    let small = |n: u8| Value::Numbered(number, n.into());
    let value = match number {
        PAPER_WIDTH => Value::Paper(r.lookup("nL", r.options.setup.paper_widths)?.1),
        8 => small(r.lookup("nL", hardware.code_pages)?.0),
        9 => small(r.choice("nL", |n| hardware.national_set(n).map(|_| n))?),
        11 | 100..=102 | 119 => small(r.byte_in("nL", 0..=1)?),
        103..=105 => small(r.byte_in("nL", 0..=3)?),
        111 | 112 => small(r.option("nL", 0, &[0, 1])?),
        _ => return Ok(Value::Numbered(number, r.word()?)),
    };
    r.exactly("nH", &[0]).map(|()| value)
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
