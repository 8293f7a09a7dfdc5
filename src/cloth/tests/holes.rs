use super::*;
use crate::draft::tests::loom;

const MOCK_LENO: &str = "010101/111000/010101/101010/000111/101010";

fn huck() -> Pattern {
    let lifts = "13 23 13 23 13 24 14 24 14 24";
    loom("2 3 2 3 2 1 4 1 4 1", lifts, "1..10")
        .pattern()
        .clone()
}

/// In yarn of 0.9 mm.
fn holes(cells: &Pattern, threads_a_centimetre: f64) -> Holes {
    let threads = threads(&[WHITE], 0.9, 10.0 / threads_a_centimetre);
    ClothPainter::default().holes(&woven(cells.clone(), threads.clone(), threads))
}

#[test]
fn lace_opens_at_an_open_sett_and_closes_at_a_close_one() {
    for cells in [huck(), pattern(MOCK_LENO)] {
        for sett in [7.0, 8.0] {
            let found = holes(&cells, sett);
            assert!(matches!(found, Holes::Lace(_)), "{sett}: {found:?}");
        }
        assert_eq!(holes(&cells, 14.0), Holes::None);
    }
}

#[test]
fn plain_weave_and_twill_have_only_the_gaps_of_their_sett() {
    for cells in [PLAIN, TWILL].map(pattern) {
        let Holes::Even(gap) = holes(&cells, 5.0) else {
            panic!("{cells} is not evenly open");
        };
        // Each thread has 2 mm, and fills 0.9 of it.
        assert_within(gap, 1.09..1.11);
        assert_eq!(holes(&cells, 9.0), Holes::None);
    }
}

#[test]
fn a_wide_draft_has_the_holes_of_its_repeat() {
    let wide = huck().tiled(Size::of(300, 200));
    let words = |cells: &Pattern| holes(cells, 8.0).in_words(crate::draft::UnitSystem::Metric);
    let expected = "At this sett the threads group, and holes of about 1.0\u{a0}mm open.";
    assert_eq!([words(&wide), words(&huck())], [expected; 2]);
}
