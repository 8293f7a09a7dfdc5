//! The bits of yarn over one pixel, and what is seen of them.
//!
//! Each fragment is dimmed by those in front of it, so nothing needs sorting.
//! Two at nearly the same height are each partly in front, as yarns that touch mingle.

use wide::f32x8;

use super::Owner;
use crate::{
    cloth::{light::Light, numbers::larger},
    draft::ThreadSet,
};

const MOST_FRAGMENTS: usize = 8;
const OPAQUE: f32 = 0.99;

#[derive(Clone, Copy, Debug)]
pub struct Fragment {
    /// Already multiplied by the cover.
    pub light: Light,
    pub cover: f32,
    pub height: f32,
    /// Within this height of another, the two mingle.
    pub softness: f32,
    pub owner: Owner,
}

pub struct Seen {
    pub light: Light,
    pub height: f32,
    pub owner: Option<Owner>,
}

#[derive(Clone)]
pub struct Stack {
    count: usize,
    softness: f32,
    /// Nothing below this height can be seen.
    floor: f32,
    covers: [f32; MOST_FRAGMENTS],
    heights: [f32; MOST_FRAGMENTS],
    lights: [Light; MOST_FRAGMENTS],
    owners: [Owner; MOST_FRAGMENTS],
}

impl Default for Stack {
    fn default() -> Self {
        let owner = Owner {
            set: ThreadSet::Warp,
            place: 0,
        };
        Self {
            count: 0,
            softness: 1.0,
            floor: f32::MIN,
            covers: [0.0; MOST_FRAGMENTS],
            heights: [0.0; MOST_FRAGMENTS],
            lights: [Light::ZERO; MOST_FRAGMENTS],
            owners: [owner; MOST_FRAGMENTS],
        }
    }
}

impl Stack {
    #[inline]
    pub fn hides(&self, height: f32) -> bool {
        height < self.floor
    }

    /// A full stack gives up its lowest fragment.
    #[inline]
    pub fn add(&mut self, fragment: Fragment) {
        if fragment.cover > OPAQUE {
            self.floor = larger(self.floor, fragment.height - fragment.softness);
        }
        let slot = if self.count < MOST_FRAGMENTS {
            self.count += 1;
            self.count - 1
        } else if let Some(slot) = self.lowest_below(fragment.height) {
            slot
        } else {
            return;
        };
        self.softness = fragment.softness;
        self.covers[slot] = fragment.cover;
        self.heights[slot] = fragment.height;
        self.lights[slot] = fragment.light;
        self.owners[slot] = fragment.owner;
    }

    #[cold]
    fn lowest_below(&self, height: f32) -> Option<usize> {
        let lower = (0..MOST_FRAGMENTS).filter(|&slot| self.heights[slot] < height);
        lower.min_by(|&a, &b| self.heights[a].total_cmp(&self.heights[b]))
    }

    /// Blends the fragments over a backdrop at the height `table`, and empties the stack.
    #[inline]
    pub fn take(&mut self, backdrop: Light, table: f32) -> Seen {
        let count = std::mem::take(&mut self.count).min(MOST_FRAGMENTS);
        self.floor = f32::MIN;
        if count == 1 {
            let clear = 1.0 - self.covers[0];
            return Seen {
                light: self.lights[0] + backdrop * clear,
                height: self.heights[0] + (table - self.heights[0]) * clear,
                owner: Some(self.owners[0]),
            };
        }
        let sharpness = 0.5 / self.softness;
        let heights = f32x8::new(self.heights) * sharpness;
        let mut clear = 1.0;
        let mut unhidden = f32x8::ONE;
        for slot in 0..count {
            let in_front = f32x8::splat(self.heights[slot] * sharpness + 0.5) - heights;
            let in_front = in_front.fast_max(f32x8::ZERO).fast_min(f32x8::ONE);
            unhidden *= f32x8::ONE - in_front * self.covers[slot];
            clear *= 1.0 - self.covers[slot];
        }
        // Each was also counted as half in front of itself.
        let unhidden = (unhidden / (f32x8::ONE - f32x8::new(self.covers) * 0.5)).to_array();

        let mut light = Light::ZERO;
        let mut height = 0.0;
        let mut total = f32::MIN_POSITIVE;
        let mut most = (0.0, 0);
        for (slot, &unhidden) in unhidden[..count].iter().enumerate() {
            let shown = unhidden * self.covers[slot];
            light += self.lights[slot] * unhidden;
            height += self.heights[slot] * shown;
            total += shown;
            most = if shown > most.0 { (shown, slot) } else { most };
        }
        let scale = (1.0 - clear) / total;
        Seen {
            light: light * scale + backdrop * clear,
            height: height * scale + table * clear,
            owner: (count > 0).then_some(self.owners[most.1]),
        }
    }
}
