//! Exact counts by Burnside's lemma: the classes are as many as the patterns that a shift fixes, on
//! average.

use num_bigint::{BigInt, BigUint};
use num_integer::{Integer, binomial};

use super::{CatalogueError, Scope, Work};
use crate::weave::Size;

/// The number of patterns, shifts counted apart, for sides up to 64.
pub fn count_patterns(size: Size, scope: Scope) -> Result<BigUint, CatalogueError> {
    Work::Counting.check(size)?;
    Ok(fixed_patterns(size, scope, size))
}

/// The number of distinct patterns, for sides up to 64.
///
/// ```
/// use weave_atlas::catalogue::{Scope, count_classes};
///
/// assert_eq!(count_classes("6x6".parse()?, Scope::Weaves)?.to_string(), "1304451482");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn count_classes(size: Size, scope: Scope) -> Result<BigUint, CatalogueError> {
    Work::Counting.check(size)?;
    let mut sum = BigUint::ZERO;
    for (end_cycles, across) in shifts_by_cycles(size.ends()) {
        for (pick_cycles, down) in shifts_by_cycles(size.picks()) {
            let cycles = Size::of(end_cycles, pick_cycles);
            sum += fixed_patterns(size, scope, cycles) * (across * down);
        }
    }
    Ok(sum / size.crossings())
}

/// Each number of cycles that a shift can split `length` threads into, with how many shifts do so.
fn shifts_by_cycles(length: usize) -> impl Iterator<Item = (usize, usize)> {
    let shifts = move |cycles| {
        (0..length)
            .filter(|shift| shift.gcd(&length) == cycles)
            .count()
    };
    (1..=length)
        .filter(move |&cycles| length.is_multiple_of(cycles))
        .map(move |cycles| (cycles, shifts(cycles)))
}

/// The patterns fixed by a shift that splits the ends and the picks into so many `cycles`.
fn fixed_patterns(size: Size, scope: Scope, cycles: Size) -> BigUint {
    // Where a cycle of ends crosses a cycle of picks, this many cells can be chosen freely.
    let free_cells = (size.picks() / cycles.picks()).gcd(&(size.ends() / cycles.ends()));
    if scope == Scope::AllGrids {
        return BigUint::from(1u8) << (free_cells * cycles.crossings());
    }
    // Inclusion and exclusion over how many cycles of picks, and of ends, are loose.
    let choices = |of: usize, chosen: usize| binomial(of as u128, chosen as u128);
    let mut sum = BigInt::ZERO;
    for loose_picks in 0..=cycles.picks() {
        for loose_ends in 0..=cycles.ends() {
            let loose = loose_picks + loose_ends;
            // Loose picks and loose ends cross, so where there are both they all share one value.
            let loose_values = if loose_picks > 0 && loose_ends > 0 {
                1
            } else {
                loose
            };
            let others = (cycles.picks() - loose_picks) * (cycles.ends() - loose_ends);
            let ways = choices(cycles.picks(), loose_picks) * choices(cycles.ends(), loose_ends);
            let term = BigInt::from(ways) << (loose_values + free_cells * others);
            sum += if loose.is_even() { term } else { -term };
        }
    }
    sum.magnitude().clone()
}
