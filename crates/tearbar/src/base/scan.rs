//! Searches bytes eight at a time. Every byte of a job goes through these.

const ONES: u64 = u64::MAX / 0xFF;

/// Where the first control code is, or else the length.
pub(crate) fn until_control(bytes: &[u8]) -> usize {
    until_below(bytes, 0, b' ')
}

/// Where the first `wanted` is, or else the length.
pub(crate) fn until(bytes: &[u8], wanted: u8) -> usize {
    until_below(bytes, wanted, 1)
}

/// Whether a byte of UTF-8 is inside a character, and not at its start.
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// Finds a byte that is below `limit`, at most 128, once the bits of `flip` are inverted.
fn until_below(bytes: &[u8], flip: u8, limit: u8) -> usize {
    let (words, _) = bytes.as_chunks();
    // Such a byte borrows, which sets a top bit that was clear.
    let has_one = |word: u64| word.wrapping_sub(ONES * u64::from(limit)) & !word & (ONES << 7) != 0;
    let mut passed = 0;
    while passed < words.len()
        && !has_one(u64::from_le_bytes(words[passed]) ^ (ONES * u64::from(flip)))
    {
        passed += 1;
    }
    let mut index = passed * 8;
    while index < bytes.len() && bytes[index] ^ flip >= limit {
        index += 1;
    }
    index
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_is_judged_rightly_in_every_place() {
        for (byte, place) in (0..=u8::MAX).flat_map(|byte| (0..19).map(move |place| (byte, place)))
        {
            for mut bytes in [[b' '; 19], [0xFF; 19]] {
                bytes[place] = byte;
                assert_eq!(until_control(&bytes), if byte < b' ' { place } else { 19 });
                assert_eq!(until(&bytes, 0x10), if byte == 0x10 { place } else { 19 });
            }
        }
    }
}
