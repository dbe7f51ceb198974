//! Shares some bytes out among the programs that wrote them.
//!
//! The system tells of each write and each close, but not of their lengths. Where several jobs have
//! come between two reads, their number is known, and the bytes have to show where they part.

use std::ops::Range;

use super::closes::Use;

const RESET: &[u8] = b"\x1b@";

/// The lengths of a start that jobs may have in common.
const ALIKE_BYTES: Range<usize> = 3..32;

pub(super) struct Split<'a> {
    /// The bytes before each close.
    pub(super) closed: Vec<&'a [u8]>,
    /// The bytes after the last.
    pub(super) open: &'a [u8],
    /// Where some jobs part is not certain.
    pub(super) is_guess: bool,
}

/// Whether some of the bytes may be from a write after a close, which has not been told of yet.
pub(super) fn is_in_doubt(uses: &[Use]) -> bool {
    uses.contains(&Use::Closed) && uses.last() == Some(&Use::Opened)
}

pub(super) fn split<'a>(bytes: &'a [u8], uses: &[Use]) -> Split<'a> {
    let between_closes = uses.split(|&it| it == Use::Closed);
    let wrote: Vec<bool> = between_closes.map(|uses| uses.contains(&Use::Written)).collect();
    let count = wrote.iter().filter(|&&wrote| wrote).count();
    let sure = if count > 1 { sure_starts(bytes, count) } else { Some(Vec::new()) };
    let is_guess = sure.is_none();
    let starts = sure.or_else(|| likely_starts(bytes, count)).unwrap_or_default();

    let edges: Vec<usize> = [0].into_iter().chain(starts).chain([bytes.len()]).collect();
    let mut parts: Vec<_> = edges.windows(2).map(|edges| &bytes[edges[0]..edges[1]]).collect();
    // From the back, since the first write may be one whose bytes were read before.
    let take = |&wrote: &bool| if wrote { parts.pop().unwrap_or_default() } else { &[] };
    let mut closed: Vec<_> = wrote.iter().rev().map(take).collect();
    closed.reverse();
    let open = closed.pop().unwrap_or_default();
    // With no write told of, they are from one that is still going on.
    Split { closed, open: parts.pop().unwrap_or(open), is_guess }
}

/// Where the jobs after the first start, if each has a reset or is one line.
fn sure_starts(bytes: &[u8], count: usize) -> Option<Vec<usize>> {
    let resets = (1..bytes.len()).filter(|&at| bytes[at..].starts_with(RESET)).collect();
    [resets, line_starts(bytes)].into_iter().find(|starts: &Vec<_>| starts.len() + 1 == count)
}

/// The jobs of one program tend to begin alike, or else to have as many lines.
fn likely_starts(bytes: &[u8], count: usize) -> Option<Vec<usize>> {
    let lines = line_starts(bytes);
    let like_first = |length| {
        let start = bytes.get(..length)?;
        Some(lines.iter().copied().filter(|&at| bytes[at..].starts_with(start)).collect())
    };
    let each = Some((lines.len() + 1) / count).filter(|each| each * count == lines.len() + 1);
    let evenly = each.map(|each| lines.iter().copied().skip(each - 1).step_by(each).collect());
    let mut guesses = ALIKE_BYTES.filter_map(like_first).chain(evenly);
    guesses.find(|starts: &Vec<_>| starts.len() + 1 == count)
}

fn line_starts(bytes: &[u8]) -> Vec<usize> {
    (1..bytes.len()).filter(|&at| bytes[at - 1] == b'\n').collect()
}
