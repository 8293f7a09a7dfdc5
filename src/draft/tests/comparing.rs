use super::*;
use crate::{
    draft::duplicates::{DuplicateGroup, Duplicates, Fingerprint},
    weave::{Sameness, Shift, Transform, Verdict, naive::seeded},
};

/// Each pattern joins the first that is the same.
fn plain_groups(patterns: &[Pattern], sameness: Sameness) -> Vec<DuplicateGroup> {
    let mut groups = vec![DuplicateGroup::new(); patterns.len()];
    for (index, member) in patterns.iter().enumerate() {
        for (group, first) in groups.iter_mut().zip(patterns) {
            if let Verdict::Same(likeness) = Verdict::of(member, first, sameness) {
                group.push((index, likeness));
                break;
            }
        }
    }
    groups.retain(|group| group.len() > 1);
    groups
}

fn members(groups: &[DuplicateGroup]) -> Vec<Vec<usize>> {
    let indices = |group: &DuplicateGroup| group.iter().map(|(index, _)| *index).collect();
    groups.iter().map(indices).collect()
}

fn crossing(draft: &Draft, end: usize, pick: usize) -> (bool, Rgb, Rgb) {
    let BySet { warp, weft } = &draft.threads;
    (
        draft.pattern().get(end, pick),
        warp.colour(end),
        weft.colour(pick),
    )
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn colours_compare_as_trying_every_move_does(
        a in any_striped(),
        other in any_striped(),
        ends in 0..5_isize,
        picks in 0..5_isize,
    ) {
        let colouring = if ends % 2 == 0 { other.colouring() } else { a.colouring() };
        let b = a.moved(ends, picks).coloured(&colouring);
        let cloth = Size::of(12, 12);
        let lines_up = cloth.cells().any(|(x, y)| {
            let agrees = |(end, pick)| crossing(&a, end, pick) == crossing(&b, end + x, pick + y);
            cloth.cells().all(agrees)
        });
        prop_assert_eq!(Comparison::of(&a, &b, Sameness::default()).colours_differ, !lines_up);
    }

    #[test]
    fn a_transformed_draft_is_the_same_cloth(
        draft in prop_oneof![any_striped(), any_loom()],
        transform in prop::sample::select(Sameness::ANY.transforms()),
    ) {
        prop_assume!(draft.woven().unused_threads().is_empty());
        let comparison = Comparison::of(&draft, &draft.transformed(transform), Sameness::ANY);
        prop_assert!(matches!(comparison.verdict, Verdict::Same(_)));
        prop_assert!(!comparison.colours_differ);
    }

    #[test]
    fn groups_are_what_comparing_every_pair_gives(
        patterns in prop::collection::vec(random_pattern(3, 3), 1..25),
        mirror: bool,
        back: bool,
        turn: bool,
    ) {
        let sameness = Sameness { mirror, back, turn };
        let fingerprint = |cells: &Pattern| Fingerprint::of(&Draft::new(cells.clone()));
        let fingerprints: Vec<_> = patterns.iter().map(fingerprint).collect();
        let found = Duplicates::among(&fingerprints, sameness);
        prop_assert_eq!(found.exact, plain_groups(&patterns, sameness));
    }
}

#[test]
fn unused_threads_are_left_out_of_a_comparison() {
    let draft = loom("1 0 2", "1 2", "1 0 2");
    assert_eq!(draft.unused_threads().ends, [1]);
    assert_eq!(draft.unused_threads().picks, [1]);
    let comparison = Comparison::of(&draft, &Draft::new(pattern("01/10")), Sameness::default());
    let shift = Shift { ends: 1, picks: 0 };
    assert!(matches!(comparison.verdict, Verdict::Same(found) if found.shift == shift));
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
    assert_eq!(members(&found.exact), [[0, 1]]);
    assert_eq!(members(&found.likely), [[0, 1, 2]]);
    assert!(Comparison::of(&drafts[0], &drafts[2], Sameness::default()).bodies_match);
}

#[test]
fn the_stages_of_a_move_end_at_the_other_weave() {
    let cells = Pattern::from_fn(Size::of(20, 3), |end, pick| end % 7 == pick);
    let a = Draft::new(cells);
    let b = a.transformed(Transform::MIRROR).moved(13, 2);
    let Verdict::Same(likeness) = Comparison::of(&a, &b, Sameness::ANY).verdict else {
        panic!("not the same")
    };
    assert_eq!(a.stages(likeness).last(), Some(b));
}
