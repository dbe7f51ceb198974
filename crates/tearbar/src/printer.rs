//! The printer as its host sees it.

use std::{io, ops::Range};

use crate::{
    base::{Bitmap, Error, spelling},
    command::reply::Replies,
    hardware::State,
    info::{self, CommandInfo, PrinterInfo},
    input::{self, Form, Job, Recipient},
    machine::{Machine, Parting, Printout, Snapshot, Status},
    model::Label,
    output::{
        Inspection,
        picture::{self, Look, View},
        recognition,
        report::{self, Comparison, Report},
    },
    paper::Paper,
    station::{Automatic, Front, Receipt, Station},
};

/// A simulated printer. Each method that can make it speak returns what it said.
pub struct Printer {
    pub(crate) station: Station,
    /// What replaces the station, where each receipt goes to the printer that fits it.
    pub(crate) automatic: Option<Box<Automatic>>,
    /// The receipts that the host has not collected.
    pub(crate) tray: Vec<Receipt>,
    label: Option<Label>,
}

impl Printer {
    pub(crate) fn around(
        station: Station,
        label: Option<Label>,
        automatic: Option<Automatic>,
    ) -> Self {
        Self { station, automatic: automatic.map(Box::new), tray: Vec::new(), label }
    }

    /// What printer this is, with its settings applied.
    pub fn info(&self) -> PrinterInfo {
        let (hardware, width) =
            (&self.station.machine.hardware, self.station.machine.printout.paper.width());
        PrinterInfo {
            width,
            paper_width: width + hardware.margins(),
            stands_in_for: self.label,
            ..PrinterInfo::new(&self.station.machine.switches, hardware)
        }
    }

    /// The commands that its manual lists.
    pub fn commands(&self) -> Vec<CommandInfo> {
        info::commands(self.recipient())
    }

    /// Turns a file or pasted text into bytes for this printer, guessing its form if none is given.
    ///
    /// # Errors
    /// If the text has a mistake, or is over the size limit.
    pub fn read(&self, input: &[u8], form: Option<Form>) -> Result<Job, Error> {
        Job::read_for(self.recipient(), input, form)
    }

    /// For each byte that [`read`](Self::read) gives, the range of UTF-8 bytes in `text` that it
    /// came from: a character or escape in a string, or a whole number or name.
    ///
    /// # Errors
    /// As for `read`.
    pub fn trace(&self, text: &str, form: Form) -> Result<Vec<Range<u32>>, Error> {
        input::trace(self.recipient(), text, form)
    }

    /// Lists any bytes in Tearbar's notation, which this printer [reads](Self::read) back as the
    /// same bytes.
    pub fn to_notation(&self, job: &[u8]) -> String {
        input::to_notation(self.recipient(), job)
    }

    /// Receives bytes. How a stream is cut into calls makes no difference.
    pub fn write(&mut self, bytes: &[u8]) -> Replies {
        match self.automatic() {
            Some((automatic, mut front)) => automatic.receive(bytes, &mut front),
            None => self.station.receive(bytes, &mut self.tray),
        }
        self.resume()
    }

    /// Enters or leaves a state. Data that was waiting prints once the printer is online again.
    pub fn set_state(&mut self, state: State, on: bool) -> Replies {
        self.operate(|machine| machine.set_state(state, on))
    }

    /// Switches the printer off and on. It keeps its memory, and loses its buffers and errors. With
    /// [FEED held](Self::hold_feed) it prints its self-test, or with the cover open too, starts a
    /// hex dump once that closes.
    pub fn power_cycle(&mut self) -> Replies {
        const CAUSE: &str = "a power cycle";
        self.automatic.iter_mut().for_each(|automatic| automatic.discard(CAUSE));
        self.station.receiver.discard(CAUSE, &mut self.station.machine);
        self.operate(Machine::power_cycle)
    }

    /// Tells the printer that a host has connected, which a Star printer can be set to greet.
    pub fn connect(&mut self) -> Replies {
        // Until a host has sent something, nothing shows that it expects a greeting.
        if self.automatic.is_some() { Replies::default() } else { self.operate(Machine::greet) }
    }

    /// Whether it is [on a network](crate::Builder::on_network), with a second port for status.
    pub fn has_status_port(&self) -> bool {
        self.automatic.is_none() && self.station.machine.network().is_some()
    }

    /// What its [port for status](Self::has_status_port) answers to a poll, before it hangs up.
    pub fn answer_status_port(&mut self) -> Vec<u8> {
        self.station.machine.answer_poll().unwrap_or_default()
    }

    /// Tells the printer that the host has gone. A command that it left unfinished is dropped.
    pub fn disconnect(&mut self) -> Replies {
        self.end_job(Parting::Closed)
    }

    /// The same for a connection that broke, so that the job gets a `connection-lost` warning.
    pub fn lose_connection(&mut self) -> Replies {
        self.end_job(Parting::Broken)
    }

    /// Makes the paper run out after that many more lines, or with `None` not by itself.
    pub fn run_out_after(&mut self, lines: Option<usize>) -> Replies {
        self.operate(|machine| machine.run_out_after(lines))
    }

    /// Makes printing take the model's time, which [`advance_clock`](Self::advance_clock) covers.
    pub fn keep_pace(&mut self, on: bool) {
        self.station.machine.clock.keeps_pace = on;
    }

    /// Ends the receipt here, on a printer that [tears them off](crate::Builder::tear_off).
    pub fn tear_off(&mut self) {
        if let Some((automatic, mut front)) = self.automatic() {
            automatic.end_job(&mut front);
        }
        self.station.receiver.tear_off(&mut self.station.machine, &mut self.tray);
    }

    /// The receipts that have been [torn off](crate::Builder::tear_off) since the last call.
    pub fn take_receipts(&mut self) -> Vec<Receipt> {
        self.station.receiver.note_empty_tray();
        std::mem::take(&mut self.tray)
    }

    /// Switches the printer off, and gives the job in hand with any bytes that were still waiting.
    pub fn finish(self) -> Receipt {
        let Station { receiver, mut machine } = self.station;
        Receipt::tear_off(&mut machine, &receiver.decoder, receiver.job(), receiver.unread())
    }

    /// The font that the printer is waiting for, if a job has switched Asian text on and the font
    /// is not built in.
    pub fn missing_font(&self) -> Option<&'static str> {
        self.station.machine.missing_font().map(|encoding| encoding.font)
    }

    /// Gives the file of the [missing font](Self::missing_font), and prints what was waiting.
    ///
    /// # Errors
    /// If the file is damaged.
    pub fn supply_font(&mut self, file: &'static [u8]) -> Result<Replies, Error> {
        self.station.machine.load_missing_font(Some(file))?;
        Ok(self.resume())
    }

    /// Presses or releases the FEED button. A press feeds a line, or lets a waiting macro run.
    pub fn hold_feed(&mut self, held: bool) -> Replies {
        self.operate(|machine| machine.hold_feed_button(held))
    }

    /// The milliseconds until a printer that keeps [real time](crate::Builder::real_time) goes on,
    /// if it is waiting.
    pub fn wait_ms(&self) -> Option<u32> {
        Some(self.station.machine.clock.owed_ms()).filter(|&ms| ms > 0)
    }

    /// Lets `ms` milliseconds pass.
    pub fn advance_clock(&mut self, mut ms: u32) -> Replies {
        while let Some(wait) = self.wait_ms().filter(|_| ms > 0) {
            self.station.machine.clock.pass(wait.min(ms));
            self.run();
            ms = ms.saturating_sub(wait);
        }
        self.resume()
    }

    /// The printer's condition now.
    pub fn status(&self) -> Status {
        let waiting = self.automatic.iter().flat_map(|automatic| automatic.waiting());
        let unread = waiting.chain([&self.station]).map(|station| station.receiver.unread());
        self.station.machine.status(unread.sum())
    }

    /// Everything that has happened so far, as if the job ended here.
    pub fn report(&self) -> Report {
        let Station { receiver, machine } = &self.station;
        report::review(machine, &receiver.decoder, receiver.job(), receiver.unread())
    }

    /// The job so far, command by command.
    pub fn inspect(&self) -> Inspection<'_> {
        Inspection::new(&self.station.machine, &self.station.receiver)
    }

    /// The line buffer and the modes now.
    pub fn snapshot(&self) -> Snapshot {
        self.station.machine.snapshot()
    }

    /// The bytes of the job so far.
    pub fn received(&self) -> &[u8] {
        self.station.receiver.job()
    }

    /// Sets the replies so far beside those that a real printer gave to the same job.
    pub fn compare(&self, real_replies: &[u8]) -> Vec<Comparison> {
        report::compare(&self.station.machine, self.station.receiver.job(), real_replies)
    }

    /// The commands in a job that could write a real printer's flash memory or change its port's
    /// settings, each as its mnemonic and summary.
    pub fn lasting_commands(&self, job: &[u8]) -> Vec<String> {
        let commands = recognition::lasting_commands(job, self.station.machine.switches.model);
        commands.iter().map(|(name, entry)| format!("{name}: {}", entry.summary)).collect()
    }

    /// The words on the paper, laid out with spaces and blank lines.
    pub fn text(&self) -> String {
        self.station.machine.text()
    }

    /// The paper so far.
    pub fn paper(&self) -> &Paper {
        &self.station.machine.printout.paper
    }

    /// The rows of the paper that are new or have changed since the last call.
    pub fn take_changed_rows(&mut self) -> Option<Range<usize>> {
        self.station.machine.printout.paper.take_changed_rows()
    }

    /// The paper as pixels. Round dots get `scale` pixels for a half-dot; any other is one pixel.
    pub fn view(&self, look: Look, scale: f32) -> View<'_> {
        View::new(&self.station.machine.printout.paper, &self.station.machine.hardware, look, scale)
    }

    /// Writes a picture of the paper.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_png(&self, look: Look, mut out: impl io::Write) -> io::Result<()> {
        let Machine { printout: Printout { paper, journal, .. }, hardware, .. } =
            &self.station.machine;
        picture::write_png(paper, hardware, &journal.cuts, look, &mut out)
    }

    /// The non-volatile memory, in a versioned form for [`Builder::memory`](crate::Builder::memory).
    pub fn memory(&self) -> Vec<u8> {
        self.station.machine.memory.to_bytes(self.station.machine.switches.model.memory_id)
    }

    /// What the non-volatile memory holds, a line for each thing.
    pub fn stored(&self) -> Vec<String> {
        self.station.machine.memory.describe()
    }

    /// The commands that print a picture, given in rows of `width` dots packed from the top bit.
    /// This and the next are for Tearbar's own pages, and may change.
    #[doc(hidden)]
    pub fn picture_commands(&self, rows: &[u8], width: usize) -> Vec<u8> {
        let dots = Bitmap::from_rows(rows, width.div_ceil(8).max(1), width);
        (self.station.machine.dialect().write.picture)(&dots, &self.station.machine.hardware)
    }

    /// The command that selects a code page, in our notation, and each page's number and name.
    #[doc(hidden)]
    pub fn code_pages(&self) -> (String, Vec<(u8, &'static str)>) {
        let pages = self
            .station
            .machine
            .hardware
            .code_pages
            .iter()
            .map(|&(number, page)| (number, page.name));
        (spelling::notation(self.station.machine.dialect().write.code_page), pages.collect())
    }

    fn recipient(&self) -> Recipient<'_> {
        Recipient {
            model: self.station.machine.switches.model,
            hardware: &self.station.machine.hardware,
        }
    }

    /// Does something that no byte of the job caused.
    fn operate(&mut self, action: impl FnOnce(&mut Machine)) -> Replies {
        let end = self.station.receiver.job().len();
        self.station.machine.source = end..end;
        action(&mut self.station.machine);
        self.station.machine.signal_flow(self.station.receiver.unread());
        self.resume()
    }

    fn resume(&mut self) -> Replies {
        self.run();
        self.station.machine.signal_flow(self.station.receiver.unread());
        let latest = std::mem::take(&mut self.station.machine.outbox);
        let Some(automatic) = &mut self.automatic else { return latest };
        automatic.outbox.append(&latest);
        std::mem::take(&mut automatic.outbox)
    }

    fn run(&mut self) {
        self.station.run(&mut self.tray);
        if let Some((automatic, mut front)) = self.automatic() {
            automatic.run(&mut front);
        }
    }

    pub(crate) fn end_job(&mut self, parting: Parting) -> Replies {
        if let Some((automatic, mut front)) = self.automatic() {
            automatic.end_job(&mut front);
        }
        self.newest().receiver.end_job(parting);
        self.resume()
    }

    /// The station that gets the bytes that arrive.
    pub(crate) fn newest(&mut self) -> &mut Station {
        match &mut self.automatic {
            Some(automatic) => automatic.newest(&mut self.station),
            None => &mut self.station,
        }
    }

    pub(crate) fn automatic(&mut self) -> Option<(&mut Automatic, Front<'_>)> {
        let front = Front { station: &mut self.station, tray: &mut self.tray };
        Some((self.automatic.as_deref_mut()?, front))
    }
}

impl std::fmt::Debug for Printer {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Printer")
            .field("id", &self.station.machine.switches.model.id)
            .finish_non_exhaustive()
    }
}
