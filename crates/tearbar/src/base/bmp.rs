//! Windows bitmaps, which some printers take as they are.

use super::Bitmap;

/// The file's header, and the oldest form of the picture's that is still written.
pub(crate) const HEADER_BYTES: usize = 14 + 40;

/// More than any printer can store, which bounds the work.
const MAX_DOTS: usize = 4 << 20;

const UNCOMPRESSED: usize = 0;
/// Uncompressed, with masks for the colours. In 32 bits they are the usual ones.
const BIT_FIELDS: usize = 3;

/// The darkness of a picture as four planes, which weigh 8, 4, 2 and 1.
pub(crate) fn planes(file: &[u8]) -> Result<[Bitmap; 4], &'static str> {
    const SHORT: &str = "the BMP is shorter than its width and height need";
    let header = file.get(..HEADER_BYTES).ok_or(SHORT)?;
    let long = |at: usize| i32::from_le_bytes([0, 1, 2, 3].map(|index| header[at + index]));
    let size = |at| long(at).unsigned_abs() as usize;
    let (width, height, depth) = (size(18), size(22), usize::from(header[28]));
    match (depth, size(30)) {
        _ if size(14) < 40 => return Err("the BMP has the old header of OS/2"),
        (1 | 4 | 8 | 24 | 32, UNCOMPRESSED) | (32, BIT_FIELDS) => {}
        _ => return Err("the BMP has to be uncompressed, with 1, 4, 8, 24 or 32 bits for a dot"),
    }
    if !(1..=8192).contains(&width) || !(1..=usize::from(u16::MAX)).contains(&height) {
        return Err("the BMP has to be 1 to 8192 dots wide, and 1 to 65535 tall");
    }
    if width * height > MAX_DOTS {
        return Err("the BMP is too large for the printer's memory");
    }

    let stride = (width * depth).div_ceil(32) * 4;
    let rows = file.get(size(10)..).and_then(|rows| rows.get(..stride * height)).ok_or(SHORT)?;
    let palette = file.get(size(14).saturating_add(14)..).unwrap_or_default();
    let mut planes = [(); 4].map(|()| Bitmap::new(width, height));
    for (index, row) in rows.chunks(stride).enumerate() {
        // The bottom row comes first, unless the height is negative.
        let y = if long(22) < 0 { index } else { height - 1 - index };
        for x in 0..width {
            let tone = darkness(colour(row, x, depth, palette));
            (0..4).filter(|plane| tone & 8 >> plane != 0).for_each(|plane| planes[plane].set(x, y));
        }
    }
    Ok(planes)
}

/// Blue, green and red.
fn colour(row: &[u8], x: usize, depth: usize, palette: &[u8]) -> [u8; 3] {
    let (at, bit) = (x * depth / 8, x * depth % 8);
    let bytes = match depth {
        ..=8 => palette.get(usize::from(row[at] << bit >> (8 - depth)) * 4..),
        _ => row.get(at..),
    };
    bytes.and_then(<[u8]>::first_chunk).copied().unwrap_or_default()
}

/// From 0 for white to 15.
fn darkness(colour: [u8; 3]) -> usize {
    let [blue, green, red] = colour.map(usize::from);
    15 - (29 * blue + 150 * green + 77 * red) / 256 / 16
}
