//! The weaves that are one small change away from a given one.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::{CatalogueError, check_side};
use crate::weave::Pattern;

const MAX_VARIED_SIDE: usize = 128;
/// Enough to try every change up to 32 x 32. Larger weaves get a share of them.
const MOST_CROSSINGS_TRIED: usize = 1 << 20;

/// Each list holds weaves only, shortest floats first. No weave stands twice, and the original is left out.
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
        check_side(pattern.size(), MAX_VARIED_SIDE, "finding variations")?;
        let most = MOST_CROSSINGS_TRIED / pattern.size().crossings();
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
        Ok(Self {
            one_cell: distinct(pattern.size().cells().step_by(stride).map(flip).collect()),
            retreadled: distinct(
                treadlings(pattern)
                    .iter()
                    .take(most + 64)
                    .map(|picks| pattern.with_rows(picks))
                    .collect(),
            ),
        })
    }
}

/// Orders of picks: the classic treadlings, then one pick on another treadle, then two neighbours swapped.
fn treadlings(pattern: &Pattern) -> Vec<Vec<usize>> {
    let treadles = pattern.row_kinds().first_rows;
    let present: Vec<usize> = (0..pattern.picks()).collect();
    let pointed = |order: &[usize]| -> Vec<usize> {
        order
            .iter()
            .chain(order[1..].iter().rev().skip(1))
            .copied()
            .collect()
    };
    let (first_half, second_half) = treadles.split_at(treadles.len() / 2);
    let mut orders = vec![
        pointed(&treadles),
        pointed(&[&treadles, &treadles[..1]].concat()),
        pointed(&[&treadles, first_half, &second_half[..1]].concat()),
        first_half
            .iter()
            .chain(second_half.iter().rev())
            .copied()
            .collect(),
        treadles.iter().flat_map(|&treadle| [treadle; 2]).collect(),
        pattern
            .transposed()
            .row_kinds()
            .of_row
            .iter()
            .map(|shaft| treadles[shaft % treadles.len()])
            .collect(),
        present.iter().rev().copied().collect(),
        treadles.clone(),
    ];
    for pick in 0..present.len() {
        orders.extend(
            treadles
                .iter()
                .map(|&treadle| [&present[..pick], &[treadle], &present[pick + 1..]].concat()),
        );
        let mut swapped = present.clone();
        swapped.swap(pick, (pick + 1) % present.len());
        orders.push(swapped);
    }
    orders
}
