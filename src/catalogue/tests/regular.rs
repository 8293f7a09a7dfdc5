use std::cmp::Reverse;

use super::*;
use crate::{catalogue::RegularFirst, weave::naive};

/// Tries every move.
fn naive_regularity(pattern: &Pattern) -> usize {
    let moves_onto_itself = |transform| {
        let image = naive::transformed(pattern, transform);
        let shifts = naive::shifts(image.size());
        shifts
            .filter(|&shift| naive::shifted(&image, shift) == *pattern)
            .count()
    };
    Sameness::ANY
        .transforms()
        .into_iter()
        .map(moves_onto_itself)
        .sum()
}

/// A stable sort, so that ties stay in order of number.
pub fn sorted_by_regularity(mut patterns: Vec<Pattern>) -> Vec<Pattern> {
    patterns.sort_by_cached_key(|pattern| {
        let float = pattern.floats().longest().unwrap_or(usize::MAX);
        (Reverse(pattern.regularity()), float)
    });
    patterns
}

fn regular_first(text: &str, filter: Filter) -> impl Iterator<Item = Pattern> + use<> {
    let mut order = RegularFirst::new(&weaves(text), filter, Sameness::default());
    std::iter::from_fn(move || Step::until_found(|| order.step()))
}

#[test]
fn the_order_opens_with_plain_weave_basket_and_twill() {
    let first = regular_first("4", Filter::default()).take(3);
    let first: Vec<_> = first
        .map(|weave| format!("{weave} {}", weave.regularity()))
        .collect();
    let known = [
        "0101/1010/0101/1010 128",
        "0011/0011/1100/1100 32",
        "0011/0110/1100/1001 32",
    ];
    assert_eq!(first, known);
}

#[test]
fn regular_weaves_have_the_known_counts() {
    let known = [
        ("4", [46, 16, 6]),
        ("5", [50, 16, 0]),
        ("6", [1150, 84, 16]),
        ("7", [686, 28, 0]),
        ("6x8", [2442, 98, 13]),
        ("8", [39_654, 1274, 166]),
    ];
    for (text, counts) in known {
        let all = regular_first(text, Filter::default()).map(|weave| weave.regularity());
        let regularities: Vec<usize> = all.take_while(|regularity| *regularity >= 8).collect();
        let at_least = |least| regularities.iter().filter(|&&other| other >= least).count();
        assert_eq!([8, 16, 32].map(at_least), counts, "{text}");
        assert!(regularities.is_sorted_by(|a, b| a >= b), "{text}");
    }
}

#[test]
fn small_catalogues_are_sorted_to_the_end() {
    for catalogue in catalogues_up_to(16) {
        let mut order = RegularFirst::new(&catalogue, Filter::default(), Sameness::default());
        let expected = sorted_by_regularity(catalogue.iter().collect());
        assert_eq!(listed(&mut order), expected, "{}", label(&catalogue));
    }
}

#[test]
fn in_a_larger_catalogue_the_rest_follow_in_order() {
    let short_floats = filter(|filter| filter.max_float = Some(2));
    let all = weaves("6").matching(short_floats, 1).unwrap();
    let (regular, rest): (Vec<_>, Vec<_>) = all.partition(|weave| weave.regularity() >= 8);
    let expected = [sorted_by_regularity(regular), rest].concat();
    assert_eq!(
        regular_first("6", short_floats).collect::<Vec<_>>(),
        expected
    );
}

proptest! {
    #![proptest_config(naive::seeded(48))]

    #[test]
    fn regularity_counts_the_moves_that_change_nothing(
        repeat in (1..4usize, 1..4usize).prop_flat_map(|(a, b)| naive::random_pattern(a, b)),
        size in any_size(&["2", "4", "6", "3x6", "4x6", "5"]),
    ) {
        let pattern = repeat.tiled(size);
        prop_assert_eq!(pattern.regularity(), naive_regularity(&pattern));
    }

    #[test]
    fn the_order_honours_filters_and_families(
        size in any_size(&["3x4", "4x4", "5x3", "2x8"]),
        scope in any_scope(),
        filter in any_filter(),
        sameness in any_sameness(),
    ) {
        let catalogue = Catalogue::new(size, scope).unwrap();
        let search = catalogue.search(filter, Direction::Forward, None).unwrap();
        let expected = sorted_by_regularity(search.folded(sameness).collect());
        prop_assert_eq!(listed(&mut RegularFirst::new(&catalogue, filter, sameness)), expected);
    }
}
