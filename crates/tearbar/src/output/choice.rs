//! Picks the printer for a job. The job is read once for evidence of its author's printer, and each
//! model is then held against that evidence, at a cost that does not grow with the job.

mod commands;
mod evidence;
mod fit;
mod pages;
mod reason;
mod recall;
mod script;
mod source;
mod widths;

use serde::Serialize;

use self::{evidence::Evidence, fit::Candidate, source::Source};
use super::formats;
use crate::{
    base::Error,
    hardware::{Memory, State},
    input::{Form, Job},
    model::{CODE_PAGES, DialectReader, Family, MODELS, MULTIBYTE, Model, NEAR_END, Unit},
    paper::Head,
};

/// The printer that a job points to.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Choice {
    /// Its id.
    pub printer: &'static str,
    /// The settings that the job needs, each a key and a value.
    pub settings: Vec<(&'static str, &'static str)>,
    /// Why, in a sentence.
    pub reason: String,
    /// The ids of the printers that fit as well.
    pub others: Vec<&'static str>,
    /// The input as [`Printer::read`](crate::Printer::read) gives it, unless that depends on the
    /// printer or fails. It saves reading a long paste again.
    #[serde(skip)]
    pub job: Option<Job>,
}

/// What is known besides the job.
#[derive(Debug, Clone, Default)]
pub(crate) struct Given {
    pub(crate) settings: Vec<(String, String)>,
    /// The printer has to start from this.
    pub(crate) memory: Option<Vec<u8>>,
    /// The memory that the host keeps for each of some printers.
    pub(crate) kept: Vec<(String, Vec<u8>)>,
    /// The states that the printer should be able to report.
    pub(crate) states: Vec<State>,
}

pub(crate) fn choose(input: &[u8], form: Option<Form>, given: &Given) -> Result<Choice, Error> {
    let Source { job: read, is_final, script, able, family } = Source::of(input, form);
    let job = if formats::of_file(&read.bytes).is_some() { &[] } else { &*read.bytes };
    let evidence = Evidence::of(job);
    let is_open = |key| given.settings.iter().all(|(given, _)| given != key);
    let rank = |needs: &[(&str, &str)]| {
        let mut candidates = start_each(needs, given)?;
        let is_recalled = fit::narrow(&mut candidates, |each| each.is_recalled_by(job, &evidence));
        fit::narrow(&mut candidates, |each| able.iter().any(|model| model.id == each.model.id));
        fit::narrow(&mut candidates, |each| given.states.iter().all(|&it| each.can_report(it)));
        Ok((fit::rank(candidates, &evidence), is_recalled))
    };

    let mut script = script
        .or_else(|| evidence.text.script())
        .filter(|_| is_open(MULTIBYTE) && !evidence.needs_no_font());
    let mut needs: Vec<_> = script.iter().map(|&(value, _)| (MULTIBYTE, value)).collect();
    let mut ranked: Result<_, Error> = rank(&needs);
    if ranked.is_err() && needs.pop().is_some() {
        (script, ranked) = (None, rank(&needs));
    }
    let (mut ranking, is_recalled) = ranked?;

    // Clones are thermal, and other printers have numbers of their own.
    let may_be_clone = !is_recalled
        && able.is_empty()
        && ranking.best().hardware.head == Head::Thermal
        && is_open(CODE_PAGES);
    let by_text = || Some(evidence.pages.numbering()?.families[0]);
    let mut family = may_be_clone.then(|| family.or_else(by_text)).flatten();
    if let Some(Family { id, .. }) = family {
        let more = [&needs[..], &[(CODE_PAGES, *id)]].concat();
        match rank(&more) {
            Ok((among_clones, _)) => (ranking, needs) = (among_clones, more),
            Err(_) => family = None,
        }
    }
    let trips_near_end = |state| matches!(state, &State::PaperNearEnd | &State::PaperOut);
    if given.states.iter().any(trips_near_end)
        && ranking.best().model.has_setting(NEAR_END)
        && is_open(NEAR_END)
    {
        needs.push((NEAR_END, "on"));
    }
    Ok(Choice {
        printer: ranking.best().model.id,
        settings: needs,
        reason: reason::explain(&ranking, &evidence, script, family, is_recalled),
        others: ranking.equals().map(|other| other.model.id).collect(),
        job: is_final.then_some(read),
    })
}

/// The printer of a dialect, or of its relative, that fits a job best; or else another mode of
/// `own` that will do.
pub(crate) fn fittest_in(
    reader: &'static DialectReader,
    job: &[u8],
    own: &Model,
) -> &'static Model {
    let will_do = |model: &Model| {
        let evidence = Evidence::in_dialect(job, DialectReader::of(model));
        !evidence.has_unknown
            && evidence.commands.all.iter().all(|each| each.lacked_by(model).is_none())
    };
    let mut modes =
        MODELS.iter().copied().filter(|it| it.memory_id == own.memory_id && it.id != own.id);
    modes.find(|it| it.shares_maker_with(reader.model) && will_do(it)).unwrap_or_else(|| {
        let evidence = match reader.model.shares_maker_with(own) {
            true => Evidence::in_dialect(job, reader),
            false => Evidence::in_family(job, reader),
        };
        let others = evidence.reader.model.kin().filter(|it| it.id != own.id);
        fit::rank(others.map(|it| Candidate::new(it, it.hardware, None)).collect(), &evidence)
            .best()
            .model
    })
}

/// The printers that take the settings and the memory, or else why none does.
fn start_each(needs: &[(&str, &str)], given: &Given) -> Result<Vec<Candidate>, Error> {
    let (mut candidates, mut refusal) = (Vec::new(), None);
    for &model in MODELS {
        let settings = given.settings.iter().map(|(key, value)| (&**key, &**value));
        match Unit::start(model.id, needs.iter().copied().chain(settings), given.memory.as_deref())
        {
            Ok(unit) => {
                let kept = given.kept.iter().find(|(id, _)| id == model.id);
                let kept =
                    kept.map(|(_, file)| Memory::from_bytes(file, model.memory_id, model.id));
                candidates.push(Candidate::new(model, unit.hardware, kept.and_then(Result::ok)));
            }
            Err(error) => refusal = most_telling(refusal, error),
        }
    }
    refusal.filter(|_| candidates.is_empty()).map_or(Ok(candidates), Err)
}

/// Of two reasons why a printer is out, the one with choices to offer.
fn most_telling(earlier: Option<Error>, later: Error) -> Option<Error> {
    let is_bare =
        |error: &Error| matches!(error, Error::Unknown { choices, .. } if choices.is_empty());
    earlier.filter(|error| !is_bare(error)).or(Some(later))
}
