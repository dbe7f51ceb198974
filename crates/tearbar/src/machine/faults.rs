//! How the machine notes what went wrong, in the words of its dialect.

use super::{
    Machine,
    journal::{Cure, Place},
};
use crate::{
    base::{Code, Severity},
    dialect::{Action, Dialect},
};

/// What a message calls commands.
#[derive(Clone, Copy)]
pub(super) struct Names {
    /// The one that is being carried out.
    pub(super) command: &'static str,
    dialect: &'static Dialect,
}

impl Names {
    pub(super) fn of(self, action: Action) -> &'static str {
        self.dialect.write.name_of(action)
    }
}

impl Machine {
    /// Ends the job, keeping what has been printed.
    pub(crate) fn halt(&mut self, message: String) {
        match std::mem::replace(&mut self.printout.halted, true) {
            true => {}
            false if self.is_live() => {
                let message = || message + " The printer goes on with what follows.";
                self.printout.journal.diagnose(
                    Code::Limit,
                    Severity::Error,
                    self.source.clone(),
                    message,
                );
            }
            false => self.printout.journal.record_halt(self.source.clone(), message),
        }
    }

    /// Says whether the line buffer is empty, and otherwise that the command was ignored.
    pub(super) fn check_line_start(&mut self, cure: Cure) -> bool {
        let is_at_start = self.line.is_empty() || self.page_mode.is_some();
        if !is_at_start {
            self.warn_with(Code::NotAtLineStart, cure, |Names { command, .. }| {
                format!("{command} was ignored: it works only at the start of a line. Send it before the text, or after LF.")
            });
        }
        is_at_start
    }

    pub(super) fn warn(&mut self, code: Code, message: impl FnOnce(Names) -> String) {
        self.warn_with(code, Cure::Unknown, message);
    }

    /// Warns, with a cure unless the fault is in a macro, whose bytes are elsewhere.
    pub(super) fn warn_with(
        &mut self,
        code: Code,
        cure: Cure,
        message: impl FnOnce(Names) -> String,
    ) {
        let mut message = Some(message);
        self.diagnose(code, Severity::Warning, cure, &mut |names| message.take().map(|m| m(names)));
    }

    /// Explains why a command harmlessly did nothing.
    pub(super) fn note(&mut self, code: Code, message: impl FnOnce(Names) -> String) {
        let mut message = Some(message);
        let once = &mut |names| message.take().map(|m| m(names));
        self.diagnose(code, Severity::Info, Cure::Unknown, once);
    }

    /// Not generic, so that each message adds little code.
    fn diagnose(
        &mut self,
        code: Code,
        severity: Severity,
        cure: Cure,
        message: &mut dyn FnMut(Names) -> Option<String>,
    ) {
        let cure = if self.macros.is_running() { Cure::Unknown } else { cure };
        let names = Names { command: self.command, dialect: self.dialect() };
        let place = Place { bytes: self.source.clone(), cure };
        let words = &mut || message(names).unwrap_or_default();
        self.printout.journal.findings.push((code, severity), "", place, words);
    }
}
