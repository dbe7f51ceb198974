//! Turns the data of two-dimensional codes into modules.

pub(crate) mod aztec;
pub(crate) mod composite;
pub(crate) mod data_bar;
pub(crate) mod data_matrix;
mod maxicode;
pub(crate) mod pdf417;
pub(crate) mod qr;

use std::ops::RangeInclusive;

use anyd::{
    output::{BitMatrix, Encoding},
    traits::Encode,
};

use super::barcode::Barcode;
use crate::base::{Bitmap, Scale, spelling};

/// A kind of two-dimensional code, of which a model has some.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Family {
    Pdf417,
    #[default]
    Qr,
    /// An option of [`Self::Qr`], whose settings and data it shares.
    MicroQr,
    MaxiCode,
    DataBar,
    Composite,
    Aztec,
    DataMatrix,
}

impl Family {
    pub(crate) const COUNT: usize = Self::DataMatrix as usize + 1;

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Pdf417 => "PDF417",
            Self::Qr => "QR Code",
            Self::MicroQr => "Micro QR Code",
            Self::MaxiCode => "MaxiCode",
            Self::DataBar => "GS1 DataBar",
            Self::Composite => "GS1 Composite",
            Self::Aztec => "Aztec Code",
            Self::DataMatrix => "Data Matrix",
        }
    }

    /// The dots that a module can be wide. MaxiCode has no choice.
    pub(crate) fn module_sizes(self) -> Option<RangeInclusive<u8>> {
        match self {
            Self::Qr | Self::MicroQr => Some(1..=16),
            Self::Pdf417 | Self::DataBar | Self::Composite => Some(2..=8),
            Self::Aztec | Self::DataMatrix => Some(2..=16),
            Self::MaxiCode => None,
        }
    }

    /// No code holds more bytes than this, even of digits.
    fn capacity(self) -> usize {
        match self {
            Self::Pdf417 => 2710,
            Self::Qr | Self::MicroQr => 7089,
            Self::MaxiCode => 159,
            Self::DataBar | Self::Composite => 255,
            Self::Aztec => 3832,
            Self::DataMatrix => 3116,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Setting {
    ModuleSize(Family, u8),
    Pdf417Columns(u8),
    Pdf417Rows(u8),
    /// Both at once.
    Pdf417Size {
        rows: u8,
        columns: u8,
    },
    /// As near to these proportions as the data allows.
    Pdf417Shape {
        height: u8,
        width: u8,
    },
    Pdf417RowHeight(u8),
    Pdf417Correction(pdf417::Correction),
    Pdf417Truncated(bool),
    QrKind(qr::Kind),
    QrLevel(qr::Level),
    /// The least that is used.
    QrVersion(u8),
    MaxiCodeMode(u8),
    DataBarKind(data_bar::Kind),
    /// Of DataBar Expanded Stacked, by itself or in a composite symbol.
    StackedWidth(Family, u16),
    CompositeKind(composite::Linear),
    /// A font.
    CompositeCaption(Option<usize>),
    AztecShape(aztec::Shape),
    AztecCorrection(u8),
    DataMatrixShape(data_matrix::Shape),
}

pub(crate) struct Settings {
    module_sizes: [u8; Family::COUNT],
    pdf417: pdf417::Options,
    pub(crate) qr: qr::Options,
    maxicode_mode: u8,
    data_bar: data_bar::Options,
    pub(crate) composite: composite::Options,
    aztec: aztec::Options,
    data_matrix: data_matrix::Shape,
}

impl Default for Settings {
    fn default() -> Self {
        let mut module_sizes = [3; Family::COUNT];
        module_sizes[Family::DataBar as usize] = 2;
        module_sizes[Family::Composite as usize] = 2;
        module_sizes[Family::MaxiCode as usize] = 1;
        Self {
            module_sizes,
            pdf417: pdf417::Options::DEFAULT,
            qr: qr::Options::DEFAULT,
            maxicode_mode: 2,
            data_bar: data_bar::Options::DEFAULT,
            composite: composite::Options::DEFAULT,
            aztec: aztec::Options::DEFAULT,
            data_matrix: data_matrix::Shape::SMALLEST_SQUARE,
        }
    }
}

impl Settings {
    pub(crate) fn set(&mut self, setting: Setting) {
        use Setting::*;
        match setting {
            ModuleSize(family, dots) => self.module_sizes[family as usize] = dots,
            Pdf417Columns(columns) => self.pdf417.columns = columns.into(),
            Pdf417Rows(rows) => self.pdf417.rows = rows.into(),
            Pdf417Size { rows, columns } => {
                (self.pdf417.rows, self.pdf417.columns, self.pdf417.shape) =
                    (rows.into(), columns.into(), None)
            }
            Pdf417Shape { height, width } => {
                (self.pdf417.rows, self.pdf417.columns) = (0, 0);
                self.pdf417.shape = Some([height, width].map(usize::from));
            }
            Pdf417RowHeight(modules) => self.pdf417.row_height = modules.into(),
            Pdf417Correction(correction) => self.pdf417.correction = correction,
            Pdf417Truncated(on) => self.pdf417.truncated = on,
            QrKind(kind) => self.qr.kind = kind,
            QrLevel(level) => self.qr.level = level,
            QrVersion(version) => self.qr.least_version = version,
            MaxiCodeMode(mode) => self.maxicode_mode = mode,
            DataBarKind(kind) => self.data_bar.kind = kind,
            StackedWidth(Family::Composite, dots) => self.composite.width = dots.into(),
            StackedWidth(_, dots) => self.data_bar.width = dots.into(),
            CompositeKind(linear) => self.composite.linear = linear,
            CompositeCaption(font) => self.composite.caption_font = font,
            AztecShape(shape) => self.aztec.shape = shape,
            AztecCorrection(percent) => self.aztec.percent = percent.into(),
            DataMatrixShape(shape) => self.data_matrix = shape,
        }
    }

    /// Encodes `data` for a line of `room` dots, which it may overrun, or says why it cannot.
    pub(crate) fn encode(
        &self,
        family: Family,
        data: &[u8],
        room: usize,
        per_inch: [usize; 2],
    ) -> Result<Symbol, Refusal> {
        if data.is_empty() && family != Family::Composite {
            return Err(Refusal::no_data("it has no data. First store some".into()));
        }
        if data.len() > family.capacity() {
            return Err(too_much(data, "at any size", "Shorten the data"));
        }
        let size = usize::from(self.module_sizes[family as usize]);
        let modules = match family {
            Family::Pdf417 => self.pdf417.encode(data, room / size),
            Family::Qr | Family::MicroQr => self.qr.encode(data),
            Family::MaxiCode => maxicode::draw(self.maxicode_mode, data, per_inch),
            Family::DataBar => self.data_bar.encode(data, size, room),
            Family::Composite => return self.composite.encode(data, size, room),
            Family::Aztec => self.aztec.encode(data),
            Family::DataMatrix => self.data_matrix.encode(data),
        }?;
        let tallness = if family == Family::Pdf417 { self.pdf417.row_height } else { 1 };
        Ok(Symbol { modules, scale: Scale { x: size, y: size * tallness }, barcode: None })
    }
}

/// A code without its quiet zone, not yet enlarged.
pub(crate) struct Symbol {
    pub(crate) modules: Bitmap,
    pub(crate) scale: Scale,
    /// The linear part of a composite symbol, unless that is stacked.
    pub(crate) barcode: Option<Barcode>,
}

impl Symbol {
    pub(crate) fn width(&self) -> usize {
        self.modules.width() * self.scale.x
    }

    pub(crate) fn height(&self) -> usize {
        self.modules.height() * self.scale.y
    }
}

/// Why a code cannot be drawn. Its words end in a cure, to which a dialect adds its command.
pub(crate) struct Refusal {
    pub(crate) words: String,
    pub(crate) control: Option<Control>,
    pub(crate) obstacle: Obstacle,
}

/// What keeps a code from printing, as a printer tells its host.
#[derive(Clone, Copy)]
pub(crate) enum Obstacle {
    NoData,
    BadData,
    /// The two parts of a composite symbol do not go together.
    Mismatch,
    MidLine,
    TooLarge,
}

/// What a sender can change about a code.
#[derive(Clone, Copy)]
pub(crate) enum Control {
    Data,
    /// A model of QR Code, or a mode of MaxiCode.
    Variant,
    Shape,
    ColumnsAndRows,
    ModuleSize,
    Correction,
}

impl Refusal {
    fn no_data(words: String) -> Self {
        Self { words, control: Some(Control::Data), obstacle: Obstacle::NoData }
    }

    pub(crate) fn displaced_by(other: Family) -> Self {
        Self::no_data(format!(
            "the printer keeps the data of one code only, and that of the {} took its place. Just before printing, store it",
            other.name()
        ))
    }

    pub(crate) fn with(self, control: Control) -> Self {
        Self { control: Some(control), ..self }
    }
}

impl<T: Into<String>> From<T> for Refusal {
    fn from(words: T) -> Self {
        Self { words: words.into(), control: None, obstacle: Obstacle::BadData }
    }
}

fn too_much(data: &[u8], limit: &str, cure: &str) -> Refusal {
    format!("it cannot hold {} {limit}. {cure}", spelling::count(data.len(), "byte")).into()
}

fn matrix(encoder: &impl Encode, symbol: &anyd::Symbol) -> Option<BitMatrix> {
    match encoder.encode(symbol) {
        Ok(Encoding::Matrix(matrix)) => Some(matrix),
        _ => None,
    }
}

fn drawn(width: usize, height: usize, is_dark: &dyn Fn(usize, usize) -> bool) -> Bitmap {
    let mut bitmap = Bitmap::new(width, height);
    for y in 0..height {
        (0..width).filter(|&x| is_dark(x, y)).for_each(|x| bitmap.set(x, y));
    }
    bitmap
}

fn copied(matrix: &BitMatrix) -> Bitmap {
    drawn(matrix.width(), matrix.height(), &|x, y| matrix.get(x, y))
}
