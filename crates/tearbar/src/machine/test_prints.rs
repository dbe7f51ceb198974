//! What the printer prints by itself: the hex dump, the status sheet and the rolling pattern.

use std::ops::Range;

use super::Machine;
use crate::{base::spelling, command::TestPrint, hardware::Shelf, paper::CutKind};

const DUMP_BYTES: usize = 8;
const PRESSES_TO_END_DUMP: u8 = 3;
const ROLLING_LINES: usize = 12;

#[derive(Default)]
pub(super) struct Dump {
    /// The bytes of a line that is not full yet.
    pending: Vec<u8>,
    /// Where they end in the job.
    pub(super) end: usize,
    presses: u8,
}

impl Machine {
    pub(super) fn test_print(&mut self, test: TestPrint) {
        self.restart();
        let lines = match test {
            TestPrint::HexDump => {
                self.print_own_lines(&[
                    "Hexadecimal Dump",
                    "To end, press FEED",
                    "three times.",
                    "",
                ]);
                self.ram.dump = Some(Dump::default());
                return;
            }
            TestPrint::Status => self.status_sheet(),
            TestPrint::RollingPattern => {
                let line = |first| (b' '..=b'~').cycle().skip(first).take(self.columns());
                (0..ROLLING_LINES).map(|first| line(first).map(char::from).collect()).collect()
            }
        };
        self.print_own_lines(&lines);
        self.feed_and_cut(CutKind::Partial, 0);
    }

    pub(super) fn dump(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            let (line_length, end) = (self.dump_line_length(), self.source.end);
            let Some(dump) = self.ram.dump.as_mut().filter(|_| !self.printout.halted) else {
                return;
            };
            dump.pending.push(byte);
            dump.end = end;
            if dump.pending.len() == line_length {
                self.finish_dump_line();
            }
        }
    }

    /// The job's bytes that wait for their line of the dump to fill.
    pub(crate) fn undumped(&self) -> Option<Range<usize>> {
        let dump = self.ram.dump.as_ref().filter(|dump| !dump.pending.is_empty())?;
        Some(dump.end.saturating_sub(dump.pending.len())..dump.end)
    }

    pub(super) fn finish_dump_line(&mut self) {
        let bytes = self.ram.dump.as_mut().map(|dump| std::mem::take(&mut dump.pending));
        let Some(bytes) = bytes.filter(|bytes| !bytes.is_empty()) else { return };
        let show = |&byte: &u8| if matches!(byte, b' '..=b'~') { char::from(byte) } else { '.' };
        let (text, width) =
            (bytes.iter().map(show).collect::<String>(), 3 * self.dump_line_length());
        self.print_own_lines(&[format!("{:width$}{text}", spelling::hex(&bytes))]);
    }

    /// Says whether a dump took the press.
    pub(super) fn press_feed_in_dump(&mut self) -> bool {
        self.finish_dump_line();
        let Some(dump) = &mut self.ram.dump else { return false };
        dump.presses += 1;
        if dump.presses == PRESSES_TO_END_DUMP {
            self.print_own_lines(&["", "*** completed ***"]);
            self.restart();
        }
        true
    }

    /// Each byte takes three columns in hex, and one as text.
    fn dump_line_length(&self) -> usize {
        DUMP_BYTES.min(self.columns() / 4)
    }

    fn columns(&self) -> usize {
        self.hardware.width / self.hardware.pitch()
    }

    fn status_sheet(&self) -> Vec<String> {
        let hardware = &self.hardware;
        let mut lines =
            vec![hardware.name.to_ascii_uppercase(), "Simulated by Tearbar".into(), String::new()];
        let settings = self
            .switches
            .values()
            .filter(|(it, _)| !it.key.starts_with("msw") && it.key != "columns");
        lines.extend(settings.map(|(setting, value)| format!("{:<12}{value}", setting.key)));
        let setup = self.language().options.setup;
        lines.extend(
            setup
                .switches
                .iter()
                .map(|&(n, _)| format!("MSW {n:<8}{:08b}", self.word(Shelf::Switch, n))),
        );
        let star =
            self.switches.model.all_memory_switches().filter(|s| s.shelf == Shelf::StarSwitch);
        let mut star: Vec<_> = star.map(|switch| switch.number).collect();
        star.dedup();
        lines.extend(
            star.iter().map(|&n| format!("MSW {n:<8}{:04X}", self.word(Shelf::StarSwitch, n))),
        );
        lines.extend(hardware.port.map(|port| format!("{:<12}{}", "serial", port.describe())));
        lines.push(format!("{:<12}{}", "columns", self.columns()));
        lines.push(format!("{:<12}{}", "images", self.memory.all(Shelf::Image).count()));
        lines
    }

    fn print_own_lines(&mut self, lines: &[impl AsRef<str>]) {
        for line in lines {
            self.set_text(line.as_ref().as_bytes(), None);
            self.new_line();
        }
    }
}
