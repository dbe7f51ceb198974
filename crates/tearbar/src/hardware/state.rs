//! The physical conditions that a host can put the printer in.

use std::str::FromStr;

use serde::Serialize;

use crate::base::Error;

/// A condition of the printer that its status replies report.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum State {
    /// The cover is open, which takes the printer offline.
    CoverOpen,
    /// The roll is nearly used up.
    PaperNearEnd,
    /// There is no paper, which takes the printer offline. The near-end sensor fires too.
    PaperOut,
    /// Pin 3 of the drawer connector is high.
    DrawerHigh,
    /// The cutter has jammed. `DLE ENQ` recovers from it.
    CutterError,
    /// The mechanism has jammed. `DLE ENQ` recovers from it.
    MechanicalError,
    /// The head is too hot to print until it cools.
    HeadHot,
    /// An error that no command recovers from.
    UnrecoverableError,
}

impl State {
    /// Every state.
    pub const ALL: &[Self] = &[
        Self::CoverOpen,
        Self::PaperNearEnd,
        Self::PaperOut,
        Self::DrawerHigh,
        Self::CutterError,
        Self::MechanicalError,
        Self::HeadHot,
        Self::UnrecoverableError,
    ];

    /// The name that the command line and the JavaScript API use, such as `paper-out`.
    pub fn name(self) -> &'static str {
        match self {
            Self::CoverOpen => "cover-open",
            Self::PaperNearEnd => "paper-near-end",
            Self::PaperOut => "paper-out",
            Self::DrawerHigh => "drawer-high",
            Self::CutterError => "cutter-error",
            Self::MechanicalError => "mechanical-error",
            Self::HeadHot => "head-hot",
            Self::UnrecoverableError => "unrecoverable-error",
        }
    }
}

impl FromStr for State {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Error::choose("state", name, Self::ALL.iter().copied(), |state| state.name())
    }
}

/// How a model's sensors are connected to what it reports.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Wiring {
    pub(crate) has_near_end_sensor: bool,
    pub(crate) reports_mechanical_error: bool,
    pub(crate) busy_when_offline: bool,
    /// An open cover is reported as the end of the paper.
    pub(crate) cover_is_paper_end: bool,
    /// Opening the cover while it prints is an error.
    pub(crate) cover_stops_head: bool,
    /// That error lasts until `DLE ENQ`, and not just until the cover closes.
    pub(crate) cover_needs_recovery: bool,
}

impl Wiring {
    pub(crate) const PLAIN: Self = Self {
        has_near_end_sensor: true,
        reports_mechanical_error: true,
        busy_when_offline: true,
        cover_is_paper_end: false,
        cover_stops_head: false,
        cover_needs_recovery: false,
    };
}

/// What the printer knows about itself: the raw material of every status reply.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Sensors {
    pub(crate) wiring: Wiring,
    /// One bit for each [`State`].
    states: u16,
    pub(crate) feeding_by_button: bool,
    pub(crate) stops_at_near_end: bool,
    /// The cover was opened while it printed, and is still open.
    pub(crate) interrupted: bool,
    pub(crate) buffer_is_empty: bool,
    /// Star's count of `ETB`, and whether it has grown since it was last sent.
    pub(crate) marks: u8,
    pub(crate) has_new_mark: bool,
}

impl Sensors {
    pub(crate) fn new(wiring: Wiring) -> Self {
        Self {
            wiring,
            states: 0,
            feeding_by_button: false,
            stops_at_near_end: false,
            interrupted: false,
            buffer_is_empty: true,
            marks: 0,
            has_new_mark: false,
        }
    }

    pub(crate) fn set(&mut self, state: State, on: bool) {
        self.states = self.states & !(1 << state as u16) | u16::from(on) << state as u16;
    }

    pub(crate) fn is(self, state: State) -> bool {
        self.states & 1 << state as u16 != 0
    }

    pub(crate) fn cover_open(self) -> bool {
        self.is(State::CoverOpen) && !self.wiring.cover_is_paper_end
    }

    pub(crate) fn paper_end(self) -> bool {
        self.is(State::PaperOut) || (self.is(State::CoverOpen) && self.wiring.cover_is_paper_end)
    }

    pub(crate) fn near_end(self) -> bool {
        self.wiring.has_near_end_sensor
            && (self.is(State::PaperNearEnd) || self.is(State::PaperOut))
    }

    pub(crate) fn stopped_for_paper(self) -> bool {
        self.paper_end() || (self.stops_at_near_end && self.near_end())
    }

    pub(crate) fn mechanical_error(self) -> bool {
        self.wiring.reports_mechanical_error && self.is(State::MechanicalError)
    }

    pub(crate) fn recoverable_error(self) -> bool {
        self.is(State::CutterError) || self.is(State::MechanicalError)
    }

    /// An error that ends by itself, with its cause.
    pub(crate) fn passing_error(self) -> bool {
        self.is(State::HeadHot) || self.interrupted
    }

    pub(crate) fn error(self) -> bool {
        self.recoverable_error() || self.passing_error() || self.is(State::UnrecoverableError)
    }

    pub(crate) fn offline(self) -> bool {
        self.offline_cause().is_some()
    }

    /// Why the printer is offline, if it is.
    pub(crate) fn offline_cause(self) -> Option<&'static str> {
        let causes = [
            (self.is(State::CoverOpen), "the cover is open"),
            (self.is(State::PaperOut), "the paper is out"),
            (self.stopped_for_paper(), "it was told to stop near the end of the paper"),
            (self.error(), "it has an error"),
            (self.feeding_by_button, "the FEED button is held"),
        ];
        causes.into_iter().find_map(|(holds, cause)| holds.then_some(cause))
    }
}
