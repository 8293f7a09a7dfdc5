//! A walk through the catalogue that can pause after any small amount of work.

use std::sync::Arc;

use super::{
    Catalogue, Direction, Filter,
    packing::Packing,
    row_pruner::RowPruner,
    tree::{Family, Tree},
};
use crate::weave::Pattern;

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
    packing: Arc<Packing>,
    filter: Filter,
    direction: Direction,
    /// `None` when the filter is hopeless.
    tree: Option<Tree>,
    family: Family,
}

impl Search {
    pub(super) fn new(
        catalogue: &Catalogue,
        filter: Filter,
        direction: Direction,
        start: u64,
    ) -> Self {
        let packing = catalogue.packing.clone();
        let tree = (!filter.is_hopeless(packing.size, catalogue.scope)).then(|| {
            let pruner = (!filter.is_empty()).then(|| RowPruner::new(packing.clone(), filter));
            Tree::new(
                packing.clone(),
                filter.narrowed(catalogue.scope),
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
            family: Family::default(),
        }
    }

    pub fn step(&mut self) -> Step<Pattern> {
        for _ in 0..NODES_A_STEP {
            if let Some(row) = self.direction.pop(&mut self.family.last_rows) {
                return Step::Found(self.packing.pattern(self.family.stem | u64::from(row)));
            }
            match self.next_family() {
                Some(family) => self.family = family,
                None => return Step::Finished,
            }
        }
        Step::Working
    }

    /// Passes over some matches without making patterns of them, and counts them. `None` at the end.
    pub fn count_some(&mut self) -> Option<u64> {
        let mut families = std::iter::from_fn(|| self.next_family())
            .take(NODES_A_STEP)
            .peekable();
        families.peek()?;
        Some(families.map(|family| family.last_rows.len()).sum())
    }

    /// Like [`Self::count_some`], but keeps the matches as codes. False at the end.
    pub(super) fn gather_some(&mut self, codes: &mut Vec<u64>) -> bool {
        (0..NODES_A_STEP).all(|_| {
            self.next_family()
                .inspect(|family| {
                    family
                        .last_rows
                        .for_each(|row| codes.push(family.stem | row))
                })
                .is_some()
        })
    }

    pub(super) fn position(&self) -> u64 {
        self.tree.as_ref().map_or(0, Tree::position)
    }

    fn next_family(&mut self) -> Option<Family> {
        let mut family = self.tree.as_mut()?.step()?;
        if RowPruner::tests_leaves(&self.filter) {
            let passes = |row: u8| {
                RowPruner::passes(&self.packing, &self.filter, family.stem | u64::from(row))
            };
            family.last_rows = family.last_rows.filter(passes);
        }
        Some(family)
    }
}

impl Iterator for Search {
    type Item = Pattern;

    fn next(&mut self) -> Option<Pattern> {
        Step::until_found(|| self.step())
    }
}
