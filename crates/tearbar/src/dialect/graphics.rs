//! The functions of `GS ( L`, which StarPRNT has taken over from ESC/POS.

use super::{
    common::LACKED_FUNCTION,
    reader::{Reader, Stop},
};
use crate::{
    base::{Bitmap, Code, Scale},
    command::{
        Command,
        GraphicsCommand::*,
        Reason,
        Store::{self, Download, NonVolatile},
    },
};

const MONOCHROME: u8 = 48;
const TONES: u8 = 52;

const ONE_DENSITY: Reason = Reason::harmless("Ignored: this printer has one dot density");
const NO_FUNCTION: Reason =
    Reason::unsupported("This is no function of GS ( L, so it was skipped by its length");

pub(super) fn function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.exactly("m", &[48])?;
    let function = r.byte()?;
    // The functions for downloaded graphics are 16 above their twins.
    let store = if function < 80 { NonVolatile } else { Download };
    Ok(Command::Graphics(match function {
        0 | 48 => SendCapacity,
        68 | 84 | 113 if r.lacks(function) => {
            let (name, by_rows) = (r.hardware.name, function - 1);
            let problem = format!(
                "the {name} lacks function {function}, which takes columns. Send rows, with function {by_rows}"
            );
            return Err(r.abandon(Code::UnsupportedCommand, &problem));
        }
        _ if r.lacks(function) => return Ok(Command::Nothing(&LACKED_FUNCTION)),
        1 | 49 => return Ok(Command::Nothing(&ONE_DENSITY)),
        2 | 50 => PrintBuffer,
        3 | 51 => SendFree(NonVolatile),
        4 | 52 => SendFree(Download),
        64 | 80 => r.exactly("d", b"KC").map(|()| SendKeys(store))?,
        65 | 81 => r.exactly("d", b"CLR").map(|()| Delete(store, None))?,
        66 | 82 => Delete(store, Some(r.key()?)),
        67 | 83 => return definition(r, store, false),
        68 | 84 => return definition(r, store, true),
        69 | 85 => Print(store, r.key()?, scale(r)?),
        112 | 113 => {
            let (has_tones, scale, plane) = (has_tones(r, "a")?, scale(r)?, plane(r)?);
            let size = size(r)?;
            Buffer { plane, has_tones, dots: dots(r, size, function == 113)?, scale }
        }
        _ => return Ok(Command::Nothing(&NO_FUNCTION)),
    }))
}

fn definition<'a>(
    r: &mut Reader<'a, '_>,
    store: Store,
    by_columns: bool,
) -> Result<Command<'a>, Stop> {
    let (has_tones, key, count, size) =
        (has_tones(r, "a")?, r.key()?, r.byte_in("b", 1..=4)?, size(r)?);
    let mut planes: [Bitmap; 4] = Default::default();
    for _ in 0..count {
        let plane = plane(r)?;
        planes[plane] = dots(r, size, by_columns)?;
    }
    Ok(Command::Graphics(Define(store, key, Bitmap::blend(&planes, has_tones))))
}

pub(super) fn has_tones(r: &mut Reader, name: &str) -> Result<bool, Stop> {
    let is_able = r.hardware.quirks.has_multiple_tones;
    r.choice(name, |a| (a == MONOCHROME || (a == TONES && is_able)).then_some(a == TONES))
}

fn plane(r: &mut Reader) -> Result<usize, Stop> {
    Ok(usize::from(r.byte_in("c", 49..=52)? - 49))
}

fn scale(r: &mut Reader) -> Result<Scale, Stop> {
    Ok(Scale { x: r.byte_in("x", 1..=2)?.into(), y: r.byte_in("y", 1..=2)?.into() })
}

fn size(r: &mut Reader) -> Result<(usize, usize), Stop> {
    Ok((r.word_in("the width", 1..=8192)?, r.word_in("the height", 1..=u16::MAX)?))
}

fn dots(r: &mut Reader, (width, height): (usize, usize), by_columns: bool) -> Result<Bitmap, Stop> {
    Ok(if by_columns {
        Bitmap::from_columns(r.data(width * height.div_ceil(8))?, height.div_ceil(8))
            .with_size(width, height)
    } else {
        Bitmap::from_rows(r.data(width.div_ceil(8) * height)?, width.div_ceil(8), width)
    })
}
