use super::*;
use crate::weave::naive::{any_pattern, seeded};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_derived_plan_weaves_the_pattern_on_the_fewest_shafts(
        cells in any_pattern(),
        setup in any_setup(),
    ) {
        let draft = Draft::new(cells.clone()).for_setup(setup);
        let plan = draft.plan().unwrap();
        let treadles = if setup.has_liftplan { cells.shafts() } else { cells.treadles() };
        prop_assert_eq!(&plan.drawdown(setup.shed), &cells);
        prop_assert_eq!(plan.shafts(), cells.shafts());
        prop_assert_eq!(plan.treadles(), treadles);
    }

    #[test]
    fn the_drawdown_is_what_the_loom_does(draft in any_loom()) {
        let plan = draft.own_plan().unwrap();
        let ends = plan.threading().to_lists();
        let picks = plan.treadling().to_lists();
        let ties = plan.tie_up().map(Sequence::to_lists);
        let is_moved = |shaft: &usize, pick: usize| match &ties {
            Some(ties) => picks[pick].iter().any(|&treadle| ties[treadle].contains(shaft)),
            None => picks[pick].contains(shaft),
        };
        let rises = draft.setup().shed == Shed::Rising;
        let plain = Pattern::from_fn(Size::of(ends.len(), picks.len()), |end, pick| {
            ends[end].iter().any(|shaft| is_moved(shaft, pick)) == rises
        });
        prop_assert_eq!(draft.pattern(), &plain);
    }

    #[test]
    fn more_shafts_and_treadles_change_no_mark(draft in any_loom(), more in 1..70_usize) {
        let plan = draft.own_plan().unwrap();
        let mut larger = plan.with_shafts(plan.shafts() + more).unwrap();
        if plan.tie_up().is_some() {
            larger = larger.with_treadles(plan.treadles() + more).unwrap();
        }
        prop_assert_eq!(larger.treadles(), plan.treadles() + more);
        prop_assert_eq!(larger.threading().to_lists(), plan.threading().to_lists());
        prop_assert_eq!(larger.treadling().to_lists(), plan.treadling().to_lists());
        prop_assert_eq!(&larger.drawdown(draft.setup().shed), draft.pattern());
    }
}

#[test]
fn a_twill_gets_a_straight_draw() {
    let draft = Draft::new(pattern(TWILL));
    let plan = draft.plan().unwrap();
    assert_eq!(plan.threading().to_lists(), [[0], [1], [2], [3]]);
    assert_eq!(plan.tie_up().unwrap().rows(), &pattern(TWILL));
}

#[test]
fn a_loom_stays_one_until_it_is_made_a_grid() {
    let draft = loom("4 3 2 1", "12 23 34 14", "1 2 3 4").moved(1, 0);
    let threading = draft.own_plan().unwrap().threading();
    assert_eq!(threading.to_lists(), [[0], [3], [2], [1]]);
    assert!(!draft.as_grid(pattern(TWILL)).is_loom());
}

#[test]
fn a_loom_cannot_have_no_shafts_or_treadles() {
    let draft = towel();
    let plan = draft.own_plan().unwrap();
    for count in [0, Plan::MAX_SHAFTS + 1] {
        assert_eq!(plan.with_shafts(count), Err(PlanError::Count));
        assert_eq!(plan.with_treadles(count), Err(PlanError::Count));
    }
}

#[test]
fn the_ends_that_fewer_shafts_would_unthread_are_known_beforehand() {
    let draft = towel();
    let plan = draft.own_plan().unwrap();
    assert_eq!(plan.threading().steps_marking_from(3), 132);
    assert_eq!(plan.treadling().choices_needed(), 4);
    let cut = draft.with_plan(plan.with_shafts(3).unwrap());
    assert_eq!(cut.unused_threads().ends.len(), 132);
}

#[test]
fn a_mark_moves_a_thread_unless_it_adds() {
    let mut plan = loom("1 2 3", "1 2 3", "1 2").own_plan().unwrap().clone();
    plan.mark(Part::Threading, 0, 2, true, false);
    plan.mark(Part::Threading, 1, 2, true, true);
    plan.mark(Part::TieUp, 0, 1, true, false);
    plan.mark(Part::Treadling, 1, 0, true, false);
    plan.mark(Part::Treadling, 0, 3, true, false);
    let expected = loom("3 2+3 3", "12 2 3", "1 1");
    assert_eq!(Some(&plan), expected.own_plan());
}
