//! Text in UTF-8, and the Asian fonts that it draws on. A host supplies each as it is needed.

use super::Machine;
use crate::{
    base::{Bitmap, Code, Error},
    dialect::Action,
    shapes::multibyte::{EUC_KR, Encoding, GBK_24, WideFont},
};

/// The work of searching a font by Unicode, which it is not in the order of.
const SEARCH_WORK: usize = 5000;

/// The fonts that have been loaded besides the model's own.
#[derive(Default)]
pub(super) struct Borrowed {
    fonts: Vec<(&'static Encoding, WideFont)>,
    awaited: Option<&'static Encoding>,
}

/// A character's shape, if a font has it; or else a font that has to be loaded to tell.
type Search = Result<Option<(char, Bitmap)>, &'static Encoding>;

impl Machine {
    /// The encoding whose font it is waiting for.
    pub(crate) fn missing_font(&self) -> Option<&'static Encoding> {
        let own = self.hardware.multibyte.filter(|_| self.hardware.wide_font.is_empty());
        own.or(self.borrowed.awaited)
    }

    /// Loads the missing font from its file, or with `None` from the program itself.
    pub(crate) fn load_missing_font(&mut self, file: Option<&'static [u8]>) -> Result<(), Error> {
        let Some(encoding) = self.missing_font() else { return Ok(()) };
        let font = encoding.load_font(file.map(|it| (encoding.font.into(), it)).as_slice())?;
        if self.hardware.multibyte == Some(encoding) {
            self.hardware.wide_font = font;
        } else {
            self.borrowed.fonts.push((encoding, font));
            self.borrowed.awaited = None;
        }
        Ok(())
    }

    /// Says whether some text has to wait for the host to supply a font.
    pub(super) fn needs_font_for(&mut self, text: &[u8]) -> bool {
        if self.modes.coding.is_utf8 && !text.is_ascii() {
            for character in text.utf8_chunks().flat_map(|chunk| chunk.valid().chars()) {
                while let Some(encoding) = self.unloaded_font_for(character) {
                    self.borrowed.awaited = Some(encoding);
                    if self.load_missing_font(None).is_err() {
                        return true;
                    }
                }
            }
        }
        self.missing_font().is_some()
    }

    pub(super) fn add_utf8(&mut self, bytes: &[u8]) {
        let Some(character) = str::from_utf8(bytes).ok().and_then(|text| text.chars().next())
        else {
            self.warn(Code::MultibyteMode, |names| {
                format!("This byte printed as a space: it is not UTF-8, which {} has selected. Send UTF-8, or go back to code pages with {}.", names.of(Action::SelectUtf8), names.of(Action::LeaveUtf8))
            });
            return self.add_narrow(' ');
        };
        match self.wide_shape_of(character).unwrap_or(None) {
            None if self.has_narrow(character) => self.add_narrow(character),
            None => {
                let has_choice = self.hardware.unicode_fonts.is_empty();
                let choice = if has_choice {
                    "Choose the Asian font with the multibyte setting"
                } else {
                    "Leave it out"
                };
                self.warn(Code::MissingGlyph, |_| {
                    format!("U+{:04X} printed as a space, because it is not in this printer's fonts. {choice}, or send it as a picture.", u32::from(character))
                });
                self.add_wide_shape(None);
            }
            shape => self.add_wide_shape(shape),
        }
    }

    fn add_narrow(&mut self, character: char) {
        self.warn_if_font_lacks(character);
        self.add_glyph(&self.ram.typesetter.draw(&self.hardware, self.style(), character));
    }

    fn has_narrow(&self, character: char) -> bool {
        self.hardware.fonts[0].index_of(character).is_some()
    }

    fn unloaded_font_for(&mut self, character: char) -> Option<&'static Encoding> {
        let may_lack = self.fonts_for(character).iter().any(|it| self.loaded(it).is_none());
        may_lack.then(|| self.wide_shape_of(character).err()).flatten()
    }

    fn wide_shape_of(&mut self, character: char) -> Search {
        for encoding in self.fonts_for(character) {
            let font = self.loaded(encoding).ok_or(encoding)?;
            self.count_work(SEARCH_WORK);
            if self.printout.halted {
                break;
            }
            if let Some(code) = font.encode(character) {
                return Ok(font.glyph(code));
            }
        }
        Ok(None)
    }

    /// The fonts to search, in order. Each is a large download, so none is tried without hope.
    fn fonts_for(&self, character: char) -> Vec<&'static Encoding> {
        // Code pages have some kana and ideographs at half width, but in Unicode they are wide.
        let is_wide = ('\u{3000}'..='\u{D7A3}').contains(&character);
        let is_narrow = character.is_ascii() || (!is_wide && self.has_narrow(character));
        if is_narrow && (character.is_ascii() || !self.modes.wide_style.widens_ambiguous) {
            return Vec::new();
        }
        let (own, others) = (self.hardware.multibyte, self.hardware.unicode_fonts);
        let mut fonts = [&self.modes.font_order[..], own.as_slice(), others].concat();
        match character {
            '\u{FFFD}'.. => fonts.clear(),
            ..'\u{2000}' if !is_narrow => fonts = own.into_iter().collect(),
            // A model without one borrows the Chinese font.
            _ if fonts.is_empty() => fonts.push(&GBK_24),
            '\u{AC00}'..='\u{D7A3}' => fonts.retain(|&font| font == &EUC_KR),
            _ if is_narrow => fonts.truncate(1),
            _ => {}
        }
        fonts
    }

    fn loaded(&self, encoding: &'static Encoding) -> Option<WideFont> {
        let own = (self.hardware.multibyte == Some(encoding)).then_some(self.hardware.wide_font);
        let borrowed = || self.borrowed.fonts.iter().find(|(it, _)| *it == encoding).map(|it| it.1);
        own.filter(|font| !font.is_empty()).or_else(borrowed)
    }
}
