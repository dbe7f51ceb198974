//! What hosts are told about a model.

use serde::Serialize;

use crate::{
    base::spelling,
    dialect::Entry,
    hardware::{Memory, State},
    input::{Form, Job},
    model::{MODELS, Model, find},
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
    /// Its command language: `escpos`, `star` or `citizen`.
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
    MODELS.iter().map(|model| model.start(&Memory::default()).info()).collect()
}

impl Model {
    pub(crate) fn info(&self) -> PrinterInfo {
        let settings = self.values().map(|(setting, &(value, _))| SettingInfo {
            key: setting.key,
            label: setting.label,
            values: setting.values.iter().map(|&(name, _)| name).collect(),
            value,
        });
        let has_state = |state: &State| match state {
            State::CutterError => self.has_cutter,
            State::PaperNearEnd => self.wiring.has_near_end_sensor,
            _ => true,
        };
        PrinterInfo {
            id: self.id,
            name: self.name,
            description: self.description,
            dialect: self.language.dialect.id,
            head: self.head,
            width: self.width,
            paper_width: self.paper_width,
            dots_per_inch: self.dots_per_inch,
            rows_per_inch: self.rows_per_inch,
            head_to_cutter: self.head_to_cutter,
            buffer_size: self.capacity.receive_buffer,
            states: State::ALL.iter().copied().filter(has_state).collect(),
            settings: settings.collect(),
        }
    }

    pub(crate) fn command_infos(&self) -> Vec<CommandInfo> {
        let mut infos = Vec::new();
        for list in self.listed_commands() {
            for entry in self.language.dialect.entries(list) {
                infos.push(self.command_info(entry));
            }
        }
        infos
    }

    fn command_info(&self, entry: &Entry) -> CommandInfo {
        #[cfg(feature = "examples")]
        let (notation, example) = self.example(entry);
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
            assumed: find(self.language.dialect.assumptions, entry.mnemonic),
            active: self.is_active(entry.mnemonic),
        }
    }

    /// A job that shows a command's effect, in our notation and in hex.
    #[cfg(feature = "examples")]
    fn example(&self, entry: &Entry) -> (String, String) {
        let example = find(self.language.examples, entry.mnemonic).unwrap_or(entry.example);
        // Shift-JIS has its own codes for the user's characters.
        let is_japanese = self.multibyte.is_some_and(|encoding| encoding.is_japanese);
        let notation =
            example.replace("0xFE 0xA1", if is_japanese { "0xEC 0x40" } else { "0xFE 0xA1" });
        let job = Job::read_for(self, notation.as_bytes(), Some(Form::Notation));
        (notation, spelling::hex(&job.expect("every example is tested").bytes))
    }
}
