//! A TCP port that takes its clients one after another, as a network printer does.

use std::{
    io::{self, ErrorKind, Read},
    net::{TcpListener, TcpStream},
    sync::mpsc::{self, Receiver},
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};

use super::{CHUNK_BYTES, Line, REPLY_TIMEOUT};
use crate::terminal::tell;

/// How soon a client counts as silent, and how often it is then checked on.
const POLL: Duration = Duration::from_millis(100);

/// A job up to this size leaves its sender at once, so a reset takes none of it.
const FIRST_FLIGHT_BYTES: usize = 14_000;

pub(super) fn open(host: &str, port: u16, idle: Duration, line: Line) -> Result<String> {
    let listener = TcpListener::bind((host, port))
        .with_context(|| format!("cannot listen on {host}, port {port}"))?;
    let address = listener.local_addr()?;

    // The clients after the next stay in the system's own queue.
    let (queue, waiting) = mpsc::sync_channel(0);
    thread::spawn(move || {
        for client in listener.incoming() {
            match client {
                Ok(client) => drop(queue.send(client)),
                Err(_) => thread::sleep(POLL),
            }
        }
    });
    thread::spawn(move || {
        let mut next = None;
        while let Some(client) = next.take().or_else(|| waiting.recv().ok()) {
            next = serve(client, &waiting, idle, &line).unwrap_or(None);
            line.disconnect();
        }
    });
    Ok(address.to_string())
}

/// Reads a client to its end. If it is dropped for another, gives that one.
fn serve(
    mut client: TcpStream,
    waiting: &Receiver<TcpStream>,
    idle: Duration,
    line: &Line,
) -> io::Result<Option<TcpStream>> {
    // These fail on a client that has gone already, and its job can still be read.
    let _ = client.set_nodelay(true);
    let _ = client.set_read_timeout(Some(POLL));
    let _ = client.set_write_timeout(Some(REPLY_TIMEOUT));
    line.connect(client.try_clone()?);

    let (mut chunk, mut last_heard) = ([0; CHUNK_BYTES], Instant::now());
    let (mut received, mut has_paused) = (0_usize, false);
    loop {
        match client.read(&mut chunk) {
            Ok(0) => return Ok(None),
            Ok(length) => {
                line.deliver(&chunk[..length]);
                (received, last_heard) = (received.saturating_add(length), Instant::now());
            }
            Err(error)
                if matches!(
                    error.kind(),
                    ErrorKind::WouldBlock | ErrorKind::TimedOut | ErrorKind::Interrupted
                ) =>
            {
                if !std::mem::replace(&mut has_paused, true) {
                    line.fall_silent();
                }
                if last_heard.elapsed() >= idle
                    && let Ok(next) = waiting.try_recv()
                {
                    tell("A silent client was dropped, since another is waiting.");
                    return Ok(Some(next));
                }
            }
            Err(error) => {
                if error.kind() == ErrorKind::ConnectionReset && received > FIRST_FLIGHT_BYTES {
                    tell(
                        "The client reset its connection, so the end of its job may be lost. \
                         That happens when it closes with a reply or a greeting unread.",
                    );
                }
                return Err(error);
            }
        }
    }
}
