//! Spreadsheets, and the archives that they come in.

use std::io::Write;

use rawzip::ZipArchiveWriter;

use super::*;
use crate::weave::naive::random_pattern;

/// Stored without compression, so that damage reaches the text.
pub fn zip(members: &[(&str, &str)]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut file);
    for (name, text) in members {
        let (mut entry, config) = archive.new_file(*name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(text.as_bytes()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    file
}

/// Styles 1 to 5 are filled with black, white, cream, a tint of the theme's black, and pale yellow.
const STYLES: &str = r#"<styleSheet><fills><fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="solid"><fgColor indexed="8"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor theme="0"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFF0E0B0"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor theme="1" tint="0.5"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor indexed="43"/></patternFill></fill>
    </fills><cellStyleXfs><xf fillId="1"/></cellStyleXfs><cellXfs><xf fillId="0"/>
    <xf fillId="1"/><xf fillId="2"/><xf fillId="3"/><xf fillId="4"/>
    <xf fillId="5"/></cellXfs></styleSheet>"#;

fn xlsx(first: &str, second: &str) -> Vec<u8> {
    let sheet = |rows| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let tabs =
        r#"<workbook><sheet name="A &amp; B" r:id="b"/><sheet name="C" r:id="a"/></workbook>"#;
    let targets = r#"<Relationships><Relationship Id="a" Target="/xl/a.xml"/>
        <Relationship Id="b" Target="b.xml"/></Relationships>"#;
    let strings =
        "<sst><si><t>x</t></si><si><r><t>Tow</t></r><r><t>el &amp; hem</t></r></si></sst>";
    zip(&[
        ("xl/workbook.xml", tabs),
        ("xl/_rels/workbook.xml.rels", targets),
        ("xl/sharedStrings.xml", strings),
        ("xl/styles.xml", STYLES),
        ("xl/a.xml", &sheet(second)),
        ("xl/b.xml", &sheet(first)),
    ])
}

/// From row 4 and column C on. `tails` is what follows a cell's name for weft and for warp.
fn xlsx_rows(cells: &Pattern, tails: [&str; 2]) -> String {
    let row = |pick: usize| {
        let cell = |end: usize| {
            let column = char::from(b'C' + end as u8);
            let tail = tails[usize::from(cells.get(end, pick))];
            format!(r#"<c r="{column}{}" {tail}</c>"#, pick + 4)
        };
        let row: String = (0..cells.ends()).map(cell).collect();
        format!(r#"<row r="{}">{row}</row>"#, pick + 4)
    };
    (0..cells.picks()).map(row).collect()
}

/// `Ink` is black, `dark` inherits that, and `clear` turns it off.
fn ods(rows: &str) -> Vec<u8> {
    let named = r##"<s:style s:name="Ink" s:family="table-cell">
        <s:table-cell-properties f:background-color="#000000"/></s:style>"##;
    let content = format!(
        r#"<s:style s:name="dark" s:family="table-cell" s:parent-style-name="Ink"/>
        <s:style s:name="clear" s:family="table-cell" s:parent-style-name="Ink">
        <s:table-cell-properties f:background-color="transparent"/></s:style>
        <o:body><t:table t:name="A">{rows}</t:table></o:body>"#
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    zip(&[
        ("mimetype", kind),
        ("styles.xml", named),
        ("content.xml", &content),
    ])
}

/// Runs of equal cells are stored once, and a vast empty rest follows, as LibreOffice writes them.
fn ods_rows(cells: &Pattern) -> String {
    let row = |text: &str| {
        let run = |run: &[u8]| {
            let mark = if run[0] == b'1' { "<x:p>X</x:p>" } else { "" };
            format!(
                r#"<t:table-cell t:number-columns-repeated="{}">{mark}</t:table-cell>"#,
                run.len()
            )
        };
        let runs: String = text.as_bytes().chunk_by(u8::eq).map(run).collect();
        format!(
            r#"<t:table-row>{runs}<t:table-cell t:number-columns-repeated="16000"/></t:table-row>"#
        )
    };
    let rows: String = cells.to_string().split('/').map(row).collect();
    rows + r#"<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>"#
}

/// With marks in two opposite corners, which is all that shows where a sheet's grid ends.
fn cornered() -> impl Strategy<Value = Pattern> {
    random_pattern(12, 12).prop_map(|mut cells| {
        cells.set(0, 0, true);
        cells.set(cells.ends() - 1, cells.picks() - 1, true);
        cells
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_sheet_gives_its_marks_or_its_fills(grid in cornered()) {
        let kinds = [
            [">", r#"t="s"><v>0</v>"#],
            [">", r#"t="inlineStr"><is><t>X</t></is>"#],
            ["><v>0</v>", "><f>2-1</f><v>1</v>"],
            [r#"t="b"><v>0</v>"#, r#"t="b"><v>1</v>"#],
            [">", r#"s="1">"#],
            [r#"s="2">"#, r#"s="4">"#],
            [r#"s="3">"#, r#"s="1">"#],
            [r#"s="5">"#, r#"s="1">"#],
        ];
        let title = r#"<row r="1"><c r="A1" t="s"><v>1</v></c></row>"#;
        for tails in kinds {
            let opened = open(xlsx(&format!("{title}{}", xlsx_rows(&grid, tails)), ""));
            prop_assert_eq!(opened.draft.pattern(), &grid, "{:?}", tails);
            prop_assert_eq!(opened.draft.metadata.title, "Towel & hem");
        }
        let marked = ods_rows(&grid);
        let filled = marked.replace("><x:p>X</x:p>", r#" t:style-name="dark">"#);
        for rows in [marked, filled] {
            prop_assert_eq!(cells(ods(&rows)), grid.to_string());
        }
    }

    #[test]
    fn a_changed_sheet_is_refused_or_can_be_saved(
        grid in cornered(),
        place: prop::sample::Index,
        mark in "[0-9A-Z<>/\"]",
    ) {
        let changed = |mut text: String| {
            let place = place.index(text.len());
            text.replace_range(place..=place, &mark);
            text
        };
        let fills = changed(xlsx_rows(&grid, [r#"s="3">"#, r#"s="1">"#]));
        for file in [xlsx(&fills, ""), ods(&changed(ods_rows(&grid)))] {
            if let Ok(Opened { draft, .. }) = read("", &file) {
                prop_assert_eq!(cells(as_wif(&draft)), draft.pattern().to_string());
            }
        }
    }
}

#[test]
fn the_first_tab_with_a_grid_is_read_and_others_are_warned_of() {
    let rows = |text| xlsx_rows(open(text).draft.pattern(), ["><v>0</v>", "><v>1</v>"]);
    let opened = open(xlsx(&rows("10/01"), &rows("11/01")));
    assert_eq!(opened.draft.pattern().to_string(), "10/01");
    let read = Excerpt::of("A & B");
    assert_eq!(
        opened.warnings,
        [Warning::SheetsLeftOut { read, others: 1 }]
    );
    assert_eq!(cells(xlsx("", &rows("11/01"))), "11/01");
    assert_eq!(refusal(xlsx("", "")), ReadError::NoMarks);
}

#[test]
fn numbered_rows_and_columns_give_a_filled_grid_its_empty_edges() {
    let rows = r#"<row><c s="3"/><c s="3"><v>1</v></c>
        <c s="3"><v>2</v></c><c s="3"><v>3</v></c></row>
        <row><c><v>1</v></c><c s="1"/></row><row><c><v>2</v></c><c/><c s="1"/></row>
        <row><c><v>3</v></c></row>"#;
    assert_eq!(cells(xlsx(rows, "")), "100/010/000");
}

#[test]
fn a_cell_that_is_no_mark_is_named() {
    let rows = xlsx_rows(open("101/111").draft.pattern(), ["><v>7</v>", "><v>1</v>"]);
    assert_eq!(
        refusal(xlsx(&rows, "")),
        ReadError::NotMarkInSheet("D4".to_owned())
    );
}

#[test]
fn limits_hold_for_what_an_archive_unpacks_to() {
    let mut file = zip(&[("twamain.waf", WIF)]);
    let directory = file
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    file[directory + 24..][..4].copy_from_slice(&(65_u32 << 20).to_le_bytes());
    assert_eq!(refusal(file), ReadError::Archive(ArchiveFault::TooLarge));

    let vast = r#"<table-row number-rows-repeated="1000000">
        <table-cell number-columns-repeated="16000" value="1"/></table-row>"#;
    let fault = GridFault::TooManyCells;
    let place = RowPlace::Row(1);
    assert_eq!(refusal(ods(vast)), ReadError::Grid { place, fault });
}

#[test]
fn cells_outside_rows_count_towards_the_limit() {
    let rows = r#"<row/><c r="XFD1" s="2"/>"#.repeat(7_000);
    let fault = GridFault::TooManyCells;
    let place = RowPlace::Row(6_105);
    assert_eq!(refusal(xlsx(&rows, "")), ReadError::Grid { place, fault });
}

#[test]
fn an_ods_cell_takes_the_fill_of_its_row_or_column() {
    let rows = r#"<table-column default-cell-style-name="dark" number-columns-repeated="2"/>
        <table-column number-columns-repeated="1022"/>
        <table-row number-rows-repeated="2"><table-cell number-columns-repeated="1024"/></table-row>
        <table-row><table-cell style-name="clear"/><table-cell/><table-cell/></table-row>
        <table-row default-cell-style-name="Ink">
        <table-cell/><table-cell style-name="clear"/><table-cell/></table-row>"#;
    assert_eq!(cells(ods(rows)), "110/110/010/101");
}

#[test]
fn the_background_of_an_ods_sheet_is_no_weave() {
    let marks = ods_rows(open("10/01").draft.pattern());
    // To the right edge, to the bottom, and too vast to read.
    for (columns, rows) in [(1_024, 1), (16_384, 1), (1, 1_048_000), (10_000, 10_000)] {
        let background = format!(
            r#"<table-row number-rows-repeated="{rows}">
            <table-cell style-name="dark" number-columns-repeated="{columns}"/></table-row>"#
        );
        assert_eq!(refusal(ods(&background)), ReadError::NoMarks);
        assert_eq!(open(ods(&(background + &marks))), open("10/01"));
    }
}
