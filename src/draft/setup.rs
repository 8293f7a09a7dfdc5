//! Weaving the same cloth on another kind of loom.

use serde::{Deserialize, Serialize};

use super::{Draft, Plan, Sequence, Structure};

/// What a mark in the tie-up or liftplan does to its shaft.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shed {
    #[default]
    Rising,
    Sinking,
}

/// The kind of loom that a plan is written for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setup {
    pub shed: Shed,
    pub has_liftplan: bool,
}

impl Shed {
    pub fn opposite(self) -> Self {
        match self {
            Self::Rising => Self::Sinking,
            Self::Sinking => Self::Rising,
        }
    }

    /// What the marked shafts do.
    pub fn movement(self) -> &'static str {
        match self {
            Self::Rising => "rise",
            Self::Sinking => "sink",
        }
    }

    /// Turns "moved" into "on top", and back.
    pub(super) fn applied(self, marks: Sequence) -> Sequence {
        match self {
            Self::Rising => marks,
            Self::Sinking => marks.opposite(),
        }
    }
}

impl Draft {
    /// The same cloth and threading, written for another kind of loom.
    ///
    /// This may replace the tie-up, so it is for showing and exporting, not for storing.
    /// Where the threading cannot weave the cloth that way, the result's own setup says so.
    pub fn for_setup(&self, setup: Setup) -> Self {
        if !self.is_loom() {
            return self.grid_for(setup);
        }
        // The shed changes while there is a tie-up, if there ever is one.
        // A liftplan cannot tell a pick that moves no shaft from one that is not woven.
        if setup.has_liftplan {
            self.in_shed(setup.shed).with_liftplan()
        } else {
            self.with_tie_up().in_shed(setup.shed)
        }
    }

    pub fn for_other_shed(&self) -> Self {
        let mut setup = self.setup();
        setup.shed = setup.shed.opposite();
        self.for_setup(setup)
    }

    fn with_liftplan(&self) -> Self {
        match self.own_plan() {
            Some(plan) if plan.tie_up().is_some() => self.with_plan(plan.with_liftplan()),
            _ => self.clone(),
        }
    }

    fn with_tie_up(&self) -> Self {
        match self.own_plan() {
            Some(plan) if plan.tie_up().is_none() => self.with_plan(plan.for_one_foot()),
            _ => self.clone(),
        }
    }

    fn in_shed(&self, shed: Shed) -> Self {
        if shed == self.setup().shed {
            return self.clone();
        }
        self.in_other_shed().unwrap_or_else(|| self.clone())
    }

    fn grid_for(&self, setup: Setup) -> Self {
        if setup == self.setup() {
            return self.clone();
        }
        let pattern = self.pattern().clone();
        self.with_structure(Structure::Grid { pattern, setup })
    }

    /// Opposite marks serve unless a pick has several treadles, or an end several shafts.
    /// A treadle for each lift mends the first. Only a new threading would mend the second.
    pub(super) fn in_other_shed(&self) -> Option<Self> {
        let plan = self.own_plan()?;
        let unused_picks = plan.unused_threads().picks;
        let shed = self.setup().shed.opposite();
        let cloth = self.woven();
        let attempt = |plan: Plan| {
            let plan = plan
                .with_opposite_marks()
                .without_treadles_on(&unused_picks);
            let draft = self.with_structure(Structure::loom(plan, shed));
            (draft.woven().pattern() == cloth.pattern()).then_some(draft)
        };
        attempt(plan.clone()).or_else(|| {
            plan.tie_up()?;
            attempt(plan.with_treadle_for_each_lift())
        })
    }
}
