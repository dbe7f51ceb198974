//! The readers of each form. Nothing else calls them to read a job.

pub(super) mod base64;
pub(super) mod code;
pub(super) mod dump;
pub(super) mod escapes;
pub(super) mod inline;
pub(super) mod manual;
pub(super) mod notation;
pub(super) mod numbers;
pub(super) mod tokens;

use super::{Form, reading::Reading};
use crate::base::limits::MAX_JOB_BYTES;

impl<'a> Reading<'a> {
    /// Reads for no printer in particular.
    pub(super) fn trial(text: &'a str, form: Form) -> Self {
        Self::new(text, None).read(form)
    }

    pub(super) fn read(mut self, form: Form) -> Self {
        let text = self.text;
        match form {
            Form::Text if self.sources.is_none() && text.len() <= MAX_JOB_BYTES => {
                self.bytes = text.into()
            }
            Form::Binary | Form::Text => {
                for source in text.split_inclusive(|_| true) {
                    source.bytes().for_each(|byte| self.push(byte, source));
                }
            }
            Form::Hex => numbers::read(&mut self, 16),
            Form::Decimal => numbers::read(&mut self, 10),
            Form::Notation => notation::read(&mut self),
            Form::Code => code::read(&mut self),
            Form::Base64 => base64::read(&mut self, text),
            Form::Dump => dump::read(&mut self),
            Form::Manual => manual::read(&mut self),
            Form::Escapes => inline::read_escapes(&mut self),
            Form::Percent => inline::read_percent(&mut self),
            Form::Caret => inline::read_caret(&mut self),
        }
        self
    }
}
