//! Characters of several bytes.

use super::{Machine, typesetter::Glyph};
use crate::{
    base::{Bitmap, Code},
    command::WideCommand,
    dialect::Action,
    shapes::multibyte::{Encoding, GBK_24},
};

/// The work of searching a font by Unicode, which it is not in the order of.
const SEARCH_WORK: usize = 5000;

impl Machine {
    /// The encoding whose font it needs. For UTF-8, a model without one borrows the Chinese font.
    pub(crate) fn wide_encoding(&self) -> Option<&'static Encoding> {
        self.hardware.multibyte.or(self.wants_wide_font.then_some(&GBK_24))
    }

    pub(super) fn load_built_in_font(&mut self) {
        if let Some(Ok(font)) = self.wide_encoding().map(|encoding| encoding.load_font(&[])) {
            self.hardware.wide_font = font;
        }
    }

    /// Says whether some text has to wait for the host to supply a font.
    pub(super) fn needs_font_for(&mut self, text: &[u8]) -> bool {
        let is_wide = |c: char| {
            c >= '\u{2000}'
                && c != char::REPLACEMENT_CHARACTER
                && self.hardware.fonts[0].index_of(c).is_none()
        };
        if self.modes.coding.is_utf8
            && self.hardware.wide_font.is_empty()
            && String::from_utf8_lossy(text).contains(is_wide)
        {
            self.wants_wide_font = true;
            self.load_built_in_font();
        }
        self.missing_font().is_some()
    }

    pub(super) fn add_pair(&mut self, pair: [u8; 2]) {
        let code = self.modes.coding.code(pair);
        let shape = self.ram.typesetter.wide_shape(&self.hardware, code);
        if let Some(encoding) = self.hardware.multibyte.filter(|_| shape.is_none()) {
            if encoding.user_codes.contains(&code) {
                let define = (self.dialect().write.name)(Action::DefineWideCharacter);
                self.note(Code::MissingGlyph, |_| match define {
                    Some(define) => format!(
                        "A user's character printed as a space. Define it with {define} first."
                    ),
                    None => {
                        "A user's character printed as a space: this printer cannot define one."
                            .into()
                    }
                });
            } else if !self.macros.is_running() {
                // The text around it will tell whether the font or the mode is at fault.
                self.printout.journal.undefined_pairs.push(self.source.start);
            }
        }
        self.add_wide_shape(shape);
    }

    pub(super) fn add_utf8(&mut self, bytes: &[u8]) {
        let Some(character) = str::from_utf8(bytes).ok().and_then(|text| text.chars().next())
        else {
            self.warn(Code::MultibyteMode, |names| {
                format!("This byte printed as a space: it is not UTF-8, which {} has selected. Send UTF-8, or go back to code pages with {}.", names.of(Action::SelectUtf8), names.of(Action::LeaveUtf8))
            });
            return self.add_glyph(&self.ram.typesetter.draw(&self.hardware, self.style(), ' '));
        };
        if self.hardware.fonts[0].index_of(character).is_some() {
            return self.add_glyph(&self.ram.typesetter.draw(
                &self.hardware,
                self.style(),
                character,
            ));
        }
        self.count_work(SEARCH_WORK);
        let font = self.hardware.wide_font;
        let shape = font.encode(character).and_then(|code| font.glyph(code));
        if shape.is_none() {
            self.warn(Code::MissingGlyph, |_| {
                "A character printed as a space, because it is not in this printer's fonts. Choose the Asian font with the multibyte setting, or send it as a picture.".into()
            });
        }
        self.add_wide_shape(shape);
    }

    fn add_wide_shape(&mut self, shape: Option<(char, Bitmap)>) {
        let size = self.hardware.multibyte.unwrap_or(&GBK_24).size;
        let (character, shape) = shape.unwrap_or_else(|| (' ', Bitmap::new(size, size)));
        self.add_glyph(&self.modes.wide_style.set(character, shape, self.style(), &self.hardware));
    }

    fn add_glyph(&mut self, glyph: &Glyph) {
        self.wrap_before(glyph.dots.width());
        self.line.add_glyph(glyph, self.modes.ink, self.source.clone());
        self.count_work(4 * glyph.dots.weight());
    }

    pub(super) fn wide_command(&mut self, command: WideCommand) {
        use WideCommand::*;
        let style = &mut self.modes.wide_style;
        match command {
            SetCoding(coding) => {
                if coding.has_pairs
                    && !self.modes.coding.has_pairs
                    && self.hardware.multibyte.is_none()
                {
                    self.warn(Code::MultibyteMode, |names| {
                        format!("{} asks for Asian text, but this unit has no font for it, and prints each byte by itself. Choose one with the multibyte setting.", names.command)
                    });
                }
                self.modes.coding = coding;
            }
            UseSmallFont(on) => style.is_small = on,
            SetPrintMode { scale, underline } => {
                (style.scale, style.underline) = (scale, underline.into())
            }
            SetSize(scale) => style.scale = scale,
            SetUnderline(rows) => style.underline = rows,
            SetSpacing { left, right } => {
                let [left, right] = [left, right].map(|units| self.dots(units.into()));
                (self.modes.wide_style.left, self.modes.wide_style.right) =
                    (left.min(255), right.min(255));
            }
            Define(code, shape) => self.ram.typesetter.define(code.to_be_bytes(), shape),
        }
    }
}
