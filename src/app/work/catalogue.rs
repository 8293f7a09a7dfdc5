//! Jobs that count, list and number weaves.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Lane, PageReport, Swatch, WorkerState, browse::PageSearch};
use crate::{
    app::{Fallible, Query},
    catalogue::{Catalogue, Scope, Variations, count_classes, count_patterns},
    draft::Draft,
    weave::{Pattern, Size},
};

/// Finds a weave's catalogue number.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Number {
    pub pattern: Pattern,
    pub scope: Scope,
}

impl Job for Number {
    type Answer = Option<u64>;
    const LANE: Lane = Lane::Quick;

    fn run(self, _: &mut WorkerState) -> Option<u64> {
        let catalogue = Catalogue::new(self.pattern.size(), self.scope).ok()?;
        catalogue.number_of(&self.pattern)
    }
}

/// One slice of work on a page. Asking again goes on, and asking for another page replaces it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Browse {
    pub query: Query,
}

impl Job for Browse {
    type Answer = Fallible<PageReport>;
    const LANE: Lane = Lane::Quick;

    fn run(self, worker: &mut WorkerState) -> Self::Answer {
        let search = match worker.search.take() {
            Some(search) if search.query() == self.query => search,
            before => PageSearch::new(self.query, before)?,
        };
        Ok(worker.search.insert(search).advance(&worker.clock))
    }
}

/// Finds the weaves that are a small change away.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Vary {
    pub draft: Rc<Draft>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Varied {
    /// See [`Draft::retreadled`] for the draft that each stands for.
    pub retreadled: Vec<Swatch>,
    pub one_crossing: Vec<Swatch>,
}

impl Job for Vary {
    type Answer = Fallible<Varied>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let variations = Variations::of(self.draft.pattern())?;
        let swatches = |patterns: Vec<Pattern>| patterns.into_iter().map(Swatch::of).collect();
        Ok(Varied {
            retreadled: swatches(variations.retreadled),
            one_crossing: swatches(variations.one_cell),
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Count {
    pub sizes: Vec<Size>,
}

/// In digits: all grids, their classes, all weaves and their classes.
pub type CountRow = [String; 4];

impl Job for Count {
    type Answer = Fallible<Vec<CountRow>>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let row = |size: Size| {
            let counts = [
                count_patterns(size, Scope::AllGrids)?,
                count_classes(size, Scope::AllGrids)?,
                count_patterns(size, Scope::Weaves)?,
                count_classes(size, Scope::Weaves)?,
            ];
            Ok(counts.map(|count| count.to_string()))
        };
        self.sizes.into_iter().map(row).collect()
    }
}
