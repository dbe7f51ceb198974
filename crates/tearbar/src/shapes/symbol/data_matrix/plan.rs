//! Finds the mix of modes that takes the fewest codewords.

use super::modes::{Mode, Writer};

/// The envelopes of ISO 15434 that one codeword stands for.
const MACROS: [(u8, &[u8]); 2] = [(236, b"[)>\x1e05\x1d"), (237, b"[)>\x1e06\x1d")];
const MACRO_END: &[u8] = b"\x1e\x04";

/// A run that ends close to the end of the symbol may take one codeword less than elsewhere. These
/// are the most bytes that can follow it then.
const MAX_TAIL: usize = 4;

/// Some bytes in one mode.
#[derive(Clone, Copy)]
struct Run {
    mode: Mode,
    start: usize,
    end: usize,
    values: usize,
    /// The codewords before it.
    before: usize,
}

/// A way to encode the data up to some byte, and be in ASCII there.
#[derive(Clone, Copy)]
struct Way {
    length: usize,
    last_run: Option<Run>,
}

impl Run {
    fn way(self) -> Way {
        Way { length: self.before + self.mode.length(self.values), last_run: Some(self) }
    }
}

pub(super) struct Plan<'a> {
    envelope: Option<u8>,
    data: &'a [u8],
    /// The shortest way to each position.
    ways: Vec<Way>,
    /// The runs that are worth trying as the last.
    last_runs: Vec<Run>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(data: &'a [u8]) -> Self {
        let opened = MACROS.iter().find_map(|&(codeword, start)| {
            Some((Some(codeword), data.strip_prefix(start)?.strip_suffix(MACRO_END)?))
        });
        let (envelope, data) = opened.unwrap_or((None, data));
        let ways = vec![Way { length: 0, last_run: None }];
        let mut plan = Self { envelope, data, ways, last_runs: Vec::new() };
        let mut runs = Vec::new();
        for at in 0..data.len() {
            runs = plan.grow(runs, at);
            plan.find_way(&runs, at);
        }
        plan
    }

    /// Adds a byte to the open runs and to new ones, and keeps the best in each mode and phase.
    fn grow(&self, mut runs: Vec<Run>, at: usize) -> Vec<Run> {
        for mode in Mode::ALL {
            runs.push(Run { mode, start: at, end: at, values: 0, before: self.ways[at].length });
        }
        let (mut best, mut values) = (Vec::<Run>::new(), Vec::new());
        for &run in &runs {
            values.clear();
            run.mode.spell(self.data[at], &mut values);
            let run = Run { end: at + 1, values: run.values + values.len(), ..run };
            let state = |run: &Run| (run.mode, run.mode.phase(run.values));
            match best.iter_mut().find(|rival| state(rival) == state(&run)) {
                _ if values.is_empty() => {}
                Some(rival) if rival.way().length < run.way().length => {}
                Some(rival) => *rival = run,
                None => best.push(run),
            }
        }
        best
    }

    /// Finds the shortest way past a byte: in ASCII, or by ending one of the runs.
    fn find_way(&mut self, runs: &[Run], at: usize) {
        let (from, codewords) = match self.data[..=at] {
            [.., b'0'..=b'9', b'0'..=b'9'] if self.ways[at - 1].length <= self.ways[at].length => {
                (at - 1, 1)
            }
            [.., 0x80..=0xFF] => (at, 2),
            _ => (at, 1),
        };
        let mut best = Way { length: self.ways[from].length + codewords, ..self.ways[from] };
        for &run in runs.iter().filter(|run| run.mode.can_end(run.values)) {
            if run.way().length < best.length {
                best = run.way();
            }
            if run.end + MAX_TAIL >= self.data.len() {
                self.last_runs.push(run);
            }
        }
        self.ways.push(best);
    }

    /// Exactly `capacity` codewords, if the data fits in them.
    pub(super) fn codewords(&self, capacity: usize) -> Option<Vec<u8>> {
        let shortest = self.ways[self.data.len()];
        if shortest.length > capacity + MAX_TAIL {
            return None;
        }
        self.write(shortest.last_run, capacity)
            .or_else(|| self.last_runs.iter().find_map(|&run| self.write(Some(run), capacity)))
    }

    fn write(&self, mut last_run: Option<Run>, capacity: usize) -> Option<Vec<u8>> {
        let mut runs = Vec::new();
        while let Some(run) = last_run {
            runs.push(run);
            last_run = self.ways[run.start].last_run;
        }
        let mut writer = Writer { codewords: self.envelope.as_slice().to_vec(), capacity };
        let mut at = 0;
        while let Some(Run { mode, start, end, .. }) = runs.pop() {
            writer.ascii(&self.data[at..start]);
            writer.run(mode, &self.data[start..end]);
            at = end;
        }
        writer.ascii(&self.data[at..]);
        writer.finish()
    }
}
