//! Reads a job in each dialect, to tell its language and what it could do to a printer.

use std::ops::Range;

use crate::{
    dialect::{Entry, Foreign, Kind},
    model::{DialectReader, MODELS, Model},
};

/// How many commands and faults are enough to judge by.
const SAMPLE: usize = 2000;

/// What a dialect makes of a job.
#[derive(Default)]
struct Reading {
    /// Where bytes are no command of the dialect.
    unknown: Vec<usize>,
    /// How many of those are commands of its printers that are not simulated.
    foreign: usize,
    bad_parameters: usize,
    /// The commands of several bytes that are in order.
    understood: Vec<(Range<usize>, &'static Entry)>,
}

impl Reading {
    fn of(job: &[u8], reader: &DialectReader) -> Self {
        let (mut reading, dialect) = (Self::default(), reader.model.language.dialect);
        for (start, token) in reader.tokens(job) {
            match token.map(|token| (token.kind, token.command.is_some(), token.length)) {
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
                Ok((Kind::Known(..), false, _)) | Err(_) => reading.bad_parameters += 1,
                Ok(_) => {}
            }
        }
        reading
    }

    fn faults(&self) -> usize {
        self.unknown.len() + self.bad_parameters
    }

    /// The commands of this reading that the other could not make out.
    fn advantages_over(
        &self,
        other: &Self,
    ) -> impl Iterator<Item = &(Range<usize>, &'static Entry)> {
        self.understood.iter().filter(|(bytes, _)| {
            let next = other.unknown.partition_point(|&at| at < bytes.start);
            other.unknown.get(next).is_some_and(|at| bytes.contains(at))
        })
    }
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
    own.unknown.first()?;
    let others =
        DialectReader::all().iter().filter(|other| !other.model.shares_dialect_with(model));
    let candidates = others.filter_map(|reader| {
        let other = Reading::of(job, reader);
        let (bytes, entry) = other.advantages_over(&own).next()?.clone();
        // The data of a broken picture spells a few commands of any dialect.
        let is_clear = (other.faults() - other.foreign) * 2 < own.faults()
            && other.advantages_over(&own).count() > 2 * own.advantages_over(&other).count();
        let rank = (other.faults() - other.foreign, usize::MAX - other.understood.len());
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
