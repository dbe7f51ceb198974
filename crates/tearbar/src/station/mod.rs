//! A printer at work: a machine with its receive buffer, its receipts, and what may replace it.

mod automatic;
mod receipt;
mod recipe;
mod working;

pub(crate) use automatic::{Automatic, Front};
pub use receipt::Receipt;
pub(crate) use recipe::Recipe;
pub(crate) use working::Station;
