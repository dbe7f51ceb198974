//! Turns barcode data into bars.

mod caption;
mod code128;
mod ean;
pub(crate) mod gs1;
pub(crate) mod percent;

use std::ops::RangeInclusive;

use anyd::{
    codes::{
        codabar::{CodabarEncoder, CodabarMeta},
        code39::{Code39Encoder, Code39Meta},
        code93::{Code93Encoder, Code93Meta},
        itf::{ItfEncoder, ItfMeta},
    },
    output::LinearSink,
};
pub(crate) use caption::{CaptionStyle, caption_box};
pub(crate) use code128::Code128;

use crate::base::{Bitmap, spelling};

/// The dots in a wide bar, by the dots in a narrow one, from the table of `GS w`.
const WIDE_BARS: [usize; 7] = [0, 0, 5, 8, 10, 13, 16];

/// The widths of bars in dots. Most systems have no wide ones, and use multiples of the narrow.
#[derive(Clone, Copy)]
pub(crate) struct Bars {
    pub(crate) narrow: usize,
    pub(crate) wide: usize,
}

impl Bars {
    pub(crate) fn of_module(narrow: usize) -> Self {
        Self { narrow, wide: WIDE_BARS.get(narrow).copied().unwrap_or(0) }
    }
}

/// In the order in which printers gained them.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Symbology {
    UpcA,
    UpcE,
    Ean13,
    Ean8,
    Code39,
    Itf,
    Codabar,
    Code93,
    Code128,
    Gs1128,
    DataBar,
    DataBarTruncated,
    DataBarLimited,
    DataBarExpanded,
    Code128Auto,
}

impl Symbology {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::UpcA => "UPC-A",
            Self::UpcE => "UPC-E",
            Self::Ean13 => "EAN-13",
            Self::Ean8 => "EAN-8",
            Self::Code39 => "CODE39",
            Self::Itf => "ITF",
            Self::Codabar => "CODABAR",
            Self::Code93 => "CODE93",
            Self::Code128 | Self::Code128Auto => "CODE128",
            Self::Gs1128 => "GS1-128",
            Self::DataBar => "GS1 DataBar",
            Self::DataBarTruncated => "GS1 DataBar Truncated",
            Self::DataBarLimited => "GS1 DataBar Limited",
            Self::DataBarExpanded => "GS1 DataBar Expanded",
        }
    }

    pub(crate) fn lengths(self) -> RangeInclusive<usize> {
        match self {
            Self::UpcA | Self::UpcE => 11..=12,
            Self::Ean13 => 12..=13,
            Self::Ean8 => 7..=8,
            Self::DataBar | Self::DataBarTruncated | Self::DataBarLimited => 13..=13,
            Self::Itf | Self::Code128 | Self::Gs1128 | Self::DataBarExpanded => 2..=255,
            Self::Code39 | Self::Codabar | Self::Code93 | Self::Code128Auto => 1..=255,
        }
    }

    pub(crate) fn check_length(self, length: usize) -> Result<(), String> {
        let (name, min, max) = (self.name(), *self.lengths().start(), *self.lengths().end());
        if self == Self::Itf && length % 2 == 1 {
            Err(format!("ITF takes an even number of digits, not {length}"))
        } else if min == max && length != min {
            Err(format!("{name} takes {min} digits, not {length}"))
        } else if length < min || length > max {
            Err(format!("{name} takes {min} to {max} characters, not {length}"))
        } else {
            Ok(())
        }
    }

    /// The same, where UPC-E may also come in its short form.
    pub(crate) fn check_newer_length(self, length: usize) -> Result<(), String> {
        match length {
            _ if self != Self::UpcE => self.check_length(length),
            6..=8 | 11..=12 => Ok(()),
            _ => Err(format!("UPC-E takes 6, 7, 8, 11 or 12 digits, not {length}")),
        }
    }

    pub(crate) fn check_byte(self, byte: u8) -> Result<(), String> {
        if self.allows(byte) {
            return Ok(());
        }
        Err(format!(
            "{} takes {}, not {}",
            self.name(),
            self.alphabet(),
            spelling::mnemonic(&[byte])
        ))
    }

    fn allows(self, byte: u8) -> bool {
        match self {
            Self::Code39 => matches!(byte, b'0'..=b'9' | b'A'..=b'Z') || b" $%+-./".contains(&byte),
            Self::Codabar => matches!(byte, b'0'..=b'9' | b'A'..=b'D') || b"$+-./:".contains(&byte),
            Self::Code93 | Self::Code128 | Self::Gs1128 | Self::DataBarExpanded => byte.is_ascii(),
            Self::Code128Auto => true,
            _ => byte.is_ascii_digit(),
        }
    }

    /// What [`Self::allows`] allows, in words.
    fn alphabet(self) -> &'static str {
        match self {
            Self::Code39 => "digits, capitals, space and $%+-./",
            Self::Codabar => "digits, A to D and $+-./:",
            Self::Code93 | Self::Code128 | Self::Gs1128 | Self::DataBarExpanded => "ASCII",
            Self::Code128Auto => "any byte",
            _ => "digits",
        }
    }

    /// The least height that its standard allows, in modules.
    pub(crate) fn least_height(self) -> usize {
        match self {
            Self::DataBar => 33,
            Self::DataBarTruncated => 13,
            Self::DataBarLimited => 10,
            Self::DataBarExpanded => 34,
            _ => 0,
        }
    }
}

pub(crate) struct Barcode {
    pub(crate) symbology: Symbology,
    modules: Modules,
    /// What its caption is made from.
    text: Vec<u8>,
    /// Why it will not scan as its sender meant.
    pub(crate) doubt: Option<String>,
}

impl Barcode {
    /// Encodes data of a length and an alphabet that `symbology` allows, or says why it cannot.
    pub(crate) fn encode(symbology: Symbology, data: &[u8]) -> Result<Self, String> {
        let mut modules = Modules::default();
        let mut text = data.to_vec();
        match symbology {
            Symbology::UpcA | Symbology::UpcE | Symbology::Ean13 | Symbology::Ean8 => {
                return ean::encode(symbology, data);
            }
            Symbology::Code128 => return Code128::encode(data),
            Symbology::Code128Auto => return Code128::encode_bytes(data),
            Symbology::Gs1128 => return gs1::code_128(data),
            Symbology::DataBar
            | Symbology::DataBarTruncated
            | Symbology::DataBarLimited
            | Symbology::DataBarExpanded => return gs1::data_bar(symbology, data),
            Symbology::Code39 if data.is_empty() => return Err("CODE39 has no data".into()),
            Symbology::Code39 => {
                text = [b"*", data, b"*"].concat();
                Code39Encoder.encode_into(data, &Code39Meta::default(), &mut modules)
            }
            Symbology::Itf => ItfEncoder.encode_into(data, &ItfMeta::default(), &mut modules),
            Symbology::Codabar => match *data.to_ascii_uppercase() {
                [start @ b'A'..=b'D', ref inner @ .., stop @ b'A'..=b'D']
                    if !inner.iter().any(u8::is_ascii_uppercase) =>
                {
                    CodabarEncoder.encode_into(inner, &CodabarMeta { start, stop }, &mut modules)
                }
                _ => return Err("CODABAR needs A, B, C or D at each end and nowhere else".into()),
            },
            Symbology::Code93 => {
                Code93Encoder.encode_into(data, &Code93Meta { full_ascii: true }, &mut modules)
            }
        }
        .map_err(|error| error.to_string())?;
        Ok(Self { symbology, modules, text, doubt: None })
    }

    /// The same for any data.
    pub(crate) fn checked(symbology: Symbology, data: &[u8]) -> Result<Self, String> {
        symbology.check_newer_length(data.len())?;
        data.iter().try_for_each(|&byte| symbology.check_byte(byte))?;
        Self::encode(symbology, data)
    }

    /// For a printer that works out the check digit of an EAN or a UPC, whichever one is sent.
    pub(crate) fn with_own_check_digit(symbology: Symbology, data: &[u8]) -> Result<Self, String> {
        symbology.check_length(data.len())?;
        data.iter().try_for_each(|&byte| symbology.check_byte(byte))?;
        let (digits, sent) = data.split_at(*symbology.lengths().start());
        let barcode = Self::encode(symbology, digits)?;
        let doubt = sent.first().filter(|_| !barcode.text.ends_with(sent)).map(|&sent| {
            let sent = char::from(sent);
            format!("the check digit was sent as {sent}, and the printer put its own there. Check the number")
        });
        Ok(Self { doubt, ..barcode })
    }

    /// One space as wide as the bars were, under the same caption.
    pub(crate) fn without_bars(self) -> Self {
        Self { modules: Modules(vec![false; self.modules.0.len()]), doubt: None, ..self }
    }

    /// The widths in dots of the bars and the spaces between them.
    fn widths(&self, Bars { narrow, wide }: Bars) -> impl Iterator<Item = usize> {
        let has_two_widths =
            matches!(self.symbology, Symbology::Code39 | Symbology::Itf | Symbology::Codabar);
        self.modules.0.chunk_by(|a, b| a == b).map(move |run| match run.len() {
            2.. if has_two_widths => wide,
            modules => modules * narrow,
        })
    }

    pub(crate) fn width(&self, bars: Bars) -> usize {
        self.widths(bars).sum()
    }

    /// One row of its dots.
    pub(crate) fn row(&self, bars: Bars) -> Bitmap {
        let mut row = Bitmap::new(self.width(bars), 1);
        let (mut x, mut is_bar) = (0, self.modules.0.first() == Some(&true));
        for width in self.widths(bars) {
            if is_bar {
                row.fill(x..x + width, 0..1);
            }
            (x, is_bar) = (x + width, !is_bar);
        }
        row
    }

    pub(crate) fn describe(&self) -> String {
        format!("{} {}", self.symbology.name(), spelling::quote_bytes(&self.text))
    }
}

/// A barcode from its first bar to its last, `true` where it is dark.
#[derive(Default)]
struct Modules(Vec<bool>);

impl LinearSink for Modules {
    fn push_run(&mut self, bar: bool, count: usize) -> anyd::Result<()> {
        self.0.extend(std::iter::repeat_n(bar, count));
        Ok(())
    }
}

fn printable(byte: u8) -> u8 {
    if byte.is_ascii_graphic() { byte } else { b' ' }
}
