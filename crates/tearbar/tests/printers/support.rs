//! A printer on the test bench.

use std::{
    collections::BTreeSet,
    fs,
    ops::{BitOr, Range},
    path::Path,
};

use tearbar::{Builder, Fix, Form, Ink, Printer, Report, State};

/// The positions that have ink.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Dots(BTreeSet<(usize, usize)>);

impl Dots {
    pub(crate) fn has(&self, x: usize, y: usize) -> bool {
        self.0.contains(&(x, y))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, usize)> {
        self.0.iter().copied()
    }

    /// The columns and the rows of the smallest box around them.
    pub(crate) fn bounds(&self) -> (Range<usize>, Range<usize>) {
        let span = |of: fn((usize, usize)) -> usize| {
            self.iter().map(of).min().unwrap_or(0)..self.iter().map(of).max().map_or(0, |n| n + 1)
        };
        (span(|(x, _)| x), span(|(_, y)| y))
    }

    pub(crate) fn moved(&self, to: impl Fn(usize, usize) -> (usize, usize)) -> Self {
        self.iter().map(|(x, y)| to(x, y)).collect()
    }

    pub(crate) fn without(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0)
    }
}

impl FromIterator<(usize, usize)> for Dots {
    fn from_iter<T: IntoIterator<Item = (usize, usize)>>(dots: T) -> Self {
        Self(dots.into_iter().collect())
    }
}

impl BitOr for Dots {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(&self.0 | &other.0)
    }
}

impl std::fmt::Debug for Dots {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (columns, rows) = self.bounds();
        writeln!(f, "{} dots in columns {columns:?} and rows {rows:?}", self.0.len())?;
        rows.take(60).try_for_each(|y| {
            let row = columns.clone().take(150).map(|x| if self.has(x, y) { '#' } else { '.' });
            writeln!(f, "{}", row.collect::<String>())
        })
    }
}

/// A solid rectangle.
pub(crate) fn block(columns: Range<usize>, rows: Range<usize>) -> Dots {
    columns.flat_map(|x| rows.clone().map(move |y| (x, y))).collect()
}

/// A rectangle as an impact head fills it: every second column of every second row.
pub(crate) fn strikes(columns: Range<usize>, rows: Range<usize>) -> Dots {
    columns.step_by(2).flat_map(|x| rows.clone().step_by(2).map(move |y| (x, y))).collect()
}

/// Every printer, and every printer with one of its switches moved.
pub(crate) fn every_setup() -> Vec<Builder> {
    let mut setups = Vec::new();
    for info in tearbar::printers() {
        setups.push(Printer::builder(info.id));
        for setting in &info.settings {
            let moved = setting.values[1..].iter();
            setups.extend(moved.map(|value| Printer::builder(info.id).set(setting.key, value)));
        }
    }
    setups
}

pub(crate) struct Bench {
    pub(crate) printer: Printer,
}

impl Bench {
    pub(crate) fn new(id: &str) -> Self {
        Self::built(Printer::builder(id))
    }

    /// A printer's id, and after a space its multibyte setting if it has one.
    pub(crate) fn called(name: &str) -> Self {
        match name.split_once(' ') {
            Some((id, encoding)) => Self::set(id, &[("multibyte", encoding)]),
            None => Self::new(name),
        }
    }

    pub(crate) fn built(builder: Builder) -> Self {
        Self { printer: builder.build().unwrap() }
    }

    pub(crate) fn set(id: &str, settings: &[(&str, &str)]) -> Self {
        Self::built(settings.iter().fold(Printer::builder(id), |b, (key, value)| b.set(key, value)))
    }

    /// A new printer with this one's stored memory.
    pub(crate) fn restarted(&self) -> Self {
        Self::built(Printer::builder(self.printer.info().id).memory(&self.printer.memory()))
    }

    pub(crate) fn in_state(mut self, state: State) -> Self {
        self.printer.set_state(state, true);
        self
    }

    pub(crate) fn print(mut self, job: &str) -> Self {
        self.ask(job);
        self
    }

    /// Sends a job, and gives the replies that it caused at once.
    pub(crate) fn ask(&mut self, job: &str) -> Vec<u8> {
        let job = self.printer.read(job.as_bytes(), Some(Form::Notation)).unwrap();
        self.printer.write(&job.bytes).as_bytes().to_vec()
    }

    pub(crate) fn dots(&self) -> Dots {
        let paper = self.printer.paper();
        let all = (0..paper.height()).flat_map(|y| (0..paper.width()).map(move |x| (x, y)));
        all.filter(|&(x, y)| paper.dot(x, y).is_some()).collect()
    }

    pub(crate) fn red(&self) -> Dots {
        let paper = self.printer.paper();
        self.dots().iter().filter(|&(x, y)| paper.dot(x, y) == Some(Ink::Red)).collect()
    }

    pub(crate) fn height(&self) -> usize {
        self.printer.paper().height()
    }

    pub(crate) fn report(&self) -> Report {
        self.printer.report()
    }

    pub(crate) fn lines(&self) -> Vec<String> {
        self.report().lines.into_iter().map(|line| line.text).collect()
    }

    pub(crate) fn line_tops(&self) -> Vec<usize> {
        self.report().lines.iter().map(|line| line.y).collect()
    }

    /// Each diagnostic as its code and offset: `out-of-range@3`.
    pub(crate) fn faults(&self) -> Vec<String> {
        let spell = |found: &tearbar::Diagnostic| format!("{}@{}", found.code, found.offset);
        self.report().diagnostics.iter().map(spell).collect()
    }

    pub(crate) fn cuts(&self) -> serde_json::Value {
        serde_json::to_value(self.report().cuts).unwrap()
    }

    /// The events as JSON, which is how their fields can be compared from outside the crate.
    pub(crate) fn events(&self) -> serde_json::Value {
        serde_json::to_value(self.report().events).unwrap()
    }
}

/// A job with a fix made in it.
pub(crate) fn apply(fix: &Fix, job: &[u8]) -> Vec<u8> {
    assert!(fix.edits.is_sorted_by(|a, b| a.offset + a.length < b.offset));
    let mut job = job.to_vec();
    for edit in fix.edits.iter().rev() {
        let bytes = edit.bytes.split_whitespace().map(|hex| u8::from_str_radix(hex, 16).unwrap());
        job.splice(edit.offset..edit.offset + edit.length, bytes);
    }
    job
}

pub(crate) const NONE: [&str; 0] = [];

pub(crate) fn pulse(pin: u8, on_ms: u32, off_ms: u32) -> serde_json::Value {
    serde_json::json!({ "type": "pulse", "pin": pin, "onMs": on_ms, "offMs": off_ms })
}

/// A PNG file of 8 by 8 dots.
pub(crate) const PNG: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x08\0\0\0\x08\x01\0\0\0\0\xect\x83&\0\0\0\x0cIDATx\x9cc\x88b@\x81\0\x16\x90\x02\xd1\x14\0J\x03\0\0\0\0IEND\xaeB`\x82";

/// The jobs of real clients in `tests/jobs`, each with its name.
pub(crate) fn client_jobs() -> Vec<(String, Vec<u8>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/jobs");
    let read = |entry: fs::DirEntry| {
        let job = fs::read(entry.path().join("job.bin")).ok()?;
        Some((entry.file_name().into_string().ok()?, job))
    };
    let mut jobs: Vec<_> = fs::read_dir(folder).unwrap().flatten().filter_map(read).collect();
    jobs.sort();
    jobs
}
