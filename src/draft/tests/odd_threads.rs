use super::*;
use crate::{
    render::{Layout, differences},
    weave::Sameness,
};

const TIE_UP: &str = "12 23 34 14 13 24";
/// End 263 should be on shaft 2.
const MISTHREADED: &str = "32x(43412321) 43412341 33x(43412321)";

fn rosepath(threading: &str) -> Draft {
    loom(threading, TIE_UP, "6x(43412321)")
}

fn said_in_compare(a: &Draft, b: &Draft) -> String {
    let comparison = Comparison::of(a, b, Sameness::default());
    differences::distance(&comparison, [a, b], Layout::AsWritten).join(" ")
}

fn said_in_draw(draft: &Draft) -> Option<String> {
    Some(differences::broken_repeat(&draft.broken_repeat()?, draft))
}

#[test]
fn a_misthreaded_end_is_named_against_the_repeat_or_the_whole_warp() {
    let wrong = rosepath(MISTHREADED);
    let whole = rosepath("66x(43412321)");
    assert_eq!(
        said_in_compare(&wrong, &whole.one_repeat()),
        "At their nearest, with B repeated over A, they differ in 48 crossings. \
         In A, end 263 is on shaft 4 and should be on 2."
    );
    let named = "In B, end 263 is on shaft 4 and should be on 2.";
    assert!(said_in_compare(&whole, &wrong).ends_with(named));
    assert!(said_in_compare(&whole.moved(3, 1), &wrong).ends_with(named));
}

#[test]
fn threads_keep_their_numbers_when_unused_ones_are_left_out() {
    let wrong = loom("1234 0 1234 1214 1234", TIE_UP, "1234");
    let said = said_in_compare(&loom("1234", TIE_UP, "1234"), &wrong);
    assert!(
        said.ends_with("end 12 is on shaft 1 and should be on 3."),
        "{said}"
    );
}

#[test]
fn a_wrong_end_and_a_wrong_pick_are_found_unasked_between_selvedges() {
    let right = loom("1122 20x(123432) 3344", TIE_UP, "12x(1234)");
    let wrong = loom(
        "1122 9x(123432) 121432 10x(123432) 3344",
        TIE_UP,
        "5x(1234) 1534 6x(1234)",
    );
    assert_eq!(said_in_draw(&right), None);
    assert_eq!(
        said_in_draw(&wrong).unwrap(),
        "2 threads break an otherwise exact repeat: \
         end 61 is on shaft 1 and should be on 3; pick 22 is on treadle 5 and should be on 2."
    );
    assert_eq!(wrong.mended(&wrong.broken_repeat().unwrap().threads), right);
}

#[test]
fn among_shafts_that_weave_alike_the_neighbours_choose() {
    let wrong = loom("5x(12345678) 12345688 5x(12345678)", "1357 2468", "1 2");
    assert!(
        said_in_draw(&wrong)
            .unwrap()
            .ends_with("end 47 is on shaft 8 and should be on 7.")
    );
}

#[test]
fn an_unthreaded_end_is_no_model_for_another() {
    let draft = loom("1 2 0 1 2", "1 2", "1 2");
    let odd = OddThread {
        set: ThreadSet::Warp,
        thread: 0,
        model: None,
    };
    assert_eq!(draft.threads_along(&pattern("10000/00000")), [odd]);
}

#[test]
fn what_comes_round_again_is_a_design() {
    assert_eq!(
        said_in_draw(&loom("4x(12x(1234) 1214)", TIE_UP, "1234")),
        None
    );
}

proptest! {
    #![proptest_config(crate::weave::naive::seeded(100))]

    #[test]
    fn one_changed_crossing_in_a_repeated_weave_is_found_and_mended(
        repeat in random_pattern(5, 4).prop_filter("a weave", Pattern::is_weave),
        end in 8..52_usize,
        pick in 0..12_usize,
    ) {
        let right = Draft::new(repeat.tiled(Size::of(60, 12)));
        let mut cells = right.pattern().clone();
        cells.set(end, pick, !cells.get(end, pick));
        let wrong = Draft::new(cells);
        let broken = wrong.broken_repeat().unwrap();
        assert_eq!(Vec::from_iter(broken.differences.marked_cells()), [(end, pick)]);
        assert_eq!(wrong.mended(&broken.threads), right);
    }
}
