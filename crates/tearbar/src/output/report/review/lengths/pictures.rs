//! Finds where the dots of a picture really end.
//!
//! Dots can be any bytes, so a size is doubted only where the job makes no sense after it, or where
//! the last rows spell commands and words.

use std::ops::Range;

use super::{Measured, Review, Truth};
use crate::output::{
    formats,
    report::review::resumption::{COMMAND, WORDS},
};

/// How far past its size a picture's end is looked for.
const MAX_SPILL_BYTES: usize = 1 << 20;
/// How much of a picture's end is checked for commands, where nothing else is wrong.
const TAIL_BYTES: usize = 512;
/// A feed, and a move each way.
const MAX_BETWEEN_BANDS: usize = 3;
/// Text has a space at least this often.
const MAX_WORD_BYTES: usize = 24;
/// How many dots are enough to tell the width.
const SAMPLE_BYTES: usize = 4096;

impl Review<'_> {
    pub(super) fn end_of_picture(&mut self, command: &Measured) -> Option<Truth> {
        let Measured { ref extent, start, end, .. } = *command;
        if let Some(true_end) = self.end_by_band_above(command) {
            return Some(self.truth_at(command, true_end));
        }
        let padding = self.job.get(end..).map(|rest| rest.iter().take_while(|&&b| b == 0).count());
        let after = padding.map(|padding| self.stretch(end + padding, end));
        let is_sound = after.is_some_and(|after| after.is_sound || after.strength >= WORDS)
            || self.resumes_after_short_word(end)
            || self.job.get(end..).and_then(formats::of_file).is_some();

        // Where a count and the sides disagree, one of them is likely to be right.
        let by_sides = start.saturating_add(extent.end_by_sides());
        if by_sides != end {
            let is_in_doubt = match by_sides < end {
                true => self.stretch(by_sides, end).inner_strength >= COMMAND,
                false => padding > Some(0),
            };
            if (is_in_doubt || !is_sound) && self.resumes_at(by_sides) {
                return Some(self.truth_at(command, by_sides));
            } else if is_sound {
                return Some(self.truth_at(command, end)).filter(|truth| truth.sizes.is_some());
            }
        }
        let job = self.job;
        let is_text_at = |at: usize| job.get(at).is_some_and(|&byte| byte >= b' ');
        let true_end = match is_sound {
            _ if end < command.data => None,
            true if command.has_failed => self.slipped_end(command),
            true => self.end_in_tail(command),
            false => (self.slipped_end(command).filter(|&it| it < end && !is_text_at(it)))
                .or_else(|| self.end_within(command))
                .or_else(|| self.end_beyond(command))
                .or_else(|| self.slipped_end(command)),
        };
        Some(self.truth_at(command, true_end?))
    }

    /// Where a band would end if it were as wide as the one above, if the same feed is there.
    fn end_by_band_above(&mut self, command: &Measured) -> Option<usize> {
        let (job, start, items) = (self.job, command.start, &self.listing.items);
        let [width] = &command.extent.sides[..] else { return None };
        let name = &job[start..start + width.bytes.start];
        let earlier = items[..items.len() - self.items_from(start).len()].windows(2).rev();
        let [(_, band), (_, feed)] =
            earlier.take(MAX_BETWEEN_BANDS).find(|it| job[it[0].1.clone()].starts_with(name))?
        else {
            return None;
        };
        let (end, feed) = (start + band.len(), &job[feed.clone()]);
        let is_feed_at = |at: usize| job.get(at..).is_some_and(|rest| rest.starts_with(feed));
        let is_likely =
            is_feed_at(end) && !is_feed_at(command.end) && self.is_aligned(command, end);
        (is_likely && self.resumes_at(end)).then_some(end)
    }

    /// The end that one of the common slips gives, if the job goes on from there.
    fn slipped_end(&mut self, command: &Measured) -> Option<usize> {
        let (extent, job) = (&command.extent, self.job);
        let ends = extent
            .slips()
            .into_iter()
            .map(|sizes| command.start.saturating_add(extent.end_with(&sizes)));
        ends.into_iter().find(|&end| {
            end != command.end
                && self.resumes_at(end)
                && (end < command.end
                    || !job[command.end..end].contains(&b'\n')
                    || is_binary(&job[command.end..end]))
        })
    }

    /// Where the last rows start to spell commands and words, which no picture does.
    fn end_in_tail(&mut self, command: &Measured) -> Option<usize> {
        let (job, end) = (self.job, command.end);
        let tail = TAIL_BYTES.max(4 * command.extent.stride());
        let first = end.saturating_sub(tail).max(command.data + 1);
        // Solid black rules out all that comes before it.
        let first =
            first + job.get(first..end)?.iter().rposition(|&byte| byte == 0xFF).unwrap_or(0);
        let is_band = command.extent.sides.len() == 1;
        let is_before_band = is_band && job[end..].starts_with(&job[command.start..][..2]);
        (first..end).filter(|&at| could_start(job[at])).find(|&at| {
            self.is_aligned(command, at) && {
                let stretch = self.stretch(at, end);
                let strength = stretch.inner_strength + usize::from(job[at] == b'\n');
                // Bands have a feed between them, and the last has the same one after it.
                let is_repeat =
                    is_band && end - at == COMMAND && job[..command.start].ends_with(&job[at..end]);
                let is_lost_feed =
                    (is_before_band || is_repeat) && job[at] < b' ' && end - at <= COMMAND;
                stretch.is_sound && !stretch.has_inner_noise && (strength > COMMAND || is_lost_feed)
            }
        })
    }

    /// Where the job goes on before the stated end. Words prove little, unless they start at a row.
    fn end_within(&mut self, command: &Measured) -> Option<usize> {
        let (job, stated) = (self.job, command.end.min(self.job.len()));
        self.spend(stated.saturating_sub(command.data) / 8).then_some(())?;
        (command.data + 1..stated).filter(|&at| could_start(job[at])).find(|&at| {
            let is_aligned = self.is_aligned(command, at);
            (is_aligned || job[at] < b' ') && {
                let stretch = self.stretch(at, stated);
                let is_last = is_aligned && stretch.end == job.len() && command.end > job.len();
                let needed = if is_aligned { WORDS } else { WORDS + COMMAND };
                stretch.is_sound && (stretch.strength >= needed || is_last)
            }
        })
    }

    /// Where the job goes on after dots that were left over.
    fn end_beyond(&mut self, command: &Measured) -> Option<usize> {
        let (job, stated) = (self.job, command.end);
        let last = job.len().min(stated.saturating_add(MAX_SPILL_BYTES));
        let mut unplaced = None;
        for at in stated.saturating_add(1)..=last {
            let is_placed = self.is_aligned(command, at);
            let is_command = job.get(at).is_some_and(|&byte| matches!(byte, 1..b' '));
            if !self.spend(1) || unplaced.is_some_and(|first| at > first + command.extent.stride())
            {
                break;
            }
            if is_placed || is_command {
                let stretch = self.stretch(at, at);
                if is_placed
                    && stretch.is_sound
                    && (stretch.strength >= COMMAND || stretch.end == job.len())
                {
                    return self.are_dots(command, stated..at).then_some(at);
                } else if stretch.is_sound && stretch.strength >= WORDS + COMMAND {
                    unplaced.get_or_insert(at);
                }
            }
        }
        unplaced.filter(|&at| at - stated >= 8 && self.are_dots(command, stated..at))
    }

    fn is_aligned(&self, command: &Measured, end: usize) -> bool {
        (0..2).any(|side| command.extent.side_for(side, end - command.start).is_some())
    }

    /// Whether bytes after a picture are more of it: no text, or much like the rows above.
    fn are_dots(&self, command: &Measured, bytes: Range<usize>) -> bool {
        let spilt = &self.job[bytes.clone()];
        let above =
            &self.job[bytes.start.saturating_sub(SAMPLE_BYTES).max(command.data)..bytes.start];
        let mut is_above = [false; 256];
        above.iter().for_each(|&byte| is_above[usize::from(byte)] = true);
        let familiar = spilt.iter().filter(|&&byte| is_above[usize::from(byte)]).count();
        let is_line = spilt.len() < MAX_WORD_BYTES && self.job.get(bytes.end) == Some(&b'\n');
        let has_spaces =
            spilt.iter().filter(|&&byte| byte == b' ').count() * MAX_WORD_BYTES > spilt.len();
        match spilt {
            [first, _, ..] if spilt.len() < 16 && self.machine.dialect().introduces(*first) => {
                false
            }
            _ if is_binary(spilt) => true,
            _ if has_spaces || (is_line && command.extent.sides.len() > 1) => false,
            _ => spilt.len() >= 3 && familiar * 5 >= spilt.len() * 4,
        }
    }

    /// Of the sizes that end there, a common slip, or else the one whose rows are most alike.
    fn truth_at(&self, command: &Measured, end: usize) -> Truth {
        let (extent, length) = (&command.extent, end - command.start);
        let dots = &self.job[command.data.min(end)..end];
        let slip = extent.slips().into_iter().find(|sizes| extent.end_with(sizes) == length);
        let resized = (0..2)
            .rev()
            .filter_map(|side| Some(extent.sizes_with(side, extent.side_for(side, length)?)));
        let smoothest =
            || resized.min_by_key(|sizes| roughness(dots, dots.len() / sizes[sizes.len() - 1]));
        let is_unchanged = extent.end_by_sides() == length;
        Truth {
            end,
            sizes: if is_unchanged { Some(extent.sizes()) } else { slip.or_else(smoothest) },
        }
    }
}

fn could_start(byte: u8) -> bool {
    matches!(byte, b'\n'..=b'z')
}

/// A good part of it is control codes or solid black, which no text has.
fn is_binary(bytes: &[u8]) -> bool {
    let is_odd = |byte: &&u8| matches!(byte, ..b' ' | 0xFF) && !b"\t\n\r".contains(byte);
    let odd = bytes.iter().filter(is_odd).count();
    odd * 4 >= bytes.len() || (odd >= 8 && odd * 16 >= bytes.len())
}

/// How many dots in a thousand differ from those above, in rows of `stride` bytes. Dithering repeats
/// every second or fourth row.
fn roughness(dots: &[u8], stride: usize) -> usize {
    let middle = &dots[dots.len().saturating_sub(SAMPLE_BYTES) / 2..];
    let at_distance = |rows: usize| {
        let pairs = middle.iter().zip(middle.iter().skip(rows * stride)).take(SAMPLE_BYTES);
        let differing: u32 = pairs.clone().map(|(above, below)| (above ^ below).count_ones()).sum();
        (differing as usize * 1000).checked_div(8 * pairs.count()).unwrap_or(1000)
    };
    at_distance(1) + at_distance(2) + at_distance(4)
}
