//! The panel: the FEED button and the lights.

use serde::Serialize;

use super::Machine;
use crate::{command::Moment, hardware::State};

/// A light on the panel that is not dark. The power light, which never is, is left out.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Light {
    /// `error` or `paper`.
    pub name: &'static str,
    /// How many times it flashes between pauses. With 0 it stays on.
    pub flashes: u8,
    /// What that tells, in a few words.
    pub meaning: &'static str,
}

impl Machine {
    pub(crate) fn hold_feed_button(&mut self, held: bool) {
        self.condition.is_feed_held = held;
        if !held {
            if std::mem::take(&mut self.condition.sensors.feeding_by_button) {
                self.print_top_logo_at(Moment::FeedButton);
            }
        } else if self.clock.owed_ms() == 0
            && !self.macros.press_button()
            && !self.press_feed_in_self_test()
            && self.modes.buttons_enabled
            && self.hold_up().is_none()
            && !self.press_feed_in_dump()
        {
            self.condition.sensors.feeding_by_button = true;
            self.feed(self.modes.line_spacing);
        }
        self.report_changes();
    }

    pub(super) fn awaits_feed_button(&self) -> bool {
        (self.macros.awaits_button() || self.is_self_test_paused()) && self.clock.owed_ms() == 0
    }

    pub(super) fn lights(&self) -> Vec<Light> {
        let sensors = self.condition.sensors;
        let error = [
            (sensors.is(State::UnrecoverableError), 5, "an unrecoverable error"),
            (sensors.is(State::MechanicalError), 4, "a mechanical error"),
            (sensors.is(State::CutterError), 3, "the cutter has jammed"),
            (sensors.interrupted, 2, "the cover was opened while it printed"),
            (sensors.is(State::HeadHot), 1, "the head is too hot"),
            (sensors.is(State::CoverOpen), 0, "the cover is open"),
            (sensors.stopped_for_paper(), 0, "it has stopped for paper"),
        ];
        let paper = [
            (self.awaits_feed_button(), 1, "it is waiting for FEED"),
            (sensors.is(State::PaperOut), 0, "the paper is out"),
            (sensors.near_end(), 0, "the paper is low"),
        ];
        let light = |name, signs: &[(bool, u8, &'static str)]| {
            let &(_, flashes, meaning) = signs.iter().find(|(holds, ..)| *holds)?;
            Some(Light { name, flashes, meaning })
        };
        light("error", &error).into_iter().chain(light("paper", &paper)).collect()
    }
}
