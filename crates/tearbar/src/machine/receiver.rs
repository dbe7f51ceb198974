//! The receive buffer: it takes bytes in any chunks and gives whole commands to the machine.

mod ends;
mod real_time;

use std::{collections::VecDeque, ops::Range};

pub(crate) use self::ends::Parting;
use self::{ends::End, real_time::Lookahead};
use super::Machine;
use crate::{
    base::{
        Error,
        limits::{
            LIVE_BYTES, LIVE_RUN_BYTES, MAX_JOB_BYTES, MAX_RECEIPT_BYTES, MAX_RECEIPT_ROWS,
            MAX_UNCOLLECTED_ROWS, MIN_RECEIPT_ROWS,
        },
        shift,
    },
    command::{Command, reply::Host},
    dialect::{Attention, Decoder, Kind, Token},
};

/// Where finished receipts go.
pub(crate) trait Tray {
    /// Takes the machine's printout, which all but the last `unread` bytes of `job` have made.
    fn take_from(&mut self, machine: &mut Machine, decoder: &Decoder, job: &[u8], unread: usize);
}

/// For a machine that tears nothing off.
impl Tray for () {
    fn take_from(&mut self, _: &mut Machine, _: &Decoder, _: &[u8], _: usize) {}
}

/// Its cursors are indices into `bytes`. What it tells the machine counts from the job's start.
pub(crate) struct Receiver {
    pub(crate) decoder: Decoder,
    bytes: Vec<u8>,
    /// Where the job starts. What comes before has been torn off.
    origin: usize,
    /// Where the next command starts.
    position: usize,
    /// Where the search for real-time commands has reached.
    scanned: usize,
    /// The next command cannot be whole until this many bytes have come.
    awaited: usize,
    ahead: Lookahead,
    /// Where jobs ended. No command runs on past one.
    ends: VecDeque<End>,
    /// Who is sending now.
    pub(crate) host: Host,
    /// Up to here, another printer has answered.
    answered: usize,
    /// The paper in the tray, towards [`MAX_UNCOLLECTED_ROWS`].
    uncollected_rows: usize,
}

impl Receiver {
    pub(crate) fn new(machine: &Machine) -> Self {
        Self {
            decoder: Decoder::new(machine.language(), &machine.hardware),
            bytes: Vec::new(),
            origin: 0,
            position: 0,
            scanned: 0,
            awaited: 0,
            ahead: Lookahead::default(),
            ends: VecDeque::new(),
            host: None,
            answered: 0,
            uncollected_rows: 0,
        }
    }

    /// The whole job, which the report explains.
    pub(crate) fn job(&self) -> &[u8] {
        &self.bytes[self.origin..]
    }

    /// How many bytes have not been carried out.
    pub(crate) fn unread(&self) -> usize {
        self.bytes.len() - self.position
    }

    pub(crate) fn receive(&mut self, bytes: &[u8], machine: &mut Machine, tray: &mut dyn Tray) {
        if machine.is_live() || machine.tears_off() {
            machine.renew_allowance();
            bytes.chunks(LIVE_BYTES / 8).for_each(|part| self.take_in(part, machine, tray));
        } else {
            self.take_in(bytes, machine, tray);
        }
    }

    fn take_in(&mut self, bytes: &[u8], machine: &mut Machine, tray: &mut dyn Tray) {
        let held = if machine.is_live() { self.unread() } else { self.job().len() };
        let kept = bytes.len().min(MAX_JOB_BYTES - held);
        self.bytes.extend_from_slice(&bytes[..kept]);
        self.scan(machine, tray);
        self.run(machine, tray);

        if kept < bytes.len() {
            // A command that fills the buffer could never be completed.
            if (machine.is_live() || machine.tears_off()) && machine.hold_up().is_none() {
                self.discard("the limit on a job's size", machine);
            }
            machine.source = self.in_job(self.bytes.len()..self.bytes.len());
            machine.halt(format!("The rest was dropped: {}.", Error::TooLarge));
        }
    }

    /// Carries out whatever can be carried out now.
    pub(crate) fn run(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        self.run_until(self.bytes.len(), machine, tray);
        if self.origin > self.bytes.len() / 2 {
            self.forget_torn_bytes();
        }
    }

    /// Ends the receipt with the last command that was carried out.
    pub(crate) fn tear_off(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        if machine.tears_off() {
            let job = &self.bytes[self.origin..self.position];
            let rows = machine.printout.paper.height().max(MIN_RECEIPT_ROWS);
            self.uncollected_rows = self.uncollected_rows.saturating_add(rows);
            tray.take_from(machine, &self.decoder, job, 0);
            self.origin = self.position;
        }
    }

    pub(crate) fn note_empty_tray(&mut self) {
        self.uncollected_rows = 0;
    }

    pub(crate) fn discard(&mut self, cause: &'static str, machine: &mut Machine) {
        self.discard_until(self.bytes.len(), cause, machine);
    }

    fn run_until(&mut self, end: usize, machine: &mut Machine, tray: &mut dyn Tray) {
        while !machine.awaits_its_turn {
            if machine.is_live() {
                machine.go_on_after_limit();
                self.origin += machine.shed(self.position - self.origin);
            }
            let is_running_macro = machine.macros.is_running();
            if !is_running_macro && self.ends.front().is_some_and(|end| end.at <= self.position) {
                self.pass_end(machine, tray);
            } else if machine.tears_off() && self.is_receipt_complete(machine) {
                self.tear_off(machine, tray);
            } else if is_running_macro && self.uncollected_rows > MAX_UNCOLLECTED_ROWS {
                machine.halt("The macro was stopped: it prints too many receipts at once.".into());
            } else if is_running_macro && machine.hold_up().is_none() {
                machine.step_macro(&self.decoder);
            } else if end <= self.position || end < self.awaited || !self.step(end, machine) {
                break;
            }
        }
    }

    fn is_receipt_complete(&self, machine: &Machine) -> bool {
        !machine.printout.journal.cuts.is_empty()
            || machine.printout.halted
            || machine.printout.paper.height() > MAX_RECEIPT_ROWS
            || self.position - self.origin > MAX_RECEIPT_BYTES
    }

    /// Carries out the next command, and says whether it could.
    fn step(&mut self, mut end: usize, machine: &mut Machine) -> bool {
        if machine.printout.halted {
            return false;
        }
        let start = self.position;
        if machine.has_seven_bits() {
            end = self.narrow_to_seven_bits(end, machine);
        }
        let last = self.ends.front().map(|it| it.at).filter(|&last| last > start && last <= end);
        machine.asker = self.ends.front().map_or(self.host, |end| end.host);
        end = last.unwrap_or(end);
        let is_held = machine.hold_up().is_some();
        let is_unsearched = !machine.dialect().scans_blindly && start >= self.scanned;
        if self.bytes[start] >= b' ' && (is_held || machine.may_stop_in_text()) {
            end = end.min(start + 4);
        } else if machine.is_live()
            && (self.bytes[start] >= b' ' || machine.framing().attention == Attention::Dump)
        {
            end = end.min(start + LIVE_RUN_BYTES);
        }

        match machine.decode(&self.decoder, &self.bytes[start..end]) {
            Ok(Token { command: Some(Command::RealTime(command)), length, .. })
                if is_unsearched =>
            {
                self.act_between_commands(command, start..start + length, machine)
            }
            // A real-time command has acted already, so it need not wait.
            Ok(token) if is_held && !matches!(token.command, Some(Command::RealTime(_))) => {
                return false;
            }
            Ok(token) if machine.stops_before(token.command.as_ref()) => return false,
            Ok(token) => {
                self.position += token.length;
                if !machine.dialect().scans_blindly {
                    self.scanned = self.scanned.max(self.position);
                }
                machine.source = self.in_job(start..self.position);
                machine.list(token.kind);
                let was_recording = machine.macros.is_recording();
                machine.is_repeating = self.position <= self.answered;
                machine.carry_out(token);
                machine.is_repeating = false;
                if was_recording {
                    machine.record_in_macro(&self.bytes[start..self.position]);
                }
            }
            Err(incomplete) if last == Some(end) && !is_held => {
                self.abandon(&incomplete, end, machine)
            }
            Err(incomplete) => {
                self.awaited = if last.is_some() { 0 } else { start + incomplete.length };
                return false;
            }
        }
        true
    }

    /// Drops the top bits of the next command alone, since it may change the port, and gives its end.
    fn narrow_to_seven_bits(&mut self, limit: usize, machine: &mut Machine) -> usize {
        let start = self.position;
        let mut next = start..start + 1;
        while next.end <= limit {
            for at in next.clone() {
                machine.drop_eighth_bit(&mut self.bytes[at], at - self.origin);
            }
            match machine.decode(&self.decoder, &self.bytes[start..next.end]) {
                Ok(_) => return next.end,
                Err(incomplete) => next = next.end..start + incomplete.length,
            }
        }
        limit
    }

    fn discard_until(&mut self, end: usize, cause: &'static str, machine: &mut Machine) {
        if end > self.position {
            machine
                .printout
                .journal
                .listing
                .push(Kind::Cleared(cause), self.in_job(self.position..end));
            (self.position, self.scanned) = (end, self.scanned.max(end));
            (self.awaited, self.ahead.awaited) = (0, 0);
        }
    }

    fn in_job(&self, bytes: Range<usize>) -> Range<usize> {
        shift(&bytes, self.origin)
    }

    fn forget_torn_bytes(&mut self) {
        let torn = self.origin;
        self.bytes.drain(..torn);
        self.move_cursors(|cursor| cursor.saturating_sub(torn));
    }

    fn move_cursors(&mut self, to: impl Fn(usize) -> usize) {
        let Self { origin, position, scanned, awaited, answered, ahead, ends, .. } = self;
        let Lookahead { awaited: awaited_ahead, queued, .. } = ahead;
        let cursors = [origin, position, scanned, awaited, answered, awaited_ahead, queued];
        let ends = ends.iter_mut().map(|end| &mut end.at);
        cursors.into_iter().chain(ends).for_each(|cursor| *cursor = to(*cursor));
    }
}
