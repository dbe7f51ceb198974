//! What several printers share. A printer takes from here, and never from another printer.

mod clones;
mod codes;
mod epson;
mod escpos;
mod hardware;
mod impact_pages;
mod labels;
mod memory_switches;
mod star;
mod star_thermal;
mod switches;
mod thermal_pages;

pub(crate) use clones::*;
pub(super) use codes::*;
pub(super) use epson::*;
pub(super) use escpos::*;
pub(super) use hardware::*;
pub(super) use labels::*;
pub(super) use memory_switches::*;
pub(super) use star::*;
pub(super) use star_thermal::*;
pub(super) use switches::*;
