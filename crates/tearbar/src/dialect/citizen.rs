//! Citizen's language for impact printers, in its two command sets.

mod printing;
mod storage;

use super::{
    Advice, Dialect,
    foreign::{Parameters::Fixed, command},
};
use crate::command::reply::ReplyKind;

pub(crate) static CITIZEN: Dialect = Dialect {
    id: "citizen",
    name: "Citizen",
    introducers: b"\x1b\x1d",
    scans_blindly: false,
    catalogue: &[printing::ENTRIES, storage::ENTRIES],
    foreign: &[
        command(b"\x0e", Fixed(0), "double width", "its mode cbm=1"),
        command(b"\x11", Fixed(0), "a reset", "its mode cbm=1"),
        command(b"\x13", Fixed(0), "a red line", "its mode cbm=1"),
        command(b"\x1f", Fixed(0), "normal width", "its mode cbm=2"),
    ],
    #[cfg(feature = "examples")]
    assumptions: &[
        ("CR", "a switch makes it feed too"),
        ("DC1", "what it keeps"),
        ("DC2", "in CBM1, that it toggles and works only at the start of a line"),
        ("DC3", "it lasts one line, and works only at its start"),
        ("ESC *", "a column is a half-dot, with the top bit at the top"),
        ("ESC 3", "the spacing is 1/6 inch"),
        ("ESC C", "a page is 66 lines until it is set"),
        ("ESC t", "the numbers are those of Epson mode"),
        ("ESC P 0", "it does not feed first"),
        ("ESC P 1", "it does not feed first"),
        ("ESC R", "the numbers are those of Epson mode"),
        ("ESC &", "the pins that m chooses"),
        ("ESC DC3", "a message is a whole line"),
        ("ESC DC2", "which class each n1 is"),
        ("GS *", "the data is in columns"),
    ],
    automatic_status: &[],
    watched: &[],
    frame_reply: |_| (ReplyKind::Byte, 1),
    advice: Advice {
        feed_and_cut: "",
        band_spacing: |_| "ESC 1".into(),
        reselect: "",
        code_page: r#"ESC "t""#,
        cut: "Here the cut is ESC P 1. ",
        select_page: b"\x1bt",
        cut_after_feed: |_, _| None,
        feed_band: |_| b"\x1b1\n\x1b3".into(),
    },
};
