//! PackBits, the run-length code of compressed pictures.

/// The bytes that `packed` stands for, in runs: some bytes, and how many times they stand. A run
/// that is cut short gives what it has.
fn runs(mut packed: &[u8]) -> impl Iterator<Item = (&[u8], usize)> {
    std::iter::from_fn(move || {
        let (length, times) = match usize::from(*packed.split_off_first()?) {
            header @ ..128 => (header + 1, 1),
            128 => (0, 0),
            header => (1, 257 - header),
        };
        Some((packed.split_off(..length.min(packed.len()))?, times))
    })
}

pub(crate) fn unpacked_length(packed: &[u8]) -> usize {
    runs(packed).fold(0, |sum, (bytes, times)| sum.saturating_add(bytes.len() * times))
}

/// Exactly `length` bytes. Any that are missing are 0.
pub(crate) fn unpack(packed: &[u8], length: usize) -> Vec<u8> {
    let bytes = runs(packed).flat_map(|(bytes, times)| std::iter::repeat_n(bytes, times).flatten());
    bytes.copied().chain(std::iter::repeat(0)).take(length).collect()
}
