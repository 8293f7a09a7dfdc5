use std::{cell::Cell as Counter, rc::Rc};

use super::{collection::*, link::*, stored::*, work::*, *};
use crate::{
    catalogue::{Catalogue, Filter, Scope, Symmetry},
    draft::{Draft, Part, Rgb, ThreadSet},
    render::Square,
    weave::{Area, Pattern, Size, naive::pattern},
};

const TWILL: &str = "1100/0110/0011/1001";

fn state_at(address: &str) -> AppState {
    let mut state = AppState::new([None, None, None], Preferences::default(), 100);
    state.apply(Action::Follow(address.to_owned()));
    state
}

fn edit(state: &mut AppState, edit: Edit) {
    state.apply(Action::Edit(Slot::Draw, edit));
}

fn drag(state: &mut AppState, cells: &[Square], selects: bool) {
    edit(
        state,
        Edit::Press(Press {
            cell: cells[0],
            selects,
            adds: false,
            strip_length: None,
        }),
    );
    cells[1..]
        .iter()
        .for_each(|cell| edit(state, Edit::Drag(*cell)));
    edit(state, Edit::Release);
}

fn at(end: usize, pick: usize) -> Square {
    Square::Crossing { end, pick }
}

fn cells(state: &AppState) -> String {
    state.editor(Slot::Draw).draft().pattern().to_string()
}

/// Each look at the clock takes a millisecond, so that pages take many slices.
fn worker() -> WorkerState {
    let time = Counter::new(0.0);
    WorkerState::new(move || time.replace(time.get() + 1.0))
}

fn finished(query: Query, worker: &mut WorkerState) -> Report {
    std::iter::repeat_with(|| Browse { query }.run(worker).unwrap())
        .find(|report| report.is_finished)
        .unwrap()
}

#[test]
fn a_drag_fills_the_cells_it_skips_and_is_one_step() {
    let mut state = state_at("#/draw?w=0000/0000/0000");
    drag(&mut state, &[at(0, 0), at(3, 0), at(3, 2)], false);
    assert_eq!(state.address().unwrap(), "#/draw?w=1111/0001/0001");
    edit(&mut state, Edit::Undo);
    assert_eq!(cells(&state), "0000/0000/0000");
    edit(&mut state, Edit::Redo);
    drag(&mut state, &[at(3, 1), at(0, 1)], false);
    assert_eq!(cells(&state), "1111/0000/0001");
}

#[test]
fn a_selected_area_becomes_the_weave() {
    let mut state = state_at(&format!("#/draw?w={TWILL}"));
    drag(&mut state, &[at(2, 2), at(1, 0)], true);
    let area = state.editor(Slot::Draw).selection().unwrap();
    assert_eq!(
        area,
        Area {
            end: 1,
            pick: 0,
            size: Size::of(2, 3)
        }
    );
    edit(&mut state, Edit::Crop(area));
    assert_eq!(cells(&state), "10/11/01");
}

#[test]
fn the_drawdown_follows_the_threading() {
    let mut state = state_at(&format!("#/draw?w={TWILL}"));
    drag(
        &mut state,
        &[Square::Plan {
            part: Part::Threading,
            column: 3,
            row: 1,
        }],
        false,
    );
    assert_eq!(cells(&state), "1101/0111/0010/1000");
}

#[test]
fn colours_move_with_the_weave_unless_asked_otherwise() {
    let mut state = state_at("#/draw?w=10/01");
    drag(
        &mut state,
        &[Square::Thread {
            set: ThreadSet::Warp,
            thread: 1,
        }],
        false,
    );
    edit(&mut state, Edit::Move { ends: 1, picks: 0 });
    assert_eq!(
        state.address().unwrap(),
        "#/draw?w=01/10&warp=a8402f,2c3e75"
    );
    state.apply(Action::Prefer(Preferences {
        moves_colours: false,
        ..state.preferences
    }));
    edit(&mut state, Edit::Move { ends: 1, picks: 0 });
    assert_eq!(
        state.address().unwrap(),
        "#/draw?w=10/01&warp=a8402f,2c3e75"
    );
}

#[test]
fn trying_colours_in_a_picker_is_one_step() {
    let mut state = state_at("#/draw?w=10/01");
    for (old, new) in [(Rgb::INDIGO, Rgb::MADDER), (Rgb::MADDER, Rgb([1, 2, 3]))] {
        edit(
            &mut state,
            Edit::Recolour {
                yarn: ThreadSet::Warp,
                old,
                new,
            },
        );
    }
    edit(&mut state, Edit::Undo);
    assert_eq!(state.address().unwrap(), "#/draw?w=10/01");
}

#[test]
fn bad_input_names_its_place_and_changes_nothing() {
    let cases = [
        ("#/draw?w=10/0z", "“w”: row 2, character 2"),
        ("#/draw?w=z20x20.abc", "cut short"),
        ("#/draw?w=11&warp=red", "“warp”"),
        ("#/draw?w=11&v=2", "newer version"),
        ("#/catalogue?size=0", "size of 0"),
        ("#/catalogue?face=up", "warp, weft, balanced"),
        ("#/loom", "no such page"),
    ];
    for (address, message) in cases {
        let mut state = state_at("#/draw?w=10/01");
        state.apply(Action::Follow(address.to_owned()));
        assert!(
            state.notices[0].text.contains(message),
            "{}",
            state.notices[0].text
        );
        edit(&mut state, Edit::Resize { ends: 0, picks: 2 });
        assert!(cells(&state) == "10/01" && state.notices[0].text.contains("whole number"));
        edit(&mut state, Edit::Resize { ends: 3, picks: 2 });
        assert_eq!(state.notices, [], "a refusal goes once an edit succeeds");
    }
}

#[test]
fn addresses_read_back() {
    let big = pattern(TWILL).tiled(Size::of(400, 400));
    let address = to_drafts(
        Screen::Draw,
        &[(Slot::Draw, &Draft::new(big.clone()))],
        Default::default(),
    )
    .unwrap();
    assert!(address.len() < 1000);
    assert_eq!(Link::parse(&address).unwrap().drafts[0].1.pattern(), &big);
    let mut random = oorandom::Rand32::new(1);
    let noise = Draft::new(Pattern::from_fn(big.size(), |_, _| {
        random.rand_u32().is_multiple_of(2)
    }));
    assert_eq!(
        to_drafts(Screen::Draw, &[(Slot::Draw, &noise)], Default::default()),
        None
    );
    for (_, query) in presets::starting_points() {
        assert_eq!(Link::parse(&to_catalogue(query)).unwrap().query, query);
    }
}

#[test]
fn only_the_menu_applies_the_looms_limits() {
    let mut state = state_at("#/draw");
    state.apply(Action::Prefer(Preferences {
        loom_shafts: Some(4),
        ..state.preferences
    }));
    state.apply(Action::Follow("#/catalogue?size=6&from=1,000".to_owned()));
    assert_eq!(state.address().unwrap(), "#/catalogue?size=6x6&from=1000");
    assert_eq!(
        state.menu_address(Screen::Catalogue),
        "#/catalogue?size=6x6&max-shafts=4"
    );
}

#[test]
fn a_drawing_is_replaced_only_by_its_own_later_version() {
    let mut state = state_at("#/draw?w=00/00");
    let mut saver = Saver::new(state.editor(Slot::Draw).snapshot().clone());
    let mut stored = std::collections::BTreeMap::new();
    let mut save = |state: &AppState, flushes: bool| {
        let parting = saver.observe(state.editor(Slot::Draw).snapshot(), 0);
        for write in parting
            .into_iter()
            .chain(if flushes { saver.flush(0) } else { Vec::new() })
        {
            if let Write::Drawing {
                key,
                text,
                replaces,
            } = write
            {
                replaces.map(|old| stored.remove(&old));
                stored.insert(
                    key,
                    decode::<Dated>(&text)
                        .unwrap()
                        .weave
                        .draft()
                        .unwrap()
                        .pattern()
                        .to_string(),
                );
            }
        }
    };
    for (cell, flushes) in [(at(0, 0), true), (at(1, 1), false)] {
        drag(&mut state, &[cell], false);
        save(&state, flushes);
    }
    state.apply(Action::Follow("#/draw?w=10/00".to_owned()));
    save(&state, true);
    assert_eq!(
        state.notices[0].action,
        Some(NoticeAction::Undo(vec![Slot::Draw]))
    );
    for cell in [at(1, 1), at(1, 0)] {
        drag(&mut state, &[cell], false);
        save(&state, true);
    }
    assert_eq!(stored.into_values().collect::<Vec<_>>(), ["10/01", "11/01"]);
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
    let (first, mut worker) = (
        Query {
            filter,
            ..Query::default()
        },
        worker(),
    );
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
    let report = Report {
        last_number: Some(254_238_361_352_913_634),
        ..Report::default()
    };
    assert_eq!(
        [0, 1000].map(|step| report.number_at(step, 1000)),
        [1, 254_238_361_352_913_634]
    );
    assert!((0..=1000).all(|step| report.step_of(report.number_at(step, 1000), 1000) == step));
}

#[test]
fn jobs_travel_as_bytes() {
    let request = postcard::to_allocvec(&Request::from(Analyse {
        draft: Rc::new(Draft::new(pattern(TWILL))),
    }))
    .unwrap();
    let analysis: Analysis = postcard::from_bytes(&worker().answer(&request).unwrap()).unwrap();
    assert_eq!(analysis.facts.shafts, 4);
}

#[test]
fn the_collection_knows_a_weave_in_any_shift_and_sifts_its_cards() {
    let card = |cells: &str, name: &str, time| {
        let mut draft = Draft::new(pattern(cells));
        draft.metadata.title = name.to_owned();
        Entry::new(&draft, Record::of(&draft), time).card
    };
    let collection = Collection::new(
        vec![
            card(TWILL, "Blue towel", 1),
            card("10/01", "Apron", 2),
            card("0101/1010", "Towel", 3),
        ],
        Vec::new(),
    );
    let tiled = Draft::new(pattern(TWILL))
        .moved(1, 2)
        .tiled(Size::of(8, 12));
    assert_eq!(
        collection.holding(Analysis::of(&tiled).key).unwrap().name,
        "Blue towel"
    );
    assert_eq!(
        collection.filtered(&CollectionFilter {
            search: "TOWEL".to_owned(),
            order: Order::Name,
            ..CollectionFilter::default()
        }),
        [2, 0]
    );
    assert_eq!(
        collection.filtered(&CollectionFilter {
            max_float: Some(1),
            ..CollectionFilter::default()
        }),
        [0, 1]
    );
    assert_eq!(with_relatives(collection.cards().iter()), [0, 1]);
}

#[test]
fn presets_name_real_weaves_and_orders() {
    for (index, preset) in presets::COLOUR_PRESETS.iter().enumerate().skip(1) {
        let mut state = state_at("#/draw");
        state.apply(Action::ColourPreset(index));
        let draft = state.editor(Slot::Draw).draft();
        assert_eq!(
            draft.pattern().name().unwrap().text,
            preset.weave.unwrap_or("Goose eye")
        );
        assert!(draft.colouring.warp.yarns().len() > 1, "{}", preset.name);
    }
}
