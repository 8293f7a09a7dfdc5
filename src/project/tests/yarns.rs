//! Labels, setts and reeds.

use super::*;
use crate::{
    cloth::Sizes,
    draft::{Colouring, Fibre, Unit},
    notation::names::menu_weave,
    weave::naive::{pattern, random_pattern},
};

fn yards_a_pound(label: &str) -> f64 {
    YarnCount::read(label, None).unwrap().yards_a_pound()
}

#[test]
fn one_yarn_reads_alike_however_its_label_puts_it() {
    for label in [
        "8/2 cotton",
        "2/8 Cotton",
        "100% cotton, 8/2",
        "8/2 100% cotton",
        "cotton 8/2 250 g",
        "Ne 8/2",
        "8/2 Tencel",
        "4 cotton",
        "3360 ypp",
        "3,360 yd/lb",
        "3 360 yards a pound",
        "3,360 yds. per lb., 8 oz cone",
        "1680 yd / 8 oz",
        "147.6 tex",
        "tex 147,6",
        "73.8 tex x 2",
        "1476 dtex",
        "1329 denier",
        "Nm 6.77",
        "Nm 13,55/2",
        "677 m/100g",
        "677 metres for 100 g",
        "50 g = 338.7 m, 2-ply",
        "6773 m/kg",
        "6 773 m/1 000 g",
    ] {
        let yards = yards_a_pound(label);
        assert!((yards - 3360.0).abs() < 3.0, "{label} is {yards}");
    }
    let words = YarnCount::read("8/2 cotton", None).unwrap().in_words();
    assert_eq!(words, "3,360 yd/lb · 677 m/100 g · 147.6 tex · Nm 6.77");
}

#[test]
fn a_coarse_count_is_not_taken_for_the_plies() {
    for (label, tex) in [
        ("Nm 0.5/1", 2000.0),
        ("Nm 2,5/3", 1200.0),
        ("Nm 3/2.5", 1200.0),
    ] {
        assert_near(YarnCount::read(label, None).unwrap().tex, tex, 1e-6);
    }
}

#[test]
fn a_count_depends_on_its_fibre_which_is_asked_for() {
    for (fibre, yards) in [
        ("cotton", 8400.0),
        ("worsted", 5600.0),
        ("linen", 3000.0),
        ("silk", 4960.5),
        ("wool Nm", 4960.5),
    ] {
        assert_near(yards_a_pound(&format!("20/2 {fibre}")), yards, 0.1);
    }
    assert_eq!(YarnCount::read("20/2", None), Err(InputError::NoFibre));
    let known = YarnCount::read("20/2", Some(Fibre::Linen)).unwrap();
    assert_near(known.yards_a_pound(), 3000.0, 0.1);
}

#[test]
fn what_is_no_yarn_is_refused_with_its_cause() {
    for (label, cause) in [
        ("", InputError::NoYarn),
        ("cotton", InputError::NoYarn),
        ("3360", InputError::NoYarn),
        ("4 ply wool", InputError::NoYarn),
        ("100 g cotton", InputError::NoYarn),
        ("-8/2 cotton", InputError::Negative),
        ("0/2 cotton", InputError::NoSuchYarn),
        ("0/0 cotton", InputError::NoSuchYarn),
        ("0 m/100 g", InputError::NoSuchYarn),
        ("99999999 tex", InputError::NoSuchYarn),
    ] {
        assert_eq!(YarnCount::read(label, None), Err(cause), "{label}");
    }
}

fn suggested(cells: &str, yarn: &str) -> SettRange {
    let draft = filled(
        Draft::new(pattern(cells)),
        Metric,
        &[(Field::Yarns(Warp), yarn)],
    );
    sheet_of(&draft).suggested_sett
}

#[test]
fn setts_follow_ashenhurst_and_take_in_published_ones() {
    let plain = "10/01";
    let twill = "1100/0110/0011/1001";
    assert_near(INCH / suggested(plain, "8/2 cotton").closest, 26.1, 0.05);
    assert_near(INCH / suggested(twill, "8/2 cotton").closest, 34.8, 0.05);
    for (yarn, cells, published) in [
        ("20/2 cotton", plain, 24.0),
        ("20/2 cotton", twill, 36.0),
        ("10/2 cotton", plain, 28.0),
        ("8/2 cotton", twill, 24.0),
        ("3/2 cotton", plain, 10.0),
        ("20/2 linen", twill, 30.0),
    ] {
        let range = suggested(cells, yarn);
        assert!(
            (range.firm..=range.open).contains(&(INCH / published)),
            "{yarn}"
        );
    }
}

#[test]
fn taking_the_suggested_sett_changes_neither_a_guessed_yarn_nor_the_suggestion() {
    let draft = filled(towel(), Metric, &[(Field::Sett(Warp), "20")]);
    let before = sheet_of(&draft);
    let threads = at_usual_sett(&draft, &before, Metric);
    let after = sheet_of(&draft.with_threads(threads));
    let suggestion = |sheet| {
        Figures {
            sheet,
            units: Metric,
        }
        .usual_sett()
    };
    assert_ne!(suggestion(&before), "20");
    assert_eq!(suggestion(&after), suggestion(&before));
    assert_near(
        after.materials[0].count.tex,
        before.materials[0].count.tex,
        0.1,
    );
    for set in ThreadSet::BOTH {
        assert_eq!(Field::Sett(set).text(&after, Metric), suggestion(&before));
    }
}

#[test]
fn the_classics_with_a_pattern_weft_are_set_as_the_sheet_advises() {
    for name in ["Overshot", "Summer and winter"] {
        let draft = menu_weave(name, &Colouring::default()).unwrap();
        let sheet = sheet_of(&draft);
        let range = sheet.suggested_sett;
        let spacing = sheet.threads.warp.mean_spacing();
        assert!(
            (range.firm..=range.open).contains(&spacing),
            "{name}: {range:?}"
        );
    }
}

#[test]
fn the_cloth_takes_the_yarn_and_sett_of_the_project() {
    let entries = [
        (Field::Yarns(Warp), "8/2 cotton"),
        (Field::Sett(Warp), "24"),
    ];
    let sizes = Sizes::of(&filled(towel(), Imperial, &entries));
    for set in ThreadSet::BOTH {
        assert_near(sizes.sett(set, Unit::Inches), 24.0, 1e-3);
        assert_near(
            sizes.mean_thickness(set),
            Sizes::of(&towel()).mean_thickness(set),
            1e-3,
        );
    }
}

#[test]
fn a_weft_with_a_yarn_and_sett_of_its_own_keeps_them() {
    let entries = [
        (Field::Yarn(Weft, 1), "3/2 cotton"),
        (Field::Sett(Weft), "40"),
        (Field::Yarns(Warp), "10/2 cotton"),
        (Field::Sett(Warp), "24"),
    ];
    let sheet = sheet_of(&filled(
        striped(towel(), Weft, "white, red"),
        Imperial,
        &entries,
    ));
    let text = |field: Field| field.text(&sheet, Imperial);
    assert_eq!(text(Field::Yarn(Weft, 0)), "");
    assert_eq!(text(Field::Yarn(Weft, 1)), "3/2 cotton");
    assert_eq!(text(Field::Sett(Weft)), "40");
}

#[test]
fn the_reed_spreads_the_ends_evenly() {
    for (sett, reed, order, is_exact) in [
        (32.0, 12.0, &[2, 3, 3][..], true),
        (25.0, 10.0, &[2, 3], true),
        (24.0, 12.0, &[2], true),
        (8.0, 12.0, &[1, 1, 0], true),
        (20.32, 10.0, &[2], false),
    ] {
        let sleying = Sleying::new(sett / reed);
        assert_eq!(Vec::from_iter(sleying.order()), order);
        assert_eq!(sleying.is_exact, is_exact);
    }
}

proptest::proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn the_dents_hold_all_the_ends_and_no_dent_is_spare(ratio in 0.05..9.0, ends in 1..900_u64) {
        let sleying = Sleying::new(ratio);
        let order: Vec<u64> = sleying.order().collect();
        let held = |dents: u64| order.iter().cycle().take(dents as usize).sum::<u64>();
        let dents = sleying.dents_for(ends);
        assert!(held(dents - 1) < ends && ends <= held(dents));
        assert_near(sleying.ends as f64 / sleying.dents as f64, ratio, 0.02 * ratio);
    }

    #[test]
    fn passages_are_those_counted_cell_by_cell(cells in random_pattern(140, 4)) {
        let (ends, picks) = cells.size().into();
        let is_passage = |cell: &usize| {
            cells.get(cell % ends, cell / ends) != cells.get((cell + 1) % ends, cell / ends)
        };
        let counted = (0..ends * picks).filter(is_passage).count() as f64;
        let passages = Structure::of(&Draft::new(cells.clone())).passages;
        assert_near(passages * (ends * picks) as f64, counted, 1e-9);
    }
}
