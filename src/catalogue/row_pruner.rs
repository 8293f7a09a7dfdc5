//! A filter as a set of allowed next rows, so that it prunes the tree instead of testing its leaves.
//!
//! At the last row the set is exact for everything but layers and smaller repeats, which [`RowPruner::passes`] tests.

use std::{collections::BTreeSet, sync::Arc};

use super::{
    Filter, MAX_NUMBERED_SIDE as SIDE, Symmetry, cell_groups::CellGroups, packing::Packing,
    row_set::RowSet,
};
use crate::weave::Shift;

#[derive(Clone)]
pub struct RowPruner {
    packing: Arc<Packing>,
    filter: Filter,
    /// The rows whose own floats are short enough.
    short_floats: RowSet,
    /// `[n]`: the rows with `n` ends up.
    by_warp_up: [RowSet; SIDE + 1],
    /// The fewest and most ends up in a row that may follow the first.
    warp_up_a_row: (usize, usize),
    /// Each way to place the symmetry's axes, as a rule for each row.
    placements: Vec<Vec<RowRule>>,
    /// For each depth, the placements that the rows above still fit, with the rows that each allows there.
    live: [Vec<(usize, RowSet)>; SIDE],
}

/// What one placement of a symmetry demands of one row.
#[derive(Clone)]
struct RowRule {
    /// The rows that are equal where the row is tied to itself.
    consistent: RowSet,
    /// A bit of this row, and the earlier row and bit that it copies.
    copies: Vec<(u8, u8, u8)>,
}

impl RowPruner {
    pub fn new(packing: Arc<Packing>, filter: Filter) -> Self {
        let ends = packing.size.ends();
        let has_long_float = |row: u8, most: usize| {
            let run = |row: u8| {
                (0..=most.min(ends)).fold(row, |run, turn| run & packing.rotate(row, turn))
            };
            run(row) | run(row ^ packing.full) != 0
        };
        Self {
            filter,
            short_floats: packing.every_row.filter(|row| {
                filter
                    .max_float
                    .is_none_or(|most| !has_long_float(row, most))
            }),
            by_warp_up: std::array::from_fn(|count| {
                packing
                    .every_row
                    .filter(|row| row.count_ones() as usize == count)
            }),
            warp_up_a_row: (0, ends),
            placements: filter
                .symmetry
                .map(|symmetry| placements(&packing, symmetry))
                .unwrap_or_default(),
            live: Default::default(),
            packing,
        }
    }

    /// Notes a new first row, and narrows the rows that may follow it anywhere.
    pub fn begin(&mut self, first: u8, followers: RowSet) -> RowSet {
        let mut rows = followers & self.short_floats;
        if self
            .filter
            .symmetry
            .is_some_and(|symmetry| symmetry != Symmetry::Stepped)
        {
            // Every row also occurs reversed, so its reverse must be allowed too.
            let is_reversible = |row: u8| {
                followers.contains(row.reverse_bits() >> (SIDE - self.packing.size.ends()))
            };
            rows = if is_reversible(first) {
                rows.filter(is_reversible)
            } else {
                RowSet::EMPTY
            };
        }
        let mut counts = (0..=SIDE).filter(|&count| !(rows & self.by_warp_up[count]).is_empty());
        let fewest = counts.next().unwrap_or(0);
        self.warp_up_a_row = (fewest, counts.next_back().unwrap_or(fewest));
        rows
    }

    /// Those of `rows` that can follow `above`. Calls must follow a walk of the tree, parents before children.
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
        if let Some(face) = self.filter.face {
            let wanted = face.warp_up(self.packing.size);
            let so_far: usize = above.iter().map(|row| row.count_ones() as usize).sum();
            let later = self.packing.size.picks() - above.len() - 1;
            let (fewest, most) = if above.is_empty() {
                (0, SIDE)
            } else {
                self.warp_up_a_row
            };
            let can_reach = |&count: &usize| {
                so_far + count + later * fewest <= *wanted.end()
                    && so_far + count + later * most >= *wanted.start()
            };
            rows &= (0..=SIDE)
                .filter(can_reach)
                .fold(RowSet::EMPTY, |rows, count| rows | self.by_warp_up[count]);
        }
        if self.filter.symmetry.is_some() && !rows.is_empty() {
            rows = self.within_symmetry(above, rows);
        }
        rows
    }

    fn within_warp_floats(&self, above: &[u8], most: usize) -> RowSet {
        let is_last = above.len() + 1 == self.packing.size.picks();
        // The ends on which one more `value` would make `most + 1` in a run: some before it and, if it is the last
        // row, the others at the top of the next repeat.
        let at_limit = |value: u8| {
            let same = |rows: &[u8]| {
                rows.iter()
                    .fold(self.packing.full, |same, row| same & !(row ^ value))
            };
            let run =
                |after: usize| same(&above[above.len() - (most - after)..]) & same(&above[..after]);
            if most > above.len() {
                0
            } else {
                (0..=if is_last { most } else { 0 }).fold(0, |ends, after| ends | run(after))
            }
        };
        self.packing
            .holding(at_limit(0), at_limit(self.packing.full))
    }

    fn within_shafts(&self, above: &[u8], most: usize) -> RowSet {
        let packing = &self.packing;
        // `splitting[n]`: the rows that split at least `n` of the shafts so far in two.
        let mut splitting = [RowSet::EMPTY; SIDE + 1];
        splitting[0] = packing.every_row;
        let (mut shafts, mut unsorted) = (0, packing.full);
        while unsorted != 0 {
            let end = unsorted & unsorted.wrapping_neg();
            let shaft = above.iter().fold(unsorted, |alike, &row| {
                alike & if row & end == 0 { !row } else { row }
            });
            let splits = packing.every_row - packing.holding(shaft, 0) - packing.holding(0, shaft);
            shafts += 1;
            unsorted ^= shaft;
            for count in (1..=shafts).rev() {
                splitting[count] |= splitting[count - 1] & splits;
            }
        }
        packing.every_row
            - splitting
                .get(most.saturating_sub(shafts).saturating_add(1))
                .copied()
                .unwrap_or_default()
    }

    fn within_symmetry(&mut self, above: &[u8], rows: RowSet) -> RowSet {
        let depth = above.len();
        let mut live = std::mem::take(&mut self.live[depth]);
        live.clear();
        let mut consider = |placement: usize| {
            let rule = &self.placements[placement][depth];
            let (mut ones, mut zeros) = (0, 0);
            for &(bit, source_row, source_bit) in &rule.copies {
                *if above[usize::from(source_row)] & source_bit == 0 {
                    &mut zeros
                } else {
                    &mut ones
                } |= bit;
            }
            let allowed = rows & rule.consistent & self.packing.holding(ones, zeros);
            if !allowed.is_empty() {
                live.push((placement, allowed));
            }
        };
        match above.last() {
            None => (0..self.placements.len()).for_each(consider),
            Some(&row) => self.live[depth - 1]
                .iter()
                .filter(|(_, rows)| rows.contains(row))
                .for_each(|entry| consider(entry.0)),
        }
        self.live[depth] = live;
        self.live[depth]
            .iter()
            .fold(RowSet::EMPTY, |union, (_, allowed)| union | *allowed)
    }

    /// Whether finished patterns need [`Self::passes`].
    pub fn tests_leaves(filter: &Filter) -> bool {
        filter.one_layer || filter.true_repeat
    }

    pub fn passes(packing: &Packing, filter: &Filter, code: u64) -> bool {
        let (ends, picks) = packing.size.into();
        let repeats_sooner = || {
            (1..=ends / 2).any(|turn| packing.shift(code, 0, turn) == code)
                || (1..=picks / 2).any(|first| packing.shift(code, first, 0) == code)
        };
        !(filter.true_repeat && repeats_sooner())
            && (!filter.one_layer || hangs_together(packing, code))
    }
}

/// For a weave: whether every end lies below the last end, and above it, through some chain of crossings.
fn hangs_together(packing: &Packing, code: u64) -> bool {
    [code, !code].into_iter().all(|side| {
        let rows = &packing.rows(side)[..packing.size.picks()];
        let mut reached = 1;
        loop {
            let further = rows
                .iter()
                .filter(|&row| row & reached != 0)
                .fold(reached, |ends, row| ends | (row ^ packing.full));
            if further == reached || further == packing.full {
                return further == packing.full;
            }
            reached = further;
        }
    })
}

fn placements(packing: &Packing, symmetry: Symmetry) -> Vec<Vec<RowRule>> {
    let size = packing.size;
    let shifts: Vec<Shift> = match symmetry {
        Symmetry::Stepped => (0..size.ends())
            .map(|ends| Shift { ends, picks: 1 })
            .collect(),
        _ => size
            .cells()
            .map(|(ends, picks)| Shift { ends, picks })
            .collect(),
    };
    let mut placements = BTreeSet::from([CellGroups::apart(size)]);
    for &image in symmetry.images() {
        let place = |groups: &CellGroups, shift: Shift| {
            let mut groups = groups.clone();
            groups.join_image(image, shift);
            groups
        };
        placements = placements
            .iter()
            .flat_map(|groups| shifts.iter().map(|&shift| place(groups, shift)))
            .collect();
    }
    placements
        .iter()
        .map(|groups| {
            (0..size.picks())
                .map(|pick| row_rule(packing, groups, pick))
                .collect()
        })
        .collect()
}

fn row_rule(packing: &Packing, groups: &CellGroups, pick: usize) -> RowRule {
    let ends = packing.size.ends();
    let bit = |end: usize| 1u8 << (ends - 1 - end);
    let mut rule = RowRule {
        consistent: packing.every_row,
        copies: Vec::new(),
    };
    for end in 0..ends {
        let leader = usize::from(groups.leader((end, pick)));
        if leader / ends < pick {
            rule.copies
                .push((bit(end), (leader / ends) as u8, bit(leader % ends)));
        } else {
            let pair = bit(end) | bit(leader % ends);
            rule.consistent &= packing.holding(pair, 0) | packing.holding(0, pair);
        }
    }
    rule
}
