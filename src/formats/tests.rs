use proptest::prelude::*;

use super::*;
use crate::{
    draft::{ColourOrder, Rgb, Section, Shed},
    weave::{
        Pattern, Size,
        naive::{any_pattern, pattern, seeded},
    },
};

const FORMATS: [Format; 5] = [
    Format::Wif,
    Format::Text,
    Format::Png,
    Format::Tiff,
    Format::Bmp,
];
const WIF: &str = "[WIF]\nVersion=1.1\n[TEXT]\nTitle=Sergé\n[WEAVING]\nShafts=3\nTreadles=3\nRising Shed=true\n\
    [WARP]\nThreads=3\nColor=1\n[WEFT]\nThreads=3\nColor=2\n[COLOR PALETTE]\nRange=0,999\n[COLOR TABLE]\n1=999,0,0\n2=0,0,999\n\
    [THREADING]\n1=1\n2=2\n3=3\n[TIEUP]\n1=1,2\n2=2,3\n3=1,3\n[TREADLING]\n1=1\n2=2\n3=3\n";

fn cells(text: &str) -> String {
    read("", text.as_bytes())
        .unwrap_or_else(|error| panic!("{text:?}: {error}"))
        .draft
        .pattern()
        .to_string()
}

fn refusal(name: &str, bytes: impl AsRef<[u8]>) -> String {
    read(name, bytes.as_ref()).unwrap_err().to_string()
}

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
    let titled = read("", b"My twill\n10\n01").unwrap();
    assert_eq!(
        (titled.draft.metadata.title.as_str(), titled.warnings.len()),
        ("My twill", 1)
    );
}

#[test]
fn bad_text_is_refused_with_its_place() {
    let cases = [
        ("110/01", "row 2: this row has 2 cells, but row 1 has 3"),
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
    ];
    for (text, message) in cases {
        assert!(
            refusal("", text).starts_with(message),
            "{text:?}: {}",
            refusal("", text)
        );
    }
    assert!(refusal("", "1".repeat(20_001)).contains("the limit is 20,000"));
}

#[test]
fn wif_reads_alike_in_every_spelling() {
    let clean = read("", WIF.as_bytes()).unwrap();
    assert_eq!(
        (
            clean.draft.pattern().to_string().as_str(),
            clean.warnings.len()
        ),
        ("110/011/101", 0)
    );
    assert_eq!(
        clean.draft.colouring.warp,
        ColourOrder::solid(Rgb([255, 0, 0]))
    );
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let spellings = [
        format!("\u{feff}{WIF}").into_bytes(),
        WIF.replace('\n', "\r").into_bytes(),
        WIF.replace('\n', "\r\r\n").into_bytes(),
        WIF.replace('=', " = ")
            .replace(',', " , ")
            .replace('[', " [ ")
            .into_bytes(),
        WIF.replace("THREADING]", "threading] straight")
            .replace("Rising Shed=true", "RISING  SHED=Yes it is")
            .into_bytes(),
        WIF.replace("1=1,2\n", "; ties\n1=3\n1=0,1,2 not 3,3\n1=\n")
            .into_bytes(),
        WIF.replace("[WIF]\n", "Saved from the web\n").into_bytes(),
        format!("{WIF}\x1a\0\0").into_bytes(),
        encoding_rs::WINDOWS_1252.encode(WIF).0.into_owned(),
        utf16(&format!("\u{feff}{WIF}"), u16::to_le_bytes),
        utf16(WIF, u16::to_be_bytes),
    ];
    for bytes in spellings {
        assert_eq!(
            read("", &bytes).unwrap().draft,
            clean.draft,
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
}

#[test]
fn wif_plans_combine_as_the_format_says() {
    assert_eq!(cells(&WIF.replace("Shed=true", "Shed=no")), "001/100/010");
    assert_eq!(
        cells(&WIF.replace("[THREADING]\n1=1", "[THREADING]\n1=1,2")),
        "110/111/101"
    );
    assert_eq!(
        cells(&WIF.replace("Threads=3\nColor=1", "Threads=4\nColor=1")),
        "1100/0110/1010"
    );
    assert_eq!(cells(&WIF.replace("Threads=3\n", "")), "110/011/101");
    let conflict = read("", format!("{WIF}[LIFTPLAN]\n1=3").as_bytes()).unwrap();
    assert_eq!(conflict.draft.pattern(), &pattern("110/011/101"));
    assert!(conflict.warnings[0].contains("liftplan disagrees"));
    assert!(
        read("", WIF.replace("Rising Shed=true", "").as_bytes())
            .unwrap()
            .warnings[0]
            .contains("rising was assumed")
    );
}

#[test]
fn unreadable_files_name_their_cause() {
    assert!(refusal("", WIF.replace("2=2,3", "2=two")).starts_with("line 26: “two” in [TIEUP]"));
    assert!(
        refusal("", WIF.replace("Threads=3", "Threads=99999999999999999999"))
            .contains("the limit is 20,000")
    );
    assert!(refusal("", WIF.replace("Threads=3", "Threads=20000")).contains("100 million"));
    assert!(refusal("", WIF.replace("2=2,3", "2=2,4000000000")).contains("limit of 5,000"));
    assert!(refusal("", WIF.replace("[TIEUP]", "[OTHER]")).contains("[TIEUP]"));
    assert!(refusal("a.txt", "@@StartDTX").contains("save it as WIF"));
    assert!(refusal("a.WPO", [1, 0, 2, 200]).contains("WeavePoint"));
    assert!(refusal("a.png", [0xff, 0xd8, 0xff, 0]).contains("photograph"));
    let three_colours = encode_picture(3, 1, &[0, 0, 0, 255, 9, 9, 9, 255, 99, 9, 9, 255]);
    assert!(refusal("", three_colours).contains("a third colour in row 1, column 3"));
}

#[test]
fn the_darker_colour_is_warp_and_clear_is_paper() {
    let picture = |pixels: [[u8; 4]; 2]| {
        read("", &encode_picture(2, 1, pixels.as_flattened()))
            .unwrap()
            .draft
            .pattern()
            .to_string()
    };
    assert_eq!(picture([[250, 220, 0, 255], [200, 180, 255, 255]]), "01");
    assert_eq!(picture([[0, 0, 0, 0], [0, 0, 0, 255]]), "01");
    assert_eq!(picture([[0, 0, 0, 255]; 2]), "11");
}

#[test]
fn titles_and_notes_cannot_start_a_section() {
    let mut draft = Draft::new(pattern("10/01"));
    draft.metadata.title = "a\n[THREADING]\u{2028}1=2".to_owned();
    draft.metadata.notes = "[TIEUP]\n\n; 1=2".to_owned();
    draft.metadata.sections = vec![Section {
        name: "PRIVATE X".to_owned(),
        text: "[TIEUP]\n1=2\n".to_owned(),
    }];
    let again = read("", &Format::Wif.write(&draft).unwrap()).unwrap().draft;
    assert_eq!(
        (again.pattern(), &again.metadata.notes),
        (draft.pattern(), &draft.metadata.notes)
    );
    assert_eq!(again.metadata.title, "a [THREADING] 1=2");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_written_reads_back(cells in any_pattern(), sinks: bool, lifts: bool) {
        let draft = Draft::new(cells.clone()).with_shed(if sinks { Shed::Sinking } else { Shed::Rising }).with_liftplan(lifts);
        for format in FORMATS {
            let opened = read("", &format.write(&draft).unwrap()).unwrap();
            prop_assert_eq!((opened.draft.pattern(), opened.warnings), (&cells, vec![]), "{:?}", format);
        }
        prop_assert_eq!(packed::unpack(&packed::pack(&cells)), Ok(cells));
    }

    #[test]
    fn damaged_files_give_a_draft_or_a_message(damage in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..5), cut: prop::sample::Index) {
        let draft = Draft::new(Pattern::from_fn(Size::of(19, 5), |end, pick| (end * pick) % 3 == 0));
        for format in FORMATS {
            let mut bytes = format.write(&draft).unwrap();
            let length = bytes.len();
            damage.iter().for_each(|(place, byte)| bytes[place.index(length)] = *byte);
            for bytes in [&bytes[..], &bytes[..cut.index(length)]] {
                match read("", bytes) {
                    Ok(opened) => prop_assert!(opened.draft.own_plan().is_none_or(|plan| plan.drawdown(opened.draft.shed()) == *opened.draft.pattern())),
                    Err(error) => prop_assert!(error.to_string().len() > 20),
                }
            }
        }
    }
}

#[test]
fn windows_1252_is_decoded_as_the_standard_says() {
    let bytes: Vec<u8> = (1..=255).collect();
    assert_eq!(
        super::decode_text(&bytes).0,
        encoding_rs::WINDOWS_1252.decode(&bytes).0
    );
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
        assert!(
            read("", format!("{row}\n0,1,1\n1,0,1").as_bytes())
                .unwrap_err()
                .to_string()
                .starts_with("line 1"),
            "{row}"
        );
    }
    for title in ["Twill 1", "Sample 1, from the book", "Towel,,"] {
        assert_eq!(
            read("", format!("{title}\n1.000E+00,0.0\n０,TRUE").as_bytes())
                .unwrap()
                .draft
                .pattern()
                .to_string(),
            "10/01"
        );
    }
}

#[test]
fn decimal_commas_are_no_separators() {
    for text in ["1,00;0,00\n0,00;1,00", "1,0\t\n\t1,0", "1, 0\n0, 1"] {
        assert_eq!(
            read("", text.as_bytes())
                .unwrap()
                .draft
                .pattern()
                .to_string(),
            "10/01",
            "{text}"
        );
    }
}

#[test]
fn what_is_left_out_or_changed_is_warned_of() {
    let towel = include_str!("../../tests/data/drafts/towel.wif");
    let warnings = |text: &str| read("", text.as_bytes()).unwrap().warnings.concat();
    assert_eq!(
        warnings(&towel.replace("1=1,2", "1=1,2 the first ; of 4")),
        ""
    );
    for slip in ["1=1,x,2", "1=1,2-3", "1=1 2"] {
        assert!(
            warnings(&towel.replace("1=1,2", slip)).contains("taken as a comment"),
            "{slip}"
        );
    }
    assert!(
        warnings(&towel.replace("0,200,400", "-5,200,1400"))
            .contains("outside the file's own range")
    );
    assert!(warnings("1,0\n,\n0,1").contains("line 2"));
}

#[test]
fn a_damaged_heading_is_not_written_as_a_real_one() {
    let text = format!(
        "{}{}",
        include_str!("../../tests/data/drafts/towel.wif"),
        "[TIEUP\u{1e}\n1=4\n"
    );
    let draft = read("", text.as_bytes()).unwrap().draft;
    assert_eq!(
        read("", &Format::Wif.write(&draft).unwrap())
            .unwrap()
            .draft
            .pattern(),
        draft.pattern()
    );
}
