//! Bytes that the printer keeps, and replays on demand.

use super::words::those;
use crate::{
    base::spelling::{count, quote_bytes},
    hardware::Shelf,
};

pub(crate) enum MacroCommand<'a> {
    /// `GS :`
    ToggleDefinition,
    /// `GS ^`
    Repeat { times: u8, wait_ms: u32, by_button: bool },
    /// `ESC g 0`: they replace all that were stored.
    Store(Vec<&'a [u8]>),
    /// Citizen `ESC /`
    StoreMessage(u8, &'a [u8]),
    /// `ESC g n`, Citizen `ESC DC3`: numbers start at 1.
    Call(Shelf, u8),
}

impl MacroCommand<'_> {
    pub(super) fn explain(&self) -> Option<String> {
        use MacroCommand::*;
        Some(match *self {
            Repeat { times, wait_ms, by_button } => those(&[
                (true, &format!("Run the macro {}", count(times.into(), "time"))),
                (wait_ms > 0, &format!("after {wait_ms} ms")),
                (by_button, "on a press of FEED"),
            ]),
            Store(ref macros) => format!("Store {}", count(macros.len(), "macro")),
            StoreMessage(number, text) => format!("Store message {number}: {}", quote_bytes(text)),
            Call(_, number) => format!("Print stored macro or message {number}"),
            ToggleDefinition => return None,
        })
    }
}
