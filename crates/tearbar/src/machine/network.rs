//! What a network card adds: a frame around each reply, a greeting, and a port for status.

use super::Machine;
use crate::dialect::Network;

impl Machine {
    /// The card's protocol, if the printer is on a network and its dialect has one.
    pub(crate) fn network(&self) -> Option<&'static Network> {
        self.dialect().network.filter(|_| self.is_on_network)
    }

    /// A reply as it crosses the network.
    pub(super) fn framed(&mut self, reply: &[u8]) -> Option<Vec<u8>> {
        Some((self.network()?.frame)(reply, &mut || self.take_automatic_status()))
    }

    /// The answer to a poll. Polls come several times a second, so no report lists them.
    pub(crate) fn answer_poll(&mut self) -> Option<Vec<u8>> {
        Some((self.network()?.answer_poll)(&self.take_automatic_status()))
    }

    fn take_automatic_status(&mut self) -> Vec<u8> {
        self.take_status(self.language().automatic_status())
    }
}
