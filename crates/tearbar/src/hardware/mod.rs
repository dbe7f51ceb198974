//! A printer, apart from its language.

mod memory;
mod quirks;
mod state;

pub(crate) use memory::{Memory, Shelf};
pub(crate) use quirks::{CarriageReturn, Lifetime, Overlap, Quirks};
pub use state::State;
pub(crate) use state::{Sensors, Wiring};
