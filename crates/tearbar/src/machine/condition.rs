//! What the operator does to the printer, its errors, and the recovery from them.

use super::{Light, Machine};
use crate::{
    command::{Command, Moment},
    dialect::Action,
    hardware::{Sensors, State, Wiring},
    paper::{CutKind, Head},
};
use serde::Serialize;

/// The printer's condition.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Status {
    /// The states that it is in.
    pub states: Vec<State>,
    /// Offline, it keeps what it receives and carries out only real-time commands.
    pub online: bool,
    /// Whether it asks the host to stop sending.
    pub busy: bool,
    /// The bytes that are held up in its receive buffer. Beyond its size, Tearbar still keeps them.
    pub buffered: usize,
    /// Whether FEED feeds the paper; `ESC c 5` decides.
    pub buttons_enabled: bool,
    /// Whether a macro or the self-test is waiting for FEED to be pressed.
    pub waiting_for_feed: bool,
    /// The parallel port's paper-end line, from the sensors that `ESC c 3` chose.
    pub paper_end_signal: bool,
    /// Whether an impact head prints in one direction only; `ESC U` decides.
    pub unidirectional: bool,
    /// The panel's lights that are on or flashing.
    pub lights: Vec<Light>,
}

/// The state that the operator has put it in.
pub(crate) struct Condition {
    pub(crate) sensors: Sensors,
    /// The sensors as automatic status last saw them.
    pub(super) reported: Sensors,
    /// The lines fed since the near-end sensor fired.
    lines_at_near_end: usize,
    /// The lines until the paper runs out, if the host has set a number.
    pub(super) lines_left: Option<usize>,
    pub(super) is_feed_held: bool,
}

impl Condition {
    pub(super) fn new(wiring: Wiring) -> Self {
        let sensors = Sensors::new(wiring);
        Self {
            sensors,
            reported: sensors,
            lines_at_near_end: 0,
            lines_left: None,
            is_feed_held: false,
        }
    }
}

impl Machine {
    pub(crate) fn set_state(&mut self, state: State, on: bool) {
        let before = self.condition.sensors;
        self.condition.sensors.set(state, on);
        match state {
            _ if on == before.is(state) => {}
            State::CoverOpen if on => self.open_cover(),
            State::CoverOpen => self.close_cover(),
            State::PaperNearEnd | State::DrawerHigh => {}
            _ if on => self.sound_alarm(state),
            _ => {}
        }
        if !self.condition.sensors.near_end() && self.hardware.quirks.counts_lines_at_near_end {
            (self.condition.lines_at_near_end, self.condition.sensors.stops_at_near_end) =
                (0, false);
        }
        if self.condition.sensors.offline() && !before.offline() {
            self.finish_dump_line();
            self.fail_document();
        }
        self.report_changes();
    }

    fn open_cover(&mut self) {
        let is_mid_line = self.hardware.head == Head::Impact && !self.line.is_empty();
        let sensors = &mut self.condition.sensors;
        if sensors.wiring.cover_stops_head && (is_mid_line || self.clock.is_working()) {
            match sensors.wiring.cover_needs_recovery {
                true => sensors.set(State::MechanicalError, true),
                false => sensors.interrupted = true,
            }
        }
    }

    fn close_cover(&mut self) {
        self.condition.sensors.interrupted = false;
        if self.condition.sensors.offline() || self.start_awaited_dump() {
            return;
        }
        if self.hardware.quirks.cuts_as_cover_closes {
            self.feed_to_blade(0);
            self.drop_blade(CutKind::Partial);
        }
        self.print_top_logo_at(Moment::CoverClosed);
    }

    fn sound_alarm(&mut self, state: State) {
        let quirks = self.hardware.quirks;
        self.beep(u8::from(state == State::PaperOut && quirks.beeps_at_paper_end));
        self.beep(if quirks.has_buzzer { quirks.beeps_for_error } else { 0 });
    }

    pub(super) fn use_paper(&mut self, lines: usize) {
        self.condition.lines_at_near_end += usize::from(self.condition.sensors.near_end()) * lines;
        self.condition.lines_left =
            self.condition.lines_left.map(|left| left.saturating_sub(lines));
        if self.condition.lines_left.take_if(|left| *left == 0).is_some() {
            self.set_state(State::PaperOut, true);
        }
    }

    /// Whether it matters that a run of text is taken a character at a time.
    pub(crate) fn may_stop_in_text(&self) -> bool {
        self.condition.lines_left.is_some() || self.clock.keeps_pace
    }

    pub(crate) fn run_out_after(&mut self, lines: Option<usize>) {
        self.condition.lines_left = lines;
        self.use_paper(0);
    }

    /// Stops before a command that would begin a line, if the lines allowed near the end of the
    /// paper are used up, or before text that lacks its font. Says whether it did.
    pub(crate) fn stops_before(&mut self, command: Option<&Command>) -> bool {
        if let Some(Command::Text(text)) = command
            && self.needs_font_for(text)
        {
            return true;
        }
        let stops = self.hardware.quirks.counts_lines_at_near_end
            && self.condition.sensors.near_end()
            && self.condition.lines_at_near_end >= self.modes.lines_allowed_at_near_end
            && self.line.is_empty()
            && matches!(command, Some(Command::Text(_) | Command::Image(_) | Command::Macro(_)));
        self.condition.sensors.stops_at_near_end |= stops;
        stops
    }

    /// Clears a cutter or mechanical error, and says whether there was one.
    pub(crate) fn recover(&mut self, clear_buffers: bool) -> bool {
        if !self.condition.sensors.recoverable_error() {
            return false;
        }
        self.condition.sensors.set(State::CutterError, false);
        self.condition.sensors.set(State::MechanicalError, false);
        if clear_buffers {
            self.discard_line(self.name(Action::RecoverAndClear));
            self.macros.stop();
            self.clock.stop();
            self.print_top_logo_at(Moment::Recovery);
        }
        self.report_changes();
        true
    }

    pub(crate) fn power_cycle(&mut self) {
        for error in [State::CutterError, State::MechanicalError, State::UnrecoverableError] {
            self.condition.sensors.set(error, false);
        }
        self.macros.forget();
        self.clock.stop();
        self.finish_dump_line();
        self.discard_line("a power cycle");
        self.restart();
        self.condition.sensors.feeding_by_button = false;
        self.condition.reported = self.condition.sensors;
        self.switch_on();
    }

    /// What it does by itself, once it has read its switches.
    pub(super) fn switch_on(&mut self) {
        self.announce_power_on();
        match self.condition.is_feed_held {
            true => self.start_test_by_button(),
            false => self.print_top_logo_at(Moment::PowerOn),
        }
    }

    pub(super) fn is_busy(&self, unread: usize) -> bool {
        let (sensors, capacity) = (self.condition.sensors, self.hardware.capacity);
        let is_full = unread + capacity.busy_margin >= capacity.receive_buffer;
        (is_full && self.hold_up().is_some())
            || (sensors.offline() && sensors.wiring.busy_when_offline)
    }

    /// `unread` bytes are in the receive buffer.
    pub(crate) fn status(&self, unread: usize) -> Status {
        let (sensors, modes) = (self.condition.sensors, &self.modes);
        Status {
            states: State::ALL.iter().copied().filter(|&state| sensors.is(state)).collect(),
            online: !sensors.offline(),
            busy: self.is_busy(unread),
            buffered: if self.hold_up().is_some() { unread } else { 0 },
            buttons_enabled: modes.buttons_enabled,
            waiting_for_feed: self.awaits_feed_button(),
            paper_end_signal: (modes.signals_near_end && sensors.near_end())
                || (modes.signals_end && sensors.paper_end()),
            unidirectional: modes.unidirectional,
            lights: self.lights(),
        }
    }
}
