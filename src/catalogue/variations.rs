//! The weaves that are one small change away from a given one.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::{CatalogueError, Work};
use crate::weave::Pattern;

/// Enough to try every change up to 32 x 32. Larger weaves get a share of them.
const MOST_CROSSINGS_TRIED: usize = 1 << 20;

/// Each list holds weaves only, shortest floats first. No weave stands twice, and the original is
/// left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Variations {
    /// The same threading and tie-up with the treadles pressed in another order.
    pub retreadled: Vec<Pattern>,
    /// One crossing changed.
    pub one_cell: Vec<Pattern>,
}

impl Variations {
    pub fn of(pattern: &Pattern) -> Result<Self, CatalogueError> {
        let is_large = pattern.size().longer_side() > 32;
        let pattern = &if is_large {
            pattern.smallest_repeat()
        } else {
            pattern.clone()
        };
        Work::Varying.check(pattern.size())?;
        let most = MOST_CROSSINGS_TRIED / pattern.size().crossings();
        // An odd stride does not keep to the same few ends of an even width.
        let stride = pattern.size().crossings().div_ceil(most) | 1;
        let mut seen = HashSet::from([pattern.canonical_repeat()]);
        let mut distinct = |mut patterns: Vec<Pattern>| {
            patterns
                .retain(|pattern| pattern.is_weave() && seen.insert(pattern.canonical_repeat()));
            patterns.sort_by_cached_key(|pattern| pattern.floats().longest());
            patterns
        };
        let flip = |(end, pick)| {
            let mut flipped = pattern.clone();
            flipped.set(end, pick, !pattern.get(end, pick));
            flipped
        };
        let one_cell = distinct(pattern.size().cells().step_by(stride).map(flip).collect());
        let treadlings = treadlings(pattern);
        let tried = treadlings.iter().take(most + 64);
        let retreadled = distinct(tried.map(|picks| pattern.with_rows(picks)).collect());
        Ok(Self {
            retreadled,
            one_cell,
        })
    }
}

/// Orders of picks: the classic treadlings, then for each pick every other treadle in its place,
/// and a swap with the next pick.
fn treadlings(pattern: &Pattern) -> Vec<Vec<usize>> {
    // A treadle goes by the first pick that it weaves.
    let treadles = pattern.row_kinds().first_rows;
    let present: Vec<usize> = (0..pattern.picks()).collect();
    let (first_half, second_half) = treadles.split_at(treadles.len() / 2);

    let broken = first_half.iter().chain(second_half.iter().rev());
    let doubled = treadles.iter().flat_map(|&treadle| [treadle; 2]);
    let threading = pattern.transposed().row_kinds().of_row;
    let as_drawn_in = threading
        .iter()
        .map(|shaft| treadles[shaft % treadles.len()]);
    let reversed = present.iter().rev();
    let mut orders = vec![
        pointed(&treadles),
        pointed(&[&treadles, &treadles[..1]].concat()),
        pointed(&[&treadles, first_half, &second_half[..1]].concat()),
        broken.copied().collect(),
        doubled.collect(),
        as_drawn_in.collect(),
        reversed.copied().collect(),
        treadles.clone(),
    ];
    for pick in 0..present.len() {
        for &treadle in &treadles {
            let mut changed = present.clone();
            changed[pick] = treadle;
            orders.push(changed);
        }
        let mut swapped = present.clone();
        swapped.swap(pick, (pick + 1) % present.len());
        orders.push(swapped);
    }
    orders
}

/// There and back, without doubling either turning point: 1 2 3 4 becomes 1 2 3 4 3 2.
fn pointed(order: &[usize]) -> Vec<usize> {
    let back = order[1..].iter().rev().skip(1);
    order.iter().chain(back).copied().collect()
}
