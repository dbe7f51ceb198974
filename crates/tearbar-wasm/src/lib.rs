//! The bridge to JavaScript. It converts values and paints rows; `www/src/core` is its only
//! caller, and gives it the shape that users see.

#[expect(missing_docs, reason = "wasm-bindgen adds undocumented items to an enum of strings")]
mod device;
#[expect(missing_docs, reason = "as above")]
mod facts;
mod inspect;
mod paint;
mod text;

use std::cell::RefCell;

pub use device::Operation;
pub use facts::Fact;
use js_sys::{Object, Reflect, Uint8Array};
use serde::Serialize;
use tearbar::{Builder, Error, Look, Printer};
pub use text::choose;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"import type {
  Area, Choice, CommandInfo, Comparison, Diagnostic, Explanation, Form, Label, PrinterInfo,
  Report, Snapshot, State, Status,
} from "../core/types.js";"#;

/// Sends a panic's message to the console, where it would otherwise be a bare trap.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

thread_local! {
    static FONTS: RefCell<Vec<(String, &'static [u8])>> = RefCell::default();
}

/// Keeps a font's file for every printer that is made from now on.
#[wasm_bindgen(js_name = addFont)]
pub fn add_font(name: String, file: Vec<u8>) {
    FONTS.with_borrow_mut(|fonts| fonts.push((name, file.leak())));
}

/// Every printer that can be simulated.
#[wasm_bindgen(unchecked_return_type = "PrinterInfo[]")]
pub fn printers() -> Result<JsValue, JsValue> {
    to_js(&tearbar::printers())
}

/// Every name on a real printer's label that has a stand-in.
#[wasm_bindgen(unchecked_return_type = "Label[]")]
pub fn labels() -> Result<JsValue, JsValue> {
    to_js(&tearbar::labels(""))
}

/// One printer. The methods are those of [`Printer`].
#[wasm_bindgen]
pub struct Engine(Printer);

#[wasm_bindgen]
impl Engine {
    /// `settings` holds keys and values in turn. `auto` starts each of `owners` from its memory.
    #[wasm_bindgen(constructor)]
    pub fn new(
        id: &str,
        settings: Vec<String>,
        memory: Option<Vec<u8>>,
        real_time: bool,
        live: bool,
        owners: Vec<String>,
        memories: Vec<Uint8Array>,
    ) -> Result<Engine, JsValue> {
        let mut builder = set_up(id, &settings, &owners, &memories).real_time(real_time).live(live);
        for (name, file) in FONTS.with_borrow(Clone::clone) {
            builder = builder.font(&name, file);
        }
        if let Some(memory) = memory {
            builder = builder.memory(&memory);
        }
        builder.build().map(Self).map_err(to_exception)
    }

    /// The replies so far, beside a real printer's.
    #[wasm_bindgen(unchecked_return_type = "Comparison[]")]
    pub fn compare(&self, real: &[u8]) -> Result<JsValue, JsValue> {
        to_js(&self.0.compare(real))
    }

    /// The commands of a job that would change a real printer for good.
    #[wasm_bindgen(js_name = lastingCommands)]
    pub fn lasting_commands(&self, job: &[u8]) -> Vec<String> {
        self.0.lasting_commands(job)
    }

    /// A picture of the paper.
    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn png(&self, dots: bool) -> Result<Vec<u8>, JsError> {
        let mut png = Vec::new();
        self.0.write_png(if dots { Look::Dots } else { Look::Paper }, &mut png)?;
        Ok(png)
    }
}

fn set_up(id: &str, settings: &[String], owners: &[String], memories: &[Uint8Array]) -> Builder {
    let mut builder = Printer::builder(id);
    for [key, value] in settings.as_chunks().0 {
        builder = builder.set(key, value);
    }
    for (owner, memory) in owners.iter().zip(memories) {
        builder = builder.kept_memory(owner, &memory.to_vec());
    }
    builder
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn to_exception(error: Error) -> JsValue {
    let exception = js_sys::Error::new(&error.to_string());
    match error {
        Error::Syntax { line, column, .. } => {
            set(&exception, "line", line as u32);
            set(&exception, "column", column as u32);
        }
        Error::MissingFont { name, .. } => set(&exception, "font", name),
        _ => {}
    }
    exception.into()
}

fn set(object: &Object, key: &str, value: impl Into<JsValue>) {
    Reflect::set(object, &key.into(), &value.into()).expect_throw("our own object is writable");
}
