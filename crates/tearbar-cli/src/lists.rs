//! `tearbar printers` and `tearbar commands`.

use anyhow::Result;
use clap::{Args, ValueEnum};
use serde::Serialize;
use tearbar::{Printer, PrinterInfo};

use crate::{
    files,
    setup::{ModelOptions, full_name, set_flags, tell_of_stand_in},
    terminal::tell,
};

/// As many as fit a line of the list.
const NAMES_IN_A_LINE: usize = 7;

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
}

#[derive(Args)]
pub(crate) struct PrintersOptions {
    /// List the labels that have this in their maker or name, each with its stand-in
    name: Option<String>,

    /// How to write the list
    #[arg(long, default_value = "text")]
    format: Format,
}

#[derive(Args)]
pub(crate) struct CommandsOptions {
    #[command(flatten)]
    model: ModelOptions,

    /// How to write the list; JSON has an example of each command
    #[arg(long, default_value = "text")]
    format: Format,
}

pub(crate) fn printers(options: &PrintersOptions) -> Result<()> {
    if let Some(name) = &options.name {
        return labels(name, options.format);
    }
    let labels = tearbar::labels("");
    list(&tearbar::printers(), options.format, |printer| {
        let own = labels.iter().filter(|label| label.printer == printer.id);
        let names: Vec<_> = own.map(|label| label.name).collect();
        let names =
            names.chunks(NAMES_IN_A_LINE).map(|it| format!("\n  stands in for {}", it.join(", ")));
        let names: String = names.collect();
        let settings = printer.settings.iter().map(|setting| {
            let choice = format!("{}={}", setting.key, setting.values.join("|"));
            format!("\n  --set {choice:<44} {}", setting.label)
        });
        let settings: String = settings.collect();
        format!("{:<16} {:<35} {}{settings}{names}", printer.id, printer.name, printer.description)
    })
}

/// The labels with a name in them, and first the printer that the name itself selects.
fn labels(name: &str, format: Format) -> Result<()> {
    let mut labels = tearbar::labels(name);
    match Printer::new(name).map(|printer| printer.info()) {
        Err(error) if labels.is_empty() => return Err(error.into()),
        Err(_) => {}
        Ok(PrinterInfo { stands_in_for: Some(label), .. }) => {
            labels.retain(|other| *other != label);
            labels.insert(0, label);
        }
        Ok(own) => tell(&format!("The {} is simulated as itself: -p {}", own.name, own.id)),
    }
    list(&labels, format, |label| {
        let flags = set_flags(label.settings.iter().copied());
        let line = format!("{:<24} -p {}{flags}  {}", full_name(label), label.printer, label.note);
        line.trim_end().into()
    })
}

pub(crate) fn commands(options: &CommandsOptions) -> Result<()> {
    let printer = options.model.builder().build()?;
    tell_of_stand_in(&printer.info());
    list(&printer.commands(), options.format, |command| {
        let bytes = format!("{} {}", command.bytes, command.parameters);
        let inactive = if command.active { "" } else { " (not with these settings)" };
        let assumed = command.assumed.map_or(String::new(), |what| format!(" (assumed: {what})"));
        format!("{:<14} {bytes:<35} {}{inactive}{assumed}", command.mnemonic, command.summary)
    })
}

fn list<T: Serialize>(items: &[T], format: Format, line: impl Fn(&T) -> String) -> Result<()> {
    files::write(None, |out| match format {
        Format::Text => items.iter().try_for_each(|item| writeln!(out, "{}", line(item))),
        Format::Json => files::write_json(out, &items),
    })
}
