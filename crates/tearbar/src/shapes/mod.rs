//! Characters and codes as dots.

pub(crate) mod barcode;
pub(crate) mod charset;
pub(crate) mod font;
pub(crate) mod multibyte;
pub(crate) mod prose;
pub(crate) mod script;
pub(crate) mod symbol;
