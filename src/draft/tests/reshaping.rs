use prop::sample::{Index, select};

use super::*;
use crate::weave::{Area, Sameness, Transform, naive::seeded};

/// The shortest repeat that the items start with, found by trying each.
fn plain_loose_period<T: PartialEq>(items: &[T]) -> usize {
    let fits = |period: &usize| items[*period..] == items[..items.len() - period];
    (1..=items.len()).find(fits).unwrap()
}

fn yarns(threads: Vec<PlainThread>) -> Vec<(Yarn, Option<Length>)> {
    let yarn = |thread: PlainThread| (thread.yarn, thread.spacing);
    threads.into_iter().map(yarn).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_shift_rotates_the_threads(
        draft in any_loom(),
        ends in -80..80_isize,
        picks in -9..9_isize,
    ) {
        let moved = draft.moved(ends, picks);
        for (set, by) in [(ThreadSet::Warp, ends), (ThreadSet::Weft, picks)] {
            let mut expected = plain_threads(&draft, set);
            let count = expected.len() as isize;
            expected.rotate_right(by.rem_euclid(count) as usize);
            prop_assert_eq!(plain_threads(&moved, set), expected);
        }
        prop_assert_eq!(tie_up(&moved), tie_up(&draft));
    }

    #[test]
    fn a_transform_takes_each_thread_whole(
        draft in any_loom(),
        transform in select(Sameness::ANY.transforms()),
    ) {
        let result = draft.transformed(transform);
        let mut expected = BySet::from_fn(|set| plain_threads(&draft, set));
        if transform.transposes {
            expected = expected.swapped();
        }
        if transform.reverses_ends {
            expected.warp.reverse();
        }
        if transform.reverses_picks {
            expected.weft.reverse();
        }
        let found = BySet::from_fn(|set| plain_threads(&result, set));
        if transform.transposes {
            prop_assert_eq!(yarns(found.warp), yarns(expected.warp));
            prop_assert_eq!(yarns(found.weft), yarns(expected.weft));
        } else {
            prop_assert_eq!(found, expected);
            prop_assert_eq!(tie_up(&result), tie_up(&draft));
        }
        if draft.unused_threads().is_empty() {
            prop_assert_eq!(result.pattern(), &draft.pattern().transformed(transform));
        }
    }

    #[test]
    fn cropping_keeps_the_threads_of_the_area(draft in any_loom(), corners: [Index; 4]) {
        let (ends, picks) = draft.size().into();
        let area = Area::between(
            (corners[0].index(ends), corners[1].index(picks)),
            (corners[2].index(ends), corners[3].index(picks)),
        );
        let cropped = draft.cropped(area);
        for (set, kept) in [(ThreadSet::Warp, area.ends()), (ThreadSet::Weft, area.picks())] {
            prop_assert_eq!(&plain_threads(&cropped, set), &plain_threads(&draft, set)[kept]);
        }
        prop_assert_eq!(tie_up(&cropped), tie_up(&draft));
    }

    #[test]
    fn resizing_keeps_every_thread_that_stays(
        draft in any_loom(),
        ends in 1..140_usize,
        picks in 1..30_usize,
    ) {
        let size = Size::of(ends, picks);
        let resized = draft.resized(size);
        prop_assert_eq!(resized.size(), size);
        prop_assert_eq!(tie_up(&resized), tie_up(&draft));
        for set in ThreadSet::BOTH {
            let before = plain_threads(&draft, set);
            let after = plain_threads(&resized, set);
            let kept = before.len().min(after.len());
            prop_assert_eq!(&after[..kept], &before[..kept]);
            let is_old = |new: &PlainThread| before.iter().any(|old| old.marks == new.marks);
            prop_assert!(after.iter().all(is_old));
        }
    }

    #[test]
    fn the_loose_period_is_the_least_that_fits(items in prop::collection::vec(0..2_u8, 1..14)) {
        prop_assert_eq!(loose_period(&items), plain_loose_period(&items));
    }

    #[test]
    fn the_woven_cloth_is_the_threads_that_are_used(draft in any_loom()) {
        let used = BySet::from_fn(|set| {
            let mut threads = plain_threads(&draft, set);
            threads.retain(|thread| !thread.marks.is_empty());
            threads
        });
        let woven = draft.woven();
        if used.warp.is_empty() || used.weft.is_empty() {
            prop_assert_eq!(&*woven, &draft);
        } else {
            prop_assert_eq!(BySet::from_fn(|set| plain_threads(&woven, set)), used);
        }
    }

    #[test]
    fn stripes_run_on_past_a_grids_repeat_when_it_moves(draft in any_striped()) {
        let moved = draft.moved(-1, 2);
        for (end, pick) in Size::of(12, 12).cells() {
            prop_assert_eq!(moved.colour_at(end, pick + 2), draft.colour_at(end + 1, pick));
        }
    }
}

#[test]
fn more_ends_and_picks_continue_the_threading_and_treadling() {
    let cases = [
        ("1 2 3 4", "1 2 3 4 1 2 3 4 1"),
        ("1 2 3 4 1 2", "1 2 3 4 1 2 3 4 1"),
        ("1 2 3 4 3 2", "1 2 3 4 3 2 1 2 3"),
        ("1 2 3 2 1", "1 2 3 2 1 2 3 2 1"),
        ("1 2 2 1", "1 2 2 1 1 2 2 1 1"),
        ("1 2 3 4 1 4 3 2", "1 2 3 4 1 4 3 2 1"),
    ];
    let ties = "12 23 34 14 13 24";
    for (short, long) in cases {
        let longer = loom(short, ties, short).resized(Size::of(9, 9));
        assert_eq!(longer, loom(long, ties, long), "{short}");
    }
}

#[test]
fn a_towel_that_is_cut_and_lengthened_is_the_same_towel() {
    let cut = striped_towel().resized(Size::of(100, 10));
    assert_eq!(cut.resized(towel().size()), striped_towel());
}

#[test]
fn a_larger_grid_gets_empty_squares() {
    let larger = Draft::new(pattern("10/01")).resized(Size::of(3, 3));
    assert_eq!(larger, Draft::new(pattern("100/010/000")));
}

#[test]
fn the_last_end_of_a_striped_towel_comes_round_to_be_the_first() {
    let painted = striped_towel().painted(ThreadSet::Warp, &[7], Rgb::MADDER);
    let plain = with_colours(towel(), "30 white, 10 blue", "white");
    let painted_plain = plain.clone().painted(ThreadSet::Warp, &[7], Rgb::MADDER);
    for draft in [striped_towel(), painted, plain, painted_plain] {
        let mut expected = plain_threads(&draft, ThreadSet::Warp);
        expected.rotate_right(1);
        assert!(plain_threads(&draft.moved(1, 0), ThreadSet::Warp) == expected);
    }
}

#[test]
fn a_turn_swaps_thickness_and_spacing_with_the_colours() {
    let draft = striped_towel();
    let turned = draft.transformed(Transform::TURN);
    assert_eq!(turned.threads.weft.yarn(0).thickness, millimetres(0.9));
    assert_eq!(turned.threads.weft.spacing(2), millimetres(0.8));
    assert!(turned.threads.warp.has_only_colours());
    assert_eq!(
        turned.own_plan().unwrap().treadling(),
        towel().own_plan().unwrap().threading()
    );
}

#[test]
fn a_turned_cloth_shows_the_same_colours_turned() {
    let draft = striped("110/100", "red, gold, green", "black, white");
    let turned = draft.transformed(Transform::TURN);
    for (end, pick) in draft.size().cells() {
        assert_eq!(turned.colour_at(1 - pick, end), draft.colour_at(end, pick));
    }
}

#[test]
fn cropping_to_the_body_drops_the_selvedge_colours() {
    let warp = "2 red, dddlll dddlll dddlll dd, 2 red";
    let draft = striped(TWILL, warp, "d").tiled(Size::of(24, 4));
    let body = draft.cropped(Area::between((2, 0), (5, 3)));
    assert_eq!(body.colouring().warp, order("3 dark, 3 light"));
}

#[test]
fn sections_by_thread_number_last_until_those_threads_move() {
    let mut draft = towel();
    draft.metadata.sections = vec![Section {
        name: "Warp Symbols".to_owned(),
        text: "1=2\n".to_owned(),
    }];
    assert_eq!(draft.moved(0, 1).metadata, draft.metadata);
    let moved = draft.moved(1, 0).metadata;
    assert!(moved.sections.iter().all(Section::is_list_of_stale));
    assert_eq!(moved.stale_sections(), ["Warp Symbols"]);
}
