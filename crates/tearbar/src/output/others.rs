//! Recognises commands that a printer lacks, so that a diagnostic can name them.

use crate::{
    base::spelling,
    dialect::{Decoder, Foreign, Framing, Kind},
    model::{MODELS, Model},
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

/// The other printers of a model's dialect.
pub(crate) struct Others {
    foreign: &'static [Foreign],
    models: Vec<(&'static Model, Decoder)>,
}

impl Others {
    pub(crate) fn than(model: &Model) -> Self {
        let kin =
            MODELS.iter().filter(|other| other.id != model.id && other.shares_dialect_with(model));
        let models = kin.map(|&other| (other, other.decoder()));
        Self { foreign: model.language.dialect.foreign, models: models.collect() }
    }

    /// The command that `bytes` starts with, as some other printer would read it.
    pub(crate) fn identify(&self, bytes: &[u8]) -> Option<Lacking> {
        self.simulated(bytes).or_else(|| self.foreign(bytes))
    }

    fn simulated(&self, bytes: &[u8]) -> Option<Lacking> {
        let readings = self.models.iter().filter_map(|(model, decoder)| {
            match decoder.decode(bytes, &model.hardware, Framing::default()) {
                Ok(token) => match token.kind {
                    Kind::Known(entry, _) if entry.prefix != [0] => {
                        Some((model, entry, token.length))
                    }
                    _ => None,
                },
                Err(incomplete) => Some((model, incomplete.entry?, bytes.len())),
            }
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

    fn foreign(&self, bytes: &[u8]) -> Option<Lacking> {
        let known = self.foreign.iter().find(|known| bytes.starts_with(known.prefix))?;
        let Foreign { prefix, purpose, found_on, .. } = *known;
        let rest = &bytes[prefix.len()..];
        Some(Lacking {
            mnemonic: spelling::mnemonic(prefix),
            length: prefix.len() + known.parameters.length(rest),
            purpose: purpose.into(),
            found_on: found_on.into(),
        })
    }
}
