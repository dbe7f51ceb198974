//! Small tables, lists that stay bounded, and offsets that follow when the start of a job goes.

use std::ops::{Deref, Range};

use super::limits::{LIVE_RECORDS, MAX_RECORDS};

/// A list that stops growing at [`MAX_RECORDS`].
#[derive(Clone)]
pub(crate) struct Records<T>(pub(crate) Vec<T>);

impl<T> Records<T> {
    pub(crate) fn push(&mut self, record: T) {
        if !self.is_full() {
            self.0.push(record);
        }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.0.len() == MAX_RECORDS
    }
}

impl<T> Default for Records<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Records<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> Records<(usize, T)> {
    /// For values that hold from an offset on. The one that holds at `bytes` becomes the first.
    pub(crate) fn shed(&mut self, bytes: usize) {
        let past = self.partition_point(|&(from, _)| from <= bytes);
        self.0.drain(..past.saturating_sub(1));
        self.0.iter_mut().for_each(|(from, _)| *from = from.saturating_sub(bytes));
    }
}

/// Keeps the newest of the records that `stays` accepts, and may change.
pub(crate) fn keep_newest<T>(records: &mut Vec<T>, stays: impl FnMut(&mut T) -> bool) {
    records.retain_mut(stays);
    records.drain(..records.len().saturating_sub(LIVE_RECORDS / 2));
}

/// Where some bytes are once the first `count` have gone.
pub(crate) fn shift(bytes: &Range<usize>, count: usize) -> Range<usize> {
    bytes.start.saturating_sub(count)..bytes.end.saturating_sub(count)
}

/// The value of a key in a table.
pub(crate) fn find<K: PartialEq, V: Clone>(table: &[(K, V)], key: K) -> Option<V> {
    table.iter().find(|(known, _)| *known == key).map(|(_, value)| value.clone())
}
