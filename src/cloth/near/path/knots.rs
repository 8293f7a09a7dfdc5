//! A thread at each of its crossings, in pixels: where it lies, how wide it is and how light.
//!
//! In the middle of a float it swells and lifts, which is what hides a satin's binding.

use wide::f32x4;

use super::{Owner, Path};
use crate::{
    cloth::{
        fabric::Fabric,
        numbers::{larger, ramp, smaller},
        settle::Region,
        window::Window,
    },
    draft::ThreadSet,
};

/// How far across the thread's middle lies, its height, its radius and its tone.
pub type Shape = f32x4;

pub struct Knot {
    pub along: f32,
    pub shape: Shape,
    /// As settled, before any lift.
    pub height: f32,
    pub is_over: bool,
    pub crossed_thickness: f32,
}

impl Path {
    pub fn knots(&self, fabric: &Fabric, region: &Region, window: &Window) -> Vec<Knot> {
        let Owner { set, place } = self.owner;
        let crossed = &fabric.sets[set.other()];
        let scale = window.scale as f32;
        let ends = region.places.warp.len();
        let number = (place - region.places[set].start) as usize;
        let (first, stride) = match set {
            ThreadSet::Warp => (number, ends),
            ThreadSet::Weft => (number * ends, 1),
        };
        let crossings = region.crossings[first..].iter().step_by(stride);
        let home = window.pixel(set, fabric.sets[set].middle(place));
        let tone = fabric.sets[set].tone(place);
        let mut last = f32::MIN;
        let mut knots = Vec::with_capacity(region.places[set.other()].len());
        for (crossed_place, crossing) in region.places[set.other()].clone().zip(crossings) {
            let middle = crossed.middle(crossed_place);
            let along = window.pixel(set.other(), middle) + crossing.shift[set.other()] * scale;
            // Threads that ride over each other may change places, but a path cannot turn back.
            last = larger(along, last + 0.02 * self.thickness);
            let height = crossing.height[set] * scale;
            let settled = Shape::new([home + crossing.shift[set] * scale, height, 0.0, 1.0]);
            knots.push(Knot {
                along: last,
                shape: settled + self.as_spun(middle as f32 / self.strand.thickness, tone),
                height,
                is_over: crossing.is_warp_up == (set == ThreadSet::Warp),
                crossed_thickness: crossed.strand(crossed_place).thickness * scale,
            });
        }
        self.swell_floats(&mut knots);
        knots
    }

    /// The yarn's own wander, radius and tone, so many thicknesses along.
    fn as_spun(&self, along: f32, tone: f32) -> Shape {
        let character = self.character();
        let noise = |row: i32, wavelength: f32| self.noise.branch(row).curve(along / wavelength);
        let slow = noise(1, 8.7);
        let quick = noise(2, 1.9);
        let slub = character.slubs * ramp(0.7, 1.0, slow);
        let width = 1.0 + character.unevenness * (0.7 * slow + 0.6 * quick) + slub;
        Shape::new([
            (0.05 * noise(3, 2.7) + 0.04 * self.noise.at(0)) * self.thickness,
            0.05 * quick * self.thickness,
            character.bloom * width * self.thickness / 2.0,
            character.mottle * (0.7 * tone + 0.8 * noise(4, 4.3)),
        ])
    }

    fn swell_floats(&self, knots: &mut [Knot]) {
        for float in knots.chunk_by_mut(|a, b| a.is_over == b.is_over) {
            let start = float[0].along;
            let end = float[float.len() - 1].along;
            for knot in float {
                let inside = smaller(knot.along - start, end - knot.along) / self.thickness;
                let length = (end - start) / self.thickness;
                let freedom = 0.75 * ramp(0.0, 1.5, inside) + 0.25 * ramp(0.0, 1.6, length);
                let lift = if knot.is_over { 0.26 } else { -0.26 };
                knot.shape *= Shape::new([1.0, 1.0, 1.0 + 0.27 * freedom, 1.0]);
                knot.shape += Shape::new([0.0, lift * freedom * self.thickness, 0.0, 0.0]);
            }
        }
    }
}
