//! A piece of paper that has left the printer, with its bytes and its report.

use std::io;

use crate::{
    base::{Code, Diagnostic, Severity},
    dialect::Decoder,
    hardware::Hardware,
    machine::{Machine, Tray, journal::Event},
    output::{
        outline,
        picture::{self, Look},
        report::{self, Report},
    },
    paper::Paper,
};

/// What a printer that [tears off](crate::Builder::tear_off) printed up to a cut, the end of a
/// connection or a pause. Offsets and rows count from its own start.
pub struct Receipt {
    bytes: Vec<u8>,
    report: Report,
    text: String,
    paper: Paper,
    hardware: Box<Hardware>,
    /// Where the bytes that were still waiting start, if none of them would have done anything.
    idle_from: usize,
}

impl Receipt {
    /// The last `unread` bytes of the job have not been carried out.
    pub(crate) fn tear_off(
        machine: &mut Machine,
        decoder: &Decoder,
        job: &[u8],
        unread: usize,
    ) -> Self {
        let later = machine.printout.journal.split_off(job.len());
        let (report, text) = (report::review(machine, decoder, job, unread), machine.text());
        let done = job.len() - unread;
        let is_idle = outline::is_idle(&job[done..], machine.switches.model);
        let idle_from = if is_idle { done } else { job.len() };
        let paper = machine.start_new_paper(job.len(), later);
        let hardware = Box::new(machine.hardware);
        Self { bytes: job.to_vec(), report, text, paper, hardware, idle_from }
    }

    /// The bytes that were received for it.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Its report.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// Its words, laid out with spaces and blank lines.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether nothing was printed, cut, pulsed or warned about, as when a host only asks for status.
    pub fn is_blank(&self) -> bool {
        !self.has_effect()
            && self.report.diagnostics.iter().all(|found| {
                found.severity == Severity::Info
                    || (found.code == Code::UnprintedText && found.offset >= self.idle_from)
            })
    }

    /// Takes over the `connection-lost` of the next receipt, if that has nothing else. Says whether
    /// it did. It is for Tearbar's own server, and may change.
    #[doc(hidden)]
    pub fn take_loss_from(&mut self, next: &Self) -> bool {
        let ([loss], false) = (&next.report.diagnostics[..], next.has_effect()) else {
            return false;
        };
        let (offset, length) = (self.bytes.len().saturating_sub(1), self.bytes.len().min(1));
        let moved = Diagnostic { offset, length, ..loss.clone() };
        (loss.code == Code::ConnectionLost).then(|| self.report.diagnostics.push(moved)).is_some()
    }

    fn has_effect(&self) -> bool {
        let Report { cuts, events, .. } = &self.report;
        self.paper.has_ink() || !cuts.is_empty() || events.iter().any(|event| *event != Event::Beep)
    }

    /// Writes its picture.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_png(&self, look: Look, mut out: impl io::Write) -> io::Result<()> {
        picture::write_png(&self.paper, &self.hardware, &self.report.cuts, look, &mut out)
    }
}

impl Tray for Vec<Receipt> {
    fn take_from(&mut self, machine: &mut Machine, decoder: &Decoder, job: &[u8], unread: usize) {
        self.push(Receipt::tear_off(machine, decoder, job, unread));
    }
}

impl std::fmt::Debug for Receipt {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Receipt").field("text", &self.text).finish_non_exhaustive()
    }
}
