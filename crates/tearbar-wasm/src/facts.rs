//! What the printer can be asked, where the question needs no more than its name.

use js_sys::Uint8Array;
use tearbar::Report;
use wasm_bindgen::prelude::*;

use crate::{Engine, to_js};

/// The most replies, and the most events, in an overview.
const LATEST: usize = 1000;

#[wasm_bindgen(typescript_custom_section)]
const FACTS: &str = r#"interface Facts {
  info: PrinterInfo; status: Status; report: Report; overview: Report; commands: CommandInfo[];
  codePages: [string, [number, string][]]; snapshot: Snapshot; text: string; stored: string[];
  memory: Uint8Array<ArrayBuffer>; received: Uint8Array<ArrayBuffer>; height: number;
  waitMs: number | null; missingFont: string | null; choice: Choice | null;
}
export interface Engine {
  get<F extends Fact>(fact: F): Facts[F];
}"#;

/// The methods of the printer that take nothing and change nothing.
#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum Fact {
    Info = "info",
    Status = "status",
    Report = "report",
    Overview = "overview",
    Commands = "commands",
    CodePages = "codePages",
    Snapshot = "snapshot",
    Text = "text",
    Stored = "stored",
    Memory = "memory",
    Received = "received",
    Height = "height",
    WaitMs = "waitMs",
    MissingFont = "missingFont",
    Choice = "choice",
}

#[wasm_bindgen]
impl Engine {
    /// Gives one as a plain value.
    #[wasm_bindgen(skip_typescript)]
    pub fn get(&self, fact: Fact) -> Result<JsValue, JsValue> {
        let printer = &self.0;
        match fact {
            Fact::Info => to_js(&printer.info()),
            Fact::Status => to_js(&printer.status()),
            Fact::Report => to_js(&printer.report()),
            Fact::Overview => to_js(&overview(printer.report())),
            Fact::Commands => to_js(&printer.commands()),
            Fact::CodePages => to_js(&printer.code_pages()),
            Fact::Snapshot => to_js(&printer.snapshot()),
            Fact::Text => to_js(&printer.text()),
            Fact::Stored => Ok(printer.stored().into()),
            Fact::Memory => Ok(Uint8Array::from(&printer.memory()[..]).into()),
            Fact::Received => Ok(Uint8Array::from(printer.received()).into()),
            Fact::Height => Ok(printer.paper().height().into()),
            Fact::WaitMs => Ok(printer.wait_ms().map_or(JsValue::NULL, Into::into)),
            Fact::MissingFont => Ok(printer.missing_font().map_or(JsValue::NULL, Into::into)),
            Fact::Choice => printer.choice().map_or(Ok(JsValue::NULL), to_js),
            Fact::__Invalid => wasm_bindgen::throw_str("no such fact"),
        }
    }
}

/// A report without its long lists, which take long to convert.
fn overview(mut report: Report) -> Report {
    let Report { lines, commands, replies, answers, events, .. } = &mut report;
    (*lines, *commands, *replies) = Default::default();
    answers.drain(..answers.len().saturating_sub(LATEST));
    events.drain(..events.len().saturating_sub(LATEST));
    report
}
