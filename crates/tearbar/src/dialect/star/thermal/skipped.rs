//! Commands that are read to their end and do nothing. The reference gives their examples.

use crate::{
    command::{
        Command::{self, Nothing},
        Reason,
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Doc, Flash},
        reader::{Reader, Stop},
    },
};

const NOT_SIMULATED: Reason =
    Reason::unsupported("Tearbar does not simulate this command, and skipped all of it");
const NOT_FITTED: Reason =
    Reason::unsupported("Nothing happened: the command is for a part that this printer lacks");
const NO_EFFECT: Reason = Reason::harmless("Ignored: it changes nothing on plain paper");

pub(crate) const SKIPPED: &[&Entry] = &[
    &FUNCTIONS,
    &MACROS,
    &AUTOMATIC_LOGO,
    &MARKS,
    &PRINT_START,
    &WATERMARK,
    &BLACK_MARKS,
    &START_BY_LINE,
    &PRESENTER,
    &PRESENTER_LAMP,
    &BLINK,
    &DISPLAY,
    &SERIAL_NUMBER,
    &USB_SERIAL_NUMBER,
];

static FUNCTIONS: Entry = skipped(
    "ESC GS )",
    b"\x1b\x1d)",
    "x pL pH ...",
    "Text search and other functions; ignored",
    |r| r.byte().and_then(|_| r.counted(2, |_| Ok(Nothing(&NOT_SIMULATED)))),
);

static MACROS: Entry = Entry {
    flash: Flash::Always,
    ..skipped("ESC GS +", b"\x1b\x1d+", "m [t nL nH d...]...", "Store macros; ignored", macros)
};

static AUTOMATIC_LOGO: Entry = skipped(
    "ESC GS /",
    b"\x1b\x1d/",
    "s ...",
    "Set up the logo that prints by itself; ignored",
    automatic_logo,
);

static MARKS: Entry =
    skipped("ESC GS * 0", b"\x1b\x1d*0", "n1 n2 n3 d...", "Print marks; ignored", marks);

static PRINT_START: Entry =
    skipped("ESC GS g", b"\x1b\x1dg", "s m n", "Say when printing starts; ignored", |r| {
        pass(r, 3, &NO_EFFECT)
    });

static WATERMARK: Entry = skipped(
    "ESC GS h 1",
    b"\x1b\x1dh1",
    "k m n",
    "Another function for whole pages; ignored",
    |r| pass(r, 3, &NOT_SIMULATED),
);

static BLACK_MARKS: Entry =
    skipped("ESC RS m", b"\x1b\x1em", "n", "Set up paper with black marks; ignored", |r| {
        pass(r, 1, &NO_EFFECT)
    });

static START_BY_LINE: Entry = skipped(
    "ESC RS S",
    b"\x1b\x1eS",
    "n",
    "Start printing by the page or by the line; ignored",
    |r| pass(r, 1, &NO_EFFECT),
);

static PRESENTER: Entry =
    skipped("ESC SYN", b"\x1b\x16", "s n", "Work the presenter; ignored", |r| {
        pass(r, 2, &NOT_FITTED)
    });

static PRESENTER_LAMP: Entry = skipped(
    "ESC GS SUB",
    b"\x1b\x1d\x1a",
    "s m t1 t2",
    "Work the presenter's lamp; ignored",
    |r| pass(r, 4, &NOT_FITTED),
);

static BLINK: Entry =
    skipped("ESC GS L", b"\x1b\x1dL", "s m n1 n2", "Blink a light; ignored", |r| {
        pass(r, 4, &NOT_SIMULATED)
    });

static DISPLAY: Entry = skipped(
    "ESC GS B",
    b"\x1b\x1dB",
    "s ...",
    "Work a customer display or a scanner; ignored",
    display,
);

static SERIAL_NUMBER: Entry = Entry {
    flash: Flash::Always,
    ..skipped("ESC GS ( S", b"\x1b\x1d(S", "n m d...", "Store a serial number; ignored", |r| {
        r.byte().and_then(|_| r.counted(1, |_| Ok(Nothing(&NOT_SIMULATED))))
    })
};

static USB_SERIAL_NUMBER: Entry = Entry {
    flash: Flash::Always,
    ..skipped(
        "ESC # # W",
        b"\x1b##W",
        "n , d... LF NUL",
        "Store a serial number for USB; ignored",
        |r| r.until(&[0], 32).map(|_| Nothing(&NOT_SIMULATED)),
    )
};

const fn skipped(
    mnemonic: &'static str,
    prefix: &'static [u8],
    parameters: &'static str,
    summary: &'static str,
    read: for<'a> fn(&mut Reader<'a, '_>) -> Result<Command<'a>, Stop>,
) -> Entry {
    let (acts, paper, flash) = (Acts::InOrder, OnPaper::Stays, Flash::Never);
    Entry {
        mnemonic,
        prefix,
        parameters,
        summary,
        acts,
        paper,
        flash,
        example: Doc::NONE,
        assumed: Doc::NONE,
        read,
    }
}

fn pass<'a>(r: &mut Reader, length: usize, reason: &'static Reason) -> Result<Command<'a>, Stop> {
    r.data(length).map(|_| Nothing(reason))
}

fn pass_counted<'a>(r: &mut Reader, reason: &'static Reason) -> Result<Command<'a>, Stop> {
    let length = r.word()?;
    pass(r, length.into(), reason)
}

fn macros<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    for _ in 0..r.byte_in("m", 1..=9)? {
        r.byte_in("t", 0..=8)?;
        pass_counted(r, &NOT_SIMULATED)?;
    }
    Ok(Nothing(&NOT_SIMULATED))
}

fn automatic_logo<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    match r.choice("s", |s| b"123456CW".contains(&s).then_some(s))? {
        b'C' | b'W' => Ok(Nothing(&NOT_SIMULATED)),
        b'3' | b'4' => pass_counted(r, &NOT_SIMULATED),
        _ => pass(r, 1, &NOT_SIMULATED),
    }
}

fn marks<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let digits = r.data_in(3, b'0'..=b'9')?;
    pass(r, digits.iter().fold(0, |n, digit| 10 * n + usize::from(digit - b'0')), &NOT_SIMULATED)
}

fn display<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    if r.byte()? == b'@' { pass_counted(r, &NOT_FITTED) } else { Ok(Nothing(&NOT_FITTED)) }
}
