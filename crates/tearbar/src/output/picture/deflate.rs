//! A zlib stream (RFC 1950 and 1951) in one block of the fixed codes.
//!
//! Paper repeats itself from row to row and line to line, so one greedy pass packs it well. The
//! libraries' quickest levels take several times as long on it, and weigh 20 kB in WebAssembly.

use simd_adler32::Adler32;

const WINDOW: usize = 32 << 10;
const MIN_MATCH: usize = 4;
const MAX_MATCH: usize = 258;
const HASH_BITS: u32 = 12;

/// Each symbol's code, its first bit lowest, and the number of bits.
static CODES: [(u16, u8); 288] = {
    let (mut codes, mut symbol) = ([(0, 0); 288], 0);
    while symbol < 288 {
        let (code, bits) = match symbol {
            0..144 => (symbol + 0x30, 8),
            144..256 => (symbol - 144 + 0x190, 9),
            256..280 => (symbol - 256, 7),
            _ => (symbol - 280 + 0xC0, 8),
        };
        codes[symbol] = ((code as u16).reverse_bits() >> (16 - bits), bits);
        symbol += 1;
    }
    codes
};
const END_OF_BLOCK: usize = 256;

pub(super) struct Deflater {
    /// What has been packed and is still in the window, then what has not.
    input: Vec<u8>,
    packed: usize,
    /// Where each hash was last seen in the input, in the low bits. A candidate is always checked.
    seen: Box<[u16; 1 << HASH_BITS]>,
    checksum: Adler32,
    output: Bits,
}

impl Deflater {
    pub(super) fn new() -> Self {
        let mut output = Bits { bytes: vec![0x78, 0x01], pending: 0, count: 0 };
        // The last block, with fixed codes.
        output.put(0b011, 3);
        let seen = Box::new([0; 1 << HASH_BITS]);
        Self { input: Vec::new(), packed: 0, seen, checksum: Adler32::new(), output }
    }

    /// Adds some zeros to the input, to be filled in.
    pub(super) fn extend(&mut self, length: usize) -> &mut [u8] {
        let start = self.input.len();
        self.input.resize(start + length, 0);
        &mut self.input[start..]
    }

    pub(super) fn waiting(&self) -> usize {
        self.input.len() - self.packed
    }

    /// Packs the input so far, and gives the whole bytes of output.
    pub(super) fn pack(&mut self) -> Vec<u8> {
        let Self { input, seen, output, .. } = self;
        let (mut at, mut last_distance, mut misses) = (self.packed, 0, 0);
        self.checksum.write(&input[at..]);
        while let Some(&next) = input[at..].first_chunk() {
            let hash = (u64::from_le_bytes(next) << 16).wrapping_mul(0x9E37_79B1_85EB_CA87);
            let earlier =
                std::mem::replace(&mut seen[(hash >> (64 - HASH_BITS)) as usize], at as u16);
            let by_hash = usize::from((at as u16).wrapping_sub(earlier));
            // After a character that differs, a line usually goes on like the one above.
            let [(a, b), (c, d)] =
                [last_distance, by_hash].map(|d| (match_length(input, at, d), d));
            let (length, distance) = if c > a { (c, d) } else { (a, b) };
            if length >= MIN_MATCH {
                output.put_match(length, distance);
                (at, last_distance, misses) = (at + length, distance, 0);
            } else {
                // A dithered picture has few matches, so the search there strides out.
                let stride = next.len().min(1 + misses / 16);
                next[..stride].iter().for_each(|&byte| output.put_symbol(byte.into()));
                (at, misses) = (at + stride, misses + 1);
            }
        }
        input[at..].iter().for_each(|&byte| output.put_symbol(byte.into()));
        // Dropping whole turns of a `u16` keeps what has been seen in its place.
        input.drain(..input.len().saturating_sub(WINDOW) >> 16 << 16);
        self.packed = input.len();
        std::mem::take(&mut output.bytes)
    }

    pub(super) fn finish(mut self) -> Vec<u8> {
        self.output.bytes = self.pack();
        self.output.put_symbol(END_OF_BLOCK);
        let Bits { mut bytes, pending, count } = self.output;
        bytes.extend_from_slice(&pending.to_le_bytes()[..count.div_ceil(8) as usize]);
        bytes.extend_from_slice(&self.checksum.finish().to_be_bytes());
        bytes
    }
}

/// In whole words or up to the first difference, so it can fall short at the end of the input.
fn match_length(input: &[u8], at: usize, distance: usize) -> usize {
    if distance == 0 || distance > at.min(WINDOW) {
        return 0;
    }
    let (earlier, later) = (input[at - distance..].as_chunks().0, input[at..].as_chunks().0);
    let mut length = 0;
    for (&a, &b) in earlier.iter().zip(later) {
        let difference = u64::from_le_bytes(a) ^ u64::from_le_bytes(b);
        length += difference.trailing_zeros() as usize / 8;
        if difference != 0 || length >= MAX_MATCH {
            break;
        }
    }
    length.min(MAX_MATCH)
}

struct Bits {
    bytes: Vec<u8>,
    pending: u64,
    count: u32,
}

impl Bits {
    fn put(&mut self, bits: usize, count: u32) {
        self.pending |= (bits as u64) << self.count;
        self.count += count;
        if self.count >= 32 {
            self.bytes.extend_from_slice(&(self.pending as u32).to_le_bytes());
            (self.pending, self.count) = (self.pending >> 32, self.count - 32);
        }
    }

    fn put_symbol(&mut self, symbol: usize) {
        let (code, bits) = CODES[symbol];
        self.put(code.into(), bits.into());
    }

    fn put_match(&mut self, length: usize, distance: usize) {
        let (class, extra, bits) =
            if length == MAX_MATCH { (28, 0, 0) } else { classify(length - 3, 2) };
        self.put_symbol(END_OF_BLOCK + 1 + class);
        self.put(extra, bits);
        let (class, extra, bits) = classify(distance - 1, 1);
        self.put(usize::from((class as u8).reverse_bits() >> 3) | extra << 5, 5 + bits);
    }
}

/// A number as the format has it: a class, from its size and the `kept` bits after its first, and
/// then the other bits with their count.
fn classify(number: usize, kept: u32) -> (usize, usize, u32) {
    let bits = (number | 1).ilog2().saturating_sub(kept);
    (((bits as usize) << kept) + (number >> bits), number & ((1 << bits) - 1), bits)
}
