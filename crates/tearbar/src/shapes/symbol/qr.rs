//! QR Code and Micro QR Code, in the smallest version that holds the data at the chosen level.

pub(crate) use anyd::codes::qr::EcLevel as Level;
use anyd::{
    Mode, Segment,
    codes::{
        microqr::{MicroEcLevel, MicroQrEncoder},
        qr::{QrEncoder, Version},
    },
    output::BitMatrix,
    segment::{ModeCost, optimize_segments},
};

use super::{Control, Refusal, copied, matrix, too_much};
use crate::base::Bitmap;

pub(crate) const LEVELS: [Level; 4] = [Level::L, Level::M, Level::Q, Level::H];

/// The bits that begin a run of digits, of capitals, of bytes and of Kanji, up to each version.
const HEADERS: [(u8, [u32; 4]); 3] =
    [(9, [14, 13, 12, 12]), (26, [16, 15, 20, 14]), (40, [18, 17, 20, 16])];

/// The same for M2, which has no bytes, M3 and M4. M1 corrects no errors, so no level selects it.
const MICRO_HEADERS: [&[u32]; 3] = [&[5, 4], &[7, 6, 6, 5], &[9, 8, 8, 7]];

/// Stands for either byte of a Shift-JIS pair while modes are chosen.
const KANJI: u8 = 0x80;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Model1,
    Model2,
    Micro,
}

pub(crate) struct Options {
    pub(crate) kind: Kind,
    pub(super) level: Level,
    /// 0 sets no bound.
    pub(super) least_version: u8,
}

impl Options {
    pub(super) const DEFAULT: Self = Self { kind: Kind::Model2, level: Level::L, least_version: 0 };

    pub(super) fn encode(&self, data: &[u8]) -> Result<Bitmap, Refusal> {
        let (matrix, limit) = match (self.kind, self.level) {
            (Kind::Micro, Level::H) => {
                return Err(Refusal::from("Micro QR has no level H. Select L, M or Q")
                    .with(Control::Correction));
            }
            (Kind::Micro, level) => (micro(data, level), "as Micro QR at this level"),
            (_, level) => (full(data, level, self.least_version), "at this level"),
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

/// Whether the alphanumeric mode has a character.
pub(crate) fn is_capital(byte: u8) -> bool {
    matches!(byte, b'0'..=b'9' | b'A'..=b'Z') || b" $%*+-./:".contains(&byte)
}

fn full(data: &[u8], level: Level, least_version: u8) -> Option<BitMatrix> {
    let mut buffers = vec![0; 2 * QrEncoder::MAX_BUFFER_LEN];
    let (scratch, storage) = buffers.split_at_mut(QrEncoder::MAX_BUFFER_LEN);
    HEADERS.iter().filter(|(last, _)| least_version <= *last).find_map(|(last, headers)| {
        let segments = segments(data, headers)?;
        let views: Vec<_> = segments.iter().map(Segment::view).collect();
        let mut encode = |version| {
            let (modules, meta) =
                QrEncoder.encode_into(&views, level, version, None, scratch, storage).ok()?;
            (meta.version.number() <= *last).then(|| BitMatrix::from(&modules))
        };
        Version::new(least_version).and_then(|least| encode(Some(least))).or_else(|| encode(None))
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
    let modes = [
        (Mode::Numeric, 20, is_digit),
        (Mode::Alphanumeric, 33, is_capital),
        (Mode::Byte, 48, |_| true),
        (Mode::Kanji, 39, |byte| byte == KANJI),
    ];
    let marked = with_kanji_marked(data);
    let usable = modes.into_iter().take(if marked.is_some() { 4 } else { 3 });
    let costs = usable.zip(headers).map(|((mode, char_cost_sixths, accepts), &head_bits)| {
        ModeCost { mode, head_bits, tail_bits: 0, char_cost_sixths, accepts }
    });
    let mut segments =
        optimize_segments(marked.as_deref().unwrap_or(data), &costs.collect::<Vec<_>>())?;
    let bytes = segments.iter_mut().flat_map(|segment| &mut segment.data);
    bytes.zip(data).for_each(|(marked, &sent)| *marked = sent);
    Some(segments)
}

/// The data with [`KANJI`] for its pairs, if it is Shift-JIS. A scanner takes Kanji mode for proof
/// of that, so it is not used for UTF-8, or where a byte is out of place. Nor is it without kana or
/// a common kanji: the rare ones share their codes with the everyday characters of GBK and EUC-KR.
fn with_kanji_marked(data: &[u8]) -> Option<Vec<u8>> {
    let (mut marked, mut rest, mut has_common) = (Vec::new(), data, false);
    loop {
        rest = match *rest {
            [] => return (has_common && str::from_utf8(data).is_err()).then_some(marked),
            [byte @ 0..=0x7F, ref rest @ ..] => {
                marked.push(byte);
                rest
            }
            [lead @ (0x81..=0x9F | 0xE0..=0xEA), 0x40..=0x7E | 0x80..=0xFC, ref rest @ ..] => {
                has_common |= lead < 0x99;
                marked.extend([KANJI; 2]);
                rest
            }
            _ => return None,
        };
    }
}
