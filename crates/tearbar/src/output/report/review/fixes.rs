//! Spells cures out as edits of the job, in the printer's dialect. A cure that is a guess has none.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, Edit, Fix, find, spelling},
    dialect::{Acts, Kind},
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
        let advice = &language.dialect.advice;
        let (label, replaced, new) = match *cure {
            Cure::Spelt(label, ref splices) => return Some((label, splices.clone())),
            Cure::EndLine => (ADD_LINE_FEED, start..start, b"\n".into()),
            Cure::FeedToBlade { kind, lines } => {
                let Some((Kind::Known(entry, _), _)) = self.listing.holder(start) else {
                    return None;
                };
                let label = "Feed before the cut";
                match (advice.cut_after_feed)(&language.options, kind).filter(|_| bytes.len() > 1) {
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
                let is_feed = matches!(
                    self.job[feed.clone()],
                    [b'\n'] | [0x1B, b'J' | b'I', _] | [0x1B, b'd', 1]
                );
                let new = (advice.feed_band)(u8::try_from(units).ok()?);
                ("Close the gaps", is_feed.then_some(feed)?, new)
            }
            Cure::Shrink { fitting, present } => {
                let (label, command) = match self.job[start..end] {
                    [0x1D, b'k', ..] => ("Narrow the bars", b"\x1dw".to_vec()),
                    [0x1D, b'(', b'k', _, _, cn, ..] => {
                        ("Make the code smaller", vec![0x1D, b'(', b'k', 3, 0, cn, b'C'])
                    }
                    _ => return None,
                };
                let set = |at: usize, size: usize| (at..at, [&command[..], &[size as u8]].concat());
                return Some((label, vec![set(start, fitting), set(end, present)]));
            }
            Cure::Unknown => self.change_by_bytes(code, start..end)?,
        };
        Some((label, vec![(replaced, new)]))
    }

    /// The cures that the bytes of an ESC/POS command show by themselves.
    fn change_by_bytes(
        &self,
        code: Code,
        bytes: Range<usize>,
    ) -> Option<(&'static str, Range<usize>, Vec<u8>)> {
        let Range { start, end } = bytes;
        let has_cut = |m: u8| find(self.machine.language().options.cut_modes, m).is_some();
        Some(match (code, &self.job[start..]) {
            // These print by themselves, so the text before them was meant as a whole line.
            (
                Code::NotAtLineStart,
                [0x1D, b'V' | b'k' | b'v' | b'/', ..] | [0x1D, b'(', b'k', ..] | [0x1C, b'p', ..],
            ) => (ADD_LINE_FEED, start..start, b"\n".into()),
            (Code::OutOfRange, [0x1D, b'V', 65, _, ..]) if has_cut(66) => {
                ("Cut with GS V 66", start + 2..start + 3, vec![66])
            }
            (Code::OutOfRange, [0x1D, b'V', b'0', ..]) if has_cut(0) => {
                ("Cut with GS V 0", start + 2..start + 3, vec![0])
            }
            (Code::BarcodeInvalid, [0x1D, b'k', 73, length, rest @ ..]) => {
                let data = rest.get(..usize::from(*length))?;
                let is_plain = data.iter().all(|&byte| matches!(byte, b' '..=b'~') && byte != b'{');
                let length = length.checked_add(2).filter(|_| is_plain && !data.is_empty())?;
                ("Begin the data with {B", start + 3..start + 4, vec![length, b'{', b'B'])
            }
            (Code::BarcodeSuspect, [0x1D, b'k', 0..=3, ..]) => {
                ("Let the printer add the check digit", end - 2..end - 1, Vec::new())
            }
            (Code::BarcodeSuspect, [0x1D, b'k', 65..=68, length, rest @ ..]) => {
                let new = [&[length - 1], rest.get(..usize::from(length - 1))?].concat();
                ("Let the printer add the check digit", start + 3..end, new)
            }
            (Code::BarcodeSuspect, [0x1D, b'k', 73, _, b'{', b'C', ..]) => {
                let digits =
                    self.job.get(start + 6..end).filter(|d| !d.is_empty() && d.len() % 2 == 0)?;
                let mut new = vec![digits.len() as u8 / 2 + 2, b'{', b'C'];
                for pair in digits.chunks(2) {
                    let digit = |index: usize| char::from(pair[index]).to_digit(10);
                    new.push((digit(0)? * 10 + digit(1)?) as u8);
                }
                ("Pack the digits in pairs", start + 3..end, new)
            }
            _ => return None,
        })
    }
}
