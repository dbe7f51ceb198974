//! Carries out commands. Every dialect drives this one machine, which never sees their bytes.

mod adjustments;
mod barcodes;
mod characters;
mod clock;
mod condition;
mod counters;
mod cutter;
mod device;
mod documents;
mod faults;
mod graphics;
mod handover;
mod images;
pub(crate) mod journal;
mod layout;
mod line;
mod logos;
mod macros;
mod modes;
mod network;
mod page_mode;
mod pages;
mod panel;
mod port;
mod printing;
mod raster;
mod receiver;
mod records;
mod replies;
mod setup;
mod shedding;
mod snapshot;
mod symbols;
mod test_prints;
mod typesetter;
mod unicode;
mod wide;

use std::ops::Range;

pub use condition::Status;
pub use panel::Light;
pub(crate) use receiver::{Parting, Receiver, Tray};
pub use snapshot::{Mode, Snapshot};

use self::{
    adjustments::Adjustments,
    clock::Clock,
    condition::Condition,
    counters::Wear,
    device::Connector,
    documents::Documents,
    graphics::Graphics,
    journal::{Cure, Journal},
    line::LineBuffer,
    logos::Logos,
    macros::Macros,
    modes::Modes,
    page_mode::PageMode,
    printing::Mechanism,
    raster::Raster,
    records::Transfer,
    test_prints::{Awaited, Dump},
    typesetter::Typesetter,
    unicode::Borrowed,
};
use crate::{
    base::{
        Code,
        limits::{WORK_PER_COMMAND, WORK_PER_REFUSAL},
    },
    command::{
        Command, Reason, SwitchChange,
        reply::{Host, Replies},
    },
    dialect::{
        Action, Acts, Attention, Decoder, Dialect, Fault, Framing, Incomplete, Kind, Language,
        OnPaper, Token,
    },
    hardware::{Hardware, Memory},
    model::{Switches, Unit},
    paper::{Paper, Transcript},
};

/// Its fields are grouped by what resets them.
pub(crate) struct Machine {
    // Nothing resets these.
    purpose: Purpose,
    /// Its replies go through a network card, which may frame them.
    pub(crate) is_on_network: bool,
    /// Another printer has earlier receipts to finish.
    pub(crate) awaits_its_turn: bool,
    /// Who last set automatic status.
    watcher: Host,
    pub(crate) switches: Switches,
    pub(crate) memory: Memory,
    pub(crate) condition: Condition,
    wear: Wear,
    borrowed: Borrowed,

    // A power cycle resets these, and the next two groups.
    pub(crate) macros: Macros,
    pub(crate) clock: Clock,

    // A restart, as after a test print, resets these and the next group.
    pub(crate) hardware: Hardware,
    ram: Ram,

    // The reset command resets these.
    modes: Modes,
    pub(crate) line: LineBuffer,
    page_mode: Option<PageMode>,
    raster: Option<Raster>,

    // Tearing a receipt off resets this.
    pub(crate) printout: Printout,

    // These last for a call, or for a command.
    /// Replies that the host has not collected yet.
    pub(crate) outbox: Replies,
    /// The job's bytes that are being carried out. For a macro, the command that ran it.
    pub(crate) source: Range<usize>,
    /// The name of the command that is being carried out.
    command: &'static str,
    /// Who sent it.
    asker: Host,
    /// Another printer has carried it out already, and has answered it.
    is_repeating: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// It prints jobs, which a limit ends.
    Jobs,
    /// It ends a receipt at each cut, and at the end of a connection.
    Receipts,
    /// It sheds what is old, and a limit ends only the command that reached it.
    Live,
}

/// What the printer holds only while it runs.
#[derive(Default)]
struct Ram {
    typesetter: Typesetter,
    graphics: Graphics,
    logos: Logos,
    connector: Connector,
    printing: Adjustments,
    documents: Documents,
    /// Star's memory switches, changed and not yet stored.
    staged: Vec<SwitchChange>,
    in_setup: bool,
    /// Whether the last sign to the host was XON.
    signalled_flow: Option<bool>,
    dump: Option<Dump>,
    awaited: Option<Awaited>,
    transfer: Option<Transfer>,
}

/// What a job has put on paper, and the notes on it.
pub(crate) struct Printout {
    pub(crate) paper: Paper,
    pub(crate) transcript: Transcript,
    pub(crate) journal: Journal,
    mechanism: Mechanism,
    /// Whether the job has entered page mode.
    pub(crate) has_pages: bool,
    /// A limit has ended the job.
    pub(crate) halted: bool,
}

impl Printout {
    fn new(hardware: &Hardware, journal: Journal) -> Self {
        Self {
            paper: Paper::new(hardware.width),
            transcript: Transcript::new(hardware.pitch()),
            journal,
            mechanism: Mechanism::default(),
            has_pages: false,
            halted: false,
        }
    }
}

impl Machine {
    pub(crate) fn new(unit: Unit, purpose: Purpose, real_time: bool) -> Self {
        let Unit { switches, hardware, memory } = unit;
        let mut machine = Self {
            purpose,
            is_on_network: false,
            awaits_its_turn: false,
            switches,
            memory,
            condition: Condition::new(hardware.wiring),
            wear: Wear::default(),
            borrowed: Borrowed::default(),
            macros: Macros::default(),
            clock: Clock::new(real_time),
            hardware,
            ram: Ram::default(),
            modes: Modes::new(&hardware),
            line: LineBuffer::new(&hardware, hardware.width),
            page_mode: None,
            raster: None,
            printout: Printout::new(&hardware, Journal::default()),
            outbox: Replies::default(),
            source: 0..0,
            command: "",
            asker: None,
            watcher: None,
            is_repeating: false,
        };
        machine.reset_modes();
        machine.load_user_characters();
        machine.switch_on();
        machine
    }

    pub(crate) fn is_live(&self) -> bool {
        self.purpose == Purpose::Live
    }

    pub(crate) fn tears_off(&self) -> bool {
        self.purpose == Purpose::Receipts
    }

    pub(crate) fn language(&self) -> &'static Language {
        &self.switches.model.language
    }

    pub(crate) fn dialect(&self) -> &'static Dialect {
        self.language().dialect
    }

    /// What this printer's manual calls a command.
    pub(crate) fn name(&self, action: Action) -> &'static str {
        self.dialect().write.name_of(action)
    }

    pub(crate) fn framing(&self) -> Framing {
        let attention = match self.ram {
            Ram { dump: Some(_), .. } => Attention::Dump,
            Ram { transfer: Some(_), .. } => Attention::Handshake,
            Ram { in_setup: true, .. } => Attention::Setup,
            _ if self.modes.disabled => Attention::Disabled,
            _ if self.raster.is_some() => Attention::Raster,
            _ => Attention::at_rest(&self.hardware),
        };
        let Modes { style, coding, ref symbols, .. } = self.modes;
        Framing { font: style.font, coding, attention, symbol: symbols.selected }
    }

    /// Why the next command has to wait, if it does.
    pub(crate) fn hold_up(&self) -> Option<&'static str> {
        let limit = self.printout.halted.then_some("the job has reached a limit");
        let font = self.missing_font().map(|_| "its font has not been loaded");
        limit
            .or(font)
            .or(self.condition.sensors.offline_cause())
            .or(self.awaits_its_turn.then_some("earlier receipts have not been printed"))
            .or(self.clock.hold_up())
            .or(self.macros.hold_up())
            .or(self.is_self_test_paused().then_some("its self-test is waiting for FEED"))
    }

    /// The command that `bytes` starts with, as the printer takes it now.
    pub(crate) fn decode<'a>(
        &self,
        decoder: &Decoder,
        bytes: &'a [u8],
    ) -> Result<Token<'a>, Incomplete> {
        let decoded = decoder.decode(bytes, &self.hardware, self.framing());
        match decoded.as_ref().map_or_else(Incomplete::kind, |token| token.kind) {
            Kind::Known(entry, _)
                if entry.acts == Acts::AtLineStartOrSpills && !self.is_at_line_start() =>
            {
                Ok(faults::spill(entry))
            }
            _ => decoded,
        }
    }

    /// Notes the bytes that are about to be carried out.
    pub(crate) fn list(&mut self, kind: Kind) {
        let (context, row) = (self.context(), self.row());
        self.printout.journal.listing.push(kind, self.source.clone());
        self.printout.journal.trail.note(self.source.start, context, row);
    }

    pub(crate) fn carry_out(&mut self, token: Token) {
        match (token.kind, &token.command) {
            // How these are cut into tokens depends on how they arrive.
            (_, Some(Command::Text(_) | Command::Dump(_))) => {}
            (Kind::Known(_, _), None) => self.count_work(WORK_PER_REFUSAL),
            _ => self.count_work(WORK_PER_COMMAND),
        }
        self.wait_for_port();
        if token.command.as_ref().is_some_and(|command| self.drops_with_document(command)) {
            return;
        }
        let is_spoilt_code = token.fault.as_ref().is_some_and(|f| f.code == Code::BarcodeInvalid);
        match token.fault {
            Some(Fault { code: Code::Limit, message }) => return self.halt(message),
            Some(Fault { code: code @ Code::NotAtLineStart, message }) => {
                self.warn_with(code, Cure::EndLine, |_| message)
            }
            Some(Fault { code, message }) => self.warn(code, |_| message),
            None => {}
        }
        let Some(command) = token.command else {
            if is_spoilt_code {
                self.note_missing_block();
            }
            return;
        };
        self.print_due_logo_before(&command);
        if let Kind::Known(entry, _) = token.kind {
            self.command = entry.mnemonic;
            // Before what prints by itself, the text was meant as a whole line.
            let cure = if entry.paper == OnPaper::Stays { Cure::Unknown } else { Cure::EndLine };
            match entry.acts {
                _ if self.is_void_in_this_mode(&command) => return,
                Acts::EndsLine => self.end_line(),
                Acts::AtLineStart if self.passes_over_in_mid_line(&command) => return,
                Acts::AtLineStart if !self.check_line_start(cure) => return,
                _ => {}
            }
        }

        match command {
            Command::Text(text) => self.add_text(text),
            Command::Character(command) => self.character_command(command),
            Command::Wide(command) => self.wide_command(command),
            Command::Layout(command) => self.layout_command(command),
            Command::Page(command) => self.page_command(command),
            Command::Image(command) => self.image_command(command),
            Command::Graphics(command) => self.graphics_command(command),
            Command::PageMode(command) => self.page_mode_command(command),
            Command::Raster(command) => self.raster_command(command),
            Command::Printing(command) => self.printing_command(command),
            Command::Document(command) => self.document_command(command),
            Command::Barcode(command) => self.barcode_command(command),
            Command::Symbol(command) => self.symbol_command(command),
            Command::Device(command) => self.device_command(command),
            Command::Macro(command) => self.macro_command(command),
            Command::Record(command) => self.record_command(command),
            Command::Setup(command) => self.setup_command(command),
            Command::Logo(command) => self.logo_command(command),
            Command::Counter(command) => self.counter_command(command),
            Command::Dump(bytes) => self.dump(bytes),
            Command::Nothing(&Reason { words, noted_as: Some(code) }) => {
                self.note(code, |_| format!("{words}."))
            }
            Command::Nothing(_) | Command::RealTime(_) => {}
        }
        self.report_changes();
    }

    /// The words on the paper.
    pub(crate) fn text(&self) -> String {
        self.printout.transcript.plain_text(self.hardware.line_spacing)
    }

    fn new_line_buffer(&self) -> LineBuffer {
        let width = self.page_mode.as_ref().map_or(self.hardware.width, |_| self.area().len());
        LineBuffer::new(&self.hardware, width)
    }

    fn take_line(&mut self) -> LineBuffer {
        let empty = self.new_line_buffer();
        std::mem::replace(&mut self.line, empty)
    }
}
