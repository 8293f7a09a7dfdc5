//! A filter as a set of allowed next rows, so that it prunes the tree instead of testing its
//! leaves.
//!
//! Given the rows above, each condition takes rows out of the set:
//!
//! 1. Floats: rows with a long float of their own, and rows that make an end's float too long.
//! 2. Treadles: once all are used, every row that has not been woven yet.
//! 3. Shafts: rows that would split the ends into too many kinds, or leave too few.
//! 4. Face: rows after which the wanted share of warp is out of reach.
//! 5. Symmetry: rows that fit no placement of its axes. See [`SymmetryPruner`].
//!
//! At the last row the set is exact for all of these. Layers and smaller repeats show only in a
//! whole pattern, so [`RowPruner::passes`] tests them afterwards.
//!
//! For example, with floats of at most 2:
//!
//! ```text
//! above   0011
//!         0110
//! next    1?0?   the first end has been down twice, and the third up twice
//! ```
//!
//! Of those four rows, `1000` and `1101` have a float of 3 themselves. That leaves `1001` and
//! `1100`. With at most 2 treadles as well, nothing is left and the branch is cut off.

use std::sync::Arc;

use super::{
    Face, Filter, MAX_NUMBERED_SIDE as SIDE, Symmetry, packing::Packing, row_set::RowSet,
    symmetry_pruner::SymmetryPruner,
};

#[derive(Clone)]
pub struct RowPruner {
    packing: Arc<Packing>,
    filter: Filter,
    /// The rows whose own floats are short enough.
    short_floats: RowSet,
    /// `[n]`: the rows with `n` ends up.
    by_warp_up: [RowSet; SIDE + 1],
    /// The fewest ends up in any row that may follow the first.
    fewest_up: usize,
    /// The most ends up in any such row.
    most_up: usize,
    symmetry: Option<SymmetryPruner>,
}

impl RowPruner {
    pub fn new(packing: Arc<Packing>, filter: Filter) -> Self {
        let rows = packing.every_row;
        let short_floats = match filter.max_float {
            Some(most) => rows.filter(|row| !has_long_float(&packing, row, most)),
            None => rows,
        };
        let with_warp_up = |count| rows.filter(|row| row.count_ones() as usize == count);
        Self {
            filter,
            short_floats,
            by_warp_up: std::array::from_fn(with_warp_up),
            fewest_up: 0,
            most_up: packing.size.ends(),
            symmetry: filter
                .symmetry
                .map(|symmetry| SymmetryPruner::new(&packing, symmetry)),
            packing,
        }
    }

    /// Notes a new first row, and narrows the rows that may come anywhere after it.
    pub fn begin(&mut self, first: u8, later_rows: RowSet) -> RowSet {
        let mut rows = later_rows & self.short_floats;
        let symmetry = self.filter.symmetry;
        if symmetry.is_some_and(|symmetry| symmetry != Symmetry::Stepped) {
            // Every row also occurs reversed, so its reverse must be allowed too.
            let padding = SIDE - self.packing.size.ends();
            let is_reversible = |row: u8| later_rows.contains(row.reverse_bits() >> padding);
            rows = if is_reversible(first) {
                rows.filter(is_reversible)
            } else {
                RowSet::EMPTY
            };
        }
        let mut counts = (0..=SIDE).filter(|&count| !(rows & self.by_warp_up[count]).is_empty());
        let fewest = counts.next().unwrap_or(0);
        self.most_up = counts.next_back().unwrap_or(fewest);
        self.fewest_up = fewest;
        rows
    }

    /// Those of `rows` that can follow `above`.
    /// Calls must follow a walk of the tree, parents before children.
    pub fn narrow(&mut self, above: &[u8], mut rows: RowSet) -> RowSet {
        rows &= self.short_floats;
        if let Some(most) = self.filter.max_float {
            rows &= self.within_warp_floats(above, most);
        }
        if let Some(most) = self.filter.max_treadles {
            let used: RowSet = above.iter().copied().collect();
            if used.len() as usize >= most {
                rows &= used;
            }
        }
        if let Some(most) = self.filter.max_shafts {
            rows &= self.within_shafts(above, most);
        }
        if let Some(least) = self.filter.min_shafts {
            rows &= self.reaching_shafts(above, least);
        }
        if let Some(face) = self.filter.face {
            rows &= self.within_face(above, face);
        }
        if let Some(symmetry) = &mut self.symmetry
            && !rows.is_empty()
        {
            rows = symmetry.narrow(&self.packing, above, rows);
        }
        rows
    }

    fn within_warp_floats(&self, above: &[u8], most: usize) -> RowSet {
        if most > above.len() {
            return self.packing.every_row;
        }
        let full = self.packing.full;
        // After the last row, a float goes on at the top of the next repeat.
        let is_last = above.len() + 1 == self.packing.size.picks();
        let most_after = if is_last { most } else { 0 };
        // The ends on which the next row would join `most` rows that all equal `value` there.
        let at_limit = |value: u8| {
            let equal_in = |rows: &[u8]| rows.iter().fold(full, |ends, row| ends & !(row ^ value));
            (0..=most_after).fold(0, |ends, after| {
                let before = most - after;
                ends | (equal_in(&above[above.len() - before..]) & equal_in(&above[..after]))
            })
        };
        let must_rise = at_limit(0);
        let must_fall = at_limit(full);
        self.packing.holding(must_rise, must_fall)
    }

    fn within_shafts(&self, above: &[u8], most: usize) -> RowSet {
        let too_many = |shafts: usize| most.saturating_sub(shafts).saturating_add(1);
        self.packing.every_row - self.splitting_shafts(above, too_many)
    }

    fn reaching_shafts(&self, above: &[u8], least: usize) -> RowSet {
        let rows_left = self.packing.size.picks() - above.len();
        if rows_left == 1 {
            return self.splitting_shafts(above, |shafts| least.saturating_sub(shafts));
        }
        // Each row that is left at most splits a shaft in two.
        let parts = |shaft: u8| (shaft.count_ones() as usize).min(1 << rows_left);
        if self.shafts_so_far(above).map(parts).sum::<usize>() >= least {
            self.packing.every_row
        } else {
            RowSet::EMPTY
        }
    }

    /// The ends of each shaft. Ends that are alike so far share one.
    fn shafts_so_far(&self, above: &[u8]) -> impl Iterator<Item = u8> {
        let mut ends_left = self.packing.full;
        std::iter::from_fn(move || {
            let lowest_end = ends_left & ends_left.wrapping_neg();
            let mut shaft = ends_left;
            for &row in above {
                shaft &= if row & lowest_end == 0 { !row } else { row };
            }
            ends_left ^= shaft;
            (shaft != 0).then_some(shaft)
        })
    }

    /// The rows that lift only some ends of a shaft, and so need one more, for at least as many
    /// shafts as `wanted` asks when told how many there are.
    fn splitting_shafts(&self, above: &[u8], wanted: impl Fn(usize) -> usize) -> RowSet {
        let packing = &self.packing;
        // `splitting[n]`: the rows that split at least `n` of the shafts so far in two.
        let mut splitting = [RowSet::EMPTY; SIDE + 1];
        splitting[0] = packing.every_row;
        let mut shafts = 0;
        for shaft in self.shafts_so_far(above) {
            let splits = packing.every_row - packing.holding(shaft, 0) - packing.holding(0, shaft);
            shafts += 1;
            for count in (1..=shafts).rev() {
                splitting[count] |= splitting[count - 1] & splits;
            }
        }
        splitting.get(wanted(shafts)).copied().unwrap_or_default()
    }

    fn within_face(&self, above: &[u8], face: Face) -> RowSet {
        let wanted = face.warp_up(self.packing.size);
        let so_far: usize = above.iter().map(|row| row.count_ones() as usize).sum();
        let rows_after = self.packing.size.picks() - above.len() - 1;
        // Nothing is known of the later rows until the first is chosen.
        let fewest_up = if above.is_empty() { 0 } else { self.fewest_up };
        let most_up = if above.is_empty() { SIDE } else { self.most_up };
        let mut rows = RowSet::EMPTY;
        for count in 0..=SIDE {
            let least_total = so_far + count + rows_after * fewest_up;
            let most_total = so_far + count + rows_after * most_up;
            if least_total <= *wanted.end() && most_total >= *wanted.start() {
                rows |= self.by_warp_up[count];
            }
        }
        rows
    }

    /// Whether finished patterns need [`Self::passes`].
    pub fn tests_leaves(filter: &Filter) -> bool {
        filter.one_layer || filter.true_repeat
    }

    /// Whether a finished pattern meets the conditions that no single row can show.
    pub fn passes(packing: &Packing, filter: &Filter, code: u64) -> bool {
        if filter.true_repeat && has_smaller_repeat(packing, code) {
            return false;
        }
        !filter.one_layer || hangs_together(packing, code)
    }
}

/// Whether a row has more than `most` equal cells side by side, round the repeat.
fn has_long_float(packing: &Packing, row: u8, most: usize) -> bool {
    let turns = most.min(packing.size.ends());
    let long_runs = |row: u8| (0..=turns).fold(row, |runs, turn| runs & packing.rotate(row, turn));
    long_runs(row) != 0 || long_runs(row ^ packing.full) != 0
}

fn has_smaller_repeat(packing: &Packing, code: u64) -> bool {
    (1..=packing.size.ends() / 2).any(|turn| packing.shift(code, 0, turn) == code)
        || (1..=packing.size.picks() / 2).any(|first| packing.shift(code, first, 0) == code)
}

/// For a weave: whether every end lies both below and above the last end, through some chain of
/// crossings.
fn hangs_together(packing: &Packing, code: u64) -> bool {
    all_lie_below_last_end(packing, code) && all_lie_below_last_end(packing, !code)
}

fn all_lie_below_last_end(packing: &Packing, code: u64) -> bool {
    let rows = &packing.rows(code)[..packing.size.picks()];
    let mut reached = 1;
    loop {
        // A pick under an end that was reached leads on to the ends under that pick.
        let further = rows
            .iter()
            .filter(|&row| row & reached != 0)
            .fold(reached, |ends, row| ends | (row ^ packing.full));
        if further == packing.full {
            return true;
        }
        if further == reached {
            return false;
        }
        reached = further;
    }
}
