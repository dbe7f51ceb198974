//! A switch, and what each of its positions changes in the hardware.

use crate::{
    base::find,
    hardware::{CarriageReturn, Hardware, Memory, Shelf},
    shapes::{
        charset::{Charset, CodePage},
        font::Font,
        multibyte::Encoding,
    },
};

/// The key of the one setting that a command can change too.
pub(crate) const PAPER: &str = "paper";
/// The key of the setting that gives a printer an Asian font.
pub(crate) const MULTIBYTE: &str = "multibyte";

/// A switch on the printer.
pub(crate) struct Setting {
    pub(crate) key: &'static str,
    pub(crate) label: &'static str,
    /// Its positions by name. The default comes first, and changes nothing.
    pub(crate) values: &'static [(&'static str, &'static [Change])],
}

/// Bits of a switch in non-volatile memory, which the printer reads as it starts.
pub(crate) struct MemorySwitch {
    pub(crate) shelf: Shelf,
    pub(crate) number: u8,
    pub(super) mask: u16,
    pub(super) bits: Bits,
}

/// What the bits of a memory switch mean, as a number. With none set, they change nothing.
pub(super) enum Bits {
    Make(Change),
    Choose(&'static [(u8, Change)]),
    NumberNationalSet,
    NumberCodePage,
}

/// One difference from the hardware as it comes.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    /// The printable width, and the roll's.
    Paper(usize, usize),
    /// Each a printable width, and what takes its place.
    Narrow(&'static [(usize, usize)]),
    Fonts(&'static [Font]),
    DefaultFont(usize),
    DefaultPage(&'static CodePage),
    CodePages(&'static [(u8, &'static CodePage)]),
    Multibyte(&'static Encoding),
    UpsideDown,
    SlashedZero,
    NoRed,
    HighlightStyle(u8),
    Return(CarriageReturn),
    CommandSet(usize),
    NoCutter,
    HeadToCutter(usize),
    FormFeedCuts,
    LogoAfterCut,
    NoNearEndSensor,
    StopAtNearEnd,
    SilentAtPaperEnd,
    CoverIsNotPaperEnd,
    CoverNeedsRecovery,
    BusyOnlyWhenFull,
    BusyMargin(usize),
    AutomaticStatus(u8),
}

impl Change {
    pub(super) fn apply(self, hardware: &mut Hardware) {
        use Change::*;
        let Hardware { quirks, wiring, width, .. } = hardware;
        match self {
            Paper(printable, roll) => (*width, hardware.paper_width) = (printable, roll),
            Narrow(widths) => *width = find(widths, *width).unwrap_or(*width),
            Fonts(fonts) => hardware.fonts = fonts,
            DefaultFont(font) => hardware.default_font = font,
            DefaultPage(page) => hardware.charset.page = page,
            CodePages(pages) => hardware.code_pages = pages,
            Multibyte(encoding) => hardware.multibyte = Some(encoding),
            UpsideDown => hardware.upside_down = true,
            SlashedZero => quirks.slashed_zero = true,
            NoRed => quirks.has_red = false,
            HighlightStyle(style) => quirks.highlight_style = style,
            Return(effect) => quirks.carriage_return = effect,
            CommandSet(set) => quirks.command_set = set,
            NoCutter => hardware.has_cutter = false,
            HeadToCutter(rows) => hardware.head_to_cutter = rows,
            FormFeedCuts => quirks.form_feed_cuts = true,
            LogoAfterCut => quirks.prints_logo_after_cut = true,
            NoNearEndSensor => wiring.has_near_end_sensor = false,
            StopAtNearEnd => quirks.stops_at_near_end = true,
            SilentAtPaperEnd => quirks.beeps_at_paper_end = false,
            CoverIsNotPaperEnd => wiring.cover_is_paper_end = false,
            CoverNeedsRecovery => wiring.cover_needs_recovery = true,
            BusyOnlyWhenFull => wiring.busy_when_offline = false,
            BusyMargin(bytes) => hardware.capacity.busy_margin = bytes,
            AutomaticStatus(watched) => hardware.automatic_status = watched,
        }
    }
}

impl MemorySwitch {
    pub(super) fn apply(&self, memory: &Memory, hardware: &mut Hardware) {
        let word = memory.word(self.shelf, self.number);
        let value = ((word & self.mask) >> self.mask.trailing_zeros()) as u8;
        let Charset { page, national } = hardware.charset;
        match self.bits {
            _ if value == 0 => {}
            Bits::Make(change) => change.apply(hardware),
            Bits::Choose(changes) => {
                find(changes, value).into_iter().for_each(|c| c.apply(hardware))
            }
            Bits::NumberNationalSet => {
                hardware.charset.national = hardware.national_set(value).unwrap_or(national)
            }
            Bits::NumberCodePage => {
                hardware.charset.page = find(hardware.code_pages, value).unwrap_or(page)
            }
        }
    }
}
