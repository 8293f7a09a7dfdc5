//! Text that is more than a plain grid: labels, titles, and what programs print.

use super::*;
use crate::weave::naive::random_pattern;

const ODD_TEXT: &str = r"([01XO2a.,;|&:= \t\n\[\]{}()é-]|\\\\|\\begin|\[,1\]){1,40}";

/// Each pick's cells, joined.
fn rows(cells: &Pattern, [weft, warp]: [&str; 2], separator: &str) -> Vec<String> {
    let row = |pick| {
        let marks = (0..cells.ends()).map(|end| if cells.get(end, pick) { warp } else { weft });
        marks.collect::<Vec<_>>().join(separator)
    };
    (0..cells.picks()).map(row).collect()
}

/// Rows after their labels, under a header.
fn labelled(rows: &[String], header: &[String], first: usize, separator: &str) -> String {
    let lines = rows
        .iter()
        .zip(first..)
        .map(|(row, label)| format!("{label}{separator}{row}\n"));
    format!(
        "{separator}{}\n{}",
        header.join(separator),
        lines.collect::<String>()
    )
}

fn spellings(cells: &Pattern) -> Vec<String> {
    let digits = |separator| rows(cells, ["0", "1"], separator);
    let numbers = |first: usize| {
        (first..first + cells.ends())
            .map(|end| end.to_string())
            .collect::<Vec<_>>()
    };
    let r_header: String = (1..=cells.ends()).map(|end| format!(" [,{end}]")).collect();
    let r_row = |(row, pick): (String, usize)| format!("\n[{pick},] {row}");
    let r_rows: String = digits("    ").into_iter().zip(1..).map(r_row).collect();
    let mut bars = rows(cells, [" ", "X"], " | ");
    let heading = [" ", ":-:"].map(|cell| vec![cell; cells.ends()].join("|"));
    bars.splice(..0, heading);
    vec![
        format!("[[{}]]", digits(", ").join("], [")),
        format!(
            ">>> a\narray([[{}]], dtype=uint8)",
            digits(", ").join("],\n       [")
        ),
        format!("[[{}]]", rows(cells, ["0.", "1."], " ").join("]\n [")),
        format!("[[{}]]", rows(cells, ["False", " True"], " ").join("]\n [")),
        format!("Out[1]= {{{{{}}}}}", digits(", ").join("}, {")),
        format!("A = [{}];", digits(" ").join("; ")),
        format!("ans =\n\n  {}\n", digits("   ").join("\n  ")),
        format!("[\"{}\"]", digits("").join("\", \"")),
        format!("   {r_header}{r_rows}"),
        format!(
            "$$\\begin{{array}}{{c|c}}\n{} \\\\\n\\end{{array}}$$",
            digits(" & ").join(" \\\\ \\hline\n")
        ),
        format!("| {} |", bars.join(" |\n| ")),
        format!("```text\n{}\n```", digits("").join("\n")),
        format!(
            "Towel\nFrom a book\n\n{}\nWoven in May",
            digits("").join("\n")
        ),
        rows(cells, ["0.0e+00", "1.0e+00"], " ").join("\n"),
        rows(cells, ["0,0", "1,0"], " ").join("\n"),
        rows(cells, ["\"0,00\"", "\"1,00\""], ",").join("\n"),
        rows(cells, ["O", "X"], "").join("\n"),
        rows(cells, ["-", "x"], " ").join("\n"),
        rows(cells, ["FALSCH", "WAHR"], ";").join("\n"),
        labelled(&digits(","), &numbers(0), 0, ","),
        labelled(&digits("  "), &numbers(0), 0, "  "),
        labelled(&rows(cells, ["", "X"], "\t"), &numbers(1), 1, "\t"),
        labelled(&rows(cells, ["", "1"], ";"), &numbers(1), 1, ";"),
    ]
}

fn with_warp() -> impl Strategy<Value = Pattern> {
    let is_big_enough =
        |cells: &Pattern| cells.ends() > 1 && cells.picks() > 1 && cells.warp_up() > 0;
    random_pattern(13, 13).prop_filter("too small to tell", is_big_enough)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_printed_matrix_gives_its_cells(cells in with_warp()) {
        for text in spellings(&cells) {
            for text in [text.replace('\n', "\r\n"), text.to_lowercase(), text] {
                prop_assert_eq!(open(&text).draft.pattern().clone(), cells.clone(), "{}", text);
            }
        }
    }

    #[test]
    fn plain_text_changes_its_meaning_only_with_a_warning(text in "[01.,; X\t\n/]{1,24}") {
        if let Ok(plain) = super::super::text::read_plain(&text) {
            let Opened { draft, warnings } = open(&text);
            let is_explained = |warning: &Warning| {
                matches!(warning, Warning::ReadAs(_) | Warning::LabelsLeftOut)
            };
            prop_assert!(draft == plain.draft || warnings.iter().any(is_explained));
        }
    }

    #[test]
    fn any_text_is_read_or_refused(text in ODD_TEXT) {
        if let Ok(opened) = read("", text.as_bytes()) {
            prop_assert_eq!(cells(as_wif(&opened.draft)), opened.draft.pattern().to_string());
        }
    }
}

#[test]
fn what_stands_round_the_grid_is_left_out() {
    let texts = [
        ",a,b,c\nfirst,1,1,0\nsecond,0,1,1",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,1,0\n\"2\",0,1,1",
        "3,2,1,\nX,X,,2\n,X,X,1",
        "2,1,1,0\n1,0,1,1\n,1,2,3",
        "Pick 1: X X O\nPick 2: O X X",
        "1 XXO\n2 OXX",
        "x,x,\n,x,x\nTotal,2,1",
        "Towel,,,,,\nMay,,,,,\n,,,,,\n,x,x,,,hem\n,,x,x,,",
        "|   |   |   |\n|---|---|---|\n| X | X |   |\n|   | X | X |",
        "+---+---+---+\n| 1 | 1 | 0 |\n+---+---+---+\n| 0 | 1 | 1 |\n+---+---+---+",
        "ans =\n Columns 1 through 2\n 1 1\n 0 1\n Column 3\n 0\n 1",
        "     [,1] [,2]\n[1,] 1 1\n[2,] 0 1\n     [,3]\n[1,] 0\n[2,] 1",
        "2×3 Matrix{Int64}:\n 1  1  0\n 0  1  1",
        "[\n  [\n    1,\n    1,\n    0\n  ],\n  [0, 1, 1]\n]",
        "A = [1 1 0\n     0 1 1]",
    ];
    for text in texts {
        assert_eq!(cells(text), "110/011", "{text}");
    }
}

#[test]
fn a_choice_of_readings_is_warned_of() {
    let cases = [
        ("1.0 0.0\n0.0 1.0", Warning::ReadAs(Reading::Decimals)),
        ("1.,0.\n0.,1.", Warning::ReadAs(Reading::Decimals)),
        ("1 0; 0 1", Warning::ReadAs(Reading::SemicolonsAsRows)),
        ("o-\n-o", Warning::ReadAs(Reading::RingsAsWarp)),
        (",0,1\n0,1,0\n1,0,1", Warning::LabelsLeftOut),
    ];
    for (text, warning) in cases {
        assert_eq!(cells(text), "10/01", "{text}");
        assert_eq!(open(text).warnings, [warning], "{text}");
    }
    assert_eq!(cells("1. .1\n.1 1."), "1001/0110");
    assert_eq!(cells("Towel, hemmed\n010\n101"), "010/101");
    assert_eq!(cells(",1\n1,1"), "01/11");
}

#[test]
fn a_matrix_that_is_not_all_marks_is_refused() {
    let texts = [
        "[[1 0 ... 0 1]\n [0 1 ... 1 0]]",
        "[[1 0]\n ...\n [0 1]]",
        "[[1, -1], [-1, 1]]",
        "[[1, 0], [0, 1], [2, 3]]",
        "[[1, 0], [0, 1, 1]]",
        "1 0.5\n0 1",
        "1,0,1\n0,1,2",
        "Towel\nMay\n110\n011\n1a1",
        "1-0-1\n0-1-0",
        "Towel\nMay\nXX\n XX",
        "matrix(c(1, 0, 0, 1), nrow = 2)",
    ];
    for text in texts {
        assert!(read("", text.as_bytes()).is_err(), "{text}");
    }
}

#[test]
fn empty_margins_are_kept_and_offered_for_dropping() {
    let Opened { draft, warnings } = open(",,,\n,X,,\n,,X,");
    assert_eq!(draft.pattern().to_string(), "0000/0100/0010");
    let (small, _) = warnings[0].offer().unwrap();
    assert_eq!(
        small.cut_from(&draft).unwrap().pattern().to_string(),
        "10/01"
    );
    assert_eq!(small.cut_from(&open("1").draft), None);
}
