//! Recognises commands that a printer lacks, so that a diagnostic can name them.

use crate::{
    base::spelling,
    dialect::{Attention, Foreign, Kind},
    model::{DialectReader, Model},
};

/// What the sender meant by bytes that the printer does not know.
pub(crate) struct Lacking {
    pub(crate) mnemonic: String,
    /// The command with its parameters, as far as they were sent.
    pub(crate) length: usize,
    pub(crate) purpose: String,
    /// A printer that has it.
    pub(crate) found_on: String,
}

/// The command that `bytes` starts with, as some other printer than `model` would read it.
pub(crate) fn identify(bytes: &[u8], attention: Attention, model: &Model) -> Option<Lacking> {
    let in_relative = || {
        let relative = DialectReader::of(model).relative()?.model;
        let lacking = simulated(bytes, Attention::Everything, relative, model)?;
        let found_on =
            format!("{} printers, such as {}", relative.language.dialect.name, lacking.found_on);
        Some(Lacking { found_on, ..lacking })
    };
    simulated(bytes, attention, model, model)
        .or_else(in_relative)
        .or_else(|| foreign(bytes, model.language.dialect.foreign))
}

/// Among the printers of the dialect of `speaker`.
fn simulated(bytes: &[u8], attention: Attention, speaker: &Model, own: &Model) -> Option<Lacking> {
    let kin = speaker.kin().filter(|other| other.id != own.id);
    let readings = kin.filter_map(|model| match model.decode_in(attention, bytes) {
        Ok(token) => match token.kind {
            Kind::Known(entry, _) if entry.prefix != [0] => Some((model, entry, token.length)),
            _ => None,
        },
        Err(incomplete) => Some((model, incomplete.entry?, bytes.len())),
    });
    let (model, entry, length) =
        readings.rev().max_by_key(|&(_, entry, length)| (entry.prefix.len(), length))?;
    // What the simulator makes of it is beside the point on a printer that lacks it.
    let (initial, rest) = entry.summary.split(';').next()?.split_at(1);
    Some(Lacking {
        mnemonic: entry.mnemonic.into(),
        length,
        purpose: initial.to_ascii_lowercase() + rest,
        found_on: model.id.into(),
    })
}

fn foreign(bytes: &[u8], commands: &[Foreign]) -> Option<Lacking> {
    let (&Foreign { prefix, purpose, found_on, .. }, length) = Foreign::find(commands, bytes)?;
    Some(Lacking {
        mnemonic: spelling::mnemonic(prefix),
        length,
        purpose: purpose.into(),
        found_on: found_on.into(),
    })
}
