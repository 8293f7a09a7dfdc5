use proptest::prelude::*;

use super::{duplicates::*, *};
use crate::weave::{
    Area, Sameness, Shift, Transform, Verdict,
    naive::{any_pattern, pattern, random_pattern, seeded},
};

const TWILL: &str = "1100/0110/0011/1001";

fn order(text: &str) -> ColourOrder {
    ColourOrder::typed(text, &[]).unwrap()
}

fn striped(cells: &str, warp: &str, weft: &str) -> Draft {
    Draft::new(pattern(cells)).coloured(Colouring {
        warp: order(warp),
        weft: order(weft),
    })
}

/// The colour that shows at a crossing of the endless cloth.
fn seen(draft: &Draft, end: usize, pick: usize) -> Rgb {
    if draft.pattern().get(end, pick) {
        draft.colouring.warp.get(end)
    } else {
        draft.colouring.weft.get(pick)
    }
}

fn any_plan() -> impl Strategy<Value = Plan> {
    (
        random_pattern(70, 6),
        random_pattern(6, 6),
        random_pattern(6, 9),
        any::<bool>(),
    )
        .prop_map(|(threading, ties, treadling, lifts)| {
            let treadles = if lifts {
                threading.picks()
            } else {
                treadling.ends()
            };
            let tie_up = (!lifts).then(|| ties.tiled(Size::of(threading.picks(), treadles)));
            Plan::new(
                threading,
                tie_up,
                treadling.tiled(Size::of(treadles, treadling.picks())),
            )
            .unwrap()
        })
}

fn any_striped() -> impl Strategy<Value = Draft> {
    (random_pattern(3, 3), "[dl]{1,4}", "[dl]{1,4}")
        .prop_map(|(cells, warp, weft)| striped(&cells.to_string(), &warp, &weft))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_derived_plan_weaves_the_pattern_on_the_fewest_shafts(cells in any_pattern(), sinks: bool, lifts: bool) {
        let shed = if sinks { Shed::Sinking } else { Shed::Rising };
        let draft = Draft::new(cells.clone()).with_shed(shed).with_liftplan(lifts);
        let plan = draft.plan().unwrap();
        prop_assert_eq!(&plan.drawdown(shed), &cells);
        prop_assert_eq!(plan.shafts(), cells.shafts());
        prop_assert_eq!(plan.treadles(), if lifts { cells.shafts() } else { cells.treadles() });
    }

    #[test]
    fn the_drawdown_is_what_the_loom_does(plan in any_plan()) {
        let lifted = |shaft, pick| match plan.tie_up() {
            Some(ties) => (0..plan.treadles()).any(|treadle| plan.treadling().get(treadle, pick) && ties.get(shaft, treadle)),
            None => plan.treadling().get(shaft, pick),
        };
        let size = Size::of(plan.threading().ends(), plan.treadling().picks());
        let plain = Pattern::from_fn(size, |end, pick| (0..plan.shafts()).any(|shaft| plan.threading().get(end, shaft) && lifted(shaft, pick)));
        prop_assert_eq!(plan.drawdown(Shed::Rising), plain);
    }

    #[test]
    fn another_loom_weaves_the_same_cloth(plan in any_plan()) {
        let draft = Draft::from_plan(plan, Shed::Rising);
        let other = draft.with_liftplan(!draft.has_liftplan());
        prop_assert_eq!(other.pattern(), draft.pattern());
        let sinking = draft.with_shed(Shed::Sinking);
        prop_assert_eq!(&sinking.plan().unwrap().drawdown(Shed::Sinking), sinking.pattern());
        prop_assert!(sinking.pattern() == draft.pattern() || sinking.woven().pattern() == draft.woven().pattern());
    }

    #[test]
    fn colours_compare_as_trying_every_move_does(a in any_striped(), other in any_striped(), ends in 0..5isize, picks in 0..5isize) {
        let b = a.moved(ends, picks).coloured(if ends % 2 == 0 { other.colouring } else { a.colouring.clone() });
        let cell = |draft: &Draft, end, pick| (draft.pattern().get(end, pick), draft.colouring.warp.get(end), draft.colouring.weft.get(pick));
        let torus = Size::of(12, 12);
        let lines_up = torus.cells().any(|(x, y)| torus.cells().all(|(end, pick)| cell(&a, end, pick) == cell(&b, end + x, pick + y)));
        prop_assert_eq!(Comparison::of(&a, &b, Sameness::default()).colours_differ, !lines_up);
    }

    #[test]
    fn colours_go_with_their_threads(draft in any_striped(), way in 0..16usize) {
        let moved = draft.moved(-1, 2);
        prop_assert!(Size::of(12, 12).cells().all(|(end, pick)| seen(&moved, end, pick + 2) == seen(&draft, end + 1, pick)));
        let turned = draft.transformed(Sameness::ANY.transforms()[way]);
        let comparison = Comparison::of(&draft, &turned, Sameness::ANY);
        prop_assert!(matches!(comparison.verdict, Verdict::Same(_)) && !comparison.colours_differ);
    }

    #[test]
    fn groups_are_what_comparing_every_pair_gives(cells in prop::collection::vec(random_pattern(3, 3), 1..25), mirror: bool, back: bool, turn: bool) {
        let sameness = Sameness { mirror, back, turn };
        let fingerprints: Vec<_> = cells.iter().map(|cells| Fingerprint::of(&Draft::new(cells.clone()))).collect();
        let mut plain: Vec<Group> = Vec::new();
        for (index, member) in cells.iter().enumerate() {
            let first = cells.iter().enumerate().find_map(|(first, leader)| match Verdict::of(member, leader, sameness) {
                Verdict::Same(likeness) => Some((first, likeness)),
                Verdict::Different(_) => None,
            });
            let (first, likeness) = first.unwrap();
            match plain.iter_mut().find(|group| group[0].0 == first) {
                Some(group) => group.push((index, likeness)),
                None => plain.push(vec![(index, likeness)]),
            }
        }
        plain.retain(|group| group.len() > 1);
        prop_assert_eq!(Duplicates::among(&fingerprints, sameness).exact, plain);
    }
}

#[test]
fn a_twill_gets_a_straight_draw() {
    let plan = Draft::new(pattern(TWILL)).plan().unwrap().into_owned();
    assert_eq!(plan.threading(), &pattern("1000/0100/0010/0001"));
    assert_eq!(plan.tie_up(), Some(&pattern(TWILL)));
}

#[test]
fn a_turned_cloth_shows_the_same_colours_turned() {
    let draft = striped("110/100", "red, gold, green", "black, white");
    let turned = draft.transformed(Transform::TURN);
    assert!(
        draft
            .size()
            .cells()
            .all(|(end, pick)| seen(&turned, 1 - pick, end) == seen(&draft, end, pick))
    );
}

#[test]
fn an_own_plan_lasts_until_the_drawdown_is_edited() {
    let plan = Plan::new(pattern("0001/0010/0100/1000"), None, pattern(TWILL)).unwrap();
    let mut draft = Draft::from_plan(plan, Shed::Rising).moved(1, 0);
    assert_eq!(
        draft.own_plan().unwrap().threading(),
        &pattern("1000/0001/0010/0100")
    );
    draft.set_pattern(pattern(TWILL));
    assert_eq!(draft.own_plan(), None);
}

#[test]
fn unused_threads_are_left_out_of_a_comparison() {
    let plan = Plan::new(pattern("100/001"), None, pattern("10/00/01")).unwrap();
    let draft = Draft::from_plan(plan, Shed::Rising);
    assert_eq!(
        draft.unused_threads(),
        Threads {
            ends: vec![1],
            picks: vec![1]
        }
    );
    let comparison = Comparison::of(&draft, &Draft::new(pattern("01/10")), Sameness::default());
    assert!(
        matches!(comparison.verdict, Verdict::Same(likeness) if likeness.shift == Shift { ends: 1, picks: 0 })
    );
    assert_eq!(comparison.left_out, [2, 0]);
}

#[test]
fn other_selvedges_make_a_likely_duplicate() {
    let cloth = pattern(TWILL).tiled(Size::of(24, 24));
    let edged = Pattern::from_fn(cloth.size(), |end, pick| {
        if (2..22).contains(&end) {
            cloth.get(end, pick)
        } else {
            (end + pick) % 2 == 0
        }
    });
    let drafts = [pattern(TWILL), cloth, edged, pattern("10/01")].map(Draft::new);
    let found = Duplicates::among(&drafts.each_ref().map(Fingerprint::of), Sameness::default());
    let members = |groups: &[Group]| {
        groups
            .iter()
            .map(|group| group.iter().map(|member| member.0).collect())
            .collect::<Vec<Vec<_>>>()
    };
    assert_eq!(
        (members(&found.exact), members(&found.likely)),
        (vec![vec![0, 1]], vec![vec![0, 1, 2]])
    );
    assert!(Comparison::of(&drafts[0], &drafts[2], Sameness::default()).bodies_match);
}

#[test]
fn a_complete_draft_holds_whole_colour_orders() {
    assert_eq!(
        striped(TWILL, "4 dark, 4 light", "dll").complete().size(),
        Size::of(8, 12)
    );
}

#[test]
fn cropping_to_the_body_drops_the_selvedge_colours() {
    let draft = striped(TWILL, "2 red, dddlll dddlll dddlll dd, 2 red", "d").tiled(Size::of(24, 4));
    assert_eq!(
        draft
            .cropped(Area {
                end: 2,
                pick: 0,
                size: Size::of(4, 4)
            })
            .colouring
            .warp,
        order("3 dark, 3 light")
    );
}

#[test]
fn typed_orders_read_in_many_spellings_and_name_their_faults() {
    let houndstooth = "4x2c3e75,4xe9dfc6".parse::<ColourOrder>().unwrap();
    for text in [
        "4 dark, 4 light",
        "4D 4L",
        "4\u{202f}dark\n4\u{2009}light",
        "ddddllll",
        "4 x indigo; 4×#E9DFC6",
    ] {
        assert_eq!(order(text), houndstooth, "{text}");
    }
    assert_eq!(
        houndstooth.to_typed(&houndstooth.yarns()),
        "4 dark, 4 light"
    );
    assert_eq!(
        order("2x(1 red, 2 (d l)) 1 white").to_typed(&[]),
        "1 red, 1 dark, 1 light, 1 dark, 1 light, ".repeat(2) + "1 white"
    );
    assert_eq!(
        order("2 light blue, 2 dark blue").to_string(),
        "2x9fb6d9,2x2a4978"
    );
    assert_eq!(order("dark, red").length(), 2);
    let named = order("4 red, 4 white");
    assert_eq!(named.to_typed(&named.yarns()), "4 red, 4 white");
    assert_eq!(ColourOrder::typed("2 (dark", &[]), Err(OrderError::Bracket));
    assert_eq!(
        ColourOrder::typed("9999 (9999 (dl))", &[]),
        Err(OrderError::TooLong)
    );
    assert_eq!(
        ColourOrder::typed("4 drak", &[]),
        Err(OrderError::Colour("drak".into()))
    );
    assert_eq!(
        ColourOrder::typed("4 dark, 3", &[]),
        Err(OrderError::Dangling("3".into()))
    );
    assert_eq!(ColourOrder::typed("0 dark", &[]), Err(OrderError::Empty));
    assert_eq!(
        ColourOrder::typed("99999999999999999999999 dark", &[]),
        Err(OrderError::TooLong)
    );
}

#[test]
fn the_stages_of_a_move_end_at_the_other_weave() {
    let a = Draft::new(Pattern::from_fn(Size::of(20, 3), |end, pick| {
        end % 7 == pick
    }));
    let b = a.transformed(Transform::MIRROR).moved(13, 2);
    let Verdict::Same(likeness) = Comparison::of(&a, &b, Sameness::ANY).verdict else {
        panic!("not the same")
    };
    assert_eq!(a.stages(likeness).last(), Some(b));
}

#[test]
fn colours_are_named_by_hue_before_brightness() {
    let named = [
        (0x145a50, "teal"),
        (0x003000, "green"),
        (0xff0000, "red"),
        (0x000000, "black"),
        (0xffffff, "white"),
        (0x2060c0, "blue"),
    ];
    assert_eq!(
        named.map(|(colour, _)| Rgb::hex(colour).nearest_name()),
        named.map(|(_, name)| name)
    );
}

#[test]
fn inverting_keeps_an_own_threading() {
    let grid = crate::weave::naive::pattern;
    let draft = Draft::from_plan(
        Plan::new(grid("001/100/010"), Some(grid("110/011")), grid("10/01")).unwrap(),
        Shed::Rising,
    );
    let inverted = draft.transformed(Transform::INVERT);
    assert_eq!(
        *inverted.pattern(),
        draft.pattern().transformed(Transform::INVERT)
    );
    assert_eq!(
        inverted.own_plan().map(Plan::threading),
        Some(&grid("001/100/010"))
    );
}
