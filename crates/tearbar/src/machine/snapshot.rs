//! The machine's modes, for someone who is stepping through a job.

use serde::Serialize;

use super::{Machine, journal::Context, modes::Modes, raster::Raster};
use crate::{command::words, dialect::Action, paper::Ink};

/// What a printer holds between two commands.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Snapshot {
    /// The text in the line buffer, unless that is empty. An image alone is an empty text.
    pub waiting: Option<String>,
    /// Its modes. Their wording may change between releases.
    pub modes: Vec<Mode>,
}

/// A setting that commands change.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Mode {
    /// What it decides, such as `Alignment`.
    pub name: &'static str,
    /// Its value, in words.
    pub value: String,
    /// Whether a reset gives another value.
    pub changed: bool,
}

impl Machine {
    pub(crate) fn context(&self) -> Context {
        let Modes { style, horizontal_units, vertical_units, .. } = &self.modes;
        let units = [*horizontal_units, *vertical_units];
        Context { framing: self.framing(), charset: style.charset, units }
    }

    pub(crate) fn snapshot(&self) -> Snapshot {
        let defaults = self.describe(&Modes::new(&self.hardware));
        let mut modes: Vec<_> = (self.describe(&self.modes).into_iter().zip(defaults))
            .map(|((name, value), (_, default))| Mode { name, changed: value != default, value })
            .filter(|mode| !mode.value.is_empty())
            .collect();
        let passing = [
            ("Page mode", self.page_mode.as_ref().map(|_| self.modes.page.describe())),
            ("Raster mode", self.raster.as_ref().map(Raster::describe)),
            ("Macro", self.macros.is_recording().then(|| "being defined".into())),
            ("User setting mode", self.ram.in_setup.then(|| "on".into())),
            ("Hex dump", self.ram.dump.as_ref().map(|_| "on".into())),
        ];
        for (name, value) in passing {
            modes.extend(value.map(|value| Mode { name, value, changed: true }));
        }
        let waiting =
            self.line.source.as_ref().map(|_| self.line.text.spell(0, self.hardware.pitch()));
        Snapshot { waiting, modes }
    }

    /// A mode with no value is not worth showing.
    fn describe(&self, modes: &Modes) -> [(&'static str, String); 12] {
        let Modes { style, barcode, coding, this_line, .. } = modes;
        let looks = words::those(&[
            (style.emphasis, "emphasis"),
            (style.double_strike, "double strike"),
            (style.underline, "underline"),
            (style.overline, "overline"),
            (style.reverse, "white on black"),
            (style.italic, "italic"),
            (style.smooth, "smoothing"),
            (style.turns > 0, "turned"),
            (style.user_defined, "user-defined characters"),
            (modes.upside_down, "upside down"),
            (modes.turns_receipts, "receipt turned over"),
            (modes.is_reduced(), "reduced"),
            (modes.highlighted, "highlight"),
            (modes.ink == Ink::Red || this_line.red, "red"),
            (this_line.wide, "wide to the end of the line"),
        ]);
        let (left, rows) = (modes.left_margin, modes.line_spacing / self.hardware.steps_per_row);
        let right = self.hardware.width.min(left + modes.area_width);
        let has_barcodes = self
            .language()
            .listed(&self.hardware)
            .iter()
            .any(|entry| entry.mnemonic == self.name(Action::PrintBarcode));
        let bars = format!("{} rows high, bars of {} dots", barcode.height, barcode.module_width);
        let national = style.charset.national.characters();
        let has_coding = self.hardware.multibyte.is_some() || coding.is_utf8;
        let when = |is_shown: bool, value: String| if is_shown { value } else { String::new() };
        [
            (
                "Font",
                format!(
                    "{}, {}",
                    words::font_of(&self.hardware, style.font),
                    words::size(style.scale)
                ),
            ),
            ("Style", if looks.is_empty() { "plain".into() } else { looks }),
            ("Alignment", words::justification(modes.justification).into()),
            ("Line spacing", format!("{rows} rows")),
            ("Character spacing", when(style.spacing > 0, format!("{} dots", style.spacing))),
            ("Print area", format!("dots {left} to {right}")),
            ("Code page", style.charset.page.name.into()),
            ("National set", national.into()),
            ("Text", when(has_coding, words::coding(*coding, &self.hardware))),
            ("Barcode", when(has_barcodes, bars)),
            ("Automatic status", when(modes.automatic_status != 0, "on".into())),
            ("Printer", when(modes.disabled, "disabled".into())),
        ]
    }
}
