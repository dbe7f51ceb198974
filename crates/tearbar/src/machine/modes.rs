//! The settings that commands change and a reset restores.

use std::ops::Range;

use super::{
    barcodes::BarcodeModes,
    page_mode::PageModes,
    pages::Page,
    symbols::Symbols,
    typesetter::{Style, WideStyle},
};
use crate::{
    base::{Bitmap, Scale, Share},
    command::Justification,
    dialect::Framing,
    hardware::Hardware,
    paper::Ink,
    shapes::multibyte::{Coding, Encoding},
};

/// Lengths are converted when they are set, so a later `GS P` leaves them alone.
pub(super) struct Modes {
    pub(super) style: Style,
    pub(super) wide_style: WideStyle,
    pub(super) coding: Coding,
    /// The fonts that UTF-8 tries first.
    pub(super) font_order: Vec<&'static Encoding>,
    pub(super) ink: Ink,
    /// The style that stands in for red, and whether it is on.
    pub(super) highlight_style: u8,
    pub(super) highlighted: bool,
    pub(super) this_line: LineModes,
    pub(super) justification: Justification,
    pub(super) upside_down: bool,
    /// In dots, as are the area's width and the tab stops.
    pub(super) left_margin: usize,
    pub(super) area_width: usize,
    /// The columns that the next line gets, where margins were set in mid-line.
    pub(super) next_area: Option<Range<usize>>,
    pub(super) tab_stops: Vec<usize>,
    /// In motor steps.
    pub(super) line_spacing: usize,
    pub(super) spare_line_spacing: usize,
    /// Motion units in an inch, where `GS P` has set them.
    pub(super) horizontal_units: Option<usize>,
    pub(super) vertical_units: Option<usize>,
    pub(super) barcode: BarcodeModes,
    pub(super) page: PageModes,
    pub(super) form: Page,
    pub(super) downloaded_image: Option<Bitmap>,
    pub(super) symbols: Symbols,
    pub(super) raster_ink: Ink,
    /// Across and down.
    pub(super) reduction: [Share; 2],
    pub(super) turns_receipts: bool,
    pub(super) unidirectional: bool,
    pub(super) disabled: bool,
    pub(super) real_time_pulse: bool,
    pub(super) real_time_power_off: bool,
    /// The bits of `GS a`.
    pub(super) automatic_status: u8,
    pub(super) status_on_connection: bool,
    pub(super) lines_allowed_at_near_end: usize,
    pub(super) buttons_enabled: bool,
    pub(super) signals_near_end: bool,
    pub(super) signals_end: bool,
}

/// Modes that end with the line.
#[derive(Clone, Copy, Default)]
pub(super) struct LineModes {
    pub(super) wide: bool,
    pub(super) red: bool,
}

impl Modes {
    pub(super) fn new(hardware: &Hardware) -> Self {
        let (tab, stops) =
            (8 * hardware.pitch(), if hardware.quirks.tabs_from_edge { 0 } else { 32 });
        let line_spacing = hardware.line_spacing * hardware.steps_per_row;
        Self {
            style: Style::new(hardware),
            wide_style: WideStyle {
                scale: Scale::NORMAL,
                is_small: false,
                underline: 0,
                left: 0,
                right: 0,
                narrow_spacing: [0; 2],
                widens_ambiguous: false,
            },
            coding: Framing::after_reset(hardware).coding,
            font_order: Vec::new(),
            ink: Ink::Black,
            highlight_style: hardware.quirks.highlight_style,
            highlighted: false,
            this_line: LineModes::default(),
            justification: Justification::Left,
            upside_down: hardware.upside_down,
            left_margin: 0,
            area_width: hardware.width,
            next_area: None,
            tab_stops: (1..=stops).map(|stop| stop * tab).collect(),
            line_spacing,
            spare_line_spacing: line_spacing,
            horizontal_units: None,
            vertical_units: None,
            barcode: BarcodeModes {
                height: 162,
                module_width: 3,
                caption_above: false,
                caption_below: false,
                caption_font: 0,
            },
            page: PageModes::new(hardware),
            form: Page::new(hardware),
            downloaded_image: None,
            symbols: Symbols::new(hardware),
            raster_ink: Ink::Black,
            reduction: [Share::WHOLE; 2],
            turns_receipts: false,
            unidirectional: false,
            disabled: false,
            real_time_pulse: true,
            real_time_power_off: false,
            automatic_status: hardware.automatic_status,
            status_on_connection: false,
            lines_allowed_at_near_end: 0,
            buttons_enabled: true,
            signals_near_end: true,
            signals_end: true,
        }
    }

    pub(super) fn is_reduced(&self) -> bool {
        self.reduction != [Share::WHOLE; 2]
    }
}
