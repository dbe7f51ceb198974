//! The job's commands in order.

use std::ops::Range;

use crate::{base::Records, dialect::Kind};

/// What the job's bytes were, from its start and without gaps.
#[derive(Clone, Default)]
pub(crate) struct Listing {
    pub(crate) items: Records<(Kind, Range<usize>)>,
}

impl Listing {
    /// Joins runs of text or of discarded bytes, so that chunking does not show.
    pub(crate) fn push(&mut self, kind: Kind, bytes: Range<usize>) {
        let continues = |last: Kind| match (last, kind) {
            (Kind::Diverted(before), Kind::Diverted(now)) => before == now,
            kinds => matches!(kinds, (Kind::Text, Kind::Text)),
        };
        match self.items.0.last_mut() {
            Some((last_kind, last)) if continues(*last_kind) && last.end == bytes.start => {
                last.end = bytes.end;
            }
            _ => self.items.push((kind, bytes)),
        }
    }

    /// The item that holds a byte of the job.
    pub(crate) fn holder(&self, offset: usize) -> Option<&(Kind, Range<usize>)> {
        self.items.get(self.items.partition_point(|(_, item)| item.end <= offset))
    }
}
