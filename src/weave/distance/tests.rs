use proptest::prelude::*;

use super::*;
use crate::weave::naive::{self, pattern, seeded};

/// Slides `a` over `b`, crossing by crossing, within the one that is the base.
fn plain_differences(a: &Pattern, b: &Pattern, shift: Shift, base: usize) -> usize {
    let differs = |&(end, pick): &(usize, usize)| match base {
        0 => a.get(end, pick) != b.get(end + shift.ends, pick + shift.picks),
        _ => naive::shifted(a, shift).get(end, pick) != b.get(end, pick),
    };
    [a, b][base].size().cells().filter(differs).count()
}

/// For a `small` that is no larger either way than `large`, given in either order.
fn check_against_every_shift(small: &Pattern, large: &Pattern) {
    for (a, b, base) in [(small, large, 1), (large, small, 0)] {
        let cost = |shift| (plain_differences(a, b, shift, base), shift);
        let least = naive::shifts(small.size()).map(cost).min().unwrap();
        let nearest = Nearest::of(a, b, Sameness::default()).unwrap();
        assert_eq!(
            (nearest.distance, nearest.likeness.shift),
            least,
            "{a} and {b}"
        );
        assert_eq!(nearest.differences[nearest.base].warp_up(), least.0);
    }
}

#[test]
fn small_patterns_are_as_far_apart_as_trying_every_shift_says() {
    for small in naive::every_pattern(Size::of(3, 2)) {
        for large in naive::every_pattern(Size::of(3, 2)) {
            check_against_every_shift(&small, &large);
        }
        check_against_every_shift(&small, &pattern("1001101/0110100/1110001"));
    }
}

#[test]
fn the_worked_example_holds() {
    let nearest = Nearest::of(&pattern("10"), &pattern("1010001"), Sameness::default()).unwrap();
    assert_eq!(nearest.distance, 1);
    assert_eq!(nearest.differences, [pattern("10"), pattern("0000100")]);
}

#[test]
fn repeats_that_do_not_fit_have_no_distance() {
    let found = Nearest::of(
        &pattern("100/010"),
        &pattern("10/01/00"),
        Sameness::default(),
    );
    assert_eq!(found, Err(NoDistance::NoFit));
}

#[test]
fn a_search_that_runs_out_of_work_gives_no_guess() {
    let a = Pattern::from_fn(Size::of(20, 20), |end, pick| {
        (end * end + pick * end) % 7 < 3
    });
    let b = Pattern::from_fn(Size::of(20, 20), |end, pick| {
        (end * 3 + pick * pick) % 11 < 5
    });
    let within = |work| Nearest::within(&a, &b, Sameness::default(), work);
    assert_eq!(within(2_000), Err(NoDistance::NotSought));
    assert!(within(20_000).is_ok());
}

fn pattern_of(ends: usize, picks: usize) -> impl Strategy<Value = Pattern> {
    proptest::collection::vec(any::<bool>(), ends * picks).prop_map(move |cells| {
        Pattern::from_fn(Size::of(ends, picks), |end, pick| cells[pick * ends + end])
    })
}

fn small_and_large() -> impl Strategy<Value = (Pattern, Pattern)> {
    let margin = || prop_oneof![Just(0), 0..70_usize];
    (1..7_usize, 1..5_usize, margin(), margin()).prop_flat_map(|(ends, picks, wider, higher)| {
        let large = pattern_of(ends + wider, picks + higher / 8);
        (pattern_of(ends, picks), large)
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_patterns_are_as_far_apart_as_trying_every_shift_says(
        (small, large) in small_and_large(),
    ) {
        check_against_every_shift(&small, &large);
    }

    #[test]
    fn changing_the_marked_crossings_of_either_makes_the_weaves_the_same(
        a in pattern_of(66, 3),
        b in pattern_of(66, 3),
    ) {
        let nearest = Nearest::of(&a, &b, Sameness::ANY).unwrap();
        let plain = |transform| Nearest::of(&a.transformed(transform), &b, Sameness::default());
        let distances = Sameness::ANY.transforms().into_iter().flat_map(plain);
        assert_eq!(distances.map(|found| found.distance).min(), Some(nearest.distance));

        let Likeness { transform, shift } = nearest.likeness;
        let moved = |a: &Pattern| a.transformed(transform).shifted(shift);
        assert_eq!(moved(&a.differences_from(&nearest.differences[0])), b);
        assert_eq!(moved(&a), b.differences_from(&nearest.differences[1]));
    }
}
