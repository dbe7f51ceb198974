//! What the host can ask.

use super::reply::{self, StatusByte};
use crate::base::spelling::quote_bytes;

#[derive(Clone, Copy)]
pub(crate) enum Request {
    Status(&'static [StatusByte]),
    ModelId,
    TypeId,
    FirmwareId,
    TypeInformation,
    /// An index into the model's texts.
    Text(usize),
    /// With the answer: 1 in the mode with another number of columns.
    ColumnMode(u8),
    /// With the answer, whose meaning Epson does not publish.
    OwnText(&'static str),
    /// Whether a customer display is plugged in.
    Display,
    /// `GS ( H`: says that all before it has been printed.
    Echo([u8; 4]),
}

impl Request {
    pub(super) fn explain(self) -> Option<String> {
        let what = match self {
            Request::Status(layout) => {
                return Some(format!("Ask whether: {}", reply::subjects(layout)));
            }
            Request::ModelId => "the model's ID",
            Request::TypeId | Request::TypeInformation => "what the printer is fitted with",
            Request::FirmwareId | Request::Text(0) => "the firmware's version",
            Request::Text(1) => "the maker's name",
            Request::Text(2) => "the model's name",
            Request::Text(3) => "the serial number",
            Request::Text(_) => "the name of the Asian font",
            Request::Display => "whether it has a customer display",
            Request::ColumnMode(_) => "the column mode",
            Request::OwnText(_) => "a fact that only this model has",
            Request::Echo(id) => return Some(format!("Send {} once printed", quote_bytes(&id))),
        };
        Some(format!("Send {what}"))
    }
}
