//! A job's bytes, as far as they can be known before its printer is.

use super::script;
use crate::{
    hardware::Hardware,
    input::{Attempt, Form, Job, Recipient},
    model::{DialectReader, FAMILIES, Family, MODELS, Model},
    shapes::script::Script,
};

pub(super) struct Source {
    pub(super) job: Job,
    /// Every printer gets just this.
    pub(super) is_final: bool,
    /// The script of a listing's quoted text.
    pub(super) script: Option<Script>,
    /// The printers that have every character of a listing, if the usual ones do not.
    pub(super) able: Vec<&'static Model>,
    /// The clones that have every character of a listing, if no printer as it comes does.
    pub(super) family: Option<&'static Family>,
}

impl Source {
    pub(super) fn of(input: &[u8], form: Option<Form>) -> Self {
        let lenient = DialectReader::all()[0].model;
        let Attempt { job, mistake, listing } = attempt(lenient, input, form);
        let is_final = mistake.is_none() && listing.is_none();
        let mut source = Self { job, is_final, script: None, able: Vec::new(), family: None };
        let Some(listing) = listing else { return source };

        let (script, text) = script::of_listing(&listing);
        source.script = script;
        if mistake.is_some() || script.is_some() {
            let form = Some(source.job.form);
            let read = |model| {
                Some(attempt(model, text.as_bytes(), form)).filter(|it| it.mistake.is_none())
            };
            let whole = read(lenient).or_else(|| {
                source.able.extend(MODELS.iter().copied().filter(|&model| read(model).is_some()));
                read(source.able.first()?)
            });
            let whole = whole.or_else(|| {
                FAMILIES.iter().find_map(|family| {
                    let hardware = &Hardware { code_pages: family.pages, ..lenient.hardware };
                    let clone = Recipient { model: lenient, hardware };
                    let attempt = Attempt::of(clone, text.as_bytes(), form);
                    source.family = attempt.mistake.is_none().then_some(family);
                    source.family.map(|_| attempt)
                })
            });
            // A character that no printer has is a fault, and the rest still counts.
            source.job = whole.map_or(source.job, |attempt| attempt.job);
        }
        source
    }
}

fn attempt(model: &'static Model, input: &[u8], form: Option<Form>) -> Attempt {
    Attempt::of(Recipient { model, hardware: &model.hardware }, input, form)
}
