//! Shows and explains a job. It only reads the machine.

pub(crate) mod choice;
mod formats;
mod inspection;
mod numbering;
mod others;
pub(crate) mod outline;
pub(crate) mod picture;
pub(crate) mod recognition;
pub(crate) mod report;

pub use inspection::{Explanation, Inspection};
