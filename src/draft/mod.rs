//! A weave with its yarns and, if it has one, its loom set-up.
//!
//! A [`Draft`] is either a grid, from which a plan is derived for show,
//! or a loom, from which the drawdown is derived.
//! A loom's threading is a fact about someone's warp,
//! so no method changes it unless its name says so.

mod checks;
mod colour;
mod colour_order;
mod comparison;
mod distance;
pub mod duplicates;
mod length;
mod metadata;
mod odd_threads;
mod on_warp;
mod plan;
mod project;
mod region;
mod repeat;
mod repeating;
mod reshape;
mod rewrite;
mod runs;
mod sampler;
mod sequence;
mod setup;
mod skeleton;
mod slip;
mod tabby;
#[cfg(test)]
pub(crate) mod tests;
mod thread_order;
mod thread_set;
mod yarn;

use std::{borrow::Cow, sync::Arc};

pub use checks::{Checks, Float, FloatSearch, Selvedges};
pub use colour::Rgb;
pub use colour_order::{ColourOrder, Colouring, OrderError};
pub use comparison::Comparison;
pub use distance::Distance;
pub use length::{Length, Unit, UnitSystem};
pub use metadata::{Metadata, Section};
pub use odd_threads::{BrokenRepeat, OddThread};
pub use on_warp::{DressedLoom, WarpError, WarpRequest, one_repeat};
pub use plan::{Part, Plan, PlanError};
pub use project::{Loss, Measurement, ProjectSettings, Width};
pub use region::{Region, Run};
pub use repeat::Extent;
pub use repeating::{Repeating, loose_period};
pub use runs::{CopiedThreads, Placing, RunEdit, RunError};
pub use sampler::sampler;
pub use sequence::Sequence;
use serde::{Deserialize, Serialize};
pub use setup::{Setup, Shed};
pub use skeleton::{Fit, FitError};
pub use slip::Slip;
pub use tabby::Tabby;
pub use thread_order::{Thread, ThreadOrder};
pub use thread_set::{BySet, ThreadSet};
pub use yarn::{Fibre, Yarn};

use crate::weave::{Pattern, Size, Threads};

/// Everything that a WIF file holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draft {
    /// Shared, so that a change of yarn does not copy a large grid.
    structure: Arc<Structure>,
    /// The yarn and spacing of each end and pick.
    pub threads: BySet<ThreadOrder>,
    pub metadata: Metadata,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Structure {
    Grid {
        pattern: Pattern,
        /// The kind of plan to derive.
        setup: Setup,
    },
    Loom {
        plan: Plan,
        shed: Shed,
        /// Always what the plan weaves.
        drawdown: Pattern,
    },
}

impl Structure {
    fn loom(plan: Plan, shed: Shed) -> Self {
        let drawdown = plan.drawdown(shed);
        Self::Loom {
            plan,
            shed,
            drawdown,
        }
    }
}

impl Draft {
    /// A grid in the default yarns.
    pub fn new(pattern: Pattern) -> Self {
        let setup = Setup::default();
        Self::of(Structure::Grid { pattern, setup })
    }

    /// A loom in the default yarns.
    pub fn from_plan(plan: Plan, shed: Shed) -> Self {
        Self::of(Structure::loom(plan, shed))
    }

    fn of(structure: Structure) -> Self {
        Self {
            structure: Arc::new(structure),
            threads: BySet::default(),
            metadata: Metadata::default(),
        }
    }

    fn with_structure(&self, structure: Structure) -> Self {
        let mut draft = Self {
            structure: Arc::new(structure),
            threads: self.threads.clone(),
            metadata: self.metadata.clone(),
        };
        for set in ThreadSet::BOTH {
            if set.threads_in(draft.size()) != set.threads_in(self.size()) {
                draft.metadata.forget_thread_numbers(set);
            }
        }
        draft
    }

    /// The drawdown.
    pub fn pattern(&self) -> &Pattern {
        match &*self.structure {
            Structure::Grid { pattern, .. } => pattern,
            Structure::Loom { drawdown, .. } => drawdown,
        }
    }

    pub fn size(&self) -> Size {
        self.pattern().size()
    }

    pub fn is_loom(&self) -> bool {
        self.own_plan().is_some()
    }

    /// A loom's plan. A grid has none of its own.
    pub fn own_plan(&self) -> Option<&Plan> {
        match &*self.structure {
            Structure::Grid { .. } => None,
            Structure::Loom { plan, .. } => Some(plan),
        }
    }

    /// A loom's threading or treadling.
    pub fn own_sequence(&self, set: ThreadSet) -> Option<&Sequence> {
        self.own_plan().map(|plan| plan.order(set))
    }

    /// A loom's own plan, or a grid's on the fewest shafts.
    pub fn plan(&self) -> Result<Cow<'_, Plan>, PlanError> {
        match &*self.structure {
            Structure::Grid { pattern, setup } => Plan::derive(pattern, *setup).map(Cow::Owned),
            Structure::Loom { plan, .. } => Ok(Cow::Borrowed(plan)),
        }
    }

    pub fn setup(&self) -> Setup {
        match &*self.structure {
            Structure::Grid { setup, .. } => *setup,
            Structure::Loom { plan, shed, .. } => Setup {
                shed: *shed,
                has_liftplan: plan.tie_up().is_none(),
            },
        }
    }

    /// Ends on no shaft and picks on no treadle.
    pub fn unused_threads(&self) -> Threads {
        self.own_plan()
            .map(Plan::unused_threads)
            .unwrap_or_default()
    }

    /// A grid in the same yarns. A loom's threading is given up.
    pub fn as_grid(&self, pattern: Pattern) -> Self {
        let setup = self.setup();
        self.with_structure(Structure::Grid { pattern, setup })
    }

    /// A loom with this plan, in the same yarns and shed.
    pub fn with_plan(&self, plan: Plan) -> Self {
        self.with_structure(Structure::loom(plan, self.setup().shed))
    }

    pub fn with_threads(self, threads: BySet<ThreadOrder>) -> Self {
        Self { threads, ..self }
    }

    pub fn colouring(&self) -> Colouring {
        BySet::from_fn(|set| self.threads[set].colours())
    }

    /// In other colours. Each thread keeps its thickness and spacing.
    pub fn coloured(mut self, colouring: &Colouring) -> Self {
        for set in ThreadSet::BOTH {
            self.threads[set] = self.threads[set].coloured(&colouring[set]);
        }
        self
    }

    /// With some ends or picks in another colour.
    pub fn painted(mut self, set: ThreadSet, threads: &[usize], colour: Rgb) -> Self {
        let order = self.order_as_woven(set);
        if threads.iter().any(|&thread| order.colour(thread) != colour) {
            self.threads[set] = order.painted(threads, set.threads_in(self.size()), colour);
        }
        self
    }

    /// The colour that lies on top at a crossing.
    #[cfg(test)]
    pub fn colour_at(&self, end: usize, pick: usize) -> Rgb {
        if self.pattern().get(end, pick) {
            self.threads.warp.colour(end)
        } else {
            self.threads.weft.colour(pick)
        }
    }
}
