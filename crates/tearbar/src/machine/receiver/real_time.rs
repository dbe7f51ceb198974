//! Finds real-time commands as they arrive, ahead of what is waiting its turn.

use std::ops::Range;

use super::{Receiver, Tray};
use crate::{
    command::{Command, RealTimeCommand},
    dialect::{Action, Acts, Framing},
    machine::Machine,
};

/// What the search for real-time commands knows, where it has to tell commands from their data.
#[derive(Default)]
pub(super) struct Lookahead {
    framing: Framing,
    pub(super) awaited: usize,
    /// The end of the last thing that has to wait its turn.
    pub(super) queued: usize,
}

impl Receiver {
    pub(super) fn scan(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        if machine.dialect().scans_blindly {
            self.scan_blindly(machine, tray);
        } else {
            self.scan_between_commands(machine, tray);
        }
    }

    fn scan_blindly(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        while let Some((command, length)) =
            self.decoder.find_real_time(&self.bytes, &mut self.scanned, &machine.hardware)
        {
            let source = self.scanned..self.scanned + length;
            self.scanned = source.end;
            // Catch up as if the bytes had come one by one, so that chunking changes nothing.
            self.run_until(source.end - 1, machine, tray);
            if machine.printout.halted {
                return self.scanned = self.bytes.len();
            }
            if machine.framing().attention.hears(Acts::OnArrival) {
                self.act_at_once(command, source, machine);
            }
        }
    }

    /// Only what has to wait is searched. A printer that keeps up meets its commands in turn.
    fn scan_between_commands(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        self.run_until(self.bytes.len(), machine, tray);
        while self.bytes.len() > self.scanned && self.bytes.len() >= self.ahead.awaited {
            let start = self.scanned;
            self.run_until(start, machine, tray);
            if machine.printout.halted {
                return;
            }
            if self.position == start {
                self.ahead.framing = machine.framing();
            }
            let token = match self.decoder.decode(
                &self.bytes[start..],
                &machine.hardware,
                self.ahead.framing,
            ) {
                Ok(token) => token,
                Err(incomplete) => return self.ahead.awaited = start + incomplete.length,
            };
            self.scanned += token.length;
            token
                .command
                .iter()
                .for_each(|command| self.ahead.framing.follow(command, &machine.hardware));
            if let Some(Command::RealTime(command)) = token.command {
                self.act_between_commands(command, start..self.scanned, machine);
            } else {
                self.ahead.queued = self.scanned;
            }
        }
    }

    pub(super) fn act_between_commands(
        &mut self,
        command: RealTimeCommand,
        source: Range<usize>,
        machine: &mut Machine,
    ) {
        self.scanned = source.end;
        machine.condition.sensors.buffer_is_empty = self.position >= self.ahead.queued;
        self.act_at_once(command, source, machine);
    }

    fn act_at_once(
        &mut self,
        command: RealTimeCommand,
        source: Range<usize>,
        machine: &mut Machine,
    ) {
        (machine.source, machine.asker) = (self.in_job(source.clone()), self.host);
        machine.printout.journal.real_time_commands.push(machine.source.clone());
        match command {
            RealTimeCommand::Answer(request) => machine.answer(request),
            RealTimeCommand::Kick(pulse) => machine.kick_at_once(pulse),
            RealTimeCommand::KickFirstDrawer => machine.kick_drawer(2),
            RealTimeCommand::Beep(times) => machine.beep_at_once(times),
            RealTimeCommand::ClearBuffers => {
                self.discard_until(source.start, machine.name(Action::ClearBuffers), machine);
                machine.clear_buffers();
            }
            RealTimeCommand::PowerOff => {
                if machine.power_off() {
                    self.discard_until(source.start, machine.name(Action::PowerOff), machine);
                }
            }
            RealTimeCommand::Cancel => {
                self.discard_until(source.start, machine.name(Action::Cancel), machine);
                machine.cancel();
            }
            RealTimeCommand::Restart => {
                self.discard_until(source.start, "a restart", machine);
                machine.restart();
            }
            RealTimeCommand::Recover { clear_buffers } => {
                if machine.recover(clear_buffers) && clear_buffers {
                    self.discard_until(
                        source.start,
                        machine.name(Action::RecoverAndClear),
                        machine,
                    );
                }
            }
        }
    }
}
