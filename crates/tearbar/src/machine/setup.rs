//! Settings in non-volatile memory, which take effect when the printer restarts.

use super::Machine;
use crate::{
    base::Code,
    command::{PAPER_WIDTHS, SetupCommand, SwitchChange, TestPrint, reply::Meaning},
    hardware::Shelf,
    model::PAPER,
};

/// The serial port's settings, and their values from the factory.
const SERIAL: [(&str, &[u8]); 4] =
    [("baud rate", b"9600"), ("parity", b"0"), ("flow control", b"0"), ("data bits", b"8")];

impl Machine {
    pub(super) fn setup_command(&mut self, command: SetupCommand) {
        use SetupCommand::*;
        match command {
            Enter if !self.check_line_start("GS ( E") => {}
            Enter => {
                self.in_setup = true;
                self.send(Meaning::Named("user setting mode has begun"), b"7 \0");
            }
            SendSwitch(number) => {
                let bits = format!("{:08b}", self.memory.word(Shelf::Switch, number) as u8);
                self.send_text("bits 8 to 1", b"7!", bits.as_bytes());
            }
            SendPaper => {
                let is_set = |width| self.switches.values().any(|(s, v)| (s.key, v) == (PAPER, width));
                let number = PAPER_WIDTHS.iter().find(|(_, width)| is_set(width));
                self.send_text("paper width", b"7'3\x1f", &[b'0' + number.map_or(0, |(n, _)| *n)]);
            }
            SendSerial(item) => {
                let (name, default) = SERIAL[usize::from(item) - 1];
                let stored = self.memory.get(Shelf::Serial, item.into()).cloned();
                let value = stored.as_deref().filter(|digits| digits.len() <= 6).unwrap_or(default);
                self.send_text(name, &[0x37, 0x33, b'0' + item, 0x1F], value);
            }
            Stage(change) => self.stage(change),
            StageDefaults => (0..16).for_each(|number| self.stage(SwitchChange { number, on: 0, off: u16::MAX })),
            StoreStaged { test_print } => {
                std::mem::take(&mut self.staged).iter().for_each(|c| self.store_switch(Shelf::StarSwitch, c));
                if test_print { self.test_print(TestPrint::Status) } else { self.restart() }
            }
            StoreSwitch(change) => self.store_switch(Shelf::StarSwitch, &change),
            _ if !self.in_setup => self.warn(Code::OutOfRange, || {
                "This function of GS ( E was ignored: it works only in user setting mode, which function 1 begins.".into()
            }),
            Leave => self.restart(),
            SetSwitches(changes) => changes.iter().for_each(|c| self.store_switch(Shelf::Switch, c)),
            SetPaper(width) => {
                self.memory.put(Shelf::Paper, 0, width.as_bytes());
                self.switches.load_paper(&self.memory);
            }
            SetSerial(item, digits) => self.memory.put(Shelf::Serial, item.into(), digits),
        }
    }

    fn stage(&mut self, change: SwitchChange) {
        match self.staged.iter_mut().find(|staged| staged.number == change.number) {
            Some(staged) => {
                (staged.on, staged.off) = (change.applied_to(staged.on), staged.off | change.off)
            }
            None => self.staged.push(change),
        }
    }

    fn store_switch(&mut self, shelf: Shelf, change: &SwitchChange) {
        match change.applied_to(self.memory.word(shelf, change.number)) {
            0 => _ = self.memory.remove(shelf, change.number.into()),
            bits => self.memory.put_word(shelf, change.number, bits),
        }
    }
}
