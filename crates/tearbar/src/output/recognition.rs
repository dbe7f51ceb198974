//! Reads a job as each printer would, to tell its language and what it could do to them.

use std::ops::Range;

use super::others::Others;
use crate::{
    dialect::{Decoder, Entry, Framing, Kind},
    hardware::Hardware,
    machine::Machine,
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
    fn of(job: &[u8], model: &'static Model, hardware: &Hardware) -> Self {
        let (decoder, others) = (Decoder::new(&model.language, hardware), Others::than(model));
        let (mut reading, mut framing) = (Self::default(), Framing::after_reset(hardware));
        let mut start = 0;
        while start < job.len().min(SAMPLE) {
            let Ok(token) = decoder.decode(&job[start..], hardware, framing) else {
                reading.bad_parameters += 1;
                break;
            };
            let mut length = token.length;
            match (token.kind, &token.command) {
                (Kind::Undefined, _) if job[start] == 0 => {}
                (Kind::Known(_, _), Some(_)) if length > 1 => {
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
            token.command.iter().for_each(|command| framing.follow(command, hardware));
            start += length;
        }
        reading
    }

    fn faults(&self) -> usize {
        self.unknown.len() + self.bad_parameters
    }
}

/// A printer of another dialect that reads the job far better than this one, and the first command
/// that shows it.
pub(crate) fn likelier_dialect(
    job: &[u8],
    machine: &Machine,
) -> Option<(&'static Model, Range<usize>)> {
    let model = machine.switches.model;
    let own = Reading::of(job, model, &machine.hardware);
    own.unknown.first()?;
    let foreigners = MODELS.iter().copied().filter(|other| !other.shares_dialect_with(model));
    let candidates = foreigners.filter_map(|other| {
        let reading = Reading::of(job, other, &other.hardware);
        let explains = |bytes: &&Range<usize>| {
            own.unknown
                .get(own.unknown.partition_point(|&at| at < bytes.start))
                .is_some_and(|at| bytes.contains(at))
        };
        let evidence = reading.understood.iter().find(explains)?.clone();
        let rank = (
            reading.faults(),
            usize::MAX - reading.understood.len(),
            other.memory_id != model.memory_id,
        );
        (reading.faults() * 2 < own.faults()).then_some((rank, other, evidence))
    });
    candidates.min_by_key(|&(rank, ..)| rank).map(|(_, other, evidence)| (other, evidence))
}

/// The commands that would write flash memory or change the port's settings on any printer of the
/// machine's dialect, or of the one that the job seems to be in, each with its name.
pub(crate) fn lasting_commands(job: &[u8], machine: &Machine) -> Vec<(String, &'static Entry)> {
    let own = machine.switches.model;
    let likelier = likelier_dialect(job, machine).map_or(own, |(other, _)| other);
    let mut found: Vec<(String, &Entry)> = Vec::new();
    for model in
        MODELS.iter().filter(|m| m.shares_dialect_with(own) || m.shares_dialect_with(likelier))
    {
        let (decoder, hardware) = (model.decoder(), &model.hardware);
        let (mut framing, mut rest) = (Framing::after_reset(hardware), job);
        while let Some(Ok(token)) =
            (!rest.is_empty()).then(|| decoder.decode(rest, hardware, framing))
        {
            let bytes;
            (bytes, rest) = rest.split_at(token.length);
            let (Kind::Known(entry, _), Some(command)) = (token.kind, token.command) else {
                continue;
            };
            framing.follow(&command, hardware);
            if let Some(name) = entry.writes_flash(bytes).then(|| entry.name_of(bytes))
                && found.iter().all(|(known, _)| *known != name)
            {
                found.push((name, entry));
            }
        }
    }
    found
}
