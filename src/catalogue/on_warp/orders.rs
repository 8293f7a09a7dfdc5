//! The weaves on a warp shuffled, and most regular first.
//!
//! All work is counted in steps and never in time, so a link gives the same page on every machine.

use std::{cmp::Reverse, collections::HashSet};

use super::{Lift, sample::Sampler, walk::Walk};
use crate::{
    catalogue::{Listing, Step, Symmetry},
    weave::Pattern,
};

/// The most weaves that are held in memory, to be sorted or shuffled.
const MOST_HELD: usize = 50_000;
/// A search space up to this size is walked to its end, however few weaves match.
const LARGEST_SPACE_WALKED: f64 = 5e7;
/// The lifts tried in a larger one, before a selection is made instead.
const MOST_TRIES: u64 = 1_500_000;
/// The same, when a symmetry is asked for: nearly every weave is then finished only to be refused.
const MOST_TRIES_FOR_SYMMETRY: u64 = 150_000;
/// The samples of a selection have this many picks in all.
const PICKS_SAMPLED: usize = 128_000;
/// Failed samples in a row before a weave from the walk is used instead.
const FAILURES_BEFORE_FALLBACK: usize = 30;

/// Random samples, and weaves from a walk when those run dry. Only the walk can tell the end.
pub(super) struct ShuffledOnWarp {
    walk: Walk,
    is_walked: bool,
    sampler: Sampler,
    /// Weaves from the walk that have not been taken yet.
    waiting: Vec<Vec<Lift>>,
    given: HashSet<Vec<Lift>>,
    failures: usize,
}

impl ShuffledOnWarp {
    pub fn new(walk: Walk, seed: u64) -> Self {
        Self {
            sampler: Sampler::new(walk.limits.clone(), seed),
            walk,
            is_walked: false,
            waiting: Vec::new(),
            given: HashSet::new(),
            failures: 0,
        }
    }

    fn candidate(&mut self) -> Option<Vec<Lift>> {
        let keeps_sampling = self.failures < FAILURES_BEFORE_FALLBACK || self.waiting.is_empty();
        if keeps_sampling && !self.is_walked {
            // Wholly random treadlings look like noise, so two in three get a symmetry.
            let moves = self.sampler.below(3);
            return self.sampler.sample(moves);
        }
        let index = self.sampler.below(self.waiting.len());
        Some(self.waiting.swap_remove(index))
    }
}

impl Listing for ShuffledOnWarp {
    fn step(&mut self) -> Step<Pattern> {
        if self.is_walked && self.waiting.is_empty() || self.given.len() >= 4 * MOST_HELD {
            return Step::Finished;
        }
        if let Some(lifts) = self.candidate().filter(|lifts| !self.given.contains(lifts)) {
            let pattern = self.walk.limits.warp.pattern(&lifts);
            self.given.insert(lifts);
            self.failures = 0;
            return Step::Found(pattern);
        }
        self.failures += 1;
        if self.waiting.len() < MOST_HELD {
            match self.walk.next_lifts() {
                Step::Found(lifts) => self.waiting.push(lifts.to_vec()),
                Step::Working => {}
                Step::Finished => self.is_walked = true,
            }
        }
        Step::Working
    }

    fn is_complete(&self) -> bool {
        self.is_walked && self.waiting.is_empty()
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    regularity: Reverse<usize>,
    float: usize,
    lifts: Vec<Lift>,
}

enum Stage {
    Gathering,
    Sampling {
        left: usize,
    },
    Ranking,
    Giving,
    /// After a selection, all other weaves in order.
    Rest,
}

/// Sorts all the weaves if they are few enough. Otherwise it sorts a selection of symmetric ones,
/// and the rest follow in order, so that each still comes once.
pub(super) struct RegularOnWarp {
    walk: Walk,
    sampler: Sampler,
    stage: Stage,
    unranked: Vec<Vec<Lift>>,
    /// Once sorted, the next to give is the last.
    ranked: Vec<Rank>,
    selection: Option<HashSet<Vec<Lift>>>,
}

impl RegularOnWarp {
    pub fn new(walk: Walk) -> Self {
        Self {
            sampler: Sampler::new(walk.limits.clone(), 0),
            walk,
            stage: Stage::Gathering,
            unranked: Vec::new(),
            ranked: Vec::new(),
            selection: None,
        }
    }

    fn gather(&mut self) {
        match self.walk.next_lifts() {
            Step::Found(lifts) => self.unranked.push(lifts.to_vec()),
            Step::Working => {}
            Step::Finished => return self.stage = Stage::Ranking,
        }
        let warp = &self.walk.limits.warp;
        let most_tries = match self.walk.limits.filter.symmetry {
            None | Some(Symmetry::Stepped) => MOST_TRIES,
            Some(_) => MOST_TRIES_FOR_SYMMETRY,
        };
        let is_endless = self.walk.tries > most_tries && warp.search_space() > LARGEST_SPACE_WALKED;
        if self.unranked.len() > MOST_HELD || is_endless {
            self.unranked = Vec::new();
            self.selection = Some(HashSet::new());
            let left = PICKS_SAMPLED / warp.picks;
            self.stage = Stage::Sampling { left };
            self.walk = Walk::within(self.walk.limits.clone());
        }
    }

    fn sample(&mut self) {
        let moves = 1 + self.sampler.below(3);
        if let Some(lifts) = self.sampler.sample(moves)
            && self.selection.get_or_insert_default().insert(lifts.clone())
        {
            self.unranked.push(lifts);
        }
    }

    fn rank(&mut self) {
        let warp = &self.walk.limits.warp;
        let Some(lifts) = self.unranked.pop() else {
            self.ranked.sort_unstable_by(|a, b| b.cmp(a));
            return self.stage = Stage::Giving;
        };
        self.ranked.push(Rank {
            regularity: Reverse(warp.regularity(&lifts)),
            float: warp.longest_float(&lifts),
            lifts,
        });
    }

    fn next_of_rest(&mut self) -> Step<Pattern> {
        let warp = self.walk.limits.warp.clone();
        match (self.walk.next_lifts(), &self.selection) {
            (Step::Finished, _) | (_, None) => Step::Finished,
            (Step::Found(lifts), Some(given)) if !given.contains(lifts) => {
                Step::Found(warp.pattern(lifts))
            }
            _ => Step::Working,
        }
    }
}

impl Listing for RegularOnWarp {
    fn step(&mut self) -> Step<Pattern> {
        // Each piece of work is too small to be worth a look at the clock.
        const PIECES_A_STEP: usize = 32;
        for _ in 0..PIECES_A_STEP {
            match &mut self.stage {
                Stage::Gathering => self.gather(),
                Stage::Sampling { left: 0 } => self.stage = Stage::Ranking,
                Stage::Sampling { left } => {
                    *left -= 1;
                    self.sample();
                }
                Stage::Ranking => self.rank(),
                Stage::Giving => match self.ranked.pop() {
                    Some(rank) => return Step::Found(self.walk.limits.warp.pattern(&rank.lifts)),
                    None => self.stage = Stage::Rest,
                },
                Stage::Rest => return self.next_of_rest(),
            }
        }
        Step::Working
    }

    fn is_selection(&self) -> bool {
        self.selection.is_some()
    }
}
