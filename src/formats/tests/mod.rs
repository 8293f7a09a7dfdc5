//! The formats' tests, by subject, and what holds for every format.

mod bitmaps;
mod kept;
mod matrices;
mod pictures;
mod programs;
mod sheets;
mod text;
mod thread_sizes;
mod tiffs;
mod wif;

use proptest::prelude::*;

use super::*;
use crate::{
    draft::tests::any_setup,
    weave::{
        Pattern, Size,
        naive::{any_pattern, seeded},
    },
};

const FORMATS: [Format; 5] = [
    Format::Wif,
    Format::Text,
    Format::Png,
    Format::Tiff,
    Format::Bmp,
];

const WIF: &str = "[WIF]\nVersion=1.1\n\
    [TEXT]\nTitle=Sergé\n\
    [WEAVING]\nShafts=3\nTreadles=3\nRising Shed=true\n\
    [WARP]\nThreads=3\nColor=1\n\
    [WEFT]\nThreads=3\nColor=2\n\
    [COLOR PALETTE]\nRange=0,999\n\
    [COLOR TABLE]\n1=999,0,0\n2=0,0,999\n\
    [THREADING]\n1=1\n2=2\n3=3\n\
    [TIEUP]\n1=1,2\n2=2,3\n3=1,3\n\
    [TREADLING]\n1=1\n2=2\n3=3\n";

#[track_caller]
fn open(bytes: impl AsRef<[u8]>) -> Opened {
    let bytes = bytes.as_ref();
    read("", bytes).unwrap_or_else(|error| panic!("{:?}: {error}", String::from_utf8_lossy(bytes)))
}

fn cells(bytes: impl AsRef<[u8]>) -> String {
    open(bytes).draft.pattern().to_string()
}

fn refusal(bytes: impl AsRef<[u8]>) -> ReadError {
    read("", bytes.as_ref()).unwrap_err()
}

fn as_wif(draft: &Draft) -> String {
    String::from_utf8(Format::Wif.write(draft).unwrap()).unwrap()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_written_reads_back(cells in any_pattern(), setup in any_setup()) {
        let draft = Draft::new(cells.clone()).for_setup(setup);
        for format in FORMATS {
            let opened = open(format.write(&draft).unwrap());
            prop_assert_eq!(opened.draft.pattern(), &cells, "{:?}", format);
            prop_assert!(opened.warnings.iter().all(|warning| warning.offer().is_some()));
        }
        prop_assert_eq!(packed::unpack(&packed::pack(&cells)), Ok(cells));
    }

    #[test]
    fn a_damaged_file_is_refused_or_gives_a_draft_that_can_be_saved(
        damage in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..5),
        cut: prop::sample::Index,
    ) {
        let cells = Pattern::from_fn(Size::of(19, 5), |end, pick| (end * pick) % 3 == 0);
        for format in FORMATS {
            let mut bytes = format.write(&Draft::new(cells.clone())).unwrap();
            for (place, byte) in &damage {
                *place.get_mut(&mut bytes) = *byte;
            }
            for bytes in [&bytes[..], &bytes[..cut.index(bytes.len())]] {
                let Ok(Opened { draft, .. }) = read("", bytes) else { continue };
                let saved = open(as_wif(&draft));
                prop_assert_eq!(saved.draft.pattern(), draft.pattern());
                prop_assert_eq!(saved.draft.threads, draft.threads);
                prop_assert_eq!(saved.warnings, []);
            }
        }
    }
}

#[test]
fn other_kinds_of_file_are_told_apart() {
    let native = ReadError::Native;
    let foreign = ReadError::Foreign;
    let cases: [(&str, &[u8], ReadError); 11] = [
        (
            "a.txt",
            b"@@StartDTX",
            native(NativeFormat::Fiberworks, NativeFault::CutShort),
        ),
        (
            "a.WPO",
            &[1, 0, 2, 200],
            native(NativeFormat::WeavePoint, NativeFault::Signature),
        ),
        (
            "a.json",
            br#"{"draft_nodes":[]}"#,
            foreign(ForeignFormat::AdaCad),
        ),
        ("a", b"@dbw3:file", foreign(ForeignFormat::DbWeave)),
        ("a.wmdf", &[0, 0, 0, 4], foreign(ForeignFormat::WeaveMaker)),
        (
            "a.xls",
            &[0xd0, 0xcf, 0x11, 0xe0],
            foreign(ForeignFormat::OldOffice),
        ),
        (
            "a.png",
            &[0xff, 0xd8, 0xff, 0],
            ReadError::Photograph(PhotographSign::Jpeg),
        ),
        (
            "a.xlsx",
            b"PK\x03\x04",
            ReadError::Archive(ArchiveFault::Damaged),
        ),
        ("a.pdf", b"%PDF-1.4", ReadError::Unknown),
        ("a.wif", b"<html>", ReadError::NotWif),
        ("a.wif", b"\r\n", ReadError::EmptyFile),
    ];
    for (name, bytes, error) in cases {
        assert_eq!(read(name, bytes), Err(error));
    }
}

#[test]
fn errors_and_warnings_survive_the_way_from_a_worker() {
    let files = [
        "1".repeat(20_001),
        "110/01".to_owned(),
        "A title\n10\n01".to_owned(),
        WIF.replace("2=2,3", "2=two"),
        WIF.replace("Threads=3", "Threads=2"),
    ];
    for file in files {
        let outcome = read("", file.as_bytes());
        let bytes = postcard::to_allocvec(&outcome).unwrap();
        assert_eq!(postcard::from_bytes(&bytes), Ok(outcome));
    }
}
