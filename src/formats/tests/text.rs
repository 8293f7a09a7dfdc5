use super::*;

#[test]
fn text_reads_as_people_write_it() {
    let spellings = [
        "110/011",
        "110\r\n011\r\n",
        "110\r011",
        "\u{feff}\n\n110\n\n011\n\n",
        "XX.\n.xx",
        "##.\n.##",
        "■■□\n□■■",
        "1 1 0 / 0 1 1/",
        "1,1,0\n0,1,1",
        "1;1;\n;1;1",
        "X\tX\t\n\tX\tX\n",
        "\"1\",\"1\",\"0\"\n0, 1, 1",
        "sep=;\n1;1;0\n0;1;1",
        "1,1,0,,\n0,1,1,,\n,,,,\n",
        "\t110\n\t011",
        "1.0,1.0,0.0\n0.0,1.0,1.0",
        "TRUE,TRUE,FALSE\nFALSE,TRUE,TRUE",
        "2/1 twill, 10 epi\n110\n011",
        "Towel,,\n1,1,\n,1,1",
        "斜纹\n110\n011",
        "⬛️⬛️⬜️\n⬜️⬛️⬛️",
    ];
    for text in spellings {
        assert_eq!(cells(text), "110/011", "{text:?}");
    }
    assert_eq!(cells("x,\n,\n,x"), "10/00/01");
}

#[test]
fn a_first_line_of_words_is_the_title() {
    let opened = open("My twill\n10\n01");
    let text = Excerpt::of("My twill");
    assert_eq!(opened.draft.metadata.title, "My twill");
    assert_eq!(opened.warnings, [Warning::Title { line: 1, text }]);
    for title in ["Twill 1", "Sample 1, from the book", "Towel,,"] {
        assert_eq!(cells(format!("{title}\n1.000E+00,0.0\n０,TRUE")), "10/01");
    }
}

#[test]
fn bad_text_is_refused_with_its_place() {
    let cases = [
        ("110/01", "row 2: this row has 2 cells, but row 1 has 3"),
        (
            "11\n11/0",
            "line 2, row 2: this row has 1 cell, but line 1 has 2",
        ),
        (
            "110\n\n0110",
            "line 3: this row has 4 cells, but line 1 has 3",
        ),
        ("01O1\n1010", "line 1, character 3: “O”"),
        ("xoxo\nx.x.", "line 1, character 2"),
        ("0ab1\n1010", "line 1, character 2"),
        ("■,2\n0,1", "line 1, character 3: “2”"),
        ("XX \n XX", "line 2: spaces seem to stand for empty cells"),
        (" \n", "there are no cells"),
        (&"1".repeat(20_001), "20001 threads are too many"),
        (&"1/".repeat(50_000), "row 40001: there are too many rows"),
    ];
    for (text, start) in cases {
        let message = refusal(text).to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn a_spreadsheet_row_with_a_bad_cell_is_no_title() {
    for row in [
        "NaN,1,0",
        "#REF!;1;0",
        "about 1\t1\t0",
        "1 none 0",
        "Infinity,1",
    ] {
        let error = refusal(format!("{row}\n0,1,1\n1,0,1"));
        let first = RowPlace::Line(1);
        assert!(
            matches!(error, ReadError::Grid { place, .. } if place == first),
            "{row}"
        );
    }
}

#[test]
fn decimal_commas_are_no_separators() {
    for text in ["1,00;0,00\n0,00;1,00", "1,0\t\n\t1,0", "1, 0\n0, 1"] {
        assert_eq!(cells(text), "10/01", "{text}");
    }
}

#[test]
fn what_is_left_out_is_warned_of() {
    let cases = [
        ("1,0\n,\n0,1", Warning::EmptyRows(RowPlace::Line(2))),
        (",1,0\n,0,1", Warning::EmptyColumns),
        ("10 01", Warning::SinglePick),
    ];
    for (text, warning) in cases {
        assert_eq!(open(text).warnings, [warning]);
    }
}

#[test]
fn text_that_is_not_utf8_is_read_as_windows_1252() {
    let (text, warning) = decode_text(b"\x93Fa\xe7onn\xe9\x94 \x80");
    assert_eq!(text, "“Façonné” €");
    assert_eq!(warning, Some(Warning::Windows1252));
}

#[test]
fn utf16_may_end_in_a_stray_byte() {
    assert_eq!(cells(b"\xff\xfe1\x000\x00/\x000\x001\x00\n"), "10/01");
}

#[test]
fn a_title_may_follow_many_empty_rows() {
    let empty_rows = format!("{}\n", ",".repeat(50)).repeat(39_000);
    let draft = open(format!("{empty_rows}Towel\n1,0\n0,1")).draft;
    assert_eq!(draft.metadata.title, "Towel");
    assert_eq!(draft.pattern().to_string(), "10/01");
}
