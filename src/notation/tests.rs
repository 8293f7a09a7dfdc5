use proptest::prelude::*;

use super::*;
use crate::{draft::Sequence, weave::naive::seeded};

fn plain(sequence: &Sequence) -> String {
    let step = |step| {
        let numbers: Vec<_> = sequence.marks(step).map(|n| (n + 1).to_string()).collect();
        numbers.join("+")
    };
    let steps: Vec<_> = (0..sequence.steps()).map(step).collect();
    steps.join(" ")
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
