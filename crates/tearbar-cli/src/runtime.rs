//! A server's threads. Its sockets have their own, so that they never wait for the printer.

use std::{
    io, net,
    sync::mpsc::Receiver,
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};
use tokio::runtime::Builder;

/// How long a listener rests after the system has refused it a connection.
pub(crate) const ACCEPT_RETRY: Duration = Duration::from_millis(100);

/// The most pictures and reports that are made at once.
const MAX_WORKERS: usize = 4;

/// Enough for the most clients of every port, where systems allow as few as 256 by default.
#[cfg(unix)]
const OPEN_FILES: u64 = 4096;

pub(crate) fn spawn(task: impl Future<Output = ()> + Send + 'static) -> Result<()> {
    allow_many_files();
    let runtime =
        Builder::new_current_thread().enable_all().max_blocking_threads(MAX_WORKERS).build();
    let runtime = runtime.context("cannot start a server")?;
    thread::spawn(move || runtime.block_on(task));
    Ok(())
}

/// Opens a port for a task to accept from.
pub(crate) fn bind(host: &str, port: u16) -> io::Result<net::TcpListener> {
    let listener = net::TcpListener::bind((host, port))?;
    listener.set_nonblocking(true)?;
    Ok(listener)
}

/// Waits for a message from another thread, up to the deadline if there is one.
pub(crate) fn receive<T>(messages: &Receiver<T>, deadline: Option<Instant>) -> Option<T> {
    match deadline {
        Some(end) => messages.recv_timeout(end.saturating_duration_since(Instant::now())).ok(),
        None => messages.recv().ok(),
    }
}

fn allow_many_files() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, getrlimit, setrlimit};
        let mut limit = getrlimit(Resource::Nofile);
        let wanted = limit.maximum.unwrap_or(OPEN_FILES).min(OPEN_FILES);
        limit.current = limit.current.map(|current| current.max(wanted));
        let _ = setrlimit(Resource::Nofile, limit);
    }
}
