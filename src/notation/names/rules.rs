//! Which numbers make a twill, a rib, a basket or a satin.

use num_integer::Integer;

use super::{NameFault, error::Family};
use crate::weave::Size;

/// Runs go up, down, up, down, and a square of them must be within the limits.
pub fn check_runs(numbers: &[usize], family: Family) -> Result<(), NameFault> {
    if numbers.len() == 1 {
        return Err(NameFault::Many(family));
    }
    if numbers.len().is_odd() || numbers.contains(&0) {
        return Err(NameFault::Runs(family));
    }
    let length = numbers.iter().copied().fold(0, usize::saturating_add);
    Size::new(length, length)?;
    Ok(())
}

/// The steps that give a satin on so many ends, least first.
pub fn satin_steps(ends: usize) -> impl Iterator<Item = usize> {
    (2..ends.saturating_sub(1)).filter(move |step| step.gcd(&ends) == 1)
}
