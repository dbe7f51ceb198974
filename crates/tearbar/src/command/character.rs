//! Which characters print, and how they look.

use super::{
    Speaker,
    words::{self, size, switched, those, underline},
};
use crate::{
    base::{Bitmap, Scale, spelling::count},
    paper::Ink,
    shapes::charset::{CodePage, NationalSet},
};

pub(crate) enum CharacterCommand {
    /// `ESC !`
    SetPrintMode { font: usize, emphasis: bool, scale: Scale, underline: bool },
    /// `ESC M`
    SelectFont(usize),
    /// `ESC r`
    SelectInk(Ink),
    /// `GS !`
    SetSize(Scale),
    /// Star `ESC W`
    SetWidth(usize),
    /// Star `ESC h`
    SetHeight(usize),
    /// Citizen `SO`, `SI`: double width until the end of the line.
    WidenLine(bool),
    /// Citizen `DC3`: the whole of this line.
    ReddenLine,
    /// Citizen `DC2`
    ToggleRedLine,
    /// Star `ESC 4`, `ESC 5`: red, or what stands in for it.
    SetHighlight(bool),
    /// Star `ESC GS 4`
    SelectHighlightStyle(u8),
    /// Star `ESC _`
    SetOverline(bool),
    /// Star `ESC /`
    SetSlashedZero(bool),
    /// `ESC E`
    SetEmphasis(bool),
    /// `GS b`
    SetSmoothing(bool),
    /// `ESC 4` on clones
    SetItalic(bool),
    /// `ESC G`
    SetDoubleStrike(bool),
    /// `ESC -`: the thickness in rows, or 0 for none.
    SetUnderline(usize),
    /// `GS B`
    SetReverse(bool),
    /// `ESC V`: in quarter turns clockwise.
    SetRotation(u8),
    /// `ESC SP`: in horizontal motion units.
    SetSpacing(u8),
    /// `ESC t`
    SelectCodePage(&'static CodePage),
    /// `ESC R`
    SelectNationalSet(NationalSet),
    /// `ESC R S`
    StoreNationalSet(u8, NationalSet),
    /// `ESC &`: the shapes of consecutive characters.
    Define { first: u8, shapes: Vec<Bitmap> },
    /// Star `ESC &`: for font A, whichever is in force. Without a shape, it deletes one.
    DefineInFirstFont(u8, Option<Bitmap>),
    /// Star `ESC GS =`: the glyphs of bytes 80 to FF, font after font.
    StoreCodePage(Vec<u8>),
    /// `ESC ?`
    Undefine(u8),
    /// `ESC %`
    UseDefined(bool),
}

impl CharacterCommand {
    pub(super) fn explain(&self, speaker: &Speaker) -> Option<String> {
        use CharacterCommand::*;
        Some(match *self {
            SetPrintMode { font, emphasis, scale, underline } => those(&[
                (true, &format!("Font {}", words::font(font))),
                (emphasis, "emphasis"),
                (scale != Scale::NORMAL, &size(scale)),
                (underline, "underline"),
            ]),
            SelectFont(font) => format!("Font {}", words::font_of(speaker.hardware, font)),
            SelectInk(ink) => format!("Print in {}", if ink == Ink::Red { "red" } else { "black" }),
            SetSize(scale) => format!("Characters in {}", size(scale)),
            SetWidth(times) => format!("Character width x{times}"),
            SetHeight(times) => format!("Character height x{times}"),
            SetHighlight(on) => switched("Red or highlight", on),
            SelectHighlightStyle(number) => format!("Highlight style {number}"),
            SetOverline(on) => switched("Overline", on),
            SetSlashedZero(on) => switched("Slashed zero", on),
            SetEmphasis(on) => switched("Emphasis", on),
            SetSmoothing(on) => switched("Smoothing", on),
            SetItalic(on) => switched("Italic", on),
            SetDoubleStrike(on) => switched("Double strike", on),
            SetUnderline(rows) => underline("Underline", rows),
            SetReverse(on) => switched("White on black", on),
            SetRotation(turns) => format!("Turn characters {} degrees", 90 * usize::from(turns)),
            SetSpacing(units) => {
                format!("Put {} after each character", count(units.into(), "unit"))
            }
            SelectCodePage(page) => format!("Code page {}", page.name),
            SelectNationalSet(set) => format!("National set {}", set.characters()),
            StoreNationalSet(_, set) => format!("Store the national set {}", set.characters()),
            Define { first, ref shapes } => {
                format!("Define {} from code {first}", count(shapes.len(), "character"))
            }
            DefineInFirstFont(code, Some(_)) => format!("Define character {code}"),
            Undefine(code) | DefineInFirstFont(code, None) => {
                format!("Delete user-defined character {code}")
            }
            UseDefined(on) => switched("User-defined characters", on),
            WidenLine(_) | ReddenLine | ToggleRedLine | StoreCodePage(_) => return None,
        })
    }
}
