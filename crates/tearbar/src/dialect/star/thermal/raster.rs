//! Raster mode, which is all of Graphic Mode. Its numbers are in ASCII digits.

use super::examples::around_rows;
use crate::{
    command::{
        Command::{self, Device, Nothing, Printing, Raster},
        DeviceCommand::RingBuzzer,
        Ending,
        PrintingCommand::SetTopMargin,
        RasterCommand::{self, *},
        Reason, Trigger,
    },
    dialect::{
        Acts, Attention, Entry, OnPaper,
        entry::{Doc, Flash, doc},
        reader::{Reader, Stop},
    },
    paper::Ink,
};

const NOT_IN_RASTER_MODE: Reason = Reason::harmless("Ignored: the printer is not in raster mode");
const DROPPED: Reason = Reason::harmless("Dropped, with the bytes that it counts");
/// The smallest top margin, in rows.
const SHORT_TOP_MARGIN: usize = 24;

pub(crate) static RESET_RASTER: Entry = Entry {
    mnemonic: "ESC * r R",
    prefix: b"\x1b*rR",
    parameters: "",
    summary: "Reset the settings of raster mode, and empty its buffer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rml8" NUL ESC "*rR""#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |_| Ok(Raster(Reset)),
};

pub(crate) static ENTER_RASTER: Entry = Entry {
    mnemonic: "ESC * r A",
    prefix: b"\x1b*rA",
    parameters: "",
    summary: "Enter raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, r#"ESC "*rB""#),
    assumed: doc("that text and the commands that print are ignored until it ends"),
    read: |_| Ok(Raster(Enter)),
};

pub(crate) static LEAVE_RASTER: Entry = Entry {
    mnemonic: "ESC * r B",
    prefix: b"\x1b*rB",
    parameters: "",
    summary: "End any rows as a document, and leave raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| Ok(if_in_raster_mode(r, Leave(Trigger::Document))),
};

pub(crate) static CLEAR_RASTER: Entry = Entry {
    mnemonic: "ESC * r C",
    prefix: b"\x1b*rC",
    parameters: "",
    summary: "Empty the raster buffer",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rY80" NUL ESC "*rC""#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| Ok(if_in_raster_mode(r, Clear)),
};

pub(crate) static RASTER_DRAWERS: Entry = Entry {
    mnemonic: "ESC * r D",
    prefix: b"\x1b*rD",
    parameters: "n NUL",
    summary: "Open the drawers, in raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "*rA" ESC "*rD1" NUL ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| up_to(r, 3, |n| Raster(Kick { first: n & 1 != 0, second: n & 2 != 0 })),
};

pub(crate) static DOCUMENT_ENDING: Entry = Entry {
    mnemonic: "ESC * r E",
    prefix: b"\x1b*rE",
    parameters: "n NUL",
    summary: "Choose the feed and cut at the end of a document",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rE1" NUL"#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| ending(r, Trigger::Document),
};

pub(crate) static PAGE_ENDING: Entry = Entry {
    mnemonic: "ESC * r F",
    prefix: b"\x1b*rF",
    parameters: "n NUL",
    summary: "Choose the feed and cut at the end of a page",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rF2" NUL"#, "ESC FF NUL", r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| ending(r, Trigger::Page),
};

pub(crate) static BLOCK_ENDING: Entry = Entry {
    mnemonic: "ESC * r e",
    prefix: b"\x1b*re",
    parameters: "n NUL",
    summary: "Choose the feed and cut at the end of a block",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, r#"ESC "*re2" NUL ESC FF EM"#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| ending(r, Trigger::Block),
};

pub(crate) static RASTER_PAGE_LENGTH: Entry = Entry {
    mnemonic: "ESC * r P",
    prefix: b"\x1b*rP",
    parameters: "n NUL",
    summary: "Set the page length of raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rP200" NUL"#, r#"ESC "*rB""#),
    assumed: doc("continuous paper by default"),
    read: |r| in_raster_mode(r, page_length),
};

pub(crate) static RASTER_QUALITY: Entry = Entry {
    mnemonic: "ESC * r Q",
    prefix: b"\x1b*rQ",
    parameters: "n NUL",
    summary: "Choose fast, normal or fine printing; the dots are the same",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rQ2" NUL"#, r#"ESC "*rB""#),
    assumed: doc("the speeds"),
    read: |r| up_to(r, 2, |n| Raster(SetQuality(n as u8))),
};

pub(crate) static RASTER_MARGIN: Entry = Entry {
    mnemonic: "ESC * r m",
    prefix: b"\x1b*rm",
    parameters: "s n NUL",
    summary: "Set the left or right margin of raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rml8" NUL"#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| in_raster_mode(r, margin),
};

pub(crate) static RASTER_TOP_MARGIN: Entry = Entry {
    mnemonic: "ESC * r T",
    prefix: b"\x1b*rT",
    parameters: "n NUL",
    summary: "Choose a short top margin, or the standard one",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rT1" NUL"#, "ESC FF NUL", r#"ESC "*rB""#),
    assumed: doc("that the short one is 3 mm"),
    read: |r| up_to(r, 2, |n| Printing(SetTopMargin((n == 1).then_some(SHORT_TOP_MARGIN)))),
};

pub(crate) static RASTER_TOP_MARGIN_IN_MM: Entry = Entry {
    mnemonic: "ESC * r t",
    prefix: b"\x1b*rt",
    parameters: "n NUL",
    summary: "Set the top margin in millimetres",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rt3" NUL"#, "ESC FF NUL", r#"ESC "*rB""#),
    assumed: doc("that it lasts until a restart, where a TSP100IIU stores it"),
    read: |r| in_raster_mode(r, top_margin),
};

pub(crate) static RASTER_COLOUR: Entry = Entry {
    mnemonic: "ESC * r K",
    prefix: b"\x1b*rK",
    parameters: "n NUL",
    summary: "Choose the colour of the rows, on paper that has two",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC RS "C" 1 ESC "*rA""#, r#"ESC "*rK1" NUL"#, r#"ESC "*rB""#),
    assumed: doc("that the second colour is red"),
    read: |r| up_to(r, 3, |n| Raster(SelectInk(if n == 0 { Ink::Black } else { Ink::Red }))),
};

pub(crate) static RASTER_MOVE: Entry = Entry {
    mnemonic: "ESC * r Y",
    prefix: b"\x1b*rY",
    parameters: "n NUL",
    summary: "Move down, in raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, r#"ESC "*rY24" NUL"#, r#"ESC "*rB""#),
    assumed: doc("that the blank rows count as waiting"),
    read: |r| in_raster_mode(r, |r| Ok(Raster(MoveDown(r.decimal()?)))),
};

pub(crate) static RASTER_SKIP: Entry = Entry {
    mnemonic: "ESC * r N",
    prefix: b"\x1b*rN",
    parameters: "n NUL d...",
    summary: "Drop some bytes, in raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" ESC "*rN4" NUL "b" 1 0 255"#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| in_raster_mode(r, skip),
};

pub(crate) static RASTER_BUZZER: Entry = Entry {
    mnemonic: "ESC * r V",
    prefix: b"\x1b*rV",
    parameters: "m n NUL",
    summary: "Sound an external buzzer, in raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC GS EM DC1 1 5 10 ESC "*rA" ESC "*rV12" NUL ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| in_raster_mode(r, buzzer),
};

pub(crate) static BEGIN_BLOCK: Entry = Entry {
    mnemonic: "ESC * r a",
    prefix: b"\x1b*ra",
    parameters: "",
    summary: "Begin a block, in raster mode afresh",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*ra""#, r#"ESC "*rb""#),
    assumed: doc("that it enters raster mode"),
    read: |_| Ok(Raster(BeginBlock)),
};

pub(crate) static END_BLOCK: Entry = Entry {
    mnemonic: "ESC * r b",
    prefix: b"\x1b*rb",
    parameters: "",
    summary: "End any rows as a block, and leave raster mode",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*ra""#, r#"ESC "*rb""#),
    assumed: doc("that it leaves raster mode"),
    read: |r| Ok(if_in_raster_mode(r, Leave(Trigger::Block))),
};

pub(crate) static ROW: Entry = Entry {
    mnemonic: "b",
    prefix: b"b",
    parameters: "nL nH d...",
    summary: "Add a row of dots, and move down",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| row(r, true),
};

pub(crate) static ROW_IN_PLACE: Entry = Entry {
    mnemonic: "k",
    prefix: b"k",
    parameters: "nL nH d...",
    summary: "Add a row of dots, and stay on it",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA" "k" 8 0 0 0 0 0 255 255 255 255"#, r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| row(r, false),
};

pub(crate) static END_PAGE: Entry = Entry {
    mnemonic: "ESC FF NUL",
    prefix: b"\x1b\x0c\x00",
    parameters: "",
    summary: "Print the rows, and end the page",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, "ESC FF NUL", r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| Ok(if_in_raster_mode(r, End(Trigger::Page))),
};

pub(crate) static END_DOCUMENT: Entry = Entry {
    mnemonic: "ESC FF EOT",
    prefix: b"\x1b\x0c\x04",
    parameters: "",
    summary: "Print the rows, and end the document",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, "ESC FF EOT", r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| Ok(if_in_raster_mode(r, End(Trigger::Document))),
};

pub(crate) static END_AT_ONCE: Entry = Entry {
    mnemonic: "ESC FF EM",
    prefix: b"\x1b\x0c\x19",
    parameters: "",
    summary: "Print any rows, and end the block",
    acts: Acts::InOrder,
    paper: OnPaper::Cuts,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, "ESC FF EM", r#"ESC "*rB""#),
    assumed: Doc::NONE,
    read: |r| Ok(if_in_raster_mode(r, End(Trigger::Block))),
};

pub(crate) static RELEASE_ROWS: Entry = Entry {
    mnemonic: "ESC FF LF",
    prefix: b"\x1b\x0c\x0a",
    parameters: "",
    summary: "Print the rows, without waiting for an end",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: around_rows!(r#"ESC "*rA""#, "ESC FF LF"),
    assumed: doc("Tearbar prints at once, where a printer waits for a pause, and feeds no further"),
    read: |r| Ok(if_in_raster_mode(r, Release)),
};

fn if_in_raster_mode<'a>(r: &Reader, command: RasterCommand<'a>) -> Command<'a> {
    if r.framing.attention == Attention::Raster {
        Raster(command)
    } else {
        Nothing(&NOT_IN_RASTER_MODE)
    }
}

/// Elsewhere, only the name of the command is dropped.
fn in_raster_mode<'a>(
    r: &mut Reader<'a, '_>,
    read: impl FnOnce(&mut Reader<'a, '_>) -> Result<Command<'a>, Stop>,
) -> Result<Command<'a>, Stop> {
    if r.framing.attention != Attention::Raster {
        return Err(r.out_of_range("it works only in raster mode, which ESC * r A enters"));
    }
    read(r)
}

/// A command of raster mode whose parameter is a number from 0 to `most`.
fn up_to<'a>(
    r: &mut Reader<'a, '_>,
    most: usize,
    meaning: fn(usize) -> Command<'a>,
) -> Result<Command<'a>, Stop> {
    let valid = format!("0 to {most}");
    in_raster_mode(r, |r| r.decimal_choice(&valid, |n| (n <= most).then(|| meaning(n))))
}

fn ending<'a>(r: &mut Reader<'a, '_>, trigger: Trigger) -> Result<Command<'a>, Stop> {
    let [full, partial] = [0, 1].map(|index| Some(r.options.cut_modes[index].1));
    let meaning = |n| {
        let (feeds_to_blade, cut) = match n {
            1 => (false, None),
            2 | 3 => (true, None),
            // 36 and 37 are for a presenter, which none of these has.
            8 | 36 => (false, full),
            9 | 37 => (true, full),
            12 => (false, partial),
            0 | 13 => (true, partial),
            _ => return None,
        };
        Some(Raster(SetEnding(trigger, Ending { feeds_to_blade, cut })))
    };
    in_raster_mode(r, |r| r.decimal_choice("0 to 3, 8, 9, 12 or 13", meaning))
}

fn page_length<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let is_any = !r.hardware.quirks.has_graphic_mode;
    r.decimal_choice("0, or 200 to 64000", |n| {
        (is_any || matches!(n, 0 | 200..=64_000)).then_some(Raster(SetPageLength(n)))
    })
}

fn margin<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (_, is_left) = r.lookup("s", &[(b'l', true), (b'r', false)])?;
    Ok(Raster(SetMargin { is_left, dots: r.decimal()?.saturating_mul(8) }))
}

fn top_margin<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.decimal_choice("0, or 3 to 11", |n| match n {
        0 => Some(Printing(SetTopMargin(Some(SHORT_TOP_MARGIN)))),
        3..=11 => Some(Printing(SetTopMargin(Some(8 * n)))),
        _ => None,
    })
}

fn skip<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let count = r.decimal_choice("1 to 255", |n| matches!(n, 1..=255).then_some(n))?;
    r.data(count).map(|_| Nothing(&DROPPED))
}

fn buzzer<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (_, pin) = r.lookup("m", &[(b'1', 2), (b'2', 5)])?;
    r.decimal_choice("1 to 20", |n| {
        matches!(n, 1..=20).then_some(Device(RingBuzzer { pin, times: n as u8 }))
    })
}

fn row<'a>(r: &mut Reader<'a, '_>, moves_down: bool) -> Result<Command<'a>, Stop> {
    let length = r.word_in("the length", 1..=u16::MAX)?;
    Ok(Raster(AddRow { dots: r.data(length)?, moves_down }))
}
