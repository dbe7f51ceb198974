//! Turns what the machine noted and what the review found into one diagnostic for each cause.

use super::Review;
use crate::{
    base::{Code, Diagnostic, Severity, Span, limits::MAX_RECORDS},
    machine::journal::{Finding, Place},
};

impl Review<'_> {
    pub(super) fn diagnostics(&self) -> Vec<Diagnostic> {
        let journal = &self.machine.printout.journal;
        let noted = journal.findings.iter().map(|finding| self.unexplained(finding));
        let mut all = Vec::new();
        for finding in noted.chain(self.found.iter().cloned()) {
            if let Some(diagnostic) = self.diagnostic(finding) {
                diagnostic.insert_into(&mut all);
            }
        }
        self.blame_dialect(&mut all);

        let full = [
            self.listing.items.is_full() || journal.exchanges.is_full(),
            journal.events.is_full() || journal.cuts.is_full(),
        ];
        if full.contains(&true) {
            let end = self.job.len();
            all.push(Diagnostic::new(Code::Limit, Severity::Warning, end..end, format!(
                "The report is incomplete: it holds at most {MAX_RECORDS} each of commands, answers, events and cuts. Split the job to see the rest."
            )));
        }
        if journal.has_shed {
            let message = "The printer has shed its oldest paper, bytes or notes, so that it can go on. Rows and offsets count from what is left.";
            all.insert(0, Diagnostic::new(Code::Limit, Severity::Info, 0..0, message.into()));
        }
        all.extend(journal.halt.clone());
        all
    }

    /// A finding of the machine, without the places that the review has found a deeper cause for.
    fn unexplained(&self, finding: &Finding) -> Finding {
        let mut finding = finding.clone();
        let code = finding.code;
        finding.places.retain(|Place { bytes, .. }| {
            let is_symptom = match code {
                Code::NotAtLineStart => {
                    self.is_crowded(bytes.start) || self.is_explained(bytes.start.saturating_sub(1))
                }
                Code::LineWrapped | Code::ImageClipped | Code::ImageGaps | Code::UnprintedText => {
                    self.is_crowded(bytes.start)
                }
                _ => false,
            };
            !is_symptom && !self.is_explained(bytes.start) && !self.is_excused(bytes.start)
        });
        finding
    }

    fn diagnostic(&self, finding: Finding) -> Option<Diagnostic> {
        let fix = self.fix(&finding);
        let Finding { code, severity, message, places, unlisted, .. } = finding;
        let (first, later) = places.split_first()?;
        Some(Diagnostic {
            count: places.len() + unlisted,
            repeats: later.iter().map(|place| Span::of(&place.bytes)).collect(),
            fix,
            ..Diagnostic::new(code, severity, first.bytes.clone(), message)
        })
    }
}
