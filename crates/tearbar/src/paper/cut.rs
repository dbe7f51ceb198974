//! Where the blade fell.

use serde::Serialize;

/// A cut across the paper.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Cut {
    /// How far across it goes.
    pub kind: CutKind,
    /// The row where the blade fell. That is behind the head, so it can be negative.
    pub y: isize,
}

/// How far across the paper a cut goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CutKind {
    /// A point is left uncut.
    Partial,
    /// The paper is parted.
    Full,
}
