//! A finished or running job, command by command, for an inspector.

use std::ops::Range;

use serde::Serialize;

use super::report::{ListedCommand, replies_to};
use crate::{
    base::{limits::MAX_RECORDS, spelling},
    command::Speaker,
    dialect::{Incomplete, Kind},
    machine::{Machine, Receiver, journal::Context},
    paper::Area,
};

/// The most areas that are given for one range of bytes.
const MAX_AREAS: usize = 1000;

const MAX_SHOWN_BYTES: usize = 8;

/// A command or a run of text, explained.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Explanation {
    /// Where it starts in the job.
    pub offset: usize,
    /// Its length in bytes.
    pub length: usize,
    /// Its first bytes, in hex.
    pub bytes: String,
    /// Its name, such as `ESC !`, or `text`.
    pub mnemonic: String,
    /// What it says, with its parameters in words. The wording may change between releases.
    pub meaning: String,
    /// Whether it is a command of this printer, with an entry in the reference.
    pub known: bool,
    /// The replies that it caused, each in hex and in words.
    pub replies: Vec<String>,
}

/// The job's commands, which are explained on demand, and their places on the paper.
pub struct Inspection<'a> {
    machine: &'a Machine,
    receiver: &'a Receiver,
    done: &'a [(Kind, Range<usize>)],
    waiting: Vec<(Kind, Range<usize>)>,
}

impl<'a> Inspection<'a> {
    pub(crate) fn new(machine: &'a Machine, receiver: &'a Receiver) -> Self {
        let job = receiver.job();
        let (done, mut waiting) = (&machine.printout.journal.listing.items, Vec::new());
        let mut start = done.last().map_or(0, |(_, bytes)| bytes.end);
        while start < job.len() {
            let (rest, framing) = (&job[start..], machine.framing());
            let (kind, length) = match receiver.decoder.decode(rest, &machine.hardware, framing) {
                _ if machine.printout.halted || done.len() + waiting.len() >= MAX_RECORDS => {
                    (Kind::Unlisted, rest.len())
                }
                Ok(token) => (token.kind, token.length),
                Err(incomplete) => (incomplete.kind(), rest.len()),
            };
            waiting.push((kind, start..start + length));
            start += length;
        }
        Self { machine, receiver, done, waiting }
    }

    /// How many commands and runs of text there are.
    pub fn count(&self) -> usize {
        self.done.len() + self.waiting.len()
    }

    /// The number of the command that holds a byte of the job. Past the end, it is the count.
    pub fn index_of(&self, offset: usize) -> usize {
        let before =
            |items: &[(Kind, Range<usize>)]| items.partition_point(|(_, b)| b.end <= offset);
        before(self.done) + before(&self.waiting)
    }

    /// The commands with some numbers, as far as there are any.
    pub fn explain(&self, numbers: Range<usize>) -> Vec<Explanation> {
        let all = self.done.iter().chain(&self.waiting);
        let items: Vec<_> = all.skip(numbers.start).take(numbers.len()).cloned().collect();
        let replies = replies_to(&self.machine.printout.journal, &items);
        items
            .into_iter()
            .zip(replies)
            .map(|(item, replies)| self.explanation(item, replies))
            .collect()
    }

    /// What some bytes printed. If that is nothing, it is a line without height where the head was.
    pub fn areas(&self, bytes: Range<usize>) -> Vec<Area> {
        let trail = &self.machine.printout.journal.trail;
        let parts = trail.marks.iter().filter_map(|mark| mark.part(&bytes));
        let mut areas: Vec<_> = parts.take(MAX_AREAS).collect();
        if areas.is_empty() {
            let row = trail.row_at(bytes.start);
            areas.push(Area::new(0..self.machine.printout.paper.width(), row..row));
        }
        areas
    }

    /// The byte of the job that printed at a position, if any did.
    pub fn byte_at(&self, x: usize, y: usize) -> Option<usize> {
        self.machine.printout.journal.trail.marks.iter().rev().find_map(|mark| mark.byte_at(x, y))
    }

    fn explanation(
        &self,
        (kind, bytes): (Kind, Range<usize>),
        replies: Vec<String>,
    ) -> Explanation {
        let (machine, job) = (self.machine, self.receiver.job());
        let ListedCommand { offset, length, mnemonic, summary } =
            ListedCommand::new(kind, &bytes, job);
        let is_done = self.done.last().is_some_and(|(_, last)| offset < last.end);
        let context = machine.printout.journal.trail.context_at(offset).filter(|_| is_done);
        let Context { framing, charset, units } = context.unwrap_or(machine.context());
        let speaker =
            Speaker { hardware: &machine.hardware, charset, coding: framing.coding, units };
        // The byte after a command can be what ends it.
        let end = job.len().min(bytes.end + 1);
        let token = matches!(kind, Kind::Text | Kind::Known(_, _))
            .then(|| self.receiver.decoder.decode(&job[offset..end], &machine.hardware, framing));
        let meaning = match token {
            Some(Ok(token)) => match &token.command {
                Some(command) => command.explain(&speaker),
                None => Some(format!("{summary}: refused")),
            },
            Some(Err(Incomplete { entry: Some(entry), .. }))
                if is_done && length == entry.prefix.len() =>
            {
                Some(format!("{summary}: refused"))
            }
            Some(Err(_)) => Some(format!("{summary}: cut short")),
            None => None,
        };
        Explanation {
            offset,
            length,
            bytes: first_bytes(&job[bytes]),
            mnemonic: mnemonic.into(),
            meaning: meaning.unwrap_or(summary.into()),
            known: matches!(kind, Kind::Known(_, _)),
            replies,
        }
    }
}

fn first_bytes(bytes: &[u8]) -> String {
    let start = spelling::hex(&bytes[..bytes.len().min(MAX_SHOWN_BYTES)]);
    if bytes.len() > MAX_SHOWN_BYTES { start + " …" } else { start }
}

impl std::fmt::Debug for Inspection<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Inspection").field("count", &self.count()).finish_non_exhaustive()
    }
}
