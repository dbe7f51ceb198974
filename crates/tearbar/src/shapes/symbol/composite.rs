//! GS1 composite symbols, which are a linear code with a small stacked one on top. Only the linear
//! part is drawn.

use super::{Obstacle, Refusal, Symbol, data_bar};
use crate::{
    base::Scale,
    shapes::barcode::{Barcode, Bars, Symbology},
};

/// In modules, for the systems whose standard sets no least height: that of a full EAN-13.
const USUAL_HEIGHT: usize = 69;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Linear {
    Bars(Symbology),
    Stacked(data_bar::Kind),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Upper {
    /// CC-A, CC-B or CC-C, by the amount of data.
    Smallest,
    /// CC-C, which stands only on GS1-128.
    Largest,
}

pub(crate) struct Options {
    pub(super) linear: Linear,
    /// Its kind, once its data has been stored.
    pub(crate) upper: Option<Upper>,
    /// As for DataBar.
    pub(super) width: usize,
    pub(crate) caption_font: Option<usize>,
}

impl Options {
    pub(super) const DEFAULT: Self = Self {
        linear: Linear::Bars(Symbology::Ean13),
        upper: None,
        width: data_bar::Options::DEFAULT.width,
        caption_font: None,
    };

    /// `data` is that of the linear part.
    pub(super) fn encode(
        &self,
        data: &[u8],
        module: usize,
        room: usize,
    ) -> Result<Symbol, Refusal> {
        let Some(upper) = self.upper.filter(|_| !data.is_empty()) else {
            let part = if data.is_empty() { "linear" } else { "upper" };
            return Err(Refusal::no_data(format!("its {part} part has no data. Store both parts")));
        };
        if upper == Upper::Largest && self.linear != Linear::Bars(Symbology::Gs1128) {
            let words = "CC-C stands only on GS1-128. Let the printer choose the upper part";
            return Err(Refusal { obstacle: Obstacle::Mismatch, ..words.into() });
        }
        match self.linear {
            Linear::Stacked(kind) => {
                let modules =
                    data_bar::Options { kind, width: self.width }.encode(data, module, room)?;
                Ok(Symbol { modules, scale: Scale { x: module, y: module }, barcode: None })
            }
            Linear::Bars(symbology) => {
                let barcode = Barcode::checked(symbology, data)?;
                let height = Some(symbology.least_height()).filter(|&least| least > 0);
                let scale = Scale { x: module, y: module * height.unwrap_or(USUAL_HEIGHT) };
                Ok(Symbol {
                    modules: barcode.row(Bars::of_module(1)),
                    scale,
                    barcode: Some(barcode),
                })
            }
        }
    }
}
