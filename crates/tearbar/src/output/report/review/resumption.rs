//! Tells whether a job goes on at some byte, or whether that is in the middle of some data.

use super::Review;
use crate::dialect::Kind;

/// How much of a job is enough to judge by.
const MAX_TOKENS: usize = 24;
const ENOUGH: usize = 6;
/// No line is longer than this.
const MAX_TEXT_BYTES: usize = 256;
/// A command's data is not needed to tell that it is one.
const MAX_COMMAND_BYTES: usize = 64;

/// The commands and text from some byte on, as far as they make sense.
pub(super) struct Stretch {
    /// How unlikely it is to be chance: 2 for a line of words, and 2 or 3 for a command.
    pub(super) strength: usize,
    pub(super) end: usize,
    /// Nothing in it was out of place, up to the end of the job or to where it was enough.
    pub(super) is_sound: bool,
}

impl Review<'_> {
    /// Reads from `start`, and at least as far as `past`.
    pub(super) fn stretch(&mut self, start: usize, past: usize) -> Stretch {
        let (job, mut at, mut strength) = (self.job, start, 0);
        for _ in 0..MAX_TOKENS {
            if at >= job.len() || (strength >= ENOUGH && at >= past) {
                break;
            }
            match self.spend(16).then(|| self.weigh(at, at == start)).flatten() {
                Some((length, weight)) => (at, strength) = (at + length, strength + weight),
                // A command with a wrong length of its own is still a command.
                None if (self.machine.dialect().mistakes.extent)(&job[at..]).is_some() => {
                    return Stretch { strength: strength + 3, end: at, is_sound: true };
                }
                None => {
                    return Stretch {
                        strength,
                        end: at,
                        is_sound: strength >= ENOUGH / 2 && at >= past,
                    };
                }
            }
        }
        Stretch { strength, end: at.min(job.len()), is_sound: at >= job.len() || strength > 0 }
    }

    /// Whether the job is in order from here on.
    pub(super) fn resumes_at(&mut self, start: usize) -> bool {
        start <= self.job.len() && self.stretch(start, start).is_sound
    }

    /// The length and the strength of the command or the text here, if it makes sense.
    fn weigh(&self, at: usize, is_first: bool) -> Option<(usize, usize)> {
        let rest = &self.job[at..];
        let within = |most: usize| &rest[..rest.len().min(most)];
        match rest[0] {
            // Blank dots are zeros too, so padding cannot mark their end.
            0 => (!is_first).then_some((1, 0)),
            b' '.. if is_first && !rest[0].is_ascii() => None,
            b' '.. => {
                let text = within(MAX_TEXT_BYTES).split(|&byte| byte < b' ').next()?;
                let is_wordy = is_wordy(text);
                (is_wordy || !is_first).then_some((text.len(), 2 * usize::from(is_wordy)))
            }
            _ => match self.decode(within(MAX_COMMAND_BYTES)) {
                Ok(token) if matches!(token.kind, Kind::Known(..)) && token.fault.is_none() => {
                    let is_line_end = b"\n\r".contains(&rest[0]);
                    let weight = if token.length > 1 { token.length.min(3) } else { 0 };
                    (token.length > 1 || is_line_end || (!is_first && rest[0] == b'\t'))
                        .then_some((token.length, weight))
                }
                Err(more) if more.entry.is_some() && more.length <= rest.len() => {
                    Some((more.length, 3))
                }
                _ => None,
            },
        }
    }
}

/// Words and figures, or a rule. Dots that happen to be ASCII are few letters and many signs.
fn is_wordy(text: &[u8]) -> bool {
    let is_plain = |byte: &&u8| byte.is_ascii_alphanumeric() || b" .,:-/".contains(byte);
    let changes = text.windows(2).filter(|pair| pair[0] != pair[1]).count();
    let is_rule = text.len() >= 16 && changes == 0 && b"-=*_".contains(&text[0]);
    let starts_plainly = text.iter().take(3).filter(is_plain).count() == 3;
    is_rule
        || (starts_plainly
            && changes >= 2
            && text.iter().filter(is_plain).count() * 4 >= text.len() * 3)
}
