//! Whatever the bytes, reading gives a message, or a draft that reads back from WIF.
//! scripts/fuzz builds this.
#![no_main]

use weave_atlas::formats::{self, Format};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(opened) = formats::read("", bytes) else {
        return;
    };
    if opened.draft.size().crossings() <= 10_000 {
        let written = Format::Wif.write(&opened.draft).unwrap();
        let again = formats::read("", &written).unwrap().draft;
        assert_eq!(again.pattern(), opened.draft.pattern());
        assert_eq!(again.threads, opened.draft.threads);
    }
});
