//! How the machine notes what went wrong, in the words of its dialect.

use super::{
    Machine,
    journal::{Cure, Place},
};
use crate::{
    base::{Code, Severity},
    command::{CharacterCommand, Command, LayoutCommand},
    dialect::{Action, Dialect, Entry, Fault, Kind, Token},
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

    pub(super) fn is_at_line_start(&self) -> bool {
        !self.has_begun_line() || self.page_mode.is_some()
    }

    /// Says whether page mode or raster mode makes the printer ignore a command.
    pub(super) fn is_void_in_this_mode(&mut self, command: &Command) -> bool {
        let (mode, leave) = match () {
            () if self.page_mode.is_some() && !command.works_in_page_mode() => {
                ("page", Action::PrintPage)
            }
            () if self.raster.is_some() && !command.works_in_raster_mode() => {
                ("raster", Action::LeaveRaster)
            }
            () => return false,
        };
        self.warn(Code::OutOfRange, |names| {
            format!(
                "{} does nothing in {mode} mode. Leave that first, with {}.",
                names.command,
                names.of(leave)
            )
        });
        true
    }

    /// Says whether a command is in mid-line and asks for what holds already, as clients do before
    /// each piece of text.
    pub(super) fn passes_over_in_mid_line(&mut self, command: &Command) -> bool {
        use {CharacterCommand::SelectInk, LayoutCommand::*};
        let modes = &self.modes;
        let is_idle = match *command {
            _ if self.is_at_line_start() => false,
            Command::Layout(Justify(justification)) => justification == modes.justification,
            Command::Layout(SetUpsideDown(on)) => on == modes.upside_down,
            Command::Layout(SetLeftMargin(units)) => self.dots(units) == modes.left_margin,
            Command::Layout(SetAreaWidth(units)) => {
                let width = self.hardware.width;
                self.dots(units).min(width) == modes.area_width.min(width)
            }
            Command::Character(SelectInk(ink)) => ink == modes.ink,
            Command::Nothing(_) => true,
            _ => false,
        };
        if is_idle {
            self.note(Code::NotAtLineStart, |Names { command, .. }| {
                format!("{command} was ignored in mid-line. It does no harm here, since it would have changed nothing.")
            });
        }
        is_idle
    }

    /// Says whether the line buffer is empty, and otherwise that the command was ignored.
    pub(super) fn check_line_start(&mut self, cure: Cure) -> bool {
        let is_at_start = self.is_at_line_start();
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

/// A command that is no command in mid-line: the printer drops its name, and reads on.
pub(super) fn spill(entry: &'static Entry) -> Token<'static> {
    let name = entry.mnemonic;
    let message = format!(
        "{name} works only at the start of a line. Here the printer took the picture's size and dots for text. Send LF before it."
    );
    let fault = Some(Fault { code: Code::NotAtLineStart, message });
    Token { kind: Kind::Known(entry, None), length: entry.prefix.len(), command: None, fault }
}
