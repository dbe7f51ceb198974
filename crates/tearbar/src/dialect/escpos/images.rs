//! Bit images: in the line, printed at once, and stored.

use crate::{
    base::Scale,
    command::{
        Columns,
        Command::{self, Image},
        ImageCommand::*,
    },
    dialect::{
        Acts, Entry, family,
        reader::{Reader, Stop},
    },
    hardware::Shelf,
};

/// The largest x times y of `GS *`.
const MAX_DOWNLOADED_BLOCKS: usize = 1536;

pub(in crate::dialect) const SCALES: [Scale; 4] =
    [Scale::NORMAL, Scale { x: 2, y: 1 }, Scale { x: 1, y: 2 }, Scale { x: 2, y: 2 }];

pub(super) const ENTRIES: &[Entry] = &family([
    Entry {
        mnemonic: "ESC *",
        prefix: b"\x1b*",
        parameters: "m nL nH d...",
        summary: "Add a band of bit image to the line",
        example: r#"ESC "*" 0 8 0 24 60 126 255 255 126 60 24 " in the line" LF"#,
        acts: Acts::InOrder,
        read: band,
    },
    Entry {
        mnemonic: "FS p",
        prefix: b"\x1cp",
        parameters: "n m",
        summary: "Print an image from non-volatile memory",
        example: r#"FS "q" 1 1 0 1 0 24 60 126 255 255 126 60 24 "normal" LF FS "p" 1 0 "double width" LF FS "p" 1 1"#,
        acts: Acts::AtLineStart,
        read: print_stored,
    },
    Entry {
        mnemonic: "FS q",
        prefix: b"\x1cq",
        parameters: "n [xL xH yL yH d...]...",
        summary: "Store images in non-volatile memory",
        example: r#"FS "q" 1 2 0 1 0 255 129 129 189 189 129 129 255 24 60 126 255 255 126 60 24 "Stored image 1:" LF FS "p" 1 1"#,
        acts: Acts::AtLineStart,
        read: store,
    },
    Entry {
        mnemonic: "GS *",
        prefix: b"\x1d*",
        parameters: "x y d...",
        summary: "Define the downloaded image",
        example: r#"GS "*" 2 1 255 129 129 189 189 129 129 255 24 60 126 255 255 126 60 24 "Defined, then printed:" LF GS "/" 3"#,
        acts: Acts::InOrder,
        read: download,
    },
    Entry {
        mnemonic: "GS /",
        prefix: b"\x1d/",
        parameters: "m",
        summary: "Print the downloaded image",
        example: r#"GS "*" 1 1 24 60 126 255 255 126 60 24 "normal" LF GS "/" 0 "double size" LF GS "/" 3"#,
        acts: Acts::AtLineStart,
        read: |r| Ok(Image(PrintDownloaded(r.option("m", 0, &SCALES)?))),
    },
    Entry {
        mnemonic: "GS v 0",
        prefix: b"\x1dv0",
        parameters: "m xL xH yL yH d...",
        summary: "Print a raster image",
        example: r#""8 by 8 dots, doubled:" LF GS "v0" 3 1 0 8 0 60 66 165 129 165 153 66 60"#,
        acts: Acts::AtLineStart,
        read: raster,
    },
]);

fn band<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let (_, mode) = r.lookup("m", r.model.language.band_modes)?;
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

pub(in crate::dialect) fn store<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let count = usize::from(r.byte_in("n", 1..=255)?);
    let mut free = r.model.capacity.images;
    let images = r.list(|r, images| {
        if images.len() == count {
            return Ok(None);
        }
        let (x, y) = (r.word_in("x", 1..=1023)?, r.word_in("y", 1..=288)?);
        let (number, size) = (images.len() + 1, x * y * 8);
        free = free.checked_sub(size).ok_or_else(|| {
            r.out_of_range(&format!("image {number} takes {size} bytes, and {free} are free"))
        })?;
        Ok(Some(Columns { bytes_per_column: y, data: r.data(size)? }))
    })?;
    Ok(Image(Store(images)))
}

fn print_stored<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let scales = &SCALES[..=usize::from(*r.range(0..=3).end())];
    Ok(Image(PrintStored {
        shelf: Shelf::Image,
        number: r.byte_in("n", 1..=255)?,
        scale: r.option("m", 0, scales)?,
    }))
}
