//! The job's commands, and the replies to them, in words.

use std::ops::Range;

use super::{Answer, ListedCommand};
use crate::{
    base::spelling,
    dialect::{Attention, Kind},
    machine::journal::{Exchange, Journal, Listing},
};

/// A macro can ask again and again.
const MAX_REPLIES_TO_ONE: usize = 8;

/// A request with more parameters than this goes by its name alone.
const MAX_SPELT_PARAMETERS: usize = 3;

impl ListedCommand {
    pub(crate) fn new(kind: Kind, bytes: &Range<usize>, job: &[u8]) -> Self {
        let (mnemonic, summary) = match kind {
            Kind::Text => ("text".into(), "Add text to the line"),
            Kind::Known(entry, idle) => {
                (entry.mnemonic.into(), idle.map_or(entry.summary, |reason| reason.words))
            }
            Kind::Undefined => {
                (spelling::mnemonic(&job[bytes.clone()]).into(), "Not a command of this printer")
            }
            Kind::Diverted(Attention::Dump) => ("data".into(), "Printed in hex"),
            Kind::Diverted(Attention::Handshake) => ("data".into(), "Answer a block"),
            Kind::Diverted(_) => ("data".into(), "Ignored"),
            Kind::Cleared(_) => ("data".into(), "Cleared from the receive buffer"),
            Kind::Unlisted => ("data".into(), "Too much to list"),
        };
        Self { offset: bytes.start, length: bytes.len(), mnemonic, summary }
    }
}

pub(super) fn commands(listing: &Listing, job: &[u8]) -> Vec<ListedCommand> {
    let rest = listing.items.last().map_or(0, |(_, bytes)| bytes.end)..job.len();
    let unlisted = (!rest.is_empty()).then_some((Kind::Unlisted, rest));
    let items = listing.items.iter().chain(&unlisted);
    items.map(|(kind, bytes)| ListedCommand::new(*kind, bytes, job)).collect()
}

pub(super) fn answers(listing: &Listing, job: &[u8], journal: &Journal) -> Vec<Answer> {
    let answers = journal.exchanges.iter().map(|exchange| {
        let reply = &journal.replies[exchange.reply.clone()];
        Answer {
            offset: exchange.source.start,
            request: spell_request(listing, job, &exchange.source),
            bytes: spelling::hex(reply),
            meaning: exchange.meaning.explain(reply),
        }
    });
    answers.collect()
}

/// A command by name, with its parameters as numbers: `DLE EOT 4`.
pub(super) fn spell_request(listing: &Listing, job: &[u8], bytes: &Range<usize>) -> String {
    let name_length = match listing.holder(bytes.start) {
        _ if bytes.is_empty() => return "unasked".into(),
        Some((Kind::Known(entry, _), item)) if item == bytes => entry.prefix.len(),
        _ => 2,
    };
    let (name, parameters) = job[bytes.clone()].split_at(bytes.len().min(name_length));
    let parameters = parameters.iter().filter(|_| parameters.len() <= MAX_SPELT_PARAMETERS);
    parameters.fold(spelling::mnemonic(name), |text, n| format!("{text} {n}"))
}

/// The replies to each of some commands, which are in order, in hex and in words.
pub(crate) fn replies_to(journal: &Journal, commands: &[(Kind, Range<usize>)]) -> Vec<Vec<String>> {
    let mut replies = vec![Vec::new(); commands.len()];
    for Exchange { source, meaning, reply } in journal.exchanges.iter() {
        let index = commands.partition_point(|(_, bytes)| bytes.end <= source.start);
        if commands.get(index).is_some_and(|(_, bytes)| bytes.contains(&source.start))
            && !source.is_empty()
            && replies[index].len() < MAX_REPLIES_TO_ONE
        {
            let reply = &journal.replies[reply.clone()];
            replies[index].push(format!("{}: {}", spelling::hex(reply), meaning.explain(reply)));
        }
    }
    replies
}
