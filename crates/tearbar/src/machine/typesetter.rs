//! Draws characters in a style, and remembers the drawings.

use std::sync::{Arc, OnceLock};

use crate::{
    base::{Bitmap, Scale, Share, Stamp},
    hardware::{GLYPH_BYTES, Hardware, Underline},
    paper::Head,
    shapes::{
        charset::{Charset, code_pages::BLANK},
        font::{Font, SLASHED_ZERO},
    },
};

/// How many styles stay drawn. A receipt uses about five.
const CACHED_FACES: usize = 16;

/// Everything that decides how a byte looks.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Style {
    pub(crate) charset: Charset,
    /// An index into the model's fonts.
    pub(crate) font: usize,
    pub(crate) user_defined: bool,
    pub(crate) scale: Scale,
    pub(crate) emphasis: bool,
    pub(crate) double_strike: bool,
    pub(crate) underline: bool,
    /// In rows. It outlives the underline, and `ESC !` brings it back.
    pub(crate) underline_thickness: usize,
    pub(crate) reverse: bool,
    pub(crate) italic: bool,
    pub(crate) smooth: bool,
    pub(crate) overline: bool,
    pub(crate) slashed_zero: bool,
    /// Quarter turns clockwise.
    pub(crate) turns: u8,
    /// Dots before each character and after it, before scaling.
    pub(crate) indent: usize,
    pub(crate) spacing: usize,
}

impl Style {
    pub(crate) fn new(hardware: &Hardware) -> Self {
        Self {
            charset: hardware.charset,
            font: hardware.default_font,
            user_defined: false,
            scale: Scale::NORMAL,
            emphasis: false,
            double_strike: false,
            underline: false,
            underline_thickness: 1,
            reverse: false,
            italic: false,
            smooth: false,
            overline: false,
            slashed_zero: hardware.quirks.slashed_zero,
            turns: 0,
            indent: 0,
            spacing: 0,
        }
    }

    fn is_heavy(&self) -> bool {
        self.emphasis || self.double_strike
    }

    /// The distance from one character to the next, in dots.
    pub(crate) fn pitch(&self, font: &Font) -> usize {
        if self.turns > 0 {
            (font.height + self.spacing) * self.scale.y
        } else {
            (self.indent + font.width + self.spacing) * self.scale.x
        }
    }
}

/// What characters of two bytes have in place of the size, underline and spacing of a [`Style`].
#[derive(Clone, Copy)]
pub(crate) struct WideStyle {
    pub(crate) scale: Scale,
    pub(crate) is_small: bool,
    /// The thickness in rows, or 0 for none.
    pub(crate) underline: usize,
    /// Dots before and after each character, before scaling.
    pub(crate) left: usize,
    pub(crate) right: usize,
    /// The same two for characters of one byte, while pairs are read.
    pub(crate) narrow_spacing: [usize; 2],
    /// In UTF-8, a character that has both widths prints wide.
    pub(crate) widens_ambiguous: bool,
}

/// A character's whole cell, its right spacing included.
pub(crate) struct Glyph {
    pub(crate) character: char,
    pub(crate) dots: Bitmap,
    pub(crate) stamp: Stamp,
    /// Rows above the baseline.
    pub(crate) ascent: usize,
    /// How many passes of the head print it.
    pub(crate) strikes: usize,
}

/// The characters that have been drawn in one style, by byte.
struct Face {
    style: Style,
    glyphs: Box<[OnceLock<Glyph>; 256]>,
}

struct UserCharacter {
    /// A font's family and a byte, or the two bytes of a wide character.
    key: [u8; 2],
    dots: Bitmap,
}

#[derive(Default)]
pub(crate) struct Typesetter {
    /// The most recently used comes first.
    faces: Vec<Face>,
    user_characters: Vec<UserCharacter>,
    /// The glyphs that fill the blank code page, 128 for each font.
    pub(crate) stored_page: Option<Arc<[u8]>>,
}

impl Typesetter {
    /// Defines one of the user's characters, or with `None` forgets it.
    pub(crate) fn define(&mut self, key: [u8; 2], dots: Option<Bitmap>) {
        self.user_characters.retain(|known| known.key != key);
        self.user_characters.extend(dots.map(|dots| UserCharacter { key, dots }));
        self.faces.retain(|face| !face.style.user_defined);
    }

    pub(crate) fn is_defined(&self, key: [u8; 2]) -> bool {
        find(&self.user_characters, key).is_some()
    }

    /// Whether defining this character would take a font past `capacity` of them.
    pub(crate) fn is_full_for(&self, key: [u8; 2], capacity: usize) -> bool {
        let others = self.user_characters.iter().filter(|c| c.key[0] == key[0] && c.key != key);
        others.count() >= capacity
    }

    pub(crate) fn forget_user_characters(&mut self) {
        self.user_characters.clear();
        self.faces.retain(|face| !face.style.user_defined);
    }

    /// Chooses the style of the glyphs that follow.
    pub(crate) fn select(&mut self, style: Style) {
        let index = self.faces.iter().position(|face| face.style == style).unwrap_or_else(|| {
            self.faces.truncate(CACHED_FACES - 1);
            self.faces.push(Face { style, glyphs: Box::new([const { OnceLock::new() }; 256]) });
            self.faces.len() - 1
        });
        self.faces[..=index].rotate_right(1);
    }

    /// The glyph of `byte` in the style that was selected last.
    pub(crate) fn glyph(&self, hardware: &Hardware, byte: u8) -> &Glyph {
        let Face { style, glyphs } = &self.faces[0];
        glyphs[usize::from(byte)].get_or_init(|| {
            let font = &hardware.fonts[style.font];
            let own =
                find(&self.user_characters, [font.family(), byte]).filter(|_| style.user_defined);
            let stored = self.stored_glyph(style, byte);
            set(hardware, style, style.charset.decode(byte), own.or(stored.as_ref()))
        })
    }

    fn stored_glyph(&self, style: &Style, byte: u8) -> Option<Bitmap> {
        let page = self.stored_page.as_ref().filter(|_| *style.charset.page == BLANK)?;
        let index = 128 * style.font + usize::from(byte.checked_sub(0x80)?);
        Some(Bitmap::from_rows(page.chunks_exact(GLYPH_BYTES).nth(index)?, 2, 16))
    }

    /// The glyphs of some bytes in that style. They all have one size.
    pub(crate) fn glyphs(&self, hardware: &Hardware, bytes: &[u8]) -> Vec<&Glyph> {
        let drawn = &*self.faces[0].glyphs;
        let glyph = |&byte: &u8| match drawn[usize::from(byte)].get() {
            Some(glyph) => glyph,
            None => self.glyph(hardware, byte),
        };
        bytes.iter().map(glyph).collect()
    }

    /// The glyph of a character that has no byte of its own.
    pub(crate) fn draw(&self, hardware: &Hardware, style: Style, character: char) -> Glyph {
        set(hardware, &style, character, None)
    }

    /// The shape of a pair of bytes, unless they are no character.
    pub(crate) fn wide_shape(&self, hardware: &Hardware, code: u16) -> Option<(char, Bitmap)> {
        let own = find(&self.user_characters, code.to_be_bytes()).map(|dots| ('〓', dots.clone()));
        own.or_else(|| hardware.wide_font.glyph(code))
    }
}

impl WideStyle {
    pub(crate) fn set(
        self,
        character: char,
        mut shape: Bitmap,
        mut style: Style,
        hardware: &Hardware,
    ) -> Glyph {
        let font = &hardware.fonts[0];
        if !hardware.quirks.styles_are_for_all_text {
            style.scale = self.scale;
            (style.underline, style.underline_thickness) =
                (self.underline > 0, self.underline.max(1));
        }
        let mut top = 0;
        if self.is_small && hardware.head == Head::Thermal {
            (shape, top) = (shape.shrunk(Share::TWO_THIRDS, Share::TWO_THIRDS), 5);
        }
        let mut cell = Bitmap::new(self.left + shape.width() + self.right, font.height);
        cell.overlay(&shape, self.left, top);
        match hardware.head {
            Head::Thermal => finish(hardware, &style, character, cell, 0),
            // It prints the 16 rows in two passes, a row apart.
            Head::Impact => {
                let style = Style { reverse: false, ..style };
                decorate(
                    character,
                    cell.spaced(style.scale),
                    font.ascent * style.scale.y,
                    &style,
                    hardware,
                )
            }
        }
    }
}

fn set(hardware: &Hardware, style: &Style, character: char, own_shape: Option<&Bitmap>) -> Glyph {
    let font = &hardware.fonts[style.font];
    let mut shape = match own_shape {
        Some(dots) => font.fit(dots),
        None if character == '0' && style.slashed_zero => font.glyph(SLASHED_ZERO),
        None => font.glyph(character),
    };
    if style.indent > 0 {
        let mut cell = Bitmap::new(style.indent + shape.width(), shape.height());
        cell.overlay(&shape, style.indent, 0);
        shape = cell;
    }
    finish(hardware, style, character, shape, style.pitch(font))
}

/// Enlarges and turns a shape, in a cell that is at least `pitch` wide.
fn finish(
    hardware: &Hardware,
    style: &Style,
    character: char,
    mut shape: Bitmap,
    pitch: usize,
) -> Glyph {
    let font = hardware
        .fonts
        .iter()
        .find(|font| font.dots_high() == shape.height())
        .unwrap_or(&hardware.fonts[0]);
    if style.italic {
        shape = shape.slanted();
    }
    let shape =
        if stays_plain(character, hardware) { shape } else { thicken(shape, style, hardware.head) };
    let cell = if style.smooth {
        shape.smoothly_scaled(style.scale)
    } else {
        hardware.head.enlarge_glyph(shape, style.scale)
    };
    let cell = cell.turned(style.turns);
    // A turned cell hangs as far below the baseline as an upright one of normal size.
    let descent = font.height - font.ascent;
    let ascent =
        if style.turns > 0 { cell.height() - descent } else { font.ascent * style.scale.y };
    let cell = cell.with_width(pitch.max(cell.width()).min(hardware.width));
    decorate(character, cell, ascent, style, hardware)
}

fn find(characters: &[UserCharacter], key: [u8; 2]) -> Option<&Bitmap> {
    characters.iter().find(|known| known.key == key).map(|known| &known.dots)
}

/// A thermal head cannot strike twice, so it widens the strokes by a dot.
fn thicken(mut shape: Bitmap, style: &Style, head: Head) -> Bitmap {
    if style.is_heavy() && head == Head::Thermal {
        shape.overlay(&shape.clone(), 1, 0);
    }
    shape
}

fn stays_plain(character: char, hardware: &Hardware) -> bool {
    hardware.quirks.rules_skip_graphics && ('─'..='▟').contains(&character)
}

fn decorate(
    character: char,
    mut dots: Bitmap,
    ascent: usize,
    style: &Style,
    hardware: &Hardware,
) -> Glyph {
    let (head, width, height) = (hardware.head, dots.width(), dots.height());
    let (stays_plain, kind) = (stays_plain(character, hardware), hardware.quirks.underline);
    if style.turns == 0 && !stays_plain && (!style.reverse || kind == Underline::Scaled) {
        let (thickness, scaled) = (style.underline_thickness, 2 * style.scale.y);
        let (underline, overline) = match (head, kind) {
            (Head::Impact, _) => (height - 2..height - 1, 0..1),
            (_, Underline::Scaled) => (height - scaled..height, 0..scaled),
            (_, Underline::BelowCell) if style.underline => {
                dots = dots.with_size(width, height + thickness);
                (height..dots.height(), 0..1)
            }
            _ => (height - thickness..height, 0..1),
        };
        for (is_on, rows) in [(style.underline, underline), (style.overline, overline)] {
            dots.fill(0..if is_on { width } else { 0 }, rows);
        }
    }
    if style.reverse && !stays_plain {
        head.invert(&mut dots, style.is_heavy(), style.turns);
    }
    let strikes = if style.is_heavy() && head == Head::Impact { 2 } else { 1 };
    Glyph { character, stamp: Stamp::of(&dots), dots, ascent, strikes }
}
