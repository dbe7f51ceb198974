//! Where replies go.

use std::{num::NonZeroU32, sync::Arc, time::Duration};

use crate::terminal::tell;

/// How long a reply waits for a client that is not reading.
pub(super) const REPLY_TIMEOUT: Duration = Duration::from_secs(1);

pub(super) trait Wire: Send + Sync {
    fn reply(&self, bytes: &[u8]);

    /// Sends what the client has not asked for, and may never read.
    fn greet(&self, bytes: &[u8]) {
        self.reply(bytes);
    }
}

/// Its connection is closed when the last of these is dropped.
#[derive(Clone)]
pub(crate) struct Client {
    pub(crate) id: NonZeroU32,
    pub(super) wire: Arc<dyn Wire>,
}

impl Client {
    pub(crate) fn reply(&self, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.wire.reply(bytes);
        }
    }

    pub(crate) fn greet(&self, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.wire.greet(bytes);
        }
    }
}

/// Its job still prints.
pub(super) fn tell_of_deafness() {
    tell("The client is not reading its replies, so it will get no more.");
}
