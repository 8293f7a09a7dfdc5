//! How high each thread lies at each crossing.
//!
//! 1. Tension straightens each thread a little. Thick threads, and those that cross a close set
//!    and so have little room to bend, straighten the most.
//! 2. Where that brings the two threads of a crossing too close, both give way equally,
//!    in the order that the weave gives.
//! 3. This is done again and again.
//!
//! In waffle, the long floats are held up by all that they cross, and the plain middles sink.

use super::{Tile, field};
use crate::{
    cloth::numbers::larger,
    draft::{BySet, ThreadSet},
};

/// A thread's depth over its width.
pub const FLATNESS: f32 = 0.64;
/// Two threads press into each other, to this share of their depth.
const PRESSED: f32 = 0.84;
const STEPS: usize = 40;
const TENSION: f32 = 0.36;
const MOMENTUM: f32 = 0.6;
/// The pull towards the plane of the cloth, which is all that holds a loose thread.
const FLATTENING: f32 = 0.007;

/// A pick at a time.
pub(super) fn heights(tile: &Tile) -> BySet<Vec<f32>> {
    let ends = tile.threads(ThreadSet::Warp);
    let count = tile.is_warp_up.len();
    let side = |at: usize| if tile.is_warp_up[at] { 1.0 } else { -1.0 };
    let sides: Vec<f32> = (0..count).map(side).collect();
    let clearance = |at: usize| {
        let end = tile.thickness(ThreadSet::Warp, at);
        let pick = tile.thickness(ThreadSet::Weft, at / ends);
        FLATNESS * PRESSED * end.midpoint(pick)
    };
    let clearances: Vec<f32> = (0..count).map(clearance).collect();
    let tensions = tensions(tile);

    let [mut warp, mut weft, mut warp_moves, mut weft_moves] =
        std::array::from_fn(|_| vec![0.0; count]);
    let mut bends = BySet::from_fn(|_| vec![0.0; count]);
    for step in 0..STEPS {
        // The first step only parts the threads, which is no movement to carry on.
        let momentum = if step > 1 { MOMENTUM } else { 0.0 };
        field::bend_along_columns(&warp, ends, &mut bends.warp);
        field::bend_along_rows(&weft, ends, &mut bends.weft);
        for at in 0..count {
            let warp_pull = tensions.warp * bends.warp[at] - FLATTENING * warp[at];
            let weft_pull = tensions.weft * bends.weft[at] - FLATTENING * weft[at];
            let warp_move = momentum * warp_moves[at] + warp_pull;
            let weft_move = momentum * weft_moves[at] + weft_pull;
            let apart = sides[at] * (warp[at] + warp_move - weft[at] - weft_move);
            let parting = sides[at] * larger(clearances[at] - apart, 0.0) / 2.0;
            warp_moves[at] = warp_move + parting;
            weft_moves[at] = weft_move - parting;
            warp[at] += warp_moves[at];
            weft[at] += weft_moves[at];
        }
    }
    BySet { warp, weft }
}

fn tensions(tile: &Tile) -> BySet<f32> {
    let stiffness = BySet::from_fn(|set| {
        tile.mean(set, Tile::thickness) / tile.mean(set.other(), Tile::spacing).powi(2)
    });
    BySet::from_fn(|set| TENSION * stiffness[set] / stiffness.warp.max(stiffness.weft))
}
