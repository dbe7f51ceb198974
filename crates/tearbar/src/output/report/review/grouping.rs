//! Turns what the machine noted and what the review found into one diagnostic for each cause.

use super::Review;
use crate::{
    base::{
        Code, Diagnostic, Severity, Span,
        limits::{MAX_RECORDS, MAX_REPEATS},
    },
    dialect::{Action, OnPaper},
    machine::journal::{Finding, Place},
    output::{
        choice,
        recognition::{Likelier, likelier_dialect},
    },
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

    /// In a job for another kind of printer, all the commands that went wrong are one fault.
    fn blame_dialect(&self, all: &mut Vec<Diagnostic>) {
        use Code::*;

        if !all.iter().any(|found| matches!(found.code, UnknownCommand | UnsupportedCommand)) {
            return;
        }
        let model = self.machine.switches.model;
        let Some(Likelier { reader, entry, bytes }) = likelier_dialect(self.job, model) else {
            return;
        };
        let other = choice::fittest_in(reader, self.job, model);
        let (dialect, meant) = (self.machine.dialect(), other.language.dialect.name);
        let (name, spoken, command) = (self.machine.hardware.name, dialect.name, entry.mnemonic);
        let own_cut = (dialect.write.name)(Action::Cut).filter(|_| entry.paper == OnPaper::Cuts);
        let cut = own_cut.map_or(String::new(), |cut| format!("Here the cut is {cut}. "));
        let message = format!(
            "This job looks like {meant} commands, such as {command}, but the {name} takes {spoken} ones, so it dropped them or printed them as text. {cut}Print the job on {}, or set your software to {spoken}.",
            other.id
        );
        let mut blamed = Diagnostic::new(WrongDialect, Severity::Warning, bytes.clone(), message);
        all.retain(|found| {
            let is_symptom = matches!(
                found.code,
                UnknownCommand | UnsupportedCommand | OutOfRange | SwallowedCommand
            );
            if is_symptom && found.severity != Severity::Info {
                blamed.count += found.count;
                let first = Span { offset: found.offset, length: found.length };
                for &span in [first].iter().chain(&found.repeats) {
                    let index = blamed.repeats.partition_point(|known| known.offset < span.offset);
                    if bytes.contains(&span.offset) {
                        blamed.count -= 1;
                    } else if index < MAX_REPEATS {
                        blamed.repeats.insert(index, span);
                        blamed.repeats.truncate(MAX_REPEATS);
                    }
                }
            }
            !is_symptom
        });
        // The command that shows the dialect need not be the first to go wrong.
        if let Some(first) =
            blamed.repeats.first().copied().filter(|first| first.offset < bytes.start)
        {
            (blamed.offset, blamed.length) = (first.offset, first.length);
            blamed.repeats.remove(0);
            let index = blamed.repeats.partition_point(|known| known.offset < bytes.start);
            blamed.repeats.insert(index, Span::of(&bytes));
        }
        blamed.insert_into(all);
    }
}
