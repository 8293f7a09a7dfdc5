//! What the sums need of a draft's cells and plan. It is the slow part, and outlasts most edits.

use crate::{
    draft::{BySet, Draft, Plan, PlanError, Shed},
    weave::{Pattern, Shift},
};

#[derive(Debug, PartialEq)]
pub struct Structure {
    pub plan: Result<Plan, PlanError>,
    pub shed: Shed,
    /// The threads after which the threading and the treadling come round.
    pub repeat: BySet<usize>,
    /// How often a pick passes from one side of the cloth to the other, for each end.
    pub passages: f64,
    /// Shares its cells with the draft that it was made of.
    source: Draft,
}

impl Structure {
    pub fn of(draft: &Draft) -> Self {
        let plan = draft.plan().map(|plan| plan.into_owned());
        let (warp, weft) = match &plan {
            Ok(plan) => (plan.threading().period(), plan.treadling().period()),
            Err(_) => draft.repeat_size().into(),
        };
        Self {
            plan,
            shed: draft.setup().shed,
            repeat: BySet { warp, weft },
            passages: passages(draft.pattern()),
            source: draft.clone(),
        }
    }

    /// Whether the draft has changed in no more than its yarns and its metadata.
    pub fn is_of(&self, draft: &Draft) -> bool {
        std::ptr::eq(self.source.pattern(), draft.pattern())
    }
}

/// Compares each row with itself moved along by one end.
fn passages(pattern: &Pattern) -> f64 {
    let moved = pattern.shifted(Shift { ends: 1, picks: 0 });
    let pairs = pattern.rows().flatten().zip(moved.rows().flatten());
    let changes: u64 = pairs.map(|(a, b)| u64::from((a ^ b).count_ones())).sum();
    changes as f64 / pattern.size().crossings() as f64
}
