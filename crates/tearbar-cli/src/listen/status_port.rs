//! The second port of a Star network card, which Star's SDK polls while its job prints.

use std::{
    collections::VecDeque,
    io::{self, ErrorKind, Read, Write},
    net::{SocketAddr, TcpListener, TcpStream},
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};

use crate::terminal::tell;

/// A poll is one of these bytes, and then zeros.
const POLL_STARTS: [u8; 2] = [0x32, 0x30];
const POLL_BYTES: usize = 51;

/// The most clients that are in mid-poll at once. A further one takes the place of the oldest.
const MAX_CALLERS: usize = 64;

/// How long a client has for its whole poll.
const PATIENCE: Duration = Duration::from_secs(5);

/// How often the clients that are in mid-poll are checked on.
const TICK: Duration = Duration::from_millis(5);

pub(super) struct StatusPort {
    listener: TcpListener,
    pub(super) address: SocketAddr,
}

impl StatusPort {
    /// Opens a port on the host that has the print port.
    pub(super) fn open(mut address: SocketAddr, port: u16) -> Result<Self> {
        address.set_port(port);
        let listener = TcpListener::bind(address).with_context(|| {
            format!("cannot listen for status on {}, port {port}", address.ip())
        })?;
        Ok(Self { address: listener.local_addr()?, listener })
    }

    /// Opens the port after the print port, which is where clients look for it.
    pub(super) fn open_after(address: SocketAddr) -> Result<Self> {
        let port = address.port().checked_add(1).context("no port for status follows 65535")?;
        Self::open(address, port)
    }

    /// Serves all clients on one thread, which waits for none of them.
    pub(super) fn serve(self, answer: impl Fn() -> Vec<u8> + Send + 'static) {
        thread::spawn(move || {
            let mut callers = VecDeque::new();
            loop {
                let _ = self.listener.set_nonblocking(!callers.is_empty());
                match self.listener.accept().and_then(|(stream, _)| Caller::new(stream)) {
                    Ok(caller) => callers.push_back(caller),
                    Err(_) => thread::sleep(TICK),
                }
                callers.retain_mut(|caller| caller.attend(&answer));
                if callers.len() > MAX_CALLERS {
                    callers.pop_front();
                }
            }
        });
    }
}

struct Caller {
    stream: TcpStream,
    heard: usize,
    deadline: Instant,
}

impl Caller {
    fn new(stream: TcpStream) -> io::Result<Self> {
        stream.set_nonblocking(true)?;
        Ok(Self { stream, heard: 0, deadline: Instant::now() + PATIENCE })
    }

    /// Reads what has come, and answers a whole poll. Says whether more is still awaited.
    fn attend(&mut self, answer: impl Fn() -> Vec<u8>) -> bool {
        // With room to spare, since bytes that are left unread would make the close a reset.
        let mut chunk = [0; 1024];
        match self.stream.read(&mut chunk) {
            Ok(0) => return false,
            Ok(_) if self.heard == 0 && !POLL_STARTS.contains(&chunk[0]) => {
                tell("The status port dropped a client that did not poll. It prints no jobs.");
                return false;
            }
            Ok(length) => self.heard += length,
            Err(error)
                if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
            Err(_) => return false,
        }
        if self.heard < POLL_BYTES {
            return Instant::now() < self.deadline;
        }
        // A new connection always has room for so little.
        let _ = self.stream.write_all(&answer());
        false
    }
}
