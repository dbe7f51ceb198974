//! What stored settings make the serial port do.

use super::Machine;
use crate::{base::Code, command::Message};

impl Machine {
    /// Sends XON or XOFF, if that is how the port tells of a change in whether it is busy.
    pub(crate) fn signal_flow(&mut self, unread: usize) {
        if self.hardware.port.is_some_and(|port| port.uses_xon_xoff) {
            let may_send = !self.is_busy(unread);
            if self.ram.signalled_flow.replace(may_send) != Some(may_send) {
                self.unasked(|machine| machine.say(Message::Flow(may_send)));
            }
        }
    }

    pub(crate) fn has_seven_bits(&self) -> bool {
        self.hardware.port.is_some_and(|port| port.data_bits == 7)
    }

    /// Takes the top bit off a byte that is at `offset` in the job.
    pub(crate) fn drop_eighth_bit(&mut self, byte: &mut u8, offset: usize) {
        if !byte.is_ascii() {
            (*byte, self.source) = (*byte & 0x7F, offset..offset + 1);
            self.warn(Code::OutOfRange, |_| {
                "The serial port is set to 7 data bits, so a byte above 127 lost its top bit. Store 8 bits for accents and pictures.".into()
            });
        }
    }

    /// Lets the time pass that the command in hand took to arrive.
    pub(super) fn wait_for_port(&mut self) {
        if let Some(port) = self.hardware.port.filter(|_| !self.macros.is_running()) {
            self.clock.work(self.source.len().saturating_mul(port.micros_per_byte()));
        }
    }
}
