//! The functions of `GS ( k`, some of which StarPRNT has taken over from ESC/POS. The whole command
//! is read first, so a bad one is skipped by its length.

use std::ops::RangeInclusive;

use super::reader::{Reader, Stop};
use crate::{
    base::{Code, spelling},
    command::SymbolCommand,
    shapes::barcode::Symbology,
    shapes::symbol::{
        Family::{self, *},
        Setting::{self, *},
        aztec,
        composite::{Linear, Upper},
        data_bar::Kind,
        data_matrix,
        pdf417::Correction,
        qr,
    },
};

/// The linear parts of a composite symbol, from 65 on. Plain DataBar has the same numbers.
const LINEAR_PARTS: [Linear; 13] = [
    Linear::Bars(Symbology::Ean8),
    Linear::Bars(Symbology::Ean13),
    Linear::Bars(Symbology::UpcA),
    // One number is for its short form, and one for the long.
    Linear::Bars(Symbology::UpcE),
    Linear::Bars(Symbology::UpcE),
    Linear::Bars(Symbology::DataBar),
    Linear::Bars(Symbology::DataBarTruncated),
    Linear::Stacked(Kind::Stacked),
    Linear::Stacked(Kind::Omnidirectional),
    Linear::Bars(Symbology::DataBarLimited),
    Linear::Bars(Symbology::DataBarExpanded),
    Linear::Stacked(Kind::Expanded),
    Linear::Bars(Symbology::Gs1128),
];

pub(super) fn command<'a>(r: &mut Reader<'a, '_>) -> Result<SymbolCommand<'a>, Stop> {
    let length = r.word()?;
    let [cn, number, ref parameters @ ..] = *r.data(length.into())? else {
        return Err(r.out_of_range(&format!("pL and pH count {length}, too few for cn and fn")));
    };
    let family = match cn {
        48 => Pdf417,
        49 => Qr,
        50 => MaxiCode,
        51 => DataBar,
        52 => Composite,
        53 => Aztec,
        54 => DataMatrix,
        _ => {
            let kinds = "48 is PDF417, 49 QR Code, 50 MaxiCode, 51 DataBar, 52 composite symbols, 53 Aztec Code and 54 Data Matrix";
            return Err(unsupported(r, &format!("cn is {cn}, which is no kind of code: {kinds}")));
        }
    };
    require(r, family)?;
    Function { r, family, number, parameters }.command()
}

fn require(r: &Reader, family: Family) -> Result<(), Stop> {
    if r.options.codes.symbols.contains(&family) {
        return Ok(());
    }
    let (model, name) = (r.hardware.name, family.name());
    Err(unsupported(r, &format!("the {model} has no {name}, though generic-80 has")))
}

fn unsupported(r: &Reader, problem: &str) -> Stop {
    r.abandon(Code::UnsupportedCommand, problem)
}

struct Function<'r, 'a, 'm> {
    r: &'r Reader<'a, 'm>,
    family: Family,
    number: u8,
    parameters: &'a [u8],
}

impl<'a> Function<'_, 'a, '_> {
    fn command(&self) -> Result<SymbolCommand<'a>, Stop> {
        use SymbolCommand::*;
        match self.number {
            80 => self.store(),
            81 => self.only("m", 48..=48).map(|_| Print(self.family)),
            82 => self.only("m", 48..=48).map(|_| SendSize(self.family)),
            _ => self.setting().map(Set),
        }
    }

    fn store(&self) -> Result<SymbolCommand<'a>, Stop> {
        let family = self.family;
        let store =
            |form, data: &'a [u8]| Ok(SymbolCommand::Store { family, form, data: data.into() });
        let linear = |n: u8| LINEAR_PARTS.get(usize::from(n).checked_sub(65)?).copied();
        match (family, self.parameters) {
            (DataBar, &[48, n, ref data @ ..]) => {
                let stacked = |n| match linear(n)? {
                    Linear::Stacked(kind) => Some(DataBarKind(kind)),
                    Linear::Bars(_) => None,
                };
                store(stacked(self.check("n", n, &|n| stacked(n).is_some())?), data)
            }
            (Composite, &[48, a, b, ref data @ ..]) if !data.is_empty() => {
                if self.within("a", a, 48..=49)? == 48 {
                    return store(linear(self.within("b", b, 65..=77)?).map(CompositeKind), data);
                }
                let is_free = self.within("b", b, 65..=66)? == 65;
                let kind = if is_free { Upper::Smallest } else { Upper::Largest };
                Ok(SymbolCommand::StoreUpperPart(kind, data))
            }
            (Composite, _) => Err(self.refuse("takes m = 48, then a, b and the data of one part")),
            (_, [48, data @ ..]) if !data.is_empty() => store(None, data),
            _ => Err(self
                .refuse("takes m = 48 and then the data, which pL and pH count with cn, fn and m")),
        }
    }

    fn setting(&self) -> Result<Setting, Stop> {
        if let (67, Some(sizes)) = (self.number, self.family.module_sizes()) {
            return Ok(ModuleSize(self.family, self.only("n", sizes)?));
        }
        Ok(match (self.family, self.number) {
            (Pdf417, 65) => Pdf417Columns(self.only("n", 0..=30)?),
            (Pdf417, 66) => {
                let [n] = self.fixed()?;
                Pdf417Rows(self.check("n", n, &|n| matches!(n, 0 | 3..=90))?)
            }
            (Pdf417, 68) => Pdf417RowHeight(self.only("n", 2..=8)?),
            (Pdf417, 69) => {
                let [m, n] = self.fixed()?;
                Pdf417Correction(match self.within("m", m, 48..=49)? {
                    48 => Correction::Level(self.within("n", n, 48..=56)? - 48),
                    _ => Correction::Ratio(self.within("n", n, 1..=40)?),
                })
            }
            (Pdf417, 70) => Pdf417Truncated(self.only("m", 0..=1)? == 1),
            (Qr, 65) => {
                let [n1, n2] = self.fixed()?;
                self.within("n2", n2, 0..=0)?;
                QrKind(match self.within("n1", n1, 49..=51)? {
                    49 => qr::Kind::Model1,
                    50 => qr::Kind::Model2,
                    _ => require(self.r, MicroQr).map(|()| qr::Kind::Micro)?,
                })
            }
            (Qr, 69) => QrLevel(qr::LEVELS[usize::from(self.only("n", 48..=51)? - 48)]),
            (MaxiCode, 65) => MaxiCodeMode(self.only("n", 50..=54)? - 48),
            (DataBar | Composite, 71) => match u16::from_le_bytes(self.fixed()?) {
                dots @ (0 | 106..=3952) => StackedWidth(self.family, dots),
                dots => return Err(self.refuse(&format!("takes 0, or 106 to 3952, not {dots}"))),
            },
            (Composite, 72) => {
                let [n] = self.fixed()?;
                let n = self.check("n", n, &|n| matches!(n, 0..=2 | 48..=50))?;
                CompositeCaption(usize::from(n % 48).checked_sub(1))
            }
            (Aztec, 66) => {
                let [n1, n2] = self.fixed()?;
                let compact = self.flag("n1", n1)?;
                let layers = self.within("n2", n2, 0..=if compact { 4 } else { 32 })?;
                AztecShape(aztec::Shape { compact, layers })
            }
            (Aztec, 69) => AztecCorrection(self.only("n", 5..=95)?),
            (DataMatrix, 66) => {
                let [m, d1, d2] = self.fixed()?;
                let shape = data_matrix::Shape::new(self.flag("m", m)?, d1, d2);
                let problem = || {
                    format!(
                        "has no size {d1} by {d2} in this shape. Send 0 0 0 for the smallest square"
                    )
                };
                DataMatrixShape(shape.ok_or_else(|| self.refuse(&problem()))?)
            }
            (family, number) => {
                let problem = format!("{} has no function {number}", family.name());
                return Err(unsupported(self.r, &problem));
            }
        })
    }

    fn fixed<const N: usize>(&self) -> Result<[u8; N], Stop> {
        self.parameters.try_into().map_err(|_| {
            let (right, given) = (N + 2, self.parameters.len() + 2);
            self.refuse(&format!("needs pL and pH to count {right} bytes, not {given}"))
        })
    }

    /// The parameter of a function that has one.
    fn only(&self, name: &str, range: RangeInclusive<u8>) -> Result<u8, Stop> {
        let [byte] = self.fixed()?;
        self.within(name, byte, range)
    }

    fn within(&self, name: &str, byte: u8, range: RangeInclusive<u8>) -> Result<u8, Stop> {
        self.check(name, byte, &|byte| range.contains(&byte))
    }

    fn flag(&self, name: &str, byte: u8) -> Result<bool, Stop> {
        Ok(self.check(name, byte, &|byte| matches!(byte, 0 | 1 | 48 | 49))? & 1 != 0)
    }

    fn check(&self, name: &str, byte: u8, is_valid: &dyn Fn(u8) -> bool) -> Result<u8, Stop> {
        if is_valid(byte) {
            return Ok(byte);
        }
        Err(self.refuse(&format!("takes {} for {name}, not {byte}", spelling::choices(is_valid))))
    }

    fn refuse(&self, problem: &str) -> Stop {
        self.r.out_of_range(&format!(
            "function {} of {} {problem}",
            self.number,
            self.family.name()
        ))
    }
}
