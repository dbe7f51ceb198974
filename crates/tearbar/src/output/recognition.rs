//! Reads a job as each printer would, to tell its language and what it could do to them.

use std::ops::Range;

use super::others::Others;
use crate::{
    dialect::{Decoder, Entry, Framing, Kind},
    model::{MODELS, Model},
};

/// How many bytes are enough to judge by.
const SAMPLE: usize = 16 << 10;

#[derive(Default)]
struct Reading {
    /// Where bytes are no command of the dialect.
    unknown: Vec<usize>,
    bad_parameters: usize,
    /// The commands of several bytes that are in order.
    understood: Vec<Range<usize>>,
}

impl Reading {
    fn of(job: &[u8], model: &Model) -> Self {
        let (decoder, others) = (Decoder::new(model), Others::than(model));
        let (mut reading, mut framing) = (Self::default(), Framing::after_reset(model));
        let mut start = 0;
        while start < job.len().min(SAMPLE) {
            let Ok(token) = decoder.decode(&job[start..], model, framing) else {
                reading.bad_parameters += 1;
                break;
            };
            let mut length = token.length;
            match (token.kind, &token.command) {
                (Kind::Undefined, _) if job[start] == 0 => {}
                (Kind::Known(_), Some(_)) if length > 1 => {
                    reading.understood.push(start..start + length)
                }
                (_, Some(_)) | (Kind::Diverted(_), _) => {}
                (kind, None) => match others
                    .identify(&job[start..])
                    .filter(|l| l.length > length || matches!(kind, Kind::Undefined))
                {
                    Some(lacking) => length = length.max(lacking.length),
                    None if matches!(kind, Kind::Undefined) => reading.unknown.push(start),
                    None => reading.bad_parameters += 1,
                },
            }
            token.command.iter().for_each(|command| framing.follow(command, model));
            start += length;
        }
        reading
    }

    fn faults(&self) -> usize {
        self.unknown.len() + self.bad_parameters
    }
}

/// A printer of another dialect that reads the job far better than `model`, and the first command
/// that shows it.
pub(crate) fn likelier_dialect(
    job: &[u8],
    model: &Model,
) -> Option<(&'static Model, Range<usize>)> {
    let own = Reading::of(job, model);
    own.unknown.first()?;
    let foreigners =
        MODELS.into_iter().filter(|m| m.language.dialect.name != model.language.dialect.name);
    let candidates = foreigners.filter_map(|other| {
        let reading = Reading::of(job, other);
        let explains = |bytes: &&Range<usize>| {
            own.unknown
                .get(own.unknown.partition_point(|&at| at < bytes.start))
                .is_some_and(|at| bytes.contains(at))
        };
        let evidence = reading.understood.iter().find(explains)?.clone();
        let rank = (
            reading.faults(),
            usize::MAX - reading.understood.len(),
            other.hardware != model.hardware,
        );
        (reading.faults() * 2 < own.faults()).then_some((rank, other, evidence))
    });
    candidates.min_by_key(|&(rank, ..)| rank).map(|(_, other, evidence)| (other, evidence))
}

/// The commands that would write flash memory or change the port's settings on any printer of the
/// model's dialect, or of the one that the job seems to be in.
pub(crate) fn lasting_commands(job: &[u8], model: &Model) -> Vec<&'static Entry> {
    let likelier = likelier_dialect(job, model).map_or(model, |(other, _)| other);
    let dialects = [model, likelier].map(|model| model.language.dialect.name);
    let mut found: Vec<&Entry> = Vec::new();
    for model in MODELS.into_iter().filter(|m| dialects.contains(&m.language.dialect.name)) {
        let (decoder, mut framing, mut rest) =
            (Decoder::new(model), Framing::after_reset(model), job);
        while let Some(Ok(token)) = (!rest.is_empty()).then(|| decoder.decode(rest, model, framing))
        {
            rest = &rest[token.length..];
            let (Kind::Known(entry), Some(command)) = (token.kind, token.command) else { continue };
            framing.follow(&command, model);
            if command.writes_memory(model)
                && !found.iter().any(|known| known.mnemonic == entry.mnemonic)
            {
                found.push(entry);
            }
        }
    }
    found
}
