//! Which bytes of the job made each part of the paper.

use std::ops::Range;

use serde::Serialize;

/// A rectangle in the grid of [`Paper`](crate::Paper).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Area {
    /// Its first column.
    pub x: usize,
    /// Its first row.
    pub y: usize,
    /// Its columns.
    pub width: usize,
    /// Its rows.
    pub height: usize,
}

impl Area {
    pub(crate) fn new(columns: Range<usize>, rows: Range<usize>) -> Self {
        Self { x: columns.start, y: rows.start, width: columns.len(), height: rows.len() }
    }

    pub(crate) fn columns(&self) -> Range<usize> {
        self.x..self.x + self.width
    }

    pub(crate) fn rows(&self) -> Range<usize> {
        self.y..self.y + self.height
    }
}

/// A run of text, an image or a code.
#[derive(Clone)]
pub(crate) struct Mark {
    pub(crate) area: Area,
    pub(crate) bytes: Range<usize>,
    /// Its bytes take equal shares of its width, from the left.
    pub(crate) is_even: bool,
}

impl Mark {
    pub(crate) fn block(area: Area, bytes: Range<usize>) -> Self {
        Self { area, bytes, is_even: false }
    }

    /// Takes in the text that follows it, if it can stay one mark. Says whether it did.
    pub(crate) fn absorb(&mut self, next: &Self) -> bool {
        let is_adjacent = self.area.columns().end == next.area.x;
        // All that a macro prints has the same bytes.
        let is_same_source = self.bytes == next.bytes;
        let runs_on = self.is_even
            && next.is_even
            && self.bytes.end == next.bytes.start
            && self.area.width * next.bytes.len() == next.area.width * self.bytes.len();
        let absorbs = is_adjacent && (is_same_source || runs_on);
        if absorbs {
            self.area.width += next.area.width;
            (self.bytes.end, self.is_even) = (next.bytes.end, runs_on);
        }
        absorbs
    }

    /// The part that some bytes made, if they made any.
    pub(crate) fn part(&self, bytes: &Range<usize>) -> Option<Area> {
        let shared = self.bytes.start.max(bytes.start)..self.bytes.end.min(bytes.end);
        let column = |offset: usize| {
            self.area.x + (offset - self.bytes.start) * self.area.width / self.bytes.len()
        };
        (!shared.is_empty()).then(|| match self.is_even {
            true => Area::new(column(shared.start)..column(shared.end), self.area.rows()),
            false => self.area,
        })
    }

    pub(crate) fn byte_at(&self, x: usize, y: usize) -> Option<usize> {
        let covers = self.area.columns().contains(&x) && self.area.rows().contains(&y);
        let shares = if self.is_even { self.bytes.len() } else { 0 };
        (covers && !self.bytes.is_empty())
            .then(|| self.bytes.start + (x - self.area.x) * shares / self.area.width)
    }
}
