//! Graphics in the print buffer, and those that are kept under a key.

use std::ops::Range;

use super::{Machine, journal::Cure, records::Transfer};
use crate::{
    base::{Bitmap, Code, Scale, spelling},
    command::{GraphicsCommand, Message, Store, Transferred},
    dialect::Action,
    hardware::{Capacity, Memory, Shelf},
};

/// What a stored graphic takes besides its dots.
const OVERHEAD: usize = 24;

#[derive(Default)]
pub(super) struct Graphics {
    pub(super) buffer: Option<Buffer>,
    /// It outlasts `ESC @`, and not a restart.
    downloads: Memory,
}

pub(super) struct Buffer {
    planes: [Bitmap; 4],
    has_tones: bool,
    scale: Scale,
    pub(super) source: Range<usize>,
}

impl Machine {
    pub(super) fn graphics_command(&mut self, command: GraphicsCommand) {
        use GraphicsCommand::*;
        match command {
            GraphicsCommand::Buffer { .. } | PrintBuffer | Print(..) if !self.check_line_start(Cure::Unknown) => {}
            GraphicsCommand::Buffer { plane, has_tones, dots, scale } => {
                let planes = self.ram.graphics.buffer.take().map(|buffer| buffer.planes);
                let (planes, source) = (planes.unwrap_or_default(), self.source.clone());
                let mut buffer = self::Buffer { planes, has_tones, scale, source };
                buffer.planes[plane] = dots;
                self.ram.graphics.buffer = Some(buffer);
                // The page is the print buffer.
                if self.page_mode.is_some() && (!has_tones || plane == 3) {
                    self.print_buffered_graphic();
                }
            }
            PrintBuffer if self.ram.graphics.buffer.is_none() && self.page_mode.is_none() => {
                self.note(Code::UndefinedImage, |names| format!("Nothing printed: the print buffer holds no graphics. Store them with {} first.", names.of(Action::BufferGraphics)));
            }
            PrintBuffer => self.print_buffered_graphic(),
            Define(store, key, dots) => self.define_graphic(store, key, &dots),
            Print(store, key, scale) => match self.store(store).graphic(key) {
                Some(dots) => self.print_graphic(&dots, scale),
                None => self.warn(Code::UndefinedImage, |_| {
                    let key = spelling::quote_bytes(&key.to_be_bytes());
                    format!("Nothing printed: this printer has no graphic {key}. On a real one, a utility may have stored it earlier; if not, store it first.")
                }),
            },
            Delete(store, Some(key)) => _ = self.store(store).remove(Shelf::Graphic, key),
            Delete(store, None) => self.store(store).clear(Shelf::Graphic),
            SendKeys(store) => {
                let rest = self.store(store).all(Shelf::Graphic).flat_map(|(key, _)| key.to_be_bytes()).collect();
                self.send_block(Transfer { of: Transferred::GraphicKeys(store), rest });
            }
            SendCapacity => self.say(Message::GraphicsCapacity(self.hardware.capacity.images)),
            SendFree(store) => {
                let free = self.room_for_graphics(store, None);
                self.say(Message::GraphicsFree(store, free));
            }
        }
    }

    /// The bytes of graphics that are waiting in the print buffer.
    pub(crate) fn unprinted_graphics(&self) -> Option<Range<usize>> {
        self.ram.graphics.buffer.as_ref().map(|buffer| buffer.source.clone())
    }

    pub(super) fn print_buffered_graphic(&mut self) {
        if let Some(Buffer { planes, has_tones, scale, .. }) = self.ram.graphics.buffer.take() {
            self.print_graphic(&Bitmap::blend(&planes, has_tones), scale);
        }
    }

    /// On a page, unlike other pictures, it leaves the position where it was.
    fn print_graphic(&mut self, dots: &Bitmap, scale: Scale) {
        let position = self.line.position;
        self.print_kept_image(dots, scale);
        if self.page_mode.is_some() {
            self.line.position = position;
        }
    }

    fn define_graphic(&mut self, store: Store, key: u16, dots: &Bitmap) {
        let size = dots.width().div_ceil(8) * dots.height() + OVERHEAD;
        let room = self.room_for_graphics(store, Some(key));
        if size > room {
            return self.warn(Code::Limit, |_| format!("The graphic was not stored: it takes {size} bytes, and there is room for {room}. Make it smaller, or delete another."));
        }
        self.store(store).put_graphic(key, dots);
    }

    fn room_for_graphics(&mut self, store: Store, replaced: Option<u16>) -> usize {
        let others =
            self.store(store).all(Shelf::Graphic).filter(|&(key, _)| Some(key) != replaced);
        let used: usize = others.map(|(_, data)| data.len().saturating_sub(2) + OVERHEAD).sum();
        self.count_work(used / OVERHEAD);
        let Capacity { images, downloads, .. } = self.hardware.capacity;
        (if store == Store::Download { downloads } else { images }).saturating_sub(used)
    }

    fn store(&mut self, store: Store) -> &mut Memory {
        match store {
            Store::NonVolatile => &mut self.memory,
            Store::Download => &mut self.ram.graphics.downloads,
        }
    }
}
