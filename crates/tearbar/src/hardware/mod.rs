//! A printer, apart from its language.

mod memory;
mod port;
mod quirks;
mod state;

pub(crate) use memory::{GLYPH_BYTES, Memory, Shelf};
pub(crate) use port::Port;
pub(crate) use quirks::{CarriageReturn, Lifetime, Overlap, Quirks, Savings, Underline};
pub use state::State;
pub(crate) use state::{Sensors, Wiring};

use crate::{
    base::find,
    paper::Head,
    shapes::{
        charset::{Charset, CodePage, NationalSet},
        font::Font,
        multibyte::{Encoding, WideFont},
    },
};

/// Horizontal lengths are in dots and vertical ones in rows, unless a field says otherwise.
#[derive(Clone, Copy)]
pub(crate) struct Hardware {
    /// The maker's name for it.
    pub(crate) name: &'static str,
    pub(crate) head: Head,
    /// The printable width.
    pub(crate) width: usize,
    pub(crate) paper_width: usize,
    pub(crate) dots_per_inch: usize,
    pub(crate) rows_per_inch: usize,
    /// After a reset, in rows.
    pub(crate) line_spacing: usize,
    /// Steps of the feed motor, which are also the default vertical motion units.
    pub(crate) steps_per_row: usize,
    pub(crate) has_cutter: bool,
    pub(crate) head_to_cutter: usize,
    pub(crate) pace: Pace,
    pub(crate) wiring: Wiring,
    /// The serial port, once a command has stored a setting for it.
    pub(crate) port: Option<Port>,

    /// Font A first.
    pub(crate) fonts: &'static [Font],
    pub(crate) code_pages: &'static [(u8, &'static CodePage)],
    pub(crate) national_sets: &'static [&'static [(u8, NationalSet)]],
    pub(crate) multibyte: Option<&'static Encoding>,
    /// Empty until the printer is switched on.
    pub(crate) wide_font: WideFont,

    /// The fonts that UTF-8 draws on besides that one, in order.
    pub(crate) unicode_fonts: &'static [&'static Encoding],
    /// The modes after a reset.
    pub(crate) default_font: usize,
    pub(crate) charset: Charset,
    pub(crate) upside_down: bool,
    pub(crate) automatic_status: u8,

    pub(crate) quirks: Quirks,
    pub(crate) capacity: Capacity,
    pub(crate) identity: Identity,
}

/// How long the mechanism takes.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    pub(crate) micros_per_step: usize,
    /// A trip of an impact head across the paper.
    pub(crate) micros_per_pass: usize,
}

/// In bytes.
#[derive(Clone, Copy)]
pub(crate) struct Capacity {
    pub(crate) receive_buffer: usize,
    /// The printer is busy once no more than this is free in the receive buffer.
    pub(crate) busy_margin: usize,
    pub(crate) macros: usize,
    pub(crate) images: usize,
    pub(crate) downloads: usize,
    pub(crate) records: usize,
    /// The user-defined characters of each font, in characters.
    pub(crate) characters: usize,
    /// The height of one raster image, in rows.
    pub(crate) raster_rows: usize,
    /// The length of one feed, in inches.
    pub(crate) feed_inches: Option<usize>,
}

/// What `GS I` answers.
#[derive(Clone, Copy)]
pub(crate) struct Identity {
    pub(crate) model: u8,
    pub(crate) firmware: u8,
    /// Whether it answers `GS I 33`.
    pub(crate) has_type_information: bool,
    /// The firmware's version, the maker, the model and the serial number, if it sends them.
    pub(crate) texts: &'static [&'static str],
    /// The answer to `GS I 35`.
    pub(crate) column_mode: Option<u8>,
    /// The answers to `GS I 112` and on.
    pub(crate) own_texts: &'static [&'static str],
}

impl Identity {
    /// Of a printer that sends the two numbers, and no more.
    pub(crate) const fn numbers(model: u8, firmware: u8) -> Self {
        Self {
            model,
            firmware,
            has_type_information: false,
            texts: &[],
            column_mode: None,
            own_texts: &[],
        }
    }
}

impl Hardware {
    /// The width of a character after a reset.
    pub(crate) fn pitch(&self) -> usize {
        self.fonts[self.default_font].width
    }

    /// The paper that the head does not reach, on both sides together.
    pub(crate) fn margins(&self) -> usize {
        self.paper_width - self.width
    }

    pub(crate) fn reports(&self, state: State) -> bool {
        match state {
            State::CutterError => self.has_cutter,
            State::PaperNearEnd => self.wiring.has_near_end_sensor,
            State::MechanicalError => self.wiring.reports_mechanical_error,
            _ => true,
        }
    }

    pub(crate) fn national_set(&self, number: u8) -> Option<NationalSet> {
        self.national_sets.iter().find_map(|sets| find(sets, number))
    }
}
