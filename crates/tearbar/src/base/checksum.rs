//! The CRC-32 of PNG and zip. Libraries bring it with 16 kB of tables that do not compress.

use std::sync::LazyLock;

const POLYNOMIAL: u32 = 0xEDB8_8320;

/// What each byte leaves when it is divided by the polynomial, with 0 to 7 bytes after it.
static REMAINDERS: LazyLock<[[u32; 256]; 8]> = LazyLock::new(|| {
    let mut tables = [[0; 256]; 8];
    for byte in 0..256 {
        let mut remainder = byte as u32;
        for table in &mut tables {
            remainder = (0..8).fold(remainder, |rest, _| (rest >> 1) ^ ((rest & 1) * POLYNOMIAL));
            table[byte] = remainder;
        }
    }
    tables
});

/// The checksum of some parts, one after another.
pub(crate) fn crc32(parts: &[&[u8]]) -> u32 {
    let (tables, mut crc) = (&*REMAINDERS, u32::MAX);
    for part in parts {
        let (words, rest) = part.as_chunks();
        for &word in words {
            let bytes = (u64::from_le_bytes(word) ^ u64::from(crc)).to_be_bytes();
            crc = (0..8).fold(0, |sum, index| sum ^ tables[index][usize::from(bytes[index])]);
        }
        for &byte in rest {
            crc = (crc >> 8) ^ tables[0][usize::from(crc as u8 ^ byte)];
        }
    }
    !crc
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_gives_the_standard_check_value() {
        assert_eq!(super::crc32(&[b"1234", b"56789"]), 0xCBF4_3926);
        assert_eq!(super::crc32(&[b"123456789"]), 0xCBF4_3926);
    }
}
