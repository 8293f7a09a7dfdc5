use std::collections::{BTreeSet, HashMap};

use proptest::prelude::*;

use super::*;
use crate::weave::{Pattern, Shift, naive};

const SCOPES: [Scope; 2] = [Scope::Weaves, Scope::AllGrids];

fn size(text: &str) -> Size {
    text.parse().unwrap()
}

fn weaves(text: &str) -> Catalogue {
    Catalogue::new(size(text), Scope::Weaves).unwrap()
}

fn sizes_up_to(crossings: usize) -> impl Iterator<Item = Size> {
    Size::of(8, 8)
        .cells()
        .map(|(end, pick)| Size::of(end + 1, pick + 1))
        .filter(move |size| size.crossings() <= crossings)
}

fn by_the_paper(size: Size, scope: Scope) -> Vec<Pattern> {
    let mut patterns = Vec::new();
    yordzhev::visit_representatives(size, scope, |rows| {
        patterns.push(Pattern::from_fn(size, |end, pick| {
            rows[pick] >> (size.ends() - 1 - end) & 1 == 1
        }));
    });
    patterns
}

fn tally(catalogue: &Catalogue) -> Tally {
    catalogue
        .tallies()
        .fold(Tally::default(), |sum, work| sum + work())
}

fn count(catalogue: &Catalogue, filter: Filter) -> u64 {
    let mut search = catalogue.search(filter, Direction::Forward, None).unwrap();
    std::iter::from_fn(|| search.count_some()).sum()
}

fn any_filter() -> impl Strategy<Value = Filter> {
    let limit = || prop::option::weighted(0.4, 1..6usize);
    let face = prop::option::weighted(
        0.3,
        prop::sample::select(Face::NAMED.map(|named| named.0).to_vec()),
    );
    let symmetry = prop::option::weighted(
        0.5,
        prop::sample::select(Symmetry::NAMED.map(|named| named.0).to_vec()),
    );
    (
        limit(),
        limit(),
        limit(),
        prop::bool::weighted(0.2),
        prop::bool::weighted(0.2),
        face,
        symmetry,
    )
        .prop_map(
            |(max_shafts, max_treadles, max_float, one_layer, true_repeat, face, symmetry)| {
                Filter {
                    max_shafts,
                    max_treadles,
                    max_float,
                    one_layer,
                    true_repeat,
                    face,
                    symmetry,
                }
            },
        )
}

fn single_filters() -> Vec<Filter> {
    let none = Filter::default();
    let mut filters = vec![
        Filter {
            one_layer: true,
            ..none
        },
        Filter {
            true_repeat: true,
            ..none
        },
    ];
    filters.extend(Face::NAMED.map(|(face, _)| Filter {
        face: Some(face),
        ..none
    }));
    filters.extend(Symmetry::NAMED.map(|(symmetry, _)| Filter {
        symmetry: Some(symmetry),
        ..none
    }));
    for most in [0, 1, 2, 3, 4, usize::MAX].map(Some) {
        filters.extend([
            Filter {
                max_shafts: most,
                ..none
            },
            Filter {
                max_treadles: most,
                ..none
            },
            Filter {
                max_float: most,
                ..none
            },
        ]);
    }
    filters
}

#[test]
fn counts_match_the_published_values() {
    let lines = include_str!("../../tests/data/counts.tsv")
        .lines()
        .filter(|line| !line.starts_with('#'));
    for line in lines {
        let [side, weaves, grid_classes, weave_classes] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("{line}")
        };
        assert!(
            weaves == "-"
                || count_patterns(size(side), Scope::Weaves)
                    .unwrap()
                    .to_string()
                    == weaves,
            "{side}"
        );
        assert_eq!(
            count_classes(size(side), Scope::AllGrids)
                .unwrap()
                .to_string(),
            grid_classes
        );
        assert_eq!(
            count_classes(size(side), Scope::Weaves)
                .unwrap()
                .to_string(),
            weave_classes
        );
    }
    assert_eq!(
        count_classes(size("64"), Scope::Weaves).unwrap().bits(),
        4096 - 12
    );
    assert!(count_classes(size("65x2"), Scope::Weaves).is_err());
}

#[test]
fn the_walk_and_the_formula_agree_with_the_paper() {
    for (size, scope) in sizes_up_to(18).flat_map(|size| SCOPES.map(|scope| (size, scope))) {
        let (catalogue, mut expected) = (
            Catalogue::new(size, scope).unwrap(),
            by_the_paper(size, scope),
        );
        assert!(
            catalogue.iter().eq(expected.iter().cloned()),
            "{size} {scope:?}"
        );
        assert_eq!(catalogue.total(), expected.len() as u64);
        let checksum = expected
            .iter()
            .map(|pattern| catalogue.packing.code(pattern))
            .sum();
        assert_eq!(
            tally(&catalogue),
            Tally {
                count: catalogue.total(),
                checksum
            }
        );
        expected.reverse();
        assert!(
            catalogue
                .search(Filter::default(), Direction::Backward, None)
                .unwrap()
                .eq(expected)
        );
    }
}

#[test]
fn larger_walks_reach_the_formula_and_the_known_checksums() {
    for (size, scope) in sizes_up_to(28).flat_map(|size| SCOPES.map(|scope| (size, scope))) {
        let catalogue = Catalogue::new(size, scope).unwrap();
        assert_eq!(
            tally(&catalogue).count,
            catalogue.total(),
            "{size} {scope:?}"
        );
    }
    assert_eq!(tally(&weaves("4")).checksum, 11_993_747);
    assert_eq!(tally(&weaves("5")).checksum, 1_884_101_908_557);
}

#[test]
fn numbers_agree_with_the_walk_for_every_small_weave() {
    for (size, scope) in sizes_up_to(16).flat_map(|size| SCOPES.map(|scope| (size, scope))) {
        let catalogue = Catalogue::new(size, scope).unwrap();
        for (pattern, number) in catalogue.iter().zip(1..) {
            assert_eq!(
                catalogue.number_of(&pattern),
                Some(number),
                "{pattern} {scope:?}"
            );
            assert_eq!(catalogue.get(number).unwrap(), pattern);
        }
    }
}

#[test]
fn numbers_agree_with_the_walk_at_intervals() {
    for text in ["5x5", "4x6", "6x4", "8x3", "3x8"] {
        let catalogue = weaves(text);
        for (pattern, number) in catalogue.iter().zip(1..).step_by(1999) {
            assert_eq!(
                (catalogue.number_of(&pattern), catalogue.get(number)),
                (Some(number), Ok(pattern))
            );
        }
    }
}

#[test]
fn published_numbers_never_change() {
    for (side, number, cells) in [
        ("3x4", 50, "001/100/011/110"),
        ("4", 1, "0001/0001/0001/1110"),
        ("4", 1228, "0011/0110/1100/1001"),
        ("5", 500_000, "00011/01100/01010/11010/01001"),
        (
            "6",
            1_000_000_000,
            "000101/010001/101000/010010/110111/100100",
        ),
    ] {
        assert_eq!(weaves(side).get(number).unwrap().to_string(), cells);
    }
}

#[test]
fn the_ends_of_every_catalogue_are_numbered() {
    for (size, scope) in sizes_up_to(64).flat_map(|size| SCOPES.map(|scope| (size, scope))) {
        let catalogue = Catalogue::new(size, scope).unwrap();
        let last = catalogue
            .search(Filter::default(), Direction::Backward, None)
            .unwrap()
            .take(2);
        for (pattern, number) in catalogue
            .iter()
            .zip(1..3)
            .chain(last.zip((1..=catalogue.total()).rev()))
        {
            assert_eq!(
                catalogue.number_of(&pattern),
                Some(number),
                "{pattern} {scope:?}"
            );
        }
        assert!(catalogue.get(0).is_err() && catalogue.get(catalogue.total() + 1).is_err());
    }
}

#[test]
fn numbers_of_every_magnitude_invert_their_weaves() {
    for catalogue in ["6", "5x8", "8x5", "8"].map(weaves) {
        let powers = (0..catalogue.total().ilog(7)).map(|power| 7_u64.pow(power));
        for number in powers.flat_map(|power| [power, power + 48, catalogue.total() + 1 - power]) {
            assert_eq!(
                catalogue.number_of(&catalogue.get(number).unwrap()),
                Some(number)
            );
        }
    }
}

#[test]
fn numbers_are_read_with_any_thousands_mark() {
    for text in [
        "1000000",
        "1,000,000",
        "1.000.000",
        " 1 000 000 ",
        "1\u{202f}000\u{a0}000",
        "No. 1,000,000",
    ] {
        assert_eq!(parse_number(text), Ok(1_000_000), "{text}");
    }
    for text in ["", "1.5", "1e6", "-4", "12,34", "1234,567"] {
        assert!(parse_number(text).is_err(), "{text}");
    }
    let refusal = weaves("4")
        .get(parse_number(&"9".repeat(30)).unwrap())
        .unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "that number is out of range: 4x4 runs from 1 to 1,446"
    );
}

#[test]
fn each_filter_equals_brute_force() {
    for (size, scope) in sizes_up_to(16).flat_map(|size| SCOPES.map(|scope| (size, scope))) {
        let (catalogue, all) = (
            Catalogue::new(size, scope).unwrap(),
            by_the_paper(size, scope),
        );
        for filter in single_filters() {
            let expected = all
                .iter()
                .filter(|pattern| filter.accepts(pattern))
                .cloned();
            assert!(
                catalogue.matching(filter, 1).unwrap().eq(expected),
                "{size} {scope:?} {filter:?}"
            );
        }
    }
}

#[test]
fn filters_leave_the_known_counts() {
    let none = Filter::default();
    let counts: Vec<u64> = single_filters()[..10]
        .iter()
        .map(|&filter| count(&weaves("4"), filter))
        .collect();
    assert_eq!(counts, [1436, 1441, 503, 503, 440, 142, 48, 130, 18, 8]);
    assert_eq!(
        ["4", "5", "6"].map(|side| count(
            &weaves(side),
            Filter {
                max_float: Some(2),
                ..none
            }
        )),
        [10, 102, 10_159]
    );
    assert_eq!(
        count(
            &weaves("5"),
            Filter {
                max_float: Some(3),
                max_shafts: Some(4),
                ..none
            }
        ),
        2576
    );
    assert_eq!(
        count(
            &weaves("5"),
            Filter {
                one_layer: true,
                ..none
            }
        ),
        702_582
    );
}

proptest! {
    #![proptest_config(naive::seeded(40))]

    #[test]
    fn large_numbers_and_weaves_invert_each_other(side in 6..=8usize, other in 7..=8usize, all: bool, place: u64) {
        let catalogue = Catalogue::new(Size::of(side, other).transposed(), SCOPES[usize::from(all)]).unwrap();
        let number = 1 + place % (catalogue.total() - 300);
        let walked: Vec<Pattern> = catalogue.matching(Filter::default(), number).unwrap().take(300).collect();
        prop_assert!(walked.is_sorted_by(|a, b| a < b) && walked.iter().all(|pattern| pattern.canonical().pattern == *pattern));
        prop_assert_eq!(catalogue.number_of(&walked[0].shifted(Shift { ends: 3, picks: 2 })), Some(number));
        prop_assert_eq!(catalogue.number_of(&walked[299]), Some(number + 299));
    }

    #[test]
    fn combined_filters_page_both_ways(filter in any_filter(), shape in 0..4usize, all: bool, place: u64) {
        let catalogue = Catalogue::new(size(["4x4", "6x3", "3x6", "2x8"][shape]), SCOPES[usize::from(all)]).unwrap();
        let from = 1 + place % catalogue.total();
        let matches: Vec<_> = catalogue.iter().zip(1..).filter(|(pattern, _)| filter.accepts(pattern)).collect();
        let after = matches.iter().filter(|(_, number)| *number >= from).map(|(pattern, _)| pattern.clone());
        let before = matches.iter().rev().filter(|(_, number)| *number <= from).map(|(pattern, _)| pattern.clone());
        prop_assert!(catalogue.search(filter, Direction::Forward, Some(from)).unwrap().eq(after));
        prop_assert!(catalogue.search(filter, Direction::Backward, Some(from)).unwrap().eq(before));
    }

    #[test]
    fn a_shuffle_gives_each_match_once(filter in any_filter(), shape in 0..3usize, all: bool, seed: u64) {
        let (size, scope) = (size(["4x4", "5x3", "1x4"][shape]), SCOPES[usize::from(all)]);
        let mut shuffled: Vec<Pattern> = Shuffle::new(size, scope, filter, seed).unwrap().collect();
        shuffled.sort();
        prop_assert!(Catalogue::new(size, scope).unwrap().matching(filter, 1).unwrap().eq(shuffled));
    }

    #[test]
    fn large_shuffles_honour_their_filter(filter in any_filter(), ends in 1..=16usize, picks in 9..=16usize, seed: u64) {
        let mut shuffle = Shuffle::new(Size::of(ends, picks), Scope::Weaves, filter, seed).unwrap();
        for _ in 0..60 {
            if let Step::Found(pattern) = shuffle.step() {
                prop_assert!(pattern.is_weave() && filter.accepts(&pattern) && pattern.canonical().pattern == pattern);
            }
        }
    }
}

#[test]
fn demanding_shuffles_fill_a_page() {
    let loom = Filter {
        max_shafts: Some(4),
        max_treadles: Some(6),
        max_float: Some(3),
        ..Filter::default()
    };
    let mirrored = Filter {
        symmetry: Some(Symmetry::BothMirrors),
        ..loom
    };
    let large = Filter {
        max_shafts: Some(8),
        max_treadles: None,
        max_float: Some(4),
        ..mirrored
    };
    for (side, filter) in [
        ("8", loom),
        ("8", mirrored),
        ("16", large),
        ("16x2", Filter::default()),
        ("16", Filter::default()),
    ] {
        let page: BTreeSet<Pattern> = Shuffle::new(size(side), Scope::Weaves, filter, 1)
            .unwrap()
            .take(48)
            .collect();
        assert_eq!(page.len(), 48, "{side} {filter:?}");
    }
}

#[test]
fn an_unfiltered_shuffle_is_uniform_over_classes() {
    for (side, draws_a_class) in [("3", 300), ("4", 20)] {
        let classes = weaves(side).total();
        let mut sampler = sample::Sampler::new(size(side), Scope::Weaves, Filter::default(), 7);
        let mut draws: HashMap<Pattern, f64> =
            weaves(side).iter().map(|pattern| (pattern, 0.0)).collect();
        for seed in 0..classes * draws_a_class {
            // Setting up a whole shuffle for each of the many 4x4 draws would be slow.
            let first = match side {
                "3" => Shuffle::new(size(side), Scope::Weaves, Filter::default(), seed)
                    .unwrap()
                    .next(),
                _ => std::iter::repeat_with(|| sampler.sample()).flatten().next(),
            };
            *draws.get_mut(&first.unwrap()).unwrap() += 1.0;
        }
        let (mean, freedom) = (draws_a_class as f64, (classes - 1) as f64);
        let chi_squared: f64 = draws
            .values()
            .map(|count| (count - mean).powi(2) / mean)
            .sum();
        assert!(
            chi_squared < freedom + 4.0 * (2.0 * freedom).sqrt(),
            "{side}: {chi_squared}"
        );
        // Sampling grids instead of classes would starve exactly the classes with few shifts.
        let small: Vec<f64> = draws
            .iter()
            .filter(|(weave, _)| weave.canonical().orbit < weave.size().crossings())
            .map(|entry| *entry.1)
            .collect();
        assert!(
            (small.iter().sum::<f64>() / small.len() as f64 / mean - 1.0).abs() < 0.15,
            "{side}"
        );
    }
}

#[test]
fn variations_are_distinct_weaves_a_small_change_away() {
    let twill = naive::pattern("1100/0110/0011/1001");
    let Variations {
        retreadled,
        one_cell,
    } = Variations::of(&twill).unwrap();
    assert_eq!(one_cell.len(), 4, "each of a twill's diagonals gives one");
    assert!(one_cell.iter().all(|weave| {
        weave
            .size()
            .cells()
            .filter(|&(e, p)| weave.get(e, p) != twill.get(e, p))
            .count()
            == 1
    }));
    assert!(retreadled.iter().all(|weave| {
        weave
            .rows()
            .all(|row| twill.rows().any(|treadle| treadle == row))
    }));
    assert!(retreadled.contains(&naive::pattern("1100/0110/0011/1001/0011/0110")));
    let all = [retreadled, one_cell, vec![twill]].concat();
    assert!(all.iter().all(Pattern::is_weave));
    assert_eq!(
        all.iter()
            .map(Pattern::canonical_repeat)
            .collect::<BTreeSet<_>>()
            .len(),
        all.len()
    );
}

#[test]
fn a_wide_draft_is_varied_by_its_repeat_and_a_large_repeat_in_part() {
    let twill = naive::pattern("1100/0110/0011/1001");
    assert_eq!(
        Variations::of(&twill.tiled(Size::of(400, 200))),
        Variations::of(&twill)
    );
    let large = Variations::of(&Pattern::from_fn(Size::of(61, 120), |end, pick| {
        (end * end / 11 + pick * pick / 13 + end + pick) % 4 < 2
    }))
    .unwrap();
    assert!((20..150).contains(&large.one_cell.len()) && !large.retreadled.is_empty());
}
