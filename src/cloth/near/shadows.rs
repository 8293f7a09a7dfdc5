//! Darkens whatever lies below its surroundings.
//!
//! The heights are blurred over four distances at once, one in each lane.
//! The blur trails further down and to the right, as shadows fall away from the light.

use wide::f32x4;

use super::Image;
use crate::cloth::numbers::larger;

/// In thicknesses: a crevice, a thread's own shadow, a hollow, and the cell of a waffle.
const DISTANCES: [f32; 4] = [0.08, 0.22, 0.6, 1.5];
/// How much darker it is for each thickness below the surroundings at each distance.
const STRENGTHS: [f32; 4] = [1.4, 1.6, 1.2, 1.6];
/// How much longer a shadow is away from the light than towards it.
const SLANT: f32 = 1.55;
/// How much of the light that a shadow takes comes back from the yarn around, in its colour.
const BOUNCE: f32 = 0.6;

/// How far shadows reach, in thicknesses.
pub const REACH: f32 = 8.0;

pub fn cast(image: &mut Image, width: usize, thickness: f32) {
    let surroundings = blurred(&image.heights, width, thickness);
    let strengths = f32x4::new(STRENGTHS) / thickness;
    let pixels = image.lights.iter_mut().zip(&image.heights);
    for ((light, &height), around) in pixels.zip(surroundings) {
        let depth = ((around - height).fast_max(f32x4::ZERO) * strengths).reduce_add();
        let lit = 1.0 / (1.0 + depth + 0.3 * depth * depth);
        let [red, green, blue, _] = light.to_array();
        let hue = *light / (larger(red, larger(green, blue)) + 0.08);
        let bounced = hue * hue * (BOUNCE * lit * (1.0 - lit));
        *light *= bounced + lit;
    }
}

/// Each pass lets a running average follow the values, so any distance costs the same.
fn blurred(heights: &[f32], width: usize, thickness: f32) -> Vec<f32x4> {
    let following = |stretch: f32| {
        f32x4::new(DISTANCES.map(|distance| 1.0 / (1.0 + distance * stretch * thickness)))
    };
    let away = following(SLANT);
    let towards = following(1.0 / SLANT);
    let mut values: Vec<f32x4> = heights.iter().map(|&it| f32x4::splat(it)).collect();
    for row in values.chunks_exact_mut(width) {
        follow(row.iter_mut(), away);
        follow(row.iter_mut().rev(), towards);
    }
    follow_rows(values.chunks_exact_mut(width), away);
    follow_rows(values.chunks_exact_mut(width).rev(), towards);
    values
}

fn follow<'a>(mut values: impl Iterator<Item = &'a mut f32x4>, share: f32x4) {
    let mut average = values.next().map_or(f32x4::ZERO, |first| *first);
    let kept = f32x4::ONE - share;
    for value in values {
        average = average * kept + *value * share;
        *value = average;
    }
}

fn follow_rows<'a>(rows: impl Iterator<Item = &'a mut [f32x4]>, share: f32x4) {
    rows.reduce(|averages, row| {
        for (value, &average) in row.iter_mut().zip(&*averages) {
            *value = average + (*value - average) * share;
        }
        row
    });
}
