//! The places in the receive buffer where one job ends and the next begins.

use super::{Receiver, Tray};
use crate::{
    base::{Code, Severity},
    command::reply::Host,
    dialect::Incomplete,
    machine::Machine,
};

/// Why a job ends where it does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Parting {
    /// It has a command for a cut, which this printer may lack.
    Cut,
    /// Its host has gone.
    Closed,
    /// Its connection broke.
    Broken,
    /// Its host has to make way for another.
    Interrupted,
}

pub(super) struct End {
    pub(super) at: usize,
    /// Who sent the bytes before it.
    pub(super) host: Host,
    parting: Parting,
}

impl Receiver {
    /// Ends the job after the last byte that has come.
    pub(crate) fn end_job(&mut self, parting: Parting) {
        let at = self.bytes.len();
        match self.ends.back_mut().filter(|last| last.at == at) {
            Some(last) if last.parting == Parting::Cut => last.parting = parting,
            Some(_) => {}
            None => self.ends.push_back(End { at, host: self.host, parting }),
        }
        (self.scanned, self.awaited, self.ahead.awaited) = (at, 0, 0);
    }

    /// Tears off all that is held up, as it is: a receipt for each job.
    pub(crate) fn tear_off_unread(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        self.end_job(Parting::Closed);
        while let Some(End { at, parting, .. }) = self.ends.pop_front() {
            if parting == Parting::Broken {
                self.note_loss(at, machine);
            }
            let end = at.max(self.position);
            let job = &self.bytes[self.origin..end];
            tray.take_from(machine, &self.decoder, job, end - self.position);
            (self.origin, self.position) = (end, end);
        }
    }

    /// Whether the last `count` bytes can go to another printer, and leave no half of a receipt.
    pub(crate) fn can_take_back(&self, count: usize, machine: &Machine) -> bool {
        self.bytes.len().checked_sub(count).is_some_and(|start| {
            start == self.origin
                || (start > self.origin && machine.is_live())
                || self.ends.back().is_some_and(|end| end.at == start)
        })
    }

    /// Forgets the last `count` bytes, and says how many of them had been carried out.
    pub(crate) fn take_back(&mut self, count: usize) -> usize {
        let start = self.bytes.len() - count;
        let done = self.position.max(self.answered).saturating_sub(start);
        self.bytes.truncate(start);
        self.move_cursors(|cursor| cursor.min(start));
        done
    }

    /// The next `count` bytes have been answered by another printer.
    pub(crate) fn expect_repeat(&mut self, count: usize) {
        self.answered = self.bytes.len() + count;
    }

    /// Everything up to the first end has been carried out.
    pub(super) fn pass_end(&mut self, machine: &mut Machine, tray: &mut dyn Tray) {
        let Some(End { parting, .. }) = self.ends.pop_front() else { return };
        match parting {
            Parting::Cut if self.position == self.origin => return,
            Parting::Broken => self.note_loss(self.position, machine),
            Parting::Cut | Parting::Closed | Parting::Interrupted => {}
        }
        // The rest of the line is not coming next, and another job must not finish it.
        if matches!(parting, Parting::Broken | Parting::Interrupted) {
            machine.source = self.in_job(self.position..self.position);
            machine.end_line();
        }
        if parting != Parting::Cut {
            machine.give_up_document();
        }
        self.tear_off(machine, tray);
    }

    fn note_loss(&self, end: usize, machine: &mut Machine) {
        let last_byte = self.in_job(end.saturating_sub(1).max(self.origin)..end);
        machine.printout.journal.diagnose(Code::ConnectionLost, Severity::Warning, last_byte, || {
            "The connection broke here, so the end of the job may be missing. A client that closes with a reply unread resets its connection, and loses what it had not yet sent. Read to the end before closing.".into()
        });
    }

    /// A real printer would wait, and complete the command with the start of the next job.
    pub(super) fn abandon(&mut self, incomplete: &Incomplete, end: usize, machine: &mut Machine) {
        let Some(entry) = incomplete.entry else {
            return self.discard_until(end, "the end of their connection", machine);
        };
        let bytes = self.in_job(self.position..end);
        machine.printout.journal.listing.push(incomplete.kind(), bytes.clone());
        machine.printout.journal.diagnose(Code::TruncatedCommand, Severity::Error, bytes, || {
            format!("The connection ended inside {}. Tearbar dropped the command; a real printer would complete it with the next job's bytes.", entry.mnemonic)
        });
        self.position = end;
    }
}
