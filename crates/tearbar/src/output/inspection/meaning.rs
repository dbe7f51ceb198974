//! Says what a command asks for. Where its parameters add nothing, its summary stands.

mod device;
mod printing;

use crate::{
    command::{Command, Distance},
    hardware::Hardware,
    machine::journal::Context,
};

/// The most characters of a run of text that are shown.
const MAX_TEXT: usize = 80;

pub(super) fn of(command: &Command, context: &Context, hardware: &Hardware) -> Option<String> {
    let speaker = Speaker { context, hardware };
    match command {
        Command::Text(text) => Some(speaker.text(text)),
        Command::Character(command) => printing::character(command),
        Command::Wide(command) => speaker.wide(command),
        Command::Layout(command) => speaker.layout(command),
        Command::Page(command) => speaker.page(command),
        Command::PageMode(command) => speaker.page_mode(command),
        Command::Image(command) => Some(printing::image(command)),
        Command::Graphics(command) => Some(printing::graphics(command)),
        Command::Barcode(command) => Some(printing::barcode(command)),
        Command::Symbol(command) => Some(printing::symbol(command)),
        Command::Device(command) => speaker.device(command),
        Command::Macro(command) => device::macros(command),
        Command::Record(command) => device::record(command),
        Command::Setup(command) => Some(device::setup(command)),
        Command::RealTime(command) => device::real_time(command),
        Command::Dump(_) | Command::Nothing(_) => None,
    }
}

struct Speaker<'a> {
    context: &'a Context,
    hardware: &'a Hardware,
}

impl Speaker<'_> {
    /// As it prints, and not as its sender may have meant it.
    fn text(&self, mut bytes: &[u8]) -> String {
        let (coding, mut text) = (self.context.framing.coding, String::from('"'));
        for _ in 0..MAX_TEXT {
            let length =
                bytes.first().map(|_| coding.character_length(self.hardware.multibyte, bytes));
            let Some(character) = length.and_then(|length| bytes.split_off(..length)) else {
                break;
            };
            let character = match *character {
                [0x80..=0xFF, ..] if coding.is_utf8 => {
                    String::from_utf8_lossy(character).chars().next()
                }
                [first, second] => {
                    self.hardware.wide_font.glyph(coding.code([first, second])).map(|g| g.0)
                }
                _ => Some(self.context.charset.decode(character[0])),
            };
            text.push(character.filter(|c| !c.is_control()).unwrap_or(char::REPLACEMENT_CHARACTER));
        }
        text + if bytes.is_empty() { "\"" } else { "…\"" }
    }

    fn across(&self, units: impl Into<i32>) -> String {
        let per_inch = self.context.units[0].unwrap_or(self.hardware.dots_per_inch);
        length(units.into(), per_inch)
    }

    fn down(&self, units: impl Into<i32>) -> String {
        let steps_per_inch = self.hardware.rows_per_inch * self.hardware.steps_per_row;
        length(units.into(), self.context.units[1].unwrap_or(steps_per_inch))
    }

    fn distance(&self, distance: Distance) -> String {
        match distance {
            Distance::MotionUnits(units) => self.down(units),
            Distance::Inches(count, per_inch) => length(count.into(), per_inch.into()),
        }
    }
}

fn length(units: i32, per_inch: usize) -> String {
    let tenths = (units.unsigned_abs() as usize * 254 + per_inch / 2) / per_inch;
    format!("{units}/{per_inch} inch ({}.{} mm)", tenths / 10, tenths % 10)
}
