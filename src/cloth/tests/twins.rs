//! The fast routines against plain ones.

use proptest::prelude::*;

use super::*;
use crate::{
    cloth::{
        fabric::Fabric,
        hindrance::hindrance,
        light::Light,
        near::{
            Owner,
            stack::{Fragment, Stack},
        },
        settle::{Settler, field},
    },
    draft::ThreadSet,
    weave::naive::{random_pattern, seeded},
};

#[test]
fn threads_that_swap_sides_hinder_and_those_that_do_not_ride() {
    let of = |first: &str, second: &str| {
        let [first, second] =
            [first, second].map(|it| it.bytes().map(|it| it == b'1').collect::<Vec<_>>());
        hindrance(&first, &second)
    };
    assert_eq!(of("1010", "0101"), [1.0; 4]);
    assert_eq!(of("1100", "0110"), [0.75; 4]);
    assert_eq!(of("1100", "1100"), [0.5; 4]);
    assert_eq!(of("1110", "0100"), [0.0; 4]);
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn tiles_with_margins_settle_as_one_repeat_does(cells in random_pattern(9, 9)) {
        let settled = |cells: Pattern| {
            let draft = woven(cells, threads(&[RED], 0.8, 1.0), threads(&[BLUE], 0.8, 1.0));
            let fabric = Fabric::new(&draft, &Sizes::of(&draft), Layout::AsWritten, false);
            Settler::default().region(&fabric, BySet::from_fn(|_| -10..10)).crossings
        };
        let large = cells.tiled(Size::of(100 * cells.ends(), 100 * cells.picks()));
        for (tiled, whole) in settled(large).into_iter().zip(settled(cells)) {
            prop_assert_eq!(tiled.is_warp_up, whole.is_warp_up);
            prop_assert_eq!(whole.height.warp > whole.height.weft, whole.is_warp_up);
            for set in ThreadSet::BOTH {
                prop_assert!((tiled.shift[set] - whole.shift[set]).abs() < 0.1);
                prop_assert!((tiled.height[set] - whole.height[set]).abs() < 0.1);
            }
        }
    }

    #[test]
    fn bends_wrap_round_both_ways(values in prop::collection::vec(-1.0..1.0f32, 20)) {
        let at = |x: usize, y: usize| values[y % 4 * 5 + x % 5];
        let mut in_rows = [0.0; 20];
        let mut in_columns = [0.0; 20];
        field::bend_along_rows(&values, 5, &mut in_rows);
        field::bend_along_columns(&values, 5, &mut in_columns);
        for (x, y) in Size::of(5, 4).cells() {
            prop_assert_eq!(in_rows[y * 5 + x], at(x + 4, y) + at(x + 1, y) - 2.0 * at(x, y));
            prop_assert_eq!(in_columns[y * 5 + x], at(x, y + 3) + at(x, y + 1) - 2.0 * at(x, y));
        }
    }

    #[test]
    fn a_stack_blends_as_sorted_layers_do(
        heights in Just(vec![0.0, 1.0, 2.0, 3.0, 4.0, 5.0f32]).prop_shuffle(),
        layers in prop::collection::vec((0.05..1.0f32, 0.0..1.0f32), 0..7),
    ) {
        let mut stack = Stack::default();
        for (&(cover, grey), &height) in layers.iter().zip(&heights) {
            let owner = Owner { set: ThreadSet::Warp, place: 0 };
            let light = Light::splat(grey * cover);
            stack.add(Fragment { light, cover, height, softness: 0.1, owner });
        }
        let mut sorted: Vec<_> = heights.iter().zip(layers).collect();
        sorted.sort_by(|a, b| a.0.total_cmp(b.0));
        let mut expected = 0.2;
        for (_, (cover, grey)) in sorted {
            expected += (grey - expected) * cover;
        }
        let seen = stack.take(Light::splat(0.2), -1.0).light.to_array()[0];
        prop_assert!((seen - expected).abs() < 1e-4, "{seen} {expected}");
    }
}
