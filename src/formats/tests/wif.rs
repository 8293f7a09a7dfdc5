use super::*;
use crate::{
    draft::{
        ColourOrder, Rgb, Section, ThreadSet,
        tests::{any_loom, striped_towel},
    },
    weave::{SizeError, naive::pattern},
};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_loom_survives_whole(draft in any_loom()) {
        let opened = open(as_wif(&draft));
        prop_assert_eq!(opened.warnings, []);
        prop_assert_eq!(opened.draft.own_plan(), draft.own_plan());
        prop_assert_eq!(opened.draft.setup(), draft.setup());
        for set in ThreadSet::BOTH {
            let before = &draft.threads[set];
            let after = &opened.draft.threads[set];
            for thread in 0..set.threads_in(draft.size()) {
                prop_assert_eq!(after.yarn(thread), before.yarn(thread));
                prop_assert_eq!(after.spacing(thread), before.spacing(thread));
            }
        }
    }
}

#[test]
fn a_draft_is_written_at_its_own_size() {
    assert_eq!(
        open(as_wif(&striped_towel())).draft.size(),
        Size::of(528, 48)
    );
}

#[test]
fn wif_reads_alike_in_every_spelling() {
    let clean = open(WIF);
    assert_eq!(clean.draft.pattern(), &pattern("110/011/101"));
    assert_eq!(
        clean.draft.colouring().warp,
        ColourOrder::solid(Rgb([255, 0, 0]))
    );
    assert_eq!(clean.warnings, []);
    let texts = [
        format!("\u{feff}{WIF}"),
        WIF.replace('\n', "\r"),
        WIF.replace('\n', "\r\r\n"),
        WIF.replace('=', " = ")
            .replace(',', " , ")
            .replace('[', " [ "),
        WIF.replace("THREADING]", "threading] straight"),
        WIF.replace("Rising Shed=true", "RISING  SHED=Yes it is"),
        WIF.replace("1=1,2\n", "; ties\n1=3\n1=0,1,2 not 3,3\n1=\n"),
        WIF.replace("[WIF]\n", "Saved from the web\n"),
        format!("{WIF}\x1a\0\0"),
    ];
    for text in texts {
        let mut draft = open(&text).draft;
        // Comments are kept.
        draft.metadata.sections.clear();
        assert_eq!(draft, clean.draft, "{text}");
    }
    let encoded = [
        encoding_rs::WINDOWS_1252.encode(WIF).0.into_owned(),
        utf16(&format!("\u{feff}{WIF}"), u16::to_le_bytes),
        utf16(WIF, u16::to_be_bytes),
    ];
    for bytes in encoded {
        assert_eq!(open(bytes).draft, clean.draft);
    }
}

#[test]
fn plans_combine_as_the_format_says() {
    let cases = [
        ("Shed=true", "Shed=no", "001/100/010"),
        ("[THREADING]\n1=1", "[THREADING]\n1=1,2", "110/111/101"),
        ("Threads=3\nColor=1", "Threads=4\nColor=1", "1100/0110/1010"),
        ("Threads=3\n", "", "110/011/101"),
        ("[TIEUP]", "[LIFTPLAN]\n1=3\n[TIEUP]", "110/011/101"),
    ];
    for (old, new, expected) in cases {
        assert_eq!(cells(WIF.replace(old, new)), expected, "{new}");
    }
}

#[test]
fn an_unreadable_file_names_its_cause() {
    let huge = "99999999999999999999";
    let cases = [
        (
            "2=2,3",
            "2=two",
            "line 26: “two” in [TIEUP] is not a list of numbers",
        ),
        (
            "2=2,3",
            "2=2.5",
            "line 26: “2.5” in [TIEUP] is not a list of whole numbers",
        ),
        (
            "2=2,3",
            "2=4000000000",
            "line 26: “4000000000” in [TIEUP] is past the limit",
        ),
        (
            "2=2,3",
            "5001=1",
            "line 26: 5001 is past the limit of 5000 in [TIEUP]",
        ),
        (
            "Threads=3",
            &format!("Threads={huge}"),
            &format!("line 10: {huge} threads"),
        ),
    ];
    for (old, new, start) in cases {
        let message = refusal(WIF.replace(old, new)).to_string();
        assert!(message.starts_with(start), "{message}");
    }
    assert_eq!(
        refusal(WIF.replace("Threads=3", "Threads=20000")),
        ReadError::Size(SizeError::TooLarge(20_000, 20_000))
    );
    assert_eq!(
        refusal(WIF.replace("[TIEUP]", "[OTHER]")),
        ReadError::Missing(MissingPart::TieUp)
    );
}

#[test]
fn what_is_guessed_or_left_out_is_warned_of() {
    let warnings = |old, new| open(WIF.replace(old, new)).warnings;
    assert_eq!(warnings("1=1,2", "1=1,2 the first ; of 4"), []);
    for slip in ["1=1,x,2", "1=1,2-3", "1=1 2", "1=1;2"] {
        let text = Excerpt::of(&slip[2..]);
        assert_eq!(
            warnings("1=1,2", slip),
            [Warning::TakenAsComment { line: 25, text }]
        );
    }
    let cases = [
        (
            "[TIEUP]",
            "[LIFTPLAN]\n1=3\n[TIEUP]",
            Warning::LiftplanDisagrees,
        ),
        ("Rising Shed=true", "", Warning::ShedAssumed),
        ("999,0,0", "-5,200,1400", Warning::ColoursOutOfRange),
        ("Range=0,999", "", Warning::RangeAssumed { highest: 999 }),
        (
            "Shafts=3",
            "Shafts=2",
            Warning::MoreShafts {
                declared: 2,
                used: 3,
            },
        ),
    ];
    for (old, new, warning) in cases {
        assert_eq!(warnings(old, new), [warning]);
    }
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
    let again = open(as_wif(&draft)).draft;
    assert_eq!(again.pattern(), draft.pattern());
    assert_eq!(again.metadata.notes, draft.metadata.notes);
    assert_eq!(again.metadata.title, "a [THREADING] 1=2");
}

#[test]
fn a_damaged_heading_is_not_written_as_a_real_one() {
    let draft = open(format!("{WIF}[TIEUP\u{1e}\n1=3\n")).draft;
    assert_eq!(open(as_wif(&draft)).draft.pattern(), draft.pattern());
}
