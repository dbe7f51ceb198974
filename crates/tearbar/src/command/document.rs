//! Star's documents, with which a host keeps track of what has printed.

/// `ESC GS ETX`. A reply begins with the three parameters of its request.
pub(crate) enum DocumentCommand {
    SendCount([u8; 3]),
    /// It prints the line first, and sends the new count.
    Count([u8; 3]),
    ClearCount,
    /// After an error from here on, data is dropped up to the end.
    Begin,
    End,
    /// In seconds, or else the factory's.
    SetTimeout(Option<u8>),
    SendTimeout([u8; 3]),
}

impl DocumentCommand {
    pub(super) fn explain(&self) -> String {
        match *self {
            Self::SendCount(_) => "Send the count of printed documents".into(),
            Self::Count(_) => "Count a printed document, and send the count".into(),
            Self::ClearCount => "Clear the count of printed documents".into(),
            Self::Begin => "Begin a document".into(),
            Self::End => "End the document".into(),
            Self::SetTimeout(Some(seconds)) => format!("Wait {seconds} s for data; 0 is for ever"),
            Self::SetTimeout(None) => "Wait the usual time for data".into(),
            Self::SendTimeout(_) => "Send how long it waits for data".into(),
        }
    }
}
