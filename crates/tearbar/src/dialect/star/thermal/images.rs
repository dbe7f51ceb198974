//! Bit images, pictures and logos.

use crate::{
    base::{Bitmap, Code, Scale, limits::MAX_PICTURE_BYTES, packbits},
    command::{
        Command::{self, Image},
        ImageCommand::*,
        Reason,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::SCALES,
        entry::{Doc, Flash, doc},
        graphics,
        reader::{Reader, Stop, digit, little_endian},
        star,
    },
    hardware::Hardware,
};

pub(super) const BAND_ROWS: usize = 24;
const OTHER_FUNCTION: Reason =
    Reason::unsupported("Tearbar does not simulate this function, and skipped it by its length");

pub(crate) static COARSE_BAND: Entry = Entry {
    parameters: "nL nH d...",
    summary: "Add a band of bit image, with dots of 3 by 3",
    assumed: Doc::NONE,
    read: |r| band_of_columns(r, 1, Scale { x: 3, y: 3 }),
    ..star::IMAGE_BAND
};

pub(crate) static TALL_BAND: Entry = Entry {
    parameters: "nL nH d...",
    summary: "Add a band of bit image, with dots of 1 by 3",
    example: doc(
        r#""Dots: " ESC "L" 16 0 24 60 126 255 255 126 60 24 24 60 126 255 255 126 60 24 LF"#,
    ),
    assumed: Doc::NONE,
    read: |r| band_of_columns(r, 1, Scale { x: 1, y: 3 }),
    ..star::DENSE_IMAGE_BAND
};

pub(crate) static BAND_OF_ROWS: Entry = Entry {
    mnemonic: "ESC k",
    prefix: b"\x1bk",
    parameters: "nL nH d...",
    summary: "Add a band of bit image, in 24 rows",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""Rows: " ESC "k" 1 0 24 60 126 255 255 126 60 24 24 60 126 255 255 126 60 24 24 60 126 255 255 126 60 24 LF"#,
    ),
    assumed: Doc::NONE,
    read: band_of_rows,
};

pub(crate) static BAND_OF_COLUMNS: Entry = Entry {
    mnemonic: "ESC X",
    prefix: b"\x1bX",
    parameters: "nL nH d...",
    summary: "Add a band of bit image, in columns of 24 dots",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#""Columns: " ESC "X" 8 0 0 24 0 0 255 0 15 255 240 255 255 255 255 255 255 15 255 240 0 255 0 0 24 0 LF"#,
    ),
    assumed: Doc::NONE,
    read: |r| band_of_columns(r, 3, Scale::NORMAL),
};

pub(crate) static PICTURE: Entry = Entry {
    mnemonic: "ESC GS S",
    prefix: b"\x1b\x1dS",
    parameters: "m xL xH yL yH n d...",
    summary: "Print a picture",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#""A picture:" LF ESC GS "S" 1 4 0 6 0 0 255 255 255 255 192 15 240 3 192 15 240 3 192 15 240 3 192 15 240 3 255 255 255 255"#,
    ),
    assumed: doc("that it prints a waiting line first, and that upside-down mode turns it"),
    read: picture,
};

pub(crate) static PACKED_PICTURE: Entry = Entry {
    mnemonic: "ESC GS X",
    prefix: b"\x1b\x1dX",
    parameters: "m xL xH yL yH p1 p2 p3 p4 n d...",
    summary: "Print a compressed picture",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#""240 bytes in 6:" LF ESC GS "X" 1 10 0 24 0 6 0 0 0 0 177 255 177 240 177 255"#,
    ),
    assumed: doc("the ranges, and that missing dots are white"),
    read: packed_picture,
};

pub(crate) static STORE_LOGOS: Entry = Entry { assumed: doc("the capacity"), ..star::STORE_LOGOS };

pub(crate) static PRINT_LOGO: Entry = Entry { assumed: Doc::NONE, ..star::PRINT_LOGO };

pub(crate) static ALL_LOGOS: Entry = Entry {
    mnemonic: "ESC RS L",
    prefix: b"\x1b\x1eL",
    parameters: "m",
    summary: "Print every logo, or erase them all",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::When(|m| m == [255]),
    example: doc(
        r#"ESC FS "q" 2 1 0 1 0 24 60 126 255 255 126 60 24 1 0 1 0 255 129 129 129 129 129 129 255 ESC RS "L" 3"#,
    ),
    assumed: doc("that they print one under another"),
    read: all_logos,
};

pub(crate) static GRAPHICS: Entry = Entry {
    mnemonic: "ESC GS ( L",
    prefix: b"\x1b\x1d(L",
    parameters: "pL pH m fn ...",
    summary: "Store, print or erase a logo",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, _, 65..=67, ..])),
    example: doc(
        r#"ESC GS "(L" 23 0 48 67 48 "01" 1 24 0 4 0 49 255 255 255 192 60 3 192 60 3 255 255 255 "Logo 01:" LF ESC GS "(L" 6 0 48 69 "01" 2 2"#,
    ),
    assumed: doc("the capacity"),
    read: |r| r.counted(2, logo_function),
};

pub(crate) static LONG_GRAPHICS: Entry = Entry {
    mnemonic: "ESC GS 8 L",
    prefix: b"\x1b\x1d8L",
    parameters: "p1 p2 p3 p4 m fn ...",
    summary: "Store a logo of over 64 KB",
    acts: Acts::EndsLine,
    paper: OnPaper::PrintsBlock,
    flash: Flash::When(|parameters| matches!(parameters, [_, _, _, _, _, 65..=67, ..])),
    example: doc(
        r#"ESC GS "8L" 23 0 0 0 48 67 48 "01" 1 24 0 4 0 49 255 255 255 192 60 3 192 60 3 255 255 255 "Logo 01:" LF ESC GS "(L" 6 0 48 69 "01" 2 2"#,
    ),
    assumed: doc("the capacity"),
    read: |r| r.counted(4, logo_function),
};

/// The count of a band's columns or bytes, each `dots` wide. The head has to have room for them.
fn band_width(r: &mut Reader, dots: usize) -> Result<usize, Stop> {
    let (count, Hardware { name, width, .. }) = (usize::from(r.word()?), *r.hardware);
    match count * dots {
        0 => Err(r.out_of_range("its width is 0")),
        band if band > width => Err(r.out_of_range(&format!(
            "it is {band} dots wide, and the {name} takes {width} at most"
        ))),
        _ => Ok(count),
    }
}

fn band_of_columns<'a>(
    r: &mut Reader,
    bytes_per_column: usize,
    scale: Scale,
) -> Result<Command<'a>, Stop> {
    let columns = band_width(r, scale.x)?;
    Ok(Image(AddBand(
        Bitmap::from_columns(r.data(columns * bytes_per_column)?, bytes_per_column),
        scale,
    )))
}

fn band_of_rows<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let bytes_per_row = band_width(r, 8)?;
    let dots =
        Bitmap::from_rows(r.data(bytes_per_row * BAND_ROWS)?, bytes_per_row, 8 * bytes_per_row);
    Ok(Image(AddBand(dots, Scale::NORMAL)))
}

/// The bytes in a row, and the rows.
fn picture_size(r: &mut Reader) -> Result<(usize, usize), Stop> {
    r.exactly("m", &[1])?;
    Ok((r.word_in("x", 1..=128)?, r.word_in("y", 1..=u16::MAX)?))
}

fn picture<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (bytes_per_row, rows) = picture_size(r)?;
    r.exactly("n", &[0])?;
    Ok(Image(PrintRaster {
        bytes_per_row,
        data: r.data(bytes_per_row * rows)?,
        scale: Scale::NORMAL,
    }))
}

fn packed_picture<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (bytes_per_row, rows) = picture_size(r)?;
    let length = little_endian(r.data(4)?);
    r.exactly("n", &[0])?;
    let packed = r.whole_data(length)?;
    let (unpacked, meant) = (packbits::unpacked_length(packed), bytes_per_row * rows);
    if unpacked > MAX_PICTURE_BYTES {
        let limit = MAX_PICTURE_BYTES >> 20;
        return Err(r.abandon(Code::Limit, &format!("its data unpacks to {unpacked} bytes, over the limit of {limit} MiB for one picture")));
    } else if unpacked != meant {
        r.complain_as(Code::WrongLength, &format!("its data unpacks to {unpacked} bytes, and its size makes {meant}, so a part of the picture is wrong or missing. Check x, y and p against the data"));
    }
    Ok(Image(PrintPacked { bytes_per_row, rows, packed }))
}

fn all_logos<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let scale = r.choice("m", |m| {
        if m == 255 { Some(None) } else { SCALES.get(usize::from(digit(m))).map(Some) }
    })?;
    Ok(Image(scale.map_or(DeleteAllStored, |&scale| PrintAllStored(scale))))
}

fn logo_function<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    match r.ahead(2)? {
        [48, 65..=67 | 69] => graphics::function(r),
        _ => r.exactly("m", &[48]).map(|()| Command::Nothing(&OTHER_FUNCTION)),
    }
}
