//! The stacked forms of GS1 DataBar.

use anyd::codes::databar::DataBarEncoder;

use super::{Refusal, drawn, matrix};
use crate::{base::Bitmap, shapes::barcode::gs1};

/// A row of Expanded Stacked is pairs of segments between guards. Widths are in modules.
const PAIR_WIDTH: usize = 49;
const GUARDS_WIDTH: usize = 4;
const MAX_PAIRS: usize = 11;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Stacked,
    Omnidirectional,
    Expanded,
}

impl Kind {
    /// In modules. Between the rows of data are separators, one module high.
    fn row_height(self, row: usize) -> usize {
        match (self, row % 4) {
            (Self::Stacked, 0) => 5,
            (Self::Stacked, 2) => 7,
            (Self::Omnidirectional, 0) => 33,
            (Self::Expanded, 0) => 34,
            _ => 1,
        }
    }
}

pub(super) struct Options {
    pub(super) kind: Kind,
    /// The most dots that Expanded Stacked may be wide, or 0 for the line's.
    pub(super) width: usize,
}

impl Options {
    /// Printers of 203 dots an inch start at 160, which also makes one pair to a row.
    pub(super) const DEFAULT: Self = Self { kind: Kind::Stacked, width: 141 };

    pub(super) fn encode(
        &self,
        data: &[u8],
        module: usize,
        room: usize,
    ) -> Result<Bitmap, Refusal> {
        let number = "it takes 13 digits, without (01) or a check digit";
        let (symbol, problem) = match self.kind {
            Kind::Expanded => {
                let width = if self.width == 0 { room } else { self.width.min(room) };
                let pairs = (width / module).saturating_sub(GUARDS_WIDTH) / PAIR_WIDTH;
                let data = gs1::expanded_data(data)?;
                let symbol =
                    DataBarEncoder.build_expanded_stacked(&data, pairs.clamp(1, MAX_PAIRS));
                (symbol, gs1::EXPANDED_LIMIT)
            }
            _ if data.len() != 13 => return Err(number.into()),
            Kind::Stacked => (DataBarEncoder.build_stacked(data), number),
            Kind::Omnidirectional => (DataBarEncoder.build_stacked_omni(data), number),
        };
        let matrix =
            symbol.ok().and_then(|symbol| matrix(&DataBarEncoder, &symbol)).ok_or(problem)?;
        let rows: Vec<usize> = (0..matrix.height())
            .flat_map(|row| std::iter::repeat_n(row, self.kind.row_height(row)))
            .collect();
        Ok(drawn(matrix.width(), rows.len(), &|x, y| matrix.get(x, rows[y])))
    }
}
