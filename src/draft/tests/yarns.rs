use super::*;
use crate::weave::naive::seeded;

/// Two yarns of one colour that only their names tell apart, and a thicker one between them.
fn named_yarns() -> ThreadOrder {
    ThreadOrder::from_fn(4, |index| {
        let yarn = Yarn {
            name: ["first", "thick", "second", "thick"][index].to_owned(),
            thickness: millimetres([0.4, 0.8][index % 2]),
            ..Yarn::of(Rgb::INDIGO)
        };
        (yarn, None)
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_colour_order_changes_only_colours(threads in any_threads(9), typed in "[dl]{1,7}") {
        let colours = order(&typed);
        let coloured = threads.coloured(&colours);
        for index in 0..130 {
            prop_assert_eq!(coloured.yarn(index), &threads.yarn(index).dyed(colours.get(index)));
            prop_assert_eq!(coloured.spacing(index), threads.spacing(index));
        }
    }

    #[test]
    fn painting_changes_only_the_painted_threads(
        draft in any_loom(),
        place: prop::sample::Index,
    ) {
        let end = place.index(draft.size().ends());
        let mut expected = plain_threads(&draft, ThreadSet::Warp);
        expected[end].yarn.colour = Rgb::MADDER;
        let painted = draft.painted(ThreadSet::Warp, &[end], Rgb::MADDER);
        prop_assert_eq!(plain_threads(&painted, ThreadSet::Warp), expected);
    }

    #[test]
    fn a_length_reads_back_as_it_was_written(
        digits in 200..39_000_u32,
        unit in prop::sample::select(vec![Unit::Millimetres, Unit::Centimetres, Unit::Inches]),
    ) {
        let text = (f64::from(digits) / 10_000.0).to_string();
        prop_assert_eq!(Length::parse(&text, unit).unwrap().to_text(unit), text);
    }
}

#[test]
fn a_weft_colour_order_leaves_the_warp_as_it_is() {
    let mut named = towel();
    named.threads.warp = named_yarns();
    for draft in [striped_towel(), named] {
        let colouring = Colouring {
            weft: order("2 red, 3 gold"),
            ..draft.colouring()
        };
        let coloured = draft.clone().coloured(&colouring);
        assert_eq!(coloured.threads.warp, draft.threads.warp);
        assert_eq!(coloured.colouring(), colouring);
    }
}

#[test]
fn moving_one_yarns_colour_through_anothers_keeps_two_yarns() {
    let threads = ThreadOrder::of_colours(&order("2 indigo, 1 ecru"));
    let alike = threads.with_yarn(0, |yarn| yarn.colour = Rgb::ECRU);
    assert_eq!(alike.yarns().len(), 2);
    let moved = Draft::new(pattern(TWILL))
        .with_threads(BySet::from_fn(|_| alike.clone()))
        .moved(3, 0);
    let apart = moved
        .threads
        .warp
        .with_yarn(0, |yarn| yarn.colour = Rgb::MADDER);
    assert_eq!(apart.colours(), order("2 red, 1 ecru"));
}

#[test]
fn a_new_stripe_follows_the_old_ones() {
    let solid = ThreadOrder::of_colours(&order("indigo"));
    let striped = solid.with_stripe(Rgb::MADDER);
    assert_eq!(striped.colours(), order("4 indigo, 4 red"));
}

#[test]
fn no_thread_has_an_impossible_size() {
    for text in ["0", "-1", "NaN", "inf", "11", "0.00001", ""] {
        assert_eq!(Length::parse(text, Unit::Centimetres), None, "{text}");
    }
}
