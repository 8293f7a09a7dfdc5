//! Defaults, and the choices of yarn and sett.

use super::{choices::*, *};
use crate::draft::{
    ThreadSet::{Warp, Weft},
    UnitSystem::{Imperial, Metric},
};

#[test]
fn a_weave_that_interlaces_less_is_sett_closer() {
    let sett = |cells| Sizes::of(&red_and_blue(cells)).sett(Warp, Unit::Inches);
    assert_within(sett(PLAIN), 19.5..20.5);
    assert_within(sett(TWILL), 23.0..25.0);
    assert_within(sett(DOUBLE) / sett(PLAIN), 1.8..2.2);
}

#[test]
fn a_plain_choice_is_recognised_and_survives_a_change_of_yarn() {
    assert_eq!(Sett::of(&Sizes::of(&red_and_blue(TWILL))), None);
    for (sett, _) in Sett::NAMED {
        let draft = choose(red_and_blue(TWILL), Choice::Sett(Some(sett)));
        let thicker = choose(draft, Choice::Thickness(YarnGroup::All, 1.5));
        assert_eq!(Sett::of(&Sizes::of(&thicker)), Some(sett));
    }
}

#[test]
fn a_typed_sett_leaves_the_yarn_and_the_other_set_alone() {
    let before = Sizes::of(&red_and_blue(TWILL));
    let choice = Choice::typed_sett(Warp, " 12,5 ", Imperial).unwrap();
    let after = Sizes::of(&choose(red_and_blue(TWILL), choice));
    assert_eq!(sett_text(&after, Warp, Imperial), "12.5");
    assert_eq!(sett_text(&after, Warp, Metric), "4.92");
    assert_eq!(after.mean_thickness(Warp), before.mean_thickness(Warp));
    assert_eq!(after.mean_spacing(Weft), before.mean_spacing(Weft));
}

#[test]
fn a_crammed_stripe_stays_crammed_at_another_sett() {
    let crammed = ThreadOrder::from_fn(2, |end| (Yarn::of(RED), millimetres([1.0, 3.0][end])));
    let draft = woven(pattern(PLAIN), crammed, threads(&[BLUE], 0.0, 0.0));
    let sizes = Sizes::of(&choose(draft, Choice::Spacing(Warp, 1.0)));
    assert_eq!([0, 1].map(|end| sizes.spacing(Warp, end)), [0.5, 1.5]);
}

#[test]
fn sizes_that_no_thread_has_are_refused() {
    for text in [
        "",
        "0",
        "-3",
        "1e9",
        "0.0000001",
        "NaN",
        "inf",
        "1/0",
        "close",
    ] {
        assert_eq!(
            Choice::typed_sett(Weft, text, Metric),
            Err(ClothError::Sett(Metric))
        );
        let thickness = Choice::typed_thickness(YarnGroup::All, text, Imperial);
        assert_eq!(thickness, Err(ClothError::Thickness(Imperial)));
    }
    let fraction = Choice::typed_thickness(YarnGroup::All, "1/32", Imperial);
    assert_eq!(fraction, Ok(Choice::Thickness(YarnGroup::All, 25.4 / 32.0)));
}

#[test]
fn a_thicker_pattern_weft_does_not_stretch_the_design() {
    let weft = threads(&[RED, BLUE], 0.0, 0.0);
    let draft = woven(pattern(TWILL), threads(&[RED], 0.0, 0.0), weft);
    let before = Sizes::of(&draft).mean_spacing(Weft);
    let thicker = choose(draft, Choice::Thickness(YarnGroup::One(Weft, 1), 1.5));
    assert_within(Sizes::of(&thicker).mean_spacing(Weft) - before, -1e-6..1e-6);
}
