//! The stray fibres that stand out of a thread and curl over its neighbours.

use std::f32::consts::TAU;

use super::{Image, path::Path};
use crate::{
    cloth::{
        numbers::{Noise, ramp, smaller},
        window::Window,
    },
    draft::ThreadSet,
};

/// A hair's width over its yarn's.
const FINENESS: f32 = 0.02;
/// A finer hair, in pixels, would not be seen.
const LEAST_WIDTH: f32 = 0.13;

pub fn draw(path: &Path, window: &Window, image: &mut Image) {
    let hairs = path.character().hairs;
    if hairs == 0.0 || FINENESS * path.thickness < LEAST_WIDTH {
        return;
    }
    let crossed = path.owner.set.other();
    let thickness = f64::from(path.strand.thickness);
    let apart = thickness / f64::from(hairs);
    let positions = window.positions(crossed, 2.0 * thickness);
    for number in (positions.start / apart).floor() as i32..=(positions.end / apart) as i32 {
        let noise = path.noise.branch(7).branch(number);
        let root = (f64::from(number) + f64::from(noise.share(0))) * apart;
        draw_one(path, window.pixel(crossed, root), noise, window, image);
    }
}

fn draw_one(path: &Path, mut along: f32, noise: Noise, window: &Window, image: &mut Image) {
    let root = path.station(along);
    let thickness = path.thickness;
    let length = thickness * (0.7 + 1.7 * noise.share(1).powi(2));
    let colour = path.strand.reflectance * (1.05 + 0.25 * noise.at(2)) + 0.02;
    let width = FINENESS * thickness;
    let curl = 1.3 * noise.at(3);
    let mut across = root.across + 0.4 * thickness * noise.at(4);
    for step in 0..length as usize {
        let gone = step as f32 / thickness;
        let heading = TAU * noise.share(5) + curl * gone + 0.6 * noise.branch(6).curve(2.2 * gone);
        let (sine, cosine) = heading.sin_cos();
        across += sine;
        along += cosine;
        let (x, y) = match path.owner.set {
            ThreadSet::Warp => (across, along),
            ThreadSet::Weft => (along, across),
        };
        let inside = |at: f32, count: usize| at >= 0.0 && at < (count - 1) as f32;
        if !inside(x, window.width()) || !inside(y, window.height()) {
            continue;
        }
        let at = y as usize * window.width() + x as usize;
        let height = root.height + thickness * (0.35 + 0.4 * gone);
        if height < image.heights[at] {
            // It has met a higher thread, and is taken to end there.
            return;
        }
        let share = step as f32 / length;
        let cover = smaller(width, 1.3) * ramp(0.0, 0.15, share) * ramp(1.1, 0.5, share);
        let right = x - (x as usize) as f32;
        let down = y - (y as usize) as f32;
        for (row, of_row) in [(at, 1.0 - down), (at + window.width(), down)] {
            for (pixel, of_pixel) in [(row, 1.0 - right), (row + 1, right)] {
                let light = &mut image.lights[pixel];
                *light += (colour - *light) * smaller(cover * of_row * of_pixel, 1.0);
            }
        }
    }
}
