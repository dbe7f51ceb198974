//! Text and pictures as jobs, and jobs as text.

use js_sys::{Object, Uint8Array};
use tearbar::Form;
use wasm_bindgen::prelude::*;

use crate::{Engine, set, set_up, to_exception, to_js};

/// The printer that a file or pasted text points to. `settings` holds keys and values in turn, and
/// `memories` what is kept for each of the `owners`.
#[wasm_bindgen(unchecked_return_type = "Choice")]
pub fn choose(
    input: &[u8],
    form: Option<String>,
    settings: Vec<String>,
    owners: Vec<String>,
    memories: Vec<Uint8Array>,
    states: Vec<String>,
) -> Result<JsValue, JsValue> {
    let mut builder = set_up("auto", &settings, &owners, &memories);
    for state in states {
        builder = builder.may_be_in(state.parse().map_err(to_exception)?);
    }
    to_js(&builder.choose_for(input, parse(form)?).map_err(to_exception)?.1)
}

#[wasm_bindgen]
impl Engine {
    /// Turns a file or pasted text into bytes.
    #[wasm_bindgen(
        unchecked_return_type = "{ bytes: Uint8Array<ArrayBuffer>; form: Form; alternative?: Form; diagnostics: Diagnostic[] }"
    )]
    pub fn read(&self, input: &[u8], form: Option<String>) -> Result<Object, JsValue> {
        let job = self.0.read(input, parse(form)?).map_err(to_exception)?;
        let object = Object::new();
        set(&object, "bytes", Uint8Array::from(&job.bytes[..]));
        set(&object, "form", job.form.name());
        job.alternative.iter().for_each(|form| set(&object, "alternative", form.name()));
        set(&object, "diagnostics", to_js(&job.diagnostics)?);
        Ok(object)
    }

    /// The start and the end of the text that gave each byte, in JavaScript's units of UTF-16.
    pub fn trace(&self, text: &str, form: &str) -> Result<Vec<u32>, JsValue> {
        let spans = form.parse().and_then(|form| self.0.trace(text, form)).map_err(to_exception)?;
        let mut positions = vec![0];
        for byte in text.bytes() {
            let units = u32::from(byte & 0xC0 != 0x80) + u32::from(byte >= 0xF0);
            positions.push(positions[positions.len() - 1] + units);
        }
        let ends = spans.into_iter().flat_map(|span| [span.start, span.end]);
        Ok(ends.map(|end| positions[end as usize]).collect())
    }

    /// The commands that print a picture, given in rows of `width` dots packed from the top bit.
    #[wasm_bindgen(js_name = pictureCommands)]
    pub fn picture_commands(&self, rows: &[u8], width: usize) -> Vec<u8> {
        self.0.picture_commands(rows, width)
    }

    /// Bytes in Tearbar's notation.
    #[wasm_bindgen(js_name = toNotation)]
    pub fn to_notation(&self, job: &[u8]) -> String {
        self.0.to_notation(job)
    }
}

fn parse(form: Option<String>) -> Result<Option<Form>, JsValue> {
    form.map(|name| name.parse()).transpose().map_err(to_exception)
}
