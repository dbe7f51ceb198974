//! What several printers share. A printer takes from here, and never from another printer.

mod clones;
mod codes;
mod escpos;
mod hardware;
mod impact_pages;
mod star;
mod switches;
mod thermal_pages;

pub(crate) use clones::*;
pub(super) use escpos::*;
pub(super) use hardware::*;
pub(super) use star::*;
pub(super) use switches::*;
