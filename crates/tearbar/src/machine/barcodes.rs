//! Barcodes and their human-readable text.

use super::{Machine, journal::Cure, line::LineBuffer, typesetter::Style};
use crate::{
    base::{Bitmap, Code, Scale},
    command::BarcodeCommand,
    dialect::Action,
    shapes::barcode::Barcode,
};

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
            Print(barcode) => self.print_barcode(&barcode),
        }
    }

    fn print_barcode(&mut self, barcode: &Barcode) {
        let (modes, upside_down) = (self.modes.barcode, self.modes.upside_down);
        let bars = draw_bars(barcode, modes.module_width);
        if bars.width() > self.area().len() {
            return self.skip_barcode(barcode, bars.width());
        }
        if let Some(doubt) = &barcode.doubt {
            self.warn(Code::BarcodeSuspect, |_| {
                format!("{} printed, but will not scan as meant: {doubt}.", barcode.describe())
            });
        }

        let left = self.justify(bars.width());
        let middle = left + bars.width() / 2;
        let bars = bars.scaled(Scale { x: 1, y: self.bar_height(barcode) });
        if self.page_mode.is_some() {
            return self.put_barcode_on_page(barcode, bars, middle);
        }
        let (mut first, mut last) = (modes.caption_above, modes.caption_below);
        if upside_down {
            (first, last) = (last, first);
        }
        if first {
            self.print_caption(barcode, middle);
        }
        self.print_block(bars, left, upside_down);
        if last {
            self.print_caption(barcode, middle);
        }
    }

    fn bar_height(&self, barcode: &Barcode) -> usize {
        let modes = self.modes.barcode;
        modes.height.max(barcode.symbology.least_height() * modes.module_width)
    }

    /// The bars stand on the baseline, and the captions take no room from other lines.
    fn put_barcode_on_page(&mut self, barcode: &Barcode, bars: Bitmap, middle: usize) {
        let (modes, height) = (self.modes.barcode, bars.height());
        let caption_height = self.hardware.fonts[modes.caption_font].height;
        let baseline =
            self.make_room_on_page(height + usize::from(modes.caption_above) * caption_height);
        self.print_block(bars, 0, false);
        if modes.caption_above {
            let caption = self.caption(barcode, middle);
            self.put_on_page_at(caption, baseline - height - caption_height);
        }
        if modes.caption_below {
            let caption = self.caption(barcode, middle);
            self.put_on_page_at(caption, baseline);
        }
    }

    fn print_caption(&mut self, barcode: &Barcode, middle: usize) {
        let mut line = self.caption(barcode, middle);
        let left = self.caption_start(barcode, middle);
        self.print_passes(&mut line, left);
        self.feed(0);
    }

    fn caption_start(&self, barcode: &Barcode, middle: usize) -> usize {
        let pitch = self.hardware.fonts[self.modes.barcode.caption_font].width;
        middle.saturating_sub(barcode.caption.len() * pitch / 2)
    }

    fn caption(&mut self, barcode: &Barcode, middle: usize) -> LineBuffer {
        let mut line = self.new_line_buffer();
        if self.page_mode.is_some() {
            line.move_to(self.caption_start(barcode, middle));
        }
        self.ram
            .typesetter
            .select(Style { font: self.modes.barcode.caption_font, ..Style::new(&self.hardware) });
        for &byte in &barcode.caption {
            line.add_glyph(
                self.ram.typesetter.glyph(&self.hardware, byte),
                self.modes.ink,
                self.source.clone(),
            );
        }
        line
    }

    /// A barcode that does not fit leaves its height in blank paper.
    fn skip_barcode(&mut self, barcode: &Barcode, width: usize) {
        let (modes, room) = (self.modes.barcode, self.area().len());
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
        let rows =
            self.bar_height(barcode) + captions * self.hardware.fonts[modes.caption_font].height;
        self.feed(rows * self.hardware.steps_per_row);
        self.note_missing_block();
    }
}

/// One row of the barcode.
fn draw_bars(barcode: &Barcode, narrow: usize) -> Bitmap {
    let mut bars = Bitmap::new(barcode.widths(narrow).sum(), 1);
    let mut x = 0;
    for (index, width) in barcode.widths(narrow).enumerate() {
        if index % 2 == 0 {
            bars.fill(x..x + width, 0..1);
        }
        x += width;
    }
    bars
}
