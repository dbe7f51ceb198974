//! Macros: bytes that the printer keeps, and replays on demand.

use std::{ops::Range, sync::Arc};

use super::{Machine, journal::Event};
use crate::{
    base::{Code, limits::MAX_JOB_BYTES, spelling::count},
    command::MacroCommand,
    dialect::{Action, Decoder},
    hardware::Shelf,
};

#[derive(Default)]
pub(crate) struct Macros {
    /// The macro of `GS :`, which is recorded as it is carried out.
    definition: Arc<[u8]>,
    recording: Option<Recording>,
    /// The macros that are running, the innermost last.
    calls: Vec<Call>,
    /// The command in the job that started them.
    pub(super) source: Range<usize>,
    repetition: Repetition,
    /// All the bytes that have been replayed, which count towards [`MAX_JOB_BYTES`].
    replayed: usize,
}

#[derive(Default)]
struct Recording {
    bytes: Vec<u8>,
    /// How many did not fit.
    excess: usize,
}

struct Call {
    /// The stored macro, if it is one.
    number: Option<u8>,
    bytes: Arc<[u8]>,
    position: usize,
}

/// What `GS ^` still has to do.
#[derive(Default)]
struct Repetition {
    repeats_left: u8,
    wait_ms: u32,
    by_button: bool,
    awaits_button: bool,
}

impl Macros {
    pub(crate) fn is_recording(&self) -> bool {
        self.recording.is_some()
    }

    pub(crate) fn is_running(&self) -> bool {
        !self.calls.is_empty()
    }

    /// The command that started the running macro.
    pub(crate) fn source(&self) -> Option<Range<usize>> {
        self.is_running().then(|| self.source.clone())
    }

    pub(super) fn awaits_button(&self) -> bool {
        self.repetition.awaits_button
    }

    /// Says whether the macro was waiting for the press.
    pub(super) fn press_button(&mut self) -> bool {
        std::mem::take(&mut self.repetition.awaits_button)
    }

    pub(super) fn hold_up(&self) -> Option<&'static str> {
        self.awaits_button().then_some("a macro is waiting for the FEED button")
    }

    pub(super) fn stop(&mut self) {
        self.calls.clear();
        self.repetition = Repetition::default();
    }

    pub(super) fn forget(&mut self) {
        *self = Self { replayed: self.replayed, ..Self::default() };
    }
}

impl Machine {
    pub(super) fn macro_command(&mut self, command: MacroCommand) {
        match command {
            MacroCommand::ToggleDefinition => self.toggle_definition(),
            MacroCommand::Repeat { times, wait_ms, by_button } => {
                self.repeat(Repetition {
                    repeats_left: times,
                    wait_ms,
                    by_button,
                    ..Default::default()
                });
            }
            MacroCommand::Store(macros) => {
                self.memory.clear(Shelf::Macro);
                macros
                    .iter()
                    .zip(1..)
                    .for_each(|(bytes, n)| self.memory.put(Shelf::Macro, n, bytes));
            }
            MacroCommand::StoreMessage(number, []) => {
                _ = self.memory.remove(Shelf::Message, number.into())
            }
            MacroCommand::StoreMessage(number, text) => {
                self.memory.put(Shelf::Message, number.into(), &[text, b"\n"].concat());
            }
            MacroCommand::Call(shelf, number) => self.call_stored(shelf, number),
        }
    }

    /// On a printer that stays on, each write may make as much work for macros as a whole job.
    pub(crate) fn renew_allowance(&mut self) {
        self.macros.replayed = 0;
        if self.is_live() {
            self.printout.mechanism.work = 0;
        }
    }

    pub(crate) fn record_in_macro(&mut self, bytes: &[u8]) {
        if let Some(recording) = &mut self.macros.recording {
            let kept = bytes.len().min(self.hardware.capacity.macros - recording.bytes.len());
            recording.bytes.extend_from_slice(&bytes[..kept]);
            recording.excess += bytes.len() - kept;
        }
    }

    /// Carries out the next command of the running macro.
    pub(crate) fn step_macro(&mut self, decoder: &Decoder) {
        self.source = self.macros.source.clone();
        let Some(call) = self.macros.calls.last() else { return };
        let bytes = Arc::clone(&call.bytes);
        let rest = &bytes[call.position..];
        match (!rest.is_empty()).then(|| self.decode(decoder, rest)) {
            Some(Ok(mut token)) => {
                let Some(call) = self.macros.calls.last_mut() else { return };
                call.position += token.length;
                // A recorded macro's faults were reported as it was defined.
                token.fault = token.fault.filter(|_| call.number.is_some());
                return self.carry_out(token);
            }
            Some(Err(_)) => self.warn(Code::TruncatedCommand, |_| {
                "The macro ends inside a command, which was dropped. Shorten the macro, so that all of it is kept.".into()
            }),
            None => {}
        }
        self.macros.calls.pop();
        if !self.macros.is_running() {
            self.begin_repeat();
        }
    }

    fn toggle_definition(&mut self) {
        if self.macros.is_running() {
            return;
        }
        let Some(Recording { bytes, excess }) = self.macros.recording.take() else {
            self.macros.recording = Some(Recording::default());
            return;
        };
        self.macros.definition = bytes.into();
        if excess > 0 {
            let (capacity, excess) = (self.hardware.capacity.macros, count(excess, "byte"));
            self.warn(Code::Limit, |_| {
                format!("The macro holds {capacity} bytes, so it lacks the last {excess} of its definition. Shorten it.")
            });
        }
    }

    fn repeat(&mut self, repetition: Repetition) {
        if self.macros.recording.take().is_some() {
            self.macros.definition = Arc::default();
            self.warn(Code::OutOfRange, |names| {
                format!(
                    "{} inside a definition erases the macro. End the definition with {} first.",
                    names.command,
                    names.of(Action::DefineMacro)
                )
            });
        } else if self.macros.definition.is_empty() {
            self.warn(Code::OutOfRange, |names| {
                format!(
                    "{} did nothing: there is no macro. Define it between two {} commands.",
                    names.command,
                    names.of(Action::DefineMacro)
                )
            });
        } else if !self.macros.is_running() {
            self.macros.repetition = repetition;
            self.begin_repeat();
        }
    }

    fn begin_repeat(&mut self) {
        let repetition = &mut self.macros.repetition;
        let Some(left) = repetition.repeats_left.checked_sub(1) else { return };
        repetition.repeats_left = left;
        self.clock.pause(repetition.wait_ms);
        repetition.awaits_button = repetition.by_button;
        if repetition.wait_ms > 0 {
            self.printout.journal.events.push(Event::Wait { ms: repetition.wait_ms });
        }
        self.call(None, Arc::clone(&self.macros.definition));
    }

    fn call_stored(&mut self, shelf: Shelf, number: u8) {
        let kind = if shelf == Shelf::Message { "message" } else { "macro" };
        let is_running = self.macros.calls.iter().any(|call| call.number == Some(number));
        match self.memory.get(shelf, number.into()).cloned() {
            _ if is_running => self.halt(format!(
                "Stored {kind} {number} calls itself, directly or through another, and would never end."
            )),
            Some(bytes) => self.call(Some(number), bytes),
            None => self.warn(Code::UndefinedImage, |_| {
                format!("Nothing printed: {kind} {number} is not in the printer's memory. Store it first.")
            }),
        }
    }

    fn call(&mut self, number: Option<u8>, bytes: Arc<[u8]>) {
        self.macros.source = self.source.clone();
        self.macros.replayed += bytes.len();
        self.macros.calls.push(Call { number, bytes, position: 0 });
        if self.source.end + self.macros.replayed > MAX_JOB_BYTES {
            let limit = MAX_JOB_BYTES >> 20;
            self.halt(format!(
                "With what its macros replay, the job is over the limit of {limit} MiB."
            ));
        }
    }
}
