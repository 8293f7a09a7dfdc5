//! The places along a thread at which its shape is worked out. Lengths are in pixels.

use std::ops::Range;

use wide::f32x4;

use super::knots::{Knot, Shape};
use crate::{
    cloth::{numbers::larger, window::Window},
    draft::ThreadSet,
};

/// The path runs on for so many steps past the window, where smoothing spoils it.
const MORE_STEPS: i32 = 9;

/// Even steps along a thread.
pub struct Steps {
    /// Where the first lies in the window.
    pub start: f32,
    pub length: f32,
    /// Their numbers, counted from the cloth's origin.
    pub numbers: Range<i32>,
}

impl Steps {
    /// Along a thread that crosses the set `crossed`.
    pub fn new(window: &Window, crossed: ThreadSet, thickness: f32) -> Self {
        let length = larger(thickness / 4.0, 1.25);
        let millimetres = f64::from(length) / window.scale;
        let positions = window.positions(crossed, 0.0);
        let number = |position: f64| (position / millimetres).floor() as i32;
        let numbers = number(positions.start) - MORE_STEPS..number(positions.end) + MORE_STEPS;
        Self {
            start: window.pixel(crossed, f64::from(numbers.start) * millimetres),
            length,
            numbers,
        }
    }

    pub fn position(&self, step: usize) -> f32 {
        self.start + step as f32 * self.length
    }

    pub fn within(&self, positions: Range<f32>) -> Range<usize> {
        let after = |position: f32| ((position - self.start) / self.length + 1.0) as usize;
        after(positions.start)..after(positions.end).min(self.numbers.len())
    }

    pub fn through(&self, knots: &[Knot]) -> Vec<Shape> {
        let mut next = 1;
        let shape = |step: usize| {
            let along = self.position(step);
            while next + 1 < knots.len() && knots[next].along < along {
                next += 1;
            }
            let before = &knots[next - 1];
            let after = &knots[next];
            let share = (along - before.along) / larger(after.along - before.along, 1e-3);
            before.shape + (after.shape - before.shape) * share.clamp(0.0, 1.0)
        };
        (0..self.numbers.len()).map(shape).collect()
    }
}

/// Moves each shape towards each of its neighbours by a share, which is at most a third.
pub fn smooth(shapes: &mut [Shape], share: f32x4) {
    let mut before = shapes[0];
    for step in 0..shapes.len() - 1 {
        let here = shapes[step];
        shapes[step] += (before + shapes[step + 1] - here - here) * share;
        before = here;
    }
}
