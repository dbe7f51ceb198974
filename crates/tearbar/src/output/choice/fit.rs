//! Holds each printer against the evidence.
//!
//! Evidence is weighed, so that one fault cannot outvote the rest of a job: three full rows of 32
//! columns keep it on 58 mm paper, in spite of a line or a picture that is too wide for that.

use super::{
    commands::{Lack, Specimen},
    evidence::Evidence,
    widths::{Shape, Width},
};
use crate::{
    hardware::{Hardware, Memory, State},
    model::{DialectReader, Model, NEAR_END},
    paper::Head,
};

// What counts against a printer. The unit is one per cent of a line that a full row leaves empty.
const LACKS_VITAL_COMMAND: usize = 200;
const LACKS_COMMAND: usize = 18;
const LACKS_RED: usize = 175;
const LACKS_PINS: usize = 300;
const LACKS_FONTS: usize = 500;
const WRAPS_LINE: usize = 20;
const CLIPS_PICTURE: usize = 60;
const SHRINKS_AREA: usize = 10;
/// More rows of one width add nothing.
const MAX_ROWS: usize = 5;

pub(super) struct Candidate {
    pub(super) model: &'static Model,
    /// With the settings that were given.
    pub(super) hardware: Hardware,
    /// The memory that the host keeps for it.
    pub(super) kept: Option<Memory>,
    misfit: usize,
}

impl Candidate {
    pub(super) fn new(model: &'static Model, hardware: Hardware, kept: Option<Memory>) -> Self {
        Self { model, hardware, kept, misfit: 0 }
    }

    /// As it is, or with its near-end sensor switched on.
    pub(super) fn can_report(&self, state: State) -> bool {
        self.hardware.reports(state)
            || (state == State::PaperNearEnd && self.model.has_setting(NEAR_END))
    }

    /// Whether the job prints from this printer's memory.
    pub(super) fn is_recalled_by(&self, job: &[u8], evidence: &Evidence) -> bool {
        self.kept.as_ref().is_some_and(|memory| {
            if self.model.shares_dialect_with(evidence.reader.model) {
                return evidence.recalls.are_in(memory);
            }
            let in_its_dialect = Evidence::in_dialect(job, DialectReader::of(self.model));
            !in_its_dialect.has_unknown && in_its_dialect.recalls.are_in(memory)
        })
    }

    pub(super) fn is_filled_by(&self, width: &Width) -> bool {
        width.fills(&self.hardware)
    }

    pub(super) fn is_overflowed_by(&self, width: &Width) -> bool {
        width.on(&self.hardware) > self.hardware.width
    }

    /// Memory that is kept for it breaks a tie, so that later jobs find what earlier ones stored.
    fn rank(&self) -> (usize, bool, u8) {
        (self.misfit, self.kept.is_none(), self.model.preference)
    }

    /// Further modes and functions of one command add little.
    fn weigh_commands(&self, evidence: &Evidence) -> usize {
        let (mut lacked, mut weight) = (Vec::<&Specimen>::new(), 0);
        for each in &evidence.commands.all {
            let Some(lack) = each.lacked_by(self.model) else { continue };
            let is_like =
                |known: &&Specimen| known.entry == each.entry && known.is_vital == each.is_vital;
            weight += usize::from(lack == Lack::Whole)
                + match each.is_vital {
                    _ if lacked.iter().any(is_like) => 1,
                    true => LACKS_VITAL_COMMAND,
                    false => LACKS_COMMAND,
                };
            lacked.push(each);
        }
        weight
    }

    fn weigh_head(&self, evidence: &Evidence) -> usize {
        let lacks_red = evidence.has_red && !self.hardware.quirks.has_red;
        let lacks_pins = evidence.has_pin_bands() && self.hardware.head != Head::Impact;
        let lacks_fonts = evidence.has_text && !self.hardware.quirks.prints_text;
        usize::from(lacks_red) * LACKS_RED
            + usize::from(lacks_pins) * LACKS_PINS
            + usize::from(lacks_fonts) * LACKS_FONTS
    }

    /// `is_telling` says that the width just fills some printer.
    fn weigh_width(&self, width: &Width, times: usize, is_telling: bool) -> usize {
        let (used, room) = (width.on(&self.hardware), self.hardware.width);
        let slack = room.saturating_sub(used) * 100 / room;
        let (overflow, underfill) = match width.shape {
            Shape::Prose => (WRAPS_LINE * times, 0),
            // One row or picture can be of any width by chance.
            Shape::Row if times == 1 => (WRAPS_LINE * (1 + usize::from(is_telling)), slack / 2),
            Shape::Row => (WRAPS_LINE * times * 2, slack * times.min(MAX_ROWS)),
            Shape::Picture => (CLIPS_PICTURE, slack / 2),
            Shape::Area => (SHRINKS_AREA, slack),
        };
        match () {
            () if used > room => overflow,
            () if is_telling && !self.is_filled_by(width) => underfill,
            () => 0,
        }
    }
}

/// The candidates that the job can be for, best first. There is at least one.
pub(super) struct Ranking(pub(super) Vec<Candidate>);

impl Ranking {
    pub(super) fn best(&self) -> &Candidate {
        &self.0[0]
    }

    /// The others that fit as well.
    pub(super) fn equals(&self) -> impl Iterator<Item = &Candidate> {
        self.0[1..].iter().take_while(|other| other.misfit == self.best().misfit)
    }

    pub(super) fn worse(&self) -> &[Candidate] {
        &self.0[1 + self.equals().count()..]
    }
}

/// Keeps those that pass, unless none does, and says whether any did.
pub(super) fn narrow(candidates: &mut Vec<Candidate>, passes: impl Fn(&Candidate) -> bool) -> bool {
    let passed: Vec<_> = candidates.extract_if(.., |each| passes(each)).collect();
    !passed.is_empty() && {
        *candidates = passed;
        true
    }
}

/// There is at least one candidate.
pub(super) fn rank(mut candidates: Vec<Candidate>, evidence: &Evidence) -> Ranking {
    narrow(&mut candidates, |each| each.model.shares_maker_with(evidence.reader.model));
    narrow(&mut candidates, |each| each.model.shares_dialect_with(evidence.reader.model));
    if !shows_impact(&candidates, evidence) {
        narrow(&mut candidates, |each| each.hardware.head == Head::Thermal);
    }
    for (width, times) in &evidence.widths.all {
        let is_telling = candidates.iter().any(|each| each.is_filled_by(width));
        // What is too wide for all of them is a fault, and shows nothing.
        if !candidates.iter().all(|each| each.is_overflowed_by(width)) {
            for each in &mut candidates {
                each.misfit += each.weigh_width(width, *times, is_telling);
            }
        }
    }
    let mut ranking: Vec<Candidate> = Vec::new();
    for mut each in candidates {
        each.misfit += each.weigh_commands(evidence) + each.weigh_head(evidence);
        ranking.insert(ranking.partition_point(|known| known.rank() <= each.rank()), each);
    }
    Ranking(ranking)
}

/// Red, bands for pins, or a command that no thermal printer knows.
fn shows_impact(candidates: &[Candidate], evidence: &Evidence) -> bool {
    let thermal = || candidates.iter().filter(|each| each.hardware.head == Head::Thermal);
    let is_for_impact = |specimen: &Specimen| {
        thermal().all(|each| specimen.lacked_by(each.model) == Some(Lack::Whole))
    };
    evidence.has_red || evidence.has_pin_bands() || evidence.commands.all.iter().any(is_for_impact)
}
