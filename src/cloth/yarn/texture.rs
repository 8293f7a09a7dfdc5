//! A picture of a straight length of yarn, at several sizes. It runs downwards, and repeats.

use wide::f32x4;

use crate::cloth::numbers::Noise;

pub const TEXELS_A_RADIUS: f32 = 32.0;
pub const WIDTH: usize = 128;
pub const LENGTH: usize = 1024;
const LEVELS: usize = 6;
/// Columns that cover less than this, on average, are not worth drawing.
const LEAST_COVER: f32 = 0.025;

/// How much of it is covered, and its height in radii.
/// Then its matt and its glossy brightness, each multiplied by the cover.
pub type Texel = f32x4;

pub struct Texture(Vec<Level>);

pub struct Level {
    texels: Vec<Texel>,
    width: usize,
    length: usize,
    /// Its size over that of the finest level.
    pub scale: f32,
    /// How far from its middle the yarn is worth drawing, in radii.
    pub reach: f32,
}

impl Texture {
    pub fn new(texels: Vec<Texel>, grain: f32) -> Self {
        let finest = Level::new(texels, WIDTH);
        let levels = std::iter::successors(Some(finest), |level| Some(level.halved()));
        Self(levels.take(LEVELS).map(|it| it.grained(grain)).collect())
    }

    /// The level whose texels are nearest in size to the pixels of a yarn of this radius.
    pub fn level(&self, radius: f32) -> &Level {
        let halvings = (TEXELS_A_RADIUS / radius).log2() + 0.1;
        &self.0[(halvings as usize).min(LEVELS - 1)]
    }
}

impl Level {
    fn new(texels: Vec<Texel>, width: usize) -> Self {
        let length = texels.len() / width;
        let scale = width as f32 / WIDTH as f32;
        let is_covered = |column: &usize| {
            let cover = texels[*column..]
                .iter()
                .step_by(width)
                .map(|it| it.to_array()[0]);
            cover.sum::<f32>() > LEAST_COVER * length as f32
        };
        let bare = (0..width).find(is_covered).unwrap_or(0);
        Self {
            reach: ((width / 2 - bare) as f32 + 0.5) / (TEXELS_A_RADIUS * scale),
            texels,
            width,
            length,
            scale,
        }
    }

    pub fn length(&self) -> usize {
        self.length
    }

    /// Single fibres catch the light however far off they are, but averaging smooths that away.
    fn grained(mut self, grain: f32) -> Self {
        let strength = grain * (1.0 - self.scale);
        let noise = Noise::new(self.width as u32);
        for (index, texel) in (0..).zip(&mut self.texels) {
            let glint = strength * noise.at(index);
            *texel *= Texel::new([1.0, 1.0, 1.0 + glint, 1.0 + 3.0 * glint]);
        }
        self
    }

    fn halved(&self) -> Self {
        let width = self.width / 2;
        let texel = |index: usize| {
            let top = index / width * 2 * self.width + index % width * 2;
            let bottom = top + self.width;
            let square = [top, top + 1, bottom, bottom + 1].map(|at| self.texels[at]);
            (square[0] + square[1] + square[2] + square[3]) * 0.25
        };
        Self::new((0..self.texels.len() / 4).map(texel).collect(), width)
    }

    /// At so many of this level's texels from the middle, and along. `along` is not negative.
    #[inline]
    pub fn sample(&self, across: f32, along: f32) -> Texel {
        let last = (self.width - 1) as f32;
        let x = across + last / 2.0;
        if !(x >= 0.0 && x < last) {
            return Texel::ZERO;
        }
        let column = x as i32;
        let row = along as i32;
        let in_row = |row: i32| {
            let at = (row as usize & (self.length - 1)) * self.width + column as usize;
            let pair = &self.texels[at..at + 2];
            pair[0] + (pair[1] - pair[0]) * (x - column as f32)
        };
        let above = in_row(row);
        above + (in_row(row + 1) - above) * (along - row as f32)
    }
}
