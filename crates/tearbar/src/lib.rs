//! A receipt printer simulator: bytes in; paper, replies and explanations out.
//!
//! ```
//! use tearbar::{Printer, State};
//!
//! let mut printer = Printer::new("stp-131")?;
//! printer.write(b"\x1b@TOTAL  9.80\n");
//! assert_eq!(printer.report().lines[0].text, "TOTAL  9.80");
//!
//! printer.set_state(State::PaperOut, true);
//! assert_eq!(printer.write(b"\x10\x04\x04").as_bytes(), [0x7E]);
//! # Ok::<(), tearbar::Error>(())
//! ```
//!
//! The engine does no I/O and reads no clock. It follows the printers' manuals, and the scans and
//! logs that their owners have published. Its glyphs are look-alikes.

#![forbid(unsafe_code)]

mod base;
mod builder;
mod command;
mod dialect;
mod hardware;
mod info;
mod input;
mod machine;
mod model;
mod output;
mod paper;
mod printer;
mod serving;
mod shapes;
mod station;
#[cfg(test)]
mod typescript;

pub use base::{Code, Diagnostic, Edit, Error, Fix, Severity, Span, limits::MAX_JOB_BYTES};
pub use builder::Builder;
#[doc(hidden)]
pub use command::reply::Addressee;
pub use command::reply::Replies;
pub use hardware::State;
pub use info::{CommandInfo, PrinterInfo, SettingInfo, printers};
pub use input::{Form, Job};
pub use machine::{Light, Mode, Snapshot, Status, journal::Event};
pub use model::{Label, labels};
#[doc(hidden)]
pub use output::outline::{Progress, Stage};
pub use output::{
    Explanation, Inspection,
    choice::Choice,
    picture::{Look, View},
    report::{Answer, Comparison, ListedCommand, Report},
};
pub use paper::{Area, Cut, CutKind, Head, Ink, Line, Paper};
pub use printer::Printer;
pub use station::Receipt;
