use proptest::prelude::*;

use super::{any_scope, backwards, catalogues_up_to, label, size, weaves};
use crate::{
    catalogue::{Catalogue, Filter, Scope, parse_number, rank::Ranking},
    weave::{Pattern, Shift, Size, naive},
};

/// Holds every `stride`th pattern of the walk against its number, both ways.
fn check_numbers(catalogue: &Catalogue, stride: usize) {
    let label = label(catalogue);
    let mut checked = 0;
    for (pattern, number) in catalogue.iter().zip(1..).step_by(stride) {
        assert_eq!(catalogue.number_of(&pattern), Some(number), "{label}");
        assert_eq!(catalogue.get(number), Ok(pattern), "{label}");
        checked += 1;
    }
    assert_eq!(
        checked,
        catalogue.total().div_ceil(stride as u64),
        "{label}"
    );
}

#[test]
fn numbers_agree_with_the_walk_for_every_small_weave() {
    for catalogue in catalogues_up_to(16) {
        check_numbers(&catalogue, 1);
    }
}

#[test]
fn numbers_agree_with_the_walk_at_intervals() {
    for size in ["5x5", "4x6", "6x4", "8x3", "3x8"] {
        check_numbers(&weaves(size), 1999);
    }
}

#[test]
fn published_numbers_never_change() {
    let cells = |size, number| weaves(size).get(number).unwrap().to_string();
    assert_eq!(cells("3x4", 50), "001/100/011/110");
    assert_eq!(cells("4", 1), "0001/0001/0001/1110");
    assert_eq!(cells("4", 1228), "0011/0110/1100/1001");
    assert_eq!(cells("5", 500_000), "00011/01100/01010/11010/01001");
    assert_eq!(
        cells("6", 1_000_000_000),
        "000101/010001/101000/010010/110111/100100"
    );
}

#[test]
fn the_example_of_ranking_holds() {
    let catalogue = Catalogue::new(size("2"), Scope::AllGrids).unwrap();
    let ranking = Ranking::new(&catalogue.packing, Scope::AllGrids);
    let bound = naive::pattern("01/10");
    assert_eq!(ranking.classes_from(&catalogue.packing, 0b01_10), 3);
    assert_eq!(catalogue.total(), 7);
    assert_eq!(catalogue.number_of(&bound), Some(5));

    let left: Vec<Pattern> = naive::every_pattern(size("2"))
        .filter(|pattern| pattern.canonical().pattern >= bound)
        .collect();
    let unchanged: Vec<usize> = naive::shifts(size("2"))
        .map(|shift| {
            left.iter()
                .filter(|&grid| grid.shifted(shift) == *grid)
                .count()
        })
        .collect();
    assert_eq!(unchanged, [7, 1, 1, 3]);
}

#[test]
fn the_ends_of_every_catalogue_are_numbered() {
    for catalogue in catalogues_up_to(64) {
        let label = label(&catalogue);
        let total = catalogue.total();
        let number = |pattern| catalogue.number_of(&pattern).unwrap();
        assert!(
            catalogue.iter().take(2).map(number).eq((1..=total).take(2)),
            "{label}"
        );
        let last_two = (1..=total).rev().take(2);
        assert!(
            backwards(&catalogue).take(2).map(number).eq(last_two),
            "{label}"
        );
        assert!(catalogue.get(0).is_err(), "{label}");
        assert!(catalogue.get(total + 1).is_err(), "{label}");
    }
}

#[test]
fn numbers_of_every_magnitude_invert_their_weaves() {
    for catalogue in ["6", "5x8", "8x5", "8"].map(weaves) {
        let total = catalogue.total();
        for exponent in 0..total.ilog(7) {
            let power = 7_u64.pow(exponent);
            for number in [power, power + 48, total + 1 - power] {
                let weave = catalogue.get(number).unwrap();
                assert_eq!(catalogue.number_of(&weave), Some(number));
            }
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
}

proptest! {
    #![proptest_config(naive::seeded(40))]

    #[test]
    fn large_numbers_and_weaves_invert_each_other(
        ends in 7..=8usize,
        picks in 6..=8usize,
        scope in any_scope(),
        place: u64,
    ) {
        let catalogue = Catalogue::new(Size::of(ends, picks), scope)?;
        let number = 1 + place % (catalogue.total() - 300);
        let walk = catalogue.matching(Filter::default(), number)?;
        let walked: Vec<Pattern> = walk.take(300).collect();
        prop_assert!(walked.is_sorted_by(|a, b| a < b));
        prop_assert!(walked.iter().all(|pattern| pattern.canonical().pattern == *pattern));

        let first_shifted = walked[0].shifted(Shift { ends: 3, picks: 2 });
        prop_assert_eq!(catalogue.number_of(&first_shifted), Some(number));
        prop_assert_eq!(catalogue.number_of(&walked[299]), Some(number + 299));
    }
}
