//! What Tearbar's own servers and pages need of a live printer. It is hidden, and may change.

use std::num::NonZeroU32;

use crate::{command::reply::Replies, machine::Parting, output::choice::Choice, printer::Printer};

impl Printer {
    /// Names the host of the bytes that follow, so that a late reply [finds it](Replies::addressed).
    #[doc(hidden)]
    pub fn hear_from(&mut self, host: NonZeroU32) {
        self.newest().receiver.host = Some(host);
    }

    /// Ends the job of a host that has to make way for another. Its half line is printed.
    #[doc(hidden)]
    pub fn interrupt(&mut self) -> Replies {
        self.end_job(Parting::Interrupted)
    }

    /// The replies to some bytes, if all that they do is ask for status. The job in hand, which is
    /// another host's, does not get them.
    #[doc(hidden)]
    pub fn answer_aside(&self, bytes: &[u8]) -> Option<Vec<u8>> {
        match &self.automatic {
            Some(automatic) => automatic.answer_aside(bytes, &self.station),
            None => self.station.answer_aside(bytes),
        }
    }

    /// Tears off all that is held up, unprinted: a receipt for each job.
    #[doc(hidden)]
    pub fn tear_off_waiting(&mut self) {
        loop {
            self.station.receiver.tear_off_unread(&mut self.station.machine, &mut self.tray);
            if !self.automatic().is_some_and(|(automatic, mut front)| automatic.promote(&mut front))
            {
                return;
            }
            self.station.run(&mut self.tray);
        }
    }

    /// Why it is the printer that it is now, if it is `auto`.
    #[doc(hidden)]
    pub fn choice(&self) -> Option<&Choice> {
        self.automatic.as_ref().map(|automatic| &automatic.chosen)
    }

    /// The printers that a live `auto` has replaced since the last call, each with its bytes.
    #[doc(hidden)]
    pub fn take_rolls(&mut self) -> Vec<(Choice, Vec<u8>)> {
        self.automatic.iter_mut().flat_map(|automatic| automatic.rolls.drain(..)).collect()
    }
}
