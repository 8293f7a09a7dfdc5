//! The worked values, and what must hold for any project.

use proptest::prelude::*;

use super::*;

fn value(draft: &Draft, label: &str, units: UnitSystem) -> String {
    let mut all = all_words(&sheet_of(draft), units).into_iter();
    all.find(|figure| figure.label == label).unwrap().value
}

#[test]
fn a_warp_of_528_ends_and_4_yards_is_2112_yards_and_10_ounces() {
    let entries = [(Field::Yarns(Warp), "8/2 cotton"), (Field::Length, "4 yd")];
    let draft = filled(lossless(towel()), Imperial, &entries);
    assert_eq!(value(&draft, "Ends to wind", Imperial), "528");
    assert_eq!(value(&draft, "Warp length", Imperial), "4 yd");
    assert_eq!(value(&draft, "Warp", Imperial), "2,112 yd · 10.1 oz");
    assert_eq!(value(&draft, "Warp", Metric), "1,932 m · 285 g");
}

#[test]
fn yarn_is_rounded_up() {
    let entries = [(Field::Ends, "741"), (Field::Length, "3.25 yd")];
    let draft = filled(lossless(towel()), Imperial, &entries);
    assert!(value(&draft, "Warp", Imperial).starts_with("2,409 yd"));
}

#[test]
fn a_loss_is_divided_out_and_not_added() {
    let entries = [
        (Field::Sett(Warp), "24"),
        (Field::Width, "10"),
        (Field::Length, "10"),
        (Field::Shrinkage(Warp), "20"),
        (Field::Shrinkage(Weft), "20"),
    ];
    let draft = filled(lossless(towel()), Imperial, &entries);
    assert_eq!(value(&draft, "Width in the reed", Imperial), "12.5 in");
    assert_eq!(value(&draft, "Weave each piece to", Imperial), "12.5 in");
    assert_eq!(value(&draft, "Ends to wind", Imperial), "300");
}

fn four_towels(units: UnitSystem, [width, length, hem, fringe, waste, sett]: [&str; 6]) -> Draft {
    let entries = [
        (Field::Yarns(Warp), "8/2 cotton"),
        (Field::Sett(Warp), sett),
        (Field::Width, width),
        (Field::Length, length),
        (Field::Hem, hem),
        (Field::Fringe, fringe),
        (Field::LoomWaste, waste),
        (Field::Pieces, "4"),
        (Field::TakeUp(Warp), "10"),
        (Field::TakeUp(Weft), "10"),
        (Field::Shrinkage(Warp), "20"),
        (Field::Shrinkage(Weft), "20"),
    ];
    filled(towel(), units, &entries)
}

#[test]
fn four_towels_come_out_as_on_paper_in_either_system() {
    let draft = four_towels(Imperial, ["18", "34", "1", "2", "36", "25.4"]);
    let metric = four_towels(Metric, ["45,72", "86,36", "2,54", "5,08", "91,44", "10"]);
    assert_eq!(draft, metric);
    for (label, expected) in [
        // 18 / 0.72 = 25 in, at 25.4 an inch.
        ("Ends to wind", "635"),
        ("Weave each piece to", "45 in"),
        // 4 x (45 / 0.9 + 4) + 36 = 252 in.
        ("Warp length", "7 yd"),
        ("Picks in all", "4,572"),
        ("Warp", "4,445 yd · 21.2 oz"),
    ] {
        assert_eq!(value(&draft, label, Imperial), expected);
    }
    let weft: Quantity = sheet_of(&draft).quantities(Weft).into_iter().sum();
    assert_near(weft.length / INCH, 4572.0 * 25.0 / 0.9, 1e-6);
    assert_eq!(value(&draft, "Warp length", Metric), "6.4 m");
}

#[test]
fn ends_are_rounded_to_repeats_and_selvedges_take_no_heddle() {
    let mut draft = filled(towel(), Metric, &[(Field::Ends, "501")]);
    draft.metadata.project.has_whole_repeats = true;
    draft.metadata.project.has_floating_selvedges = true;
    let sheet = sheet_of(&draft);
    assert_eq!((sheet.pattern_ends, sheet.ends()), (504, 506));
    assert_eq!(sheet.heddles.unwrap().on_shaft, [126; 4]);
}

#[test]
fn the_winding_order_gives_its_repeat_once() {
    let winding = sheet_of(&striped(towel(), Warp, "30 white, 10 blue")).winding();
    let stripe = |ends, material| Stripe { ends, material };
    assert_eq!(winding.repeat, [stripe(30, 0), stripe(10, 1)]);
    assert_eq!((winding.times, winding.rest), (13, vec![stripe(8, 0)]));
}

#[test]
fn the_winding_order_finds_its_repeat_between_borders() {
    let colours = "14 red, 10 x (40 white, 10 blue), 14 red";
    let winding = sheet_of(&striped(towel(), Warp, colours)).winding();
    let stripe = |ends, material| Stripe { ends, material };
    assert_eq!(winding.border, [stripe(14, 0)]);
    assert_eq!(winding.repeat, [stripe(40, 1), stripe(10, 2)]);
    assert_eq!((winding.times, winding.rest), (10, vec![stripe(14, 0)]));
}

#[test]
fn a_width_that_repeats_or_cuts_the_selvedges_is_remarked_on() {
    let with_selvedges = loom("1122 20x(123432) 3344", "12 23 34 14", "1234");
    let remark = |draft: &Draft, ends| {
        let sheet = sheet_of(&filled(draft.clone(), Metric, &[(Field::Ends, ends)]));
        Figures {
            sheet: &sheet,
            units: Metric,
        }
        .width_caution()
    };
    assert_eq!(remark(&with_selvedges, "128"), None);
    assert!(
        remark(&with_selvedges, "300")
            .unwrap()
            .contains("starts again at end 129")
    );
    assert!(
        remark(&with_selvedges, "100")
            .unwrap()
            .contains("last 28 ends are left off")
    );
    assert_eq!(remark(&towel(), "600"), None);
}

#[test]
fn one_yarn_under_two_labels_still_shows_in_its_field() {
    let draft = striped(striped(towel(), Warp, "red, white"), Weft, "blue, white");
    let labels = [
        (Field::Yarns(Warp), "Nm 6/2 wool"),
        (Field::Yarns(Weft), "300m/100g"),
    ];
    let sheet = sheet_of(&filled(draft, Metric, &labels));
    assert_eq!(Field::Yarns(Weft).text(&sheet, Metric), "300m/100g");
}

#[test]
fn two_fibres_of_one_colour_and_count_are_two_yarns_to_buy() {
    let draft = striped(striped(towel(), Warp, "white"), Weft, "white");
    let labels = [
        (Field::Yarns(Warp), "74 tex cotton"),
        (Field::Yarns(Weft), "74 tex linen"),
    ];
    assert_eq!(sheet_of(&filled(draft, Metric, &labels)).materials.len(), 2);
}

#[test]
fn a_colour_in_both_warp_and_weft_is_one_yarn_to_buy() {
    let draft = striped(striped(towel(), Warp, "white, blue"), Weft, "blue, #3f6db4");
    let materials = sheet_of(&draft).materials.into_iter();
    let names = Vec::from_iter(materials.map(|material| material.name));
    assert_eq!(names, ["white", "blue (B)", "blue (C)"]);
}

fn any_project() -> impl Strategy<Value = Draft> {
    let sizes = (1..900_u32, 1..5_u32, 1..200_u32);
    (any_loom(), sizes, any::<[bool; 3]>()).prop_map(|(draft, (width, pieces, length), flags)| {
        let [is_by_ends, has_whole_repeats, has_floating_selvedges] = flags;
        let width = match is_by_ends {
            true => (Field::Ends, &*width.to_string()),
            false => (Field::Width, &*format!("{} mm", width + 5)),
        };
        let entries = [
            width,
            (Field::Pieces, &*pieces.to_string()),
            (Field::Length, &*length.to_string()),
        ];
        let mut draft = filled(draft, Metric, &entries);
        draft.metadata.project.has_whole_repeats = has_whole_repeats;
        draft.metadata.project.has_floating_selvedges = has_floating_selvedges;
        draft
    })
}

/// The thread that a later one copies, where the draft breaks off a repeat.
fn carried_on(draft: &Draft, set: ThreadSet, mut thread: usize) -> usize {
    if let Some(repeat) = draft.unfinished_repeat(set) {
        while thread >= set.threads_in(draft.size()) {
            thread -= repeat.with_yarns;
        }
    }
    thread
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn colours_add_up_to_the_totals(draft in any_project()) {
        let sheet = sheet_of(&draft);
        for (set, count) in [(Warp, sheet.ends()), (Weft, sheet.picks())] {
            let quantities = sheet.quantities(set);
            let total: Quantity = quantities.iter().copied().sum();
            prop_assert_eq!(total.threads, count);
            assert_near(total.length / sheet.thread_length(set), count as f64, 1e-6);

            let mut threads = Vec::from_iter(0..count as usize);
            if set == Warp && sheet.settings.has_floating_selvedges {
                let last = sheet.pattern_ends as usize - 1;
                threads.splice(last + 1.., [0, last]);
            }
            let order = draft.order_as_woven(set);
            let colour_of = |thread| order.colour(carried_on(&draft, set, thread));
            for colour in sheet.materials.iter().map(|material| material.colour) {
                let counted = threads.iter().filter(|&&thread| colour_of(thread) == colour);
                let parts = sheet.materials.iter().zip(&quantities);
                let summed = parts.filter(|(it, _)| it.colour == colour).map(|(_, it)| it.threads);
                prop_assert_eq!(summed.sum::<u64>(), counted.count() as u64);
            }
        }
    }

    #[test]
    fn heddles_add_up_to_the_ends(draft in any_project()) {
        let sheet = sheet_of(&draft);
        let heddles = sheet.heddles.clone().unwrap();
        let threading = draft.own_plan().unwrap().threading();
        let ends = (0..sheet.pattern_ends as usize).map(|end| carried_on(&draft, Warp, end));
        let ends = ends.map(|end| end % threading.steps());
        let whole = threading.with_steps(&Vec::from_iter(ends));
        let counted = whole.uses().into_iter().map(|uses| uses as u64);
        prop_assert_eq!(&heddles.on_shaft, &Vec::from_iter(counted));
        if whole.has_single_marks() {
            let total = heddles.on_shaft.iter().sum::<u64>() + heddles.unthreaded;
            prop_assert_eq!(total, sheet.pattern_ends);
        }
    }

    #[test]
    fn the_winding_order_unrolls_to_the_warp(draft in any_project()) {
        let sheet = sheet_of(&draft);
        let winding = sheet.winding();
        let stripes = [winding.border, winding.repeat.repeat(winding.times), winding.rest].concat();
        let wound = stripes.iter().flat_map(|it| std::iter::repeat_n(it.material, it.ends));
        let warp = (0..sheet.pattern_ends).map(|end| sheet.threads.warp.material(end));
        prop_assert!(wound.eq(warp));
    }
}
