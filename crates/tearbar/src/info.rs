//! What hosts are told about a model.

use serde::Serialize;

use crate::{
    base::spelling,
    dialect::Entry,
    hardware::{Hardware, State},
    input::Recipient,
    model::{Label, MODELS, Switches},
    paper::Head,
};

/// A printer that can be simulated. Lengths are in the grid of [`Paper`](crate::Paper).
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PrinterInfo {
    /// The name that selects it, such as `stp-131`.
    pub id: &'static str,
    /// The maker's name for it.
    pub name: &'static str,
    /// What kind of printer it is, in a line.
    pub description: &'static str,
    /// Its command language: `escpos`, `star`, `star-thermal` or `citizen`.
    pub dialect: &'static str,
    /// How it prints.
    pub head: Head,
    /// The printable width.
    pub width: usize,
    /// The width of the roll, margins included.
    pub paper_width: usize,
    /// The resolution across the paper.
    pub dots_per_inch: usize,
    /// The resolution down the paper.
    pub rows_per_inch: usize,
    /// How far behind the head the blade falls.
    pub head_to_cutter: usize,
    /// The size of its receive buffer, in bytes.
    pub buffer_size: usize,
    /// The states that it can report.
    pub states: Vec<State>,
    /// Its switches.
    pub settings: Vec<SettingInfo>,
    /// The real printer whose name was given, if this one only stands in for it.
    pub stands_in_for: Option<Label>,
}

/// One of a printer's switches.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SettingInfo {
    /// The name that selects it, such as `paper`.
    pub key: &'static str,
    /// What it decides, in a few words.
    pub label: &'static str,
    /// Its positions, the default first.
    pub values: Vec<&'static str>,
    /// The position that it is in.
    pub value: &'static str,
}

/// A command in a printer's manual.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct CommandInfo {
    /// Its name, such as `GS V`.
    pub mnemonic: &'static str,
    /// The bytes that begin it, in hex.
    pub bytes: String,
    /// The names of the bytes that follow.
    pub parameters: &'static str,
    /// What it does, in a line.
    pub summary: &'static str,
    /// A whole job that shows its effect, in hex.
    #[cfg(feature = "examples")]
    #[cfg_attr(test, ts(skip))]
    pub example: String,
    /// The same job in Tearbar's notation.
    #[cfg(feature = "examples")]
    #[cfg_attr(test, ts(skip))]
    pub notation: String,
    /// What no source confirms about it, if anything.
    #[cfg(feature = "examples")]
    #[cfg_attr(test, ts(skip))]
    pub assumed: Option<&'static str>,
    /// Whether it works with the present settings.
    pub active: bool,
}

/// Every printer that can be simulated, with its default settings.
pub fn printers() -> Vec<PrinterInfo> {
    MODELS.iter().map(|model| PrinterInfo::new(&Switches::of(model), &model.hardware)).collect()
}

impl PrinterInfo {
    pub(crate) fn new(switches: &Switches, hardware: &Hardware) -> Self {
        let settings = switches.values().map(|(setting, value)| SettingInfo {
            key: setting.key,
            label: setting.label,
            values: setting.values.iter().map(|&(name, _)| name).collect(),
            value,
        });
        Self {
            id: switches.model.id,
            name: hardware.name,
            description: switches.model.description,
            dialect: switches.model.language.dialect.id,
            head: hardware.head,
            width: hardware.width,
            paper_width: hardware.paper_width,
            dots_per_inch: hardware.dots_per_inch,
            rows_per_inch: hardware.rows_per_inch,
            head_to_cutter: hardware.head_to_cutter,
            buffer_size: hardware.capacity.receive_buffer,
            states: State::ALL.iter().copied().filter(|&state| hardware.reports(state)).collect(),
            settings: settings.collect(),
            stands_in_for: None,
        }
    }
}

pub(crate) fn commands(printer: Recipient) -> Vec<CommandInfo> {
    let listed = printer.model.language.listed(printer.hardware);
    listed.into_iter().map(|entry| command(printer, entry)).collect()
}

fn command(printer: Recipient, entry: &'static Entry) -> CommandInfo {
    #[cfg(feature = "examples")]
    let (notation, example) = example(printer, entry);
    CommandInfo {
        mnemonic: entry.mnemonic,
        bytes: spelling::hex(entry.prefix),
        parameters: entry.parameters,
        summary: entry.summary,
        #[cfg(feature = "examples")]
        example,
        #[cfg(feature = "examples")]
        notation,
        #[cfg(feature = "examples")]
        assumed: Some(entry.assumed.0).filter(|words| !words.is_empty()),
        active: printer.model.language.is_active(entry, printer.hardware),
    }
}

/// A job that shows a command's effect, in our notation and in hex.
#[cfg(feature = "examples")]
fn example(printer: Recipient, entry: &'static Entry) -> (String, String) {
    let example =
        crate::base::find(printer.model.language.examples, entry).unwrap_or(entry.example);
    // Shift-JIS has its own codes for the user's characters.
    let is_japanese = printer.hardware.multibyte.is_some_and(|encoding| encoding.is_japanese);
    let notation =
        example.0.replace("0xFE 0xA1", if is_japanese { "0xEC 0x40" } else { "0xFE 0xA1" });
    let job = crate::input::Job::read_for(
        printer,
        notation.as_bytes(),
        Some(crate::input::Form::Notation),
    );
    (notation, spelling::hex(&job.expect("every example is tested").bytes))
}
