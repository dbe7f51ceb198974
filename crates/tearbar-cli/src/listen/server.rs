//! The thread that has the printer.

use std::{
    sync::{Arc, mpsc::Receiver},
    time::{Duration, Instant},
};

use anyhow::Result;
use tearbar::{Printer, Progress, Replies, Stage};

use super::{console, http::Shelf, order::Order, tray::Tray};
use crate::{
    port::{Ending, Event, Turns},
    runtime,
    setup::{DeviceOptions, spell_choice},
    stop,
    terminal::tell,
};

/// With this much held up, clients wait. Up to here, real-time commands are still heard.
const MAX_BACKLOG: usize = 8 << 20;

pub(super) struct Server<'a> {
    printer: Printer,
    turns: Turns,
    tray: Tray,
    shelf: Option<Shelf>,
    device: &'a DeviceOptions,
    /// The printer's memory as it was last saved.
    memory: Vec<u8>,
    pause: Duration,
    pause_ends: Option<Instant>,
    /// The time that the printer has been told of.
    clock: Instant,
    /// The printer of the last receipt.
    last_printer: &'static str,
}

impl<'a> Server<'a> {
    pub(super) fn new(
        printer: Printer,
        turns: Turns,
        (tray, shelf): (Tray, Option<Shelf>),
        device: &'a DeviceOptions,
        pause: Duration,
    ) -> Self {
        let (memory, pause_ends, clock) = (printer.memory(), None, Instant::now());
        Self {
            printer,
            turns,
            tray,
            shelf,
            device,
            memory,
            pause,
            pause_ends,
            clock,
            last_printer: "",
        }
    }

    /// Ends once it has been told to stop, and has saved all that clients had sent.
    pub(super) fn serve(mut self, orders: Receiver<Order>) -> Result<()> {
        while !self.turns.is_finished() {
            self.keep_time();
            let event = self.has_room().then(|| self.turns.next()).flatten();
            let is_busy = event.map(|event| self.handle(event)).is_some();
            self.turns.answer_waiting(|bytes| self.printer.answer_aside(bytes));
            if !self.turns.has_more() {
                self.end_receipt_after_pause();
            }
            let goes_on = is_busy || self.turns.is_finished();
            let deadline = if goes_on { Some(Instant::now()) } else { self.deadline() };
            if let Some(order) = runtime::receive(&orders, deadline) {
                self.keep_time();
                self.obey(order);
            }
        }
        self.hurry();
        self.tear_off_waiting();
        let saved = self.device.save_memory(&self.printer);
        self.tray.close().and(saved)
    }

    fn deadline(&self) -> Option<Instant> {
        let work_ends =
            self.printer.wait_ms().map(|ms| self.clock + Duration::from_millis(ms.into()));
        if self.is_full() {
            return work_ends;
        }
        [work_ends, self.pause_ends, self.turns.due()].into_iter().flatten().min()
    }

    fn keep_time(&mut self) {
        let ms = u32::try_from(self.clock.elapsed().as_millis()).unwrap_or(u32::MAX);
        self.clock += Duration::from_millis(ms.into());
        if stop::is_ordered() {
            self.hurry();
        } else if self.printer.wait_ms().is_some() {
            self.operate(|printer| printer.advance_clock(ms));
        }
    }

    /// Prints at once what would have taken its time.
    fn hurry(&mut self) {
        self.printer.keep_pace(false);
        self.operate(|printer| printer.advance_clock(u32::MAX));
    }

    /// Whether the printer can take more. One that is stopping saves what it holds, to make room.
    fn has_room(&mut self) -> bool {
        if stop::is_ordered() && self.is_full() {
            self.tear_off_waiting();
        }
        !self.is_full()
    }

    fn is_full(&self) -> bool {
        self.printer.status().buffered >= MAX_BACKLOG
    }

    fn tear_off_waiting(&mut self) {
        self.printer.tear_off_waiting();
        self.collect_receipts();
    }

    fn obey(&mut self, order: Order) {
        match order {
            Order::Look => {}
            Order::Poll(answer) => drop(answer.send(self.printer.answer_status_port())),
            Order::Typed(line) => self.operate(|printer| console::obey(&line, printer)),
            Order::SetStates(mut states, done) => {
                // A fault that another replaces leaves no moment in which to print.
                states.sort_by_key(|&(_, on)| !on);
                for (state, on) in states {
                    self.operate(|printer| printer.set_state(state, on));
                }
                let _ = done.send(());
            }
        }
    }

    fn handle(&mut self, event: Event) {
        match event {
            Event::Begin { client, is_new } => {
                self.printer.hear_from(client.id);
                if is_new {
                    client.greet(self.printer.connect().as_bytes());
                }
            }
            Event::Data(_, bytes) => self.operate(|printer| printer.write(&bytes)),
            Event::End(client, ending) => {
                let replies = match ending {
                    Ending::Whole => self.printer.disconnect(),
                    // Only the printer knows every way in which a job can cut.
                    Ending::Broken if self.is_between_receipts() => self.printer.disconnect(),
                    Ending::Interrupted => self.printer.interrupt(),
                    Ending::Broken | Ending::Lost => self.printer.lose_connection(),
                };
                self.operate(|_| replies);
                // A client that waits for the close can then ask for its receipt.
                drop(client);
            }
        }
    }

    fn is_between_receipts(&self) -> bool {
        self.printer.paper().height() == 0
            && Progress::of(self.printer.received()).stage < Stage::Printing
    }

    fn operate(&mut self, action: impl FnOnce(&mut Printer) -> Replies) {
        let (height, received) = (self.printer.paper().height(), self.printer.received().len());
        let replies = action(&mut self.printer);

        // A request for status does not put the pause off, or a host that polls would never have one.
        let is_poll = !replies.as_bytes().is_empty() && self.pause_ends.is_some();
        let has_data = self.printer.received().len() != received;
        if (has_data && !is_poll) || self.printer.paper().height() != height {
            self.pause_ends = Some(Instant::now() + self.pause);
        }
        self.turns.reply(&replies);
        self.collect_receipts();
    }

    fn collect_receipts(&mut self) {
        // The last of them may be the one to tell of the break.
        if self.turns.is_breaking() && self.printer.status().buffered == 0 {
            return;
        }
        let mut receipts = self.printer.take_receipts();
        if !receipts.is_empty() {
            self.save_memory();
        }
        self.shelf.iter().for_each(|shelf| shelf.show_condition(&self.printer));
        receipts.retain(|receipt| !receipt.is_blank());
        if let [.., last, next] = &mut receipts[..]
            && last.take_loss_from(next)
        {
            receipts.pop();
        }
        for receipt in receipts.into_iter().map(Arc::new) {
            self.tell_of_choice(receipt.report().printer);
            self.shelf.iter().for_each(|shelf| shelf.put(receipt.clone()));
            self.tray.put(receipt);
        }
    }

    fn tell_of_choice(&mut self, printer: &'static str) {
        let Some(choice) = self.printer.choice() else { return };
        if std::mem::replace(&mut self.last_printer, printer) != printer {
            tell(&match choice.printer == printer {
                true => spell_choice(choice),
                false => format!("Chose -p {printer}."),
            });
        }
    }

    fn end_receipt_after_pause(&mut self) {
        if self.pause_ends.take_if(|end| *end <= Instant::now()).is_none() {
            return;
        }
        let status = self.printer.status();
        // A receipt that waits for paper is not finished.
        if status.buffered == 0 && !status.waiting_for_feed && self.printer.paper().height() > 0 {
            self.printer.tear_off();
            self.collect_receipts();
        }
        self.save_memory();
    }

    fn save_memory(&mut self) {
        if !self.device.has_memory_file() {
            return;
        }
        let memory = self.printer.memory();
        if memory != self.memory {
            self.memory = memory;
            if let Err(error) = self.device.save_memory(&self.printer) {
                tell(&format!("tearbar: {error:#}"));
            }
        }
    }
}
