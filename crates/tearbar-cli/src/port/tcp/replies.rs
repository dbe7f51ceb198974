//! Sends a TCP client its replies, at moments when they cannot cost it part of its job.
//!
//! A client that closes with a byte unread resets its connection, and its system then drops all that
//! it has not sent yet. One that wants a reply stops sending to wait for it, so replies wait for that.

use std::{
    io::{self, ErrorKind},
    time::Duration,
};

use tokio::{
    net::TcpStream,
    sync::{mpsc, watch},
    time::{Instant, timeout, timeout_at},
};

use crate::port::client::{REPLY_TIMEOUT, Wire, tell_of_deafness};

/// A client that has been silent for this long may be waiting for a reply, or to be greeted.
const SILENCE_BEFORE_REPLY: Duration = Duration::from_millis(20);
const SILENCE_BEFORE_GREETING: Duration = Duration::from_millis(100);

/// A client may also read while it sends, so no reply waits longer than this.
const LONGEST_HOLD: Duration = Duration::from_secs(1);

/// A client that has been answered before, and has sent no more than this since, is only polling.
const POLL_BYTES: usize = 64;

/// What the client has been doing.
pub(super) struct Flow {
    heard_at: Instant,
    /// The bytes that it has sent since the last reply.
    pub(super) unanswered: usize,
    pub(super) has_ended: bool,
    /// The system tells of a reset once, and may tell the writer.
    pub(super) is_broken: bool,
}

impl Flow {
    pub(super) fn new(unanswered: usize) -> Self {
        Self { heard_at: Instant::now(), unanswered, has_ended: false, is_broken: false }
    }

    pub(super) fn hear(&mut self, length: usize) {
        (self.heard_at, self.unanswered) = (Instant::now(), self.unanswered.saturating_add(length));
    }
}

pub(super) struct Message {
    bytes: Vec<u8>,
    is_greeting: bool,
}

impl Wire for mpsc::UnboundedSender<Message> {
    fn reply(&self, bytes: &[u8]) {
        let _ = self.send(Message { bytes: bytes.into(), is_greeting: false });
    }

    fn greet(&self, bytes: &[u8]) {
        let _ = self.send(Message { bytes: bytes.into(), is_greeting: true });
    }
}

pub(super) fn queue() -> (impl Wire, mpsc::UnboundedReceiver<Message>) {
    mpsc::unbounded_channel()
}

/// Ends once nobody can reply to the client any more.
pub(super) async fn send(
    stream: &TcpStream,
    mut queued: mpsc::UnboundedReceiver<Message>,
    flow: &watch::Sender<Flow>,
) {
    let mut has_replied = false;
    while let Some(Message { mut bytes, is_greeting }) = queued.recv().await {
        if is_greeting {
            tokio::select! {
                () = silence(flow, SILENCE_BEFORE_GREETING) => {}
                Some(reply) = queued.recv() => bytes.extend(reply.bytes),
            }
        }
        if !has_replied || flow.borrow().unanswered > POLL_BYTES {
            let _ = timeout(LONGEST_HOLD, silence(flow, SILENCE_BEFORE_REPLY)).await;
        }
        while let Ok(later) = queued.try_recv() {
            bytes.extend(later.bytes);
        }
        flow.send_modify(|flow| flow.unanswered = 0);
        has_replied = true;
        match write(stream, &bytes).await.map_err(|error| error.kind()) {
            Ok(()) => {
                acknowledge_at_once(stream);
                continue;
            }
            Err(ErrorKind::TimedOut) => tell_of_deafness(),
            Err(ErrorKind::ConnectionReset) => flow.send_modify(|flow| flow.is_broken = true),
            Err(_) => {}
        }
        while queued.recv().await.is_some() {}
    }
}

async fn silence(flow: &watch::Sender<Flow>, length: Duration) {
    let mut changes = flow.subscribe();
    loop {
        let end = flow.borrow().heard_at + length;
        if flow.borrow().has_ended || end <= Instant::now() {
            return;
        }
        let _ = timeout_at(end, changes.changed()).await;
    }
}

async fn write(stream: &TcpStream, mut bytes: &[u8]) -> io::Result<()> {
    while !bytes.is_empty() {
        timeout(REPLY_TIMEOUT, stream.writable()).await??;
        match stream.try_write(bytes) {
            Ok(length) => bytes = &bytes[length..],
            Err(error) if error.kind() == ErrorKind::WouldBlock => {}
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

/// A client's system holds small writes back until the last is acknowledged, and a reset loses them.
/// Each reply makes the system go back to acknowledging late.
pub(super) fn acknowledge_at_once(_stream: &TcpStream) {
    #[cfg(target_os = "linux")]
    let _ = _stream.set_quickack(true);
}
