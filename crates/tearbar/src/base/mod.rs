//! Values that everything shares.

mod bitmap;
pub(crate) mod bmp;
pub(crate) mod checksum;
mod diagnostic;
mod error;
pub(crate) mod limits;
pub(crate) mod packbits;
mod records;
pub(crate) mod scan;
pub(crate) mod spelling;

pub(crate) use bitmap::{Bitmap, Column, Scale, Share, Stamp};
pub use diagnostic::{Code, Diagnostic, Edit, Fix, Severity, Span};
pub use error::Error;
pub(crate) use records::{Records, find, keep_newest, shift};
