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

// How unlikely each is to come by chance. A command counts its bytes, up to the last of these.
pub(super) const WORDS: usize = 2;
pub(super) const COMMAND: usize = 3;

/// The commands and text from some byte on, as far as they make sense.
#[derive(Default)]
pub(super) struct Stretch {
    pub(super) strength: usize,
    /// The part of that which comes before the byte that had to be passed.
    pub(super) inner_strength: usize,
    /// A zero, or text that is no words, comes before that byte.
    pub(super) has_inner_noise: bool,
    pub(super) end: usize,
    /// Nothing in it was out of place, up to the end of the job or to where it was enough.
    pub(super) is_sound: bool,
}

impl Review<'_> {
    /// Reads from `start`, and at least as far as `past`.
    pub(super) fn stretch(&mut self, start: usize, past: usize) -> Stretch {
        let (job, mut it) = (self.job, Stretch { end: start, ..Stretch::default() });
        for _ in 0..MAX_TOKENS {
            if it.end >= job.len() || (it.strength >= ENOUGH && it.end >= past) {
                break;
            }
            let at = it.end;
            let weighed = self.spend(4).then(|| self.weigh(at, at == start)).flatten();
            // A command with a wrong length of its own is still a command.
            let is_sized = || self.extent_at(at).is_some();
            let Some((length, weight)) = weighed.or_else(|| is_sized().then_some((0, COMMAND)))
            else {
                return Stretch { is_sound: it.strength >= COMMAND && at >= past, ..it };
            };
            (it.end, it.strength) = (at + length, it.strength + weight);
            if at < past {
                it.inner_strength += weight;
                it.has_inner_noise |= weight == 0 && job[at..it.end.min(past)].iter().any(is_noise);
            }
            if length == 0 {
                break;
            }
        }
        Stretch { is_sound: it.end >= job.len() || it.strength > 0, ..it }
    }

    /// Whether the job is in order from here on.
    pub(super) fn resumes_at(&mut self, start: usize) -> bool {
        start <= self.job.len() && self.stretch(start, start).is_sound
    }

    /// Whether a word starts here that is too short to judge, and plenty of commands follow it.
    pub(super) fn resumes_after_short_word(&mut self, start: usize) -> bool {
        let rest = self.job.get(start..).unwrap_or_default();
        let end = start + rest.iter().take(2).take_while(|it| it.is_ascii_alphanumeric()).count();
        end > start && self.job.get(end).is_some_and(|&byte| byte < b' ') && {
            let after = self.stretch(end, end);
            after.is_sound && after.strength >= ENOUGH
        }
    }

    /// The length and the strength of the command or the text here, if it makes sense.
    fn weigh(&self, at: usize, is_first: bool) -> Option<(usize, usize)> {
        let (rest, print_page) = (&self.job[at..], self.machine.dialect().write.print_page);
        let within = |most: usize| &rest[..rest.len().min(most)];
        match rest[0] {
            b'\n' | b'\r' => Some((1, 0)),
            _ if self.machine.printout.has_pages && rest.starts_with(print_page) => Some((1, 0)),
            // Blank dots are zeros too, so padding cannot mark their end.
            0 | b'\t' => (!is_first).then_some((1, 0)),
            b' '.. if is_first && !within(3).iter().all(is_plain) => None,
            b' '.. => {
                let text = within(MAX_TEXT_BYTES).split(|&byte| byte < b' ').next()?;
                let is_wordy = is_wordy(text);
                (is_wordy || !is_first).then_some((text.len(), WORDS * usize::from(is_wordy)))
            }
            byte if !self.machine.dialect().introduces(byte) => None,
            _ => match self.decode(within(MAX_COMMAND_BYTES)) {
                Ok(token) if matches!(token.kind, Kind::Known(..)) && token.fault.is_none() => {
                    Some((token.length, token.length.min(COMMAND)))
                }
                Err(more) if more.entry.is_some() && more.length <= rest.len() => {
                    Some((more.length, COMMAND))
                }
                _ => None,
            },
        }
    }
}

fn is_noise(byte: &u8) -> bool {
    *byte == 0 || !byte.is_ascii()
}

fn is_plain(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b" .,:-/=*_".contains(byte)
}

/// Words and figures, or a rule. Dots that happen to be ASCII are signs, and runs of one letter.
fn is_wordy(text: &[u8]) -> bool {
    let changes = text.windows(2).filter(|pair| pair[0] != pair[1]).count();
    let is_rule = text.len() >= 16 && changes == 0 && b"-=*_".contains(&text[0]);
    let letters = text.iter().filter(|byte| byte.is_ascii_alphanumeric()).count();
    let is_varied = changes >= 2 && changes * 2 >= letters && letters >= 3;
    is_rule
        || (is_varied && text.iter().filter(|byte| is_plain(byte)).count() * 4 >= text.len() * 3)
}
