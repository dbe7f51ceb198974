//! The logos that the printer adds by itself: one before each cut, and one after it.

use super::{Machine, journal::Cure};
use crate::{
    base::{Code, spelling},
    command::{Command, End, Justification::*, Logo, LogoCommand, Message, Moment},
    hardware::Shelf,
};

/// The key of the word that has a bit for each [`Moment`].
const MOMENTS: u8 = 2;
const FACTORY_MOMENTS: u16 = 0b01101;

/// What is not stored.
#[derive(Default)]
pub(super) struct Logos {
    /// For each [`End`].
    is_disabled: [bool; 2],
    lines_to_drop: u8,
    /// The top logo belongs to a receipt that has not begun.
    is_due: bool,
}

impl Machine {
    pub(super) fn logo_command(&mut self, command: LogoCommand) {
        use LogoCommand::*;
        match command {
            Send(end) => self.say(Message::Logo(end, self.stored_logo(end))),
            SendMoments => self.say(Message::LogoMoments(Moment::ALL.map(|it| self.is_moment(it)))),
            _ if !self.check_line_start(Cure::Unknown) => {}
            Set(end, Logo { key, justification, dropped_lines }) => {
                let [first, second] = key.to_be_bytes();
                let data = [first, second, justification as u8, dropped_lines];
                self.memory.put(Shelf::Logo, end as u16, &data);
            }
            Clear(end) => _ = self.memory.remove(Shelf::Logo, end as u16),
            SetMoments(moments) => {
                let set = |bits: u16, (moment, on)| {
                    bits & !(1 << moment as u16) | u16::from(on) << moment as u16
                };
                self.memory.put_word(
                    Shelf::Logo,
                    MOMENTS,
                    moments.into_iter().fold(self.moments(), set),
                );
            }
            Enable(end, on) => self.ram.logos.is_disabled[end as usize] = !on,
        }
    }

    /// Says whether there was one.
    pub(super) fn print_bottom_logo(&mut self) -> bool {
        self.logo(End::Bottom).is_some_and(|logo| self.print_logo(logo))
    }

    pub(super) fn print_top_logo_after_cut(&mut self, was_fed: bool) {
        if self.logo(End::Top).is_none() {
            return;
        }
        if self.tears_off() {
            self.ram.logos.is_due = true;
        } else if was_fed && self.is_moment(Moment::FeedToCut) {
            self.print_behind_cut(Self::print_top_logo);
        } else {
            self.print_top_logo();
        }
    }

    pub(super) fn print_top_logo_at(&mut self, moment: Moment) {
        if self.is_moment(moment) && !self.condition.sensors.offline() {
            self.print_top_logo_after_cut(false);
        }
    }

    /// Begins a receipt with its logo, unless the command could be all that the host has to send.
    pub(super) fn print_due_logo_before(&mut self, command: &Command) {
        use Command::*;
        let is_aside = matches!(
            command,
            Device(_) | RealTime(_) | Setup(_) | Record(_) | Counter(_) | Logo(_) | Nothing(_)
        );
        if !is_aside && std::mem::take(&mut self.ram.logos.is_due) {
            self.print_top_logo();
        }
    }

    /// Says whether the top logo takes the place of the line that is about to print.
    pub(super) fn logo_replaces_line(&mut self) -> bool {
        let drops = self.ram.logos.lines_to_drop > 0 && self.page_mode.is_none();
        if drops {
            self.ram.logos.lines_to_drop -= 1;
            self.note(Code::UnprintedText, |_| {
                "The line was dropped, as the top logo's settings ask.".into()
            });
            self.take_line();
        }
        drops
    }

    fn print_top_logo(&mut self) {
        if let Some(logo) = self.logo(End::Top).filter(|&logo| self.print_logo(logo)) {
            self.ram.logos.lines_to_drop = logo.dropped_lines;
        }
    }

    /// It takes no notice of margins or modes. Says whether it printed.
    fn print_logo(&mut self, Logo { key, justification, .. }: Logo) -> bool {
        let Some(dots) = self.memory.graphic(key) else {
            self.warn(Code::UndefinedImage, |_| {
                let key = spelling::quote_bytes(&key.to_be_bytes());
                format!("No logo printed: it is set to graphic {key}, which is not in non-volatile memory. Store that first.")
            });
            return false;
        };
        let width = dots.width().min(self.hardware.width);
        self.count_work(dots.weight());
        self.print_block(
            dots.with_width(width),
            justification.indent(self.hardware.width - width),
            false,
        );
        true
    }

    /// The logo that is to print, which none does in page mode.
    fn logo(&self, end: End) -> Option<Logo> {
        self.stored_logo(end)
            .filter(|_| !self.ram.logos.is_disabled[end as usize] && self.page_mode.is_none())
    }

    fn stored_logo(&self, end: End) -> Option<Logo> {
        let &[first, second, side, dropped_lines] =
            self.memory.get(Shelf::Logo, end as u16)?.first_chunk()?;
        let justification = *[Left, Centre, Right].get(usize::from(side))?;
        Some(Logo { key: u16::from_be_bytes([first, second]), justification, dropped_lines })
    }

    fn is_moment(&self, moment: Moment) -> bool {
        let has_it = moment != Moment::FeedToCut || self.hardware.quirks.prints_logo_while_feeding;
        has_it && self.moments() & 1 << moment as u16 != 0
    }

    fn moments(&self) -> u16 {
        self.memory.stored_word(Shelf::Logo, MOMENTS).unwrap_or(FACTORY_MOMENTS)
    }
}
