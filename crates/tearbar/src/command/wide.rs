//! Characters of several bytes.

use super::{
    Speaker,
    words::{self, size, switched, underline},
};
use crate::{
    base::{Bitmap, Scale},
    shapes::multibyte::{Coding, Encoding},
};

pub(crate) enum WideCommand {
    /// `FS &`, `FS .`, `FS C`, `FS ( C`
    SetCoding(Coding),
    /// `FS ( A`: two thirds of the size.
    UseSmallFont(bool),
    /// `FS !`
    SetPrintMode { scale: Scale, underline: bool },
    /// `FS W`
    SetSize(Scale),
    /// `FS -`: the thickness in rows, or 0 for none.
    SetUnderline(usize),
    /// `FS S`: in horizontal motion units.
    SetSpacing { left: u8, right: u8 },
    /// Star `ESC t`: the same for characters of one byte.
    SetNarrowSpacing { left: u8, right: u8 },
    /// Star `ESC GS ) U`: in UTF-8, characters that have both widths print wide.
    WidenAmbiguous(bool),
    /// Star `ESC GS ) U`: the fonts that UTF-8 tries first.
    OrderFonts(Vec<&'static Encoding>),
    /// `FS 2`, or without a shape `FS ?`
    Define(u16, Option<Bitmap>),
}

impl WideCommand {
    pub(super) fn explain(&self, speaker: &Speaker) -> Option<String> {
        use WideCommand::*;
        Some(match *self {
            SetCoding(coding) => {
                format!("Read text as {}", words::coding(coding, speaker.hardware))
            }
            UseSmallFont(on) => switched("Small Asian font", on),
            SetPrintMode { scale, underline: true } => {
                format!("Asian text in {}, underline", size(scale))
            }
            SetPrintMode { scale, .. } | SetSize(scale) => format!("Asian text in {}", size(scale)),
            SetUnderline(rows) => underline("Asian underline", rows),
            SetSpacing { left, right } => {
                format!("Put {left} units before each Asian character, and {right} after")
            }
            SetNarrowSpacing { left, right } => {
                format!("Put {left} units before each half-width character, and {right} after")
            }
            WidenAmbiguous(on) => format!(
                "In UTF-8, print rules and accents at {} width",
                if on { "full" } else { "half" }
            ),
            OrderFonts(ref fonts) => {
                let names: Vec<_> = fonts.iter().map(|font| (true, font.name)).collect();
                words::listed("Asian fonts to try first", &names)
            }
            Define(..) => return None,
        })
    }
}
