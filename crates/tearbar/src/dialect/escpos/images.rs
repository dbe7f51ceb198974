//! Bit images: in the line, printed at once, and stored.

use crate::{
    base::Code,
    command::{
        Columns,
        Command::{self, Image},
        ImageCommand::*,
    },
    dialect::{
        Acts, Entry, OnPaper,
        common::{self, SCALES},
        entry::{Flash, doc},
        reader::{Fault, Reader, Stop, Stopped},
    },
    hardware::Shelf,
};

/// The largest x times y of `GS *`.
const MAX_DOWNLOADED_BLOCKS: usize = 1536;

pub(crate) static IMAGE_BAND: Entry = Entry {
    mnemonic: "ESC *",
    prefix: b"\x1b*",
    parameters: "m nL nH d...",
    summary: "Add a band of bit image to the line",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(r#"ESC "*" 0 8 0 24 60 126 255 255 126 60 24 " in the line" LF"#),
    assumed: doc(
        "which dot is lost, and that strips join under a small spacing; that other makers' printers match Bixolon's",
    ),
    read: band,
};

pub(crate) static PRINT_STORED_IMAGE: Entry = Entry {
    mnemonic: "FS p",
    prefix: b"\x1cp",
    parameters: "n m",
    summary: "Print an image from non-volatile memory",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#"FS "q" 1 1 0 1 0 24 60 126 255 255 126 60 24 "normal" LF FS "p" 1 0 "double width" LF FS "p" 1 1"#,
    ),
    assumed: doc(
        "the line-start rule, alignment and clipping; that other makers' printers match Bixolon's",
    ),
    read: print_stored,
};

pub(crate) static STORE_IMAGES: Entry = Entry {
    mnemonic: "FS q",
    prefix: b"\x1cq",
    parameters: "n [xL xH yL yH d...]...",
    summary: "Store images in non-volatile memory",
    acts: Acts::AtLineStart,
    paper: OnPaper::Stays,
    flash: Flash::Always,
    example: doc(
        r#"FS "q" 1 2 0 1 0 255 129 129 189 189 129 129 255 24 60 126 255 255 126 60 24 "Stored image 1:" LF FS "p" 1 1"#,
    ),
    assumed: doc("all but the format, the capacities and the reset"),
    read: common::stored_images,
};

pub(crate) static DOWNLOAD_IMAGE: Entry = Entry {
    mnemonic: "GS *",
    prefix: b"\x1d*",
    parameters: "x y d...",
    summary: "Define the downloaded image",
    acts: Acts::InOrder,
    paper: OnPaper::Stays,
    flash: Flash::Never,
    example: doc(
        r#"GS "*" 2 1 255 129 129 189 189 129 129 255 24 60 126 255 255 126 60 24 "Defined, then printed:" LF GS "/" 3"#,
    ),
    assumed: doc(
        "the order of the data, and its lifetime; that other makers' printers match Bixolon's",
    ),
    read: download,
};

pub(crate) static PRINT_DOWNLOADED_IMAGE: Entry = Entry {
    mnemonic: "GS /",
    prefix: b"\x1d/",
    parameters: "m",
    summary: "Print the downloaded image",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#"GS "*" 1 1 24 60 126 255 255 126 60 24 "normal" LF GS "/" 0 "double size" LF GS "/" 3"#,
    ),
    assumed: doc(
        "the line-start rule, alignment and clipping; that other makers' printers match Bixolon's",
    ),
    read: |r| Ok(Image(PrintDownloaded(r.option("m", 0, &SCALES)?))),
};

pub(crate) static RASTER_IMAGE: Entry = Entry {
    mnemonic: "GS v 0",
    prefix: b"\x1dv0",
    parameters: "m xL xH yL yH d...",
    summary: "Print a raster image",
    acts: Acts::AtLineStart,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(r#""8 by 8 dots, doubled:" LF GS "v0" 3 1 0 8 0 60 66 165 129 165 153 66 60"#),
    assumed: doc(
        "the line-start rule, alignment, clipping and upside-down mode; that other makers' printers match Bixolon's",
    ),
    read: raster,
};

/// As Epson has it.
pub(crate) static SPILLING_RASTER_IMAGE: Entry = Entry {
    acts: Acts::AtLineStartOrSpills,
    assumed: doc(
        "alignment, clipping and upside-down mode; the TM-T20's greatest height; that unbranded printers match Epson's in mid-line",
    ),
    ..RASTER_IMAGE
};

fn band<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (_, mode) = r.lookup("m", r.options.band_modes)?;
    let width = usize::from(u16::from_le_bytes([r.byte()?, r.byte_in("nH", 0..=3)?]));
    let data = r.data(width * mode.bytes_per_column)?;
    Ok(Image(AddBand(
        Columns { bytes_per_column: mode.bytes_per_column, data }.to_bitmap(),
        mode.scale,
    )))
}

fn raster<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let scale = r.option("m", 0, &SCALES)?;
    let (bytes_per_row, rows) = (usize::from(r.word()?), usize::from(r.word()?));
    if bytes_per_row == 0 || rows == 0 {
        return Err(r.out_of_range("the width or the height is 0"));
    }
    let (most, name) = (r.hardware.capacity.raster_rows, r.hardware.name);
    if rows > most {
        let message = format!(
            "GS v 0: the picture is {rows} rows tall, and the {name} takes at most {most}, so it printed the dots as text. Split it into strips of fewer rows, each with a GS v 0 of its own."
        );
        return Err(Box::new(Stopped::Abandon(Fault { code: Code::OutOfRange, message })));
    }
    Ok(Image(PrintRaster { bytes_per_row, data: r.data(bytes_per_row * rows)?, scale }))
}

fn download<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let x = usize::from(r.byte_in("x", 1..=255)?);
    let y = usize::from(r.byte_in("y", 1..=255)?);
    if x * y > MAX_DOWNLOADED_BLOCKS {
        return Err(
            r.out_of_range(&format!("x times y is {}, over {MAX_DOWNLOADED_BLOCKS}", x * y))
        );
    }
    Ok(Image(Download(Columns { bytes_per_column: y, data: r.data(x * y * 8)? })))
}

fn print_stored<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let scales = &SCALES[..=usize::from(*r.range(0..=3).end())];
    Ok(Image(PrintStored {
        shelf: Shelf::Image,
        number: r.byte_in("n", 1..=255)?,
        scale: r.option("m", 0, scales)?,
    }))
}
