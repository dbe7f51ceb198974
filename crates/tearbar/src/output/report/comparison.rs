//! Sets what a real printer sent beside what the simulated one did.

use std::collections::VecDeque;

use serde::Serialize;

use super::{Answer, wording};
use crate::{base::spelling, machine::Machine};

/// A reply of the simulator and of a real printer to the same request.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Comparison {
    /// What the simulator sent, if anything.
    pub simulated: Option<Answer>,
    /// What the real printer sent, if anything.
    pub real: Option<Answer>,
    /// Whether the bytes differ.
    pub differs: bool,
}

/// Real-time replies overtake others, so each is matched with the next of its own kind.
pub(crate) fn compare(machine: &Machine, job: &[u8], mut real: &[u8]) -> Vec<Comparison> {
    let (journal, dialect) = (&machine.printout.journal, machine.dialect());
    let mut queues: [VecDeque<&[u8]>; 4] = Default::default();
    while !real.is_empty() {
        let (kind, length) = (dialect.frame_reply)(real);
        let (reply, rest) = real.split_at(length.min(real.len()));
        queues[kind as usize].push_back(reply);
        real = rest;
    }

    let mut rows = Vec::new();
    for (exchange, simulated) in
        journal.exchanges.iter().zip(wording::answers(&journal.listing, job, journal))
    {
        let expected = &journal.replies[exchange.reply.clone()];
        let reply = queues[(dialect.frame_reply)(expected).0 as usize].pop_front();
        let real = reply.map(|reply| Answer {
            bytes: spelling::hex(reply),
            meaning: if reply == expected {
                simulated.meaning.clone()
            } else {
                exchange.meaning.explain_other(reply)
            },
            ..simulated.clone()
        });
        rows.push(Comparison {
            simulated: Some(simulated),
            real,
            differs: reply != Some(expected),
        });
    }
    rows.extend(queues.iter().flatten().map(|reply| {
        let (request, meaning) = ("unasked".into(), "not expected".into());
        let real = Answer { offset: job.len(), request, bytes: spelling::hex(reply), meaning };
        Comparison { simulated: None, real: Some(real), differs: true }
    }));
    rows
}
