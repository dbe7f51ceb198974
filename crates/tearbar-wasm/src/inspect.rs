//! The job command by command, and its places on the paper.

use wasm_bindgen::prelude::*;

use crate::{Engine, to_js};

#[wasm_bindgen]
impl Engine {
    /// The number of the command that holds a byte.
    #[wasm_bindgen(js_name = indexOf)]
    pub fn index_of(&self, offset: usize) -> usize {
        self.0.inspect().index_of(offset)
    }

    /// The commands `start..end`.
    #[wasm_bindgen(unchecked_return_type = "Explanation[]")]
    pub fn explain(&self, start: usize, end: usize) -> Result<JsValue, JsValue> {
        to_js(&self.0.inspect().explain(start..end))
    }

    /// What the bytes `start..end` printed.
    #[wasm_bindgen(unchecked_return_type = "Area[]")]
    pub fn areas(&self, start: usize, end: usize) -> Result<JsValue, JsValue> {
        to_js(&self.0.inspect().areas(start..end))
    }

    /// The byte that printed at a position.
    #[wasm_bindgen(js_name = byteAt)]
    pub fn byte_at(&self, x: usize, y: usize) -> Option<usize> {
        self.0.inspect().byte_at(x, y)
    }
}
