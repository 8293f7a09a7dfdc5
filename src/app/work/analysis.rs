//! Jobs that look at open weaves.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Job, WorkerState};
use crate::{
    app::collection::weave_key,
    draft::{BrokenRepeat, Checks, Comparison, Draft, Slip},
    weave::{Facts, Sameness, Threads},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Analysis {
    pub facts: Facts,
    pub unused: Threads,
    /// The fewest shafts and treadles. Unthreaded ends and untreadled picks need none.
    pub shafts: usize,
    pub treadles: usize,
    pub broken_repeat: Option<BrokenRepeat>,
    /// Sought only if no single threads are wrong.
    pub slip: Option<Slip>,
    pub checks: Checks,
    /// See [`weave_key`].
    pub key: u64,
}

impl Analysis {
    pub fn of(draft: &Draft) -> Self {
        let facts = Facts::of(draft.pattern());
        let unused = draft.unused_threads();
        let (key, shafts, treadles) = if unused.is_empty() {
            (weave_key(&facts.repeat), facts.shafts, facts.treadles)
        } else {
            let woven = draft.woven().pattern().canonical_repeat();
            (weave_key(&woven), woven.shafts(), woven.treadles())
        };
        let broken_repeat = draft.broken_repeat();
        let slip = broken_repeat.is_none().then(|| draft.slip()).flatten();
        Self {
            facts,
            unused,
            shafts,
            treadles,
            broken_repeat,
            slip,
            checks: Checks::of(draft),
            key,
        }
    }

    pub fn has_mistake(&self) -> bool {
        self.broken_repeat.is_some() || self.slip.is_some()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Analyse {
    pub draft: Rc<Draft>,
}

impl Job for Analyse {
    type Answer = Analysis;

    fn run(self, _: &mut WorkerState) -> Analysis {
        Analysis::of(&self.draft)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Compare {
    pub drafts: [Rc<Draft>; 2],
    pub sameness: Sameness,
}

impl Job for Compare {
    type Answer = Comparison;

    fn run(self, _: &mut WorkerState) -> Comparison {
        Comparison::of(&self.drafts[0], &self.drafts[1], self.sameness)
    }
}
