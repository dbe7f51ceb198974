//! Data Matrix ECC 200. The library corrects errors and places the modules. Its choice of modes adds
//! 10 kB to the gzipped wasm, and so only checks ours in the tests.

mod modes;
mod plan;

use datamatrix::{SymbolSize, SymbolSize::*, errorcode::encode_error, placement::MatrixMap};

use self::plan::Plan;
use super::{Control, Refusal, drawn, too_much};
use crate::base::Bitmap;

/// With its rows, its columns and the codewords that it has for data.
type Size = (SymbolSize, u8, u8, u16);

#[rustfmt::skip]
const SIZES: [Size; 30] = [
    (Square10, 10, 10, 3), (Square12, 12, 12, 5), (Square14, 14, 14, 8),
    (Square16, 16, 16, 12), (Square18, 18, 18, 18), (Square20, 20, 20, 22),
    (Square22, 22, 22, 30), (Square24, 24, 24, 36), (Square26, 26, 26, 44),
    (Square32, 32, 32, 62), (Square36, 36, 36, 86), (Square40, 40, 40, 114),
    (Square44, 44, 44, 144), (Square48, 48, 48, 174), (Square52, 52, 52, 204),
    (Square64, 64, 64, 280), (Square72, 72, 72, 368), (Square80, 80, 80, 456),
    (Square88, 88, 88, 576), (Square96, 96, 96, 696), (Square104, 104, 104, 816),
    (Square120, 120, 120, 1050), (Square132, 132, 132, 1304), (Square144, 144, 144, 1558),
    (Rect8x18, 8, 18, 5), (Rect8x32, 8, 32, 10), (Rect12x26, 12, 26, 16),
    (Rect12x36, 12, 36, 22), (Rect16x36, 16, 36, 32), (Rect16x48, 16, 48, 49),
];

#[derive(Clone, Copy)]
pub(crate) struct Shape {
    rectangular: bool,
    /// 0 leaves the choice to the printer, as it does for `columns`.
    rows: u8,
    columns: u8,
}

impl Shape {
    pub(super) const SMALLEST_SQUARE: Self = Self { rectangular: false, rows: 0, columns: 0 };

    /// The shape, if the standard has it. Only a rectangle can leave one side open.
    pub(crate) fn new(rectangular: bool, rows: u8, columns: u8) -> Option<Self> {
        let shape = Self { rectangular, rows, columns };
        let is_complete = if rectangular { rows != 0 } else { rows == columns };
        (is_complete && SIZES.iter().any(|size| shape.allows(size))).then_some(shape)
    }

    fn allows(self, &(_, rows, columns, _): &Size) -> bool {
        let fits = |wanted, side| wanted == 0 || wanted == side;
        self.rectangular == (rows != columns)
            && fits(self.rows, rows)
            && fits(self.columns, columns)
    }

    pub(super) fn encode(self, data: &[u8]) -> Result<Bitmap, Refusal> {
        let (size, mut codewords) = self.fill(data).ok_or_else(|| match self.rows {
            0 => too_much(data, "at any size", "Shorten the data"),
            _ => too_much(data, "at the size that is set", "Select a larger one")
                .with(Control::Shape),
        })?;
        codewords.extend_from_slice(&encode_error(&codewords, size));
        let modules = MatrixMap::new_with_codewords(&codewords, size).bitmap();
        Ok(drawn(modules.width(), modules.height(), &|x, y| {
            modules.bits()[y * modules.width() + x]
        }))
    }

    /// The smallest size that holds `data`, and its data codewords.
    fn fill(self, data: &[u8]) -> Option<(SymbolSize, Vec<u8>)> {
        let plan = Plan::new(data);
        let mut sizes = SIZES.iter().filter(|size| self.allows(size));
        sizes.find_map(|&(size, .., capacity)| Some((size, plan.codewords(capacity.into())?)))
    }
}

#[cfg(test)]
mod tests {
    use datamatrix::{DataMatrix, SymbolList, data::decode_data};
    use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

    use super::*;

    const RUNS: &str = "[0-9]{1,12}|[A-Z0-9 ]{1,20}|[a-z0-9 ]{1,20}|[A-Z*>\r]{1,20}|[ -^]{1,20}|[\\x00-\\xFF]{1,4}|[\\x80-\\xFF]{1,9}";

    fn check(shape: Shape, data: &[u8]) {
        let all = SymbolList::default();
        let sizes =
            if shape.rectangular { all.enforce_rectangular() } else { all.enforce_square() };
        let ours = shape.fill(data).map(|(_, codewords)| codewords);
        if let Some(codewords) = &ours {
            assert_eq!(decode_data(codewords).unwrap(), data);
        }
        if let Ok(theirs) = DataMatrix::encode(data, sizes) {
            assert!(ours.unwrap().len() <= theirs.data_codewords().len());
        }
    }

    #[test]
    fn every_size_has_the_sides_and_the_capacity_of_the_standard() {
        for (size, rows, columns, capacity) in SIZES {
            let symbol = DataMatrix::encode(b"1", size).unwrap();
            assert_eq!(symbol.data_codewords().len(), capacity.into());
            let modules = symbol.bitmap();
            assert_eq!((modules.height(), modules.width()), (rows.into(), columns.into()));
        }
    }

    #[test]
    fn the_largest_symbol_holds_what_the_standard_says() {
        for (byte, most) in [(b'7', 3116), (b'A', 2335), (b'a', 2335), (0xFF, 1556)] {
            let (_, codewords) = Shape::SMALLEST_SQUARE.fill(&vec![byte; most]).unwrap();
            assert_eq!(decode_data(&codewords).unwrap(), vec![byte; most]);
            assert!(Shape::SMALLEST_SQUARE.fill(&vec![byte; most + 1]).is_none());
        }
    }

    #[test]
    fn the_envelope_of_a_macro_takes_one_codeword() {
        check(Shape::SMALLEST_SQUARE, b"[)>\x1e05\x1d1234\x1e\x04");
        check(Shape::SMALLEST_SQUARE, b"[)>\x1e06\x1dABCDEFGHI\x1e\x04");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn data_reads_back_from_a_symbol_no_larger_than_the_library_s(
            runs in vec(RUNS, 1..6),
            rectangular: bool,
        ) {
            let data: Vec<u8> = runs.concat().chars().map(|character| character as u8).collect();
            check(Shape { rectangular, rows: 0, columns: 0 }, &data);
        }
    }
}
