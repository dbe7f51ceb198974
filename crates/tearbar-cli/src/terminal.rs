//! Lines for a terminal, which would obey any control code in a job or in a file's name.

mod outlet;

use std::{
    io::{self, ErrorKind, Write},
    sync::{LazyLock, OnceLock},
};

use anyhow::{Context, Result};
use tearbar::Diagnostic;

use self::outlet::Outlet;
use crate::stop;

/// Only servers write news.
static OUTPUT: LazyLock<Outlet> = LazyLock::new(|| {
    ERRORS.get_or_init(|| Outlet::start(io::stderr()));
    Outlet::start(io::stdout())
});
static ERRORS: OnceLock<Outlet> = OnceLock::new();

pub(crate) fn harmless(line: &str) -> String {
    line.replace(char::is_control, "\u{FFFD}")
}

/// Writes a line of news to standard output. A server goes on even if nobody is reading.
pub(crate) fn say(line: &str) {
    say_lines([line]);
}

pub(crate) fn say_lines<'a>(lines: impl IntoIterator<Item = &'a str>) {
    OUTPUT.offer(&join(lines));
}

/// Writes to standard output what is kept nowhere else. It waits for a reader until told to stop.
pub(crate) fn record_lines<'a>(lines: impl IntoIterator<Item = &'a str>) -> io::Result<()> {
    OUTPUT.deliver(&join(lines), stop::is_ordered)
}

/// Writes a line to standard error.
pub(crate) fn tell(line: &str) {
    match ERRORS.get() {
        Some(errors) => errors.offer(&join([line])),
        // There is nowhere left to report a failure to.
        None => drop(io::stderr().write_all(join([line]).as_bytes())),
    }
}

/// Waits for a server's news to be written. A reader that has stopped or gone is no error.
pub(crate) fn flush_news() -> Result<()> {
    match OUTPUT.deliver("", || true) {
        Err(error) if matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::BrokenPipe) => Ok(()),
        outcome => outcome.context("cannot write to standard output"),
    }
}

pub(crate) fn flush_errors() {
    let _ = ERRORS.get().map(|errors| errors.deliver("", || true));
}

pub(crate) fn tell_diagnostic(diagnostic: &Diagnostic) {
    tell(&spell(diagnostic));
}

pub(crate) fn spell(found: &Diagnostic) -> String {
    let Diagnostic { severity, code, offset, message, count, .. } = found;
    let repeats = if *count > 1 { format!(" and {} more", count - 1) } else { String::new() };
    format!("{severity}[{code}] at byte {offset}{repeats}: {message}")
}

fn join<'a>(lines: impl IntoIterator<Item = &'a str>) -> String {
    lines.into_iter().map(|line| harmless(line) + "\n").collect()
}
