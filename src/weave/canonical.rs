//! The least shift of a pattern, in time near its area even when it is almost periodic.
//!
//! Trying every shift would cost the area squared. Instead:
//!
//! 1. Cut the pattern down to its smallest repeat.
//! 2. Find the least rotation of each distinct row. Rows that share one are rotations of each
//!    other, so from now on two rotated rows are told equal without reading their bits.
//! 3. The least of all these rotations must be the first row of the canonical form. So only the
//!    crossings at which it begins can be the *origin*, the crossing that moves to the top left.
//! 4. In each column, find the best of these origins by one linear search down the rows.
//! 5. Compare the columns' best origins, and keep the least.
//!
//! For example, with threads counted from 0:
//!
//! ```text
//! pick  row  least rotation    the pattern, read from there
//!   0   110  011, from end 2   (no origin, since 001 is less)
//!   1   010  001, from end 2   001/010/011   the canonical form
//!   2   100  001, from end 1   001/101/100
//! ```

use std::{cmp::Ordering, collections::HashMap};

use serde::{Deserialize, Serialize};

use super::{
    Pattern, Shift,
    bits::{self, WORD},
};

/// The least member of a pattern's class, which the app calls the standard form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Canonical {
    /// The least of all shifts, at the size of the original.
    pub pattern: Pattern,
    /// The least shift that takes the original there.
    pub shift: Shift,
    /// How many different grids the shifts give.
    pub orbit: usize,
}

impl Pattern {
    /// The canonical form: two patterns of one size are the same weave exactly when they share it.
    ///
    /// ```
    /// use weave_atlas::weave::{Pattern, Shift};
    ///
    /// // ■ · ·      · · ■
    /// // ■ ■ ·  ->  ■ · ■
    /// let canonical = "100/110".parse::<Pattern>()?.canonical();
    /// assert_eq!(canonical.pattern.to_string(), "001/101");
    /// assert_eq!(canonical.shift, Shift { ends: 2, picks: 0 });
    /// assert_eq!(canonical.orbit, 6);
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn canonical(&self) -> Canonical {
        let class = Class::of(self);
        Canonical {
            pattern: class.repeat.tiled(self.size()),
            shift: class.shifts[0],
            orbit: class.repeat.size().crossings() / class.shifts.len(),
        }
    }

    /// The canonical form of the smallest repeat: the same for every shift and tiling of a weave,
    /// and for no other.
    pub fn canonical_repeat(&self) -> Self {
        Class::of(self).repeat
    }
}

/// A pattern's smallest repeat in canonical form, with every shift that reaches it, least first.
#[derive(Clone, Debug)]
pub(crate) struct Class {
    pub repeat: Pattern,
    pub shifts: Vec<Shift>,
}

impl Class {
    pub fn of(pattern: &Pattern) -> Self {
        let repeat = pattern.smallest_repeat();
        let origins = RotatedRows::new(&repeat).least_origins();
        let mut shifts: Vec<Shift> = origins
            .into_iter()
            .map(|origin| origin.undone(repeat.size()))
            .collect();
        shifts.sort_unstable();
        Self {
            repeat: repeat.shifted(shifts[0]),
            shifts,
        }
    }

    /// The smallest repeat as the pattern had it.
    pub fn original(&self) -> Pattern {
        self.repeat
            .shifted(self.shifts[0].undone(self.repeat.size()))
    }

    /// Every shift that takes this pattern's smallest repeat onto the other's; none if the weaves
    /// differ.
    pub fn moves_onto<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Shift> + 'a {
        let shifts = if self.repeat == other.repeat {
            &self.shifts[..]
        } else {
            &[]
        };
        shifts
            .iter()
            .map(|shift| shift.minus(other.shifts[0], self.repeat.size()))
    }
}

/// Where two sequences first differ.
#[derive(Clone, Copy)]
struct Difference {
    /// How many places agree before it.
    agreed: usize,
    /// The first sequence against the second.
    order: Ordering,
}

/// The least rotation of a cyclic sequence.
#[derive(Clone, Copy)]
struct LeastRotation {
    /// Where it first begins.
    start: usize,
    /// How soon it begins again.
    period: usize,
}

/// One distinct row, written out twice so that every rotation is a plain slice of bits.
struct DoubledRow {
    bits: Vec<u64>,
    least: LeastRotation,
    /// A number shared by the rows that are rotations of each other.
    rotation_class: usize,
}

/// A pattern's rows, prepared so that any two of their rotations compare quickly.
struct RotatedRows {
    ends: usize,
    distinct: Vec<DoubledRow>,
    /// For each pick, its place in `distinct`.
    row_of_pick: Vec<usize>,
    /// The rotation class that holds the least row of all.
    least_class: usize,
}

impl RotatedRows {
    fn new(pattern: &Pattern) -> Self {
        let ends = pattern.ends();
        let kinds = pattern.row_kinds();
        let mut classes: HashMap<Vec<u64>, usize> = HashMap::new();
        let mut distinct = Vec::with_capacity(kinds.first_rows.len());
        for &pick in &kinds.first_rows {
            let row = pattern.row(pick);
            let mut twice = vec![0; (2 * ends).div_ceil(WORD)];
            bits::copy_cyclic(&mut twice, 2 * ends, row, ends, 0);
            let compare = |a, b| bit_difference(&twice, a, &twice, b, ends);
            let least = least_rotation(ends, |start| start, compare);

            let mut rotated = vec![0; row.len()];
            bits::copy_cyclic(&mut rotated, ends, row, ends, least.start);
            let next_class = classes.len();
            let rotation_class = *classes.entry(rotated).or_insert(next_class);
            distinct.push(DoubledRow {
                bits: twice,
                least,
                rotation_class,
            });
        }
        Self {
            ends,
            distinct,
            row_of_pick: kinds.of_row,
            least_class: classes.iter().min().map_or(0, |(_, &class)| class),
        }
    }

    fn picks(&self) -> usize {
        self.row_of_pick.len()
    }

    /// The row of a pick in this repeat or the next.
    fn row(&self, pick: usize) -> &DoubledRow {
        let pick = pick.checked_sub(self.picks()).unwrap_or(pick);
        &self.distinct[self.row_of_pick[pick]]
    }

    /// Every crossing from which the pattern reads least. A smallest repeat has at most one in each
    /// column.
    fn least_origins(&self) -> Vec<Shift> {
        let candidates = self.candidates_by_end();
        let mut least: Vec<Shift> = Vec::new();
        for (end, picks) in (0..self.ends).zip(candidates.iter().cycle()) {
            if picks.is_empty() {
                continue;
            }
            let origin = self.best_in_column(end, picks);
            let difference = least
                .first()
                .and_then(|&best| self.difference(origin, best));
            match difference.map(|difference| difference.order) {
                None => least.push(origin),
                Some(Ordering::Less) => least = vec![origin],
                Some(_) => {}
            }
        }
        least
    }

    /// For each end within the least row's period, the picks in which that row begins there.
    fn candidates_by_end(&self) -> Vec<Vec<usize>> {
        let mut candidates = Vec::new();
        for pick in 0..self.picks() {
            let row = self.row(pick);
            if row.rotation_class == self.least_class {
                candidates.resize(row.least.period, Vec::new());
                candidates[row.least.start].push(pick);
            }
        }
        candidates
    }

    /// The best origin at one end, among some ascending picks.
    fn best_in_column(&self, end: usize, picks: &[usize]) -> Shift {
        let origin = |pick: usize| Shift {
            picks: pick,
            ends: end,
        };
        let next_candidate = |from: usize| {
            let index = picks.partition_point(|&pick| pick < from);
            picks.get(index).copied().unwrap_or(self.picks())
        };
        let compare = |a, b| self.difference(origin(a), origin(b));
        origin(least_rotation(self.picks(), next_candidate, compare).start)
    }

    /// Compares the pattern as read from two origins, row by row.
    fn difference(&self, a: Shift, b: Shift) -> Option<Difference> {
        (0..self.picks()).find_map(|depth| {
            let first = self.row(a.picks + depth);
            let second = self.row(b.picks + depth);
            // Rows of one class are equal when read equally far past their least rotations.
            let gap = (a.ends + second.least.start).abs_diff(b.ends + first.least.start);
            if first.rotation_class == second.rotation_class
                && (gap == 0 || gap.is_multiple_of(first.least.period))
            {
                return None;
            }
            let order = bit_difference(&first.bits, a.ends, &second.bits, b.ends, self.ends)?.order;
            Some(Difference {
                agreed: depth,
                order,
            })
        })
    }
}

/// Compares `length` bits of two rows, each from its own start.
fn bit_difference(
    a: &[u64],
    a_start: usize,
    b: &[u64],
    b_start: usize,
    length: usize,
) -> Option<Difference> {
    (0..length).step_by(WORD).find_map(|offset| {
        let mask = bits::leading(length - offset);
        let first = bits::window(a, a_start + offset) & mask;
        let second = bits::window(b, b_start + offset) & mask;
        (first != second).then(|| Difference {
            agreed: offset + (first ^ second).leading_zeros() as usize,
            order: first.cmp(&second),
        })
    })
}

/// Searches a cyclic sequence. `candidate(i)` is the first start from `i` on that could be the
/// least, and `compare` reads the sequence from two starts.
///
/// When two starts agree for `k` places and then differ, the `k` starts after the greater one lose
/// at that same place. Skipping them makes the search linear.
fn least_rotation(
    length: usize,
    candidate: impl Fn(usize) -> usize,
    compare: impl Fn(usize, usize) -> Option<Difference>,
) -> LeastRotation {
    let mut best = candidate(0);
    let mut other = candidate(best + 1);
    while other < length {
        let Some(difference) = compare(best, other) else {
            return LeastRotation {
                start: best,
                period: other - best,
            };
        };
        let skipped = difference.agreed + 1;
        if difference.order == Ordering::Less {
            other = candidate(other + skipped);
        } else {
            best = candidate(other.max(best + skipped));
            other = candidate(best + 1);
        }
    }
    LeastRotation {
        start: best,
        period: length,
    }
}
