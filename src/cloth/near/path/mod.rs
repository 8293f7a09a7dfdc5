//! The way that one thread takes through the window. All lengths here are in pixels.
//!
//! 1. Each crossing gives a [`Knot`].
//! 2. The knots are joined by straight lines, sampled at even steps, and smoothed.
//! 3. The thread is made to arch over each thread that it lies on, and under the others.
//! 4. Each step is lit by its slope, and becomes a [`Station`].
//!
//! Steps and noise are fixed to the cloth, so a thread looks the same through any window.

mod knots;
mod steps;

use std::ops::Range;

use wide::f32x4;

use self::{
    knots::{Knot, Shape},
    steps::{Steps, smooth},
};
use super::{
    Owner,
    stack::{Fragment, Stack},
};
use crate::{
    cloth::{
        fabric::{Fabric, Strand},
        light::Light,
        numbers::{Noise, larger, smaller},
        settle::{FLATNESS, Region},
        window::Window,
        yarn::{self, Character, Level, TEXELS_A_RADIUS},
    },
    draft::ThreadSet,
};

/// How far each lane of a [`Shape`] is smoothed, in thicknesses.
const SMOOTHING: [f32; 4] = [0.5, 0.3, 0.36, 0.3];
const SMOOTHING_PASSES: usize = 6;
/// A fragment that covers less of its pixel is left out.
const LEAST_COVER: f32 = 0.02;

/// A cut through the thread.
#[derive(Clone, Copy)]
pub struct Station {
    pub across: f32,
    pub height: f32,
    reach: f32,
    texels_a_pixel: f32,
    /// How far along the texture it is.
    texel: f32,
    matt: f32,
    gloss: f32,
}

pub struct Path {
    pub owner: Owner,
    pub strand: Strand,
    pub noise: Noise,
    pub thickness: f32,
    /// All that it reaches, from side to side.
    pub extent: Range<f32>,
    steps: Steps,
    /// The fields of a [`Station`] at each step, packed to be blended quickly.
    stations: Vec<[f32x4; 2]>,
    level: &'static Level,
    gloss_colour: Light,
    /// How far its top is above its middle.
    summit: f32,
}

impl Path {
    pub fn new(fabric: &Fabric, region: &Region, window: &Window, owner: Owner) -> Self {
        let strand = *fabric.sets[owner.set].strand(owner.place);
        let thickness = strand.thickness * window.scale as f32;
        let radius = yarn::character(strand.fibre).bloom * thickness / 2.0;
        let mut path = Self {
            owner,
            strand,
            noise: fabric.sets[owner.set].noise(owner.place),
            thickness,
            extent: 0.0..0.0,
            summit: thickness * FLATNESS / 2.0,
            steps: Steps::new(window, owner.set.other(), thickness),
            stations: Vec::new(),
            level: yarn::texture(strand.fibre).level(radius),
            // Much of the sheen has been through the dye.
            gloss_colour: strand.reflectance.sqrt() * 0.6 + strand.reflectance * 0.4 + 0.06,
        };
        let knots = path.knots(fabric, region, window);
        let mut shapes = path.steps.through(&knots);
        let spread = f32x4::new(SMOOTHING) * (thickness / path.steps.length);
        for _ in 0..SMOOTHING_PASSES {
            smooth(&mut shapes, spread * spread / (2 * SMOOTHING_PASSES) as f32);
        }
        path.clear_crossings(&knots, &mut shapes);
        smooth(&mut shapes, f32x4::new([0.0, 0.2, 0.0, 0.0]));
        path.light(&shapes);
        path
    }

    pub fn character(&self) -> &'static Character {
        yarn::character(self.strand.fibre)
    }

    fn clear_crossings(&self, knots: &[Knot], shapes: &mut [Shape]) {
        for side in [-1.0, 1.0] {
            for knot in knots.iter().filter(|knot| knot.is_over == (side > 0.0)) {
                let reach = 0.56 * knot.crossed_thickness + 0.3 * self.thickness;
                let fall = 0.4 * FLATNESS * (knot.crossed_thickness + self.thickness);
                for step in self.steps.within(knot.along - reach..knot.along + reach) {
                    let off = (self.steps.position(step) - knot.along) / reach;
                    let arch = side * knot.height - fall * off * off * (0.5 + 0.5 * off * off);
                    let height = &mut shapes[step].as_array_mut()[1];
                    *height = side * larger(side * *height, arch);
                }
            }
        }
    }

    /// The light comes from the top left, and more from the top, so ends shine more than picks.
    fn light(&mut self, shapes: &[Shape]) {
        let character = self.character();
        let (tilt, shine, twist) = match self.owner.set {
            ThreadSet::Warp => (0.36, 1.0, 1.0),
            ThreadSet::Weft => (0.26, 0.55, -1.0),
        };
        let texels_a_radius = TEXELS_A_RADIUS * self.level.scale;
        let texels_a_step = 2.0 * texels_a_radius * self.steps.length / self.thickness;
        // No two threads are twisted quite alike, so their textures never fall into step.
        let texels_a_step = twist * texels_a_step * (0.9 + 0.1 * self.noise.at(5));
        let repeat = self.level.length() as f64;
        let first = f64::from(self.steps.numbers.start) * f64::from(texels_a_step);
        let first = (first + repeat * f64::from(self.noise.share(6))).rem_euclid(repeat);
        let run = (shapes.len() as f64 * f64::from(texels_a_step.abs()) / repeat).ceil();
        let first = (first + run * repeat) as f32;

        let height = |step: usize| shapes[step.min(shapes.len() - 1)].to_array()[1];
        self.extent = f32::MAX..f32::MIN;
        self.stations.reserve(shapes.len());
        for (step, shape) in shapes.iter().enumerate() {
            let [across, middle_height, radius, tone] = shape.to_array();
            let rise = height(step + 1) - height(step.saturating_sub(1));
            let slope = rise / (2.0 * self.steps.length);
            let cosine = 1.0 / (1.0 + slope * slope).sqrt();
            // It is pinched where it dives between two threads.
            let radius = radius * (0.68 + 0.32 * cosine);
            let reach = radius * self.level.reach;
            let matt = tone * (0.32 + cosine * (0.86 + tilt * slope));
            let off_glint = (slope - 0.14) / character.sheen_spread;
            let gloss = tone * shine * character.sheen / (1.0 + off_glint * off_glint).powi(2);
            let texel = first + step as f32 * texels_a_step;
            self.stations.push([
                f32x4::new([across, middle_height, reach, texels_a_radius / radius]),
                f32x4::new([texel, matt * (1.0 - 0.33 * character.sheen), gloss, 0.0]),
            ]);
            self.extent.start = smaller(self.extent.start, across - reach);
            self.extent.end = larger(self.extent.end, across + reach);
        }
    }

    #[inline]
    pub fn station(&self, along: f32) -> Station {
        let steps = (along - self.steps.start) / self.steps.length;
        let step = (steps as usize).min(self.stations.len() - 2);
        let share = (steps - step as f32).clamp(0.0, 1.0);
        let blend = |half: usize| {
            let before = self.stations[step][half];
            (before + (self.stations[step + 1][half] - before) * share).to_array()
        };
        let [across, height, reach, texels_a_pixel] = blend(0);
        let [texel, matt, gloss, _] = blend(1);
        Station {
            across,
            height,
            reach,
            texels_a_pixel,
            texel,
            matt,
            gloss,
        }
    }

    #[inline(always)]
    pub fn leave_fragment(&self, station: &Station, across: f32, stack: &mut Stack) {
        if stack.hides(station.height + self.summit) {
            return;
        }
        let texels_across = (across - station.across) * station.texels_a_pixel;
        let texel = self.level.sample(texels_across, station.texel);
        let [cover, bulge, matt, gloss] = texel.to_array();
        if cover > LEAST_COVER {
            let matt = self.strand.reflectance * (matt * station.matt);
            stack.add(Fragment {
                light: matt + self.gloss_colour * (gloss * station.gloss),
                cover,
                height: station.height + bulge * self.summit,
                softness: 0.07 * self.thickness + 0.3,
                owner: self.owner,
            });
        }
    }
}

impl Station {
    #[inline]
    pub fn reaches(&self, across: f32) -> bool {
        (across - self.across).abs() < self.reach
    }

    /// The pixels whose middles it reaches, of so many.
    #[inline]
    pub fn pixels(&self, count: usize) -> Range<usize> {
        let pixel = |across: f32| ((across + 0.5) as usize).min(count);
        pixel(self.across - self.reach)..pixel(self.across + self.reach)
    }
}
