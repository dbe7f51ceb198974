//! Spells cures out as edits of the job, in the printer's dialect. A cure that is a guess has none.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, Edit, Fix, spelling},
    command::{Command, LayoutCommand},
    dialect::{Acts, Dialect, Kind},
    machine::journal::{Cure, Finding, Place, Splice},
};

pub(super) const ADD_LINE_FEED: &str = "Add a line feed";

/// The most line feeds that are put before a cut.
const MAX_LINE_FEEDS: usize = 255;

type Change = (&'static str, Vec<Splice>);

impl Review<'_> {
    /// One fix for all the places that have the same cure as the first that has one.
    pub(super) fn fix(&self, finding: &Finding) -> Option<Fix> {
        let (mut name, mut edits, mut end) = (None, Vec::<Edit>::new(), 0);
        let places = finding.places.iter().filter(|place| place.bytes.end <= self.job.len());
        for (label, splices) in places.filter_map(|place| self.change(finding.code, place)) {
            let is_in_order = splices.first().is_none_or(|(bytes, _)| bytes.start >= end);
            if *name.get_or_insert(label) != label || !is_in_order {
                continue;
            }
            for (bytes, new) in splices {
                let hex = spelling::hex(&new);
                match edits.last_mut() {
                    // Two edits at one offset would have no order.
                    Some(last) if end == bytes.start => {
                        last.length += bytes.len();
                        last.bytes = format!("{} {hex}", last.bytes).trim().into();
                    }
                    _ => edits.push(Edit { offset: bytes.start, length: bytes.len(), bytes: hex }),
                }
                end = bytes.end;
            }
        }
        Some(Fix { label: name.filter(|_| !edits.is_empty())?.into(), edits })
    }

    fn change(&self, code: Code, Place { bytes, cure }: &Place) -> Option<Change> {
        let (language, Range { start, end }) = (self.machine.language(), bytes.clone());
        let Dialect { write, mistakes, .. } = language.dialect;
        let in_job = |(label, splices): Change| {
            let shift = |(part, new): Splice| (start + part.start..start + part.end, new);
            (label, splices.into_iter().map(shift).collect())
        };
        let (label, replaced, new) = match *cure {
            Cure::Spelt(label, ref splices) => return Some((label, splices.clone())),
            Cure::EndLine => (ADD_LINE_FEED, start..start, b"\n".into()),
            Cure::FeedToBlade { kind, lines } => {
                let Some((Kind::Known(entry, _), _)) = self.listing.holder(start) else {
                    return None;
                };
                let label = "Feed before the cut";
                match (write.cut_after_feed)(&language.options, kind).filter(|_| bytes.len() > 1) {
                    Some(cut) => (label, start..end, cut),
                    None => {
                        let lines = lines? + usize::from(entry.acts == Acts::EndsLine);
                        (
                            label,
                            start..start,
                            (lines <= MAX_LINE_FEEDS).then(|| vec![b'\n'; lines])?,
                        )
                    }
                }
            }
            Cure::FeedBand { offset, units } => {
                let mut items = self.items_from(offset).iter().map(|(_, item)| item);
                let feed = items.find(|&item| self.job[item.clone()] != *b"\r")?.clone();
                let command = self.decode(&self.job[feed.clone()]).ok()?.command;
                let is_feed = matches!(
                    command,
                    Some(Command::Layout(
                        LayoutCommand::NewLine
                            | LayoutCommand::Feed(_)
                            | LayoutCommand::FeedLines(1)
                    ))
                );
                let new = (write.feed_band)(u8::try_from(units).ok()?);
                ("Close the gaps", is_feed.then_some(feed)?, new)
            }
            Cure::Shrink { fitting, present } => {
                return (mistakes.resize)(&self.job[start..end], fitting as u8, present as u8)
                    .map(in_job);
            }
            Cure::Unknown => {
                return (mistakes.mend)(&self.job[start..], bytes.len(), code, &language.options)
                    .map(in_job);
            }
        };
        Some((label, vec![(replaced, new)]))
    }
}
