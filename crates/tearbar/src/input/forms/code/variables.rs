//! The variables of pasted code. Their bytes stay where they were written until they are used.

use std::ops::Range;

use crate::input::reading::Reading;

/// Bounds the search for a name.
const MAX_VARIABLES: usize = 256;

#[derive(Default)]
pub(super) struct Variables<'a> {
    /// Each name, with the parts of the job that it holds.
    all: Vec<(&'a str, Vec<Range<usize>>)>,
    /// For each byte read so far, whether it is left out of the job.
    is_dropped: Vec<bool>,
}

impl<'a> Variables<'a> {
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        self.all.iter().position(|(known, _)| *known == name)
    }

    /// Gives a variable the bytes from `start` on. A constant counts only where it is used.
    pub(super) fn assign(
        &mut self,
        job: &Reading,
        name: &'a str,
        start: usize,
        adds: bool,
        is_constant: bool,
    ) {
        let index = self.find(name).unwrap_or_else(|| {
            if self.all.len() == MAX_VARIABLES {
                self.all.remove(0);
            }
            self.all.push((name, Vec::new()));
            self.all.len() - 1
        });
        let (parts, end) = (&mut self.all[index].1, job.bytes.len());
        if !adds {
            parts.clear();
        }
        let mut at = start;
        self.is_dropped.resize(end, false);
        for run in self.is_dropped[start..].chunk_by(|a, b| a == b) {
            if !run[0] {
                parts.push(at..at + run.len());
            }
            at += run.len();
        }
        if is_constant {
            self.leave_out(start..end);
        }
    }

    pub(super) fn insert(&mut self, job: &mut Reading, index: usize) {
        for part in 0..self.all[index].1.len() {
            let part = self.all[index].1[part].clone();
            job.repeat(part.clone(), 1);
            self.leave_out(part);
        }
    }

    pub(super) fn leave_out(&mut self, bytes: Range<usize>) {
        self.is_dropped.resize(self.is_dropped.len().max(bytes.end), false);
        self.is_dropped[bytes].fill(true);
    }

    pub(super) fn finish(&self, job: &mut Reading) {
        job.drop_marked(&self.is_dropped);
    }
}
