//! QR Code and Micro QR Code, in the smallest version that holds the data at the chosen level.

pub(crate) use anyd::codes::qr::EcLevel as Level;
use anyd::{
    Mode, Segment, SymbolMeta,
    codes::{
        microqr::{MicroEcLevel, MicroQrEncoder},
        qr::QrEncoder,
    },
    output::BitMatrix,
    segment::{ModeCost, optimize_segments},
};

use super::{Control, Refusal, copied, matrix, too_much};
use crate::base::Bitmap;

/// The bits that begin a run of digits, of capitals and of bytes, up to each version.
const HEADERS: [(u8, [u32; 3]); 3] = [(9, [14, 13, 12]), (26, [16, 15, 20]), (40, [18, 17, 20])];

/// The same for M2, which has no bytes, M3 and M4. M1 corrects no errors, so no level selects it.
const MICRO_HEADERS: [&[u32]; 3] = [&[5, 4], &[7, 6, 6], &[9, 8, 8]];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Model1,
    Model2,
    Micro,
}

pub(crate) struct Options {
    pub(crate) kind: Kind,
    pub(super) level: Level,
}

impl Options {
    pub(super) const DEFAULT: Self = Self { kind: Kind::Model2, level: Level::L };

    pub(super) fn encode(&self, data: &[u8]) -> Result<Bitmap, Refusal> {
        let (matrix, limit) = match (self.kind, self.level) {
            (Kind::Micro, Level::H) => {
                return Err(Refusal::from("Micro QR has no level H. Select L, M or Q")
                    .with(Control::Correction));
            }
            (Kind::Micro, level) => (micro(data, level), "as Micro QR at this level"),
            (_, level) => (full(data, level), "at this level"),
        };
        let cure = "Shorten the data, or ask for less error correction";
        matrix
            .as_ref()
            .map(copied)
            .ok_or_else(|| too_much(data, limit, cure).with(Control::Correction))
    }
}

pub(crate) fn letter(level: Level) -> char {
    match level {
        Level::L => 'L',
        Level::M => 'M',
        Level::Q => 'Q',
        Level::H => 'H',
    }
}

fn full(data: &[u8], level: Level) -> Option<BitMatrix> {
    HEADERS.iter().find_map(|(last, headers)| {
        let symbol = QrEncoder.build(segments(data, headers)?, level).ok()?;
        let fits = matches!(&symbol.meta, SymbolMeta::Qr(meta) if meta.version.number() <= *last);
        fits.then(|| matrix(&QrEncoder, &symbol))?
    })
}

fn micro(data: &[u8], level: Level) -> Option<BitMatrix> {
    let level = match level {
        Level::L => MicroEcLevel::L,
        Level::M => MicroEcLevel::M,
        _ => MicroEcLevel::Q,
    };
    let candidates = MICRO_HEADERS.iter().filter_map(|headers| {
        matrix(&MicroQrEncoder, &MicroQrEncoder.build(segments(data, headers)?, level).ok()?)
    });
    candidates.min_by_key(BitMatrix::width)
}

/// The mix of modes that takes the fewest bits.
fn segments(data: &[u8], headers: &[u32]) -> Option<Vec<Segment>> {
    let is_digit: fn(u8) -> bool = |byte| byte.is_ascii_digit();
    let is_capital =
        |byte| matches!(byte, b'0'..=b'9' | b'A'..=b'Z') || b" $%*+-./:".contains(&byte);
    let modes = [
        (Mode::Numeric, 20, is_digit),
        (Mode::Alphanumeric, 33, is_capital),
        (Mode::Byte, 48, |_| true),
    ];
    let costs =
        modes.into_iter().zip(headers).map(|((mode, char_cost_sixths, accepts), &head_bits)| {
            ModeCost { mode, head_bits, tail_bits: 0, char_cost_sixths, accepts }
        });
    optimize_segments(data, &costs.collect::<Vec<_>>())
}
