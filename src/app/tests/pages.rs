//! Pages of the catalogue.

use std::cell::Cell;

use super::*;
use crate::catalogue::{Catalogue, Filter, Scope, Symmetry};

/// Each look at the clock takes a millisecond, so that pages take many slices.
fn worker() -> WorkerState {
    let time = Cell::new(0.0);
    WorkerState::new(move || time.replace(time.get() + 1.0))
}

fn finished(query: Query, worker: &mut WorkerState) -> PageReport {
    std::iter::repeat_with(|| Browse { query }.run(worker).unwrap())
        .find(|report| report.is_finished)
        .unwrap()
}

#[test]
fn filtered_pages_keep_their_numbers_and_turn_both_ways() {
    let filter = Filter {
        symmetry: Some(Symmetry::Mirror),
        ..Filter::default()
    };
    let catalogue = Catalogue::new(Size::of(4, 4), Scope::Weaves).unwrap();
    let expected: Vec<_> = (1..)
        .zip(catalogue.iter())
        .filter(|(_, pattern)| filter.accepts(pattern))
        .collect();
    let first = Query {
        filter,
        ..Query::default()
    };
    let mut worker = worker();
    let last = finished(first, &mut worker).last(&first);
    for (mut position, is_forward) in [(Some(first.position), true), (last, false)] {
        let mut pages = Vec::new();
        while let Some(query) = position.map(|position| first.at(position)) {
            let report = finished(query, &mut worker);
            assert_eq!(report.match_count(&query).unwrap(), "142 match");
            position = if is_forward {
                report.next(&query)
            } else {
                report.previous(&query)
            };
            pages.insert(if is_forward { pages.len() } else { 0 }, report.swatches);
        }
        assert_eq!(pages.len(), 3);
        assert_eq!(
            pages
                .concat()
                .into_iter()
                .map(|swatch| (swatch.number.unwrap(), swatch.pattern))
                .collect::<Vec<_>>(),
            expected
        );
    }
}

#[test]
fn a_shuffled_page_is_the_same_by_link_as_by_paging() {
    let page = |page| {
        presets::starting_points()[0]
            .1
            .at(Position::Shuffled { seed: 7, page })
    };
    let found = |query, worker: &mut WorkerState| {
        let report = std::iter::repeat_with(|| Browse { query }.run(worker).unwrap())
            .find(|report| report.is_page_found);
        report
            .unwrap()
            .swatches
            .into_iter()
            .map(|swatch| swatch.pattern)
            .collect::<Vec<_>>()
    };
    let mut paging = worker();
    let first = found(page(1), &mut paging);
    let second = found(page(2), &mut paging);
    assert_eq!(
        (second.len(), &second),
        (PAGE_LENGTH, &found(page(2), &mut worker()))
    );
    assert!(second.iter().all(|pattern| !first.contains(pattern)));
}

#[test]
fn the_slider_reaches_both_ends_of_the_largest_catalogue() {
    let report = PageReport {
        last_number: Some(254_238_361_352_913_634),
        ..PageReport::default()
    };
    assert_eq!(
        [0, 1000].map(|step| report.number_at(step, 1000)),
        [1, 254_238_361_352_913_634]
    );
    assert!((0..=1000).all(|step| report.step_of(report.number_at(step, 1000), 1000) == step));
}
