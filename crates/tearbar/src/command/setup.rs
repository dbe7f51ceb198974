//! Settings in non-volatile memory.

use super::words::those;
use crate::base::spelling::quote_bytes;

/// `GS ( E`, and Star's memory switches.
pub(crate) enum SetupCommand<'a> {
    Enter,
    Leave,
    SetSwitches(Vec<SwitchChange>),
    SendSwitch(u8),
    /// A value of the `paper` setting.
    SetPaper(&'static str),
    SendPaper,
    /// An item, and its value in digits.
    SetSerial(u8, &'a [u8]),
    SendSerial(u8),
    /// Star `ESC GS #`
    Stage(SwitchChange),
    StageDefaults,
    StoreStaged {
        test_print: bool,
    },
    /// Star `ESC #`
    StoreSwitch(SwitchChange),
}

/// The bits of a memory switch to turn on and off.
pub(crate) struct SwitchChange {
    pub(crate) number: u8,
    pub(crate) on: u16,
    pub(crate) off: u16,
}

impl SwitchChange {
    pub(crate) fn applied_to(&self, bits: u16) -> u16 {
        bits & !self.off | self.on
    }
}

impl SetupCommand<'_> {
    pub(super) fn explain(&self) -> String {
        use SetupCommand::*;
        let change = |SwitchChange { number, on, off }: &SwitchChange| {
            format!("Memory switch {number}: set bits {on:#X}, clear bits {off:#X}")
        };
        match self {
            Enter => "Enter user setting mode".into(),
            Leave => "Leave user setting mode, and restart".into(),
            SetSwitches(changes) => changes.iter().map(change).collect::<Vec<_>>().join("; "),
            Stage(switch) | StoreSwitch(switch) => change(switch),
            SendSwitch(number) => format!("Send memory switch {number}"),
            SetPaper(width) => format!("Store a paper width of {width} mm"),
            SendPaper => "Send the paper width".into(),
            SetSerial(item, value) => {
                format!("Store serial setting {item}: {}", quote_bytes(value))
            }
            SendSerial(item) => format!("Send serial setting {item}"),
            StageDefaults => "Put the memory switches back to their defaults".into(),
            StoreStaged { test_print } => those(&[
                (true, "Store the memory switches, and restart"),
                (*test_print, "with a test print"),
            ]),
        }
    }
}
