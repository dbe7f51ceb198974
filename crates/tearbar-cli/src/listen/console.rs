//! The printer's controls, as lines on standard input.

use std::{io, thread};

use anyhow::{Context, Result, bail};
use tearbar::{Light, Printer, Replies, State};

use crate::terminal::{say, tell};

const HELP: [&str; 6] = [
    "STATE [on|off]   enter or leave a state",
    "run-out LINES    run out of paper after that many lines",
    "feed [on|off]    press FEED, or hold it and let it go",
    "power-cycle      switch off and on",
    "self-test        the same with FEED held; with the cover open, a hex dump",
    "status           show the printer's condition",
];

pub(super) fn read_lines(send: impl Fn(String) + Send + 'static) {
    if !is_background_job() {
        let lines = move || io::BufRead::split(io::stdin().lock(), b'\n').map_while(Result::ok);
        thread::spawn(move || lines().for_each(|line| send(String::from_utf8_lossy(&line).into())));
    }
}

/// A shell stops a background job that reads its terminal.
fn is_background_job() -> bool {
    #[cfg(unix)]
    return rustix::termios::tcgetpgrp(io::stdin())
        .is_ok_and(|group| group != rustix::process::getpgrp());
    #[cfg(not(unix))]
    false
}

pub(super) fn obey(line: &str, printer: &mut Printer) -> Replies {
    let line = line.trim_start_matches('\u{FEFF}').to_lowercase().replace('=', " ");
    let words: Vec<_> = line.split_whitespace().collect();
    match operate(&words, printer) {
        Ok(_) if words.is_empty() => Replies::default(),
        Ok(replies) => {
            say(&condition(printer));
            replies
        }
        Err(error) => {
            tell(&format!("tearbar: {error:#}. Type help for the controls."));
            Replies::default()
        }
    }
}

fn operate(words: &[&str], printer: &mut Printer) -> Result<Replies> {
    Ok(match *words {
        [] | ["status"] => Replies::default(),
        ["help"] => {
            HELP.into_iter().for_each(say);
            say(&format!("The states are {}.", names(&printer.info().states)));
            Replies::default()
        }
        ["feed"] => {
            let mut replies = printer.hold_feed(true);
            replies.append(&printer.hold_feed(false));
            replies
        }
        ["feed", position @ ("on" | "off")] => printer.hold_feed(position == "on"),
        ["power-cycle"] => printer.power_cycle(),
        ["self-test"] => {
            let mut replies = printer.hold_feed(true);
            replies.append(&printer.power_cycle());
            replies.append(&printer.hold_feed(false));
            replies
        }
        ["run-out", lines] => {
            printer.run_out_after(Some(lines.parse().context("run-out takes a number of lines")?))
        }
        [state] | [state, "on"] => printer.set_state(state.parse()?, true),
        [state, "off"] => printer.set_state(state.parse()?, false),
        _ => bail!("that is not a control"),
    })
}

fn condition(printer: &Printer) -> String {
    let status = printer.status();
    let states = if status.states.is_empty() { "none".into() } else { names(&status.states) };
    let online = if status.online { "Online" } else { "Offline" };
    let busy = if status.busy { " and busy" } else { "" };
    let lights: String = status.lights.iter().map(light).collect();
    format!("{online}{busy}. States: {states}. Bytes waiting: {}.{lights}", status.buffered)
}

fn light(Light { name, flashes, meaning, .. }: &Light) -> String {
    let sign = match flashes {
        0 => "is on".into(),
        1 => "flashes".into(),
        times => format!("flashes {times} times"),
    };
    format!(" The {name} light {sign}: {meaning}.")
}

fn names(states: &[State]) -> String {
    states.iter().map(|state| state.name()).collect::<Vec<_>>().join(", ")
}
