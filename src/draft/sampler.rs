//! Several weaves on one warp, a band of each.

use super::{Draft, Plan, Sequence};
use crate::weave::Size;

/// A sampler's band has whole repeats of its weave, and at least this many picks.
const PICKS_A_BAND: usize = 32;

/// A band of each loom, on the threading and in the yarns of the first. Where they share a tie-up
/// it is kept, and otherwise each lift gets a treadle. `None` if that is past the limits.
pub fn sampler(looms: &[&Draft]) -> Option<Draft> {
    let first = looms.first()?;
    let plans: Vec<&Plan> = looms
        .iter()
        .map(|loom| loom.own_plan())
        .collect::<Option<_>>()?;
    let shed = first.setup().shed;
    let tie_up = plans[0].tie_up().filter(|&tie_up| {
        plans.iter().all(|plan| plan.tie_up() == Some(tie_up))
            && looms.iter().all(|loom| loom.setup().shed == shed)
    });
    let mut steps: Vec<Vec<usize>> = Vec::new();
    for (loom, plan) in looms.iter().zip(&plans) {
        let band = match tie_up {
            Some(_) => plan.treadling().clone(),
            None if loom.setup().shed == shed => plan.lifts().into_owned(),
            None => plan.lifts().opposite(),
        };
        let picks = 0..PICKS_A_BAND.next_multiple_of(band.steps());
        steps.extend(picks.map(|pick| band.marks(pick % band.steps()).collect()));
    }
    Size::new(first.size().ends(), steps.len()).ok()?;
    let choices = steps.iter().flatten().max()? + 1;
    let bands = Sequence::from_marks(choices, steps.into_iter());
    let (tie_up, treadling) = match tie_up {
        Some(tie_up) => (tie_up.clone(), bands),
        None => bands.factored(Plan::MAX_SHAFTS)?,
    };
    let plan = Plan::padded(plans[0].threading(), Some(&tie_up), &treadling).ok()?;
    let mut sampler = first.with_plan(plan);
    sampler.metadata.title = format!("Sampler of {} weaves", looms.len());
    Some(sampler)
}
