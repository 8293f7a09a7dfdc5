//! Lets the threads find their places, sideways and in depth.
//!
//! Threads act only on near neighbours, so cloth is settled a tile at a time, where it is seen.
//! A small repeat is one tile, which wraps round. A large one is cut into tiles with margins.
//! Tiles are remembered by what is in them, so an edit unsettles only those that it touches.

mod depth;
pub mod field;
mod sideways;

use std::{collections::HashMap, ops::Range, rc::Rc};

pub use depth::FLATNESS;

use super::fabric::{Fabric, Threads};
use crate::draft::{BySet, ThreadSet};

const TILE: i32 = 64;
const MARGIN: i32 = 12;
/// A tile has more threads than any thread has neighbours on one side.
const LEAST_THREADS: usize = sideways::NEIGHBOURS + 1;
/// About 30 MB. Past this many crossings, all tiles are forgotten.
const MOST_REMEMBERED: usize = 1_500_000;

/// Where an end and a pick lie as they cross, in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crossing {
    /// To the right of the end's place in the reed, and below the pick's.
    pub shift: BySet<f32>,
    /// Of each thread's middle, towards the viewer.
    pub height: BySet<f32>,
    pub is_warp_up: bool,
}

/// A settled rectangle of cloth.
pub struct Region {
    pub places: BySet<Range<i32>>,
    /// A pick at a time.
    pub crossings: Vec<Crossing>,
}

/// All that settling depends on. It is treated as repeating.
#[derive(PartialEq, Eq, Hash)]
struct Tile {
    /// A pick at a time.
    is_warp_up: Vec<bool>,
    /// The bits of each thread's thickness and spacing.
    sizes: BySet<Vec<[u32; 2]>>,
}

#[derive(Default)]
pub struct Settler {
    settled: HashMap<Tile, Rc<[Crossing]>>,
    remembered: usize,
}

/// Some places of one set that one tile serves.
struct Stretch {
    served: Range<i32>,
    tile: Range<i32>,
}

impl Settler {
    pub fn region(&mut self, fabric: &Fabric, places: BySet<Range<i32>>) -> Region {
        let stretches = BySet::from_fn(|set| stretches(&fabric.sets[set], places[set].clone()));
        let mut crossings = Vec::with_capacity(places.warp.len() * places.weft.len());
        for picks in &stretches.weft {
            let settle = |ends| self.settle(Tile::of(fabric, ends, picks));
            let tiles: Vec<_> = stretches.warp.iter().map(settle).collect();
            for pick in picks.within_tile() {
                for (ends, tile) in stretches.warp.iter().zip(&tiles) {
                    let row = &tile[pick * ends.tile.len()..];
                    crossings.extend(ends.within_tile().map(|end| row[end]));
                }
            }
        }
        Region { places, crossings }
    }

    #[cfg(test)]
    pub fn tiles(&self) -> usize {
        self.settled.len()
    }

    fn settle(&mut self, tile: Tile) -> Rc<[Crossing]> {
        if self.remembered > MOST_REMEMBERED {
            *self = Self::default();
        }
        let settled = self.settled.entry(tile).or_insert_with_key(|tile| {
            self.remembered += tile.is_warp_up.len();
            tile.settled()
        });
        settled.clone()
    }
}

fn stretches(threads: &Threads, places: Range<i32>) -> Vec<Stretch> {
    if threads.period <= (TILE + 2 * MARGIN) as usize {
        return vec![Stretch {
            served: places,
            tile: 0..LEAST_THREADS.next_multiple_of(threads.period) as i32,
        }];
    }
    let stretch = |number: i32| {
        let start = number * TILE;
        Stretch {
            served: start.max(places.start)..(start + TILE).min(places.end),
            tile: start - MARGIN..start + TILE + MARGIN,
        }
    };
    let numbers = places.start.div_euclid(TILE)..=(places.end - 1).div_euclid(TILE);
    numbers.map(stretch).collect()
}

impl Stretch {
    fn within_tile(&self) -> impl Iterator<Item = usize> {
        let length = self.tile.len() as i32;
        let served = self.served.clone();
        served.map(move |place| (place - self.tile.start).rem_euclid(length) as usize)
    }
}

impl Tile {
    fn of(fabric: &Fabric, ends: &Stretch, picks: &Stretch) -> Self {
        let places = BySet {
            warp: ends.tile.clone(),
            weft: picks.tile.clone(),
        };
        let ends = fabric.sets.warp.indices(places.warp.clone());
        let rows = places.weft.clone().flat_map(|pick| fabric.row(&ends, pick));
        let sizes = |set: ThreadSet| {
            let strands = places[set].clone().map(|at| fabric.sets[set].strand(at));
            let bits = strands.map(|it| [it.thickness, it.spacing].map(f32::to_bits));
            bits.collect()
        };
        Self {
            is_warp_up: rows.collect(),
            sizes: BySet::from_fn(sizes),
        }
    }

    fn threads(&self, set: ThreadSet) -> usize {
        self.sizes[set].len()
    }

    fn thickness(&self, set: ThreadSet, thread: usize) -> f32 {
        f32::from_bits(self.sizes[set][thread % self.threads(set)][0])
    }

    fn spacing(&self, set: ThreadSet, thread: usize) -> f32 {
        f32::from_bits(self.sizes[set][thread % self.threads(set)][1])
    }

    fn mean(&self, set: ThreadSet, size: fn(&Self, ThreadSet, usize) -> f32) -> f32 {
        let all = (0..self.threads(set)).map(|thread| size(self, set, thread));
        all.sum::<f32>() / self.threads(set) as f32
    }

    fn settled(&self) -> Rc<[Crossing]> {
        let ends = self.threads(ThreadSet::Warp);
        let picks = self.threads(ThreadSet::Weft);
        let shifts = BySet::from_fn(|set| sideways::shifts(self, set));
        let heights = depth::heights(self);
        let crossing = |index: usize| Crossing {
            shift: BySet {
                warp: shifts.warp[index % ends * picks + index / ends],
                weft: shifts.weft[index],
            },
            height: BySet::from_fn(|set| heights[set][index]),
            is_warp_up: self.is_warp_up[index],
        };
        (0..ends * picks).map(crossing).collect()
    }
}
