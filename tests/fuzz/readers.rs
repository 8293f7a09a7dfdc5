//! Whatever the bytes, reading gives a message, or a draft that reads back from WIF.
//! scripts/fuzz builds this, and names the reader in `WEAVE_ATLAS_READER`.
#![no_main]

use std::{io::Write, sync::LazyLock};

use weave_atlas::{
    draft::ThreadSet,
    formats::{self, Format},
};

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("WEAVE_ATLAS_READER").unwrap());

/// A fuzzer cannot get past an archive's checksums, so its bytes are put in a sound one.
fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut file);
    for (name, bytes) in members {
        let (mut entry, config) = archive.new_file(*name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(bytes).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    file
}

fn file_of(bytes: &[u8]) -> Vec<u8> {
    match READER.as_str() {
        "ods" => zip(&[("mimetype", b"spreadsheet"), ("content.xml", bytes)]),
        // Each part reads only its own elements, so one text serves as all of them.
        "xlsx" => zip(&[
            ("xl/workbook.xml", br#"<sheet id="a"/>"#),
            ("xl/_rels/workbook.xml.rels", br#"<Relationship Id="a" Target="a.xml"/>"#),
            ("xl/sharedStrings.xml", bytes),
            ("xl/styles.xml", bytes),
            ("xl/a.xml", bytes),
        ]),
        _ => bytes.to_vec(),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(opened) = formats::read("", &file_of(bytes)) else {
        return;
    };
    if opened.draft.size().crossings() <= 10_000 {
        // A grid with too many shafts for a WIF has nothing to read back.
        let Ok(written) = Format::Wif.write(&opened.draft) else {
            return;
        };
        let again = formats::read("", &written).unwrap().draft;
        assert_eq!(again.pattern(), opened.draft.pattern());
        for set in ThreadSet::BOTH {
            for thread in 0..set.threads_in(again.size()) {
                let [before, after] = [&opened.draft, &again].map(|draft| &draft.threads[set]);
                assert_eq!(after.yarn(thread), before.yarn(thread));
                assert_eq!(after.spacing(thread), before.spacing(thread));
            }
        }
    }
});
