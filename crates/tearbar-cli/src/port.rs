//! Where point-of-sale software connects: a TCP port or a pseudo-terminal, one client at a time.

#[cfg(unix)]
mod pty;
mod tcp;

use std::{
    io::Write,
    sync::{Arc, Condvar, Mutex, PoisonError, mpsc::SyncSender},
    time::Duration,
};

use anyhow::Result;
use clap::Args;

use crate::terminal::{say, tell};

const CHUNK_BYTES: usize = 16 << 10;

/// How long a reply waits for a client that is not reading.
const REPLY_TIMEOUT: Duration = Duration::from_secs(1);

#[derive(Args)]
pub(crate) struct PortOptions {
    /// The address to listen on; the default lets in this computer alone
    #[arg(long, default_value = "127.0.0.1")]
    host: String,

    /// The TCP port; 0 takes any that is free
    #[arg(long, default_value_t = 9100)]
    port: u16,

    /// Make a pseudo-terminal in place of the TCP port (Unix)
    #[arg(long, conflicts_with_all = ["host", "port"])]
    pty: bool,

    /// Drop a TCP client that has been silent for this long, once another is waiting
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    idle: Duration,
}

pub(crate) enum Event {
    Connected(Client),
    Data(Vec<u8>),
    /// For the first time, the client has nothing to send, so it may be waiting to be greeted.
    Silent,
    /// The next client waits a moment for this to be dropped, so that late replies go to the old one.
    Disconnected(SyncSender<()>),
}

/// Where replies go.
pub(crate) struct Client {
    out: Option<Box<dyn Write + Send>>,
    greeting: Vec<u8>,
}

impl Client {
    pub(crate) const NOBODY: Self = Self { out: None, greeting: Vec::new() };

    /// Holds a greeting until the first reply, or until it is [released](Self::release_greeting).
    /// A client that closes with a byte unread resets its connection, and its system then drops
    /// what it has not sent yet. Sent at once, the greeting would cut long jobs short.
    pub(crate) fn greet(&mut self, greeting: &[u8]) {
        self.greeting = greeting.into();
    }

    pub(crate) fn release_greeting(&mut self) {
        let greeting = std::mem::take(&mut self.greeting);
        self.send(&greeting);
    }

    pub(crate) fn reply(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            let greeting = std::mem::take(&mut self.greeting);
            self.send(&[&greeting, bytes].concat());
        }
    }

    /// A client that does not read gets no more replies, and its job still prints.
    fn send(&mut self, bytes: &[u8]) {
        use std::io::ErrorKind::{TimedOut, WouldBlock};
        if let Some(Err(error)) = self.out.as_mut().map(|out| out.write_all(bytes)) {
            self.out = None;
            if matches!(error.kind(), TimedOut | WouldBlock) {
                tell("The client is not reading its replies, so it will get no more.");
            }
        }
    }
}

/// While it is shut, clients wait with their data unread.
#[derive(Clone, Default)]
pub(crate) struct Gate(Arc<(Mutex<bool>, Condvar)>);

impl Gate {
    pub(crate) fn set_open(&self, open: bool) {
        let (is_open, changed) = &*self.0;
        *is_open.lock().unwrap_or_else(PoisonError::into_inner) = open;
        changed.notify_all();
    }

    fn is_open(&self) -> bool {
        *self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn pass(&self) {
        let (is_open, changed) = &*self.0;
        drop(is_open.lock().map(|is_open| changed.wait_while(is_open, |is_open| !*is_open)));
    }
}

/// What a port's thread tells its owner through.
struct Line {
    gate: Gate,
    send: Box<dyn Fn(Event) + Send>,
}

impl Line {
    fn connect(&self, client: impl Write + Send + 'static) {
        if !self.gate.is_open() {
            say("A client is waiting. Its data stays unread until there is a printer for it.");
        }
        self.gate.pass();
        (self.send)(Event::Connected(Client { out: Some(Box::new(client)), ..Client::NOBODY }));
    }

    fn deliver(&self, bytes: &[u8]) {
        self.gate.pass();
        (self.send)(Event::Data(bytes.to_vec()));
    }

    fn fall_silent(&self) {
        (self.send)(Event::Silent);
    }

    fn disconnect(&self) {
        let (done, awaited) = std::sync::mpsc::sync_channel(0);
        (self.send)(Event::Disconnected(done));
        let _ = awaited.recv_timeout(5 * REPLY_TIMEOUT);
    }
}

impl PortOptions {
    pub(crate) fn is_tcp(&self) -> bool {
        !self.pty
    }

    /// Whether the system chooses the port.
    pub(crate) fn takes_any(&self) -> bool {
        self.port == 0
    }

    /// Opens the port and serves it on a thread. Gives its address, or its device file.
    pub(crate) fn open(&self, gate: Gate, send: impl Fn(Event) + Send + 'static) -> Result<String> {
        let line = Line { gate, send: Box::new(send) };
        match self.pty {
            false => tcp::open(&self.host, self.port, self.idle, line),
            #[cfg(unix)]
            true => pty::open(line),
            #[cfg(not(unix))]
            true => anyhow::bail!(
                "--pty needs Unix; use a TCP port, or a virtual COM pair with the page"
            ),
        }
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=1e6).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("give a number of seconds, from 0.001 to 1000000")
}
