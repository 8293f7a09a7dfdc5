//! Chooses how to draw a view, and draws it a band at a time.

use std::ops::Range;

use super::{
    ClothError, ClothView, Look, Sizes,
    fabric::Fabric,
    far::{self, Survey},
    light::{self, Light},
    near::{self, shadows},
    settle::Settler,
    window::Window,
};
use crate::{draft::Draft, render::Raster};

/// Threads are drawn one by one from this thickness in pixels.
const LEAST_THICKNESS: f64 = 3.4;
/// Below this thickness, a picture that is small enough is drawn at twice the size and reduced.
const SMOOTH_THICKNESS: f64 = 4.6;
const MOST_DOUBLED_PIXELS: usize = 500_000;
/// Cloth that is packed closer than this is left to the far drawing, however thick its yarn.
const LEAST_PIXELS_A_CROSSING: f64 = 7.0;
/// This many crossings are quick to draw one by one, however closely they are packed.
const FEW_CROSSINGS: f64 = 40e3;
/// This bounds the memory that any picture takes, beyond its own pixels.
const PIXELS_A_BAND: usize = 1 << 21;

/// It remembers the cloth that it has settled, which changes no picture.
#[derive(Default)]
pub struct ClothPainter {
    pub(super) settler: Settler,
}

enum Method {
    Near,
    Doubled,
    Far(Survey),
    Flat(Survey),
}

impl ClothPainter {
    pub fn paint(&mut self, draft: &Draft, view: &ClothView) -> Result<Raster, ClothError> {
        self.paint_with(draft, view, MOST_DOUBLED_PIXELS)
    }

    /// For one picture of many. Fine threads are a little less smooth.
    pub(super) fn paint_quickly(
        &mut self,
        draft: &Draft,
        view: &ClothView,
    ) -> Result<Raster, ClothError> {
        self.paint_with(draft, view, 0)
    }

    fn paint_with(
        &mut self,
        draft: &Draft,
        view: &ClothView,
        most_doubled: usize,
    ) -> Result<Raster, ClothError> {
        let sizes = Sizes::of(draft);
        let fabric = Fabric::new(draft, &sizes, view.layout, view.look == Look::Back);
        let window = view.window(&fabric, &sizes)?;
        let method = self.method(&fabric, &window, view.look, window.area() <= most_doubled);
        let mut pixels = Vec::with_capacity(window.area());
        let bands = window.area().div_ceil(PIXELS_A_BAND);
        let rows_a_band = window.height().div_ceil(bands);
        for top in (0..window.height()).step_by(rows_a_band) {
            let rows = top..window.height().min(top + rows_a_band);
            let lights = match &method {
                Method::Near => self.near(&fabric, &window, rows),
                Method::Doubled => {
                    let doubled = window.doubled();
                    let rows = 2 * rows.start..2 * rows.end + 2;
                    halved(&self.near(&fabric, &doubled, rows), doubled.width())
                }
                Method::Far(survey) | Method::Flat(survey) => {
                    far::draw(&fabric, &window.rows(rows), survey)
                }
            };
            let lights = lights.into_iter();
            match method {
                Method::Flat(_) => light::encode(lights, &mut pixels),
                _ => light::encode(lights.map(light::with_soft_highlights), &mut pixels),
            }
        }
        Ok(Raster {
            width: window.width(),
            height: window.height(),
            pixels,
            labels: Vec::new(),
        })
    }

    fn method(&mut self, fabric: &Fabric, window: &Window, look: Look, may_double: bool) -> Method {
        let thickness = f64::from(fabric.thickness) * window.scale;
        let places = near::places(fabric, window);
        let crossings = places.warp.len() as f64 * places.weft.len() as f64;
        let most_crossings = window.area() as f64 / LEAST_PIXELS_A_CROSSING + FEW_CROSSINGS;
        let is_fine = (LEAST_THICKNESS / 2.0..SMOOTH_THICKNESS).contains(&thickness);
        if look == Look::Flat {
            Method::Flat(Survey::flat())
        } else if is_fine && may_double && crossings <= FEW_CROSSINGS {
            Method::Doubled
        } else if thickness >= LEAST_THICKNESS && crossings <= most_crossings {
            Method::Near
        } else {
            Method::Far(Survey::of(fabric, &mut self.settler))
        }
    }

    /// Some rows of a window. The rows around are drawn too, for the shadows that they cast.
    fn near(&mut self, fabric: &Fabric, window: &Window, rows: Range<usize>) -> Vec<Light> {
        let reach = (shadows::REACH * fabric.thickness * window.scale as f32) as usize;
        let reach = reach.min(rows.len());
        let drawn = rows.start.saturating_sub(reach)..window.height().min(rows.end + reach);
        let mut lights = near::draw(fabric, &window.rows(drawn.clone()), &mut self.settler).lights;
        lights.truncate((rows.end - drawn.start) * window.width());
        lights.drain(..(rows.start - drawn.start) * window.width());
        lights
    }
}

/// Reduces a [`Window::doubled`]. Each pixel takes in the ring round its own four, against moiré.
fn halved(lights: &[Light], width: usize) -> Vec<Light> {
    let blend = |[a, b, c, d]: [Light; 4]| (a + d) * 0.08 + (b + c) * 0.42;
    let mut result = Vec::with_capacity(lights.len() / 4);
    for rows in lights.windows(4 * width).step_by(2 * width) {
        let column = |x: usize| blend([0, 1, 2, 3].map(|row| rows[row * width + x]));
        let columns: Vec<Light> = (0..width).map(column).collect();
        let fours = columns.windows(4).step_by(2);
        result.extend(fours.map(|it| blend([it[0], it[1], it[2], it[3]])));
    }
    result
}
