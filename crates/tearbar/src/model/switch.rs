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

/// The key of the setting for the width of the roll, which is stored by its name.
pub(crate) const PAPER: &str = "paper";
/// The key of the setting that gives a printer an Asian font.
pub(crate) const MULTIBYTE: &str = "multibyte";

/// The key of the setting that switches on a near-end sensor that is off from the factory.
pub(crate) const NEAR_END: &str = "near-end";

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

/// What the bits of a memory switch mean, as a number. Until they are stored, they change nothing.
pub(super) enum Bits {
    /// The position of the setting with this key, which the host can also move.
    Position(&'static str),
    /// Unless they are all off.
    Make(Change),
    Choose(&'static [(u8, Change)]),
    Amount(fn(u8) -> Change),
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
    /// Changes for a line of this width alone.
    OnLine(usize, &'static [Change]),
    OtherColumnMode,
    Fonts(&'static [Font]),
    FontForA(u8),
    FontForB(u8),
    DefaultFont(usize),
    DefaultPage(&'static CodePage),
    DefaultNationalSet(u8),
    LineSpacing(usize),
    FeedsBack,
    NoGreeting,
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
    CutAsCoverCloses,
    ShrinkLineGaps(u8),
    ShrinkBlankLines(u8),
    ShrinkBarcodes(u8),
    Buzzer,
    BeepsForError(u8),
    NearEndSensor(bool),
    StopAtNearEnd,
    SilentAtPaperEnd,
    CoverIsNotPaperEnd,
    CoverNeedsRecovery,
    BusyOnlyWhenFull,
    BusyMargin(usize),
    /// Its size, and the room in it at which the printer is busy.
    ReceiveBuffer(usize, usize),
    PortBySwitches,
    AutomaticStatus(u8),
}

impl Change {
    pub(super) fn apply(self, hardware: &mut Hardware) {
        use Change::*;
        let Hardware { quirks, wiring, width, .. } = hardware;
        match self {
            Paper(printable, roll) => (*width, hardware.paper_width) = (printable, roll),
            Narrow(widths) => *width = find(widths, *width).unwrap_or(*width),
            OnLine(line, changes) if line == *width => {
                changes.iter().for_each(|c| c.apply(hardware))
            }
            OnLine(..) => {}
            OtherColumnMode => hardware.identity.column_mode = Some(1),
            Fonts(fonts) => hardware.fonts = fonts,
            FontForA(font) => {
                quirks.font_for[0] = usize::from(font.min(1));
                hardware.default_font = quirks.font_for[0];
            }
            FontForB(font) => quirks.font_for[1] = usize::from(font.min(1)),
            DefaultFont(font) => hardware.default_font = font,
            DefaultPage(page) => hardware.charset.page = page,
            DefaultNationalSet(number) => {
                hardware.charset.national =
                    hardware.national_set(number).unwrap_or(hardware.charset.national)
            }
            LineSpacing(rows) => hardware.line_spacing = rows,
            FeedsBack => quirks.shrinks_top_margin = true,
            NoGreeting => quirks.greets_on_network = false,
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
            CutAsCoverCloses => quirks.cuts_as_cover_closes = true,
            ShrinkLineGaps(quarters) => quirks.savings.line_gaps = quarters,
            ShrinkBlankLines(quarters) => quirks.savings.blank_lines = quarters,
            ShrinkBarcodes(quarters) => quirks.savings.barcodes = quarters,
            Buzzer => quirks.has_buzzer = true,
            BeepsForError(times) => quirks.beeps_for_error = times.min(1),
            NearEndSensor(is_on) => wiring.has_near_end_sensor = is_on,
            StopAtNearEnd => quirks.stops_at_near_end = true,
            SilentAtPaperEnd => quirks.beeps_at_paper_end = false,
            CoverIsNotPaperEnd => wiring.cover_is_paper_end = false,
            CoverNeedsRecovery => wiring.cover_needs_recovery = true,
            BusyOnlyWhenFull => wiring.busy_when_offline = false,
            BusyMargin(bytes) => hardware.capacity.busy_margin = bytes,
            ReceiveBuffer(size, margin) => {
                (hardware.capacity.receive_buffer, hardware.capacity.busy_margin) = (size, margin)
            }
            PortBySwitches => quirks.ignores_stored_port = true,
            AutomaticStatus(watched) => hardware.automatic_status = watched,
        }
    }
}

impl MemorySwitch {
    /// Its bits as a number, if their word is stored.
    pub(super) fn value(&self, memory: &Memory) -> Option<u8> {
        let bits = memory.stored_word(self.shelf, self.number)? & self.mask;
        Some(u8::try_from(bits >> self.mask.trailing_zeros()).unwrap_or(u8::MAX))
    }

    pub(super) fn apply(&self, memory: &Memory, hardware: &mut Hardware) {
        let Some(value) = self.value(memory) else { return };
        let Charset { page, national } = hardware.charset;
        match self.bits {
            Bits::Make(change) if value != 0 => change.apply(hardware),
            Bits::Make(_) | Bits::Position(_) => {}
            Bits::Amount(change) => change(value).apply(hardware),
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
