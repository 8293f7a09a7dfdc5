use proptest::prelude::*;

use super::*;
use crate::{
    draft::{
        Part, Sequence, ThreadSet,
        tests::{any_loom, loom, order},
    },
    weave::naive::seeded,
};

fn plain(sequence: &Sequence) -> String {
    let step = |step| {
        let numbers: Vec<_> = sequence.marks(step).map(|n| (n + 1).to_string()).collect();
        numbers.join("+")
    };
    let steps: Vec<_> = (0..sequence.steps()).map(step).collect();
    steps.join(" ")
}

#[test]
fn a_lone_hyphen_between_distant_numbers_may_be_meant_as_a_run() {
    let remark = |text| PossibleRun::find(text).map(|run| run.to_string());
    assert_eq!(
        remark("3 x (1-2 12–3)").unwrap(),
        "“12-3” was read as 12 and then 3. For all the numbers between them too, type 12..3."
    );
    for text in [
        "1-3-2-4 1-3",
        "1-2 4-3",
        "1..8",
        "123-432",
        "0-4",
        "1 8",
        "-",
    ] {
        assert_eq!(remark(text), None, "{text}");
    }
    let book =
        |treadling| format!("Threading: 1..4\nTie-up: 1-3, 2-4, 1-2\nTreadling: {treadling}");
    assert_eq!(possible_run_in(&book("1 2")), None);
    assert!(possible_run_in(&book("1-3")).is_some());
}

#[test]
fn groups_read_as_books_print_them() {
    let cases = [
        ("1-2, 2-3, 4", 4, "1+2 2+3 4"),
        ("1,2 2,3 4", 4, "1+2 2+3 4"),
        (" 1 2, 2 3, 4 ", 4, "1+2 2+3 4"),
        ("1-10 2-11", 12, "1+10 2+11"),
        ("12-23, 4", 4, "1+2 2+3 4"),
        ("1-2, 2-3,", 4, "1+2 2+3"),
        ("1, 2; 2, 3; 4", 4, "1+2 2+3 4"),
        ("1-2, 2-3, 3-4", 3, "1+2 2+3 3+4"),
        ("1-2, 0, 3-4", 4, "1+2  3+4"),
        ("1; 2; 3;", 4, "1 2 3"),
        ("1, 2, 3", 4, "1 2 3"),
        ("1 2 3 4, 4 3", 4, "1 2 3 4 4 3"),
    ];
    for (text, shafts, expected) in cases {
        assert_eq!(
            plain(&read_groups(text, shafts).unwrap()),
            expected,
            "{text}"
        );
    }
}

#[test]
fn orders_read_as_books_print_them() {
    let cases = [
        ("1 2 3 4 3 2", "1 2 3 4 3 2"),
        ("1-2-3-4, 3,2", "1 2 3 4 3 2"),
        ("123432", "1 2 3 4 3 2"),
        ("1234 32", "1 2 3 4 3 2"),
        ("12 11 10", "12 11 10"),
        ("1..3 3..1", "1 2 3 3 2 1"),
        ("9..11 123", "9 10 11 1 2 3"),
        ("2 x (1 2) 3", "1 2 1 2 3"),
        ("(1 2) X 2 3", "1 2 1 2 3"),
        ("2×(1 2*(3))", "1 3 3 1 3 3"),
        ("1+2 3", "1+2 3"),
        ("123 1+2", "1 2 3 1+2"),
        ("1\u{a0}0\t2", "1  2"),
    ];
    for (text, expected) in cases {
        assert_eq!(plain(&read_order(text).unwrap()), expected, "{text}");
    }
    let repeated = read_order("100 x (11 12)").unwrap();
    assert_eq!((repeated.steps(), repeated.choices()), (200, 12));
}

#[test]
fn groups_are_digits_only_up_to_nine_shafts() {
    assert_eq!(
        plain(&read_groups("12 2+3 134", 4).unwrap()),
        "1+2 2+3 1+3+4"
    );
    assert_eq!(plain(&read_groups("12 1+10", 12).unwrap()), "12 1+10");
    assert_eq!(read_groups("123", 12).unwrap_err().fault, Fault::NeedsPlus);
}

#[test]
fn a_mistake_gets_its_place() {
    let cases = [
        ("1 2 q", 5, Fault::Unexpected('q')),
        ("1 (2 3", 3, Fault::Bracket),
        ("1 2) 3", 4, Fault::Bracket),
        ("1 3 x 2", 3, Fault::Repeat),
        ("0 x (1 2)", 1, Fault::Repeat),
        ("1 2..", 3, Fault::Run),
        ("1 2+", 3, Fault::Plus),
        ("1..9999", 1, Fault::TooHigh),
        ("1 9999 x (9999 x (1 2))", 3, Fault::TooLong),
        ("99999999999999999999999 x (1)", 1, Fault::TooLong),
        (" , ", 1, Fault::Empty),
        (&"(".repeat(5000), 33, Fault::TooDeep),
    ];
    for (text, character, fault) in cases {
        assert_eq!(read_order(text), Err(NotationError { character, fault }));
    }
}

#[test]
fn repeats_and_runs_are_folded() {
    let cases = [
        "66 x (1 2 3 4 1 4 3 2)",
        "1 1 3 x (2 3) 4",
        "3 x (1..8 7 6) 1",
        "2 x (5 x (1 2) 3)",
        "1 2 1 2 3 x (1..12 11..2) 1 2 1 2",
        "4 4 10 x (1 2 3 4)",
    ];
    for text in cases {
        assert_eq!(write_order(&read_order(text).unwrap()), text);
    }
}

fn any_sequence() -> impl Strategy<Value = Sequence> {
    let choices = prop::sample::select(vec![2, 4, 9, 10, 150]);
    choices.prop_flat_map(|choices| {
        let step = prop_oneof![
            5 => prop::collection::vec(0..choices, 1),
            1 => prop::collection::vec(0..choices, 0..4),
        ];
        let block = (prop::collection::vec(step, 1..7), 1..5_usize);
        prop::collection::vec(block, 1..5).prop_map(move |blocks| {
            let repeated = blocks.iter().flat_map(|(block, times)| vec![block; *times]);
            let steps: Vec<Vec<usize>> = repeated.flatten().cloned().collect();
            Sequence::from_marks(choices, steps.into_iter())
        })
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn what_is_written_reads_back(sequence in any_sequence()) {
        let order = read_order(&write_order(&sequence)).unwrap();
        prop_assert_eq!(plain(&order), plain(&sequence));
        let groups = read_groups(&write_groups(&sequence), sequence.choices()).unwrap();
        prop_assert_eq!(plain(&groups), plain(&sequence));
    }

    #[test]
    fn any_text_gives_a_sequence_or_a_place_in_it(text in "[0-9x()+. ,é-]{1,24}") {
        match read_order(&text) {
            Ok(sequence) => {
                let again = read_order(&write_order(&sequence)).unwrap();
                prop_assert_eq!(again, sequence);
            }
            Err(error) => prop_assert!((1..=text.chars().count()).contains(&error.character)),
        }
    }
}

const POINT_TWILL: &str = "Threading: 8 x (1 2 3 4 3 2)\nTie-up: 12 23 34 14 13 24\n";

#[test]
fn a_whole_draft_reads_however_it_is_set_out() {
    let expected = loom("8 x (123432)", "12 23 34 14 13 24", "8 x (123432)");
    let texts = [
        format!("{POINT_TWILL}Treadling: as drawn in"),
        format!("{POINT_TWILL}Treadling: as  drawn\r\n  in"),
        format!("\u{feff}TREADLING : Tromp as writ.\r\n\r\n{POINT_TWILL}").replace('\n', "\r\n"),
        format!("{POINT_TWILL}Treadling: (1-2-3-4-\n3-2) x 8\nShed: rising"),
        POINT_TWILL.replace('\n', "; ").replace("Tie-up", "tie up") + "treadling: as drawn in",
    ];
    for text in texts {
        assert_eq!(read_draft(&text), Ok(expected.clone()), "{text}");
    }
}

#[test]
fn tabby_sheds_colours_and_titles_are_understood() {
    let text = format!("Star\n{POINT_TWILL}Treadling: 1 2 3, use tabby\nWarp: 2 red, 1 #102030");
    let draft = read_draft(&text).unwrap();
    assert_eq!(plain(draft.own_plan().unwrap().treadling()), "5 1 6 2 5 3");
    assert_eq!(draft.colouring().warp, order("2 red, 1 #102030"));
    assert_eq!(draft.metadata.title, "Star");
    let sinking = read_draft("Threading: 123 Liftplan: 1 23 Shed: sinking").unwrap();
    assert_eq!(sinking.pattern().to_string(), "011/100");
}

#[test]
fn notes_end_at_a_label_that_begins_a_line() {
    let text = format!("{POINT_TWILL}Notes: for the weft: wool\n\tTreadling: 1 2");
    let draft = read_draft(&text).unwrap();
    assert_eq!(draft.metadata.notes, "for the weft: wool");
    assert_eq!(plain(draft.own_plan().unwrap().treadling()), "1 2");
}

#[test]
fn a_mistake_in_a_whole_draft_gets_its_line_and_character() {
    let cases = [
        ("Treadling: 1 2\n 3 é", "line 4, character 4: “é”"),
        (
            "Treadling: 1 7",
            "line 3, character 14: the tie-up has no treadle 7",
        ),
        (
            "Treadlng: 1 2",
            "line 3, character 1: “Treadlng” is no part",
        ),
        (
            "Tie-up: 12",
            "line 3, character 1: this part has been given",
        ),
        (
            "Liftplan: 12",
            "line 3, character 11: a draft has a liftplan, or",
        ),
        ("Treadling: 1 Shed: open", "line 3, character 20: a shed is"),
        (
            "Treadling: 1\nWeft: 2 mauvish",
            "line 4, character 7: “mauvish”",
        ),
        ("", "the typed draft has no treadling"),
    ];
    for (rest, start) in cases {
        let message = read_draft(&format!("{POINT_TWILL}{rest}"))
            .unwrap_err()
            .to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_written_plan_reads_back_as_a_whole_draft(draft in any_loom()) {
        let plan = draft.own_plan().unwrap();
        let [threading, tie_up, treadling] =
            [Part::Threading, Part::TieUp, Part::Treadling].map(|part| write_part(plan, part));
        let lifting = match plan.tie_up() {
            Some(_) => format!("Tie-up: {tie_up}\nTreadling: {treadling}"),
            None => format!("Liftplan: {treadling}"),
        };
        let shed = draft.setup().shed;
        let read = read_draft(&format!("Threading: {threading}\n{lifting}\nShed: {shed:?}"))?;
        prop_assert_eq!(read.pattern(), draft.pattern());
        for set in ThreadSet::BOTH {
            prop_assert_eq!(plain(read.own_plan().unwrap().order(set)), plain(plan.order(set)));
        }
    }

    #[test]
    fn typing_what_a_field_shows_changes_nothing(draft in any_loom()) {
        let plan = draft.own_plan().unwrap();
        for part in [Part::Threading, Part::TieUp, Part::Treadling] {
            if plan.part(part).is_some() {
                prop_assert_eq!(&retyped(&draft, part, &write_part(plan, part))?, &draft);
            }
        }
    }
}
