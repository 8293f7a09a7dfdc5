use std::collections::BTreeSet;

use crate::{
    catalogue::variations,
    weave::{Pattern, Size, naive::pattern},
};

const TWILL: &str = "1100/0110/0011/1001";

#[test]
fn variations_are_distinct_weaves_a_small_change_away() {
    let twill = pattern(TWILL);
    let variations = variations(&twill).unwrap();

    assert_eq!(variations.len(), 4, "one for each diagonal");
    for weave in &variations {
        let is_changed = |&(end, pick): &_| weave.get(end, pick) != twill.get(end, pick);
        assert_eq!(weave.size().cells().filter(is_changed).count(), 1);
    }

    let all = [variations, vec![twill]].concat();
    let distinct: BTreeSet<Pattern> = all.iter().map(Pattern::canonical_repeat).collect();
    assert!(all.iter().all(Pattern::is_weave));
    assert_eq!(distinct.len(), all.len());
}

#[test]
fn a_wide_draft_is_varied_by_its_repeat() {
    let twill = pattern(TWILL);
    let of_wide = variations(&twill.tiled(Size::of(400, 200))).unwrap();
    assert_eq!(of_wide.len(), 4);
    assert_eq!(of_wide, variations(&twill).unwrap());
}

#[test]
fn a_large_repeat_is_varied_in_part() {
    let large = Pattern::from_fn(Size::of(61, 120), |end, pick| {
        (end * end / 11 + pick * pick / 13 + end + pick) % 4 < 2
    });
    let variations = variations(&large).unwrap();
    assert!((20..150).contains(&variations.len()));
}
