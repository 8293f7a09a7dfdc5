//! WIF files that other programs wrote. They are other people's, so they are read from outside the project.

use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
};

use sha2::{Digest, Sha256};
use weave_atlas::{
    app::stored::Record,
    draft::Draft,
    formats::{self, Format},
};

const FOLDER: &str = "WEAVE_ATLAS_WIF_FILES";

fn folder() -> Option<PathBuf> {
    let folder = std::env::var_os(FOLDER).map(PathBuf::from);
    if folder.is_none() {
        // The test runner would hide what `eprintln!` says.
        std::io::stderr()
            .write_all(format!("skipped: {FOLDER} is not set\n").as_bytes())
            .unwrap();
    }
    folder
}

/// Each file's name, bytes and the digest of its drawdown.
fn real_files(folder: &Path) -> Vec<(String, Vec<u8>, String)> {
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let file = |row: &str| {
        let cells: Vec<&str> = row.split('\t').collect();
        (
            cells[0].to_owned(),
            fs::read(folder.join("files").join(cells[0])).unwrap(),
            cells[4].to_owned(),
        )
    };
    let files: Vec<_> = table.lines().skip(1).map(file).collect();
    assert!(!files.is_empty());
    files
}

fn read(name: &str, bytes: &[u8]) -> Draft {
    formats::read(name, bytes)
        .unwrap_or_else(|cause| panic!("{name}: {cause}"))
        .draft
}

fn spellings(bytes: &[u8]) -> Vec<(&'static str, Vec<u8>)> {
    let text = formats::decode_text(bytes).0.replace("\r\n", "\n");
    let marked = format!("\u{feff}{text}");
    vec![
        ("as saved", bytes.to_vec()),
        ("CR", text.replace('\n', "\r").into()),
        (
            "CRLF and blank lines",
            text.replace('\n', "\r\n\r\n").into(),
        ),
        (
            "UTF-16LE",
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ),
        (
            "UTF-16BE",
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ),
        (
            "Windows-1252",
            encoding_rs::WINDOWS_1252
                .encode(&format!("; façonné\n{text}"))
                .0
                .into(),
        ),
        ("byte-order mark", marked.into()),
        ("lower case", text.to_lowercase().into()),
        ("upper case", text.to_uppercase().into()),
        (
            "spaces",
            text.replace('=', " = ")
                .replace(',', " , ")
                .replace('\n', " \n\t")
                .into(),
        ),
    ]
}

#[test]
fn every_spelling_gives_the_expected_drawdown() {
    for (name, bytes, expected) in folder().iter().flat_map(|folder| real_files(folder)) {
        for (spelling, bytes) in spellings(&bytes) {
            let drawdown = Format::Text.write(&read(&name, &bytes)).unwrap();
            assert_eq!(
                format!("{:x}", Sha256::digest(drawdown)),
                expected,
                "{name}, {spelling}"
            );
        }
    }
}

#[test]
fn writing_and_keeping_lose_nothing() {
    for (name, bytes, _) in folder().iter().flat_map(|folder| real_files(folder)) {
        let draft = read(&name, &bytes);
        assert!(
            read(&name, &Format::Wif.write(&draft).unwrap()) == draft,
            "{name} as WIF"
        );
        assert!(
            Record::of(&draft).draft().unwrap() == draft,
            "{name} as a record"
        );
        let text = formats::decode_text(&bytes).0.to_uppercase();
        let private = draft
            .metadata
            .sections
            .iter()
            .filter(|section| section.name.to_uppercase().starts_with("PRIVATE"));
        assert_eq!(
            private.count(),
            text.matches("\n[PRIVATE").count(),
            "{name}"
        );
    }
}

#[test]
fn broken_files_name_what_is_missing_or_what_was_guessed() {
    for entry in folder()
        .iter()
        .flat_map(|folder| fs::read_dir(folder.join("broken")).unwrap())
    {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let outcome = formats::read(name, &fs::read(&path).unwrap());
        match name
            .strip_prefix("missing_")
            .filter(|part| !part.starts_with("color"))
        {
            Some(part) => assert!(
                outcome
                    .unwrap_err()
                    .to_string()
                    .contains(&part.to_uppercase()),
                "{name}"
            ),
            None => assert!(!outcome.unwrap().warnings.is_empty(), "{name}"),
        }
    }
}
