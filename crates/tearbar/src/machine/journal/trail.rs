//! The modes and the row at each point of a job, and what its bytes printed.

use crate::{base::Records, dialect::Framing, paper::Mark, shapes::charset::Charset};

/// The modes that decide what some bytes mean.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Context {
    pub(crate) framing: Framing,
    pub(crate) charset: Charset,
    /// Motion units in an inch across and down, where `GS P` has set them.
    pub(crate) units: [Option<usize>; 2],
}

/// What an inspector needs besides the listing. Contexts and rows hold from an offset on.
#[derive(Default)]
pub(crate) struct Trail {
    pub(crate) marks: Records<Mark>,
    pub(crate) contexts: Records<(usize, Context)>,
    pub(crate) rows: Records<(usize, usize)>,
}

impl Trail {
    pub(crate) fn note(&mut self, offset: usize, context: Context, row: usize) {
        note_change(&mut self.contexts, offset, context);
        note_change(&mut self.rows, offset, row);
    }

    pub(crate) fn context_at(&self, offset: usize) -> Option<Context> {
        value_at(&self.contexts, offset)
    }

    pub(crate) fn row_at(&self, offset: usize) -> usize {
        value_at(&self.rows, offset).unwrap_or(0)
    }

    /// Where the command starts that took the head to a row.
    pub(crate) fn offset_of_row(&self, row: usize) -> usize {
        self.rows.iter().take_while(|&&(_, at)| at < row).last().map_or(0, |&(offset, _)| offset)
    }
}

fn note_change<T: PartialEq>(changes: &mut Records<(usize, T)>, offset: usize, value: T) {
    if changes.last().is_none_or(|(_, last)| *last != value) {
        changes.push((offset, value));
    }
}

fn value_at<T: Copy>(changes: &[(usize, T)], offset: usize) -> Option<T> {
    changes[..changes.partition_point(|&(from, _)| from <= offset)].last().map(|&(_, value)| value)
}
