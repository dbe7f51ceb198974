//! Says why a printer was chosen, from the evidence that set it apart.

use super::{evidence::Evidence, fit::Ranking, widths::Shape};
use crate::{model::Family, paper::Head, shapes::script::Script};

/// More would not be one sentence.
const MAX_CLUES: usize = 2;

/// Words to follow "because".
pub(super) fn explain(
    ranking: &Ranking,
    evidence: &Evidence,
    script: Option<Script>,
    family: Option<&Family>,
    is_recalled: bool,
) -> String {
    let best = ranking.best();
    let (is_impact, dialect) = (best.hardware.head == Head::Impact, best.model.language.dialect);
    let width = width(ranking, evidence);
    let prints_text = best.hardware.quirks.prints_text;
    let command = command(ranking, evidence, width.is_some()).filter(|_| prints_text);
    let clues = [
        is_recalled.then(|| "the job prints from the memory that is kept for it".into()),
        (!prints_text).then(|| "the job is all in Star's raster mode".into()),
        evidence
            .sign_of_dialect
            .filter(|_| prints_text)
            .filter(|_| best.model.shares_dialect_with(evidence.reader.model))
            .map(|entry| {
                format!("the job has {} commands, such as {}", dialect.name, entry.mnemonic)
            }),
        family.map(|it| format!("the text makes sense by {} code page numbers", it.name)),
        script.map(|(_, language)| format!("the text looks {language}")),
        (is_impact && evidence.has_red).then(|| "the job prints in red".into()),
        (is_impact && evidence.has_pin_bands())
            .then(|| "the pictures are made for the pins of an impact head".into()),
        width,
        command,
    ];
    let clues: Vec<String> = clues.into_iter().flatten().take(MAX_CLUES).collect();
    match () {
        () if !clues.is_empty() => clues.join(", and "),
        () if best.kept.is_some() => "it fits the job, and memory is kept for it".into(),
        () if ranking.0.len() == 1 => "no other printer takes the settings and the memory".into(),
        () if is_impact => "it takes the settings and the memory, and no other fits better".into(),
        () => "it is a common thermal printer, and nothing in the job points to another".into(),
    }
}

fn width(ranking: &Ranking, evidence: &Evidence) -> Option<String> {
    let (best, widths) = (ranking.best(), &evidence.widths.all);
    let dots = best.hardware.width;
    let filling = widths.iter().filter(|(width, _)| {
        best.is_filled_by(width) && ranking.worse().iter().any(|other| !other.is_filled_by(width))
    });
    if let Some((width, _)) =
        filling.max_by_key(|(width, times)| (width.shape == Shape::Row, times))
    {
        return Some(match width.shape {
            Shape::Picture => format!("a picture fills its {dots} dots"),
            Shape::Area => format!("the print area is its {dots} dots"),
            _ => format!("the lines fill its {} columns", dots / width.pitch(&best.hardware)),
        });
    }
    let preferred =
        || ranking.worse().iter().filter(|o| o.model.preference < best.model.preference);
    let needs_room = widths.iter().any(|(width, _)| {
        !best.is_overflowed_by(width) && preferred().any(|other| other.is_overflowed_by(width))
    });
    needs_room.then(|| format!("the job needs its {dots} dots"))
}

/// A command that it has, and that a printer lacks which would else have been chosen.
fn command(ranking: &Ranking, evidence: &Evidence, is_width_told: bool) -> Option<String> {
    let (best, dots) = (ranking.best().model, ranking.best().hardware.width);
    let mut rivals = ranking.worse().iter().filter(|other| {
        other.model.preference < best.preference && (other.hardware.width == dots || !is_width_told)
    });
    let specimens = || evidence.commands.all.iter().filter(|each| each.lacked_by(best).is_none());
    rivals.find_map(|rival| {
        let lacks = specimens().filter_map(|each| Some((each, each.lacked_by(rival.model)?)));
        let (specimen, lack) = lacks.min_by_key(|(each, _)| !each.is_vital)?;
        Some(format!("it has {}, which {} lacks", specimen.name(lack), rival.model.id))
    })
}
