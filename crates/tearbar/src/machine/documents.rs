//! Star's documents: a count of those that have printed, and the dropping of one that failed.

use super::{Machine, modes::Modes};
use crate::{
    base::Code,
    command::{Command, DocumentCommand, Message, RasterCommand},
    dialect::Action,
};

const USUAL_TIMEOUT_SECONDS: u8 = 3;

#[derive(Default)]
pub(super) struct Documents {
    count: u8,
    timeout: Option<u8>,
    present: Option<Fate>,
}

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Printing,
    /// An error came, and the host has not been told yet what that cost.
    Failed,
    Dropping,
}

impl Machine {
    pub(super) fn document_command(&mut self, command: DocumentCommand) {
        use DocumentCommand::*;
        if matches!(command, Count(_) | End) {
            self.end_line();
            self.print_rows();
        }
        let documents = &mut self.ram.documents;
        match command {
            SendCount(request) | Count(request) => {
                let count = documents.count.wrapping_add(matches!(command, Count(_)).into());
                documents.count = count;
                self.say(Message::DocumentCount(request, count));
            }
            ClearCount => documents.count = 0,
            Begin => self.begin_document(),
            End => documents.present = None,
            SetTimeout(seconds) => documents.timeout = seconds,
            SendTimeout(request) => {
                let seconds = documents.timeout.unwrap_or(USUAL_TIMEOUT_SECONDS);
                self.say(Message::Timeout(request, seconds));
            }
        }
    }

    /// The printer has gone offline.
    pub(super) fn fail_document(&mut self) {
        self.ram.documents.present = self.ram.documents.present.map(|_| Fate::Failed);
    }

    /// A real printer waits a few seconds for an end that does not come.
    pub(crate) fn give_up_document(&mut self) {
        self.ram.documents.present = None;
    }

    /// Says whether the command belongs to a document that failed.
    pub(super) fn drops_with_document(&mut self, command: &Command) -> bool {
        let Some(fate @ (Fate::Failed | Fate::Dropping)) = self.ram.documents.present else {
            return false;
        };
        if fate == Fate::Failed {
            self.ram.documents.present = Some(Fate::Dropping);
            self.take_line();
            self.raster.iter_mut().for_each(|raster| *raster = Default::default());
            // How much text comes as one command depends on how it arrives.
            self.source.end = self.source.start + 1;
            self.warn(Code::UnprintedText, |names| {
                format!("The printer went offline inside a document, so it dropped all from here up to {}, as the host had asked. Send the document again.", names.of(Action::EndDocument))
            });
        }
        !matches!(
            command,
            Command::Document(DocumentCommand::Begin | DocumentCommand::End)
                // They decide where the commands after them end.
                | Command::Raster(RasterCommand::Enter | RasterCommand::BeginBlock | RasterCommand::Leave(_))
        )
    }

    fn begin_document(&mut self) {
        self.ram.documents.present = Some(Fate::Printing);
        let (fresh, top, modes) = (Modes::new(&self.hardware), self.position(), &mut self.modes);
        (modes.left_margin, modes.area_width) = (fresh.left_margin, fresh.area_width);
        (modes.justification, modes.upside_down) = (fresh.justification, fresh.upside_down);
        (modes.style.slashed_zero, modes.style.user_defined) = (fresh.style.slashed_zero, false);
        (modes.tab_stops, modes.form) = (fresh.tab_stops, fresh.form);
        modes.form.begin_at(top);
        self.raster.iter_mut().for_each(|raster| raster.clear_margins());
    }
}
