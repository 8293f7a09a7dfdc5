use std::collections::BTreeSet;

use super::*;
use crate::{
    catalogue::{Folded, Shuffle, count_classes, count_families},
    weave::naive,
};

fn switches(names: &str) -> Sameness {
    Sameness {
        mirror: names.contains("mirror"),
        back: names.contains("back"),
        turn: names.contains("turn"),
    }
}

/// The least match of each family, found by trying every transform and shift.
fn naive_leaders(catalogue: &Catalogue, filter: Filter, sameness: Sameness) -> Vec<Pattern> {
    let mut seen = BTreeSet::new();
    let is_new = |pattern: &Pattern| {
        let images = sameness.transforms().into_iter();
        let images = images.map(|transform| naive::transformed(pattern, transform));
        let same_size = images.filter(|image| image.size() == pattern.size());
        seen.insert(same_size.flat_map(|image| naive::orbit(&image)).min())
    };
    let matches = catalogue.iter().filter(|pattern| filter.accepts(pattern));
    matches.filter(is_new).collect()
}

#[test]
fn families_have_the_known_counts() {
    let count = |text: &str, scope, names| {
        let count = count_families(size(text), scope, switches(names));
        u64::try_from(count.unwrap()).unwrap()
    };
    let weaves = [
        ("mirror", [1, 6, 465, 177_902, 326_469_436]),
        ("back turn", [1, 5, 253, 89_810, 163_174_539]),
        ("mirror back turn", [1, 3, 157, 45_077, 81_672_148]),
    ];
    for (names, known) in weaves {
        let counts = ["2", "3", "4", "5", "6"].map(|side| count(side, Scope::Weaves, names));
        assert_eq!(counts, known, "{names}");
    }
    let grids = ["1", "2", "3", "4"].map(|side| count(side, Scope::AllGrids, "back turn"));
    assert_eq!(grids, [1, 4, 18, 669]);
    assert_eq!(
        count("8", Scope::AllGrids, "mirror"),
        72_057_630_729_710_704
    );
    let others = [
        ("4", "turn", 398),
        ("4", "back", 426),
        ("4", "mirror turn", 236),
        ("4", "mirror back", 268),
        ("3x5", "turn", 244),
        ("3x5", "mirror", 132),
        ("3x5", "mirror back turn", 66),
        ("3x6", "turn", 1265),
    ];
    for (text, names, known) in others {
        assert_eq!(count(text, Scope::Weaves, names), known, "{text} {names}");
    }
}

#[test]
fn without_switches_families_are_classes() {
    for text in ["12x18", "64"] {
        let families = count_families(size(text), Scope::Weaves, Sameness::default());
        assert_eq!(families, count_classes(size(text), Scope::Weaves));
    }
}

#[test]
fn the_formula_counts_what_the_walk_finds() {
    let all = [
        "mirror",
        "back",
        "turn",
        "back turn",
        "mirror turn",
        "mirror back turn",
    ];
    for catalogue in catalogues_up_to(18) {
        for sameness in all.map(switches) {
            let search = catalogue.search(Filter::default(), Direction::Forward, None);
            let walked = search.unwrap().folded(sameness).count();
            let counted = count_families(catalogue.packing.size, catalogue.scope, sameness);
            assert_eq!(
                counted.unwrap(),
                walked.into(),
                "{} {sameness:?}",
                label(&catalogue)
            );
        }
    }
}

proptest! {
    #![proptest_config(naive::seeded(48))]

    #[test]
    fn each_family_is_given_by_its_least_match(
        size in any_size(&["3x3", "3x4", "4x3", "2x6", "4x4"]),
        scope in any_scope(),
        filter in any_filter(),
        sameness in any_sameness(),
    ) {
        let catalogue = Catalogue::new(size, scope).unwrap();
        let expected = naive_leaders(&catalogue, filter, sameness);
        let search = catalogue.search(filter, Direction::Forward, None).unwrap();
        prop_assert_eq!(&listed(&mut search.folded(sameness)), &expected);

        let shuffle = Shuffle::new(size, scope, filter, 1).unwrap();
        let mut shuffled = listed(&mut Folded::to_leaders(shuffle, sameness, filter));
        shuffled.sort();
        prop_assert_eq!(shuffled, expected);
    }
}
