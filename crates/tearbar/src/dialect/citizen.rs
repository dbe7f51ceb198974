//! Citizen's language for impact printers, in its two command sets.

mod printing;
mod storage;

pub(crate) use printing::*;
pub(crate) use storage::*;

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
    foreign: &[
        command(b"\x0e", Fixed(0), "double width", "its mode cbm=1"),
        command(b"\x11", Fixed(0), "a reset", "its mode cbm=1"),
        command(b"\x13", Fixed(0), "a red line", "its mode cbm=1"),
        command(b"\x1f", Fixed(0), "normal width", "its mode cbm=2"),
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
