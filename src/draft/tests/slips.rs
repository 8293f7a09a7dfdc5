use super::*;
use crate::render::differences;

const TIE_UP: &str = "12 23 34 14";

fn said(draft: &Draft) -> Option<String> {
    let sentence = differences::slip(draft.slip()?, draft);
    Some(sentence.replace("The repeat goes out of step: ", ""))
}

#[test]
fn a_slip_in_the_threading_is_named_and_put_right() {
    let right = loom("1122 20x(123432) 3344", TIE_UP, "1234");
    for (repeat, sentence) in [
        (
            "12432",
            "1 end on shaft 3 is missing between ends 60 and 61.",
        ),
        (
            "1232",
            "2 ends on shafts 4 and 3 are missing between ends 61 and 62.",
        ),
        ("1233432", "end 62 is one too many."),
        ("12343432", "ends 64 and 65 are two too many."),
    ] {
        let threading = format!("1122 9x(123432) {repeat} 10x(123432) 3344");
        let wrong = loom(&threading, TIE_UP, "1234");
        assert_eq!(wrong.broken_repeat(), None);
        assert_eq!(said(&wrong).unwrap(), sentence);
        assert_eq!(wrong.without_slip(wrong.slip().unwrap()).unwrap(), right);
    }
}

#[test]
fn several_slips_are_put_right_one_after_another() {
    let threading = "7x(123432) 12432 5x(123432) 1233432 9x(123432) 1232 6x(123432)";
    let mut draft = loom(threading, TIE_UP, "1234");
    for sentence in [
        "1 end on shaft 3 is missing between ends 44 and 45.",
        "end 82 is one too many.",
        "2 ends on shafts 4 and 3 are missing between ends 141 and 142.",
    ] {
        assert_eq!(said(&draft).unwrap(), sentence);
        draft = draft.without_slip(draft.slip().unwrap()).unwrap();
    }
    assert_eq!(draft, loom("30x(123432)", TIE_UP, "1234"));
}

#[test]
fn a_pick_that_was_left_out_is_found_in_a_loom_and_in_its_grid() {
    let wrong = loom("1234", TIE_UP, "5x(1234) 124 6x(1234)");
    let grid = Draft::new(wrong.pattern().clone());
    let place = "is missing between picks 22 and 23.";
    assert_eq!(
        said(&wrong).unwrap(),
        format!("1 pick on treadle 3 {place}")
    );
    assert_eq!(said(&grid).unwrap(), format!("1 pick {place}"));
}

#[test]
fn designs_are_no_slips() {
    for threading in [
        "30x(1234)",
        "15x(1234) 15x(2143)",
        "4x(6x(1234) 124)",
        "8x(1234) 124 4x(1234) 124 5x(1234) 124 6x(1234) 124 9x(1234)",
        "10x(1234) 124 1234 124 10x(1234)",
        "15x(1234) 0 15x(1234)",
        "1234 1234 124 1234",
    ] {
        assert_eq!(said(&loom(threading, TIE_UP, "1234")), None, "{threading}");
    }
}

proptest! {
    #![proptest_config(crate::weave::naive::seeded(200))]

    #[test]
    fn an_end_left_out_of_a_repeated_threading_is_put_back(
        repeat in Just(Vec::from_iter(1..=8)).prop_shuffle(),
        end in 24..96_usize,
    ) {
        let typed = |shafts: &[usize]| String::from_iter(shafts.iter().map(|it| format!("{it} ")));
        let mut shafts = repeat.repeat(15);
        let right = loom(&typed(&shafts), "1357 2468", "1 2");
        shafts.remove(end);
        let wrong = loom(&typed(&shafts), "1357 2468", "1 2");
        assert_eq!(wrong.without_slip(wrong.slip().unwrap()).unwrap(), right);
    }
}
