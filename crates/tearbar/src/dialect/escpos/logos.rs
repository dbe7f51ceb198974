//! The logos at the top and the bottom of each receipt.

use crate::{
    command::{Command, End, Justification::*, Logo, LogoCommand, LogoCommand::*, Moment},
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
};

const ENDS: [(u8, End); 2] = [(48, End::Top), (49, End::Bottom)];

#[rustfmt::skip]
const MOMENTS: [(u8, Moment); 5] = [
    (48, Moment::FeedToCut), (64, Moment::PowerOn), (65, Moment::CoverClosed),
    (66, Moment::Recovery), (67, Moment::FeedButton),
];

pub(crate) static LOGOS: Entry = Entry {
    mnemonic: "FS ( E",
    prefix: b"\x1c(E",
    parameters: "pL pH fn m ...",
    summary: "Set the logos that print by themselves at each cut",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, 60 | 62..=64, ..])),
    example: doc(
        r#"GS "(L" 23 0 48 67 48 "G1" 1 24 0 4 0 49 255 255 255 192 60 3 192 60 3 255 255 255 FS "(E" 5 0 63 2 "G1" 49 "The logo comes before the cut." LF GS "V" 66 0"#,
    ),
    assumed: doc("the fields of its replies, and the paper's moves around a logo"),
    read: |r| r.counted(2, function).map(Command::Logo),
};

fn function(r: &mut Reader) -> Result<LogoCommand, Stop> {
    let function = r.byte_in("fn", 60..=65)?;
    r.exactly("m", &[2])?;
    Ok(match function {
        60 => {
            let (_, end) = r.lookup("c", &ENDS)?;
            r.exactly("d", b"CLR").map(|()| Clear(end))?
        }
        61 => ENDS
            .get(usize::from(r.byte_in("c", 48..=50)? - 48))
            .map_or(SendMoments, |it| Send(it.1)),
        62 => Set(End::Top, logo(r).and_then(|it| Ok(Logo { dropped_lines: r.byte()?, ..it }))?),
        63 => Set(End::Bottom, logo(r)?),
        64 => SetMoments(r.list(|r, _| (r.unread() > 0).then(|| moment(r)).transpose())?),
        _ => Enable(r.lookup("a", &ENDS)?.1, r.byte_in("n", 48..=49)? == 48),
    })
}

fn logo(r: &mut Reader) -> Result<Logo, Stop> {
    let (key, (_, justification)) =
        (r.key()?, r.lookup("a", &[(48, Left), (49, Centre), (50, Right)])?);
    Ok(Logo { key, justification, dropped_lines: 0 })
}

fn moment(r: &mut Reader) -> Result<(Moment, bool), Stop> {
    let first = usize::from(!r.hardware.quirks.prints_logo_while_feeding);
    Ok((r.lookup("a", &MOMENTS[first..])?.1, r.byte_in("n", 48..=49)? == 49))
}
