//! The latest receipts and the printer's condition, as the HTTP server sees them.

use std::{
    collections::VecDeque,
    sync::Arc,
    time::{Duration, SystemTime, UNIX_EPOCH},
};

use serde::{Serialize, Serializer, ser::SerializeStruct};
use tearbar::{Printer, Receipt, State};
use tokio::{sync::watch, time::timeout};

/// Past either of these the oldest is forgotten, though the newest never is.
const MAX_RECEIPTS: usize = 1000;
const MAX_BYTES: usize = 128 << 20;

/// About what a report holds for each of its commands and lines.
const RECORD_BYTES: usize = 100;

#[derive(Clone)]
pub(in crate::listen) struct Shelf(watch::Sender<Contents>);

pub(super) struct Contents {
    /// Oldest first.
    pub(super) receipts: VecDeque<Kept>,
    pub(super) condition: Condition,
    /// It rises with each change.
    pub(super) revision: u64,
    last_id: u64,
    bytes: usize,
}

#[derive(Clone)]
pub(super) struct Kept {
    pub(super) id: u64,
    /// In milliseconds since 1970.
    time: u128,
    pub(super) receipt: Arc<Receipt>,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Condition {
    name: &'static str,
    /// Where jobs are sent.
    address: String,
    /// The states that it can report, and those that it is in.
    sensors: Vec<State>,
    pub(super) states: Vec<State>,
    online: bool,
    has_waiting_data: bool,
}

impl Shelf {
    /// The ids go on from `last_id`.
    pub(in crate::listen) fn new(last_id: u64, printer: &Printer, address: String) -> Self {
        let (info, status) = (printer.info(), printer.status());
        let (name, sensors) = match printer.choice() {
            Some(_) => ("The printer that fits each receipt", State::ALL.into()),
            None => (info.name, info.states),
        };
        let (states, online) = (status.states, status.online);
        let condition =
            Condition { name, address, sensors, states, online, has_waiting_data: false };
        let receipts = VecDeque::new();
        Self(watch::Sender::new(Contents { receipts, condition, revision: 0, last_id, bytes: 0 }))
    }

    pub(in crate::listen) fn put(&self, receipt: Arc<Receipt>) {
        let time = milliseconds_now();
        self.change(|shelf| {
            shelf.last_id += 1;
            shelf.bytes += weight(&receipt);
            shelf.receipts.push_back(Kept { id: shelf.last_id, time, receipt });
            while shelf.receipts.len() > if shelf.bytes > MAX_BYTES { 1 } else { MAX_RECEIPTS } {
                shelf.bytes -= shelf.receipts.pop_front().map_or(0, |old| weight(&old.receipt));
            }
        });
    }

    pub(in crate::listen) fn show_condition(&self, printer: &Printer) {
        let status = printer.status();
        let now = (status.states, status.online, !status.online && status.buffered > 0);
        let is_shown = self.read(|Contents { condition: it, .. }| {
            (&it.states, it.online, it.has_waiting_data) == (&now.0, now.1, now.2)
        });
        if !is_shown {
            self.change(|Contents { condition: it, .. }| {
                (it.states, it.online, it.has_waiting_data) = now
            });
        }
    }

    pub(super) fn clear(&self) {
        self.change(|shelf| (shelf.receipts, shelf.bytes) = Default::default());
    }

    pub(super) fn read<T>(&self, read: impl FnOnce(&Contents) -> T) -> T {
        read(&self.0.borrow())
    }

    /// Returns as soon as something holds, or else after the time.
    pub(super) async fn wait(&self, time: Duration, holds: impl FnMut(&Contents) -> bool) {
        let _ = timeout(time, self.0.subscribe().wait_for(holds)).await;
    }

    fn change(&self, change: impl FnOnce(&mut Contents)) {
        self.0.send_modify(|shelf| {
            change(shelf);
            shelf.revision += 1;
        });
    }
}

impl Contents {
    pub(super) fn after(&self, id: u64) -> impl Iterator<Item = &Kept> {
        self.receipts.range(self.receipts.partition_point(|kept| kept.id <= id)..)
    }
}

impl Serialize for Kept {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (report, mut fields) =
            (self.receipt.report(), serializer.serialize_struct("Receipt", 6)?);
        fields.serialize_field("id", &self.id)?;
        fields.serialize_field("time", &self.time)?;
        fields.serialize_field("printer", report.printer)?;
        fields.serialize_field("text", self.receipt.text())?;
        fields.serialize_field("events", &report.events)?;
        fields.serialize_field("diagnostics", &report.diagnostics)?;
        fields.end()
    }
}

pub(super) fn milliseconds_now() -> u128 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_millis()
}

/// About the memory that it takes. A dot takes two bits where there are two inks.
fn weight(receipt: &Receipt) -> usize {
    let report = receipt.report();
    let records = report.commands.len() + report.lines.len() + report.answers.len();
    receipt.bytes().len() + report.width * report.height / 4 + records * RECORD_BYTES
}
