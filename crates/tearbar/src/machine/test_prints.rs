//! What the printer prints by itself: the hex dump, the status sheet and the rolling pattern.

use std::ops::Range;

use super::Machine;
use crate::{
    base::spelling,
    command::TestPrint,
    hardware::{Shelf, State},
    paper::CutKind,
};

const DUMP_BYTES: usize = 8;
const PRESSES_TO_END_DUMP: u8 = 3;
const ROLLING_LINES: usize = 12;
const COMPLETED: &str = "*** completed ***";

#[derive(Default)]
pub(super) struct Dump {
    /// The bytes in a line that is not full yet.
    pending: usize,
    /// Where they end in the job.
    pub(super) end: usize,
    presses: u8,
}

/// What a test that began at power-on needs of the operator.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Awaited {
    CoverForDump,
    FeedForPattern,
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
            TestPrint::RollingPattern => self.rolling_pattern(),
        };
        self.print_own_lines(&lines);
        self.feed_and_cut(CutKind::Partial, 0);
    }

    /// FEED was held at power-on. With the cover open too, that asks for a dump.
    pub(super) fn start_test_by_button(&mut self) {
        if self.condition.sensors.is(State::CoverOpen) {
            self.ram.awaited = Some(Awaited::CoverForDump);
        } else if !self.condition.sensors.offline() {
            self.print_own_lines(&self.status_sheet());
            self.print_own_lines(&["", "Press FEED to go on.", ""]);
            self.ram.awaited = Some(Awaited::FeedForPattern);
        }
    }

    pub(super) fn is_self_test_paused(&self) -> bool {
        self.ram.awaited == Some(Awaited::FeedForPattern)
    }

    /// Says whether the self-test took the press.
    pub(super) fn press_feed_in_self_test(&mut self) -> bool {
        let goes_on = self.is_self_test_paused() && !self.condition.sensors.offline();
        if goes_on {
            self.print_own_lines(&self.rolling_pattern());
            self.print_own_lines(&["", COMPLETED]);
            self.feed_and_cut(CutKind::Partial, 0);
            self.restart();
        }
        goes_on
    }

    /// Says whether a dump was waiting for the cover.
    pub(super) fn start_awaited_dump(&mut self) -> bool {
        let starts = self.ram.awaited == Some(Awaited::CoverForDump);
        if starts {
            self.test_print(TestPrint::HexDump);
        }
        starts
    }

    /// Each byte prints as it comes, so that the end of a job shows without a press of FEED.
    pub(super) fn dump(&mut self, bytes: &[u8]) {
        let (line_length, pitch) = (self.dump_line_length(), self.hardware.pitch());
        for (&byte, offset) in bytes.iter().zip(self.source.clone()) {
            let Some(dump) = self.ram.dump.as_mut().filter(|_| !self.printout.halted) else {
                return;
            };
            let index = dump.pending;
            (dump.pending, dump.end, self.source) = (index + 1, offset + 1, offset..offset + 1);
            self.line.move_to(3 * index * pitch);
            self.set_text(spelling::hex(&[byte]).as_bytes(), None);
            self.line.move_to((3 * line_length + index) * pitch);
            self.set_text(&[if matches!(byte, b' '..=b'~') { byte } else { b'.' }], None);

            // A real head crosses the paper once for the whole line.
            let keeps_pace = self.clock.keeps_pace;
            self.clock.keeps_pace &= index == 0;
            self.print_line();
            self.clock.keeps_pace = keeps_pace;
            if index + 1 == line_length {
                self.finish_dump_line();
            }
        }
    }

    /// The job's bytes in a line of the dump that is not full.
    pub(crate) fn part_line_of_dump(&self) -> Option<Range<usize>> {
        let dump = self.ram.dump.as_ref().filter(|dump| dump.pending > 0)?;
        Some(dump.end.saturating_sub(dump.pending)..dump.end)
    }

    pub(super) fn finish_dump_line(&mut self) {
        if self.ram.dump.as_mut().is_some_and(|dump| std::mem::take(&mut dump.pending) > 0) {
            self.new_line();
        }
    }

    /// Says whether a dump took the press.
    pub(super) fn press_feed_in_dump(&mut self) -> bool {
        self.finish_dump_line();
        let Some(dump) = &mut self.ram.dump else { return false };
        dump.presses += 1;
        if dump.presses == PRESSES_TO_END_DUMP {
            self.print_own_lines(&["", COMPLETED]);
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

    fn rolling_pattern(&self) -> Vec<String> {
        let line = |first| (b' '..=b'~').cycle().skip(first).take(self.columns());
        (0..ROLLING_LINES).map(|first| line(first).map(char::from).collect()).collect()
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
