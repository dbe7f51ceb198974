//! PDF417, one row of modules for each row of codewords.

use anyd::{
    Mode, Segment, Symbol, SymbolMeta, Symbology,
    codes::pdf417::{EcLevel, Pdf417Encoder, Pdf417Meta},
    segment::{ModeCost, optimize_segments},
};

use super::{Control, Refusal, drawn, matrix, too_much};
use crate::base::Bitmap;

const MAX_COLUMNS: usize = 30;
const MAX_CODEWORDS: usize = 928;
const CODEWORD_WIDTH: usize = 17;

/// The most correction codewords that a ratio can ask for and get levels 1 to 7.
const LEVEL_LIMITS: [usize; 7] = [3, 10, 20, 45, 100, 200, 400];

/// A codeword counts as ten bits. Text is two characters to one, and some more for its shifts.
const COMPACTIONS: [ModeCost; 3] = [
    compaction(Mode::Numeric, 21, |byte| byte.is_ascii_digit()),
    compaction(Mode::Alphanumeric, 36, |byte| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r')),
    compaction(Mode::Byte, 50, |_| true),
];

const fn compaction(mode: Mode, char_cost_sixths: u32, accepts: fn(u8) -> bool) -> ModeCost {
    ModeCost { mode, head_bits: 10, tail_bits: 5, char_cost_sixths, accepts }
}

#[derive(Clone, Copy)]
pub(crate) enum Correction {
    Level(u8),
    /// In tenths of the data's codewords.
    Ratio(u8),
}

pub(super) struct Options {
    /// 0 leaves the choice to the printer, as it does for `rows`.
    pub(super) columns: usize,
    pub(super) rows: usize,
    /// The height and the width whose proportions guide that choice.
    pub(super) shape: Option<[usize; 2]>,
    /// In module widths.
    pub(super) row_height: usize,
    pub(super) correction: Correction,
    pub(super) truncated: bool,
}

impl Options {
    pub(super) const DEFAULT: Self = Self {
        columns: 0,
        rows: 0,
        shape: None,
        row_height: 3,
        correction: Correction::Ratio(1),
        truncated: false,
    };

    /// `room` is in modules.
    pub(super) fn encode(&self, data: &[u8], room: usize) -> Result<Bitmap, Refusal> {
        self.modules(data, room).ok_or_else(|| match (self.columns, self.rows) {
            (0, 0) => {
                too_much(data, "with this error correction", "Shorten the data, or ask for less")
                    .with(Control::Correction)
            }
            _ => too_much(
                data,
                "in the columns and rows that are set, which may make 928 codewords at most",
                "To have either chosen, send 0 for it",
            )
            .with(Control::ColumnsAndRows),
        })
    }

    fn modules(&self, data: &[u8], room: usize) -> Option<Bitmap> {
        let segments = optimize_segments(data, &COMPACTIONS)?;
        let meta = self.layout(&segments, room)?;
        let (width, rows) = (self.width(meta.columns), meta.rows);
        let symbol = Symbol::new(Symbology::Pdf417, segments, SymbolMeta::Pdf417(meta));
        let matrix = matrix(&Pdf417Encoder, &symbol)?;
        // Either form ends with a bar, which is all that a truncated one has after its data.
        Some(drawn(width, rows, &|x, y| {
            x == width - 1 || matrix.get(x, y * matrix.height() / rows)
        }))
    }

    fn width(&self, columns: usize) -> usize {
        CODEWORD_WIDTH * (columns + if self.truncated { 2 } else { 4 }) + 1
    }

    fn layout(&self, segments: &[Segment], room: usize) -> Option<Pdf417Meta> {
        let level = self.level(segments)?;
        let with_columns = |columns| {
            let least = fewest_rows(segments, level, Some(columns))?;
            let rows = if self.rows == 0 { least.rows } else { self.rows };
            (least.rows <= rows && rows * columns <= MAX_CODEWORDS)
                .then_some(Pdf417Meta { rows, ..least })
        };
        if self.columns != 0 {
            return with_columns(self.columns);
        }
        let fitting = (1..=MAX_COLUMNS).take_while(|&columns| self.width(columns) <= room).count();
        let nearest = self.shape.and_then(|[height, width]| {
            (1..=fitting).filter_map(with_columns).min_by_key(|meta| {
                let (tall, wide) =
                    (meta.rows * self.row_height * width, self.width(meta.columns) * height);
                tall.max(wide) * 1000 / tall.min(wide)
            })
        });
        // Else as many columns as fit the line, however little data there is; or else the fewest.
        nearest
            .or_else(|| (1..=fitting).rev().chain(fitting + 1..=MAX_COLUMNS).find_map(with_columns))
    }

    fn level(&self, segments: &[Segment]) -> Option<EcLevel> {
        match self.correction {
            Correction::Level(level) => EcLevel::new(level),
            Correction::Ratio(tenths) => {
                // The encoder does not tell its count of codewords, but its tightest layout does.
                let least = EcLevel::new(0)?;
                let tightest = fewest_rows(segments, least, None)?;
                let codewords = tightest.rows * tightest.columns - least.ec_codewords() - 1;
                let wanted = (codewords * usize::from(tenths) + 5) / 10;
                EcLevel::new(1 + LEVEL_LIMITS.partition_point(|&limit| limit < wanted) as u8)
            }
        }
    }
}

fn fewest_rows(segments: &[Segment], level: EcLevel, columns: Option<usize>) -> Option<Pdf417Meta> {
    match Pdf417Encoder.build_sized(segments.to_vec(), level, columns).ok()?.meta {
        SymbolMeta::Pdf417(meta) => Some(meta),
        _ => None,
    }
}
