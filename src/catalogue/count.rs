//! Exact counts by Burnside's lemma: the classes are as many as the patterns that a shift fixes, on average.

use num_bigint::{BigInt, BigUint};
use num_integer::{Integer, binomial};

use super::{CatalogueError, MAX_COUNTED_SIDE, Scope, check_side};
use crate::weave::Size;

/// The number of patterns, shifts counted apart, for sides up to 64.
pub fn count_patterns(size: Size, scope: Scope) -> Result<BigUint, CatalogueError> {
    check_side(size, MAX_COUNTED_SIDE, "counting")?;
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
    check_side(size, MAX_COUNTED_SIDE, "counting")?;
    let mut sum = BigUint::ZERO;
    for (end_cycles, across) in shifts_by_cycles(size.ends()) {
        for (pick_cycles, down) in shifts_by_cycles(size.picks()) {
            sum += fixed_patterns(size, scope, Size::of(end_cycles, pick_cycles)) * (across * down);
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
    let (q, p) = cycles.into();
    let free_cells_a_block = (size.picks() / p).gcd(&(size.ends() / q));
    if scope == Scope::AllGrids {
        return BigUint::from(1u8) << (free_cells_a_block * p * q);
    }
    // Inclusion and exclusion over i cycles of constant picks and j of constant ends. Where both occur they cross,
    // so all of them share one value.
    let mut sum = BigInt::ZERO;
    for (j, i) in Size::of(q + 1, p + 1).cells() {
        let constant_values = if i > 0 && j > 0 { 1 } else { i + j };
        let ways = BigInt::from(binomial(p as u128, i as u128) * binomial(q as u128, j as u128));
        let term = ways << (constant_values + free_cells_a_block * (p - i) * (q - j));
        sum += if (i + j).is_even() { term } else { -term };
    }
    sum.into_parts().1
}
