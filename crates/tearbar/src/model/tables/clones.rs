//! The ways in which unbranded printers differ from each other, as settings.

use super::thermal_pages::{EPSON_PAGES, POS_5890_PAGES, RONGTA_PAGES, XPRINTER_PAGES};
use crate::{
    model::switch::{
        Change::{self, CodePages, HeadToCutter},
        Setting,
    },
    shapes::charset::CodePage,
};

/// The key of the setting that picks a [`Family`].
pub(crate) const CODE_PAGES: &str = "code-pages";

/// Printers that number their code pages alike.
pub(crate) struct Family {
    /// Its value of the setting.
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    pub(crate) pages: &'static [(u8, &'static CodePage)],
}

pub(crate) const EPSON: Family = Family { id: "epson", name: "Epson", pages: EPSON_PAGES };
pub(crate) const POS_5890: Family =
    Family { id: "pos-5890", name: "POS-5890", pages: POS_5890_PAGES };
pub(crate) const XPRINTER: Family =
    Family { id: "xprinter", name: "Xprinter", pages: XPRINTER_PAGES };
pub(crate) const RONGTA: Family = Family { id: "rongta", name: "Rongta", pages: RONGTA_PAGES };

/// Of families that give the same text, the first is taken: its shorter table assumes less.
pub(crate) static FAMILIES: [Family; 4] = [EPSON, XPRINTER, POS_5890, RONGTA];

pub(in crate::model) const PAGE_NUMBERS: Setting = Setting {
    key: CODE_PAGES,
    label: "Code page numbers",
    values: &[
        (EPSON.id, &[]),
        (POS_5890.id, &[CodePages(POS_5890.pages)]),
        (XPRINTER.id, &[CodePages(XPRINTER.pages)]),
        (RONGTA.id, &[CodePages(RONGTA.pages)]),
    ],
};

/// The setting for the printable width, with a printer's own widths.
pub(in crate::model) const fn line_widths(
    values: &'static [(&'static str, &'static [Change])],
) -> Setting {
    Setting { key: "width", label: "Line width in dots", values }
}

const ROWS_PER_MM: usize = 8;

pub(in crate::model) const BLADE: Setting = Setting {
    key: "blade",
    label: "Head to blade in mm",
    values: &[
        ("15", &[]),
        ("5", &[HeadToCutter(5 * ROWS_PER_MM)]),
        ("8", &[HeadToCutter(8 * ROWS_PER_MM)]),
        ("10", &[HeadToCutter(10 * ROWS_PER_MM)]),
        ("12", &[HeadToCutter(12 * ROWS_PER_MM)]),
        ("18", &[HeadToCutter(18 * ROWS_PER_MM)]),
        ("20", &[HeadToCutter(20 * ROWS_PER_MM)]),
        ("25", &[HeadToCutter(25 * ROWS_PER_MM)]),
        ("30", &[HeadToCutter(30 * ROWS_PER_MM)]),
    ],
};
