//! A weave with its yarns, its loom set-up and its metadata.

mod colour;
mod colour_order;
mod colouring;
mod comparison;
pub mod duplicates;
mod metadata;
mod order_text;
mod plan;
mod reshape;
mod setup;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub use colour::Rgb;
pub use colour_order::ColourOrder;
pub use colouring::{Colouring, ThreadSet};
pub use comparison::Comparison;
pub use metadata::{Metadata, Section};
pub use order_text::OrderError;
pub use plan::{Part, Plan, PlanError, Shed};
use serde::{Deserialize, Serialize};

use crate::weave::{Pattern, Size, Threads};

/// Everything that a WIF file holds. The drawdown and the plan always agree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draft {
    pattern: Pattern,
    /// Present while the threading is a file's or the user's; otherwise one is derived when asked for.
    own_plan: Option<Plan>,
    shed: Shed,
    has_liftplan: bool,
    pub colouring: Colouring,
    pub metadata: Metadata,
}

impl Draft {
    pub fn new(pattern: Pattern) -> Self {
        Self {
            pattern,
            own_plan: None,
            shed: Shed::Rising,
            has_liftplan: false,
            colouring: Colouring::default(),
            metadata: Metadata::default(),
        }
    }

    pub fn from_plan(plan: Plan, shed: Shed) -> Self {
        let pattern = plan.drawdown(shed);
        Self {
            shed,
            has_liftplan: plan.tie_up().is_none(),
            own_plan: Some(plan),
            ..Self::new(pattern)
        }
    }

    pub fn coloured(self, colouring: Colouring) -> Self {
        Self { colouring, ..self }
    }

    /// The drawdown.
    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }

    pub fn size(&self) -> Size {
        self.pattern.size()
    }

    pub fn own_plan(&self) -> Option<&Plan> {
        self.own_plan.as_ref()
    }

    /// The draft's own plan, or else the one on the fewest shafts.
    pub fn plan(&self) -> Result<Cow<'_, Plan>, PlanError> {
        match &self.own_plan {
            Some(plan) => Ok(Cow::Borrowed(plan)),
            None => Plan::derive(&self.pattern, self.shed, self.has_liftplan).map(Cow::Owned),
        }
    }

    pub fn shed(&self) -> Shed {
        self.shed
    }

    pub fn has_liftplan(&self) -> bool {
        self.has_liftplan
    }

    /// Ends on no shaft and picks on no treadle.
    pub fn unused_threads(&self) -> Threads {
        self.own_plan
            .as_ref()
            .map(Plan::unused_threads)
            .unwrap_or_default()
    }

    /// Edits the drawdown directly. Any change gives up the draft's own plan.
    pub fn set_pattern(&mut self, pattern: Pattern) {
        if pattern.size() != self.size() {
            self.metadata.forget_threads();
        }
        if pattern != self.pattern {
            (self.pattern, self.own_plan) = (pattern, None);
        }
    }

    /// Edits the plan, and the drawdown follows.
    pub fn set_plan(&mut self, plan: Plan) {
        self.pattern = plan.drawdown(self.shed);
        self.has_liftplan = plan.tie_up().is_none();
        self.own_plan = Some(plan);
    }
}
