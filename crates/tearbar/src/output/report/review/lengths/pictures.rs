//! Finds where the dots of a picture really end.
//!
//! Dots can be any bytes, so a size is doubted only where the job makes no sense after it, or where
//! the last rows spell commands and words.

use std::ops::Range;

use super::{Measured, Review, Truth};

/// How far past its size a picture's end is looked for.
const MAX_SPILL_BYTES: usize = 1 << 20;
/// How much of a picture's end is checked for commands, where nothing else is wrong.
const TAIL_BYTES: usize = 512;
/// How strong commands and words have to be to count there.
const TAIL_STRENGTH: usize = 5;
/// How many dots are enough to tell the width.
const SAMPLE_BYTES: usize = 4096;

impl Review<'_> {
    pub(super) fn end_of_picture(&mut self, command: &Measured) -> Option<Truth> {
        let Measured { ref extent, start, end, .. } = *command;
        let by_sides = start.saturating_add(extent.end_by_sides());
        let padding =
            self.job.get(end..).map_or(0, |rest| rest.iter().take_while(|&&b| b == 0).count());
        let after = (end <= self.job.len()).then(|| self.stretch(end + padding, end));
        let is_sound = after.is_some_and(|after| after.is_sound || after.strength >= 2);
        if by_sides != end {
            // Where a count and the sides disagree, one of them is likely to be right.
            let is_sides = !is_sound || by_sides > end || self.stretch(by_sides, end).strength >= 3;
            if is_sides && self.resumes_at(by_sides) && (by_sides < end || !is_sound || padding > 0)
            {
                return Some(Truth { end: by_sides, sizes: Some(extent.sizes()) });
            }
            if is_sound {
                return Some(self.truth_at(command, end)).filter(|it| it.sizes.is_some());
            }
        }
        let true_end = match is_sound {
            true if command.has_failed => self.slipped_end(command)?,
            true => self.end_within(
                command,
                end.saturating_sub(TAIL_BYTES.max(4 * extent.stride())),
                TAIL_STRENGTH,
            )?,
            false => (self.end_within(command, 0, 2))
                .or_else(|| self.end_beyond(command))
                .or_else(|| self.slipped_end(command))?,
        };
        Some(self.truth_at(command, true_end))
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

    /// A whole number of rows, from `first` on, after which the job goes on to past its stated end.
    fn end_within(&mut self, command: &Measured, first: usize, strength: usize) -> Option<usize> {
        let (job, stated) = (self.job, command.end.min(self.job.len()));
        let searched = first.max(command.data + 1)..stated;
        self.spend(searched.len() / 8).then_some(())?;
        let could_start = |at: &usize| matches!(job[*at], b'\n'..=b'z');
        searched.filter(could_start).find(|&at| {
            // Words alone prove little, so they have to start at a row.
            let is_placed = self.is_aligned(command, at);
            (is_placed || (job[at] < b' ' && strength < TAIL_STRENGTH)) && {
                let stretch = self.stretch(at, stated);
                let is_last = stretch.end == job.len() && command.end > job.len() && is_placed;
                let needed = if is_placed { strength } else { TAIL_STRENGTH };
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
                    && (stretch.strength >= 3 || stretch.end == job.len())
                {
                    return self.are_dots(command, stated..at).then_some(at);
                } else if stretch.is_sound && stretch.strength >= TAIL_STRENGTH {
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
        let (spilt, stride) = (&self.job[bytes.clone()], command.extent.stride());
        let is_command =
            spilt.len() < 16 && self.machine.dialect().introduces(spilt[0]) && spilt.len() > 1;
        let with_row_above =
            &self.job[bytes.start.saturating_sub(stride).max(command.data)..bytes.end];
        !is_command
            && (is_binary(spilt)
                || (spilt.len() >= 3
                    && !spilt.contains(&b' ')
                    && roughness(with_row_above, stride) < 15))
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

/// A good part of it is control codes or solid black, which no text has.
fn is_binary(bytes: &[u8]) -> bool {
    let is_odd = |byte: &&u8| matches!(byte, ..b' ' | 0xFF) && !b"\t\n\r".contains(byte);
    let odd = bytes.iter().filter(is_odd).count();
    odd * 4 >= bytes.len() || (odd >= 8 && odd * 16 >= bytes.len())
}

/// The per cent of dots that differ from the one above, in rows of `stride` bytes.
fn roughness(dots: &[u8], stride: usize) -> usize {
    let pairs = dots.iter().zip(dots.iter().skip(stride)).take(SAMPLE_BYTES);
    let differing: u32 = pairs.clone().map(|(above, below)| (above ^ below).count_ones()).sum();
    (differing as usize * 100).checked_div(8 * pairs.count()).unwrap_or(100)
}
