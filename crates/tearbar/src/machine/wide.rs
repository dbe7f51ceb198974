//! Characters of two bytes.

use super::{Machine, typesetter::Glyph};
use crate::{
    base::{Bitmap, Code},
    command::WideCommand,
    dialect::Action,
    shapes::multibyte::GBK_24,
};

impl Machine {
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

    pub(super) fn add_wide_shape(&mut self, shape: Option<(char, Bitmap)>) {
        let size = self.hardware.multibyte.unwrap_or(&GBK_24).size;
        let (character, shape) = shape.unwrap_or_else(|| (' ', Bitmap::new(size, size)));
        self.add_glyph(&self.modes.wide_style.set(character, shape, self.style(), &self.hardware));
    }

    pub(super) fn add_glyph(&mut self, glyph: &Glyph) {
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
            WidenAmbiguous(on) => style.widens_ambiguous = on,
            OrderFonts(fonts) => self.modes.font_order = fonts,
            SetNarrowSpacing { left, right } => {
                style.narrow_spacing = [left, right].map(usize::from)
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
