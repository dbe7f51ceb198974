//! What the printer says, asked and unasked.

use super::Machine;
use crate::{
    base::limits::MAX_REPLY_BYTES,
    command::{
        Command, DeviceCommand, Message, RealTimeCommand, Request,
        reply::{self, Addressee, Meaning, StatusByte},
    },
};

/// Star's count of `ETB` has five bits.
const MARKS: u8 = 32;

impl Machine {
    pub(crate) fn answer(&mut self, request: Request) {
        let Request::Status(layout) = request else {
            let hardware = self.hardware;
            return self.say(Message::Identity(request, &hardware));
        };
        let bytes = self.take_status(layout);
        self.send(Meaning::Status(layout), &bytes);
    }

    /// The reply to a plain request for status, if it is due now. It leaves no trace.
    pub(crate) fn answer_aside(&self, command: &Command) -> Option<Vec<u8>> {
        let request = match *command {
            Command::RealTime(RealTimeCommand::Answer(request)) => request,
            Command::Device(DeviceCommand::Answer(request)) if self.hold_up().is_none() => request,
            _ => return None,
        };
        let Request::Status(layout) = request else { return None };
        let status = |layout| reply::status(layout, self.condition.sensors);
        let mut automatic = || status(self.language().automatic_status());
        Some(match self.network() {
            Some(network) => (network.frame)(&status(layout), &mut automatic),
            None => status(layout),
        })
    }

    pub(super) fn take_status(&mut self, layout: &[StatusByte]) -> Vec<u8> {
        let bytes = reply::status(layout, self.condition.sensors);
        // Only the long frame tells of a new mark, and it tells once.
        self.condition.sensors.has_new_mark &= bytes.len() == 1;
        bytes
    }

    pub(super) fn say(&mut self, message: Message) {
        if let Some((meaning, bytes)) = (self.dialect().write.message)(message) {
            self.send(meaning, &bytes);
        }
    }

    fn send(&mut self, meaning: Meaning, bytes: &[u8]) {
        let has_room = |held: &[u8]| held.len() + bytes.len() <= MAX_REPLY_BYTES;
        if has_room(self.outbox.as_bytes()) && has_room(&self.printout.journal.replies) {
            let framed = self.framed(bytes);
            if !self.is_repeating {
                let to = match self.source.is_empty() {
                    true => Addressee::Watcher(self.watcher),
                    false => Addressee::Asker(self.asker),
                };
                self.outbox.push(to, framed.as_deref().unwrap_or(bytes));
            }
            self.printout.journal.record_answer(self.source.clone(), meaning, bytes);
        } else {
            let limit = MAX_REPLY_BYTES >> 20;
            self.halt(format!("The job asks for more than the limit of {limit} MiB of replies."));
        }
    }

    pub(super) fn set_automatic_status(&mut self, watched: u8) {
        (self.modes.automatic_status, self.watcher) = (watched, self.asker);
        if watched != 0 {
            self.send_automatic_status();
        }
    }

    pub(super) fn mark(&mut self) {
        self.print_rows();
        (self.condition.sensors.marks, self.condition.sensors.has_new_mark) =
            ((self.condition.sensors.marks + 1) % MARKS, true);
        if self.modes.automatic_status != 0 {
            self.send_automatic_status();
        }
    }

    pub(super) fn clear_marks(&mut self) {
        (self.condition.sensors.marks, self.condition.sensors.has_new_mark) = (0, false);
    }

    pub(crate) fn greet(&mut self) {
        let card_greets = self.network().is_some() && self.hardware.quirks.greets_on_network;
        if self.modes.status_on_connection || card_greets {
            self.send_unasked();
        }
    }

    /// Sends automatic status, if something that the host chose to watch has changed.
    pub(super) fn report_changes(&mut self) {
        let before = std::mem::replace(&mut self.condition.reported, self.condition.sensors);
        if before == self.condition.sensors || self.ram.in_setup {
            return;
        }
        let (dialect, layout) = (self.dialect(), self.language().automatic_status());
        let [old, new] = [before, self.condition.sensors].map(|s| reply::status(layout, s));
        let is_news = |&(bit, byte, mask): &(u8, usize, u8)| {
            self.modes.automatic_status & bit != 0 && (old[byte] ^ new[byte]) & mask != 0
        };
        if dialect.watched.iter().any(is_news) {
            self.send_unasked();
        }
    }

    /// What it says as it is switched on.
    pub(super) fn announce_power_on(&mut self) {
        self.signal_flow(0);
        if self.modes.automatic_status != 0 {
            self.send_unasked();
        }
    }

    fn send_automatic_status(&mut self) {
        self.answer(Request::Status(self.language().automatic_status()));
    }

    fn send_unasked(&mut self) {
        self.unasked(Self::send_automatic_status);
    }

    /// Says something that answers none of the job's bytes.
    pub(super) fn unasked(&mut self, speak: impl FnOnce(&mut Self)) {
        let nowhere = self.source.end..self.source.end;
        let source = std::mem::replace(&mut self.source, nowhere);
        speak(self);
        self.source = source;
    }
}
