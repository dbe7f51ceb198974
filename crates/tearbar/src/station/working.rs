//! A machine with its receive buffer.

use super::Receipt;
use crate::machine::{Machine, Receiver};

pub(crate) struct Station {
    pub(crate) receiver: Receiver,
    pub(crate) machine: Machine,
}

impl Station {
    pub(crate) fn new(machine: Machine) -> Self {
        Self { receiver: Receiver::new(&machine), machine }
    }

    pub(crate) fn receive(&mut self, bytes: &[u8], tray: &mut Vec<Receipt>) {
        self.receiver.receive(bytes, &mut self.machine, tray);
    }

    /// Carries out whatever can be carried out now.
    pub(crate) fn run(&mut self, tray: &mut Vec<Receipt>) {
        self.receiver.run(&mut self.machine, tray);
    }

    /// Whether all that it has received has been carried out.
    pub(crate) fn is_done(&self) -> bool {
        self.receiver.unread() == 0 && !self.machine.macros.is_running()
    }

    /// The replies to some bytes, if all that they do is ask for status.
    pub(crate) fn answer_aside(&self, bytes: &[u8]) -> Option<Vec<u8>> {
        let Self { receiver, machine } = self;
        let mut replies = Vec::new();
        for (start, token) in receiver.decoder.tokens(bytes, &machine.hardware, &[]) {
            let token = token.ok()?;
            if !machine.dialect().is_idle(&bytes[start..start + token.length]) {
                replies.extend(machine.answer_aside(&token.command?)?);
            }
        }
        Some(replies)
    }
}
