//! Picks the printer for a job, by trying its start on each.

mod language;

use serde::Serialize;

use super::report;
use crate::{
    base::{Code, Error, Severity, spelling::count},
    dialect::Framing,
    input::{self, Form, Job, Recipient},
    machine::{Machine, Purpose, Receiver},
    model::{MODELS, MULTIBYTE, Model, Unit},
};

/// How much of a job is tried. A command that begins within it is tried whole.
const SAMPLE_BYTES: usize = 16 << 10;
const MAX_SAMPLE_BYTES: usize = 1 << 20;

/// An error can hide all that follows it, so it weighs as much as several warnings.
const ERROR_WEIGHT: usize = 8;

/// The printer that fits a job best.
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
}

/// The lower the better, field by field.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    warnings: usize,
    notes: usize,
    is_loose: bool,
}

struct Trial {
    id: &'static str,
    columns: usize,
    score: Score,
}

pub(crate) fn choose(
    input: &[u8],
    form: Option<Form>,
    settings: &[(String, String)],
    memory: Option<&[u8]>,
) -> Result<Choice, Error> {
    let (sample, form) = input::start_of(input, form, MAX_SAMPLE_BYTES);
    let lenient = most_lenient();
    let (language, sample) = match form {
        Form::Binary => (language::of_job(trimmed(&sample, lenient), lenient), sample),
        _ => language::of_listing(&sample),
    };
    let is_given = settings.iter().any(|(key, _)| key == MULTIBYTE);
    let needs: Vec<_> =
        language.filter(|_| !is_given).map(|(value, _)| (MULTIBYTE, value)).into_iter().collect();

    let (mut trials, mut refusal) = (Vec::<Trial>::new(), None);
    for model in by_preference() {
        let all_settings = needs.iter().copied().chain(settings.iter().map(|(k, v)| (&**k, &**v)));
        match Unit::start(model.id, all_settings, memory) {
            Err(error) => refusal = most_telling(refusal, error),
            Ok(unit) => {
                let (hardware, id) = (&unit.hardware, model.id);
                let (printer, columns) =
                    (Recipient { model, hardware }, hardware.width / hardware.pitch());
                let listing =
                    (form != Form::Binary).then(|| Job::read_for(printer, &sample, Some(form)));
                let score = match &listing {
                    None => try_job(unit, &sample, lenient),
                    Some(Ok(job)) => try_job(unit, &job.bytes, lenient),
                    Some(Err(_)) => Score { warnings: usize::MAX, notes: 0, is_loose: true },
                };
                trials.push(Trial { id, columns, score });
            }
        }
        if trials
            .last()
            .is_some_and(|trial| trial.score == Score { warnings: 0, notes: 0, is_loose: false })
        {
            break;
        }
    }
    let Some(best) = trials.iter().min_by_key(|trial| trial.score) else {
        return Err(refusal.unwrap_or(Error::TooLarge));
    };
    let script = language
        .filter(|_| !is_given)
        .map_or(String::new(), |(_, name)| format!("the text looks {name}, and "));
    Ok(Choice { printer: best.id, settings: needs, reason: script + &explain(best, &trials[0]) })
}

/// A tie goes to the first.
fn by_preference() -> Vec<&'static Model> {
    let mut models: Vec<&Model> = Vec::new();
    for model in MODELS {
        models.insert(models.partition_point(|known| known.preference <= model.preference), model);
    }
    models
}

/// The printer with the most commands, which is the likeliest to tell them from a job's text.
fn most_lenient() -> &'static Model {
    let most = MODELS.iter().max_by_key(|model| model.language.working(&model.hardware).len());
    most.expect("there is a printer")
}

/// Of two reasons why a printer is out, the one with choices to offer.
fn most_telling(earlier: Option<Error>, later: Error) -> Option<Error> {
    let is_bare =
        |error: &Error| matches!(error, Error::Unknown { choices, .. } if choices.is_empty());
    earlier.filter(|error| !is_bare(error)).or(Some(later))
}

fn try_job(unit: Unit, job: &[u8], lenient: &'static Model) -> Score {
    let sample = trimmed(job, lenient);
    let mut machine = Machine::new(unit, Purpose::Trial, false);
    let mut receiver = Receiver::new(&machine);
    receiver.receive(sample, &mut machine, &mut ());
    let report = report::review(&machine, &receiver.decoder, sample, receiver.unread());

    // Where the sample ends, or the job waits or is too large, the printer is not at fault.
    let is_unfinished = sample.len() < job.len() || machine.hold_up().is_some();
    let is_excused = |code| match code {
        Code::UnprintedText | Code::TruncatedCommand => is_unfinished,
        Code::Limit => machine.printout.halted,
        _ => false,
    };
    let mut score = Score { warnings: 0, notes: 0, is_loose: machine.printout.full_lines < 2 };
    for found in report.diagnostics.iter().filter(|found| !is_excused(found.code)) {
        match found.severity {
            Severity::Info => score.notes += found.count,
            Severity::Warning if found.code != Code::WrongDialect => score.warnings += found.count,
            _ => score.warnings += ERROR_WEIGHT + found.count - 1,
        }
    }
    score
}

fn trimmed<'a>(job: &'a [u8], model: &'static Model) -> &'a [u8] {
    if job.len() <= SAMPLE_BYTES {
        return job;
    }
    let (decoder, mut end) = (model.decoder(), 0);
    while end < SAMPLE_BYTES
        && let Ok(token) = decoder.decode(&job[end..], &model.hardware, Framing::default())
    {
        end += if job[end] < b' ' { token.length } else { token.length.min(SAMPLE_BYTES) };
    }
    &job[..end.max(SAMPLE_BYTES)]
}

fn explain(best: &Trial, first: &Trial) -> String {
    let (score, other, columns) = (best.score, first.id, best.columns);
    match score {
        _ if score.warnings < first.score.warnings => {
            format!("it prints the job with fewer warnings than {other}")
        }
        _ if score.notes < first.score.notes => format!(
            "it passes over {} fewer than {other}",
            count(first.score.notes - score.notes, "command")
        ),
        Score { is_loose: false, .. } => format!("the job's lines fill its {columns} columns"),
        _ => "no other printer fits the job better".into(),
    }
}
