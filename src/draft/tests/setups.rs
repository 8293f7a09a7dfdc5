use super::*;
use crate::weave::{Transform, naive::seeded};

fn two_footed() -> Draft {
    loom("1 2 3 4 3 2", "1 2 3 4 13 24", "1+2 2+3 3+4 1+4")
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn another_setup_weaves_the_same_cloth_on_the_same_threading(
        draft in any_loom(),
        setup in any_setup(),
    ) {
        let view = draft.for_setup(setup);
        let warp = plain_threads(&draft, ThreadSet::Warp);
        prop_assert_eq!(plain_threads(&view, ThreadSet::Warp), warp);
        prop_assert_eq!(&view.threads, &draft.threads);
        prop_assert_eq!(view.setup().has_liftplan, setup.has_liftplan);
        prop_assert_eq!(view.size(), draft.size());
        let unused = draft.unused_threads();
        for (end, pick) in draft.size().cells() {
            if !unused.ends.contains(&end) && !unused.picks.contains(&pick) {
                prop_assert_eq!(view.pattern().get(end, pick), draft.pattern().get(end, pick));
            }
        }
    }

    #[test]
    fn a_looms_own_setup_changes_nothing(draft in any_loom()) {
        prop_assert_eq!(draft.for_setup(draft.setup()), draft);
    }

    #[test]
    fn inverting_moves_no_mark_and_twice_changes_nothing(draft in any_loom()) {
        let inverted = draft.transformed(Transform::INVERT);
        prop_assert_eq!(inverted.pattern(), &draft.pattern().transformed(Transform::INVERT));
        prop_assert_eq!(inverted.own_plan(), draft.own_plan());
        prop_assert_eq!(inverted.transformed(Transform::INVERT), draft);
    }
}

#[test]
fn inverting_twice_keeps_a_tie_up_for_two_feet() {
    let once = two_footed().transformed(Transform::INVERT);
    assert_eq!(once.transformed(Transform::INVERT), two_footed());
}

#[test]
fn the_other_shed_keeps_the_tabby_treadles() {
    let sinking = towel().for_setup(Setup {
        shed: Shed::Sinking,
        has_liftplan: false,
    });
    assert_eq!(sinking.pattern(), towel().pattern());
    assert_eq!(
        tie_up(&sinking),
        read_groups("34 14 12 23 24 13", 4).ok().as_ref()
    );
    assert_eq!(sinking.for_setup(Setup::default()), towel());
}

#[test]
fn two_feet_become_one_for_the_other_shed() {
    let sinking = two_footed().for_setup(Setup {
        shed: Shed::Sinking,
        has_liftplan: false,
    });
    assert_eq!(sinking.setup().shed, Shed::Sinking);
    assert_eq!(sinking.pattern(), two_footed().pattern());
    assert!(sinking.own_plan().unwrap().is_for_one_foot());
}

#[test]
fn a_liftplan_lists_the_shafts_of_each_pick() {
    let view = two_footed().for_setup(Setup {
        shed: Shed::Rising,
        has_liftplan: true,
    });
    let plan = view.own_plan().unwrap();
    assert_eq!(plan.tie_up(), None);
    assert_eq!(
        plan.treadling().to_lists(),
        [[0, 1], [1, 2], [2, 3], [0, 3]]
    );
}

#[test]
fn a_treadle_that_is_tied_to_nothing_weaves_the_same_in_a_sinking_liftplan() {
    let draft = loom("1 2", "1 0", "1 2");
    let setup = Setup {
        shed: Shed::Sinking,
        has_liftplan: true,
    };
    assert_eq!(draft.for_setup(setup).setup(), setup);
    assert_eq!(draft.for_setup(setup).pattern(), draft.pattern());
}

#[test]
fn an_end_on_two_shafts_keeps_its_shed_rather_than_lose_its_threading() {
    let draft = loom("1 2 1+2", "1 2", "1 2");
    let view = draft.for_setup(Setup {
        shed: Shed::Sinking,
        has_liftplan: false,
    });
    assert_eq!(view, draft);
}
