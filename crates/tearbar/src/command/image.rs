//! Bit images.

use super::{
    Columns,
    words::{dimensions, dots, size},
};
use crate::{
    base::{Bitmap, Scale, spelling::count},
    hardware::Shelf,
};

pub(crate) enum ImageCommand<'a> {
    /// `ESC *`: one band, which joins the line.
    AddBand(Bitmap, Scale),
    /// `GS v 0`
    PrintRaster {
        bytes_per_row: usize,
        data: &'a [u8],
        scale: Scale,
    },
    /// Star `ESC GS X`: the same, in PackBits.
    PrintPacked {
        bytes_per_row: usize,
        rows: usize,
        packed: &'a [u8],
    },
    /// `GS *`
    Download(Columns<'a>),
    /// `GS /`
    PrintDownloaded(Scale),
    /// `FS q`
    Store(Vec<Columns<'a>>),
    /// Citizen `GS *`: one image, beside the others.
    StoreNumbered(u8, Option<Columns<'a>>),
    /// `FS p`, Citizen `GS /`
    PrintStored {
        shelf: Shelf,
        number: u8,
        scale: Scale,
    },
    /// Star `ESC FS p`: each row is a row of paper, in two passes of an impact head.
    PrintFineStored {
        number: u8,
        scale: Scale,
    },
    /// Star `ESC RS L`
    PrintAllStored(Scale),
    DeleteAllStored,
}

impl ImageCommand<'_> {
    pub(super) fn explain(&self) -> String {
        use ImageCommand::*;
        match *self {
            AddBand(ref band, scale) => format!("Add a band of {}, in {}", dots(band), size(scale)),
            PrintRaster { bytes_per_row, data, scale } => {
                let image = dimensions(bytes_per_row * 8, data.len() / bytes_per_row);
                format!("Print an image of {image}, in {}", size(scale))
            }
            PrintPacked { bytes_per_row, rows, packed } => {
                let image = dimensions(bytes_per_row * 8, rows);
                format!("Print an image of {image}, packed in {}", count(packed.len(), "byte"))
            }
            PrintAllStored(scale) => format!("Print every stored image, in {}", size(scale)),
            DeleteAllStored => "Delete every stored image".into(),
            Download(ref image) => format!("Download an image of {}", columns(image)),
            PrintDownloaded(scale) => format!("Print the downloaded image, in {}", size(scale)),
            Store(ref images) => format!("Store {}", count(images.len(), "image")),
            StoreNumbered(number, None) => format!("Delete image {number}"),
            StoreNumbered(number, Some(ref image)) => {
                format!("Store image {number}, of {}", columns(image))
            }
            PrintStored { number, scale, .. } | PrintFineStored { number, scale } => {
                format!("Print stored image {number}, in {}", size(scale))
            }
        }
    }
}

fn columns(&Columns { bytes_per_column, data }: &Columns) -> String {
    dimensions(data.len() / bytes_per_column, bytes_per_column * 8)
}
