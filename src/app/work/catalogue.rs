//! Jobs that count, list and number weaves.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, Lane, PageReport, Swatch, WorkerState, browse::PageSearch, source::Source};
use crate::{
    app::{Fallible, Query, stored::Record},
    catalogue::{Catalogue, Scope, count_classes, count_families, count_patterns, variations},
    draft::{Draft, Sequence, WarpRequest},
    weave::{Pattern, Sameness, Size},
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
            Some(search) if *search.query() == self.query => search,
            before => PageSearch::new(self.query, before)?,
        };
        Ok(worker.search.insert(search).advance(&worker.clock))
    }
}

/// Finds the weaves that differ in one crossing.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Vary {
    pub draft: Rc<Draft>,
}

impl Job for Vary {
    type Answer = Fallible<Vec<Swatch>>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let weaves = variations(self.draft.pattern())?;
        Ok(weaves.into_iter().map(Swatch::of).collect())
    }
}

/// Finds the weaves that one swatch of a page stands for.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Family {
    pub query: Query,
    pub pattern: Pattern,
}

impl Job for Family {
    type Answer = Fallible<Vec<Swatch>>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let source = Source::of(&self.query)?;
        let swatch = |member: Pattern| Swatch {
            number: source
                .catalogue()
                .and_then(|catalogue| catalogue.number_of(&member)),
            ..Swatch::of(member)
        };
        Ok(source
            .family(&self.query, &self.pattern)
            .into_iter()
            .map(swatch)
            .collect())
    }
}

/// Tells which stored weaves a threading can make, with any tie-up and treadling.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FitWarp {
    pub threading: Sequence,
    pub records: Vec<Record>,
}

impl Job for FitWarp {
    type Answer = Fallible<Vec<bool>>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let request = WarpRequest {
            ignores_selvedges: true,
            ..WarpRequest::new(self.threading, 2)
        };
        let loom = request.check()?;
        let fits =
            |draft: Draft| request.is_warp_of(&draft) || loom.can_weave(draft.woven().pattern());
        Ok(self
            .records
            .iter()
            .map(|record| record.draft().is_ok_and(fits))
            .collect())
    }
}

/// For each size, the families under each kind of sameness, in digits.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CountFamilies {
    pub sizes: Vec<Size>,
    pub scope: Scope,
    pub kinds: Vec<Sameness>,
}

impl Job for CountFamilies {
    type Answer = Fallible<Vec<Vec<String>>>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let row = |&size: &Size| {
            let count = |&kind: &Sameness| Ok(count_families(size, self.scope, kind)?.to_string());
            self.kinds.iter().map(count).collect()
        };
        self.sizes.iter().map(row).collect()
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
