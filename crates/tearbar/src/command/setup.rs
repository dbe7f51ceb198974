//! Settings in non-volatile memory.

use super::words::those;
use crate::base::spelling::quote_bytes;

/// `GS ( E`, and Star's memory switches.
pub(crate) enum SetupCommand<'a> {
    Enter,
    Leave,
    SetSwitches(Vec<SwitchChange>),
    SendSwitch(u8),
    SetValues(Vec<Value>),
    SendPaper,
    SendValue(u8),
    /// An item, and its value in digits.
    SetSerial(u8, &'a [u8]),
    SendSerial(u8),
    /// Whether the USB port is of the printer class, and not the vendor's own.
    SetUsbClass(bool),
    SendUsbClass,
    /// Star `ESC GS #`
    Stage(SwitchChange),
    StageDefaults,
    StoreStaged {
        test_print: bool,
    },
    /// Star `ESC #`
    StoreSwitch(SwitchChange),
}

/// What Epson calls a customized value.
pub(crate) enum Value {
    /// A value of the `paper` setting.
    Paper(&'static str),
    /// Its number, and what it becomes.
    Numbered(u8, u16),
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
            SetValues(values) => values.iter().map(Value::explain).collect::<Vec<_>>().join("; "),
            SendPaper => "Send the paper width".into(),
            SendValue(number) => format!("Send {}", subject(*number)),
            SetUsbClass(true) => "Store the USB class: printer".into(),
            SetUsbClass(false) => "Store the USB class: the vendor's own".into(),
            SendUsbClass => "Send the USB class".into(),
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

impl Value {
    fn explain(&self) -> String {
        match *self {
            Self::Paper(width) => format!("Store a paper width of {width} mm"),
            Self::Numbered(number, value) => format!("Store {value} as {}", subject(number)),
        }
    }
}

fn subject(number: u8) -> String {
    let name = match number {
        5 => "the density",
        6 => "the speed",
        8 => "the default code page",
        9 => "the default national set",
        11 => "the column mode",
        100 => "the switch for a cut as the cover closes",
        103 => "the quarters saved between lines",
        104 => "the quarters saved on blank lines",
        105 => "the quarters saved on barcodes",
        111 => "the font for font A",
        112 => "the font for font B",
        119 => "the buzzer's switch",
        120 => "the buzzer's sounding on errors",
        _ => return format!("customized value {number}"),
    };
    name.into()
}
