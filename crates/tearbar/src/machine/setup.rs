//! Settings in non-volatile memory, which take effect when the printer restarts.

use super::{Machine, journal::Cure};
use crate::{
    base::Code,
    command::{Message, SetupCommand, SwitchChange, TestPrint, Value},
    dialect::Action,
    hardware::{Port, Shelf},
    model::PAPER,
};

/// Where the class of the USB port is kept among the customized values, none of which is 0.
const USB_CLASS: u8 = 0;

impl Machine {
    pub(super) fn setup_command(&mut self, command: SetupCommand) {
        use SetupCommand::*;
        let setup = self.language().options.setup;
        match command {
            Enter if !self.check_line_start(Cure::Unknown) => {}
            Enter => {
                self.ram.in_setup = true;
                self.say(Message::SetupBegun);
            }
            SendSwitch(number) => self.say(Message::MemorySwitch(self.word(Shelf::Switch, number) as u8)),
            SendPaper => {
                let width = self.switches.values().find(|(setting, _)| setting.key == PAPER);
                let known = setup.paper_widths.iter().find(|(_, known)| width.is_some_and(|(_, it)| it == *known));
                self.say(Message::PaperWidth(known.map_or(0, |&(number, _)| number)));
            }
            SendValue(number) => {
                let stored = self.memory.stored_word(Shelf::Value, number);
                let value = stored.or(setup.factory_value(number)).unwrap_or(0);
                self.say(Message::Value(number, self.switches.word(value, Shelf::Value, number)));
            }
            SendSerial(item) => self.say(Message::SerialSetting(item, Port::item(&self.memory, item, setup.baud))),
            SendUsbClass => self.say(Message::UsbClass(self.memory.word(Shelf::Value, USB_CLASS) != 0)),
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
            SetValues(values) => values.into_iter().for_each(|value| self.store_value(value)),
            SetUsbClass(is_printer) => self.memory.put_word(Shelf::Value, USB_CLASS, is_printer.into()),
            SetSerial(item, digits) => self.memory.put(Shelf::Serial, item.into(), digits),
        }
    }

    /// A memory switch, with any settings that override its bits.
    pub(super) fn word(&self, shelf: Shelf, number: u8) -> u16 {
        self.switches.word(self.memory.word(shelf, number), shelf, number)
    }

    fn store_value(&mut self, value: Value) {
        match value {
            Value::Paper(width) => {
                self.memory.put(Shelf::Paper, 0, width.as_bytes());
                self.switches.load_paper(&self.memory);
            }
            Value::Numbered(number, value) => {
                self.memory.put_word(Shelf::Value, number, value);
                self.switches.load_bits(&self.memory, Shelf::Value, number, u16::MAX);
                if matches!((number, value), (101 | 102, 1)) {
                    self.note(Code::UnsupportedCommand, |_| {
                        "The value is stored, but Tearbar does not shrink the top and bottom margins.".into()
                    });
                }
            }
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
        self.switches.load_bits(&self.memory, shelf, change.number, change.on | change.off);
    }
}
