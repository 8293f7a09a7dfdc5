use proptest::prelude::*;

use super::*;
use crate::weave::{
    Code, Diagonal, Sameness, Shift, Verdict,
    naive::{self, pattern, seeded},
};

fn read(text: &str) -> Result<Draft, NameError> {
    read_name(text, &NameContext::default())
}

fn cells(text: &str) -> Pattern {
    read(text)
        .unwrap_or_else(|cause| panic!("{text}: {cause}"))
        .pattern()
        .clone()
}

fn code(pattern: &Pattern) -> Option<Code> {
    Code::of(&pattern.smallest_repeat(), Transform::NONE)
}

fn is_same(a: &Pattern, b: &Pattern) -> bool {
    matches!(Verdict::of(a, b, Sameness::default()), Verdict::Same(_))
}

#[test]
fn known_codes_give_their_weaves_and_back_from_any_shift() {
    let known = [
        ("10-01 01-01-00", "Plain weave"),
        ("10-02 02-01-00", "2/2 warp rib"),
        ("10-01 01-02-00", "2/2 weft rib"),
        ("10-02 02-02-00", "2/2 basket"),
        ("20-02 02-01-01", "2/2 twill (Z)"),
        ("20-02 02-01-03", "2/2 twill (S)"),
        ("30-04 01-01-02", "5-end satin"),
        ("30-05 01-01-03 04 04 03 02", "6-end irregular satin"),
    ];
    for (text, name) in known {
        let weave = cells(text);
        assert_eq!(weave.name().unwrap().to_string(), name);
        for shift in naive::shifts(weave.size()) {
            assert_eq!(code(&weave.shifted(shift)).unwrap().to_string(), text);
        }
    }
    assert_eq!(cells("20-02 01-01-01"), pattern("011/110/101"));
    assert_eq!(cells("21–0201–01–01"), pattern("100/001/010"));
}

#[test]
fn every_code_that_is_written_reads_back_as_its_weave() {
    let mut coded = 0;
    for weave in naive::every_pattern(Size::of(4, 4)) {
        if let Some(found) = code(&weave) {
            coded += 1;
            assert!(
                is_same(&cells(&found.to_string()), &weave),
                "{weave}: {found}"
            );
            let moved = weave.shifted(Shift { ends: 1, picks: 1 });
            assert_eq!(code(&moved), Some(found));
        }
    }
    assert!(coded > 100);
    assert_eq!(code(&cells("goose eye")), None);
}

#[test]
fn names_give_weaves_of_those_names() {
    let cases = [
        ("TABBY", "Plain weave"),
        ("2/2 twill", "2/2 twill (S)"),
        ("2/2 twill z", "2/2 twill (Z)"),
        ("3/2/1/2 Twill", "3/2/1/2 twill (Z)"),
        ("S-twill 3 / 2 / 1 / 1", "3/2/1/1 twill (S)"),
        ("1/3 twill (S)", "1/3 twill (S)"),
        ("7 shaft sateen", "7-end sateen"),
        ("4/1 satin", "5-end satin"),
        ("3/3 hopsack", "3/3 basket"),
        ("3/1 weft rib", "3/1 weft rib"),
        ("4/2 warp rib", "4/2 warp rib"),
        ("rosepath", "Goose eye"),
    ];
    for (text, name) in cases {
        assert!(is_meant_as_name(text), "{text}");
        assert_eq!(cells(text).name().unwrap().to_string(), name, "{text}");
    }
}

#[test]
fn a_satin_has_the_step_asked_for_or_else_the_least() {
    let step = |text| code(&cells(text)).unwrap().satin_step();
    assert_eq!(step("8-end satin step 3"), Some(3));
    assert_eq!(step("12-end sateen"), Some(5));
    assert_eq!(step("6-end irregular satin"), None);
    assert_eq!(cells("5-end satin step 2"), cells("30-04 01-01-02"));
}

#[test]
fn twills_satins_and_codes_show_alike_in_every_layout() {
    for flip in [Transform::MIRROR, Transform::FLIP, Transform::HALF_TURN] {
        let context = NameContext {
            flip,
            ..NameContext::default()
        };
        let picture = |text| {
            read_name(text, &context)
                .unwrap()
                .pattern()
                .transformed(flip)
        };
        assert_eq!(
            picture("3/2 twill").name().unwrap().diagonal,
            Some(Diagonal::Z)
        );
        for text in ["7-end satin step 2", "20-03 02 01 01-01-01"] {
            assert_eq!(picture(text), cells(text));
        }
    }
}

#[test]
fn everything_in_the_menu_is_a_weave_and_the_classics_are_looms() {
    let drafts: Vec<Draft> = menu_names().map(|name| read(name).unwrap()).collect();
    assert!(drafts.iter().all(|draft| draft.pattern().is_weave()));
    assert_eq!(drafts.iter().filter(|draft| draft.is_loom()).count(), 10);
    assert_eq!(read("m's & o's").unwrap().metadata.title, "M’s and O’s");
    let first_block = cells("double cloth").tiled(Size::of(4, 4));
    assert_eq!(first_block.layers().count, 2);
    let overshot = cells("overshot");
    let tabby_picks = Vec::from_iter((0..overshot.picks()).step_by(2));
    assert!(is_same(&overshot.with_rows(&tabby_picks), &cells("tabby")));
}

#[test]
fn catalogue_numbers_are_read_as_people_write_them() {
    let catalogue =
        crate::catalogue::Catalogue::new(Size::of(4, 4), crate::catalogue::Scope::Weaves);
    let wanted = catalogue.unwrap().get(1_234).unwrap();
    let texts = [
        "4x4#1234",
        "4x4:1234",
        "4 × 4 · catalogue no. 1,234",
        "No. 1234 of 4x4",
    ];
    for text in texts {
        assert!(is_meant_as_name(text), "{text}");
        assert_eq!(cells(text), wanted, "{text}");
    }
}

#[test]
fn mistakes_get_their_place_and_an_example() {
    let cases = [
        ("3/1 twil", 5, "try “3/1 twill"),
        ("rosepaht", 1, "try “Rosepath”"),
        ("twill", 1, "covers many weaves: choose one, like 2/2 twill"),
        ("12-end fancy twill", 14, "covers many weaves"),
        ("3/2/1 twill", 1, "pairs of up and down"),
        ("2/2 twill step 3", 16, "does not belong"),
        ("6-end satin", 1, "6-end irregular satin"),
        ("8-end satin step 4", 18, "try 8-end satin step 3"),
        ("20-02 2-01-01", 7, "two-digit numbers, like 20-02 02-01-01"),
        ("20-02 02-01", 12, "four parts"),
        ("40-02 02-01-01", 1, "begins with 1, 2 or 3"),
        ("20-02 00-01-01", 7, "no run or group of 00"),
        ("20-02 02-01-04", 13, "less than its 4 picks"),
        ("4x4#99999", 1, "numbered from 1 to 1,446"),
        ("1x4#1", 1, "1 × 4 has no weaves"),
        ("9x9#1", 1, "up to 8 × 8"),
        ("99999999999999999999/1 twill", 1, "20,000"),
    ];
    for (text, character, advice) in cases {
        assert!(is_meant_as_name(text), "{text}");
        let refusal = read(text).unwrap_err();
        assert_eq!(refusal.character, character, "{text}: {refusal}");
        assert!(refusal.to_string().contains(advice), "{text}: {refusal}");
    }
}

#[test]
fn grids_are_not_taken_for_names() {
    for text in [
        "10/01",
        "10/0x2",
        "xx../.xx.",
        "1010",
        "10-01\n01-10",
        "True False",
        "",
    ] {
        assert!(!is_meant_as_name(text), "{text}");
    }
}

#[test]
fn suggestions_follow_what_is_typed() {
    assert_eq!(suggestions("bird"), ["Bird’s eye"]);
    assert_eq!(suggestions("3/2 tw"), ["3/2 twill Z", "3/2 twill S"]);
    assert_eq!(
        suggestions("8 satin"),
        ["8-end satin", "8-end satin step 3", "8-end satin step 5"]
    );
    assert_eq!(suggestions("herringbon twill"), [""; 0]);
    assert_eq!(suggestions("99999/1 tw"), [""; 0]);
    assert_eq!(suggestions("ovreshot"), ["Overshot"]);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_text_is_read_or_refused_and_every_suggestion_is_read(
        text in "([0-9]{1,2}|[/ x#-]|twill|satin|sat|step|rib|warp|z|é|20-){0,9}",
    ) {
        if let Err(refusal) = read(&text) {
            assert!(refusal.character <= text.chars().count() + 1);
        }
        for name in suggestions(&text) {
            assert!(read(&name).is_ok(), "{name}");
        }
    }
}
