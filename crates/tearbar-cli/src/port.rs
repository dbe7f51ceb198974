//! Where point-of-sale software connects: a TCP port or a pseudo-terminal.
//!
//! Every client is read as fast as it sends, into the spool. From there they take turns.

mod client;
#[cfg(unix)]
mod pty;
mod spool;
mod tcp;
mod turn;
mod turns;

use std::time::Duration;

use anyhow::{Result, ensure};
use clap::Args;

use self::spool::Spool;
pub(crate) use self::{
    client::Client,
    turn::Ending,
    turns::{Event, Turns},
};

#[derive(Args)]
pub(crate) struct PortOptions {
    /// The address to listen on [default: 127.0.0.1, which lets in this computer alone]
    #[arg(long)]
    host: Option<String>,

    /// The TCP port; 0 takes any that is free
    #[arg(long, default_value_t = 9100)]
    port: u16,

    /// Make a pseudo-terminal in place of the TCP port (Unix)
    #[arg(long, conflicts_with = "port")]
    pty: bool,

    /// End the job of a client that has printed nothing for this long, once another is waiting
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = seconds)]
    idle: Duration,
}

impl PortOptions {
    pub(crate) fn is_tcp(&self) -> bool {
        !self.pty
    }

    pub(crate) fn host(&self) -> &str {
        self.host.as_deref().unwrap_or("127.0.0.1")
    }

    /// Whether the system chooses the port.
    pub(crate) fn takes_any(&self) -> bool {
        self.port == 0
    }

    /// For a server that opens no other port.
    pub(crate) fn ensure_host_is_used(&self) -> Result<()> {
        ensure!(!self.pty || self.host.is_none(), "--host cannot be used with --pty alone");
        Ok(())
    }

    /// Opens the port, and gives its address or its device file. `wake` is called whenever there may
    /// be a new event. A client that is between lines makes way after `pause`, if that is sooner.
    pub(crate) fn open(
        &self,
        pause: Duration,
        wake: impl Fn() + Send + Sync + 'static,
    ) -> Result<(String, Turns)> {
        let spool = Spool::new(wake);
        let address = match self.pty {
            false => tcp::open(self.host(), self.port, self.idle, spool.clone()),
            #[cfg(unix)]
            true => pty::open(spool.clone()),
            #[cfg(not(unix))]
            true => anyhow::bail!(
                "--pty needs Unix; use a TCP port, or a virtual COM pair with the page"
            ),
        }?;
        let patience = turn::Patience { between_lines: pause.min(self.idle), in_line: self.idle };
        Ok((address, Turns::new(spool, patience)))
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=1e6).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("give a number of seconds, from 0.001 to 1000000")
}
