//! The flags that choose a printer and its condition.

use std::{path::PathBuf, sync::Once};

use anyhow::{Result, anyhow};
use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};
use tearbar::{Builder, Choice, Error, Label, Printer, PrinterInfo, State};

use crate::{files, terminal::tell};

pub(crate) const AUTO: &str = "auto";

#[derive(Args)]
pub(crate) struct ModelOptions {
    /// The printer to simulate, by its id or the name on its label, or auto; see `tearbar printers` [default: auto for a job, else stp-131]
    #[arg(short, long)]
    printer: Option<String>,

    /// Set one of the printer's switches
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = setting)]
    settings: Vec<(String, String)>,
}

impl ModelOptions {
    pub(crate) fn builder(&self) -> Builder {
        let builder = Printer::builder(self.printer.as_deref().unwrap_or("stp-131"));
        self.settings.iter().fold(builder, |builder, (key, value)| builder.set(key, value))
    }
}

#[derive(Args)]
pub(crate) struct DeviceOptions {
    #[command(flatten)]
    model: ModelOptions,

    /// Start the printer in a state
    #[arg(long = "state", value_name = "STATE", value_parser = state())]
    states: Vec<State>,

    /// Keep the printer's non-volatile memory in a file
    #[arg(long, value_name = "FILE")]
    nv: Option<PathBuf>,
}

impl DeviceOptions {
    pub(crate) fn is_automatic(&self) -> bool {
        self.model.printer.as_deref().is_none_or(|printer| printer == AUTO)
    }

    pub(crate) fn has_memory_file(&self) -> bool {
        self.nv.is_some()
    }

    pub(crate) fn switch_on(
        &self,
        prepare: impl FnOnce(Builder) -> Result<Builder, Error>,
    ) -> Result<Printer> {
        let mut builder =
            self.states.iter().copied().fold(self.model.builder(), Builder::may_be_in);
        if let Some(memory) = self.nv.as_deref().map(files::read_if_present).transpose()?.flatten()
        {
            builder = builder.memory(&memory);
        }
        let mut printer = prepare(builder).and_then(Builder::build).map_err(|error| {
            match (&error, &self.nv) {
                (Error::Memory { .. }, Some(path)) => {
                    anyhow!(error).context(format!("cannot use {}", path.display()))
                }
                _ => error.into(),
            }
        })?;
        let info = printer.info();
        tell_of_stand_in(&info);
        for &state in &self.states {
            if !info.states.contains(&state) && printer.choice().is_none() {
                tell(&format!("As it is set, the {} does not report {}.", info.name, state.name()));
            }
            printer.set_state(state, true);
        }
        Ok(printer)
    }

    pub(crate) fn save_memory(&self, printer: &Printer) -> Result<()> {
        let Some(path) = &self.nv else { return Ok(()) };
        let memory = printer.memory();
        if files::read_if_present(path)?.as_ref() != Some(&memory) {
            files::replace(path, &memory)?;
        }
        Ok(())
    }
}

/// Says so once, however many jobs are printed.
pub(crate) fn tell_of_stand_in(info: &PrinterInfo) {
    static TOLD: Once = Once::new();
    let Some(label) = &info.stands_in_for else { return };
    let moved = info.settings.iter().filter(|setting| setting.value != setting.values[0]);
    let (id, flags) = (info.id, set_flags(moved.map(|setting| (setting.key, setting.value))));
    let words = format!(
        "Using -p {id}{flags}, which stands in for the {}. {}",
        full_name(label),
        label.note
    );
    TOLD.call_once(|| tell(words.trim_end()));
}

pub(crate) fn full_name(label: &Label) -> String {
    format!("{} {}", label.maker, label.name).trim_start().into()
}

pub(crate) fn spell_choice(choice: &Choice) -> String {
    let flags = set_flags(choice.settings.iter().copied());
    format!("Chose -p {}{flags}, because {}.", choice.printer, choice.reason)
}

/// Some settings as they would be given, with a space before each.
pub(crate) fn set_flags<'a>(settings: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    settings.map(|(key, value)| format!(" --set {key}={value}")).collect()
}

fn setting(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("write it as KEY=VALUE")?;
    Ok((key.into(), value.into()))
}

fn state() -> impl TypedValueParser<Value = State> {
    PossibleValuesParser::new(State::ALL.iter().map(|state| state.name())).try_map(|s| s.parse())
}
