//! Bit images.

use super::Machine;
use crate::{
    base::{Bitmap, Code, Scale, packbits, spelling::count},
    command::ImageCommand,
    dialect::Action,
    hardware::Shelf,
    paper::Head,
};

impl Machine {
    pub(super) fn image_command(&mut self, command: ImageCommand) {
        use ImageCommand::*;
        match command {
            AddBand(dots, scale) => self.add_band(&dots, scale),
            PrintRaster { bytes_per_row, data, scale } => self.print_raster(data, bytes_per_row, scale),
            PrintPacked { bytes_per_row, rows, packed } => {
                self.count_work(bytes_per_row * rows);
                self.print_raster(&packbits::unpack(packed, bytes_per_row * rows), bytes_per_row, Scale::NORMAL);
            }
            Download(columns) => self.modes.downloaded_image = Some(columns.to_bitmap()),
            PrintDownloaded(scale) => match self.modes.downloaded_image.clone() {
                Some(image) => self.print_kept_image(&image, scale),
                None => self.warn(Code::UndefinedImage, |names| {
                    format!("Nothing printed: there is no downloaded image. Define it with {}, after any {}.", names.of(Action::DownloadImage), names.of(Action::Reset))
                }),
            },
            Store(images) => {
                self.memory.clear(Shelf::Image);
                for (image, number) in images.iter().zip(1..=u8::MAX) {
                    self.memory.put_image(Shelf::Image, number, &image.to_bitmap());
                }
                self.reset();
            }
            StoreNumbered(number, None) => _ = self.memory.remove(Shelf::NumberedImage, number.into()),
            StoreNumbered(number, Some(image)) => {
                self.memory.put_image(Shelf::NumberedImage, number, &image.to_bitmap());
            }
            PrintStored { shelf, number, scale } => self.print_stored_image(shelf, number, scale),
            PrintAllStored(scale) => {
                let last = self.memory.all(Shelf::Image).count().clamp(1, 255) as u8;
                (1..=last).for_each(|number| self.print_stored_image(Shelf::Image, number, scale));
                self.restart();
            }
            DeleteAllStored => {
                self.memory.clear(Shelf::Image);
                self.restart();
            }
            PrintFineStored { number, scale } if self.hardware.head == Head::Thermal => {
                self.print_stored_image(Shelf::Image, number, scale)
            }
            PrintFineStored { number, scale } => {
                if let Some(image) = self.stored_image(Shelf::Image, number) {
                    let width = self.clip(image.width() * scale.x, 1);
                    self.print_image(image.with_width(width).spaced(scale).with_width(width), self.modes.upside_down);
                }
            }
        }
    }

    fn print_raster(&mut self, data: &[u8], bytes_per_row: usize, scale: Scale) {
        let width = self.clip(bytes_per_row * 8 * scale.x, 1);
        let image = Bitmap::from_rows(data, bytes_per_row, width.div_ceil(scale.x));
        let is_turned = self.modes.upside_down && self.hardware.quirks.turns_rasters;
        self.print_image(image.scaled(scale).with_width(width), is_turned);
    }

    fn add_band(&mut self, band: &Bitmap, scale: Scale) {
        if self.page_mode.is_some() && self.line.position >= self.area().len() {
            self.wrap_band(band.height() * scale.y);
        }
        let band = self.fit(band, scale);
        if band.width() > 0 {
            let ascent = if self.page_mode.is_some() {
                band.height()
            } else {
                self.hardware.fonts[0].ascent
            };
            self.line.add_image(&band, ascent, self.modes.ink, self.source.clone());
            self.line.has_band = true;
            self.count_work(band.weight());
        }
    }

    pub(super) fn print_stored_image(&mut self, shelf: Shelf, number: u8, scale: Scale) {
        if let Some(image) = self.stored_image(shelf, number) {
            self.print_kept_image(&image, scale);
        }
    }

    fn stored_image(&mut self, shelf: Shelf, number: u8) -> Option<Bitmap> {
        let image = self.memory.image(shelf, number);
        if image.is_none() {
            let stored = count(self.memory.all(shelf).count(), "image");
            self.warn(Code::UndefinedImage, |_| {
                format!("Nothing printed: image {number} is not in the printer's memory, which holds {stored}. Store it first.")
            });
        }
        image
    }

    pub(super) fn print_kept_image(&mut self, image: &Bitmap, scale: Scale) {
        self.count_work(image.weight());
        let image = self.fit(image, scale);
        self.print_image(image, self.modes.upside_down);
    }

    fn print_image(&mut self, image: Bitmap, upside_down: bool) {
        let left = self.place_block(image.width());
        self.print_block(image, left, upside_down);
    }

    fn fit(&mut self, image: &Bitmap, scale: Scale) -> Bitmap {
        let width = self.clip(image.width() * scale.x, scale.x.min(self.hardware.head.dot_size()));
        self.hardware
            .head
            .enlarge_image(image.with_width(width.div_ceil(scale.x)), scale)
            .with_width(width)
    }

    /// How much of an image `width` dots wide there is room for on the line.
    fn clip(&mut self, width: usize, dot_width: usize) -> usize {
        let room = self.room_on_line();
        if width > room {
            self.warn_of_clipping(width, room);
        }
        // Half of a dot cannot print.
        width.min(room - room % dot_width)
    }

    pub(super) fn warn_of_clipping(&mut self, width: usize, room: usize) {
        self.warn(Code::ImageClipped, |_| {
            let lost = count(width - room, "dot");
            format!("The image is {width} dots wide and the line has room for {room}, so it lost {lost} on the right. Scale it to {room} dots or fewer.")
        });
    }
}
