use super::*;
use crate::weave::naive::seeded;

/// The plain twin of [`FloatSearch`]: walks on from each crossing where a thread changes sides.
fn plain_floats(cells: &Pattern, set: ThreadSet) -> Vec<Float> {
    let is_on_face = |thread: usize, passed: usize| match set {
        ThreadSet::Warp => cells.get(thread, passed),
        ThreadSet::Weft => !cells.get(passed, thread),
    };
    let passed = set.other().threads_in(cells.size());
    let mut floats = Vec::new();
    for thread in 0..set.threads_in(cells.size()) {
        for start in 0..passed {
            let side = is_on_face(thread, start);
            if side != is_on_face(thread, start + passed - 1) {
                let stretch = (start..).take_while(|it| is_on_face(thread, *it) == side);
                floats.push(Float {
                    set,
                    thread,
                    start,
                    length: stretch.count(),
                    is_on_face: side,
                });
            }
        }
    }
    floats
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_search_finds_each_long_float_once(cells in random_pattern(9, 9), shortest in 1..6_usize) {
        for set in ThreadSet::BOTH {
            let search = FloatSearch::new(&Draft::new(cells.clone()), set, shortest);
            let mut expected = plain_floats(&cells, set);
            expected.retain(|float| float.length >= shortest);
            prop_assert_eq!(search.count(), expected.len());
            prop_assert_eq!(Vec::from_iter((0..).map_while(|it| search.nth(it))), expected);
        }
    }

    #[test]
    fn tabby_exists_where_some_lifts_weave_it(threading in any_sequence(4, 9)) {
        let mut ends = threading.to_lists();
        ends.retain(|shafts| !shafts.is_empty());
        let weaves = |lift: usize, parity: usize| {
            let rises = |shafts: &Vec<usize>| shafts.iter().any(|shaft| lift >> shaft & 1 == 1);
            ends.iter().enumerate().all(|(end, shafts)| rises(shafts) == (end % 2 == parity))
        };
        let exists = (0..2).all(|parity| (0..16).any(|lift| weaves(lift, parity)));
        prop_assert_eq!(Tabby::of(&threading).is_ok(), exists && ends.len() > 1);
    }
}

#[test]
fn tabby_names_its_shafts_and_fails_at_an_odd_join() {
    let tabby = |text| Tabby::of(&read_order(text).unwrap());
    assert_eq!(tabby("1323 1424").unwrap().lifts, [[0, 1], [2, 3]]);
    assert!(!tabby("123432").unwrap().breaks_at_join);
    assert!(tabby("1234321").unwrap().breaks_at_join);
    assert_eq!(tabby("1234 4321"), Err(4));
}

#[test]
fn selvedges_catch_from_one_side_or_need_a_floating_end() {
    let sides = |cells| {
        let selvedges = Selvedges::of(&Draft::new(pattern(cells)));
        (
            selvedges.catch_from_first_end,
            selvedges.catch_from_last_end,
        )
    };
    assert_eq!(sides(TWILL), (false, true));
    assert_eq!(sides("10/01"), (true, true));
    assert_eq!(sides("110/011/101"), (false, false));
}

#[test]
fn a_float_at_the_join_is_told_from_those_inside() {
    let checks = Checks::of(&Draft::new(pattern("110101011/001010100")));
    assert_eq!(checks.longest_inside.weft, 2);
}
