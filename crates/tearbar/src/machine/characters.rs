//! Text, and the commands that change how it looks.

use super::{Machine, journal::Reading, typesetter::Style};
use crate::{
    base::{Bitmap, Code, Scale},
    command::CharacterCommand,
    hardware::{Lifetime, Shelf},
    paper::Ink,
    shapes::charset::{Charset, CodePage, NationalSet, code_pages::BLANK},
};

/// The most that `ESC SP` can put after a character, in dots.
const MAX_SPACING: usize = 255;

impl Machine {
    pub(super) fn add_text(&mut self, text: &[u8]) {
        // A macro's text has no bytes of its own in the job.
        let start = (!self.macros.is_running()).then_some(self.source.start);
        if let Some(start) = start {
            let Style { charset, user_defined, .. } = self.modes.style;
            let is_user_defined = user_defined || self.is_stored_page(charset.page);
            let coding = self.modes.coding;
            self.printout
                .journal
                .record_reading(start, Reading { charset, coding, is_user_defined });
        }
        self.set_text(text, start);
    }

    /// Adds characters to the line. `start` is their place in the job, if they have one.
    pub(super) fn set_text(&mut self, text: &[u8], start: Option<usize>) {
        let (coding, mut pitch, mut index) = (self.modes.coding, self.select_style(), 0);
        while index < text.len() && !self.printout.halted {
            let rest = &text[index..];
            // A character that the run ends inside was broken by the byte after it.
            let whole = coding.character_length(self.hardware.multibyte, rest);
            let mut length = if whole > rest.len() { 1 } else { whole };
            let place = |length| start.map(|start| start + index..start + index + length);
            self.source = place(length).unwrap_or(self.source.clone());
            match rest[..length] {
                [0x80..=0xFF, ..] if coding.is_utf8 => self.add_utf8(&rest[..length]),
                [first, second] => self.add_pair([first, second]),
                _ => {
                    // The modes that end with the line change the style.
                    if self.wrap_before(pitch) {
                        pitch = self.select_style();
                    }
                    match self.plain_run(rest, pitch) {
                        [] => self.add_character(rest[0], pitch),
                        run => {
                            length = run.len();
                            self.source = place(length).unwrap_or(self.source.clone());
                            self.add_run(run);
                        }
                    }
                }
            }
            index += length;
        }
    }

    /// The start of some text that needs no care: single bytes that fit, and cover nothing.
    fn plain_run<'a>(&self, text: &'a [u8], pitch: usize) -> &'a [u8] {
        let (coding, line, width) = (self.modes.coding, &self.line, self.area().len());
        let shape = &self.ram.typesetter.glyph(&self.hardware, text[0]).dots;
        let is_plain =
            shape.fits_a_word() && shape.width() == pitch && line.position == line.extent;
        let room = if is_plain && !coding.is_jis {
            width.saturating_sub(line.position) / pitch
        } else {
            0
        };
        let fitting = &text[..text.len().min(room)];
        let (page, has_leads) = (self.modes.style.charset.page, coding.has_pairs || coding.is_utf8);
        let is_special = has_leads || self.font_is_ascii_only();
        let needs_care = |&byte: &u8| !byte.is_ascii() && (is_special || page.is_unknown(byte));
        &fitting[..fitting.iter().position(needs_care).unwrap_or(fitting.len())]
    }

    fn add_run(&mut self, run: &[u8]) {
        let glyphs = self.ram.typesetter.glyphs(&self.hardware, run);
        let work = glyphs.first().map_or(0, |glyph| glyph.dots.weight() * run.len());
        self.line.add_run(&glyphs, self.modes.ink, self.source.clone());
        self.count_work(work);
    }

    /// The style with what highlighting, turning and the modes of this line add to it.
    pub(super) fn style(&self) -> Style {
        let (modes, mut style) = (&self.modes, self.modes.style);
        if modes.this_line.wide {
            style.scale.x = 2;
        }
        if modes.coding.has_pairs {
            let [before, after] = modes.wide_style.narrow_spacing;
            (style.indent, style.spacing) = (before, style.spacing + after);
        }
        if self.font_is_ascii_only() {
            (style.charset, style.slashed_zero) =
                (Charset { page: &BLANK, national: NationalSet::USA }, false);
        }
        if self.page_mode.is_some() {
            style.turns = 0;
        }
        if style.turns > 0 && style.font == 0 {
            style.font = self.hardware.quirks.turned_font;
        }
        match modes.highlight_style {
            _ if !modes.highlighted => {}
            number @ 0..=1 => {
                (style.reverse, style.emphasis) = (true, style.emphasis || number == 1)
            }
            number @ 2..=3 => {
                (style.overline, style.underline, style.emphasis) = (true, true, true);
                style.scale.y = style.scale.y.max(usize::from(number) - 1);
            }
            _ => {}
        }
        style
    }

    /// Readies the typesetter, and gives the distance from one character to the next.
    fn select_style(&mut self) -> usize {
        let style = self.style();
        self.ram.typesetter.select(style);
        style.pitch(&self.hardware.fonts[style.font])
    }

    fn add_character(&mut self, mut byte: u8, pitch: usize) {
        self.note_if_unknown(byte);
        if let Some(stand_in) =
            self.hardware.quirks.unfit_character.filter(|_| pitch > self.area().len())
        {
            self.warn(Code::OutOfRange, |_| "The margins leave no room for this character, so another printed in its place. Widen them.".into());
            self.ram.typesetter.select(Style { scale: Scale::NORMAL, spacing: 0, ..self.style() });
            byte = stand_in;
        }
        let glyph = self.ram.typesetter.glyph(&self.hardware, byte);
        self.line.add_glyph(glyph, self.modes.ink, self.source.clone());
        let work = glyph.dots.weight();
        self.count_work(work);
    }

    fn font_is_ascii_only(&self) -> bool {
        self.hardware.fonts[self.modes.style.font].is_ascii_only
    }

    pub(super) fn warn_if_font_lacks(&mut self, character: char) {
        if !character.is_ascii() && self.font_is_ascii_only() {
            self.warn(Code::MissingGlyph, |_| {
                "A character printed as a space, because the OCR-B font has only ASCII. Print it in font A or B.".into()
            });
        }
    }

    fn note_if_unknown(&mut self, byte: u8) {
        self.warn_if_font_lacks(byte.into());
        let Style { charset, user_defined, .. } = self.modes.style;
        let is_users = user_defined && self.ram.typesetter.is_defined(self.user_key(byte));
        if charset.page.is_unknown(byte) && !is_users {
            self.note(Code::MissingGlyph, |_| {
                format!("A character printed as a space, because no source gives this part of code page {}. The real printer may print stacked marks.", charset.page.name)
            });
        }
    }

    /// The unit of tab stops and margins.
    pub(super) fn column_width(&self) -> usize {
        let mut style = self.modes.style;
        if !self.hardware.quirks.columns_widen {
            (style.scale, style.turns) = (Scale::NORMAL, 0);
        }
        style.pitch(&self.hardware.fonts[style.font])
    }

    /// Starts a new line if a character `pitch` dots wide does not fit, and says whether it did.
    pub(super) fn wrap_before(&mut self, pitch: usize) -> bool {
        let width = self.area().len();
        let is_full = self.line.position > 0 && self.line.position + pitch > width;
        if is_full {
            self.warn(Code::LineWrapped, |_| {
                format!("The line was full, so the text went on in the next. At this size a line holds {} characters: shorten the text, or break it with LF.", (width / pitch).max(1))
            });
            self.new_line();
        }
        is_full
    }

    pub(super) fn character_command(&mut self, command: CharacterCommand) {
        use CharacterCommand::*;
        let style = &mut self.modes.style;
        match command {
            SetPrintMode { font, emphasis, scale, underline } => {
                (style.font, style.scale) = (font, scale);
                (style.emphasis, style.underline) = (emphasis, underline);
                if self.hardware.quirks.print_mode_is_for_all_text {
                    self.modes.wide_style.scale = scale;
                }
            }
            SelectFont(font) => style.font = font,
            SelectInk(ink) if self.hardware.quirks.has_red || self.ram.printing.has_two_colours => {
                self.modes.ink = ink
            }
            SelectInk(Ink::Black) => {}
            SelectInk(_) => self.note_one_colour(),
            SetSmoothing(on) => style.smooth = on,
            SetItalic(on) => style.italic = on,
            SetSize(scale) => (style.scale, self.modes.wide_style.scale) = (scale, scale),
            SetWidth(times) => style.scale.x = times,
            SetHeight(times) => style.scale.y = times,
            WidenLine(on) => self.modes.this_line.wide = on,
            ReddenLine => self.modes.this_line.red = true,
            ToggleRedLine => self.modes.this_line.red ^= true,
            SetHighlight(on) if self.hardware.quirks.has_red => {
                self.modes.ink = if on { Ink::Red } else { Ink::Black };
            }
            SetHighlight(on) => self.modes.highlighted = on,
            SelectHighlightStyle(_) if self.modes.highlighted => {
                self.note(Code::OutOfRange, |_| {
                    "The style of highlighting did not change, because it is on. Turn it off first."
                        .into()
                });
            }
            SelectHighlightStyle(number) => self.modes.highlight_style = number,
            SetOverline(on) => style.overline = on,
            SetSlashedZero(on) => style.slashed_zero = on,
            SetEmphasis(on) => style.emphasis = on,
            SetDoubleStrike(on) => style.double_strike = on,
            SetUnderline(0) => style.underline = false,
            SetUnderline(rows) => (style.underline, style.underline_thickness) = (true, rows),
            SetReverse(on) => style.reverse = on,
            SetRotation(turns) => style.turns = turns,
            SetSpacing(units) => {
                self.modes.style.spacing = self.dots(units.into()).min(MAX_SPACING);
            }
            SelectCodePage(page) => self.select_code_page(page),
            SelectNationalSet(set) => self.select_national_set(set),
            StoreNationalSet(number, set) => {
                self.memory.put_word(Shelf::NationalSet, 0, number.into());
                self.hardware.charset.national = set;
                self.select_national_set(set);
            }
            Define { first, shapes } => {
                shapes
                    .into_iter()
                    .zip(first..=u8::MAX)
                    .for_each(|(shape, byte)| self.define(byte, shape));
            }
            DefineInFirstFont(byte, shape) => {
                self.ram.typesetter.define([self.hardware.fonts[0].family(), byte], shape)
            }
            StoreCodePage(glyphs) => {
                self.memory.put(Shelf::CodePage, 0, &glyphs);
                self.restart();
            }
            Undefine(byte) => self.ram.typesetter.define(self.user_key(byte), None),
            UseDefined(on) => style.user_defined = on,
        }
    }

    fn user_key(&self, byte: u8) -> [u8; 2] {
        [self.hardware.fonts[self.modes.style.font].family(), byte]
    }

    fn define(&mut self, byte: u8, shape: Bitmap) {
        let (key, capacity) = (self.user_key(byte), self.hardware.capacity.characters);
        if self.ram.typesetter.is_full_for(key, capacity) {
            return self.warn(Code::Limit, |_| {
                format!("Character {byte} was not defined: a font holds {capacity} of the user's. Delete one first.")
            });
        }
        if self.hardware.quirks.user_characters == Lifetime::Stored {
            self.memory.put_image(Shelf::Character, byte, &shape);
        }
        self.ram.typesetter.define(key, Some(shape));
    }

    /// Forgets the user's characters, but for those in non-volatile memory.
    pub(super) fn load_user_characters(&mut self) {
        self.ram.typesetter.forget_user_characters();
        self.ram.typesetter.stored_page = self.memory.get(Shelf::CodePage, 0).cloned();
        if self.hardware.quirks.user_characters == Lifetime::Stored {
            for (key, _) in self.memory.all(Shelf::Character) {
                let shape = self.memory.image(Shelf::Character, key as u8);
                self.ram.typesetter.define(self.user_key(key as u8), shape);
            }
        }
    }

    fn is_stored_page(&self, page: &CodePage) -> bool {
        self.ram.typesetter.stored_page.is_some() && *page == BLANK
    }

    fn select_code_page(&mut self, page: &'static CodePage) {
        self.modes.style.charset.page = page;
        self.modes.coding = self.modes.coding.with_code_page();
        if let Some(stand_in) = page.stand_in {
            self.note(Code::MissingGlyph, |_| {
                format!("No source gives the whole of code page {}, so Tearbar prints {stand_in} in its place. The real printer may differ.", page.name)
            });
        }
    }

    fn select_national_set(&mut self, set: NationalSet) {
        self.modes.style.charset.national = set;
        if set == NationalSet::UNDOCUMENTED {
            self.note(Code::MissingGlyph, |_| {
                "No source gives this national set, so Tearbar prints ASCII in its place. The real printer may differ.".into()
            });
        }
    }
}
