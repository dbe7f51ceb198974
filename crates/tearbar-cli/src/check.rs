//! `tearbar check`.

use std::{path::PathBuf, process::ExitCode};

use anyhow::Result;
use clap::Args;
use tearbar::Severity;

use crate::{
    FAILURE, files,
    job::JobOptions,
    terminal::{harmless, spell, tell},
};

/// A job is empty, or has a warning or an error.
const FAULTY: u8 = 1;

#[derive(Args)]
pub(crate) struct Options {
    /// The jobs' files [default: standard input]
    #[arg(value_name = "JOB")]
    jobs: Vec<PathBuf>,

    #[command(flatten)]
    setup: JobOptions,
}

/// Checks every job, whatever becomes of the others.
pub(crate) fn run(options: &Options) -> ExitCode {
    let outcome = |job| {
        check(options, job).unwrap_or_else(|error| {
            tell(&format!("tearbar: {error:#}"));
            FAILURE
        })
    };
    let worst = options.jobs.iter().map(|job| outcome(Some(job))).max();
    ExitCode::from(worst.unwrap_or_else(|| outcome(None)))
}

fn check(options: &Options, job: Option<&PathBuf>) -> Result<u8> {
    let printed = options.setup.print(files::named(job))?;
    let (name, diagnostics) = (&printed.name, &printed.report.diagnostics);
    files::write(None, |out| {
        let emptiness =
            printed.is_empty.then(|| "the job is empty: it has no bytes to print".into());
        let mut lines =
            diagnostics.iter().map(spell).chain(emptiness).map(|line| format!("{name}: {line}"));
        lines.try_for_each(|line| writeln!(out, "{}", harmless(&line)))
    })?;
    printed.ensure_within_limits()?;
    let has_warning = diagnostics.iter().any(|found| found.severity > Severity::Info);
    Ok(if has_warning || printed.is_empty { FAULTY } else { 0 })
}
