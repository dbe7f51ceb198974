//! Commands that were ignored in mid-line, and lines that wrapped, for a reason that is known.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, Severity},
    command::{Command, DeviceCommand, Justification, LayoutCommand},
    dialect::{Action, Kind, OnPaper},
    machine::journal::{Cure, Place},
};

/// How far the end of a line is looked for, in commands.
const MAX_ITEMS: usize = 64;
const MAX_ITEMS_TO_CUT: usize = 3;

impl Review<'_> {
    /// Marks bytes as spoilt. What they leave in the line is in the way until that ends.
    pub(super) fn cover_with_line(&mut self, bytes: Range<usize>) {
        let mut items = self.items_from(bytes.end).iter().take(MAX_ITEMS);
        let feed = items.find(
            |(kind, _)| matches!(kind, Kind::Known(entry, _) if entry.paper == OnPaper::Feeds),
        );
        let end = feed.map_or(self.job.len(), |(_, item)| item.end);
        self.crowded.push(bytes.start..end.max(bytes.end + 1));
        self.cover(bytes);
    }

    /// A feed that ends here was swallowed, so a cut just after it is not at fault.
    pub(super) fn excuse_next_cut(&mut self, offset: usize) {
        let mut next = self.items_from(offset).iter().take(MAX_ITEMS_TO_CUT);
        let cut =
            next.find(|(kind, _)| matches!(kind, Kind::Known(it, _) if it.paper == OnPaper::Cuts));
        if let Some(start) = cut.map(|(_, bytes)| bytes.start) {
            self.excuse(start);
        }
    }

    pub(super) fn is_crowded(&self, offset: usize) -> bool {
        let before = self.crowded.partition_point(|bytes| bytes.start <= offset);
        [self.crowded.first(), self.crowded[..before].last()]
            .iter()
            .flatten()
            .any(|it| it.contains(&offset))
    }

    /// Looks again at each command that was ignored in mid-line.
    pub(super) fn explain_mid_line_commands(&mut self) {
        let findings = self.machine.printout.journal.findings.iter();
        let ignored = findings
            .filter(|it| (it.code, it.severity) == (Code::NotAtLineStart, Severity::Warning));
        for Place { bytes, .. } in ignored.flat_map(|finding| &finding.places) {
            let command = self
                .job
                .get(bytes.clone())
                .filter(|it| !it.is_empty())
                .and_then(|it| self.decode(it).ok()?.command);
            match command {
                _ if self.is_explained(bytes.start) || self.is_excused(bytes.start) => {}
                Some(Command::Device(DeviceCommand::Cut(kind))) if self.is_crowded(bytes.start) => {
                    let cut = self.machine.name(Action::FeedAndCut);
                    let place = Place {
                        bytes: bytes.clone(),
                        cure: Cure::FeedToBlade { kind, lines: None },
                    };
                    self.warn(Code::CutBeforeFeed, "crowded", place, &mut || {
                        format!("This cut was ignored, since the fault before it left text in the line. Once that is mended, it will fall above the end of the printing. Feed first, or cut with {cut}.")
                    });
                }
                Some(Command::Layout(LayoutCommand::Justify(Justification::Left)))
                    if self.is_overruled(bytes) =>
                {
                    self.excuse(bytes.start);
                    self.found.push((Code::NotAtLineStart, Severity::Info), "", bytes.clone().into(), &mut || {
                        "This return to left alignment was ignored in mid-line. It does no harm here, since no text depends on it.".into()
                    });
                }
                _ => {}
            }
        }
    }

    /// Whether the line ends, and then the same command or the job's end comes before any printing.
    fn is_overruled(&self, command: &Range<usize>) -> bool {
        let Some(&(Kind::Known(own, _), _)) = self.listing.holder(command.start) else {
            return false;
        };
        let mut has_fed = false;
        for (index, (kind, _)) in self.items_from(command.end).iter().enumerate() {
            match *kind {
                _ if index == MAX_ITEMS => return false,
                Kind::Known(entry, _) if entry == own && has_fed => break,
                Kind::Known(entry, _) if entry.mnemonic == self.machine.name(Action::Reset) => {
                    break;
                }
                Kind::Known(entry, _) if entry.paper == OnPaper::Feeds => has_fed = true,
                Kind::Known(entry, _)
                    if entry.paper != OnPaper::PrintsBlock
                        && !entry.parameters.contains("d...") => {}
                _ => return false,
            }
        }
        has_fed
    }
}
