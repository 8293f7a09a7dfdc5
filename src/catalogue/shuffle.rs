//! Distinct classes in a seeded random order.
//!
//! Sampling finds matches where there are many, but cannot tell when it has seen them all. So
//! wherever the size can be walked, each failed sample is followed by a little of an ordered
//! search, which takes over if it finishes. All work is counted in steps and never in time, so a
//! seed gives the same weaves on every machine.

use std::{collections::HashSet, sync::Arc};

use super::{
    Catalogue, CatalogueError, Direction, Filter, Listing, Scope, Search, Step, Work,
    packing::Packing, sample::Sampler,
};
use crate::weave::{Pattern, Size};

/// The most weaves that one shuffle gives, which bounds the memory that keeps them distinct.
const MOST_RESULTS: usize = 200_000;
/// Failed samples in a row before a match from the ordered search is used instead.
const FAILURES_BEFORE_FALLBACK: usize = 100;
/// Failed samples in a row before giving up, where there is no ordered search to settle the matter.
const FAILURES_BEFORE_GIVING_UP: usize = 30_000;

pub struct Shuffle {
    sampler: Sampler,
    filter: Filter,
    /// A key for each weave given so far.
    given: HashSet<u64>,
    /// Failed samples since the last weave.
    failures: usize,
    fallback: Option<Fallback>,
    /// Whether every match has been given or is waiting in the fallback.
    is_complete: bool,
}

/// The ordered search, and the matches that it has found.
struct Fallback {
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
        Work::Shuffling.check(size)?;
        let fallback = Catalogue::new(size, scope).ok().map(|catalogue| Fallback {
            search: Search::new(&catalogue.packing, scope, filter, Direction::Forward, 0),
            packing: catalogue.packing,
            codes: Vec::new(),
        });
        Ok(Self {
            sampler: Sampler::new(size, filter.narrowed(scope), filter, seed),
            filter,
            given: HashSet::new(),
            failures: 0,
            fallback,
            is_complete: filter.is_hopeless(size, scope),
        })
    }

    fn new_sample(&mut self) -> Option<Pattern> {
        let pattern = self.sampler.sample()?;
        if !self.filter.accepts(&pattern) {
            return None;
        }
        self.if_new(pattern.canonical().pattern)
    }

    /// Goes on with the ordered search, and gives one of its matches if sampling has run dry.
    fn step_fallback(&mut self) -> Step<Pattern> {
        let Some(fallback) = &mut self.fallback else {
            let is_over = self.is_complete || self.failures > FAILURES_BEFORE_GIVING_UP;
            return if is_over {
                Step::Finished
            } else {
                Step::Working
            };
        };
        if !self.is_complete && fallback.codes.len() < MOST_RESULTS {
            self.is_complete = !fallback.search.gather_some(&mut fallback.codes);
        }
        if fallback.codes.is_empty() && self.is_complete {
            return Step::Finished;
        }
        let keeps_sampling = !self.is_complete && self.failures < FAILURES_BEFORE_FALLBACK;
        if fallback.codes.is_empty() || keeps_sampling {
            return Step::Working;
        }
        let index = self.sampler.below(fallback.codes.len());
        let code = fallback.codes.swap_remove(index);
        let pattern = fallback.packing.pattern(code);
        self.if_new(pattern).map_or(Step::Working, Step::Found)
    }

    fn if_new(&mut self, canonical: Pattern) -> Option<Pattern> {
        // A numbered size is told apart by its code. Above that a clash of digests would merely
        // skip a weave.
        let key = match &self.fallback {
            Some(fallback) => fallback.packing.code(&canonical),
            None => canonical.short_digest(),
        };
        self.given.insert(key).then(|| {
            self.failures = 0;
            canonical
        })
    }
}

impl Listing for Shuffle {
    fn is_complete(&self) -> bool {
        self.is_complete
    }

    fn step(&mut self) -> Step<Pattern> {
        if self.given.len() >= MOST_RESULTS {
            self.is_complete = false;
            return Step::Finished;
        }
        if !self.is_complete {
            if let Some(pattern) = self.new_sample() {
                return Step::Found(pattern);
            }
            self.failures += 1;
        }
        self.step_fallback()
    }
}

#[cfg(test)]
impl Iterator for Shuffle {
    type Item = Pattern;

    fn next(&mut self) -> Option<Pattern> {
        Step::until_found(|| self.step())
    }
}
