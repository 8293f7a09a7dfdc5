//! The sett that suits a weave, and the plain choices beside it.

use super::{Sizes, hindrance::hindrance};
use crate::{
    draft::{BySet, ThreadSet},
    weave::Pattern,
};

/// A large draft is judged by so many pairs of neighbours, each over so many crossings.
const MOST_PAIRS: usize = 64;
const MOST_CROSSINGS: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sett {
    Open,
    Balanced,
    WarpFaced,
    WeftFaced,
}

impl Sett {
    pub const NAMED: [(Self, &str); 4] = [
        (Self::Open, "Open sett"),
        (Self::Balanced, "Balanced"),
        (Self::WarpFaced, "Warp-faced"),
        (Self::WeftFaced, "Weft-faced"),
    ];

    /// The choice that gives these sizes, if one does.
    pub fn of(sizes: &Sizes) -> Option<Self> {
        let gives = |sett: Self, set| {
            let ratio = sett.spacing(sizes, set) / sizes.mean_spacing(set);
            sizes.has_own_sett(set) && (ratio - 1.0).abs() < 1e-3
        };
        let mut setts = Self::NAMED.into_iter().map(|(sett, _)| sett);
        setts.find(|&sett| ThreadSet::BOTH.into_iter().all(|set| gives(sett, set)))
    }

    /// The room that this choice gives each thread of a set, in millimetres.
    pub fn spacing(self, sizes: &Sizes, set: ThreadSet) -> f64 {
        let balanced = sizes.openness[set];
        let openness = match (self, set) {
            (Self::Open, _) => 1.3 * balanced,
            (Self::Balanced, _) => balanced,
            (Self::WarpFaced, ThreadSet::Warp) | (Self::WeftFaced, ThreadSet::Weft) => {
                0.42 * balanced.min(1.0)
            }
            (Self::WarpFaced | Self::WeftFaced, _) => 1.35 * balanced,
        };
        openness * sizes.mean_thickness(set)
    }
}

/// Spacing over thickness at a balanced sett: 1.4 for plain weave, and half that for double cloth.
///
/// It moves in steps, so that most clicks in the grid leave the sett as it is.
pub(super) fn openness(pattern: &Pattern) -> BySet<f64> {
    let own = BySet::from_fn(|set| 0.68 + 0.72 * mean_hindrance(pattern, set).powf(1.2));
    let is_nearly_square = (own.warp / own.weft).ln().abs() < 0.25;
    BySet::from_fn(|set| {
        let openness = if is_nearly_square {
            own.warp.midpoint(own.weft)
        } else {
            own[set]
        };
        (openness * 20.0).round() / 20.0
    })
}

fn mean_hindrance(pattern: &Pattern, set: ThreadSet) -> f64 {
    let threads = set.threads_in(pattern.size());
    let crossings = pattern.size().crossings() / threads;
    let length = crossings.min(MOST_CROSSINGS);
    let start = (crossings - length) / 2;
    let thread = |thread: usize| -> Vec<bool> {
        let cell = |crossing| match set {
            ThreadSet::Warp => pattern.get(thread, crossing),
            ThreadSet::Weft => pattern.get(crossing, thread),
        };
        (start..start + length).map(cell).collect()
    };
    // The step is prime, so that the samples do not all fall on one place in a repeat.
    let step = if threads > MOST_PAIRS { 7919 } else { 1 };
    let pairs = threads.min(MOST_PAIRS);
    let of_pair = |pair: usize| hindrance(&thread(pair * step), &thread(pair * step + 1));
    let total: f32 = (0..pairs).flat_map(of_pair).sum();
    f64::from(total) / (pairs * length) as f64
}
