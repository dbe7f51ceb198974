//! Reads a job and prints it, for the commands that take one.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::{Args, builder::PossibleValuesParser};
use tearbar::{Code, Diagnostic, Form, Job, Printer, Report, Severity};

use crate::{
    files,
    setup::{AUTO, DeviceOptions, spell_choice},
    terminal::tell,
};

#[derive(Args)]
pub(crate) struct JobOptions {
    #[command(flatten)]
    device: DeviceOptions,

    /// How the job is written
    #[arg(long, value_name = "FORM", default_value = AUTO, value_parser = forms())]
    from: String,
}

pub(crate) struct Printed {
    /// The job's file, for messages.
    pub(crate) name: String,
    pub(crate) printer: Printer,
    /// With what the reading of a paste found, too.
    pub(crate) report: Report,
    pub(crate) is_empty: bool,
}

impl JobOptions {
    /// Prints a file, or standard input, and tells any guess that was made on the way.
    pub(crate) fn print(&self, path: Option<&Path>) -> Result<Printed> {
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        let form = (self.from != AUTO).then(|| self.from.parse()).transpose()?;
        let contents = files::read(path).with_context(|| format!("cannot read {name}"))?;
        let mut job = None;
        let mut printer = self.device.switch_on(|builder| {
            if !self.device.is_automatic() {
                return Ok(builder);
            }
            let (builder, choice) = builder.choose_for(&contents, form)?;
            let others = match choice.others.join(", ") {
                ids if ids.is_empty() => ids,
                ids => format!(" It fits as well on {ids}."),
            };
            tell(&(spell_choice(&choice) + &others));
            job = choice.job;
            Ok(builder)
        })?;
        let job = job.map_or_else(|| printer.read(&contents, form), Ok);
        let Job { bytes, form, alternative, diagnostics, .. } =
            job.with_context(|| format!("cannot read {name}"))?;
        drop(contents);
        if let Some(other) = alternative.map(Form::name) {
            tell(&format!(
                "Read {name} as {}. If it is {other}, give --from {other}.",
                form.name()
            ));
        }

        printer.write(&bytes);
        self.device.save_memory(&printer)?;
        let mut report = printer.report();
        report.diagnostics.splice(..0, diagnostics);
        report.diagnostics.sort_by_key(|found| found.offset);
        Ok(Printed { name, printer, report, is_empty: bytes.is_empty() })
    }
}

impl Printed {
    pub(crate) fn ensure_within_limits(&self) -> Result<()> {
        let stopped =
            |found: &Diagnostic| (found.code, found.severity) == (Code::Limit, Severity::Error);
        let is_whole = !self.report.diagnostics.iter().any(stopped);
        ensure!(is_whole, "{} is over a limit; the output ends there", self.name);
        Ok(())
    }
}

fn forms() -> PossibleValuesParser {
    PossibleValuesParser::new([AUTO].into_iter().chain(Form::ALL.iter().map(|form| form.name())))
}
