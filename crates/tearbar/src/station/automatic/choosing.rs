//! Decides whether a receipt has to move to another printer.

use super::arrival::Arrival;
use crate::{
    base::Error,
    hardware::{Hardware, State},
    input::Form,
    machine::Machine,
    model::{DialectReader, MODELS, Model, NEAR_END},
    output::{
        choice::{self, Choice},
        outline::{self, Outline, Stage},
    },
    paper::Head,
    station::{Recipe, Station},
};

pub(super) struct Chooser {
    recipe: Recipe,
}

impl Chooser {
    pub(super) fn new(mut recipe: Recipe) -> Self {
        // A state decides who answers a poll, and never which printer a receipt is for.
        recipe.given.states.clear();
        Self { recipe }
    }

    pub(super) fn choose_first(&self) -> Result<Choice, Error> {
        self.choose(b"")
    }

    pub(super) fn start(&self, choice: &Choice) -> Result<Station, Error> {
        let given = &self.recipe.given;
        let kept = given.kept.iter().find(|(id, _)| id == choice.printer);
        let start = |memory| self.recipe.unit(choice.printer, &choice.settings, memory);
        let mut unit =
            start(kept.map(|(_, memory)| &**memory)).or_else(|_| start(given.memory.as_deref()))?;
        // Without its font it waits, until the host supplies that.
        let _ = self.recipe.load_font(&mut unit);
        Ok(Station::new(self.recipe.switch_on(unit)))
    }

    /// What a job has stored is there when that printer is chosen again.
    pub(super) fn keep_memory(&mut self, machine: &Machine) {
        let (model, kept) = (machine.switches.model, &mut self.recipe.given.kept);
        if !machine.memory.is_empty() {
            kept.retain(|(id, _)| id != model.id);
            kept.push((model.id.into(), machine.memory.to_bytes(model.memory_id)));
        }
    }

    /// The printer for the receipt that is arriving, unless `current` will do.
    pub(super) fn better_than(
        &mut self,
        current: &Choice,
        machine: &Machine,
        arrival: &Arrival,
        outline: &Outline,
    ) -> Option<Choice> {
        let (job, model) = (arrival.evidence(outline)?, machine.switches.model);
        let prints = outline.stage >= Stage::Printing;
        if !prints && let Some(answering) = self.answering(arrival.latest(outline), machine) {
            return (answering.printer != model.id).then_some(answering);
        }
        if !prints && outline::is_idle(job, model) {
            return None;
        }
        self.keep_memory(machine);
        let best = self.choose(job).ok()?;

        let is_same = best.printer == current.printer && best.settings == current.settings;
        let needs = || best.settings.iter().filter(|(key, _)| *key != NEAR_END);
        let fits_as_well = (best.printer == model.id || best.others.contains(&model.id))
            && needs().all(|need| current.settings.contains(need));
        let misreads = arrival.is_whole
            && outline.has_reset
            && !job.is_ascii()
            && current.settings.iter().any(|it| it.0 != NEAR_END && !best.settings.contains(it));
        let stays = match arrival.earlier {
            _ if is_same => true,
            // A job gets the printer that it would get as a file. On a roll, that waits for its end.
            None => fits_as_well && !(prints && (arrival.is_whole || machine.tears_off())),
            // A later receipt need not show its dialect again, nor select its code page.
            Some(_) => {
                let usual = DialectReader::all()[0].model;
                let keeps_dialect = outline.reader.model.shares_maker_with(model)
                    && !model.shares_maker_with(usual)
                    && usual.kin().any(|model| model.id == best.printer);
                let keeps_characters = arrival.inherits_characters && !outline.has_reset;
                (fits_as_well && !misreads)
                    || keeps_dialect
                    || (keeps_characters && needs().next().is_some())
            }
        };
        (!stays).then_some(best)
    }

    /// The printer for some requests for status: one that knows them, and can tell of its states.
    pub(super) fn answering(&self, requests: &[u8], current: &Machine) -> Option<Choice> {
        let (own, sensors) = (current.switches.model, current.condition.sensors);
        let reports_all = |hardware: &Hardware| {
            State::ALL.iter().all(|&state| !sensors.is(state) || hardware.reports(state))
        };
        let choice = |model: &Model| {
            let reason = "it answers the requests for status".into();
            let (settings, others, job) = Default::default();
            with_sensor(Choice { printer: model.id, settings, reason, others, job })
        };
        if outline::is_answered(requests, own) && reports_all(&current.hardware) {
            return Some(choice(own));
        }
        let rank = |model: &&Model| {
            let unit = self.recipe.unit(model.id, &choice(model).settings, None).ok()?;
            Some((
                !reports_all(&unit.hardware),
                unit.hardware.head != Head::Thermal,
                model.preference,
            ))
        };
        let able = MODELS.iter().copied().filter(|model| outline::is_answered(requests, model));
        able.filter_map(|model| Some((rank(&model)?, model)))
            .min_by_key(|it| it.0)
            .map(|it| choice(it.1))
    }

    fn choose(&self, job: &[u8]) -> Result<Choice, Error> {
        let choice = choice::choose(job, Some(Form::Binary), &self.recipe.given)?;
        Ok(with_sensor(Choice { job: None, ..choice }))
    }
}

/// The paper may run low at any time, and the sensor changes nothing on it.
fn with_sensor(mut choice: Choice) -> Choice {
    if MODELS.iter().any(|model| model.id == choice.printer && model.has_setting(NEAR_END)) {
        choice.settings.push((NEAR_END, "on"));
    }
    choice
}
