use super::*;
use crate::weave::naive::seeded;

/// The time never runs out.
fn stopped_clock() -> f64 {
    0.0
}

/// A straight draw with a treadle for each lift, given as a bit for each shaft.
fn lifting(shafts: usize, lifts: &[usize]) -> Draft {
    let straight = |count| Sequence::from_single_marks(count, &Vec::from_iter(0..count));
    let marks = |&lift: &usize| (0..shafts).filter(move |shaft| lift >> shaft & 1 == 1);
    let tie_up = Sequence::from_marks(shafts, lifts.iter().map(marks));
    let plan = Plan::new(straight(shafts), Some(tie_up), straight(lifts.len()));
    Draft::from_plan(plan.unwrap(), Shed::Rising)
}

/// The lifts 1 to 15 whose bits are set.
fn members(set: usize) -> Vec<usize> {
    (1..16).filter(|lift| set >> (lift - 1) & 1 == 1).collect()
}

/// For each set of lifts on four shafts, the fewest treadles of any tie-up that makes them.
fn fewest_by_trying_every_tie_up() -> Vec<usize> {
    let mut fewest = vec![usize::MAX; 1 << 15];
    for ties in (0..1 << 15).map(members) {
        let unions = ties
            .iter()
            .flat_map(|left| ties.iter().map(move |right| left | right));
        let made = unions.fold(0, |made, lift| made | 1 << (lift - 1));
        fewest[made] = fewest[made].min(ties.len());
    }
    for set in (0..1 << 15).rev() {
        let larger = (0..15).map(|bit| fewest[set | 1 << bit]);
        fewest[set] = larger.min().unwrap();
    }
    fewest
}

#[test]
fn skeletons_match_exhaustive_search_on_four_shafts() {
    for (set, fewest) in fewest_by_trying_every_tie_up()
        .into_iter()
        .enumerate()
        .skip(1)
    {
        let draft = lifting(4, &members(set));
        let plan = draft.own_plan().unwrap();
        let fit = plan.skeleton(15, &stopped_clock).unwrap();
        assert_eq!(fit.plan.treadles(), fewest, "{:?}", members(set));
        assert_eq!(&fit.plan.drawdown(Shed::Rising), draft.pattern());
        let too_few = plan.skeleton(fewest - 1, &stopped_clock);
        assert!(matches!(too_few, Err(FitError::Impossible { .. })));
    }
}

#[test]
fn summer_and_winter_fits_on_ten_treadles() {
    let draft = loom(
        "1323 1424 1525 1626 1727 1828",
        "12 345678 134 234 145 245 156 256 167 267 178 278 138 238",
        "1 3 2 4 1 5 2 6 1 7 2 8 1 9 2 10 1 11 2 12 1 13 2 14",
    );
    let fit = draft.fitted(10, &stopped_clock).unwrap();
    assert!(fit.plan.treadles() <= 10);
    assert_eq!(draft.with_plan(fit.plan).pattern(), draft.pattern());
}

#[test]
fn treadles_left_over_go_to_the_pairs_pressed_most() {
    let draft = loom("1234", "1 2 3 4", "1+2 1+3 2+3 2+4 1+3 3+4 2+4 1+3");
    let plan = draft.own_plan().unwrap();
    let eased = loom("1234", "1 2 3 4 13 24", "1+2 5 2+3 6 5 3+4 6 5");
    assert_eq!(
        plan.with_treadles_for_pairs(6).ok().as_ref(),
        eased.own_plan()
    );
    assert_eq!(plan.with_treadles_for_pairs(4).as_ref(), Ok(plan));
}

#[test]
fn a_draft_that_fits_keeps_one_foot_and_its_own_ties() {
    let draft = towel();
    let fitted = |treadles| draft.fitted(treadles, &stopped_clock).unwrap().plan;
    assert_eq!(Some(&fitted(6)), draft.own_plan());
    assert_eq!(
        fitted(5).tie_up(),
        Some(&read_groups("12 23 34 14", 4).unwrap())
    );
}

#[test]
fn running_out_of_time_is_not_called_impossible() {
    let lifts = (0..256_usize).filter(|lift| lift.count_ones() == 5);
    let draft = lifting(8, &Vec::from_iter(lifts.step_by(2)));
    let time = std::cell::Cell::new(0.0);
    let racing_clock = || time.replace(time.get() + 1e6);
    assert_eq!(draft.fitted(11, &racing_clock), Err(FitError::NotFound(11)));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_fit_weaves_the_same_drawdown(draft in any_loom(), treadles in 1..6_usize) {
        match draft.fitted(treadles, &stopped_clock) {
            Ok(Fit { plan, .. }) => {
                prop_assert!(plan.tie_up().is_some() && plan.treadles() <= treadles);
                prop_assert!(plan.most_feet() <= 2);
                prop_assert_eq!(plan.threading(), draft.own_plan().unwrap().threading());
                let eased = plan.with_treadles_for_pairs(treadles).unwrap();
                prop_assert!(eased.treadles() <= treadles);
                for refitted in [plan, eased].map(|plan| draft.with_plan(plan)) {
                    prop_assert_eq!(refitted.pattern(), draft.pattern());
                }
            }
            Err(error) => {
                let is_impossible = matches!(error, FitError::Impossible { .. });
                prop_assert!(is_impossible);
            }
        }
    }
}
