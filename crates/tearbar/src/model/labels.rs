//! Finds a printer by its id, or by the name on a real one's label.

use serde::Serialize;

use super::{
    MODELS,
    tables::{ENDINGS, OTHER_SPELLINGS, SERIES, Series},
};
use crate::base::Error;

/// No name is longer, with its maker and its endings.
const MAX_NAME: usize = 64;
const MAX_SUGGESTIONS: usize = 5;
/// A name is near if no more than one character in this many has to change.
const CHARACTERS_PER_SLIP: usize = 3;
const MAX_SLIPS: usize = 2;

/// The name on a real printer's label, and the printer that stands in for it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Label {
    /// Who makes it. Empty for a model that many brands sell.
    pub maker: &'static str,
    /// The model, such as `XP-58`. It selects the stand-in, as an id does.
    pub name: &'static str,
    /// The id of the stand-in.
    pub printer: &'static str,
    /// What the stand-in is set to, unless the caller says otherwise: each a key and a value.
    pub settings: &'static [(&'static str, &'static str)],
    /// How the real printer is known to differ, in a sentence. It may be empty.
    pub note: &'static str,
}

/// The labels that have `part` in their maker and name, whatever its case, spaces and hyphens.
/// With `""`, all of them.
pub fn labels(part: &str) -> Vec<Label> {
    let part = plain(part);
    let found =
        names().filter(|(series, name)| (plain(series.maker) + &plain(name)).contains(&part));
    found.filter_map(|(series, name)| series.label(name)).collect()
}

/// The id of the printer that a name selects, and its label if that printer is a stand-in.
pub(crate) fn identify(asked: &str) -> Result<(&'static str, Option<Label>), Error> {
    let mut error = match Error::choose("printer", asked, MODELS, |model| model.id) {
        Ok(model) => return Ok((model.id, None)),
        Err(error) => error,
    };
    let query = Query::of(asked);
    let own = MODELS.iter().find(|model| {
        let name = model.hardware.name;
        let (maker, own) = name.split_once(' ').unwrap_or_default();
        query.is(maker, model.id) || query.is(maker, own)
    });
    if let Some(model) = own {
        return Ok((model.id, None));
    }
    let is_asked = |&(series, name): &(&Series, &str)| {
        query.is(series.maker, name) || (series.maker.is_empty() && query.is_rebranded(name))
    };
    let advice = match names().find(is_asked) {
        Some((series, name)) => match series.label(name) {
            Some(label) => return Ok((label.printer, Some(label))),
            None => Some(format!(
                "No printer stands in for the {} {name}. {}",
                series.maker, series.note
            )),
        },
        None => query.suggestion(),
    };
    if let Error::Unknown { hint, .. } = &mut error {
        *hint = advice;
    }
    Err(error)
}

fn names() -> impl Iterator<Item = (&'static Series, &'static str)> {
    SERIES.iter().flat_map(|series| series.names.split(", ").map(move |name| (series, name)))
}

fn maker_of(full_name: &str) -> &str {
    full_name.split(' ').next().unwrap_or_default()
}

impl Series {
    fn label(&self, name: &'static str) -> Option<Label> {
        let Self { maker, settings, note, .. } = *self;
        Some(Label { maker, name, printer: self.printer?, settings, note })
    }
}

/// A name in the form in which names are compared.
fn plain(name: &str) -> String {
    let kept = name.chars().filter(|&c| c.is_alphanumeric() || c == '+').take(MAX_NAME);
    kept.map(|c| c.to_ascii_lowercase()).collect()
}

/// A name as someone gave it.
struct Query {
    whole: String,
    /// Without its first word, which may be a brand.
    rest: String,
}

impl Query {
    fn of(name: &str) -> Self {
        let mut whole = plain(name);
        for (other, usual) in OTHER_SPELLINGS {
            whole = whole.strip_prefix(other).map(|rest| [usual, rest].concat()).unwrap_or(whole);
        }
        let rest = name.trim().split_once(' ').map_or(String::new(), |(_, rest)| plain(rest));
        Self { whole, rest }
    }

    fn without(&self, maker: &str) -> &str {
        self.whole.strip_prefix(&plain(maker)).unwrap_or(&self.whole)
    }

    fn is(&self, maker: &str, name: &str) -> bool {
        spells(&self.whole, name) || spells(self.without(maker), name)
    }

    fn is_rebranded(&self, name: &str) -> bool {
        spells(&self.rest, name)
            || SERIES.iter().any(|series| spells(self.without(series.maker), name))
    }

    /// A sentence with the nearest names, if any is near.
    fn suggestion(&self) -> Option<String> {
        let own = MODELS.iter().map(|model| (maker_of(model.hardware.name), model.id));
        let others = names().filter(|(series, _)| series.printer.is_some());
        let all = own.chain(others.map(|(series, name)| (series.maker, name)));
        let mut nearest: Vec<(usize, &str)> = Vec::new();
        for (maker, name) in all {
            if let Some(distance) = self.distance_to(maker, name) {
                nearest.insert(nearest.partition_point(|it| it.0 <= distance), (distance, name));
            }
        }
        let least = nearest.first()?.0;
        let nearest = nearest.iter().take_while(|it| it.0 == least).take(MAX_SUGGESTIONS);
        let names: Vec<_> = nearest.map(|it| it.1).collect();
        Some(format!("Did you mean {}?", names.join(" or ")))
    }

    /// A name that only begins alike, or only has the same maker, comes after any slip.
    fn distance_to(&self, maker: &str, name: &str) -> Option<usize> {
        let (asked, name) = (self.without(maker), plain(name));
        let slips = edit_distance(asked.as_bytes(), name.as_bytes());
        let shared = asked.bytes().zip(name.bytes()).take_while(|(a, b)| a == b).count();
        match () {
            () if slips <= MAX_SLIPS.min(asked.len() / CHARACTERS_PER_SLIP) => Some(slips),
            () if shared >= CHARACTERS_PER_SLIP => Some(MAX_SLIPS + MAX_NAME - shared),
            () => (asked.len() < self.whole.len()).then_some(MAX_SLIPS + MAX_NAME),
        }
    }
}

/// Whether plain text is a name, with or without endings.
fn spells(text: &str, name: &str) -> bool {
    let rest = text.strip_prefix(&plain(name));
    let mut rests = std::iter::successors(rest, |rest| {
        ENDINGS.iter().find_map(|ending| rest.strip_prefix(ending))
    });
    rests.any(str::is_empty)
}

/// How many bytes have to be put in, taken out or changed.
fn edit_distance(one: &[u8], other: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=other.len()).collect();
    for (index, a) in one.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], index + 1);
        for (column, b) in other.iter().enumerate() {
            let least = (diagonal + usize::from(a != b)).min(row[column].min(row[column + 1]) + 1);
            diagonal = std::mem::replace(&mut row[column + 1], least);
        }
    }
    row[other.len()]
}
