//! Reset, the cutter and the drawer.

use super::{
    Machine, Ram,
    journal::{Cure, Event},
    modes::Modes,
};
use crate::{
    base::{Code, spelling},
    command::{DeviceCommand, Message, Pulse},
    dialect::Action,
    hardware::{Hardware, Lifetime, Shelf},
    paper::Transcript,
};

/// The pulses that Star and Citizen have been told for the drawer connector, each by its pin. They
/// keep them through a reset.
#[derive(Default)]
pub(super) struct Connector {
    drawers: [Option<Pulse>; 2],
    buzzers: [Option<Pulse>; 2],
}

fn index_of(pin: u8) -> usize {
    usize::from(pin == 5)
}

impl Machine {
    pub(super) fn device_command(&mut self, command: DeviceCommand) {
        use DeviceCommand::*;
        match command {
            Reset => self.reset(),
            ResetModes => {
                self.print_rows();
                self.reset_modes_only("a reset");
            }
            Enable(on) => self.modes.disabled = !on,
            Cut(kind) => {
                if self.hardware.has_cutter {
                    self.end_line();
                }
                self.cut(kind);
            }
            FeedAndCut(kind, distance) => self.feed_and_cut(kind, self.steps(distance)),
            CutLater(kind, distance) => self.cut_later(kind, self.steps(distance)),
            CutAndRetract(kind, distance) => self.cut_and_retract(kind, self.steps(distance)),
            Kick(pulse) => self.kick(pulse),
            SetDrawer(pulse) => self.ram.connector.drawers[index_of(pulse.pin)] = Some(pulse),
            KickDrawer(pin) => self.kick_drawer(pin),
            Beep(times) => self.beep(times),
            SetBuzzer(pulse) => self.ram.connector.buzzers[index_of(pulse.pin)] = Some(pulse),
            RingBuzzer { pin, times } => self.ring_buzzer(pin, times),
            AllowLinesAtNearEnd(lines) => self.modes.lines_allowed_at_near_end = lines,
            Delete(shelves, key) => self.delete(shelves, key),
            Mark => self.mark(),
            ClearMarks => self.clear_marks(),
            SetStatusTriggers { on_change, on_connection } => {
                self.watcher = self.asker;
                (self.modes.automatic_status, self.modes.status_on_connection) =
                    (on_change.into(), on_connection);
            }
            // The head's place between lines shows neither on paper nor in any reply.
            ReturnHead => {}
            SetUnidirectional(on) => self.modes.unidirectional = on,
            SelectSignalSensors { near_end, end } => {
                (self.modes.signals_near_end, self.modes.signals_end) = (near_end, end);
            }
            StopAtNearEnd(on) => self.condition.sensors.stops_at_near_end = on,
            EnableButtons(on) => self.modes.buttons_enabled = on,
            Answer(request) => self.answer(request),
            SetAutomaticStatus(watched) => self.set_automatic_status(watched),
            EnableRealTime { pulse, power_off } => {
                self.modes.real_time_pulse = pulse.unwrap_or(self.modes.real_time_pulse);
                self.modes.real_time_power_off =
                    power_off.unwrap_or(self.modes.real_time_power_off);
            }
            Test(test) => self.test_print(test),
        }
    }

    pub(super) fn reset(&mut self) {
        self.discard_line("a reset");
        self.reset_modes();
        if self.hardware.quirks.user_characters == Lifetime::UntilReset {
            self.ram.typesetter.forget_user_characters();
        }
    }

    pub(super) fn reset_modes(&mut self) {
        self.modes = Modes::new(&self.hardware);
        self.modes.form.begin_at(self.position());
        self.condition.sensors.stops_at_near_end = self.hardware.quirks.stops_at_near_end;
    }

    /// A reset that leaves the link to the host as it is.
    fn reset_modes_only(&mut self, cause: &str) {
        let Modes { disabled, automatic_status, status_on_connection, ink, .. } = self.modes;
        self.discard_line(cause);
        self.reset_modes();
        if self.ram.printing.has_two_colours {
            self.modes.ink = ink;
        }
        let modes = &mut self.modes;
        (modes.disabled, modes.automatic_status, modes.status_on_connection) =
            (disabled, automatic_status, status_on_connection);
    }

    pub(crate) fn cancel(&mut self) {
        self.reset_modes_only(self.name(Action::Cancel));
        if self.hardware.quirks.cancel_clears_marks {
            self.clear_marks();
        }
    }

    /// A reset that also reads the switches and the memory again.
    pub(super) fn restart(&mut self) {
        let wide_font = self.hardware.wide_font;
        self.hardware = Hardware { wide_font, ..self.switches.start(&self.memory) };
        self.condition.sensors.wiring = self.hardware.wiring;
        self.printout.paper.change_width(self.hardware.width);
        if !self.printout.paper.has_ink() {
            self.printout.transcript = Transcript::new(self.hardware.pitch());
        }
        // Without the fonts built in, the host supplies it.
        let _ = self.load_missing_font(None);
        self.ram = Ram::default();
        self.clear_marks();
        self.reset();
        self.load_user_characters();
        self.signal_flow(0);
    }

    fn delete(&mut self, shelves: &[Shelf], key: Option<u8>) {
        for &shelf in shelves {
            match key {
                Some(key) => _ = self.memory.remove(shelf, key.into()),
                None => self.memory.clear(shelf),
            }
        }
        self.load_user_characters();
    }

    pub(crate) fn kick_drawer(&mut self, pin: u8) {
        self.kick(
            self.ram.connector.drawers[index_of(pin)]
                .unwrap_or(Pulse { pin, ..Pulse::SECOND_DRAWER }),
        );
    }

    fn ring_buzzer(&mut self, pin: u8, times: u8) {
        let ms = self.hardware.quirks.buzzer_ms;
        match self.ram.connector.buzzers[index_of(pin)].unwrap_or(Pulse {
            pin,
            on_ms: ms,
            off_ms: ms,
        }) {
            Pulse { on_ms: 0, .. } => self.warn(Code::OutOfRange, |names| {
                format!(
                    "The buzzer did not ring: its time is 0. Set that first, with {}.",
                    names.of(Action::SetBuzzer)
                )
            }),
            pulse => (0..times).for_each(|_| self.kick(pulse)),
        }
    }

    pub(crate) fn kick_at_once(&mut self, pulse: Pulse) {
        if self.modes.real_time_pulse {
            self.kick(pulse);
        } else {
            self.note(Code::UnsupportedCommand, |names| {
                format!(
                    "{} did nothing, because {1} had disabled it. Enable it with {1} first.",
                    names.of(Action::PulseAtOnce),
                    names.of(Action::EnableRealTime)
                )
            });
        }
    }

    pub(crate) fn beep(&mut self, times: u8) {
        (0..times).for_each(|_| self.printout.journal.events.push(Event::Beep));
    }

    pub(crate) fn beep_at_once(&mut self, times: u8) {
        self.beep(times);
        self.say(Message::BuzzerDone);
    }

    pub(crate) fn clear_buffers(&mut self) {
        self.discard_line(self.name(Action::ClearBuffers));
        self.macros.stop();
        self.say(Message::BuffersCleared);
    }

    /// Says whether it did. It comes back on by itself, since nobody is there to press the switch.
    pub(crate) fn power_off(&mut self) -> bool {
        let is_enabled = self.modes.real_time_power_off;
        if is_enabled {
            self.say(Message::SwitchingOff);
            self.power_cycle();
        } else {
            self.note(Code::UnsupportedCommand, |names| {
                format!(
                    "{} did nothing. {} enables it.",
                    names.of(Action::PowerOff),
                    names.of(Action::EnableRealTime)
                )
            });
        }
        is_enabled
    }

    fn kick(&mut self, Pulse { pin, on_ms, off_ms }: Pulse) {
        self.print_rows();
        self.printout.journal.events.push(Event::Pulse { pin, on_ms, off_ms });
    }

    /// What the line buffer holds, in words.
    pub(crate) fn describe_line(&self) -> String {
        match self.line.text.spell(0, self.hardware.pitch()).trim() {
            "" if self.line.has_image => "A bit image".into(),
            "" => "Blank text".into(),
            text => spelling::quote(text),
        }
    }

    pub(super) fn discard_line(&mut self, cause: &str) {
        self.discard_page(cause);
        self.discard_rows(cause);
        self.raster = None;
        self.ram.graphics.buffer = None;
        if self.line.source.is_some() {
            let line = self.describe_line();
            self.warn_with(Code::UnprintedText, Cure::EndLine, |_| {
                format!("{line} never printed, because {cause} emptied the line buffer. End the line with LF first.")
            });
        }
        self.take_line();
    }
}
