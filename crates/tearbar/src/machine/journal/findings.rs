//! Groups the places where one thing went wrong, so that any number of faults takes little room.

use std::ops::Range;

use crate::{
    base::{
        Code, Severity,
        limits::{MAX_CAUSES, MAX_EXAMINED, MAX_REPEATS},
        shift,
    },
    paper::CutKind,
};

/// Bytes of the job, and what to put in their place.
pub(crate) type Splice = (Range<usize>, Vec<u8>);

/// What would put a fault right. The machine knows no dialect, so the review spells these out.
#[derive(Clone)]
pub(crate) enum Cure {
    Unknown,
    /// Print the line before the command.
    EndLine,
    /// Bring the printing past the blade, which takes `lines` at the present spacing.
    FeedToBlade {
        kind: CutKind,
        lines: Option<usize>,
    },
    /// Feed `units` after the band that the command at `offset` printed.
    FeedBand {
        offset: usize,
        units: usize,
    },
    /// Print a code with modules of `fitting` dots, and go back to the `present` size.
    Shrink {
        fitting: usize,
        present: usize,
    },
    /// A label and the changes.
    Spelt(&'static str, Vec<Splice>),
}

#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) bytes: Range<usize>,
    pub(crate) cure: Cure,
}

impl From<Range<usize>> for Place {
    fn from(bytes: Range<usize>) -> Self {
        Self { bytes, cure: Cure::Unknown }
    }
}

/// One cause, and where it struck.
#[derive(Clone)]
pub(crate) struct Finding {
    pub(crate) code: Code,
    pub(crate) severity: Severity,
    topic: &'static str,
    pub(crate) message: String,
    /// The first places, of which there is at least one.
    pub(crate) places: Vec<Place>,
    /// How many more there were.
    pub(crate) unlisted: usize,
    latest: usize,
}

#[derive(Default)]
pub(crate) struct Findings {
    /// A list for each code and severity.
    kinds: Vec<Vec<Finding>>,
    examined: usize,
}

impl Findings {
    /// Places with the same message are one finding, and so are those with the same `topic`,
    /// unless it is empty. A topic keeps the message of its first place.
    pub(crate) fn push(
        &mut self,
        (code, severity): (Code, Severity),
        topic: &'static str,
        place: Place,
        message: &mut dyn FnMut() -> String,
    ) {
        let (index, start) = (code as usize * 3 + severity as usize, place.bytes.start);
        if self.kinds.len() <= index {
            self.kinds.resize(index + 1, Vec::new());
        }
        let is_spent = self.is_spent();
        let kind = &mut self.kinds[index];
        // A macro would say the same thing on every run.
        if kind.iter().any(|finding| finding.latest == start) {
            return;
        }
        self.examined += 1;

        let mut text = String::new();
        let known = if kind.len() > MAX_CAUSES || (is_spent && !kind.is_empty()) {
            (0..kind.len()).max_by_key(|&index| (index == MAX_CAUSES, kind[index].latest))
        } else if topic.is_empty() {
            text = message();
            kind.iter().position(|finding| is_same_cause(code, &finding.message, &text))
        } else {
            kind.iter().position(|finding| finding.topic == topic)
        };
        let Some(known) = known else {
            let message = match kind.len() {
                MAX_CAUSES => "There are more faults of this kind, from here on. Mend the earlier ones to see them.".into(),
                _ if text.is_empty() => message(),
                _ => text,
            };
            let (places, unlisted, latest) = (vec![place], 0, start);
            return kind.push(Finding { code, severity, topic, message, places, unlisted, latest });
        };
        let finding = &mut kind[known];
        finding.latest = start;
        if finding.places.len() > MAX_REPEATS {
            finding.unlisted += 1;
        } else {
            finding.places.push(place);
        }
    }

    /// Whether further faults are only counted, with the latest of their kind.
    pub(crate) fn is_spent(&self) -> bool {
        self.examined >= MAX_EXAMINED
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Finding> {
        self.kinds.iter().flatten()
    }

    /// Takes out the places that end after `offset`, and counts them from there.
    pub(crate) fn split_off(&mut self, offset: usize) -> Self {
        let mut later = Self::default();
        for kind in &mut self.kinds {
            kind.retain_mut(|Finding { code, severity, topic, message, places, .. }| {
                places.retain(|Place { bytes, .. }| {
                    if bytes.end > offset {
                        let place = shift(bytes, offset).into();
                        later.push((*code, *severity), topic, place, &mut || message.clone());
                    }
                    bytes.end <= offset
                });
                !places.is_empty()
            });
        }
        later
    }
}

/// Where a message gives sizes and values, other figures do not make it another cause.
fn is_same_cause(code: Code, known: &str, new: &str) -> bool {
    use Code::*;
    fn words(message: &str) -> impl Iterator<Item = u8> {
        message.bytes().filter(|byte| !byte.is_ascii_digit())
    }
    match code {
        OutOfRange | LineWrapped | CutBeforeFeed | ImageClipped => words(known).eq(words(new)),
        _ => known == new,
    }
}
