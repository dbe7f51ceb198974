//! Reads a job in each dialect, to tell its language and what it could do to a printer.

use std::ops::Range;

use crate::{
    base::Code,
    dialect::{Entry, Foreign, Kind, Token},
    model::{DialectReader, MODELS, Model},
};

/// How many commands and faults are enough to judge by.
const SAMPLE: usize = 2000;
/// A name of this many bytes does not come by chance.
const LONG_NAME: usize = 4;

/// What a dialect makes of a job.
#[derive(Default)]
struct Reading {
    /// Where bytes are no command of the dialect.
    unknown: Vec<usize>,
    /// How many of those are commands of its printers that are not simulated.
    foreign: usize,
    /// The commands with a bad parameter, up to that.
    refused: Vec<Range<usize>>,
    is_cut_short: bool,
    /// The commands of several bytes that are in order.
    understood: Vec<(Range<usize>, &'static Entry)>,
}

impl Reading {
    fn of(job: &[u8], reader: &DialectReader) -> Self {
        let (mut reading, dialect) = (Self::default(), reader.model.language.dialect);
        for (start, token) in reader.tokens(job) {
            match token.map(|token| (token.kind, is_telling(&token), token.length)) {
                _ if reading.faults() + reading.understood.len() >= SAMPLE => break,
                Ok((Kind::Undefined, _, length))
                    if !dialect.is_idle(&job[start..start + length]) =>
                {
                    let foreign = Foreign::find(dialect.foreign, &job[start..]);
                    reading.foreign += usize::from(foreign.is_some());
                    reading.unknown.push(start);
                }
                Ok((Kind::Known(entry, _), true, length @ 2..)) => {
                    reading.understood.push((start..start + length, entry))
                }
                Ok((Kind::Known(..), false, length)) => reading.refused.push(start..start + length),
                Err(_) => reading.is_cut_short = true,
                Ok(_) => {}
            }
        }
        reading
    }

    fn faults(&self) -> usize {
        self.unknown.len() + self.refused.len() + usize::from(self.is_cut_short)
    }

    fn inexplicable_faults(&self) -> usize {
        self.faults() - self.foreign
    }

    fn spans(self) -> Spans {
        let is_partial = self.faults() + self.understood.len() >= SAMPLE;
        let mut spans: Vec<_> = self.understood.into_iter().map(|(bytes, _)| bytes).collect();
        spans.last_mut().filter(|_| is_partial).into_iter().for_each(|last| last.end = usize::MAX);
        Spans(spans)
    }

    /// The commands of this reading that the other could not make out.
    fn advantages_over(
        &self,
        other: &Self,
        is_relative: bool,
    ) -> impl Iterator<Item = &(Range<usize>, &'static Entry)> {
        self.understood.iter().filter(move |(bytes, entry)| {
            // What one dialect refuses as a parameter can be a part of a name in another.
            let refused = other.refused.binary_search_by_key(&bytes.start, |it| it.start);
            if refused.is_ok_and(|index| other.refused[index].len() <= entry.prefix.len()) {
                return true;
            }
            let next = other.unknown.partition_point(|&at| at < bytes.start);
            // Between relatives, a command that both have is only out of range in one.
            let telling = if is_relative { bytes.start..bytes.start + 1 } else { bytes.clone() };
            other.unknown.get(next).is_some_and(|at| telling.contains(at))
        })
    }
}

/// A command shows its dialect if it works, is only too large for Tearbar, or has a long name.
fn is_telling(token: &Token) -> bool {
    token.command.is_some()
        || token.fault.as_ref().is_some_and(|fault| fault.code == Code::Limit)
        || matches!(token.kind, Kind::Known(entry, _) if entry.prefix.len() >= LONG_NAME)
}

/// The places of a job's commands, in order. Past the sample, everything counts as one.
pub(crate) struct Spans(Vec<Range<usize>>);

impl Spans {
    pub(crate) fn of(job: &[u8], reader: &DialectReader) -> Self {
        Reading::of(job, reader).spans()
    }

    pub(crate) fn touch(&self, bytes: Range<usize>) -> bool {
        let next = self.0.get(self.0.partition_point(|span| span.end <= bytes.start));
        next.is_some_and(|span| span.start < bytes.end.max(bytes.start + 1))
    }
}

/// How many things in a job a dialect cannot make out.
pub(crate) fn faults_in(job: &[u8], reader: &DialectReader) -> usize {
    Reading::of(job, reader).inexplicable_faults()
}

/// Another dialect, and the first command that shows a job to be in it.
pub(crate) struct Likelier {
    pub(crate) reader: &'static DialectReader,
    pub(crate) entry: &'static Entry,
    pub(crate) bytes: Range<usize>,
}

/// The dialect that reads the job far better than that of `model`.
pub(crate) fn likelier_dialect(job: &[u8], model: &Model) -> Option<Likelier> {
    let own = Reading::of(job, DialectReader::of(model));
    if own.unknown.is_empty() && own.refused.is_empty() {
        return None;
    }
    let others =
        DialectReader::all().iter().filter(|other| !other.model.shares_dialect_with(model));
    let candidates = others.filter_map(|reader| {
        let (other, is_relative) =
            (Reading::of(job, reader), reader.model.shares_maker_with(model));
        let (bytes, entry) = other.advantages_over(&own, is_relative).next()?.clone();
        // The data of a broken picture spells a few commands of any dialect.
        let is_clear = other.inexplicable_faults() * 2 < own.faults()
            && other.advantages_over(&own, is_relative).count()
                > 2 * own.advantages_over(&other, is_relative).count();
        let rank = (other.inexplicable_faults(), usize::MAX - other.understood.len());
        is_clear.then_some((rank, Likelier { reader, entry, bytes }))
    });
    candidates.min_by_key(|&(rank, _)| rank).map(|(_, likelier)| likelier)
}

/// The commands that would write flash memory or change the port's settings on any printer of the
/// model's dialect, or of the one that the job seems to be in, each with its name.
pub(crate) fn lasting_commands(job: &[u8], own: &Model) -> Vec<(String, &'static Entry)> {
    let likelier = likelier_dialect(job, own).map_or(own, |other| other.reader.model);
    let mut found: Vec<(String, &Entry)> = Vec::new();
    for model in
        MODELS.iter().filter(|m| m.shares_dialect_with(own) || m.shares_dialect_with(likelier))
    {
        for (start, token) in model.decoder().tokens(job, &model.hardware, &[]) {
            if let Ok(token) = token
                && let (Kind::Known(entry, _), Some(_)) = (token.kind, token.command)
                && let bytes = &job[start..start + token.length]
                && let Some(name) = entry.writes_flash(bytes).then(|| entry.name_of(bytes))
                && found.iter().all(|(known, _)| *known != name)
            {
                found.push((name, entry));
            }
        }
    }
    found
}
