//! The part of the cloth that a block of pixels shows.

use std::ops::Range;

use crate::draft::{BySet, ThreadSet};

/// Each pair is across one set of threads: `warp` is horizontal, and `weft` vertical.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    /// The position of the top left corner.
    pub corner: BySet<f64>,
    pub pixels: BySet<usize>,
    /// Pixels to a millimetre.
    pub scale: f64,
}

impl Window {
    pub fn width(&self) -> usize {
        self.pixels.warp
    }

    pub fn height(&self) -> usize {
        self.pixels.weft
    }

    pub fn area(&self) -> usize {
        self.width() * self.height()
    }

    /// The positions across a set that are in view, and so many millimetres more on each side.
    pub fn positions(&self, set: ThreadSet, more: f64) -> Range<f64> {
        self.corner[set] - more..self.position(set, self.pixels[set] as f64) + more
    }

    pub fn position(&self, set: ThreadSet, pixel: f64) -> f64 {
        self.corner[set] + pixel / self.scale
    }

    pub fn pixel(&self, set: ThreadSet, position: f64) -> f32 {
        ((position - self.corner[set]) * self.scale) as f32
    }

    pub fn rows(mut self, rows: Range<usize>) -> Self {
        self.corner.weft = self.position(ThreadSet::Weft, rows.start as f64);
        self.pixels.weft = rows.len();
        self
    }

    /// The same cloth in pixels of half the side, with one more of those all round.
    pub fn doubled(self) -> Self {
        Self {
            corner: BySet::from_fn(|set| self.position(set, -0.5)),
            pixels: BySet::from_fn(|set| 2 * self.pixels[set] + 2),
            scale: 2.0 * self.scale,
        }
    }
}
