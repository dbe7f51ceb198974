//! The `tearbar` command.

mod check;
mod files;
mod inspect;
mod job;
mod listen;
mod lists;
mod origin;
mod port;
mod relay;
mod render;
mod rescue;
mod runtime;
mod setup;
mod stop;
mod terminal;

use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

use crate::terminal::tell;

/// A wrong call, or input that is unreadable or over a limit.
const FAILURE: u8 = 2;

/// Prints a job on a simulated receipt printer, and explains what went wrong.
#[derive(Parser)]
#[command(name = "tearbar", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print a job, and write the paper as text, a picture or a report
    Render(render::Options),
    /// List every command of a job, with its meaning, its replies and its faults
    Inspect(inspect::Options),
    /// Give the diagnostics of some jobs, and exit with 1 on a warning or an error
    Check(check::Options),
    /// Be a printer on a TCP port or a pseudo-terminal, and save each receipt or show it in a browser
    Listen(listen::Options),
    /// Pass a TCP port or a pseudo-terminal to the web page, which is then the printer
    Relay(relay::Options),
    /// List the printers that can be simulated, or find one by the name on its label
    Printers(lists::PrintersOptions),
    /// List a printer's commands
    Commands(lists::CommandsOptions),
}

fn main() -> ExitCode {
    let code = run().unwrap_or_else(|error| {
        tell(&format!("tearbar: {error:#}"));
        ExitCode::from(FAILURE)
    });
    terminal::flush_errors();
    code
}

fn run() -> Result<ExitCode> {
    let command = match Cli::try_parse() {
        Ok(cli) => cli.command,
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        // Its own way out would end with 0 though the help had gone to a full disk.
        Err(help) => return files::write(None, |_| help.print()).map(|()| ExitCode::SUCCESS),
    };
    match command {
        Command::Render(options) => render::run(&options),
        Command::Inspect(options) => inspect::run(&options),
        Command::Check(options) => return Ok(check::run(&options)),
        Command::Listen(options) => listen::run(&options),
        Command::Relay(options) => relay::run(&options),
        Command::Printers(options) => lists::printers(&options),
        Command::Commands(options) => lists::commands(&options),
    }?;
    Ok(ExitCode::SUCCESS)
}
