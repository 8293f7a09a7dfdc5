//! The look of one crossing: a twisted cylinder of yarn over another.
//! It narrows and darkens where it dives.

use std::f32::consts::TAU;

use crate::draft::Rgb;

/// How much lighter or darker each kind of thread is, so that the cloth does not look printed.
pub const TONES: [f32; 4] = [1.0, 0.955, 1.04, 0.985];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shape {
    pub is_warp_up: bool,
    /// Whether the float ends at the top or left of the cell, and at the bottom or right.
    pub dives: [bool; 2],
}

impl Shape {
    pub const COUNT: usize = 8;

    pub fn index(self) -> usize {
        usize::from(self.is_warp_up) << 2
            | usize::from(self.dives[0]) << 1
            | usize::from(self.dives[1])
    }
}

/// How much of the upper thread's colour, of the lower one's and of white a pixel shows.
pub type Shade = [f32; 3];

pub fn shading(shape: Shape, pitch: usize) -> Vec<Shade> {
    let centre = |pixel: usize| (pixel as f32 + 0.5) / pitch as f32;
    let shade = |index: usize| {
        let x = centre(index % pitch);
        let y = centre(index / pitch);
        let (along, across) = if shape.is_warp_up { (y, x) } else { (x, y) };
        shade(shape.dives, along, across - 0.5, pitch as f32)
    };
    (0..pitch * pitch).map(shade).collect()
}

fn shade(dives: [bool; 2], along: f32, across: f32, pitch: f32) -> Shade {
    let nearness = |dives: bool, distance: f32| {
        if dives {
            (1.0 - distance / 0.55).max(0.0)
        } else {
            0.0
        }
    };
    let dive = nearness(dives[0], along).max(nearness(dives[1], 1.0 - along));
    // Below a few pixels a thread, shading would only muddy the pattern.
    let detail = ((pitch - 1.0) / 7.0).min(1.0);

    let radius = 0.465 * (1.0 - 0.36 * dive.powi(3));
    let cover = 1.0 - detail * (0.5 + (across.abs() - radius) * pitch).clamp(0.0, 1.0);
    let side = (across / radius).clamp(-1.0, 1.0);
    let height = (1.0 - side * side).sqrt();
    let twist =
        (TAU * (along * if pitch < 20.0 { 2.0 } else { 3.0 } + 0.9 * side.asin() / 1.2)).sin();
    let light =
        (0.6 + 0.46 * height - 0.07 * side) * (1.0 - 0.42 * dive.powi(2)) * (1.0 + 0.05 * twist);
    let gloss =
        0.1 * (1.0 - (side + 0.25).abs() / 0.6).max(0.0) * (1.0 - dive) * (1.0 + 0.5 * twist);

    let lower_height = (1.0 - ((along - 0.5) / 0.47).powi(2)).max(0.0).sqrt();
    [
        cover * (1.0 + detail * (light - 1.0)),
        (1.0 - cover) * (0.2 + 0.36 * lower_height),
        cover * gloss * detail,
    ]
}

pub fn coloured(shading: &[Shade], upper: Rgb, lower: Rgb, tone: f32) -> Vec<[u8; 4]> {
    let pixel = |[of_upper, of_lower, gloss]: &Shade| {
        let channel = |index: usize| {
            let upper = f32::from(upper.0[index]);
            (upper * of_upper * tone
                + f32::from(lower.0[index]) * of_lower
                + (255.0 - upper * 0.6) * gloss) as u8
        };
        [channel(0), channel(1), channel(2), 255]
    };
    shading.iter().map(pixel).collect()
}
