//! Settings in non-volatile memory, which take effect when the printer restarts.

use super::{Machine, journal::Cure};
use crate::{
    base::Code,
    command::{Message, SetupCommand, SwitchChange, TestPrint},
    dialect::Action,
    hardware::Shelf,
    model::PAPER,
};

impl Machine {
    pub(super) fn setup_command(&mut self, command: SetupCommand) {
        use SetupCommand::*;
        match command {
            Enter if !self.check_line_start(Cure::Unknown) => {}
            Enter => {
                self.ram.in_setup = true;
                self.say(Message::SetupBegun);
            }
            SendSwitch(number) => {
                self.say(Message::MemorySwitch(self.memory.word(Shelf::Switch, number) as u8));
            }
            SendPaper => {
                let width = self.switches.values().find(|(setting, _)| setting.key == PAPER);
                self.say(Message::PaperWidth(width.map(|(_, value)| value)));
            }
            SendSerial(item) => {
                let stored = self.memory.get(Shelf::Serial, item.into()).cloned();
                self.say(Message::SerialSetting(item, stored.as_deref()));
            }
            Stage(change) => self.stage(change),
            StageDefaults => (0..16).for_each(|number| self.stage(SwitchChange { number, on: 0, off: u16::MAX })),
            StoreStaged { test_print } => {
                std::mem::take(&mut self.ram.staged).iter().for_each(|c| self.store_switch(Shelf::StarSwitch, c));
                if test_print { self.test_print(TestPrint::Status) } else { self.restart() }
            }
            StoreSwitch(change) => self.store_switch(Shelf::StarSwitch, &change),
            _ if !self.ram.in_setup => self.warn(Code::OutOfRange, |names| {
                format!("This function of {} was ignored: it works only in user setting mode, which {} begins.", names.command, names.of(Action::EnterSetup))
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
        match self.ram.staged.iter_mut().find(|staged| staged.number == change.number) {
            Some(staged) => {
                (staged.on, staged.off) = (change.applied_to(staged.on), staged.off | change.off)
            }
            None => self.ram.staged.push(change),
        }
    }

    fn store_switch(&mut self, shelf: Shelf, change: &SwitchChange) {
        match change.applied_to(self.memory.word(shelf, change.number)) {
            0 => _ = self.memory.remove(shelf, change.number.into()),
            bits => self.memory.put_word(shelf, change.number, bits),
        }
    }
}
