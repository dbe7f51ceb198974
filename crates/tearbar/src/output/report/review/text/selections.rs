//! Where a job selects its code pages, and where it loses them.

use std::ops::Range;

use super::Review;
use crate::{
    base::find,
    dialect::{Action, Kind},
    model::MODELS,
    shapes::charset::CodePage,
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    Select(&'static CodePage),
    Reset,
    /// A selection that went wrong, and has a diagnostic of its own.
    Failure,
}

impl Change {
    pub(super) fn page(self) -> Option<&'static CodePage> {
        if let Self::Select(page) = self { Some(page) } else { None }
    }
}

type Changes = [(Range<usize>, Change)];

/// In the job's order.
pub(super) struct Selections(Vec<(Range<usize>, Change)>);

impl Selections {
    pub(super) fn before(&self, offset: usize) -> &Changes {
        &self.0[..self.0.partition_point(|(bytes, _)| bytes.start < offset)]
    }

    pub(super) fn after(&self, offset: usize) -> &Changes {
        &self.0[self.before(offset).len()..]
    }

    pub(super) fn latest(&self, offset: usize) -> Option<Change> {
        self.before(offset).last().map(|&(_, change)| change)
    }

    /// Whether nothing changes the page between two places.
    pub(super) fn holds(&self, from: usize, to: usize) -> bool {
        self.before(from).len() == self.before(to).len()
    }

    /// The page that would be in force here, but for a reset.
    pub(super) fn undone(&self, offset: usize) -> Option<&'static CodePage> {
        let mut changes = self.before(offset).iter().rev().map(|&(_, change)| change);
        let selection = changes.find(|&change| change != Change::Reset)?;
        selection.page().filter(|_| self.latest(offset) == Some(Change::Reset))
    }

    /// The next page that the job selects.
    pub(super) fn upcoming(&self, offset: usize) -> Option<&'static CodePage> {
        self.after(offset).iter().find_map(|(_, change)| change.page())
    }
}

impl Review<'_> {
    pub(super) fn selections(&self) -> Selections {
        let (select, reset) =
            (self.machine.dialect().write.code_page, self.machine.name(Action::Reset));
        let change = |kind: Kind, bytes: &Range<usize>| match kind {
            Kind::Known(entry, _) if entry.prefix == select => {
                let page = find(self.machine.hardware.code_pages, self.job[bytes.end - 1]);
                let page =
                    page.filter(|_| !self.is_explained(bytes.start) && !self.is_blamed(bytes));
                Some(page.map_or(Change::Failure, Change::Select))
            }
            Kind::Known(entry, _) => (entry.mnemonic == reset).then_some(Change::Reset),
            Kind::Undefined => {
                let mut spellings =
                    MODELS.iter().map(|model| model.language.dialect.write.code_page);
                spellings
                    .any(|other| self.job[bytes.start..].starts_with(other))
                    .then_some(Change::Failure)
            }
            _ => None,
        };
        let items = self.listing.items.iter();
        Selections(
            items
                .filter_map(|(kind, bytes)| Some((bytes.clone(), change(*kind, bytes)?)))
                .collect(),
        )
    }

    /// Whether a diagnostic starts in this command.
    fn is_blamed(&self, command: &Range<usize>) -> bool {
        self.found.iter().any(|finding| {
            let index = finding.places.partition_point(|place| place.bytes.start < command.start);
            finding.places.get(index).is_some_and(|place| place.bytes.start < command.end)
        })
    }
}
