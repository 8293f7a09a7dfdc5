//! The order in which a warp's colours are wound.

use crate::draft::loose_period;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stripe {
    pub ends: usize,
    /// An index into the sheet's materials.
    pub material: usize,
}

/// So many times `repeat`, and then `rest`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Winding {
    pub repeat: Vec<Stripe>,
    pub times: usize,
    pub rest: Vec<Stripe>,
}

impl Winding {
    /// From the material of each end.
    pub(super) fn of(ends: &[usize]) -> Self {
        let period = loose_period(ends);
        let is_repeated = period > 1 && 2 * period <= ends.len();
        let period = if is_repeated { period } else { ends.len() };
        let times = ends.len() / period;
        Self {
            repeat: stripes(&ends[..period]),
            times,
            rest: stripes(&ends[times * period..]),
        }
    }
}

fn stripes(ends: &[usize]) -> Vec<Stripe> {
    let stripe = |run: &[usize]| Stripe {
        ends: run.len(),
        material: run[0],
    };
    ends.chunk_by(usize::eq).map(stripe).collect()
}
