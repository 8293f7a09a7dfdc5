//! What is typed in the fields, be it good or bad.

use proptest::prelude::*;

use super::*;

const FIELDS: [Field; 16] = [
    Field::Width,
    Field::Ends,
    Field::Length,
    Field::Pieces,
    Field::Hem,
    Field::Fringe,
    Field::TakeUp(Warp),
    Field::TakeUp(Weft),
    Field::Shrinkage(Warp),
    Field::Shrinkage(Weft),
    Field::LoomWaste,
    Field::Reed,
    Field::Sett(Warp),
    Field::Sett(Weft),
    Field::Yarns(Warp),
    Field::Yarn(Weft, 0),
];

#[test]
fn entries_are_read_as_people_type_them() {
    for (field, units, text, shown) in [
        (Field::Length, Metric, "12,5", "12.5"),
        (Field::Length, Metric, " 12.5 ", "12.5"),
        (Field::Length, Imperial, "12 1/2", "12.5"),
        (Field::Length, Imperial, "12-1/2\"", "12.5"),
        (Field::Length, Imperial, "12½ in.", "12.5"),
        (Field::Length, Imperial, "30 cm", "11.81"),
        (Field::Length, Metric, "10\"", "25.4"),
        (Field::Length, Metric, "10”", "25.4"),
        (Field::Length, Metric, "1,5 m", "150"),
        (Field::Length, Metric, "1,250", "1,250"),
        (Field::Length, Metric, "1 250 mm", "125"),
        (Field::Length, Imperial, "2 yards 10 inches", "82"),
        (Field::Length, Imperial, "5' 6''", "66"),
        (Field::Hem, Imperial, "3/4", "0.75"),
        (Field::Hem, Metric, ",5", "0.5"),
        (Field::Hem, Metric, "0,125", "0.12"),
        (Field::Ends, Metric, "1,200 ends", "1200"),
        (Field::Pieces, Metric, "4 towels", "4"),
        (Field::TakeUp(Warp), Metric, "12,5 %", "12.5"),
        (Field::Sett(Warp), Metric, "24 EPI", "9.4"),
        (Field::Sett(Warp), Imperial, "10 ends/cm", "25.4"),
        (Field::Sett(Warp), Imperial, "24 ends per inch", "24"),
        (Field::Sett(Warp), Metric, "80/10 cm", "8"),
        (Field::Reed, Metric, "40/10", "40"),
        (Field::Reed, Metric, "45", "45"),
        (Field::Reed, Imperial, "12-dent", "12"),
        (Field::Reed, Metric, "10 dpi", "39.4"),
    ] {
        let draft = enter(&towel(), field, text, units).expect(text);
        assert_eq!(field.text(&sheet_of(&draft), units), shown, "{text}");
    }
}

#[test]
fn a_bad_entry_is_refused_with_its_cause() {
    for (field, text, cause) in [
        (Field::Width, " ", "this is empty"),
        (Field::Width, "−3", "this cannot be negative"),
        (Field::Width, "0", "this must be from 0.5 cm to 1,000 cm"),
        (Field::Width, "NaN", "this is not a number"),
        (Field::Width, "1/0", "this is not a number"),
        (Field::Width, "1.2.3", "this is not a number"),
        (Field::Width, "10 20", "this is not a number"),
        (Field::Width, "30 kg", "“kg” is not a unit"),
        (Field::Ends, "12.5", "this must be a whole number"),
        (Field::Ends, "30 cm", "“cm” is not a unit"),
        (Field::Ends, "20001", "this must be from 1 to 20,000"),
        (Field::Shrinkage(Weft), "100", "this must be from 0% to 75%"),
        (Field::Sett(Warp), "0", "this must be from 0.2/cm to 200/cm"),
    ] {
        let refusal = enter(&towel(), field, text, Metric)
            .unwrap_err()
            .to_string();
        assert!(refusal.starts_with(cause), "{text}: {refusal}");
    }
    let fine = filled(towel(), Metric, &[(Field::Sett(Warp), "100")]);
    assert_eq!(
        enter(&fine, Field::Width, "9 m", Metric),
        Err(InputError::TooManyEnds)
    );
}

#[test]
fn what_a_field_shows_can_be_typed_back_into_it() {
    let draft = filled(towel(), Metric, &[(Field::Yarns(Warp), "Nm 28/2")]);
    for units in [Metric, Imperial] {
        for field in FIELDS {
            let shown = field.text(&sheet_of(&draft), units);
            let again = enter(&draft, field, &shown, units).unwrap();
            assert_eq!(field.text(&sheet_of(&again), units), shown);
        }
    }
}

fn any_text() -> impl Strategy<Value = String> {
    prop_oneof![
        "[0-9]{1,5}([.,][0-9]{1,3})?",
        "-?[0-9]{0,30}[ ./,]?[0-9]{0,3} ?(cm|m|yd|\"|%|epi|tex|ypp|cotton|m/g|e9)?",
        "\\PC{0,12}",
    ]
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn no_entry_makes_a_figure_that_is_not_a_number(
        mut draft in any_loom(),
        entries in prop::collection::vec((prop::sample::select(&FIELDS[..]), any_text()), 24),
    ) {
        for (field, text) in entries {
            draft = enter(&draft, field, &text, Imperial).unwrap_or(draft);
        }
        let words = format!("{:?}", all_words(&sheet_of(&draft), Metric)).replace(',', "");
        prop_assert!(!words.contains("NaN") && !words.contains("inf"), "{words}");
    }
}
