use proptest::prelude::*;

use super::{naive::pattern, *};

fn check_against_plain_twins(pattern: &Pattern) {
    let facts = Facts::of(pattern);
    let orbit = naive::orbit(pattern);
    assert_eq!(&facts.canonical.pattern.to_string(), orbit.first().unwrap());
    assert_eq!(facts.canonical.orbit, orbit.len());
    let reaches = |shift: &Shift| naive::shifted(pattern, *shift) == facts.canonical.pattern;
    assert_eq!(
        Some(facts.canonical.shift),
        naive::shifts(pattern.size()).find(reaches)
    );
    assert_eq!(pattern.smallest_repeat(), naive::smallest_repeat(pattern));
    assert_eq!(
        facts.repeat,
        naive::smallest_repeat(&facts.canonical.pattern)
    );

    let columns = naive::transposed(pattern);
    assert_eq!(
        facts.loose,
        Threads {
            ends: naive::constant_rows(&columns),
            picks: naive::constant_rows(pattern)
        }
    );
    assert_eq!(facts.shafts, naive::distinct_rows(&columns));
    assert_eq!(facts.treadles, naive::distinct_rows(pattern));

    let floats = |threads: &Pattern, on_face: bool| {
        Some(FloatLengths {
            face: naive::longest_run(threads, on_face)?,
            back: naive::longest_run(threads, !on_face)?,
        })
    };
    assert_eq!(facts.floats.warp, floats(&columns, true));
    assert_eq!(facts.floats.weft, floats(pattern, false));

    let above = naive::lies_above(pattern);
    let parts = [facts.layers.of_end, facts.layers.of_pick].concat();
    assert_eq!(parts.iter().max(), Some(&(facts.layers.count - 1)));
    for (a, b) in Size::of(parts.len(), parts.len()).cells() {
        assert_eq!(parts[a] == parts[b], above[a][b] && above[b][a]);
        assert!(
            !above[a][b] || parts[a] <= parts[b],
            "layers are numbered from the top"
        );
    }
}

#[test]
fn every_small_pattern_agrees_with_the_plain_twins() {
    for size in [
        "1x1", "1x6", "6x1", "2x2", "3x3", "4x3", "3x4", "2x6", "6x2",
    ] {
        for pattern in naive::every_pattern(size.parse().unwrap()) {
            check_against_plain_twins(&pattern);
        }
    }
}

proptest! {
    #![proptest_config(naive::seeded(200))]

    #[test]
    fn larger_patterns_agree_with_the_plain_twins(pattern in naive::any_pattern()) {
        check_against_plain_twins(&pattern);
    }

    #[test]
    fn transforms_agree_with_the_plain_twin_and_compose(
        pattern in naive::any_pattern(),
        first in 0..16usize,
        second in 0..16usize,
    ) {
        let first = Sameness::ANY.transforms()[first];
        let second = Sameness::ANY.transforms()[second];
        let once = pattern.transformed(first);
        prop_assert_eq!(&once, &naive::transformed(&pattern, first));
        prop_assert_eq!(once.transformed(second), pattern.transformed(first.then(second)));
    }

    #[test]
    fn the_move_is_the_least_shift_between_repeats(
        pattern in naive::any_pattern(),
        ends in 0..200usize,
        picks in 0..200usize,
    ) {
        let moved = pattern.shifted(Shift { ends, picks });
        let from = naive::smallest_repeat(&pattern);
        let to = naive::smallest_repeat(&moved);
        let shift = naive::shifts(from.size())
            .find(|&shift| naive::shifted(&from, shift) == to)
            .unwrap();
        let doubled = moved.tiled(Size::of(2 * moved.ends(), moved.picks()));
        let expected = Verdict::Same(Likeness { transform: Transform::NONE, shift });
        prop_assert_eq!(Verdict::of(&pattern, &doubled, Sameness::default()), expected);
    }

    #[test]
    fn bytes_and_text_read_back(pattern in naive::any_pattern()) {
        prop_assert_eq!(&Pattern::from_bytes(pattern.size(), &pattern.to_bytes())?, &pattern);
        prop_assert_eq!(pattern.to_string().parse::<Pattern>()?, pattern);
    }
}

#[test]
fn the_example_of_a_canonical_form_holds() {
    let example = pattern("110/010/100");
    assert_eq!(example.canonical().pattern, pattern("001/010/011"));
    assert_eq!(example.cut(2, 1, example.size()), pattern("001/010/011"));
    assert_eq!(example.cut(1, 2, example.size()), pattern("001/101/100"));
}

#[test]
fn errors_cross_to_a_worker_and_back() {
    for text in ["", "10/1", &"1".repeat(20_001)] {
        let error = text.parse::<Pattern>().unwrap_err();
        let bytes = postcard::to_allocvec(&error).unwrap();
        assert_eq!(postcard::from_bytes(&bytes), Ok(error));
    }
}

#[test]
fn turn_is_clockwise_and_inverts() {
    assert_eq!(
        pattern("110/000").transformed(Transform::TURN),
        pattern("10/10/11")
    );
}

#[test]
fn each_switch_accepts_its_own_kind_only() {
    let a = pattern("00001/00110/01011/11010/00101");
    let switches = |mirror, back, turn| Sameness { mirror, back, turn };
    let is_same = |transform, sameness| {
        matches!(
            Verdict::of(&a, &a.transformed(transform), sameness),
            Verdict::Same(_)
        )
    };
    for (transform, accepted) in [
        (Transform::MIRROR, [true, false, false]),
        (Transform::FLIP, [true, false, false]),
        (Transform::BACK, [false, true, false]),
        (Transform::TURN, [false, false, true]),
        (Transform::HALF_TURN, [true, true, true]),
        (Transform::INVERT, [false, false, false]),
    ] {
        let alone = [
            switches(true, false, false),
            switches(false, true, false),
            switches(false, false, true),
        ];
        assert_eq!(
            alone.map(|sameness| is_same(transform, sameness)),
            accepted,
            "{transform:?}"
        );
        let hint = Likeness {
            transform,
            shift: Shift::default(),
        };
        assert_eq!(
            Verdict::of(&a, &a.transformed(transform), Sameness::default()),
            Verdict::Different(vec![hint])
        );
    }
    assert!(is_same(Transform::INVERT, switches(true, true, false)));
}

#[test]
fn starters_keep_their_names_in_any_shift_and_tiling() {
    for (name, cells) in STARTERS {
        let weave = pattern(cells);
        let disguised = weave
            .shifted(Shift { ends: 1, picks: 2 })
            .tiled(Size::of(weave.ends() * 2, weave.picks() * 3));
        assert_eq!(
            disguised.name().map(|name| name.text).as_deref(),
            Some(name)
        );
    }
}

#[test]
fn twills_and_satins_of_any_size_are_named_by_rule() {
    let name = |ends: usize, step: usize, ups: &[usize]| {
        let weave = Pattern::from_fn(Size::of(ends, ends), |end, pick| {
            ups.contains(&((end + (ends - step) * pick) % ends))
        });
        weave.name().map(|name| name.to_string())
    };
    assert_eq!(name(70, 1, &[0, 1, 2]).unwrap(), "3/67 twill (S)");
    assert_eq!(name(8, 7, &[0, 3, 4, 5]).unwrap(), "3/2/1/2 twill (Z)");
    assert_eq!(name(13, 5, &[0]).unwrap(), "13-end sateen");
    assert_eq!(name(7, 2, &[0, 1, 2, 3, 4, 5]).unwrap(), "7-end satin");
    assert_eq!(name(8, 2, &[0]), None, "half of the ends never interlace");
    assert_eq!(name(7, 2, &[0, 1]), None);
}

#[test]
fn the_body_is_found_inside_borders_and_unfinished_repeats() {
    let twill = pattern(STARTERS[8].1);
    let bordered = Pattern::from_fn(Size::of(61, 47), |end, pick| match (end, pick) {
        (_, ..5 | 43..) => (end / 3 + pick) % 2 == 0,
        (..4 | 57.., _) => (end + pick) % 2 == 0,
        _ => twill.get(end, pick),
    });
    for draft in [bordered, twill.tiled(Size::of(35, 18))] {
        assert_eq!(
            draft
                .cropped(draft.body_repeat().unwrap())
                .canonical_repeat(),
            twill.canonical_repeat()
        );
    }
    assert_eq!(
        twill.tiled(Size::of(32, 16)).body_repeat(),
        None,
        "the whole already repeats"
    );
    assert_eq!(
        pattern("11010101/00101010").body_repeat(),
        None,
        "a small weave is a repeat in its own right"
    );
}

#[test]
fn sizes_are_checked() {
    assert_eq!(" 3 × 4 ".parse(), Size::new(3, 4));
    assert_eq!("0x4".parse::<Size>(), Err(SizeError::Empty));
    assert_eq!(
        Size::new(20_000, 5_001),
        Err(SizeError::TooLarge(20_000, 5_001))
    );
    assert!(matches!(
        "99999999999999999999999".parse::<Size>(),
        Err(SizeError::TooLong(_))
    ));
    assert!(matches!(
        "4x".parse::<Size>(),
        Err(SizeError::Unreadable(_))
    ));
}

#[test]
fn distinct_shifts_give_each_member_of_the_class_once() {
    for pattern in naive::every_pattern(Size::of(4, 3)) {
        let mut every: Vec<_> = naive::shifts(pattern.size())
            .map(|shift| pattern.shifted(shift))
            .collect();
        let mut distinct: Vec<_> = pattern
            .distinct_shifts(pattern.canonical().orbit)
            .map(|shift| pattern.shifted(shift))
            .collect();
        every.sort();
        every.dedup();
        distinct.sort();
        assert_eq!(distinct, every);
    }
}
