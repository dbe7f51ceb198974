//! Barcodes and their human-readable text.

use std::ops::Range;

use super::{Machine, journal::Cure, line::LineBuffer, typesetter::Style};
use crate::{
    base::{Bitmap, Code, Scale},
    command::{BarcodeCommand, InlineBarcode},
    dialect::Action,
    hardware::Savings,
    shapes::barcode::{Barcode, Bars, caption_box},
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
            Add(barcode) => self.add_barcode(&barcode),
        }
    }

    /// It shares its bottom edge with the characters of the line.
    fn add_barcode(&mut self, inline: &InlineBarcode) {
        let InlineBarcode { ref barcode, choices, chosen, caption_above, caption_below, .. } =
            *inline;
        let (bars, room) = (barcode.row(choices[chosen]), self.room_on_line());
        if bars.width() > room {
            let fitting = choices
                .iter()
                .map(|&bars| barcode.width(bars))
                .zip(1..)
                .filter(|&(width, _)| width <= room);
            let fitting = fitting.max_by_key(|&(width, _)| width).map(|(_, number)| number);
            self.warn_of_wide_barcode(barcode, [bars.width(), room], fitting, chosen + 1);
            return self.note_missing_block();
        }
        self.warn_of_doubt(barcode);
        let font = self.hardware.fonts[inline.caption_font];
        let (caption, _) = self.set_caption(
            &Caption { barcode, font: inline.caption_font, bars: 0..bars.width() },
            false,
        );
        let height = inline.height.max(barcode.symbology.least_height() * choices[chosen].narrow);
        let [above, below] =
            [caption_above, caption_below].map(|is_on| usize::from(is_on) * font.height);
        let width =
            if above + below > 0 { caption.extent.clamp(bars.width(), room) } else { bars.width() };
        let mut dots = Bitmap::new(width, above + height + below);
        dots.overlay(&bars.scaled(Scale { x: 1, y: height }), 0, above as isize);
        for top in [caption_above.then_some(0), caption_below.then_some(above + height)]
            .into_iter()
            .flatten()
        {
            caption.passes.iter().for_each(|pass| dots.overlay(&pass.dots, 0, top as isize));
        }
        if above + below > 0 {
            self.line.text.add_text(self.line.position, &caption.text);
        }
        let descent = if self.page_mode.is_some() { 0 } else { font.height - font.ascent };
        self.line.add_image(
            &dots,
            dots.height().saturating_sub(descent),
            self.modes.ink,
            self.source.clone(),
        );
        self.count_work(dots.weight());
        if inline.ends_line {
            self.print_line();
            self.feed(if self.page_mode.is_some() { self.modes.line_spacing } else { 0 });
            self.use_paper(dots.height().div_ceil(self.hardware.line_spacing));
        }
    }

    fn warn_of_doubt(&mut self, barcode: &Barcode) {
        if let Some(doubt) = &barcode.doubt {
            self.warn(Code::BarcodeSuspect, |_| {
                format!("{} printed, but will not scan as meant: {doubt}.", barcode.describe())
            });
        }
    }

    /// `fitting` and `present` are the numbers that choose the widths of its bars.
    fn warn_of_wide_barcode(
        &mut self,
        barcode: &Barcode,
        [width, room]: [usize; 2],
        fitting: Option<usize>,
        present: usize,
    ) {
        let cure = fitting.map_or(Cure::Unknown, |fitting| Cure::Shrink { fitting, present });
        let outcome = self.fate_of_wide_code();
        self.warn_with(Code::BarcodeTooWide, cure, |names| {
            let cure = match fitting {
                Some(number) => format!("It fits with {} {number}.", names.of(Action::SetBarWidth)),
                None => "Even the narrowest bars are too wide, so shorten the data.".into(),
            };
            let barcode = barcode.describe();
            format!("{barcode} is {width} dots wide and the line {room}, so {outcome}. {cure}")
        });
    }

    pub(super) fn fate_of_wide_code(&self) -> &'static str {
        if self.hardware.quirks.feeds_for_wide_code {
            "the paper only fed"
        } else {
            "nothing printed"
        }
    }

    pub(super) fn print_barcode(&mut self, barcode: &Barcode, modes: BarcodeModes) {
        let (bars, upside_down) =
            (barcode.row(Bars::of_module(modes.module_width)), self.modes.upside_down);
        if bars.width() > self.area().len() {
            return self.skip_barcode(barcode, modes, bars.width());
        }
        self.warn_of_doubt(barcode);
        let left = self.place_block(bars.width());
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
            let (line, _) = self.set_caption(caption, false);
            self.put_on_page_at(line, baseline - height - caption_height);
        }
        if modes.caption_below {
            let (line, _) = self.set_caption(caption, false);
            self.put_on_page_at(line, baseline);
        }
    }

    fn print_caption(&mut self, caption: &Caption) {
        let (mut line, left) = self.set_caption(caption, true);
        self.print_passes(&mut line, left);
        self.feed(0);
    }

    /// The line, and the column at which it starts, which is 0 unless it `is_indented`.
    fn set_caption(&mut self, caption: &Caption, is_indented: bool) -> (LineBuffer, usize) {
        let (style, font) =
            (self.language().options.codes.captions, self.hardware.fonts[caption.font]);
        let characters = caption.barcode.caption(style);
        let places =
            caption.barcode.caption_places(style, characters.len(), font.width, &caption.bars);
        let first = places.first().copied().unwrap_or(0);
        let left = if is_indented { first } else { 0 };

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

    fn skip_barcode(&mut self, barcode: &Barcode, modes: BarcodeModes, width: usize) {
        let room = self.area().len();
        let fits = |&narrow: &usize| barcode.width(Bars::of_module(narrow)) <= room;
        let fitting = (2..modes.module_width).rev().find(fits);
        self.warn_of_wide_barcode(barcode, [width, room], fitting, modes.module_width);
        let captions = usize::from(modes.caption_above) + usize::from(modes.caption_below);
        let rows = self.bar_height(barcode, modes)
            + captions * self.hardware.fonts[modes.caption_font].height;
        self.feed_past_wide_code(rows);
        self.note_missing_block();
    }

    pub(super) fn feed_past_wide_code(&mut self, rows: usize) {
        if self.hardware.quirks.feeds_for_wide_code {
            self.feed(rows * self.hardware.steps_per_row);
        }
    }

    fn bar_height(&self, barcode: &Barcode, modes: BarcodeModes) -> usize {
        let shrunk = Savings::shrink(modes.height, self.hardware.quirks.savings.barcodes);
        let least = barcode.symbology.least_height() * modes.module_width;
        shrunk.max(modes.height.min(MIN_SHRUNK_HEIGHT)).max(least)
    }
}
