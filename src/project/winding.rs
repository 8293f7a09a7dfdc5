//! The order in which a warp's colours are wound.

use crate::{
    draft::loose_period,
    notation::{Item, fold},
};

/// A repeat between borders is worth naming if it saves listing so many stripes.
const LEAST_SAVING: usize = 4;
/// Borders with more stripes than this, both together, are as hard to follow as the plain list.
const MOST_IN_BORDERS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stripe {
    pub ends: usize,
    /// An index into the sheet's materials.
    pub material: usize,
}

/// First `border`, then so many times `repeat`, and then `rest`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Winding {
    pub border: Vec<Stripe>,
    pub repeat: Vec<Stripe>,
    pub times: usize,
    pub rest: Vec<Stripe>,
    /// Whether `rest` is the start of `repeat`, cut short by the edge of the warp.
    pub ends_within_repeat: bool,
}

impl Winding {
    /// From the material of each end.
    pub(super) fn of(ends: &[usize]) -> Self {
        let period = loose_period(ends);
        if period > 1 && 2 * period <= ends.len() {
            return Self::with_period(ends, period);
        }
        Self::between_borders(&stripes(ends)).unwrap_or_else(|| Self::with_period(ends, ends.len()))
    }

    fn with_period(ends: &[usize], period: usize) -> Self {
        let times = ends.len() / period;
        Self {
            border: Vec::new(),
            repeat: stripes(&ends[..period]),
            times,
            rest: stripes(&ends[times * period..]),
            ends_within_repeat: true,
        }
    }

    fn between_borders(stripes: &[Stripe]) -> Option<Self> {
        let mut start = 0;
        for item in fold(stripes, LEAST_SAVING) {
            let length = item.length();
            if let Item::Repeat { times, .. } = item
                && stripes.len() - length <= MOST_IN_BORDERS
            {
                return Some(Self {
                    border: stripes[..start].to_vec(),
                    repeat: stripes[start..start + length / times].to_vec(),
                    times,
                    rest: stripes[start + length..].to_vec(),
                    ends_within_repeat: false,
                });
            }
            start += length;
        }
        None
    }

    /// The stripes that it takes to write it out.
    pub fn stripes_listed(&self) -> usize {
        self.border.len() + self.repeat.len() + self.rest.len()
    }
}

fn stripes(ends: &[usize]) -> Vec<Stripe> {
    let stripe = |run: &[usize]| Stripe {
        ends: run.len(),
        material: run[0],
    };
    ends.chunk_by(usize::eq).map(stripe).collect()
}
