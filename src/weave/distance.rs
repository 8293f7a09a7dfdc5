//! How few crossings two patterns differ in, at the best move of the first.
//!
//! 1. One pattern gives its smallest repeat as a *tile*. The other is the *base*.
//! 2. The base is folded to the tile's size. Each cell counts the base's 1s and 0s that fall on it.
//! 3. At each shift of the tile, a 0 in it costs the 1s counted there, and a 1 costs the 0s.
//!    The counts are kept as a grid for each binary digit, so 64 cells are summed at a time.
//! 4. A shift is dropped as soon as it costs more than the best so far.
//!
//! For the tile `10` and the base `10 10 00 1`, the 1s are `3 0` and the 0s are `1 3`.
//! The tile `10` costs 1 + 0, and its shift `01` costs 3 + 3. So the distance is 1.

use serde::{Deserialize, Serialize};

use super::{Likeness, Pattern, Sameness, Shift, Size, Transform};

#[cfg(test)]
mod tests;

/// The words that one search may sum, which takes a few tenths of a second.
const MOST_WORK: usize = 120_000_000;
/// About so many crossings of the base are folded in the time that one word is summed.
const CROSSINGS_FOLDED_PER_WORD: usize = 2;

/// The nearest that one pattern comes to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Nearest {
    /// In crossings.
    pub distance: usize,
    /// What is done to the first pattern.
    pub likeness: Likeness,
    /// Which of the two the other's repeat is laid over: 0 or 1.
    pub base: usize,
    /// For each pattern as it was given, a grid of its size that marks where it differs.
    pub differences: [Pattern; 2],
}

/// Why two patterns have no distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum NoDistance {
    /// The smallest repeat of neither fits within the other.
    NoFit,
    /// An exact answer would take too long.
    NotSought,
}

impl Nearest {
    /// Ties go to the simplest transform, then to the least shift.
    pub fn of(a: &Pattern, b: &Pattern, sameness: Sameness) -> Result<Self, NoDistance> {
        Self::within(a, b, sameness, MOST_WORK)
    }

    fn within(
        a: &Pattern,
        b: &Pattern,
        sameness: Sameness,
        most_work: usize,
    ) -> Result<Self, NoDistance> {
        let repeats = [a.smallest_repeat(), b.smallest_repeat()];
        let mut budget = Budget(most_work);
        let mut best: Option<(usize, Likeness, usize)> = None;
        for transform in sameness.transforms() {
            let first = a.transformed(transform);
            let first_repeat = repeats[0].transformed(transform);
            let patterns = [&first, b];
            let tiles = [&first_repeat, &repeats[1]];
            let Some(base) = choose_base(patterns, tiles) else {
                continue;
            };
            let search = Search::new(patterns[base], tiles[1 - base], base == 0, &mut budget)?;
            let to_beat = best.map_or(usize::MAX, |(distance, ..)| distance);
            if let Some((distance, shift)) = search.best_below(to_beat, &mut budget)? {
                best = Some((distance, Likeness { transform, shift }, base));
            }
        }
        let (distance, likeness, base) = best.ok_or(NoDistance::NoFit)?;
        Ok(Self {
            distance,
            likeness,
            base,
            differences: differences(a, b, likeness, base),
        })
    }
}

/// The larger pattern, if the other's repeat fits within it, or else the smaller.
/// Between two of one size it is the less regular, which is the likelier to hold a mistake.
fn choose_base(patterns: [&Pattern; 2], repeats: [&Pattern; 2]) -> Option<usize> {
    let takes_the_other = |&base: &usize| {
        let tile = repeats[1 - base];
        tile.ends() <= patterns[base].ends() && tile.picks() <= patterns[base].picks()
    };
    let rank = |&base: &usize| {
        let size = patterns[base].size();
        let repeat = repeats[base].size();
        (size.crossings(), size.ends(), repeat.crossings())
    };
    (0..2).filter(takes_the_other).max_by_key(rank)
}

/// The work that is still allowed.
struct Budget(usize);

impl Budget {
    fn spend(&mut self, work: usize) -> Result<(), NoDistance> {
        self.0 = self.0.checked_sub(work).ok_or(NoDistance::NotSought)?;
        Ok(())
    }
}

/// One binary digit of the folded base's counts.
struct Digit {
    ones: Pattern,
    zeros: Pattern,
}

struct Search<'a> {
    tile: &'a Pattern,
    /// The least significant first.
    digits: Vec<Digit>,
    /// Whether the first pattern is the base. Its move is then the opposite of the tile's.
    is_base_moved: bool,
}

impl<'a> Search<'a> {
    fn new(
        base: &Pattern,
        tile: &'a Pattern,
        is_base_moved: bool,
        budget: &mut Budget,
    ) -> Result<Self, NoDistance> {
        // Each shift sums a row at least, so a hopeless search need not begin.
        let shifts = tile.size().crossings();
        if shifts.saturating_mul(tile.row(0).len()) > budget.0 {
            return Err(NoDistance::NotSought);
        }
        budget.spend(base.size().crossings() / CROSSINGS_FOLDED_PER_WORD)?;
        Ok(Self {
            tile,
            digits: fold(base, tile.size()),
            is_base_moved,
        })
    }

    /// The least cost under `to_beat`, and the least move that has it.
    fn best_below(
        &self,
        to_beat: usize,
        budget: &mut Budget,
    ) -> Result<Option<(usize, Shift)>, NoDistance> {
        let size = self.tile.size();
        let Some(mut limit) = to_beat.checked_sub(1) else {
            return Ok(None);
        };
        let mut best = None;
        for ends in 0..size.ends() {
            let tile = self.tile.shifted(Shift { ends, picks: 0 });
            for picks in 0..size.picks() {
                let Some(cost) = self.cost(&tile, picks, limit, budget)? else {
                    continue;
                };
                let shift = Shift { ends, picks };
                let shift = match self.is_base_moved {
                    true => shift.undone(size),
                    false => shift,
                };
                if best.is_none_or(|best| (cost, shift) < best) {
                    best = Some((cost, shift));
                    limit = cost;
                }
            }
        }
        Ok(best)
    }

    /// The cost of the tile moved down by `picks`, unless that is over `limit`.
    fn cost(
        &self,
        tile: &Pattern,
        picks: usize,
        limit: usize,
        budget: &mut Budget,
    ) -> Result<Option<usize>, NoDistance> {
        let landing_picks = (picks..tile.picks()).chain(0..picks);
        let mut cost = 0;
        for (row, pick) in tile.rows().zip(landing_picks) {
            budget.spend(row.len() * self.digits.len())?;
            for (place, digit) in self.digits.iter().enumerate() {
                cost += mismatches(row, digit.ones.row(pick), digit.zeros.row(pick)) << place;
            }
            if cost > limit {
                return Ok(None);
            }
        }
        Ok(Some(cost))
    }
}

fn mismatches(row: &[u64], ones: &[u64], zeros: &[u64]) -> usize {
    let words = row.iter().zip(ones).zip(zeros);
    words
        .map(|((word, ones), zeros)| ((ones & !word) | (zeros & word)).count_ones() as usize)
        .sum()
}

/// Counts the base's 1s and 0s that fall on each cell of a tile.
fn fold(base: &Pattern, tile: Size) -> Vec<Digit> {
    let mut ones = vec![0; tile.crossings()];
    let tile_ends: Vec<usize> = (0..base.ends()).map(|end| end % tile.ends()).collect();
    for pick in 0..base.picks() {
        let counts = &mut ones[pick % tile.picks() * tile.ends()..];
        for end in base.ones_in(pick) {
            counts[tile_ends[end]] += 1;
        }
    }
    let ones_at = |end: usize, pick: usize| ones[pick * tile.ends() + end];
    let all_at = |end: usize, pick: usize| {
        (base.ends() - end).div_ceil(tile.ends()) * (base.picks() - pick).div_ceil(tile.picks())
    };
    let zeros_at = |end, pick| all_at(end, pick) - ones_at(end, pick);
    let digit = |place: u32| Digit {
        ones: Pattern::from_fn(tile, |end, pick| ones_at(end, pick) >> place & 1 == 1),
        zeros: Pattern::from_fn(tile, |end, pick| zeros_at(end, pick) >> place & 1 == 1),
    };
    (0..=all_at(0, 0).ilog2()).map(digit).collect()
}

/// Marks the differences on the base, and on the crossings of the other that lie over them.
fn differences(a: &Pattern, b: &Pattern, likeness: Likeness, base: usize) -> [Pattern; 2] {
    let Likeness { transform, shift } = likeness;
    let first = a.transformed(transform);
    let patterns = [&first, b];
    let tile = patterns[1 - base];
    // The crossing of the tile that lies over the base's first.
    let origin = match base {
        0 => shift,
        _ => shift.undone(tile.size()),
    };
    let laid = tile.cut(origin.ends, origin.picks, patterns[base].size());
    let on_base = patterns[base].differences_from(&laid);
    let mut on_tile = Pattern::blank(tile.size());
    for (end, pick) in on_base.marked_cells() {
        on_tile.set(end + origin.ends, pick + origin.picks, true);
    }
    let [on_first, on_second] = match base {
        0 => [on_base, on_tile],
        _ => [on_tile, on_base],
    };
    // Any transform done four times changes nothing, so three times undoes it.
    // Marks are only moved, never inverted.
    let back = Transform {
        inverts: false,
        ..transform.then(transform).then(transform)
    };
    [on_first.transformed(back), on_second]
}

impl Pattern {
    /// Marks where two patterns of one size differ.
    pub(crate) fn differences_from(&self, other: &Self) -> Self {
        let mut result = self.clone();
        let words = result.rows_mut().flatten();
        for (word, other) in words.zip(other.rows().flatten()) {
            *word ^= other;
        }
        result
    }

    /// The `(end, pick)` of each 1, in reading order.
    pub(crate) fn marked_cells(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.picks()).flat_map(|pick| self.ones_in(pick).map(move |end| (end, pick)))
    }
}
