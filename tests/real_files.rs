//! WIF files that other programs wrote.
//! They are other people's, so they are read from a folder outside the project.

use std::{fs, path::PathBuf};

use sha2::{Digest, Sha256};
use weave_atlas::{
    app::stored::Record,
    draft::{Draft, ThreadSet},
    formats::{self, Format, MissingPart, ReadError},
};

struct RealFile {
    name: String,
    bytes: Vec<u8>,
    /// The SHA-256 of its drawdown as text.
    digest: String,
}

fn folder() -> PathBuf {
    let folder = std::env::var_os("WEAVE_ATLAS_WIF_FILES");
    folder.expect("WEAVE_ATLAS_WIF_FILES names a folder").into()
}

fn real_files() -> Vec<RealFile> {
    let table = fs::read_to_string(folder().join("expected.tsv")).unwrap();
    let file = |row: &str| {
        let cells: Vec<&str> = row.split('\t').collect();
        RealFile {
            name: cells[0].to_owned(),
            bytes: fs::read(folder().join("files").join(cells[0])).unwrap(),
            digest: cells[4].to_owned(),
        }
    };
    let files: Vec<_> = table.lines().skip(1).map(file).collect();
    assert!(!files.is_empty());
    files
}

fn read(name: &str, bytes: &[u8]) -> Draft {
    let opened = formats::read(name, bytes);
    opened
        .unwrap_or_else(|cause| panic!("{name}: {cause}"))
        .draft
}

fn spellings(bytes: &[u8]) -> Vec<(&'static str, Vec<u8>)> {
    let text = formats::decode_text(bytes).0.replace("\r\n", "\n");
    let marked = format!("\u{feff}{text}");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
    let accented = format!("; façonné\n{text}");
    let (windows_1252, ..) = encoding_rs::WINDOWS_1252.encode(&accented);
    let spaced = text.replace('=', " = ").replace(',', " , ");
    vec![
        ("as saved", bytes.to_vec()),
        ("CR", text.replace('\n', "\r").into()),
        ("blank lines", text.replace('\n', "\r\n\r\n").into()),
        ("UTF-16LE", utf16(u16::to_le_bytes)),
        ("UTF-16BE", utf16(u16::to_be_bytes)),
        ("Windows-1252", windows_1252.into()),
        ("byte-order mark", marked.into()),
        ("lower case", text.to_lowercase().into()),
        ("upper case", text.to_uppercase().into()),
        ("spaces", spaced.replace('\n', " \n\t").into()),
    ]
}

/// The number under a key, found without the reader. The text is in capitals.
fn number_in(text: &str, section: &str, key: &str) -> Option<f64> {
    let (_, rest) = text.split_once(&format!("[{section}]"))?;
    let lines = rest.lines().take_while(|line| !line.starts_with('['));
    let mut entries = lines.filter_map(|line| line.split_once('='));
    let (_, value) = entries.find(|(found, _)| *found == key)?;
    value.trim().parse().ok()
}

fn assert_sizes_are_the_files(name: &str, draft: &Draft, text: &str) {
    for set in ThreadSet::BOTH {
        let section = set.name().to_uppercase();
        let order = &draft.threads[set];
        for thread in 0..set.threads_in(draft.size()) {
            let sizes = [
                ("SPACING", order.spacing(thread)),
                ("THICKNESS", order.yarn(thread).thickness),
            ];
            for (key, size) in sizes {
                let own = number_in(text, &format!("{section} {key}"), &(thread + 1).to_string());
                let expected = own.or_else(|| number_in(text, &section, key));
                let written = size.map(|size| size.to_text(draft.metadata.unit));
                assert_eq!(written, expected.map(|size| size.to_string()), "{name}");
            }
        }
    }
}

#[test]
#[ignore = "needs WEAVE_ATLAS_WIF_FILES"]
fn every_spelling_gives_the_expected_drawdown() {
    for RealFile {
        name,
        bytes,
        digest,
    } in real_files()
    {
        for (spelling, bytes) in spellings(&bytes) {
            let drawdown = Format::Text.write(&read(&name, &bytes)).unwrap();
            let found = format!("{:x}", Sha256::digest(drawdown));
            assert_eq!(found, digest, "{name}, {spelling}");
        }
    }
}

#[test]
#[ignore = "needs WEAVE_ATLAS_WIF_FILES"]
fn reading_and_writing_lose_nothing() {
    for RealFile { name, bytes, .. } in real_files() {
        let draft = read(&name, &bytes);
        assert_eq!(Record::of(&draft).draft().unwrap(), draft, "{name}");
        let written = Format::Wif.write(&draft).unwrap();
        assert!(read(&name, &written) == draft, "{name} as WIF");

        let text = formats::decode_text(&bytes).0.to_uppercase();
        assert_sizes_are_the_files(&name, &draft, &text);
        let sections = draft.metadata.sections.iter();
        let names = sections.map(|kept| kept.name.to_uppercase());
        let private = names.filter(|name| name.starts_with("PRIVATE") && !name.contains("ATLAS"));
        assert_eq!(
            private.count(),
            text.matches("\n[PRIVATE").count(),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs WEAVE_ATLAS_WIF_FILES"]
fn broken_files_name_what_is_missing_or_what_was_guessed() {
    let entries: Vec<_> = fs::read_dir(folder().join("broken")).unwrap().collect();
    assert!(!entries.is_empty());
    for entry in entries {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let outcome = formats::read(name, &fs::read(&path).unwrap());
        if name == "missing_tieup" {
            assert_eq!(outcome, Err(ReadError::Missing(MissingPart::TieUp)));
        } else {
            assert!(!outcome.unwrap().warnings.is_empty(), "{name}");
        }
    }
}
