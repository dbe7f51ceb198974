//! Paints the paper on a canvas.

use tearbar::{Look, View};
use wasm_bindgen::{Clamped, prelude::*};
use web_sys::{CanvasRenderingContext2d, ImageData};

use crate::Engine;

#[wasm_bindgen]
impl Engine {
    /// The first row that is new or has changed since the last call.
    #[wasm_bindgen(js_name = takeFirstChangedRow)]
    pub fn take_first_changed_row(&mut self) -> Option<usize> {
        self.0.take_changed_rows().map(|rows| rows.start)
    }

    /// The pixels in a row. Here and below, no `scale` means the exact grid.
    #[wasm_bindgen(js_name = pixelWidth)]
    pub fn pixel_width(&self, scale: Option<f32>) -> usize {
        self.view(scale).width()
    }

    /// The row of pixels where a row of the paper begins.
    #[wasm_bindgen(js_name = pixelRow)]
    pub fn pixel_row(&self, scale: Option<f32>, y: usize) -> usize {
        self.view(scale).pixel_row(y)
    }

    /// Paints the rows of pixels `start..end` on a canvas whose first row shows row `top`.
    pub fn paint(
        &self,
        context: &CanvasRenderingContext2d,
        scale: Option<f32>,
        top: usize,
        start: usize,
        end: usize,
    ) -> Result<(), JsValue> {
        let view = self.view(scale);
        let pixels = view.rgba(start..end);
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), view.width() as u32)?;
        context.put_image_data(&image, 0.0, (start - top) as f64)
    }

    fn view(&self, scale: Option<f32>) -> View<'_> {
        self.0.view(scale.map_or(Look::Dots, |_| Look::Paper), scale.unwrap_or(1.0))
    }
}
