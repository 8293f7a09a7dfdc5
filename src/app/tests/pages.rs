//! Pages of the catalogue.

use std::cell::Cell;

use super::*;
use crate::catalogue::{Catalogue, Filter, Scope, Symmetry};

/// Each look at the clock takes a millisecond, so that pages take many slices.
fn worker() -> WorkerState {
    let time = Cell::new(0.0);
    WorkerState::new(move || time.replace(time.get() + 1.0))
}

fn finished(query: &Query, worker: &mut WorkerState) -> PageReport {
    std::iter::repeat_with(|| {
        Browse {
            query: query.clone(),
        }
        .run(worker)
        .unwrap()
    })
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
    let last = finished(&first, &mut worker).last(&first);
    for (mut position, is_forward) in [(Some(first.position), true), (last, false)] {
        let mut pages = Vec::new();
        while let Some(query) = position.map(|position| first.at(position)) {
            let report = finished(&query, &mut worker);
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
    let found = |query: Query, worker: &mut WorkerState| {
        let report = std::iter::repeat_with(|| {
            Browse {
                query: query.clone(),
            }
            .run(worker)
            .unwrap()
        })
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

/// Every page of an order that goes by pages, with the last report.
fn all_pages(address: &str) -> (Vec<Swatch>, Query, PageReport) {
    let mut query = link::Link::parse(address).unwrap().query;
    assert_eq!(link::to_catalogue(&query), address);
    let mut worker = worker();
    let mut swatches = Vec::new();
    loop {
        let report = finished(&query, &mut worker);
        swatches.extend(report.swatches.clone());
        match report.next(&query) {
            Some(next) => query = query.at(next),
            None => return (swatches, query, report),
        }
    }
}

#[test]
fn the_families_of_a_size_stand_for_all_its_weaves() {
    let (swatches, query, report) = all_pages("#/catalogue?size=4x4&mirror=1&regular=1");
    assert_eq!(report.heading(&query), "465 families of 4 × 4");
    assert_eq!(swatches.len(), 465);
    assert_eq!(
        swatches
            .iter()
            .map(|swatch| swatch.stands_for)
            .sum::<usize>(),
        1446
    );
    let pattern = swatches[2].pattern.clone();
    let twills = Family { query, pattern }.run(&mut worker()).unwrap();
    assert_eq!((twills.len(), twills[0].number), (2, Some(1228)));
}

#[test]
fn the_pages_of_a_warp_hold_each_weave_once_in_every_order() {
    for order in ["", "&regular=1", "&shuffle=1&seed=5"] {
        let warp = "threading=1,2,3,4,3,2&tie-up=12,23,34,14&picks=6";
        let address = link::to_catalogue(
            &link::Link::parse(&format!("#/catalogue?{warp}{order}"))
                .unwrap()
                .query,
        );
        let (swatches, query, report) = all_pages(&address);
        let keys = std::collections::BTreeSet::from_iter(swatches.iter().map(|swatch| swatch.key));
        assert_eq!((swatches.len(), keys.len()), (335, 335));
        assert_eq!(report.match_count(&query).unwrap(), "335 weaves");
    }
}

#[test]
fn the_menu_opens_the_most_regular_and_a_bare_link_catalogue_order() {
    let state = AppState::new("visit", Preferences::default());
    assert_eq!(
        state.menu_address(Screen::Catalogue),
        "#/catalogue?size=4x4&regular=1"
    );
    let bare = link::Link::parse("#/catalogue?size=6").unwrap();
    assert_eq!(bare.query.position, Position::From(1));
}

#[test]
fn huge_totals_are_rounded_in_headings() {
    let cases = [
        ("1304451482", "1,304,451,482"),
        ("9215819897262", "About 9.22 trillion"),
        ("100000000000000", "About 100 trillion"),
        ("999600000000000", "About 1 quadrillion"),
        ("254238361352913634", "About 254 quadrillion"),
        ("29050000000000000000000", "About 2.91 × 10²²"),
    ];
    for (total, words) in cases {
        let report = PageReport {
            total: total.to_owned(),
            ..PageReport::default()
        };
        assert_eq!(
            report.heading(&Query::default()),
            format!("{words} weaves of 4 × 4")
        );
    }
}
