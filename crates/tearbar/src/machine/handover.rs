//! What passes from one printer to the next, where each receipt goes to the one that fits it.

use std::mem::{swap, take};

use super::{Machine, modes::Modes};
use crate::hardware::State;

impl Machine {
    /// Puts it in the states of another, without the sounds and cuts that entering them can cause.
    pub(crate) fn copy_states(&mut self, other: &Self) {
        for &state in State::ALL {
            self.condition.sensors.set(state, other.condition.sensors.is(state));
        }
        self.report_changes();
    }

    /// A host that asked the other for automatic status goes on getting it.
    pub(crate) fn take_over_reporting(&mut self, other: &mut Self) {
        if self.switches.model.shares_dialect_with(other.switches.model) {
            self.watcher = other.watcher;
            self.modes.automatic_status |= take(&mut other.modes.automatic_status);
        }
    }

    /// Goes on with the other's roll of paper, and at its pace.
    pub(crate) fn take_over_printing(&mut self, other: &mut Self) {
        self.copy_states(other);
        self.condition.lines_left = other.condition.lines_left;
        swap(&mut self.clock, &mut other.clock);
        self.awaits_its_turn = false;
    }

    /// Whether a job has changed how the text of the next will be read.
    pub(crate) fn has_selected_characters(&self) -> bool {
        let fresh = Modes::new(&self.hardware);
        (self.modes.style.charset, self.modes.coding) != (fresh.style.charset, fresh.coding)
    }
}
