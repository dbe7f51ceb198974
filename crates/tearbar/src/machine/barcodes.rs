//! Barcodes and their human-readable text.

use std::ops::Range;

use super::{Machine, journal::Cure, line::LineBuffer, typesetter::Style};
use crate::{
    base::{Bitmap, Code, Scale},
    command::BarcodeCommand,
    dialect::Action,
    hardware::Savings,
    shapes::barcode::{Barcode, caption_box},
};

/// Saving paper makes no bars shorter than this, in rows.
const MIN_SHRUNK_HEIGHT: usize = 30;

#[derive(Clone, Copy)]
pub(super) struct BarcodeModes {
    pub(super) height: usize,
    pub(super) module_width: usize,
    pub(super) caption_above: bool,
    pub(super) caption_below: bool,
    pub(super) caption_font: usize,
}

struct Caption<'a> {
    barcode: &'a Barcode,
    font: usize,
    /// The columns that the bars take.
    bars: Range<usize>,
}

impl Machine {
    pub(super) fn barcode_command(&mut self, command: BarcodeCommand) {
        use BarcodeCommand::*;
        let modes = &mut self.modes.barcode;
        match command {
            SetHeight(rows) => modes.height = rows.into(),
            SetModuleWidth(dots) => modes.module_width = dots.into(),
            SetCaption { above, below } => {
                (modes.caption_above, modes.caption_below) = (above, below)
            }
            SetCaptionFont(font) => modes.caption_font = font,
            Print(barcode) => self.print_barcode(&barcode, self.modes.barcode),
        }
    }

    pub(super) fn print_barcode(&mut self, barcode: &Barcode, modes: BarcodeModes) {
        let (bars, upside_down) = (barcode.row(modes.module_width), self.modes.upside_down);
        if bars.width() > self.area().len() {
            return self.skip_barcode(barcode, modes, bars.width());
        }
        if let Some(doubt) = &barcode.doubt {
            self.warn(Code::BarcodeSuspect, |_| {
                format!("{} printed, but will not scan as meant: {doubt}.", barcode.describe())
            });
        }

        let left = self.justify(bars.width());
        let caption =
            Caption { barcode, font: modes.caption_font, bars: left..left + bars.width() };
        let bars = bars.scaled(Scale { x: 1, y: self.bar_height(barcode, modes) });
        if self.page_mode.is_some() {
            return self.put_barcode_on_page(bars, &caption, modes);
        }
        let (mut first, mut last) = (modes.caption_above, modes.caption_below);
        if upside_down {
            (first, last) = (last, first);
        }
        if first {
            self.print_caption(&caption);
        }
        self.print_block(bars, left, upside_down);
        if last {
            self.print_caption(&caption);
        }
    }

    /// The bars stand on the baseline, and the captions take no room from other lines.
    fn put_barcode_on_page(&mut self, bars: Bitmap, caption: &Caption, modes: BarcodeModes) {
        let (height, caption_height) = (bars.height(), self.hardware.fonts[caption.font].height);
        let baseline =
            self.make_room_on_page(height + usize::from(modes.caption_above) * caption_height);
        self.print_block(bars, 0, false);
        if modes.caption_above {
            let (line, _) = self.set_caption(caption);
            self.put_on_page_at(line, baseline - height - caption_height);
        }
        if modes.caption_below {
            let (line, _) = self.set_caption(caption);
            self.put_on_page_at(line, baseline);
        }
    }

    fn print_caption(&mut self, caption: &Caption) {
        let (mut line, left) = self.set_caption(caption);
        self.print_passes(&mut line, left);
        self.feed(0);
    }

    /// The line, and the column at which it starts. On a page, every line starts at the area's edge.
    fn set_caption(&mut self, caption: &Caption) -> (LineBuffer, usize) {
        let (style, font) =
            (self.language().options.codes.captions, self.hardware.fonts[caption.font]);
        let characters = caption.barcode.caption(style);
        let places =
            caption.barcode.caption_places(style, characters.len(), font.width, &caption.bars);
        let first = places.first().copied().unwrap_or(0);
        let left = if self.page_mode.is_some() { 0 } else { first };

        let (mut line, ink) = (self.new_line_buffer(), self.modes.ink);
        self.ram.typesetter.select(Style { font: caption.font, ..Style::new(&self.hardware) });
        for (&character, place) in characters.iter().zip(places) {
            line.move_to(place - left);
            let source = self.source.clone();
            match caption_box(character, font.width, font.height) {
                Some(cell) => line.add_image(&cell, font.ascent, ink, source),
                None => {
                    let glyph = self.ram.typesetter.glyph(&self.hardware, character as u8);
                    line.add_glyph(glyph, ink, source)
                }
            }
        }
        // However far apart they stand, the characters read as one run.
        line.text.clear();
        line.text.add_run(first - left, font.width, characters.into_iter());
        (line, left)
    }

    /// A barcode that does not fit leaves its height in blank paper.
    fn skip_barcode(&mut self, barcode: &Barcode, modes: BarcodeModes, width: usize) {
        let room = self.area().len();
        let fits = |&narrow: &usize| barcode.widths(narrow).sum::<usize>() <= room;
        let (fitting, present) = ((2..modes.module_width).rev().find(fits), modes.module_width);
        let cure = fitting.map_or(Cure::Unknown, |fitting| Cure::Shrink { fitting, present });
        self.warn_with(Code::BarcodeTooWide, cure, |names| {
            let cure = match fitting {
                Some(narrow) => format!("It fits with {} {narrow}.", names.of(Action::SetBarWidth)),
                None => "Even the narrowest bars are too wide, so shorten the data.".into(),
            };
            let barcode = barcode.describe();
            format!(
                "{barcode} is {width} dots wide and the line {room}, so the paper only fed. {cure}"
            )
        });
        let captions = usize::from(modes.caption_above) + usize::from(modes.caption_below);
        let rows = self.bar_height(barcode, modes)
            + captions * self.hardware.fonts[modes.caption_font].height;
        self.feed(rows * self.hardware.steps_per_row);
        self.note_missing_block();
    }

    fn bar_height(&self, barcode: &Barcode, modes: BarcodeModes) -> usize {
        let shrunk = Savings::shrink(modes.height, self.hardware.quirks.savings.barcodes);
        let least = barcode.symbology.least_height() * modes.module_width;
        shrunk.max(modes.height.min(MIN_SHRUNK_HEIGHT)).max(least)
    }
}
