//! Weaving the same cloth on another kind of loom.

use super::{Draft, Plan, Shed};

impl Draft {
    /// The same cloth and threading, with the marks that a loom of this shed needs.
    pub fn with_shed(&self, shed: Shed) -> Self {
        let mut draft = Self {
            shed,
            ..self.clone()
        };
        let Some(plan) = self.own_plan.as_ref().filter(|_| shed != self.shed) else {
            return draft;
        };
        // Opposite marks fail when a pick has several treadles, or an end several shafts. One treadle for each lift
        // mends the first; only a new threading mends the second.
        let unused = plan.unused_threads().picks;
        let flattened = self.as_treadled(
            plan.with_liftplan().with_opposite_marks(),
            self.has_liftplan,
        );
        let cloth = self.woven();
        for candidate in [plan.clone().with_opposite_marks(), flattened] {
            draft.set_plan(candidate.without_treadles_on(&unused));
            if draft.woven().pattern == cloth.pattern {
                return draft;
            }
        }
        Self {
            shed,
            own_plan: None,
            ..self.clone()
        }
    }

    /// The same cloth and threading, with a liftplan or with a tie-up and treadling.
    pub fn with_liftplan(&self, has_liftplan: bool) -> Self {
        let mut draft = Self {
            has_liftplan,
            ..self.clone()
        };
        if let Some(plan) = self
            .own_plan
            .as_ref()
            .filter(|_| has_liftplan != self.has_liftplan)
        {
            draft.set_plan(self.as_treadled(plan.with_liftplan(), has_liftplan));
        }
        draft
    }

    fn as_treadled(&self, lifts: Plan, has_liftplan: bool) -> Plan {
        if has_liftplan {
            lifts
        } else {
            lifts
                .with_tie_up()
                .without_treadles_on(&self.unused_threads().picks)
        }
    }
}
