//! Distinct classes in a seeded random order.
//!
//! Sampling finds matches where there are many, but cannot tell when it has seen them all. So wherever the size can be
//! walked, each failed sample also pays for a little of an ordered search, which takes over if it finishes. All work is
//! counted in steps and never in time, so a seed gives the same weaves on every machine.

use std::{collections::HashSet, sync::Arc};

use super::{
    Catalogue, CatalogueError, Direction, Filter, MAX_SHUFFLED_SIDE, Scope, Search, Step,
    check_side, packing::Packing, sample::Sampler,
};
use crate::weave::{Pattern, Size};

/// The most weaves that one shuffle gives, which bounds the memory that keeps them distinct.
const MOST_RESULTS: usize = 200_000;
/// Failed samples in a row before a match from the ordered search is used instead.
const PATIENCE: usize = 100;
/// Failed samples in a row before giving up, where there is no ordered search to settle the matter.
const LAST_PATIENCE: usize = 30_000;

pub struct Shuffle {
    sampler: Sampler,
    filter: Filter,
    given: HashSet<u64>,
    failures: usize,
    reserve: Option<Reserve>,
    is_complete: bool,
}

struct Reserve {
    packing: Arc<Packing>,
    search: Search,
    codes: Vec<u64>,
}

impl Shuffle {
    pub fn new(
        size: Size,
        scope: Scope,
        filter: Filter,
        seed: u64,
    ) -> Result<Self, CatalogueError> {
        check_side(size, MAX_SHUFFLED_SIDE, "shuffling")?;
        let reserve = Catalogue::new(size, scope).ok().map(|catalogue| Reserve {
            search: Search::new(&catalogue, filter, Direction::Forward, 0),
            packing: catalogue.packing,
            codes: Vec::new(),
        });
        Ok(Self {
            sampler: Sampler::new(size, filter.narrowed(scope), filter, seed),
            filter,
            given: HashSet::new(),
            failures: 0,
            reserve,
            is_complete: filter.is_hopeless(size, scope),
        })
    }

    /// Once finished: whether every match was given, rather than the search given up.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    pub fn step(&mut self) -> Step<Pattern> {
        if self.given.len() >= MOST_RESULTS {
            self.is_complete = false;
            return Step::Finished;
        }
        if !self.is_complete {
            let sample = self
                .sampler
                .sample()
                .filter(|pattern| self.filter.accepts(pattern));
            if let Some(pattern) =
                sample.and_then(|pattern| self.if_new(pattern.canonical().pattern))
            {
                return Step::Found(pattern);
            }
            self.failures += 1;
        }
        let Some(reserve) = &mut self.reserve else {
            return if self.is_complete || self.failures > LAST_PATIENCE {
                Step::Finished
            } else {
                Step::Working
            };
        };
        if !self.is_complete && reserve.codes.len() < MOST_RESULTS {
            self.is_complete = !reserve.search.gather_some(&mut reserve.codes);
        }
        if reserve.codes.is_empty() && self.is_complete {
            return Step::Finished;
        }
        if reserve.codes.is_empty() || (!self.is_complete && self.failures < PATIENCE) {
            return Step::Working;
        }
        let code = reserve
            .codes
            .swap_remove(self.sampler.below(reserve.codes.len()));
        let pattern = reserve.packing.pattern(code);
        self.if_new(pattern).map_or(Step::Working, Step::Found)
    }

    fn if_new(&mut self, canonical: Pattern) -> Option<Pattern> {
        // A numbered size is told apart by its code. Above that a clash of digests would merely skip a weave.
        let key = match &self.reserve {
            Some(reserve) => reserve.packing.code(&canonical),
            None => canonical.short_digest(),
        };
        self.given.insert(key).then(|| {
            self.failures = 0;
            canonical
        })
    }
}

impl Iterator for Shuffle {
    type Item = Pattern;

    fn next(&mut self) -> Option<Pattern> {
        Step::until_found(|| self.step())
    }
}
