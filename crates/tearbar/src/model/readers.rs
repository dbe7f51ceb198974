//! Decoders for reading a job without printing it. Each is built once.

use std::sync::OnceLock;

use super::{MODELS, Model};
use crate::dialect::{Attention, Decoder, Framing, Incomplete, Token};

/// Reads a dialect with the commands of all of its printers.
pub(crate) struct DialectReader {
    /// The printer with the most commands, whose ranges and code pages apply.
    pub(crate) model: &'static Model,
    decoder: Decoder,
}

impl DialectReader {
    /// One for each dialect, the commonest first.
    pub(crate) fn all() -> &'static [Self] {
        static READERS: OnceLock<Vec<DialectReader>> = OnceLock::new();
        READERS.get_or_init(|| {
            let mut readers: Vec<Self> = Vec::new();
            for model in MODELS {
                if !readers.iter().any(|reader| reader.model.shares_dialect_with(model)) {
                    readers.push(Self::new(model));
                }
            }
            readers
        })
    }

    pub(crate) fn of(model: &Model) -> &'static Self {
        let found = Self::all().iter().find(|reader| reader.model.shares_dialect_with(model));
        found.expect("every printer has a dialect")
    }

    /// The other dialect of its maker.
    pub(crate) fn relative(&self) -> Option<&'static Self> {
        let own = self.model;
        Self::all()
            .iter()
            .find(|it| it.model.shares_maker_with(own) && !it.model.shares_dialect_with(own))
    }

    fn new(first: &'static Model) -> Self {
        let model = first.kin().max_by_key(|model| model.decoder().len()).unwrap_or(first);
        let mut decoder = model.decoder().clone();
        first.kin().for_each(|other| decoder.learn_from(other.decoder()));
        Self { model, decoder }
    }

    /// Each command and run of text, with its offset. One that the job ends inside comes last.
    pub(crate) fn tokens<'a>(
        &self,
        job: &'a [u8],
    ) -> impl Iterator<Item = (usize, Result<Token<'a>, Incomplete>)> {
        self.decoder.tokens(job, &self.model.hardware, self.model.language.dialect.foreign)
    }
}

impl Model {
    /// For the printer as it comes.
    pub(crate) fn decoder(&self) -> &'static Decoder {
        static DECODERS: OnceLock<Vec<Decoder>> = OnceLock::new();
        let build = |model: &&'static Self| Decoder::new(&model.language, &model.hardware);
        let index = MODELS.iter().position(|model| model.id == self.id);
        &DECODERS.get_or_init(|| MODELS.iter().map(build).collect())[index.unwrap_or(0)]
    }

    /// The command that `bytes` starts with, as the printer reads it after a reset.
    pub(crate) fn decode<'a>(&self, bytes: &'a [u8]) -> Result<Token<'a>, Incomplete> {
        self.decode_in(Attention::Everything, bytes)
    }

    /// The same, in raster mode for instance.
    pub(crate) fn decode_in<'a>(
        &self,
        attention: Attention,
        bytes: &'a [u8],
    ) -> Result<Token<'a>, Incomplete> {
        self.decoder().decode(bytes, &self.hardware, Framing { attention, ..Framing::default() })
    }
}
