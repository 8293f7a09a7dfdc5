use super::*;
use crate::weave::{Area, naive::seeded};

/// The fewest items of which the list is whole copies.
fn plain_period<T: PartialEq>(items: &[T]) -> usize {
    let fits = |period: &usize| items.chunks(*period).all(|copy| *copy == items[..*period]);
    (1..=items.len()).find(fits).unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_loom_repeats_where_its_threading_and_treadling_do(draft in any_loom()) {
        let plan = draft.own_plan().unwrap();
        let ends = plain_period(&plan.threading().to_lists());
        let picks = plain_period(&plan.treadling().to_lists());
        let repeat = draft.one_repeat();
        prop_assert_eq!(repeat.size(), Size::of(ends, picks));
        prop_assert_eq!(repeat.tiled(draft.size()), draft);
    }

    #[test]
    fn whole_colours_are_the_least_that_tile_the_cloth(draft in any_striped()) {
        // Twelve threads hold whole repeats of each of these weaves and orders.
        let cloth = draft.tiled(Size::of(12, 12));
        let size = draft.size_of(Extent::WholeColours);
        for set in ThreadSet::BOTH {
            let count = set.threads_in(draft.size());
            let thread = |index| (index % count, cloth.threads[set].colour(index));
            let threads: Vec<_> = (0..12).map(thread).collect();
            prop_assert_eq!(set.threads_in(size), plain_period(&threads));
        }
    }
}

#[test]
fn a_straight_draw_woven_as_tabby_keeps_its_eight_shafts() {
    let repeat = loom("4 x (1..8)", "1357 2468", "6 x (1 2)").one_repeat();
    assert_eq!(repeat, loom("1..8", "1357 2468", "1 2"));
    let grid = Draft::new(repeat.pattern().clone());
    assert_eq!(grid.one_repeat().pattern(), &pattern("10/01"));
}

#[test]
fn the_repeat_of_a_body_is_widened_to_the_threading() {
    let draft = loom("1 1 6 x (1..8) 8 8", "1357 2468", "6 x (1 2)");
    let body = Area::between((2, 0), (3, 1));
    assert_eq!(draft.whole_repeat_of(body), Area::between((2, 0), (9, 1)));
}

#[test]
fn a_drawn_repeat_runs_on_until_its_colours_come_round() {
    let draft = striped(TWILL, "4 dark, 4 light", "dll");
    assert_eq!(
        draft.to_extent(draft.usual_extent()).size(),
        Size::of(8, 12)
    );
    assert_eq!(draft.to_extent(Extent::Own), draft);
}

#[test]
fn stripes_of_40_leave_a_towel_its_528_ends() {
    let plain = with_colours(towel(), "30 white, 10 blue", "white");
    for draft in [plain, striped_towel()] {
        let written = draft.to_extent(draft.usual_extent());
        assert_eq!(written.own_plan().unwrap().threading().uses(), [132; 4]);
        assert_eq!(draft.size_of(Extent::WholeColours), Size::of(2640, 48));
    }
}
