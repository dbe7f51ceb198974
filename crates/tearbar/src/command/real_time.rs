//! Commands that do not wait their turn.

use super::{
    Pulse, Request,
    words::{beep, pulse},
};

/// Acts when it arrives, and does nothing when its turn in the receive buffer comes.
#[derive(Clone, Copy)]
pub(crate) enum RealTimeCommand {
    /// `DLE EOT`
    Answer(Request),
    /// `DLE ENQ`
    Recover { clear_buffers: bool },
    /// `DLE DC4 1`
    Kick(Pulse),
    /// Star `FS`
    KickFirstDrawer,
    /// `DLE DC4 2`
    PowerOff,
    /// `DLE DC4 3`
    Beep(u8),
    /// `DLE DC4 8`
    ClearBuffers,
    /// Star `CAN`
    Cancel,
    /// Star `ESC ACK CAN`
    Restart,
}

impl RealTimeCommand {
    pub(super) fn explain(&self) -> Option<String> {
        use RealTimeCommand::*;
        Some(match *self {
            Answer(asked) => return asked.explain(),
            Recover { clear_buffers: true } => {
                "Recover from an error, and clear the buffers".into()
            }
            Recover { clear_buffers: false } => "Recover from an error, and go on".into(),
            Kick(kick) => pulse("At once, pulse drawer", kick),
            PowerOff => "Switch off".into(),
            Beep(times) => beep(times),
            ClearBuffers => "Clear the buffers".into(),
            KickFirstDrawer | Cancel | Restart => return None,
        })
    }
}
