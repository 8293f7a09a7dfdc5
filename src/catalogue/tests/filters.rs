use proptest::prelude::*;

use super::{
    any_filter, any_scope, any_size, by_the_paper, catalogues_up_to, filter, label, weaves,
};
use crate::{
    catalogue::{Catalogue, Direction, Face, Filter, Listing, Symmetry, row_pruner::RowPruner},
    weave::{Pattern, naive},
};

fn count(size: &str, filter: Filter) -> u64 {
    let mut search = weaves(size)
        .search(filter, Direction::Forward, None)
        .unwrap();
    std::iter::from_fn(|| search.count_some()).sum()
}

/// Each condition that has no number, by itself.
fn switches() -> Vec<Filter> {
    let mut filters = vec![
        filter(|f| f.one_layer = true),
        filter(|f| f.true_repeat = true),
    ];
    for (face, _) in Face::NAMED {
        filters.push(filter(|f| f.face = Some(face)));
    }
    for (symmetry, _) in Symmetry::NAMED {
        filters.push(filter(|f| f.symmetry = Some(symmetry)));
    }
    filters
}

/// Each limit by itself, from impossible to boundless.
fn limits() -> Vec<Filter> {
    let mut filters = Vec::new();
    for limit in [0, 1, 2, 3, 4, usize::MAX] {
        filters.push(filter(|f| f.max_shafts = Some(limit)));
        filters.push(filter(|f| f.min_shafts = Some(limit)));
        filters.push(filter(|f| f.max_treadles = Some(limit)));
        filters.push(filter(|f| f.max_float = Some(limit)));
    }
    filters
}

#[test]
fn each_filter_equals_brute_force() {
    for catalogue in catalogues_up_to(16) {
        let label = label(&catalogue);
        let all = by_the_paper(&catalogue);
        assert_eq!(all.len() as u64, catalogue.total(), "{label}");
        for filter in [switches(), limits()].concat() {
            let expected = all.iter().filter(|pattern| filter.accepts(pattern));
            let found = catalogue.matching(filter, 1).unwrap();
            assert!(found.eq(expected.cloned()), "{label} {filter:?}");
        }
    }
}

#[test]
fn filters_leave_the_known_counts() {
    let counts: Vec<u64> = switches()
        .into_iter()
        .map(|filter| count("4", filter))
        .collect();
    assert_eq!(counts, [1436, 1441, 503, 503, 440, 142, 48, 130, 18, 8]);

    let short_floats = filter(|f| f.max_float = Some(2));
    assert_eq!(count("4", short_floats), 10);
    assert_eq!(count("5", short_floats), 102);
    assert_eq!(count("6", short_floats), 10_159);

    let four_shafts = Filter {
        max_float: Some(3),
        max_shafts: Some(4),
        ..Filter::default()
    };
    assert_eq!(count("5", four_shafts), 2576);
    assert_eq!(count("5", filter(|f| f.one_layer = true)), 702_582);
}

#[test]
fn the_example_of_pruning_holds() {
    let next_rows = |filter: Filter| -> Vec<u8> {
        let packing = weaves("4").packing;
        let every_row = packing.every_row;
        let mut pruner = RowPruner::new(packing, filter);
        pruner.narrow(&[0b0011, 0b0110], every_row).iter().collect()
    };
    let mut filter = filter(|f| f.max_float = Some(2));
    assert_eq!(next_rows(filter), [0b1001, 0b1100]);
    filter.max_treadles = Some(2);
    assert!(next_rows(filter).is_empty());
}

proptest! {
    #![proptest_config(naive::seeded(40))]

    #[test]
    fn combined_filters_page_both_ways(
        filter in any_filter(),
        size in any_size(&["4x4", "6x3", "3x6", "2x8"]),
        scope in any_scope(),
        place: u64,
    ) {
        let catalogue = Catalogue::new(size, scope)?;
        let from = 1 + place % catalogue.total();
        let start = catalogue.get(from)?;
        let matches: Vec<Pattern> = catalogue.iter().filter(|grid| filter.accepts(grid)).collect();

        let after = matches.iter().filter(|&grid| *grid >= start).cloned();
        let before = matches.iter().rev().filter(|&grid| *grid <= start).cloned();
        prop_assert!(catalogue.search(filter, Direction::Forward, Some(from))?.eq(after));
        prop_assert!(catalogue.search(filter, Direction::Backward, Some(from))?.eq(before));
        // A filter that nothing passes is checked too, but does not count as one of the cases.
        prop_assume!(!matches.is_empty());
    }
}
