//! Graphics in the print buffer, and those that are kept under a key.

use super::words::{dots, key, size};
use crate::base::{Bitmap, Scale};

/// `GS ( L`, `GS 8 L`. A key is two characters, the first in the high byte.
pub(crate) enum GraphicsCommand {
    /// A colour, or one of the four planes of a picture in tones.
    Buffer {
        plane: usize,
        has_tones: bool,
        dots: Bitmap,
        scale: Scale,
    },
    PrintBuffer,
    Define(Store, u16, Bitmap),
    Print(Store, u16, Scale),
    /// One, or all.
    Delete(Store, Option<u16>),
    SendKeys(Store),
    SendCapacity,
    SendFree(Store),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Store {
    NonVolatile,
    Download,
}

impl GraphicsCommand {
    pub(super) fn explain(&self) -> String {
        use GraphicsCommand::*;
        let name = |store| if store == Store::Download { "download" } else { "NV" };
        match *self {
            Buffer { dots: ref image, scale, .. } => {
                format!("Buffer a graphic of {}, in {}", dots(image), size(scale))
            }
            PrintBuffer => "Print the buffered graphic".into(),
            Define(store, k, ref image) => {
                format!("Define {} graphic {}, of {}", name(store), key(k), dots(image))
            }
            Print(store, k, scale) => {
                format!("Print {} graphic {}, in {}", name(store), key(k), size(scale))
            }
            Delete(store, Some(k)) => format!("Delete {} graphic {}", name(store), key(k)),
            Delete(store, None) => format!("Delete every {} graphic", name(store)),
            SendKeys(store) => format!("Send the keys of the {} graphics", name(store)),
            SendCapacity => "Send the capacity for NV graphics".into(),
            SendFree(store) => format!("Send the room left for {} graphics", name(store)),
        }
    }
}
