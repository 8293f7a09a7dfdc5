//! Puts rasters on canvases, one pixel to each of the screen's.

use std::{cell::RefCell, collections::VecDeque};

use gloo::{timers::callback::Timeout, utils::window};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::{
    draft::{Draft, Rgb},
    render::{Align, ClothPainter, ClothView, Raster},
};

/// Legible on the light page and on the dark one.
const NUMBERS: Rgb = Rgb::hex(0x807c88);
const SLICE_MILLISECONDS: f64 = 12.0;

thread_local! {
    static PAINTER: RefCell<ClothPainter> = RefCell::default();
    static QUEUE: RefCell<VecDeque<Box<dyn FnOnce()>>> = RefCell::default();
}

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

pub fn cloth(draft: &Draft, view: ClothView, width: usize, height: usize) -> Raster {
    PAINTER.with_borrow_mut(|painter| painter.paint(draft, view, width, height))
}

pub fn show(canvas: &HtmlCanvasElement, raster: &Raster) {
    let width = raster.width as u32;
    let height = raster.height as u32;
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    _ = canvas.set_attribute(
        "style",
        &format!(
            "width:{}px;height:{}px",
            f64::from(width) / scale(),
            f64::from(height) / scale()
        ),
    );
    let Some(context) = canvas
        .get_context("2d")
        .ok()
        .flatten()
        .map(JsCast::unchecked_into::<CanvasRenderingContext2d>)
    else {
        return;
    };
    _ = ImageData::new_with_u8_clamped_array(Clamped(raster.bytes()), width)
        .and_then(|image| context.put_image_data(&image, 0.0, 0.0));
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

/// Paints in turn with others, in short slices, so that swatches never hold up a click.
pub fn paint_soon(paint: impl FnOnce() + 'static) {
    QUEUE.with_borrow_mut(|queue| {
        if queue.is_empty() {
            Timeout::new(0, paint_some).forget();
        }
        queue.push_back(Box::new(paint));
    });
}

fn paint_some() {
    let deadline = js_sys::Date::now() + SLICE_MILLISECONDS;
    while let Some(paint) = QUEUE.with_borrow_mut(VecDeque::pop_front) {
        paint();
        if js_sys::Date::now() > deadline {
            Timeout::new(0, paint_some).forget();
            return;
        }
    }
}
