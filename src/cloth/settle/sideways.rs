//! Where the threads of one set lie from side to side.
//!
//! 1. Each thread needs some room from each of its next three neighbours, at each crossing:
//!    much where the [`hindrance`] is high, and almost none where one can ride over the other.
//! 2. A pair with less room than that push each other apart.
//! 3. Each thread's tension keeps it straight, and the reed pulls it weakly to its place.
//! 4. All move a little under these forces, again and again.
//!
//! In huck, the three threads of a group hardly hinder each other, but two groups do.
//! So the groups close up, and a hole opens where four meet.

use super::{Tile, field};
use crate::{
    cloth::{
        hindrance::hindrance,
        numbers::{larger, smaller},
    },
    draft::ThreadSet,
};

pub const NEIGHBOURS: usize = 3;
const STEPS: usize = 36;
const TENSION: f32 = 0.55;
const REED: f32 = 0.03;
/// How far a force moves a thread in a step, and how much of its last move it keeps.
const MOBILITY: f32 = 0.24;
const MOMENTUM: f32 = 0.72;
/// In close cloth the yarn gives way. No pair asks for more than this share of extra room.
const MOST_SHORTFALL: f32 = 0.55;
/// In mean spacings.
const MOST_SHIFT: f32 = 2.0;

/// How far each thread lies from its place at each crossing, a thread at a time.
pub(super) fn shifts(tile: &Tile, set: ThreadSet) -> Vec<f32> {
    let length = tile.threads(set.other());
    let shortfalls = shortfalls(tile, set);
    let count = tile.is_warp_up.len();
    let [mut shifts, mut moves, mut forces, mut pushes, mut rotated] =
        std::array::from_fn(|_| vec![0.0; count]);
    for _ in 0..STEPS {
        field::bend_along_rows(&shifts, length, &mut forces);
        for at in 0..count {
            forces[at] = TENSION * forces[at] - REED * shifts[at];
        }
        for (apart, shortfall) in (1..).zip(&shortfalls) {
            let shortfall = &shortfall[..count];
            field::rotate(&shifts, apart * length, &mut rotated);
            for at in 0..count {
                pushes[at] = larger(shortfall[at] + shifts[at] - rotated[at], 0.0);
            }
            field::rotate(&pushes, count - apart * length, &mut rotated);
            for at in 0..count {
                forces[at] += rotated[at] - pushes[at];
            }
        }
        for at in 0..count {
            moves[at] = MOMENTUM * moves[at] + MOBILITY * forces[at];
            shifts[at] += moves[at];
        }
    }
    let most = MOST_SHIFT * tile.mean(set, Tile::spacing);
    shifts.iter().map(|it| it.clamp(-most, most)).collect()
}

/// For neighbours one, two and three apart: the room that they need, less what the reed gives.
fn shortfalls(tile: &Tile, set: ThreadSet) -> [Vec<f32>; NEIGHBOURS] {
    let threads = tile.threads(set);
    let ends = tile.threads(ThreadSet::Warp);
    let cells = |thread: usize| -> Vec<bool> {
        match set {
            ThreadSet::Warp => tile.is_warp_up[thread..]
                .iter()
                .step_by(ends)
                .copied()
                .collect(),
            ThreadSet::Weft => tile.is_warp_up[thread * ends..][..ends].to_vec(),
        }
    };
    let cells: Vec<Vec<bool>> = (0..threads).map(cells).collect();
    let crossing_thickness = tile.mean(set.other(), Tile::thickness);
    let of_pair = |first: usize, second: usize| {
        let touching = tile
            .thickness(set, first)
            .midpoint(tile.thickness(set, second));
        let gap = |thread| {
            tile.spacing(set, thread)
                .midpoint(tile.spacing(set, thread + 1))
        };
        let given: f32 = (first..second).map(gap).sum();
        let shortfall = move |hindrance: f32| {
            let between = 0.95 * crossing_thickness * hindrance * hindrance * hindrance;
            let room = touching * (0.22 + 0.95 * hindrance) + between;
            smaller(room - given, MOST_SHORTFALL * given)
        };
        let hindrances = hindrance(&cells[first], &cells[second % threads]);
        hindrances.into_iter().map(shortfall)
    };
    std::array::from_fn(|between| {
        let pairs = (0..threads).flat_map(|first| of_pair(first, first + between + 1));
        pairs.collect()
    })
}
