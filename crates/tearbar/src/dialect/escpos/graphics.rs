//! Graphics: in the print buffer, downloaded, and in non-volatile memory.

use crate::{
    base::{Bitmap, Code, Scale, bmp},
    command::{
        Command,
        GraphicsCommand::*,
        Reason,
        Store::{self, Download, NonVolatile},
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::LACKED_FUNCTION,
        entry::{Flash, doc},
        reader::{Reader, Stop, little_endian},
    },
};

const MONOCHROME: u8 = 48;
const TONES: u8 = 52;

const ONE_DENSITY: Reason = Reason::harmless("Ignored: this printer has one dot density");
const NO_FUNCTION: Reason =
    Reason::unsupported("This is no function of GS ( L, so it was skipped by its length");

pub(crate) static GRAPHICS: Entry = Entry {
    mnemonic: "GS ( L",
    prefix: b"\x1d(L",
    parameters: "pL pH m fn ...",
    summary: "Store, print or manage graphics",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, _, 65..=68, ..])),
    example: doc(
        r#""Buffered, then printed:" LF GS "(L" 22 0 48 112 48 2 2 49 24 0 4 0 255 255 255 192 60 3 192 60 3 255 255 255 GS "(L" 2 0 48 50"#,
    ),
    assumed: doc("all but the capacities"),
    read: |r| r.counted(2, function),
};

pub(crate) static LONG_GRAPHICS: Entry = Entry {
    mnemonic: "GS 8 L",
    prefix: b"\x1d8L",
    parameters: "p1 p2 p3 p4 m fn ...",
    summary: "Store graphics of over 64 KB",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, _, _, _, 65..=68, ..])),
    example: doc(
        r#""Buffered, then printed:" LF GS "8L" 22 0 0 0 48 112 48 2 2 49 24 0 4 0 255 255 255 192 60 3 192 60 3 255 255 255 GS "(L" 2 0 48 50"#,
    ),
    assumed: doc("all of it"),
    read: |r| r.counted(4, function),
};

pub(crate) static BMP_GRAPHICS: Entry = Entry {
    mnemonic: "GS D",
    prefix: b"\x1dD",
    parameters: "m fn a kc1 kc2 b c d...",
    summary: "Store a Windows BMP file as a graphic",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::When(|parameters| matches!(parameters, [_, 67, ..])),
    example: doc(
        r#"GS "D" 48 83 48 "B1" 48 49 "BM" 78 0 0 0 0 0 0 0 62 0 0 0 40 0 0 0 32 0 0 0 4 0 0 0 1 0 1 0 0 0 0 0 16 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 255 255 255 0 0 0 0 0 63 195 195 252 63 195 195 252 0 0 0 0 GS "(L" 6 0 48 85 "B1" 2 2"#,
    ),
    assumed: doc("how colours become dots, and which kinds of BMP it takes"),
    read: bmp_definition,
};

fn function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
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

fn bmp_definition<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    r.exactly("m", &[48])?;
    let (_, store) = r.lookup("fn", &[(67, NonVolatile), (83, Download)])?;
    r.exactly("a", &[48])?;
    let (key, has_tones) = (r.key()?, has_tones(r, "b")?);
    r.exactly("c", &[49])?;
    // The file begins with its signature and its own length.
    let start = r.ahead(6)?;
    if !start.starts_with(b"BM") {
        return Err(r.out_of_range("its data is not a BMP file, which begins with BM"));
    }
    let file = r.whole_data(little_endian(&start[2..]).max(bmp::HEADER_BYTES))?;
    let mut planes = bmp::planes(file).map_err(|problem| r.out_of_range(problem))?;
    // The first plane has the dots that are darker than mid-grey.
    let dots =
        if has_tones { Bitmap::blend(&planes, true) } else { std::mem::take(&mut planes[0]) };
    Ok(Command::Graphics(Define(store, key, dots)))
}

fn has_tones(r: &mut Reader, name: &str) -> Result<bool, Stop> {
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
