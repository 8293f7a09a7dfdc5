//! What a WIF holds besides its cloth, and what is written for a loom.

use super::*;
use crate::{
    draft::{Fibre, Length, Rgb, ThreadOrder, Unit, Yarn, tests::any_loom},
    formats::wif::{Omission, write},
};

const FOR_LOOM: WifOptions = WifOptions {
    as_liftplan: false,
    is_for_loom: true,
};

/// The file with these lines after it, written again. That must read back as the same draft.
fn rewritten(lines: &str) -> String {
    let draft = open(format!("{WIF}{lines}")).draft;
    let text = as_wif(&draft);
    assert_eq!(open(&text).draft, draft, "{text}");
    assert!(!text.contains("=\r"), "{text}");
    text.replace('\r', "")
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn yarns_survive_whole(
        draft in any_loom(),
        yarns in prop::collection::vec(
            (0..2_u8, "(é;=[a-c%,\\[])?", "(8/2)?", 0..5_usize, 0..3_u8),
            1..5,
        ),
    ) {
        let mut draft = draft;
        draft.threads.warp = ThreadOrder::from_fn(yarns.len(), |end| {
            let (level, name, count, fibre, size) = yarns[end].clone();
            let yarn = Yarn {
                colour: Rgb([level; 3]),
                thickness: Length::new(size.into(), Unit::Millimetres),
                fibre: Fibre::NAMED.get(fibre).map(|(fibre, _)| *fibre),
                count,
                name,
            };
            (yarn, Length::new(f64::from(size) / 3.0, Unit::Inches))
        });
        let again = open(as_wif(&draft)).draft.threads.warp;
        for end in 0..draft.size().ends() {
            prop_assert_eq!(again.yarn(end), draft.threads.warp.yarn(end));
            prop_assert_eq!(again.spacing(end), draft.threads.warp.spacing(end));
        }
    }

    #[test]
    fn a_file_for_a_loom_is_plain_and_weaves_the_same(
        draft in any_loom(),
        title: String,
        as_liftplan: bool,
    ) {
        let mut draft = draft;
        draft.metadata.title = title;
        draft.metadata.notes = "50% wool".to_owned();
        let options = WifOptions { as_liftplan, ..FOR_LOOM };
        let text = String::from_utf8(write(&draft, options).unwrap()).unwrap();
        prop_assert!(text.is_ascii() && !text.contains(['%', ';']));
        prop_assert!(!text.contains("NOTES") && !text.contains("[PRIVATE"));
        let again = open(text).draft;
        let threading = |draft: &Draft| draft.own_plan().unwrap().threading().clone();
        prop_assert_eq!(threading(&again), threading(&draft));
        prop_assert!(again.setup().has_liftplan || !as_liftplan);
        if !options.omissions(&draft).contains(&Omission::NoLifts) {
            prop_assert_eq!(again.pattern(), draft.pattern());
        }
    }
}

#[test]
fn nothing_vanishes() {
    let cases = [
        (
            "[NOTES]\n1=Wash.\nHem.\nSett=24\n3=Press.",
            "1=Wash.\n2=Hem.\n3=Sett=24\n5=Press.\n",
        ),
        ("[WIF]\n; Source: A book", "1=Source: A book\n"),
        ("; the edge", "1=TREADLING: the edge\n"),
        ("[WARP]\nSett=24", "1=WARP: Sett=24\n"),
        (
            "[WARP]\nSymbol Number=3\nSpacing Zoom=2\nSymbol=",
            "Symbol Number=3\nSpacing Zoom=2\n\n[WEFT]",
        ),
        ("[COLOR TABLE]\n7=0,999,0", "2=0,0,255\n3=0,255,0\n"),
        (
            "[COLOR TABLE]\n7=0,999,0\n[TW COLOR NAMES]\n7=Lime",
            "[TW COLOR NAMES]\n3=Lime\n",
        ),
        (
            "[PRIVATE Loom]\nname=\nspeed=3",
            "[PRIVATE Loom]\nspeed=3\n",
        ),
    ];
    for (lines, expected) in cases {
        let text = rewritten(lines);
        assert!(text.contains(expected), "{text}");
    }
    let titled = format!(";Title=Plate 3\n{}", WIF.replace("Title=Sergé", ""));
    assert_eq!(open(titled).draft.metadata.title, "Plate 3");
}

#[test]
fn other_programs_yarn_names_stay_with_their_colours() {
    let lines = "[WARP COLORS]\n1=2\n[YARNS]\n1=999,0,0, Poppy, wool, 20/2\n2=0,0,999, Sky";
    assert!(rewritten(lines).contains("[COLOR TABLE]\n1=255,0,0\n2=0,0,255\n"));
    let warp = open(format!("{WIF}{lines}")).draft.threads.warp;
    assert_eq!([&warp.yarn(0).name, &warp.yarn(1).name], ["Sky", "Poppy"]);
    assert_eq!(warp.yarn(1).fibre, Some(Fibre::Wool));
}

#[test]
fn sections_that_count_threads_go_once_those_have_moved() {
    let lines = "[PRIVATE X WARP REPEATS]\n1=1,3\n[PRIVATE X YARNS]\n1=Red\n[PRIVATE X]\nspeed=3";
    let draft = open(format!("{WIF}{lines}")).draft;
    let omissions = |draft: &Draft| WifOptions::default().omissions(draft);
    assert_eq!(omissions(&draft.moved(0, 1)), []);
    let stale = Omission::StaleSections(vec!["PRIVATE X WARP REPEATS".to_owned()]);
    for changed in [draft.moved(1, 0), draft.resized(Size::of(5, 3))] {
        assert_eq!(omissions(&changed), std::slice::from_ref(&stale));
        let text = as_wif(&changed);
        assert!(!text.contains("REPEATS") && text.contains("1=Red") && text.contains("speed=3"));
    }
}

#[test]
fn keys_that_disagree_are_warned_of() {
    for (section, key, value) in [
        ("TIEUP", "2", "1"),
        ("WEAVING", "Rising Shed", "no"),
        ("COLOR TABLE", "1", "0,0,0"),
    ] {
        let repeat = Warning::RepeatedKey {
            line: 33,
            key: Excerpt::of(key),
            section: Excerpt::of(section),
        };
        assert_eq!(
            open(format!("{WIF}[{section}]\n{key}={value}")).warnings,
            [repeat]
        );
    }
    assert_eq!(open(format!("{WIF}[TIEUP]\n2=2, 3")).warnings, []);
}

#[test]
fn a_lost_line_break_is_refused() {
    for (before, line) in [
        ("1=1,2", 25),
        ("Shafts=3", 6),
        ("[TIEUP]", 24),
        ("3=1,3", 27),
        ("1=999,0,0", 18),
    ] {
        for joint in ["", " "] {
            let error = refusal(WIF.replace(&format!("{before}\n"), &format!("{before}{joint}")));
            let message = error.to_string();
            assert!(
                message.starts_with(&format!("line {line}: the entries")),
                "{message}"
            );
        }
    }
}

#[test]
fn a_threading_opens_without_a_treadling() {
    for end in ["[TIEUP]", "[TREADLING]"] {
        let Opened { draft, warnings } = open(WIF.split(end).next().unwrap());
        assert_eq!(warnings, [Warning::NoTreadling]);
        assert_eq!(
            draft.own_plan().unwrap().threading(),
            open(WIF).draft.own_plan().unwrap().threading()
        );
    }
}

#[test]
fn colours_may_be_percentages() {
    let text = WIF
        .replace("Range=0,999", "Unit=Percent")
        .replace("999", "100.0");
    assert_eq!(open(text), open(WIF));
}

#[test]
fn a_loom_gets_a_liftplan_past_64_treadles_and_a_plain_title() {
    for (picks, has_liftplan) in [(64, false), (65, true)] {
        let mut draft = Draft::new(Pattern::from_fn(Size::of(7, picks), |end, pick| {
            pick >> end & 1 == 1
        }));
        draft.metadata.title = "Façonné: 50% “Øland” 织".to_owned();
        let again = open(write(&draft, FOR_LOOM).unwrap()).draft;
        assert_eq!(again.setup().has_liftplan, has_liftplan);
        assert_eq!(again.metadata.title, "Faconne: 50 percent \"Oland\"");
    }
}

#[test]
fn a_control_character_in_a_heading_means_the_same_after_saving() {
    let draft = open("[WIF]\n[THREADING]\n1=1\n[YARNS\u{1}]\n2=45,,6, Navy, wool, 8/2\n").draft;
    let again = open(as_wif(&draft)).draft;
    assert_eq!(again.threads.weft.yarn(0), draft.threads.weft.yarn(0));
}
