//! The catalogue, most regular first: by regularity, then longest float, then number.
//!
//! Regular weaves are rare, so they are built and not searched for. The order comes in stages, and
//! a stage is not begun until the one before has been read to its end.
//!
//! 1. Regularity 8 and more. Fill each small group of moves from [`subgroups`] in every way, take
//!    the flips, turns and inverses of each result, and sort them.
//! 2. Up to 25 crossings, regularity 2 to 7 likewise. What is left has regularity 1, and comes
//!    from one walk of the catalogue for each length of float.
//! 3. At larger sizes, the rest come from one walk, in catalogue order.
//!
//! At 4 x 4 this opens with plain weave (128), then basket weave and the 2/2 twills (32).

mod subgroups;

use std::{cmp::Reverse, collections::HashSet, sync::Arc};

use self::subgroups::{Fillings, fillings_with_regularity};
use super::{
    Catalogue, Direction, Filter, Listing, Scope, Search, Step, families::Leaders, packing::Packing,
};
use crate::weave::{Pattern, Sameness, Transform};

/// Sizes with at most so many crossings are sorted to the end.
const MOST_CROSSINGS_SORTED: usize = 25;
/// Larger ones are sorted down to this regularity.
const LEAST_REGULARITY_SORTED: usize = 8;

/// A weave's place in the order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    regularity: Reverse<usize>,
    /// `usize::MAX` with a loose thread.
    float: usize,
    code: u64,
}

#[derive(Clone, Copy)]
enum Stage {
    Built {
        least_regularity: usize,
    },
    /// Those whose longest float is this, which is `None` with a loose thread.
    WithFloat(Option<usize>),
    Rest,
}

enum State {
    BetweenStages,
    Filling(Vec<Fillings>),
    /// Takes from the end of `ranked`.
    Giving,
    Walking(Box<Search>, Stage),
}

pub struct RegularFirst {
    packing: Arc<Packing>,
    scope: Scope,
    filter: Filter,
    sameness: Sameness,
    leaders: Leaders,
    /// Those still to come.
    stages: std::vec::IntoIter<Stage>,
    state: State,
    /// Every canonical form that has been built.
    built: HashSet<u64>,
    /// Those of this stage that have yet to be given.
    ranked: Vec<Rank>,
}

impl RegularFirst {
    pub fn new(catalogue: &Catalogue, filter: Filter, sameness: Sameness) -> Self {
        let packing = catalogue.packing.clone();
        let size = packing.size;
        let scope = filter.narrowed(catalogue.scope);
        let built = |least_regularity| Stage::Built { least_regularity };
        let mut stages = vec![built(LEAST_REGULARITY_SORTED)];
        if filter.is_hopeless(size, scope) {
            stages.clear();
        } else if size.crossings() <= MOST_CROSSINGS_SORTED {
            let floats = (1..size.longer_side())
                .filter(|float| filter.max_float.is_none_or(|most| *float <= most));
            stages.push(built(2));
            stages.extend(floats.map(|float| Stage::WithFloat(Some(float))));
            stages.extend((scope == Scope::AllGrids).then_some(Stage::WithFloat(None)));
        } else {
            stages.push(Stage::Rest);
        }
        Self {
            leaders: Leaders::new(packing.clone(), filter, sameness),
            packing,
            scope,
            filter,
            sameness,
            stages: stages.into_iter(),
            state: State::BetweenStages,
            built: HashSet::new(),
            ranked: Vec::new(),
        }
    }

    fn begin(&self, stage: Stage) -> State {
        let max_float = match stage {
            Stage::Built { least_regularity } => {
                return State::Filling(fillings_with_regularity(
                    self.packing.size,
                    least_regularity,
                ));
            }
            Stage::WithFloat(float) => float,
            Stage::Rest => self.filter.max_float,
        };
        let filter = Filter {
            max_float,
            ..self.filter
        };
        let search = Search::new(&self.packing, self.scope, filter, Direction::Forward, 0);
        State::Walking(Box::new(search.folded(self.sameness)), stage)
    }

    fn build(&mut self, fillings: &Fillings) {
        let packing = &self.packing;
        let transforms = Sameness::ANY.transforms_keeping(packing.size);
        for code in fillings.codes() {
            if self.scope == Scope::Weaves && !packing.is_weave(code) {
                continue;
            }
            if self.built.contains(&packing.least_shift(code)) {
                continue;
            }
            let image =
                |&transform: &Transform| packing.least_shift(packing.transformed(code, transform));
            let mut family: Vec<u64> = transforms.iter().map(image).collect();
            family.sort_unstable();
            family.dedup();

            // The whole family shares its regularity and its longest float.
            let shifts = packing.size.cells();
            let fixing = shifts.filter(|&(turn, first)| packing.shift(code, first, turn) == code);
            let regularity = Reverse(fixing.count() * transforms.len() / family.len());
            let float = packing.pattern(code).floats().longest();
            let float = float.unwrap_or(usize::MAX);
            if self.filter.max_float.is_none_or(|most| float <= most) {
                self.ranked.extend(family.iter().map(|&code| Rank {
                    regularity,
                    float,
                    code,
                }));
            }
            self.built.extend(family);
        }
    }

    fn if_wanted(&self, code: u64) -> Step<Pattern> {
        let pattern = self.packing.pattern(code);
        if self.filter.accepts(&pattern) && self.leaders.contains(code) {
            Step::Found(pattern)
        } else {
            Step::Working
        }
    }

    fn belongs_to(&self, stage: Stage, pattern: &Pattern) -> bool {
        let has_float = match stage {
            Stage::WithFloat(float) => pattern.floats().longest() == float,
            _ => true,
        };
        has_float && !self.built.contains(&self.packing.code(pattern))
    }
}

impl Listing for RegularFirst {
    fn step(&mut self) -> Step<Pattern> {
        match &mut self.state {
            State::BetweenStages => match self.stages.next() {
                Some(stage) => self.state = self.begin(stage),
                None => return Step::Finished,
            },
            State::Filling(pending) => match pending.pop() {
                Some(fillings) => self.build(&fillings),
                None => {
                    self.ranked.sort_unstable_by_key(|rank| Reverse(*rank));
                    self.state = State::Giving;
                }
            },
            State::Giving => match self.ranked.pop() {
                Some(rank) => return self.if_wanted(rank.code),
                None => self.state = State::BetweenStages,
            },
            State::Walking(search, stage) => match (search.step(), *stage) {
                (Step::Found(pattern), stage) if self.belongs_to(stage, &pattern) => {
                    return Step::Found(pattern);
                }
                (Step::Finished, _) => self.state = State::BetweenStages,
                _ => {}
            },
        }
        Step::Working
    }
}
