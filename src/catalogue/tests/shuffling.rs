use std::collections::{BTreeSet, HashMap};

use proptest::prelude::*;

use super::{any_filter, any_scope, any_size, filter, size, weaves};
use crate::{
    catalogue::{
        Catalogue, Face, Filter, Listing, Scope, Shuffle, Step, Symmetry,
        sample::{Sampler, drafted::drawdown},
    },
    weave::{Pattern, Size, naive},
};

fn shuffle(text: &str, filter: Filter, seed: u64) -> Shuffle {
    Shuffle::new(size(text), Scope::Weaves, filter, seed).unwrap()
}

fn four_shaft_loom() -> Filter {
    Filter {
        max_shafts: Some(4),
        max_treadles: Some(6),
        max_float: Some(3),
        ..Filter::default()
    }
}

// A filter that nothing passes is checked too, but does not count as one of the cases.
proptest! {
    #![proptest_config(naive::seeded(40))]

    #[test]
    fn a_shuffle_gives_each_match_once(
        filter in any_filter(),
        size in any_size(&["4x4", "5x3", "1x4"]),
        scope in any_scope(),
        seed: u64,
    ) {
        let matches: Vec<Pattern> = Catalogue::new(size, scope)?.matching(filter, 1)?.collect();
        let mut shuffled: Vec<Pattern> = Shuffle::new(size, scope, filter, seed)?.collect();
        shuffled.sort();
        prop_assert_eq!(&shuffled, &matches);
        prop_assume!(!matches.is_empty());
    }

    #[test]
    fn large_shuffles_honour_their_filter(
        filter in any_filter(),
        ends in 1..=16usize,
        picks in 9..=16usize,
        seed: u64,
    ) {
        let mut shuffle = Shuffle::new(Size::of(ends, picks), Scope::Weaves, filter, seed)?;
        let mut found = 0;
        for _ in 0..60 {
            if let Step::Found(pattern) = shuffle.step() {
                prop_assert!(pattern.is_weave());
                prop_assert!(filter.accepts(&pattern));
                prop_assert_eq!(pattern.canonical().pattern, pattern);
                found += 1;
            }
        }
        // If shuffles found nothing, proptest would run out of cases and fail.
        prop_assume!(found > 0);
    }
}

#[test]
fn demanding_shuffles_fill_a_page() {
    let mirrored = Filter {
        symmetry: Some(Symmetry::BothMirrors),
        ..four_shaft_loom()
    };
    let large = Filter {
        max_shafts: Some(8),
        max_treadles: None,
        max_float: Some(4),
        ..mirrored
    };
    for (size, filter) in [
        ("8", four_shaft_loom()),
        ("8", mirrored),
        ("16", large),
        ("16x2", Filter::default()),
        ("16", Filter::default()),
    ] {
        let page: BTreeSet<Pattern> = shuffle(size, filter, 1).take(48).collect();
        assert_eq!(page.len(), 48, "{size} {filter:?}");
    }
}

/// Links hold seeds. A weave far into a shuffle depends on every random number drawn before it.
#[test]
fn published_seeds_never_change() {
    let fortieth = |size, filter| shuffle(size, filter, 7).nth(39).unwrap().to_string();
    let symmetric = |symmetry| filter(|f| f.symmetry = Some(symmetry));
    let warp_faced = Filter {
        face: Some(Face::Warp),
        ..four_shaft_loom()
    };
    assert_eq!(
        fortieth("9x4", Filter::default()),
        "000101011/111011000/010100011/011100101"
    );
    assert_eq!(
        fortieth("8", four_shaft_loom()),
        "00110011/01100110/00110011/10011001/11001100/01100110/11001100/10011001"
    );
    assert_eq!(
        fortieth("9x6", warp_faced),
        "000110011/101101001/111001100/010010110/111001100/101101001"
    );
    assert_eq!(
        fortieth("8", symmetric(Symmetry::BothMirrors)),
        "00010001/00010001/01101101/00010001/11010110/00010001/00010001/10101010"
    );
    assert_eq!(
        fortieth("8", symmetric(Symmetry::Stepped)),
        "00010011/11000100/00110001/01001100/00010011/11000100/00110001/01001100"
    );
}

#[test]
fn the_example_of_a_drafted_sample_holds() {
    let cloth = drawdown(
        &[true, true, false, false],
        &[0, 1, 2, 3, 2, 1],
        &[0, 1, 2, 3],
    );
    assert_eq!(cloth, naive::pattern("110001/100100/001110/011011"));
}

/// Draws `mean` weaves for each class, and holds their spread against chance.
fn check_uniform(catalogue: &Catalogue, mean: u64, mut draw: impl FnMut(u64) -> Pattern) {
    let mut draws: HashMap<Pattern, f64> = catalogue.iter().map(|weave| (weave, 0.0)).collect();
    for index in 0..catalogue.total() * mean {
        *draws.get_mut(&draw(index)).unwrap() += 1.0;
    }
    let mean = mean as f64;
    let freedom = (catalogue.total() - 1) as f64;
    let chi_squared: f64 = draws
        .values()
        .map(|count| (count - mean).powi(2) / mean)
        .sum();
    assert!(
        chi_squared < freedom + 4.0 * (2.0 * freedom).sqrt(),
        "{chi_squared}"
    );

    // Sampling grids instead of classes would starve exactly the classes with few shifts.
    draws.retain(|weave, _| weave.canonical().orbit < weave.size().crossings());
    let mean_of_small = draws.values().sum::<f64>() / draws.len() as f64;
    assert!((mean_of_small / mean - 1.0).abs() < 0.15, "{mean_of_small}");
}

#[test]
fn the_first_weave_of_a_shuffle_is_uniform_over_classes() {
    let first = |seed| shuffle("3", Filter::default(), seed).next().unwrap();
    check_uniform(&weaves("3"), 300, first);
}

#[test]
fn unfiltered_samples_are_uniform_over_classes() {
    let mut sampler = Sampler::new(size("4"), Scope::Weaves, Filter::default(), 7);
    let mut samples = std::iter::repeat_with(|| sampler.sample()).flatten();
    check_uniform(&weaves("4"), 20, |_| samples.next().unwrap());
}
