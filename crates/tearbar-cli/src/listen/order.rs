//! What other threads ask of the one that has the printer.

use std::sync::mpsc::SyncSender;

use tearbar::State;
use tokio::sync::oneshot;

pub(super) enum Order {
    /// A client has done something, or it is time to stop.
    Look,
    /// A client of the status port is waiting for what is sent back.
    Poll(SyncSender<Vec<u8>>),
    Typed(String),
    /// The sender is waiting to hear that it is done.
    SetStates(Vec<(State, bool)>, oneshot::Sender<()>),
}
