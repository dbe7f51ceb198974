//! The order to stop, which a server obeys once it has saved what it holds.

use std::{
    process,
    sync::OnceLock,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};

/// How often a port that has nothing to do looks for the order.
pub(crate) const STOP_POLL: Duration = Duration::from_millis(50);

/// One Ctrl-C can arrive twice, from the terminal and from a wrapper such as npm.
const ECHO: Duration = Duration::from_secs(1);

/// As a shell reports a process that Ctrl-C has ended.
const INTERRUPTED: i32 = 130;

static ORDERED_AT: OnceLock<Instant> = OnceLock::new();
static WAKE: OnceLock<Box<dyn Fn() + Send + Sync>> = OnceLock::new();

/// Takes Ctrl-C, SIGTERM and SIGHUP as the order. A second one ends the process at once.
pub(crate) fn catch_signals(wake: impl Fn() + Send + Sync + 'static) -> Result<()> {
    WAKE.get_or_init(|| Box::new(wake));
    let obey = || match ORDERED_AT.get() {
        Some(first) if first.elapsed() > ECHO => process::exit(INTERRUPTED),
        _ => order(),
    };
    ctrlc::set_handler(obey).context("cannot catch Ctrl-C")
}

pub(crate) fn order() {
    ORDERED_AT.get_or_init(Instant::now);
    WAKE.get().iter().for_each(|wake| wake());
}

pub(crate) fn is_ordered() -> bool {
    ORDERED_AT.get().is_some()
}
