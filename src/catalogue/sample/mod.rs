//! Random patterns that are likely to pass a filter. The caller tests them.
//!
//! Uniformly random grids hardly ever fit a loom, and they look like noise. So each sample is made
//! in one of three ways:
//!
//! 1. With no symmetry and no limit on shafts, treadles or floats, it is [`uniform`]: a random
//!    grid, kept only if it is canonical.
//! 2. With such a limit, most are [`drafted`] as a weaver would: a twill tie-up, under a
//!    threading and a treadling that run and turn. A stepped symmetry is never drafted.
//! 3. The rest are [`built`]: link the cells that the filter makes equal, give each set of linked
//!    cells a random value, then flip sets until no float is too long.
//!
//! For example, a draft on 4 shafts might draw the lifts `1100`, the threading `0 1 2 3 2 1` and
//! the treadling `0 1 2 3`. A cell takes the lift at its shaft plus its treadle, modulo 4:
//!
//! ```text
//! shaft       0 1 2 3 2 1
//! treadle 0   1 1 0 0 0 1
//! treadle 1   1 0 0 1 0 0
//! treadle 2   0 0 1 1 1 0
//! treadle 3   0 1 1 0 1 1
//! ```
//!
//! Links hold seeds, so the order in which random numbers are drawn here must never change.

mod built;
pub(super) mod drafted;
mod uniform;

use oorandom::Rand32;

use super::{Filter, Scope, Symmetry};
use crate::weave::{Pattern, Size};

/// Random grids tried for one sample, for each crossing. About one in `crossings` is canonical.
const GRIDS_A_CROSSING: usize = 32;
/// Drafts tried for one sample. Most miss the limits, and with fewer tries the rougher built
/// patterns would fill the page.
const DRAFTS_A_SAMPLE: usize = 12;

pub struct Sampler {
    size: Size,
    scope: Scope,
    filter: Filter,
    random: Rand32,
}

impl Sampler {
    pub fn new(size: Size, scope: Scope, filter: Filter, seed: u64) -> Self {
        Self {
            size,
            scope,
            filter,
            random: Rand32::new(seed),
        }
    }

    /// A random number from 0 up to, but not including, `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.random.rand_range(0..bound as u32) as usize
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    /// One sample, or `None` if this try came to nothing.
    pub fn sample(&mut self) -> Option<Pattern> {
        let filter = self.filter;
        let has_limits = filter.max_shafts.is_some()
            || filter.min_shafts.is_some()
            || filter.max_treadles.is_some()
            || filter.max_float.is_some();
        // Few drafts need many shafts, so built patterns would soon outnumber them.
        let odds_of_built = if filter.min_shafts.is_some() { 100 } else { 12 };
        let pattern = if !has_limits && filter.symmetry.is_none() {
            (0..GRIDS_A_CROSSING * self.size.crossings()).find_map(|_| self.uniform())?
        } else if has_limits
            && filter.symmetry != Some(Symmetry::Stepped)
            && !self.one_in(odds_of_built)
        {
            (0..DRAFTS_A_SAMPLE)
                .map(|_| self.drafted())
                .find(|pattern| pattern.is_weave() && filter.accepts(pattern))?
        } else {
            self.built()?
        };
        (self.scope == Scope::AllGrids || pattern.is_weave()).then_some(pattern)
    }
}
