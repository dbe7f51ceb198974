//! Takes a live printer's oldest notes out of its journal.

use std::{mem::take, ops::Range};

use super::{Exchange, Journal, listing::Listing};
use crate::base::{
    keep_newest,
    limits::{LIVE_RECORDS, LIVE_REPLY_BYTES},
    shift,
};

impl Journal {
    pub(crate) fn is_crowded(&self) -> bool {
        let counts = [
            self.listing.items.len(),
            self.trail.marks.len(),
            self.cuts.len(),
            self.events.len(),
            self.real_time_commands.len(),
            self.exchanges.len(),
        ];
        counts.iter().any(|&count| count > LIVE_RECORDS) || self.replies.len() > LIVE_REPLY_BYTES
    }

    /// Drops the notes on the first `bytes` and `rows`, and counts the others from there.
    pub(crate) fn shed(&mut self, bytes: usize, rows: usize) {
        let stays = |range: &mut Range<usize>| {
            let start = range.start;
            *range = shift(range, bytes);
            start >= bytes
        };
        keep_newest(&mut self.listing.items.0, |(_, item)| stays(item));
        keep_newest(&mut self.real_time_commands.0, stays);
        keep_newest(&mut self.undefined_pairs.0, |offset| lower(offset, bytes));
        keep_newest(&mut self.events.0, |_| true);
        keep_newest(&mut self.trail.marks.0, |m| stays(&mut m.bytes) && lower(&mut m.area.y, rows));
        keep_newest(&mut self.cuts.0, |cut| {
            cut.y -= rows as isize;
            cut.y >= 0 || rows == 0
        });
        self.readings.shed(bytes);
        self.trail.contexts.shed(bytes);
        self.trail.rows.shed(bytes);
        self.trail.rows.0.iter_mut().for_each(|(_, row)| *row = row.saturating_sub(rows));

        let (mut exchanges, replies) = (take(&mut self.exchanges).0, take(&mut self.replies));
        let is_recent = |reply: &Range<usize>| replies.len() - reply.start <= LIVE_REPLY_BYTES / 2;
        keep_newest(&mut exchanges, |e| stays(&mut e.source) && is_recent(&e.reply));
        for Exchange { source, meaning, reply } in exchanges {
            self.record_answer(source, meaning, &replies[reply]);
        }
        self.findings = self.findings.split_off(bytes);
        self.has_shed = true;
    }
}

impl Listing {
    /// Where the first item starts that is neither before `offset` nor one too many.
    pub(crate) fn first_to_keep(&self, offset: usize) -> Option<usize> {
        let before = self.items.partition_point(|(_, item)| item.start < offset);
        let excess = self.items.len().saturating_sub(LIVE_RECORDS / 2);
        self.items.get(before.max(excess)).map(|(_, item)| item.start)
    }
}

/// Subtracts, and says whether it could.
fn lower(value: &mut usize, by: usize) -> bool {
    value.checked_sub(by).map(|rest| *value = rest).is_some()
}
