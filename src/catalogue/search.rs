//! A walk through the catalogue that can pause after any small amount of work.

use std::sync::Arc;

use super::{
    Direction, Filter, Listing, Scope,
    families::Leaders,
    packing::Packing,
    row_pruner::RowPruner,
    tree::{Siblings, Tree},
};
use crate::weave::{Pattern, Sameness};

/// What one bounded piece of work came to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step<T> {
    Found(T),
    Working,
    Finished,
}

impl<T> Step<T> {
    /// Steps on until something is found or nothing is left.
    pub fn until_found(mut step: impl FnMut() -> Self) -> Option<T> {
        loop {
            match step() {
                Self::Found(found) => return Some(found),
                Self::Working => {}
                Self::Finished => return None,
            }
        }
    }
}

/// Nodes visited in one step: enough to hide the cost of pausing, and well under a millisecond.
const NODES_A_STEP: usize = 256;

pub struct Search {
    pub(super) packing: Arc<Packing>,
    filter: Filter,
    direction: Direction,
    /// `None` when the filter is hopeless.
    tree: Option<Tree>,
    /// Matches that have been reached and not yet given.
    pending: Siblings,
    /// Given when only one of each family is wanted.
    leaders: Option<Leaders>,
}

impl Search {
    pub(super) fn new(
        packing: &Arc<Packing>,
        scope: Scope,
        filter: Filter,
        direction: Direction,
        start: u64,
    ) -> Self {
        let packing = packing.clone();
        let tree = (!filter.is_hopeless(packing.size, scope)).then(|| {
            let pruner = (!filter.is_empty()).then(|| RowPruner::new(packing.clone(), filter));
            Tree::new(
                packing.clone(),
                filter.narrowed(scope),
                pruner,
                direction,
                start,
            )
        });
        Self {
            packing,
            filter,
            direction,
            tree,
            pending: Siblings::default(),
            leaders: None,
        }
    }

    /// Gives only the least match of each family.
    pub fn folded(self, sameness: Sameness) -> Self {
        let leaders = || Leaders::new(self.packing.clone(), self.filter, sameness);
        Self {
            leaders: sameness.is_any_on().then(leaders),
            ..self
        }
    }

    fn nodes_a_step(&self) -> usize {
        // Telling leaders means looking at each leaf, and a node may have hundreds.
        if self.leaders.is_some() {
            4
        } else {
            NODES_A_STEP
        }
    }

    /// Like [`Self::count_some`], but keeps the matches as codes. False at the end.
    pub(super) fn gather_some(&mut self, codes: &mut Vec<u64>) -> bool {
        for _ in 0..NODES_A_STEP {
            let Some(Siblings { prefix, last_rows }) = self.next_siblings() else {
                return false;
            };
            last_rows.for_each(|row| codes.push(prefix | row));
        }
        true
    }

    pub(super) fn position(&self) -> u64 {
        self.tree.as_ref().map_or(0, Tree::position)
    }

    pub(super) fn next_siblings(&mut self) -> Option<Siblings> {
        let mut siblings = self.tree.as_mut()?.step()?;
        if RowPruner::tests_leaves(&self.filter) {
            let passes = |row: u8| {
                RowPruner::passes(
                    &self.packing,
                    &self.filter,
                    siblings.prefix | u64::from(row),
                )
            };
            siblings.last_rows = siblings.last_rows.filter(passes);
        }
        if let Some(leaders) = &self.leaders {
            let leads = |row: u8| leaders.contains(siblings.prefix | u64::from(row));
            siblings.last_rows = siblings.last_rows.filter(leads);
        }
        Some(siblings)
    }
}

impl Listing for Search {
    fn step(&mut self) -> Step<Pattern> {
        for _ in 0..self.nodes_a_step() {
            if let Some(row) = self.direction.pop(&mut self.pending.last_rows) {
                return Step::Found(self.packing.pattern(self.pending.prefix | u64::from(row)));
            }
            match self.next_siblings() {
                Some(siblings) => self.pending = siblings,
                None => return Step::Finished,
            }
        }
        Step::Working
    }

    fn count_some(&mut self) -> Option<u64> {
        let mut count = self.next_siblings()?.last_rows.len();
        for _ in 1..self.nodes_a_step() {
            let Some(siblings) = self.next_siblings() else {
                break;
            };
            count += siblings.last_rows.len();
        }
        Some(count)
    }
}

impl Iterator for Search {
    type Item = Pattern;

    fn next(&mut self) -> Option<Pattern> {
        Step::until_found(|| self.step())
    }
}
