//! The least shift of a pattern, in time near its area even when it is almost periodic.
//!
//! Trying every shift costs the area squared. Here each distinct row is first reduced to its own least rotation, after
//! which two rotated rows are told equal in constant time. Only the least of those rotations can lead the canonical
//! form, which leaves one linear search down the rows for each column shift.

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
    /// assert_eq!((canonical.shift, canonical.orbit), (Shift { ends: 2, picks: 0 }, 6));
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

    /// The canonical form of the smallest repeat: the same for every shift and tiling of a weave, and for no other.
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
        let origins = Torus::new(&repeat).least_origins();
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

    /// Every shift that takes this pattern's smallest repeat onto the other's; none if the weaves differ.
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

/// Where two sequences first differ, and which is less there.
type Difference = Option<(usize, Ordering)>;

/// One distinct row, written out twice so that every rotation is a plain slice of bits.
struct Ring {
    bits: Vec<u64>,
    /// Where its least rotation begins.
    start: usize,
    period: usize,
    /// Shared by the rows that are rotations of each other.
    necklace: usize,
}

struct Torus {
    ends: usize,
    rings: Vec<Ring>,
    ring_of_pick: Vec<usize>,
    least_necklace: usize,
}

impl Torus {
    fn new(pattern: &Pattern) -> Self {
        let ends = pattern.ends();
        let kinds = pattern.row_kinds();
        let mut necklaces: HashMap<Vec<u64>, usize> = HashMap::new();
        let mut ring = |row: &[u64]| {
            let mut twice = vec![0; (2 * ends).div_ceil(WORD)];
            bits::copy_cyclic(&mut twice, 2 * ends, row, ends, 0);
            let (start, period) = least_start(
                ends,
                |at| at,
                |a, b| bit_difference((&twice, a), (&twice, b), ends),
            );
            let mut least = vec![0; row.len()];
            bits::copy_cyclic(&mut least, ends, row, ends, start);
            let unused = necklaces.len();
            Ring {
                bits: twice,
                start,
                period,
                necklace: *necklaces.entry(least).or_insert(unused),
            }
        };
        let rings = kinds
            .first_rows
            .iter()
            .map(|&pick| ring(pattern.row(pick)))
            .collect();
        let least_necklace = necklaces.iter().min().map_or(0, |(_, &necklace)| necklace);
        Self {
            ends,
            rings,
            ring_of_pick: kinds.of_row,
            least_necklace,
        }
    }

    /// Every crossing from which the pattern reads least. A smallest repeat has at most one in each column.
    fn least_origins(&self) -> Vec<Shift> {
        let picks = self.ring_of_pick.len();
        let mut leaders_by_start: Vec<Vec<usize>> = Vec::new();
        for pick in 0..picks {
            let ring = self.ring(pick);
            if ring.necklace == self.least_necklace {
                leaders_by_start.resize(ring.period, Vec::new());
                leaders_by_start[ring.start].push(pick);
            }
        }
        let mut least: Vec<Shift> = Vec::new();
        for (end, leaders) in (0..self.ends).zip(leaders_by_start.iter().cycle()) {
            if leaders.is_empty() {
                continue;
            }
            let origin = |pick: usize| Shift {
                picks: pick,
                ends: end,
            };
            let next_leader = |from: usize| {
                *leaders
                    .get(leaders.partition_point(|&pick| pick < from))
                    .unwrap_or(&picks)
            };
            let best = origin(
                least_start(picks, next_leader, |a, b| {
                    self.difference(origin(a), origin(b))
                })
                .0,
            );
            match least
                .first()
                .and_then(|&champion| self.difference(best, champion))
            {
                None => least.push(best),
                Some((_, Ordering::Less)) => least = vec![best],
                Some(_) => {}
            }
        }
        least
    }

    fn ring(&self, pick: usize) -> &Ring {
        let picks = self.ring_of_pick.len();
        &self.rings[self.ring_of_pick[if pick < picks { pick } else { pick - picks }]]
    }

    /// Compares the pattern as read from two crossings, row by row.
    fn difference(&self, a: Shift, b: Shift) -> Difference {
        (0..self.ring_of_pick.len()).find_map(|depth| {
            let (first, second) = (self.ring(a.picks + depth), self.ring(b.picks + depth));
            let phase_gap = (a.ends + second.start).abs_diff(b.ends + first.start);
            if first.necklace == second.necklace
                && (phase_gap == 0 || phase_gap.is_multiple_of(first.period))
            {
                return None;
            }
            bit_difference((&first.bits, a.ends), (&second.bits, b.ends), self.ends)
                .map(|(_, order)| (depth, order))
        })
    }
}

fn bit_difference(a: (&[u64], usize), b: (&[u64], usize), length: usize) -> Difference {
    (0..length).step_by(WORD).find_map(|offset| {
        let mask = bits::leading(length - offset);
        let (first, second) = (
            bits::window(a.0, a.1 + offset) & mask,
            bits::window(b.0, b.1 + offset) & mask,
        );
        (first != second).then(|| {
            (
                offset + (first ^ second).leading_zeros() as usize,
                first.cmp(&second),
            )
        })
    })
}

/// The start and period of the least rotation of a cyclic sequence. `candidate(i)` is the first start from `i` on
/// that could be the least.
///
/// When two starts agree for `k` places and then differ, the loser's next `k` starts lose in the same way, so each
/// comparison pays for itself and the search is linear.
fn least_start(
    length: usize,
    candidate: impl Fn(usize) -> usize,
    difference: impl Fn(usize, usize) -> Difference,
) -> (usize, usize) {
    let mut best = candidate(0);
    let mut rival = candidate(best + 1);
    while rival < length {
        match difference(best, rival) {
            None => return (best, rival - best),
            Some((agreed, Ordering::Less)) => rival = candidate(rival + agreed + 1),
            Some((agreed, _)) => {
                best = candidate(rival.max(best + agreed + 1));
                rival = candidate(best + 1);
            }
        }
    }
    (best, length)
}
