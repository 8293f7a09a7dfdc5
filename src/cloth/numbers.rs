//! Small sums for inner loops, and noise that depends only on where it is asked for.

/// `f32::max` minds NaN, which makes it a function call in WebAssembly.
#[inline]
pub fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

#[inline]
pub fn smaller(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// Rises smoothly from 0 at `from` to 1 at `to`.
#[inline]
pub fn ramp(from: f32, to: f32, value: f32) -> f32 {
    let share = ((value - from) / (to - from)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

/// An endless, fixed row of random numbers.
#[derive(Clone, Copy)]
pub struct Noise(u32);

impl Noise {
    pub const fn new(seed: u32) -> Self {
        Self(seed)
    }

    /// Another row, one for each index.
    #[inline]
    pub fn branch(self, index: i32) -> Self {
        let mut bits = self.0 ^ index.cast_unsigned().wrapping_mul(0x9e37_79b9);
        bits = (bits ^ (bits >> 16)).wrapping_mul(0x85eb_ca6b);
        bits = (bits ^ (bits >> 13)).wrapping_mul(0xc2b2_ae35);
        Self(bits ^ (bits >> 16))
    }

    /// From 0 to 1.
    #[inline]
    pub fn share(self, index: i32) -> f32 {
        (self.branch(index).0 >> 8) as f32 / (1 << 24) as f32
    }

    /// From -1 to 1.
    #[inline]
    pub fn at(self, index: i32) -> f32 {
        2.0 * self.share(index) - 1.0
    }

    /// A smooth curve through the values at whole numbers.
    #[inline]
    pub fn curve(self, position: f32) -> f32 {
        between(position, |index| self.at(index))
    }

    /// A smooth surface, likewise.
    pub fn surface(self, x: f32, y: f32) -> f32 {
        between(y, |row| self.branch(row).curve(x))
    }
}

#[inline]
fn between(position: f32, value: impl Fn(i32) -> f32) -> f32 {
    let below = position as i32 - i32::from(position < 0.0);
    let share = ramp(0.0, 1.0, position - below as f32);
    value(below) * (1.0 - share) + value(below.wrapping_add(1)) * share
}
