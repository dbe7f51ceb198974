//! What has been printed: dots, words, cuts, and the bytes that made them.

mod cut;
mod grid;
mod head;
mod inverse;
mod marks;
mod transcript;

pub use cut::{Cut, CutKind};
pub(crate) use grid::BAND_ROWS;
pub use grid::{Ink, Paper};
pub use head::Head;
pub(crate) use head::PIN_ROWS;
pub use marks::Area;
pub(crate) use marks::Mark;
pub use transcript::Line;
pub(crate) use transcript::{Placement, Text, Transcript};
