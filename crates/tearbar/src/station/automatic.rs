//! A live printer that is whichever model fits the receipt in hand.
//!
//! A reply cannot wait for the end of a receipt, so each part goes at once to the printer that fits
//! so far. When more bytes point to another, that one starts the receipt again, and does not repeat
//! the replies. If earlier receipts are held up, it waits behind them, and still answers in real time.

mod arrival;
mod choosing;

use std::collections::VecDeque;

use self::{arrival::Arrival, choosing::Chooser};
use super::{Receipt, Recipe, Station};
use crate::{
    base::Error,
    command::reply::Replies,
    machine::Parting,
    output::{
        choice::Choice,
        outline::{self, Outline},
    },
};

/// The most bytes that are added to a receipt before it is looked at again.
const STEP_BYTES: usize = 64 << 10;

/// The most earlier rolls that wait for the host.
const MAX_ROLLS: usize = 100;

pub(crate) struct Automatic {
    chooser: Chooser,
    arrival: Arrival,
    /// How the printer that is printing was chosen.
    pub(crate) chosen: Choice,
    /// The printers that wait for it to finish. The last of all gets the bytes that arrive.
    waiting: VecDeque<(Choice, Station)>,
    /// What the printers before it printed, if they kept it on one roll.
    pub(crate) rolls: VecDeque<(Choice, Vec<u8>)>,
    /// What they said before they were replaced.
    pub(crate) outbox: Replies,
}

/// The printer that is printing, and where its receipts go.
pub(crate) struct Front<'a> {
    pub(crate) station: &'a mut Station,
    pub(crate) tray: &'a mut Vec<Receipt>,
}

impl Automatic {
    /// Gives the first printer too.
    pub(crate) fn new(recipe: Recipe) -> Result<(Self, Station), Error> {
        let chooser = Chooser::new(recipe);
        let chosen = chooser.choose_first()?;
        let station = chooser.start(&chosen)?;
        let (arrival, waiting, rolls, outbox) = Default::default();
        Ok((Self { chooser, arrival, chosen, waiting, rolls, outbox }, station))
    }

    pub(crate) fn waiting(&self) -> impl DoubleEndedIterator<Item = &Station> {
        self.waiting.iter().map(|(_, station)| station)
    }

    pub(crate) fn newest<'a>(&'a mut self, front: &'a mut Station) -> &'a mut Station {
        self.waiting.back_mut().map_or(front, |(_, station)| station)
    }

    pub(crate) fn receive(&mut self, mut bytes: &[u8], front: &mut Front) {
        while !bytes.is_empty() {
            let step = &bytes[..bytes.len().min(STEP_BYTES)];
            let (count, outline) = self.arrival.add(step);
            if let Some(outline) = &outline {
                self.reconsider(outline, count, front);
                self.arrival.settle(outline);
            }
            let complete = outline.filter(|it| self.arrival.is_complete(it));
            let newest = self.newest(front.station);
            newest.receive(&bytes[..count], front.tray);
            if let Some(outline) = complete {
                newest.receiver.end_job(Parting::Cut);
                newest.run(front.tray);
                let has_selected_characters = newest.machine.has_selected_characters();
                self.arrival.follow(&outline, has_selected_characters);
            }
            // A command that recovers from an error is for all of them.
            if let Some((_, newest)) = self.waiting.back() {
                front.station.machine.copy_states(&newest.machine);
            }
            bytes = &bytes[count..];
        }
    }

    /// The receipt in hand has all of its bytes, and the next owes nothing to it.
    pub(crate) fn end_job(&mut self, front: &mut Front) {
        if let Some(outline) = self.arrival.end() {
            self.reconsider(&outline, 0, front);
        }
        self.arrival = Arrival::default();
    }

    /// As [`Station::answer_aside`], from whichever printer knows the requests.
    pub(crate) fn answer_aside(&self, bytes: &[u8], front: &Station) -> Option<Vec<u8>> {
        let newest = self.waiting().next_back().unwrap_or(front);
        match self.chooser.answering(bytes, &newest.machine) {
            Some(other) if other.printer != newest.machine.switches.model.id => {
                let mut other = self.chooser.start(&other).ok()?;
                other.machine.copy_states(&newest.machine);
                other.answer_aside(bytes)
            }
            _ => newest.answer_aside(bytes),
        }
    }

    /// Empties the buffers of the printers that wait. Each tells of that when its turn comes.
    pub(crate) fn discard(&mut self, cause: &'static str) {
        self.arrival = Arrival::default();
        for (_, Station { receiver, machine }) in &mut self.waiting {
            receiver.discard(cause, machine);
        }
    }

    /// Lets each printer go on once the one before it is done.
    pub(crate) fn run(&mut self, front: &mut Front) {
        while front.station.is_done() && self.promote(front) {
            front.station.run(front.tray);
        }
        if let Some((_, newest)) = self.waiting.back_mut() {
            newest.machine.copy_states(&front.station.machine);
            self.outbox.append(&std::mem::take(&mut newest.machine.outbox));
        }
    }

    /// Puts the next printer in the place of the one that is printing, if there is a next.
    pub(crate) fn promote(&mut self, front: &mut Front) -> bool {
        let Some((chosen, mut next)) = self.waiting.pop_front() else { return false };
        front.station.run(front.tray);
        next.machine.take_over_printing(&mut front.station.machine);
        let Station { receiver, machine } = std::mem::replace(front.station, next);
        let chosen = std::mem::replace(&mut self.chosen, chosen);
        self.chooser.keep_memory(&machine);
        self.outbox.append(&machine.outbox);
        if machine.is_live() && !outline::is_idle(receiver.job(), machine.switches.model) {
            self.rolls.push_back((chosen, receiver.job().into()));
            self.rolls.drain(..self.rolls.len().saturating_sub(MAX_ROLLS));
        }
        true
    }

    /// Moves the receipt in hand to another printer, if one fits it better. Its last `new` bytes
    /// have gone to no printer yet.
    fn reconsider(&mut self, outline: &Outline, new: usize, front: &mut Front) {
        let mut given = self.arrival.bytes().len() - new;
        let (chosen, old) = match self.waiting.back_mut() {
            Some((chosen, station)) => (&*chosen, station),
            None => (&self.chosen, &mut *front.station),
        };
        if !old.receiver.can_take_back(given, &old.machine) {
            return;
        }
        let Some(better) = self.chooser.better_than(chosen, &old.machine, &self.arrival, outline)
        else {
            return;
        };
        let Ok(mut next) = self.chooser.start(&better) else { return };
        next.receiver.host = old.receiver.host;
        next.machine.take_over_reporting(&mut old.machine);
        // Polls that it could not read stay with the printer that answered them.
        let polls = &self.arrival.bytes()[..self.arrival.polls];
        if polls.len() == given && !outline::is_idle(polls, next.machine.switches.model) {
            old.receiver.end_job(Parting::Cut);
            self.arrival.forget_polls();
            given = 0;
        }

        let (done, held) = self.arrival.bytes()[..given].split_at(old.receiver.take_back(given));
        next.receiver.expect_repeat(done.len());
        next.receive(done, front.tray);
        next.machine.awaits_its_turn = true;
        next.machine.copy_states(&old.machine);
        next.receive(held, front.tray);
        next.machine.outbox = Replies::default();

        self.outbox.append(&std::mem::take(&mut old.machine.outbox));
        if old.receiver.job().is_empty() {
            self.waiting.pop_back();
        }
        self.waiting.push_back((better, next));
        self.run(front);
    }
}
