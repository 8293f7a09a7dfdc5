//! Bitmaps, sheets, typed matrices and other programs' files, each with its right result.
//! They are other people's, so they are read from folders outside the project.

use std::{fs, path::PathBuf};

use sha2::{Digest, Sha256};
use weave_atlas::{
    draft::{Draft, Rgb},
    formats::{
        self, Format, Opened,
        wif::{self, WifOptions},
    },
};

const TWILL: &str = "11000/01100/00110/10011";
const FOR_LOOM: WifOptions = WifOptions {
    as_liftplan: false,
    is_for_loom: true,
};

/// The rows of a folder's `expected.tsv`, each with the bytes of the file in its first column.
fn rows(variable: &str) -> Vec<(Vec<String>, Vec<u8>)> {
    let folder = PathBuf::from(std::env::var_os(variable).expect("it names a folder"));
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let row = |line: &str| {
        let cells: Vec<String> = line.split('\t').map(str::to_owned).collect();
        let bytes = fs::read(folder.join(&cells[0])).unwrap();
        (cells, bytes)
    };
    let rows: Vec<_> = table.lines().skip(1).map(row).collect();
    assert!(!rows.is_empty());
    rows
}

fn written(draft: &Draft, options: WifOptions) -> String {
    String::from_utf8(wif::write(draft, options).unwrap()).unwrap()
}

fn again(draft: &Draft, options: WifOptions) -> Draft {
    formats::read("", written(draft, options).as_bytes())
        .unwrap()
        .draft
}

/// Words that the warnings or the refusal must have, for each demand in the last column.
fn words_for(demand: &str) -> Option<&'static [&'static str]> {
    Some(match demand.split(';').next()? {
        "warn how it was read" => &["were read as"],
        "warn of the empty last end and pick" => &["empty", "last end and last pick"],
        "say that the file is empty" => &["the file is empty"],
        "warn that each crossing seems to be 8 pixels" => &["seems to be 8 pixels"],
        "it has more than two colours" => &["many colours"],
        "warn that it looks like a picture of a grid" => &["picture of a grid"],
        "warn that near colours were joined" => &["Near colours were joined"],
        "warn that labels were left out" => &["labels", "left out"],
        "name the line whose entries run together" => &["line 9", "run together"],
        "name AdaCAD and say to export a WIF" => &["AdaCAD", "export a WIF"],
        "name DB-WEAVE and say to export a WIF" => &["DB-WEAVE", "export a WIF"],
        "name WeaveMaker and say to export a WIF" => &["WeaveMaker", "export a WIF"],
        "warn that it has no treadling, and open the threading" => &["no treadling"],
        "warn that page 2 was left out" => &["page 2 was left out"],
        "warn that the pale grey was taken as weft" => &["pale grey", "taken as weft"],
        other if other.starts_with("warn that keys") => &["[TIEUP]", "Line ", "different value"],
        _ => return None,
    })
}

/// Whether what is asked of the draft, or of its WIF, holds. `None` for a demand not known here.
fn holds(demand: &str, draft: &Draft) -> Option<bool> {
    let plain = WifOptions::default();
    let text = written(draft, plain);
    let has_values = |text: &str| !text.contains("=\r") && !text.contains("=;");
    Some(match demand {
        "its title is Plate 3, figure 7; written again, it keeps title and source" => {
            let metadata = again(draft, plain).metadata;
            metadata.title == "Plate 3, figure 7" && metadata.notes.contains("A trial pattern book")
        }
        // tests/peers has dtx_to_wif itself read these two.
        "written again, dtx_to_wif reads it" => has_values(text.split("[PRIVATE").next()?),
        "written for a loom, dtx_to_wif reads it" => !written(draft, FOR_LOOM).contains('%'),
        "written for a loom, it has no notes" => !written(draft, FOR_LOOM).contains("NOTES"),
        "written again, it has only units that WIF allows" => {
            let mut units = text.lines().filter(|line| line.contains("Units="));
            units.all(|line| line == "Units=Centimeters")
        }
        "the weft is 255,255,255" => draft.threads.weft.colour(0) == Rgb([255; 3]),
        "the note keeps its three lines" => again(draft, plain).metadata.notes.lines().count() == 3,
        "written again, each yarn name stays with its colour" => {
            let yarn = again(draft, plain).threads.warp.yarn(0).clone();
            let has_lines =
                ["\n1=20,40,120\r", "\n1=20,40,120, Navy"].map(|line| text.contains(line));
            has_lines == [true; 2] && yarn.name == "Cream" && yarn.colour == Rgb([240, 230, 200])
        }
        _ if demand.contains("keeps its comments") => {
            text.contains("Edge") && text.contains("Middle")
        }
        _ if demand.contains("it is a liftplan") => again(draft, FOR_LOOM).setup().has_liftplan,
        _ if demand.starts_with("once threads have moved") => {
            let moved = draft.moved(1, 0);
            let is_gone = !written(&moved, plain).contains("PRIVATE");
            text.contains("BLATTEINZUG") && is_gone && !plain.omissions(&moved).is_empty()
        }
        _ => return None,
    })
}

#[test]
#[ignore = "needs WEAVE_ATLAS_INPUT_FILES"]
fn every_input_gives_what_its_row_asks() {
    for (row, bytes) in rows("WEAVE_ATLAS_INPUT_FILES") {
        let [name, cells, demand] = &row[..] else {
            panic!("{row:?}");
        };
        let outcome = formats::read(name, &bytes);
        let said = match &outcome {
            Ok(opened) => opened.warnings.iter().map(ToString::to_string).collect(),
            Err(error) => error.to_string(),
        };
        assert_eq!(outcome.is_err(), cells == "refused", "{name}: {said}");
        let words = words_for(demand);
        assert!(
            words.unwrap_or(&[]).iter().all(|word| said.contains(word)),
            "{name}: {said}"
        );
        let Ok(Opened { draft, warnings }) = outcome else {
            continue;
        };
        if cells != "any" {
            assert_eq!(&draft.pattern().to_string(), cells, "{name}");
        }
        if demand.contains("the app offers") {
            let (small, _) = warnings
                .iter()
                .find_map(|warning| warning.offer())
                .expect(name);
            assert_eq!(small.cut_from(&draft).unwrap().pattern().to_string(), TWILL);
        }
        if words.is_none() && !demand.is_empty() {
            assert_eq!(holds(demand, &draft), Some(true), "{name}: {demand}");
        }
    }
}

#[test]
#[ignore = "needs WEAVE_ATLAS_NATIVE_FILES"]
fn every_native_file_gives_its_drawdown_and_survives_as_wif() {
    for (row, bytes) in rows("WEAVE_ATLAS_NATIVE_FILES") {
        let name = &row[0];
        let Opened { draft, warnings } = formats::read(name, &bytes).expect(name);
        let size = draft.size();
        let digest = Sha256::digest(Format::Text.write(&draft).unwrap());
        let found = [
            size.ends().to_string(),
            size.picks().to_string(),
            format!("{digest:x}"),
        ];
        assert_eq!(found, row[1..], "{name}");
        assert_eq!(warnings, [], "{name}");
        assert!(again(&draft, WifOptions::default()) == draft, "{name}");
    }
}
