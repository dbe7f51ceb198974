//! What can be done to the printer. Each call gives the replies that it caused.

use js_sys::{Array, Uint8Array};
use tearbar::Replies;
use wasm_bindgen::prelude::*;

use crate::{Engine, FONTS, to_exception, to_js};

#[wasm_bindgen(typescript_custom_section)]
const OPERATIONS: &str = r#"interface Operands {
  connect: []; disconnect: []; loseConnection: []; interrupt: [];
  powerCycle: []; enter: [State]; leave: [State];
  holdFeed: [held: boolean]; keepPace: [on: boolean]; advanceClock: [ms: number];
  runOutAfter: [lines: number | undefined]; supplyFont: [name: string];
}
export interface Engine {
  operate<O extends Operation>(operation: O, ...operand: Operands[O]): Uint8Array<ArrayBuffer>[];
}"#;

/// The methods of the printer that take one value at most.
#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Operation {
    Connect = "connect",
    Disconnect = "disconnect",
    LoseConnection = "loseConnection",
    Interrupt = "interrupt",
    PowerCycle = "powerCycle",
    Enter = "enter",
    Leave = "leave",
    HoldFeed = "holdFeed",
    KeepPace = "keepPace",
    AdvanceClock = "advanceClock",
    RunOutAfter = "runOutAfter",
    SupplyFont = "supplyFont",
}

#[wasm_bindgen]
impl Engine {
    /// Receives bytes.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>[]")]
    pub fn write(&mut self, bytes: &[u8]) -> Array {
        to_arrays(&self.0.write(bytes))
    }

    /// The printers that `auto` has replaced since the last call, each with its bytes.
    #[wasm_bindgen(js_name = takeRolls, unchecked_return_type = "[Choice, Uint8Array<ArrayBuffer>][]")]
    pub fn take_rolls(&mut self) -> Result<Array, JsValue> {
        let pair = |(choice, bytes): &(_, Vec<u8>)| {
            Ok(Array::of2(&to_js(choice)?, &Uint8Array::from(&bytes[..])))
        };
        self.0.take_rolls().iter().map(pair).collect()
    }

    /// Does anything else to it.
    #[wasm_bindgen(skip_typescript)]
    pub fn operate(&mut self, operation: Operation, operand: &JsValue) -> Result<Array, JsValue> {
        use Operation::*;
        let (printer, name) = (&mut self.0, operand.as_string().unwrap_or_default());
        let (is_on, number) = (operand.is_truthy(), operand.as_f64());
        Ok(to_arrays(&match operation {
            Connect => printer.connect(),
            Disconnect => printer.disconnect(),
            LoseConnection => printer.lose_connection(),
            Interrupt => printer.interrupt(),
            PowerCycle => printer.power_cycle(),
            Enter | Leave => {
                printer.set_state(name.parse().map_err(to_exception)?, matches!(operation, Enter))
            }
            HoldFeed => printer.hold_feed(is_on),
            KeepPace => {
                printer.keep_pace(is_on);
                Replies::default()
            }
            AdvanceClock => printer.advance_clock(number.unwrap_or_default() as u32),
            RunOutAfter => printer.run_out_after(number.map(|lines| lines as usize)),
            SupplyFont => printer.supply_font(font(&name)).map_err(to_exception)?,
            __Invalid => wasm_bindgen::throw_str("no such operation"),
        }))
    }
}

fn font(name: &str) -> &'static [u8] {
    FONTS.with_borrow(|fonts| {
        fonts.iter().find(|font| font.0 == name).map_or(&[][..], |font| font.1)
    })
}

fn to_arrays(replies: &Replies) -> Array {
    replies.iter().map(Uint8Array::from).collect()
}
