//! Exact counts of families, by Burnside's lemma over shifts, flips, turns and inversion.
//!
//! The families are as many as the patterns that a move leaves unchanged, on average.
//!
//! 1. A move sends each thread to another, and so splits the threads into cycles. Only the lengths
//!    of those cycles matter, so moves with the same lengths are counted together.
//! 2. Where two cycles cross, the cells fall into cycles too. Each takes one free value. A move
//!    that inverts makes the values alternate, which a cycle of odd length cannot do.
//! 3. For weaves, inclusion and exclusion over the cycles of threads takes out the loose ones.
//!
//! For example, one mirror of a 4 x 4 grid swaps the ends in two pairs and leaves the four picks in
//! place. That makes 2 x 4 cycles of cells, so it leaves 2^8 grids unchanged.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};
use num_integer::{Integer, binomial};

use super::{CatalogueError, Scope, Work};
use crate::weave::{Sameness, Size, Transform};

/// So many cycles of one length.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cycles {
    length: usize,
    count: usize,
}

/// All the cycles of the ends, or of the picks.
type CycleType = Vec<Cycles>;

/// The number of distinct patterns when those that `sameness` joins count as one, for sides up to
/// 64. Where ends and picks differ, the only turn is the half turn.
///
/// ```
/// use weave_atlas::{
///     catalogue::{Scope, count_families},
///     weave::Sameness,
/// };
///
/// let families = count_families("4x4".parse()?, Scope::Weaves, Sameness::ANY)?;
/// assert_eq!(families.to_string(), "157");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn count_families(
    size: Size,
    scope: Scope,
    sameness: Sameness,
) -> Result<BigUint, CatalogueError> {
    Work::Counting.check(size)?;
    let transforms = sameness.transforms_keeping(size);
    let fixed = |&transform: &Transform| fixed_over_shifts(size, scope, transform);
    let sum: BigInt = transforms.iter().map(fixed).sum();
    Ok(sum.magnitude() / (transforms.len() * size.crossings()))
}

/// The patterns that a transform and a shift leave unchanged, summed over every shift.
fn fixed_over_shifts(size: Size, scope: Scope, transform: Transform) -> BigInt {
    let mut sum = BigInt::ZERO;
    if transform.transposes {
        // Done twice, the move takes ends to ends. Each way of doing so comes from `ends` shifts.
        let reverses = transform.reverses_ends != transform.reverses_picks;
        for (cycles, ways) in cycle_types(size.ends(), reverses) {
            sum += fixed_when_swapped(&cycles, scope, transform.inverts) * (ways * size.ends());
        }
        return sum;
    }
    for (ends, across) in cycle_types(size.ends(), transform.reverses_ends) {
        for (picks, down) in cycle_types(size.picks(), transform.reverses_picks) {
            sum += fixed_when_kept(&ends, &picks, scope, transform.inverts) * (across * down);
        }
    }
    sum
}

/// How each shift of some threads, reversed or not, splits them, and how many shifts do so.
fn cycle_types(threads: usize, reverses: bool) -> BTreeMap<CycleType, usize> {
    let mut types = BTreeMap::new();
    for shift in 0..threads {
        let lengths_and_counts = if reverses {
            let on_axis = (0..threads).filter(|thread| 2 * thread % threads == shift);
            let fixed = on_axis.count();
            vec![(1, fixed), (2, (threads - fixed) / 2)]
        } else {
            let count = shift.gcd(&threads);
            vec![(threads / count, count)]
        };
        let present = lengths_and_counts
            .into_iter()
            .filter(|(_, count)| *count > 0);
        let cycles = present.map(|(length, count)| Cycles { length, count });
        *types.entry(cycles.collect()).or_default() += 1;
    }
    types
}

/// For a move that keeps ends as ends.
fn fixed_when_kept(ends: &[Cycles], picks: &[Cycles], scope: Scope, inverts: bool) -> BigInt {
    if inverts && has_odd_cycle(ends) && has_odd_cycle(picks) {
        return BigInt::ZERO;
    }
    let pick_choices = loose_choices(picks, scope, inverts);
    let mut sum = BigInt::ZERO;
    for across in loose_choices(ends, scope, inverts) {
        for down in &pick_choices {
            // Loose ends and loose picks cross, so they share one value, which cannot alternate.
            let do_cross = across.loose > 0 && down.loose > 0;
            if do_cross && inverts {
                continue;
            }
            let loose_values = if do_cross {
                1
            } else {
                across.loose + down.loose
            };
            let free_values = cell_cycles(&across.rest, &down.rest);
            sum += (&across.weight * &down.weight) << (loose_values + free_values);
        }
    }
    sum
}

/// For a move that swaps ends and picks. Each of the cycles stands for its ends and its picks.
fn fixed_when_swapped(cycles: &[Cycles], scope: Scope, inverts: bool) -> BigInt {
    // The cells where a cycle of odd length crosses itself hold one cycle of odd length.
    let free_values = |rest: &[Cycles]| {
        let odd = rest.iter().filter(|cycles| cycles.length.is_odd());
        (cell_cycles(rest, rest) + odd.map(|cycles| cycles.count).sum::<usize>()) / 2
    };
    if inverts && has_odd_cycle(cycles) {
        BigInt::ZERO
    } else if inverts {
        // A loose end would cross a loose pick of the other value, so there are none.
        BigInt::from(1) << free_values(cycles)
    } else {
        let term = |choice: LooseChoice| {
            choice.weight << (choice.loose.min(1) + free_values(&choice.rest))
        };
        loose_choices(cycles, scope, false)
            .into_iter()
            .map(term)
            .sum()
    }
}

fn has_odd_cycle(cycles: &[Cycles]) -> bool {
    cycles.iter().any(|cycles| cycles.length.is_odd())
}

/// The cycles of cells where some cycles of ends cross some cycles of picks.
fn cell_cycles(ends: &[Cycles], picks: &[Cycles]) -> usize {
    let crossed = |a: &Cycles, b: &Cycles| a.count * b.count * a.length.gcd(&b.length);
    ends.iter()
        .flat_map(|a| picks.iter().map(move |b| crossed(a, b)))
        .sum()
}

/// One term of the inclusion and exclusion.
struct LooseChoice {
    /// How many cycles are made loose.
    loose: usize,
    rest: CycleType,
    /// The ways to choose them, negative if they are odd in number.
    weight: BigInt,
}

fn loose_choices(cycle_type: &[Cycles], scope: Scope, inverts: bool) -> Vec<LooseChoice> {
    let mut choices = vec![LooseChoice {
        loose: 0,
        rest: Vec::new(),
        weight: 1.into(),
    }];
    for &Cycles { length, count } in cycle_type {
        let can_be_loose = scope == Scope::Weaves && !(inverts && length.is_odd());
        let most = if can_be_loose { count } else { 0 };
        let extended = |choice: &LooseChoice, loose: usize| {
            let ways = BigInt::from(binomial(count as u128, loose as u128));
            let count = count - loose;
            LooseChoice {
                loose: choice.loose + loose,
                rest: [&choice.rest[..], &[Cycles { length, count }]].concat(),
                weight: &choice.weight * if loose.is_even() { ways } else { -ways },
            }
        };
        choices = choices
            .iter()
            .flat_map(|choice| (0..=most).map(move |loose| extended(choice, loose)))
            .collect();
    }
    choices
}
