//! One client's turn at the printer, and when it can end without two jobs mixing.

use std::time::{Duration, Instant};

use tearbar::{Progress, Stage};

use super::{client::Client, spool::End};

/// What follows a cut this soon, such as a request for status, still belongs to its job.
const AFTER_CUT: Duration = Duration::from_millis(50);

/// Modes that are set after a cut are for the next receipt, unless nothing follows for this long.
const AFTER_TRAILER: Duration = Duration::from_millis(200);

/// A job up to this size leaves its sender at once, so a reset takes none of it.
const FIRST_FLIGHT_BYTES: usize = 14_000;

/// After this long a silence, a sender has nothing left to send.
const IN_FLIGHT: Duration = Duration::from_millis(100);

/// With nobody waiting, the bytes are read only to let go of them: at this size, or at double.
const UNREAD_BYTES: usize = 256 << 10;
const MAX_KEPT_BYTES: usize = 4 << 20;

/// How long a client that prints nothing keeps its turn in mid-receipt.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    pub(super) between_lines: Duration,
    pub(super) in_line: Duration,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    Whole,
    /// The client is still there, and has left a line half done.
    Interrupted,
    /// The connection broke in what seems to be the middle of a receipt.
    Broken,
    /// It broke while a long job was still coming, so whole receipts may be missing too.
    Lost,
}

pub(super) struct Turn {
    pub(super) client: Client,
    patience: Patience,
    /// The bytes since the last cut that was found.
    receipt: Vec<u8>,
    /// How many of them had come when they were last read.
    read: usize,
    total: usize,
    heard_at: Instant,
    stage: Stage,
    is_in_command: bool,
    has_cut: bool,
    /// The end of the last thing that prints, counted from the start of the turn.
    reach: usize,
    /// When the stage or the reach last changed. A request for status changes neither.
    advanced_at: Option<Instant>,
}

impl Turn {
    pub(super) fn new(client: Client, patience: Patience) -> Self {
        Self {
            client,
            patience,
            receipt: Vec::new(),
            read: 0,
            total: 0,
            heard_at: Instant::now(),
            stage: Stage::Idle,
            is_in_command: false,
            has_cut: false,
            reach: 0,
            advanced_at: None,
        }
    }

    pub(super) fn hear(&mut self, bytes: &[u8]) {
        self.receipt.extend_from_slice(bytes);
        (self.total, self.heard_at) = (self.total.saturating_add(bytes.len()), Instant::now());
        if self.receipt.len() > UNREAD_BYTES.max(2 * self.read) {
            self.catch_up();
        }
    }

    /// When it makes way for one that has been waiting, unless it prints more by then.
    pub(super) fn due(&mut self, waiting_since: Instant) -> Instant {
        self.catch_up();
        let wait = match self.stage {
            _ if self.is_in_command => return self.heard_at + self.patience.in_line,
            // Or a till that prints without a rest would never make way.
            Stage::Idle if waiting_since.elapsed() > AFTER_CUT => return waiting_since,
            Stage::Idle => AFTER_CUT,
            Stage::Preparing if self.has_cut => AFTER_TRAILER.min(self.patience.between_lines),
            Stage::Preparing | Stage::Printing => self.patience.between_lines,
            Stage::MidLine => self.patience.in_line,
        };
        self.advanced_at.map_or(self.heard_at, |since| since + wait)
    }

    /// For a client that is still connected.
    pub(super) fn make_way(self) -> Ending {
        if self.stage == Stage::MidLine { Ending::Interrupted } else { Ending::Whole }
    }

    /// Many clients reset each connection, so only one that may have cost something counts.
    pub(super) fn end(mut self, end: End) -> Ending {
        let End::Broken(silence) = end else { return Ending::Whole };
        self.catch_up();
        let is_in_receipt = self.stage >= Stage::Printing && silence < self.patience.between_lines;
        let was_sending = self.reach > FIRST_FLIGHT_BYTES && silence < IN_FLIGHT;
        match () {
            () if was_sending => Ending::Lost,
            () if is_in_receipt => Ending::Broken,
            () => Ending::Whole,
        }
    }

    fn catch_up(&mut self) {
        if self.receipt.len() == self.read {
            return;
        }
        let Progress { stage, start, reach, is_in_command } = Progress::of(&self.receipt);
        let reach = if reach > 0 { self.total - self.receipt.len() + reach } else { self.reach };
        if (stage, reach) != (self.stage, self.reach) {
            self.advanced_at = Some(self.heard_at);
        }
        (self.stage, self.reach, self.is_in_command) = (stage, reach, is_in_command);
        self.has_cut |= start > 0;

        let is_spent =
            (stage == Stage::Idle && !is_in_command) || self.receipt.len() - start > MAX_KEPT_BYTES;
        self.receipt.drain(..if is_spent { self.receipt.len() } else { start });
        self.read = self.receipt.len();
    }
}
