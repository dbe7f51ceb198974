//! The counters of wear. They start at 0 with each simulated printer, and are not in stored memory,
//! which would otherwise change with every line.

use super::Machine;
use crate::command::{Counter, CounterCommand, Message};

const MICROS_PER_HOUR: u64 = 3_600_000_000;
/// A count has ten digits at most.
const MAX_COUNT: u64 = 9_999_999_999;

#[derive(Default)]
pub(super) struct Wear {
    pub(super) steps: u64,
    /// One for each row that is printed.
    pub(super) pulses: u64,
    pub(super) cuts: u64,
    /// Each counter's total when it was last reset.
    zeroes: [u64; Counter::COUNT],
}

impl Machine {
    pub(super) fn counter_command(&mut self, command: CounterCommand) {
        let (counter, zero) = match command {
            CounterCommand::Reset(it) => return self.wear.zeroes[it as usize] = self.total(it),
            CounterCommand::Send(it) => (it, self.wear.zeroes[it as usize]),
            CounterCommand::SendTotal(it) => (it, 0),
        };
        self.say(Message::Count(counter, (self.total(counter) - zero).min(MAX_COUNT)));
    }

    fn total(&self, counter: Counter) -> u64 {
        let (wear, hardware) = (&self.wear, &self.hardware);
        match counter {
            Counter::Lines | Counter::LinesOfHead => {
                wear.steps / (hardware.line_spacing * hardware.steps_per_row) as u64
            }
            Counter::HeadPulses => wear.pulses,
            Counter::Cuts => wear.cuts,
            // The engine has no clock, so it knows only the time that the motor has run.
            Counter::Hours => wear.steps * hardware.pace.micros_per_step as u64 / MICROS_PER_HOUR,
        }
    }
}
