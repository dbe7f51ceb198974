//! Aztec Code, in the fewest layers that leave the chosen share for error correction.

use anyd::{
    Segment, Symbol, SymbolMeta, Symbology,
    codes::aztec::{AztecEncoder, AztecMeta},
    output::BitMatrix,
};

use super::{Control, Refusal, copied, matrix, too_much};
use crate::base::Bitmap;

/// The standard goes on to 32, with codewords of 12 bits, which the encoder lacks.
const MAX_LAYERS: u8 = 22;
const MAX_COMPACT_LAYERS: u8 = 4;

/// The correction codewords that come on top of the percentage.
const SPARE_WORDS: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) compact: bool,
    /// 0 leaves the choice to the printer.
    pub(crate) layers: u8,
}

pub(super) struct Options {
    pub(super) shape: Shape,
    pub(super) percent: usize,
}

impl Options {
    pub(super) const DEFAULT: Self =
        Self { shape: Shape { compact: false, layers: 0 }, percent: 23 };

    pub(super) fn encode(&self, data: &[u8]) -> Result<Bitmap, Refusal> {
        let Shape { compact, layers } = self.shape;
        let choices = match layers {
            0 if compact => 1..=MAX_COMPACT_LAYERS,
            0 => 1..=MAX_LAYERS,
            1..=MAX_LAYERS => layers..=layers,
            _ => {
                let words = format!(
                    "Tearbar draws up to {MAX_LAYERS} layers, though a printer has 32. Select fewer"
                );
                return Err(Refusal::from(words).with(Control::Shape));
            }
        };
        // The data takes as many codewords in every symbol whose codewords are of one size.
        let mut known = (0, 0);
        for layers in choices {
            let (bits, room) = (word_bits(layers), self.room(layers));
            if known.0 == bits && known.1 > room {
                continue;
            }
            let meta = SymbolMeta::Aztec(AztecMeta { compact, layers, rune: false });
            let symbol = Symbol::new(Symbology::Aztec, vec![Segment::byte(data)], meta);
            let Some(matrix) = matrix(&AztecEncoder, &symbol) else { continue };
            known = (bits, data_words(&matrix, compact));
            if known.1 <= room {
                return Ok(copied(&matrix));
            }
        }
        let cure = "Shorten the data, or allow more layers";
        Err(too_much(data, "in the layers that it may have, with this error correction", cure)
            .with(Control::Shape))
    }

    /// The codewords that are left for data.
    fn room(&self, layers: u8) -> usize {
        let (core, count) = (if self.shape.compact { 88 } else { 112 }, usize::from(layers));
        let words = (core + 16 * count) * count / word_bits(layers);
        words.saturating_sub((words * self.percent).div_ceil(100) + SPARE_WORDS)
    }
}

fn word_bits(layers: u8) -> usize {
    match layers {
        ..=2 => 6,
        3..=8 => 8,
        _ => 10,
    }
}

/// Reads the count, which the encoder does not tell, from the message around the bullseye.
fn data_words(matrix: &BitMatrix, compact: bool) -> usize {
    let middle = matrix.width() / 2;
    let (radius, per_side, bits) = if compact { (5, 7, 2..8) } else { (7, 10, 5..16) };
    let count = bits.fold(0, |count, bit| {
        let place = bit % per_side;
        // The reference grid of a full-range symbol crosses the middle of each side.
        let along = middle + 2 - radius + place + usize::from(!compact && place >= 5);
        let (x, y) =
            if bit < per_side { (along, middle - radius) } else { (middle + radius, along) };
        count << 1 | usize::from(matrix.get(x, y))
    });
    count + 1
}
