//! Graphics: in the print buffer, downloaded, and in non-volatile memory.

use crate::{
    base::{Bitmap, bmp},
    command::{
        Command,
        GraphicsCommand::Define,
        Store::{Download, NonVolatile},
    },
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        graphics::{function, has_tones},
        reader::{Reader, Stop, little_endian},
    },
};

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
