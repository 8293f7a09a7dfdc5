//! Puts rasters on canvases, one pixel to each of the screen's.

use gloo::utils::window;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::{
    draft::Rgb,
    render::{Align, Raster},
};

/// Legible on the light page and on the dark one.
const NUMBERS: Rgb = Rgb::hex(0x807c88);
/// Cloth is soft, so more pixels than this would cost time and show nothing.
const MOST_CLOTH_DENSITY: f64 = 2.0;
const MOST_CLOTH_PIXELS: f64 = 2e6;

pub fn scale() -> f64 {
    window().device_pixel_ratio()
}

/// A point of the window, in the screen's pixels from an element's corner.
pub fn pixel_at(element: &web_sys::Element, [x, y]: [f64; 2]) -> [usize; 2] {
    let bounds = element.get_bounding_client_rect();
    [x - bounds.left(), y - bounds.top()].map(|offset| (offset.max(0.0) * scale()) as usize)
}

/// A length of the page in the screen's pixels.
pub fn pixels(length: f64) -> usize {
    ((length * scale()).round() as usize).max(1)
}

/// The pixels of a picture of cloth to one of the page's, for a box of this size.
pub fn cloth_density(width: i32, height: i32) -> f64 {
    let affordable = (MOST_CLOTH_PIXELS / (f64::from(width) * f64::from(height))).sqrt();
    scale().min(MOST_CLOTH_DENSITY).min(affordable.max(1.0))
}

/// Enough pixels to cover a length that the browser may have rounded down.
pub fn covering(length: i32, density: f64) -> usize {
    ((f64::from(length) + 0.5) * density).ceil() as usize
}

/// From four bytes a pixel, with `density` pixels to each of the page's.
pub fn show_bytes(canvas: &HtmlCanvasElement, width: usize, bytes: &[u8], density: f64) {
    let height = (bytes.len() / 4).checked_div(width).unwrap_or(0) as u32;
    let width = width as u32;
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let [shown_width, shown_height] = [width, height].map(|side| f64::from(side) / density);
    let style = format!("width:{shown_width}px;height:{shown_height}px");
    _ = canvas.set_attribute("style", &style);
    if let Some(context) = context_of(canvas) {
        _ = ImageData::new_with_u8_clamped_array(Clamped(bytes), width)
            .and_then(|image| context.put_image_data(&image, 0.0, 0.0));
    }
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

pub fn show(canvas: &HtmlCanvasElement, raster: &Raster) {
    show_bytes(canvas, raster.width, raster.bytes(), scale());
    let Some(context) = context_of(canvas) else {
        return;
    };
    context.set_text_baseline("middle");
    for run in raster
        .labels
        .chunk_by(|a, b| (a.size, a.align, a.colour) == (b.size, b.align, b.colour))
    {
        context.set_font(&format!("500 {}px Inter, sans-serif", run[0].size));
        context.set_text_align(if run[0].align == Align::Centre {
            "center"
        } else {
            "right"
        });
        context.set_fill_style_str(&format!("{:#}", run[0].colour.unwrap_or(NUMBERS)));
        run.iter().for_each(|label| {
            _ = context.fill_text(
                &label.number.to_string(),
                label.x as f64,
                label.y as f64 + 1.0,
            )
        });
    }
}
