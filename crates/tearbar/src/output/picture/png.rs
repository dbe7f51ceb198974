//! The PNG format, with a palette and no filters.

use std::io::{self, Write};

use super::deflate::Deflater;
use crate::base::checksum::crc32;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const INDEXED_COLOUR: u8 = 3;
/// The rows in one chunk, in bytes.
const BATCH: usize = 128 << 10;

/// Streams rows of `depth` bits a pixel, so that a long receipt never exists as a whole picture.
pub(super) fn encode(
    out: &mut dyn Write,
    (width, height): (usize, usize),
    depth: u8,
    palette: &[[u8; 3]],
    draw_row: &mut dyn FnMut(usize, &mut [u8]),
) -> io::Result<()> {
    let [across, down] = [width, height].map(|size| (size as u32).to_be_bytes());
    out.write_all(SIGNATURE)?;
    write_chunk(out, b"IHDR", &[&across[..], &down, &[depth, INDEXED_COLOUR, 0, 0, 0]].concat())?;
    write_chunk(out, b"PLTE", palette.as_flattened())?;

    let (mut deflater, length) = (Deflater::new(), (width * usize::from(depth)).div_ceil(8));
    for y in 0..height {
        // A row begins with the number of its filter.
        draw_row(y, &mut deflater.extend(1 + length)[1..]);
        if deflater.waiting() >= BATCH {
            write_chunk(out, b"IDAT", &deflater.pack())?;
        }
    }
    write_chunk(out, b"IDAT", &deflater.finish())?;
    write_chunk(out, b"IEND", &[])
}

fn write_chunk(out: &mut dyn Write, kind: &[u8; 4], data: &[u8]) -> io::Result<()> {
    let [length, checksum] = [data.len() as u32, crc32(&[kind, data])].map(u32::to_be_bytes);
    [&length, kind, data, &checksum].into_iter().try_for_each(|part| out.write_all(part))
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 64, ..Default::default() })]

        #[test]
        fn an_independent_decoder_reads_the_same_pixels(
            width in 1..700usize,
            pieces in vec((vec(any::<u8>(), 1..40), 1..600usize), 1..60),
            order in vec(any::<usize>(), 1..100),
        ) {
            let piece = |n: &usize| &pieces[n % pieces.len()];
            let mut pixels: Vec<u8> = order.iter().map(piece).flat_map(|(bytes, n)| bytes.repeat(*n)).collect();
            pixels.resize(pixels.len().next_multiple_of(width), 0);
            let (mut file, size) = (Vec::new(), (width, pixels.len() / width));
            let mut draw_row = |y: usize, row: &mut [u8]| row.copy_from_slice(&pixels[y * width..][..width]);
            super::encode(&mut file, size, 8, &[[0; 3]; 256], &mut draw_row).unwrap();

            let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
            decoder.ignore_checksums(false);
            let mut decoded = vec![0; pixels.len()];
            decoder.read_info().unwrap().next_frame(&mut decoded).unwrap();
            prop_assert!(decoded == pixels);
        }
    }
}
