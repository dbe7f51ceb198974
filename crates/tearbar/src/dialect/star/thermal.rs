//! The languages of Star's thermal printers: Line Mode, StarPRNT and Graphic Mode. An entry that
//! is the same as on the impact printers is theirs, and one that differs says only how.

mod barcodes;
mod characters;
mod device;
pub(crate) mod examples;
mod images;
mod layout;
mod messages;
mod mistakes;
mod network;
mod page_mode;
mod printing;
mod raster;
pub(crate) mod replies;
mod skipped;
mod status;
pub(crate) mod substitutes;
mod symbols;
mod wide;
mod write;

pub(crate) use barcodes::*;
pub(crate) use characters::*;
pub(crate) use device::*;
pub(crate) use images::*;
pub(crate) use layout::*;
pub(crate) use page_mode::*;
pub(crate) use printing::*;
pub(crate) use raster::*;
pub(crate) use skipped::*;
pub(crate) use status::*;
pub(crate) use symbols::*;
pub(crate) use wide::*;

pub(crate) use super::{
    CANCEL, CLEAR_MARKS, EMPHASIS_OFF, FIRST_DRAWER, FIRST_DRAWER_TIMES, OVERLINE, PAGE_LINES,
    PRINT_MARK, RESET, SEND_FULL_STATUS, TAB_STOPS, TEST_PRINT, UNDERLINE, UPSIDE_DOWN_OFF,
    UPSIDE_DOWN_ON, VERTICAL_TAB, ZERO_STYLE,
};
use crate::dialect::{
    Dialect,
    foreign::{Parameters::*, command},
};

const FVP10: &str = "Star's FVP10";

pub(crate) static STAR_THERMAL: Dialect = Dialect {
    id: "star-thermal",
    name: "Star thermal",
    foreign: &[
        command(b"\x1b*rS", Fixed(0), "playing a sound", FVP10),
        command(b"\x1b*rs", Until(0), "choosing a sound", FVP10),
    ],
    frame_reply: replies::frame,
    network: Some(&network::NETWORK),
    write: write::WRITER,
    mistakes: mistakes::MISTAKES,
    ..super::STAR
};
