//! Two-dimensional codes.

use std::borrow::Cow;

use super::words::{self, switched};
use crate::{
    base::spelling::{count, quote_bytes},
    shapes::symbol::{Family, Setting, composite, pdf417, qr},
};

pub(crate) enum SymbolCommand<'a> {
    Set(Setting),
    /// Where there is one store, this drops the data of any other family.
    Store {
        family: Family,
        form: Option<Setting>,
        data: Cow<'a, [u8]>,
    },
    /// The second part of a composite symbol.
    StoreUpperPart(composite::Upper, &'a [u8]),
    Print(Family),
    SendSize(Family),
    /// `GS Z`
    Select(Family),
    /// `ESC Z`
    PrintAtOnce {
        family: Family,
        settings: Vec<Setting>,
        data: &'a [u8],
    },
}

impl SymbolCommand<'_> {
    pub(super) fn explain(&self) -> String {
        use SymbolCommand::*;
        match *self {
            Set(ref setting) => symbol_setting(setting),
            Store { family, ref data, .. } => {
                format!("{} data {}", family.name(), quote_bytes(data))
            }
            StoreUpperPart(_, data) => {
                format!("The upper part of a composite symbol, {}", quote_bytes(data))
            }
            Print(family) => format!("Print the {}", family.name()),
            SendSize(family) => format!("Send the size of the {}", family.name()),
            Select(family) => format!("Select {}", family.name()),
            PrintAtOnce { family, data, .. } => {
                format!("Print {} {}", family.name(), quote_bytes(data))
            }
        }
    }
}

fn symbol_setting(setting: &Setting) -> String {
    use Setting::*;
    match *setting {
        ModuleSize(family, dots) => {
            format!("{} modules of {}", family.name(), count(dots.into(), "dot"))
        }
        Pdf417Columns(0) => "PDF417 columns: automatic".into(),
        Pdf417Columns(columns) => format!("PDF417 columns: {columns}"),
        Pdf417Rows(0) => "PDF417 rows: automatic".into(),
        Pdf417Rows(rows) => format!("PDF417 rows: {rows}"),
        Pdf417Size { rows, columns } => {
            format!("PDF417 rows: {rows}, and columns: {columns}; 0 is automatic")
        }
        Pdf417Shape { height, width } => format!("PDF417 {height} high for {width} wide"),
        Pdf417RowHeight(modules) => format!("PDF417 rows {modules} modules high"),
        Pdf417Correction(pdf417::Correction::Level(level)) => {
            format!("PDF417 error correction level {level}")
        }
        Pdf417Correction(pdf417::Correction::Ratio(n)) => format!("PDF417 error correction {n}0%"),
        Pdf417Truncated(on) => switched("Truncated PDF417", on),
        QrKind(qr::Kind::Model1) => "QR Code model 1".into(),
        QrKind(qr::Kind::Model2) => "QR Code model 2".into(),
        QrKind(qr::Kind::Micro) => "Micro QR Code".into(),
        QrLevel(level) => format!("QR Code error correction {}", qr::letter(level)),
        QrVersion(version) => format!("QR Code version {version} or above"),
        MaxiCodeMode(mode) => format!("MaxiCode mode {mode}"),
        DataBarKind(_) => "Choose the kind of GS1 DataBar".into(),
        StackedWidth(family, dots) => format!("{} at most {dots} dots wide", family.name()),
        CompositeKind(_) => "Choose the linear part of the composite symbol".into(),
        CompositeCaption(None) => "Composite symbols without a caption".into(),
        CompositeCaption(Some(font)) => {
            format!("Composite symbols with a caption in font {}", words::font(font))
        }
        AztecShape(_) => "Choose the shape of the Aztec Code".into(),
        AztecCorrection(percent) => format!("Aztec Code error correction {percent}%"),
        DataMatrixShape(_) => "Choose the shape of the Data Matrix".into(),
    }
}
