//! The steps at the loom.

use proptest::prelude::*;

use super::*;
use crate::draft::{Setup, Shed};

fn guide_of(draft: &Draft) -> Guide {
    Guide::new(draft, Rc::new(Structure::of(draft)))
}

fn step_after(draft: &Draft, stage: Stage, moves: &[Move]) -> Step {
    let guide = guide_of(draft);
    let start = Place::default().after(Move::Stage(stage), 0);
    let after = |place: Place, step: &Move| place.after(*step, guide.limit(stage));
    guide.step(moves.iter().fold(start, after), Imperial)
}

fn figures(cues: &[Cue], stage: Stage) -> Vec<String> {
    cues.iter().map(|cue| cue.figure(stage)).collect()
}

fn two_towels() -> Draft {
    let entries = [
        (Field::Sett(Warp), "20"),
        (Field::Length, "10"),
        (Field::Pieces, "2"),
        (Field::Reed, "8"),
    ];
    filled(lossless(towel()), Imperial, &entries)
}

#[test]
fn threading_goes_by_groups_and_ends_with_a_short_one() {
    let stage = Stage::Threading;
    let mut moves = vec![Move::Group(5), Move::On];
    let step = step_after(&towel(), stage, &moves);
    assert_eq!((&*step.heading, &*step.of_whole), ("Ends 6–10", "of 528"));
    assert_eq!(figures(&step.cues, stage), ["4", "3", "2", "1", "2"]);
    assert_eq!(figures(&step.next, stage), ["3", "4", "1", "4", "3"]);
    assert_eq!(step.whereabouts, ["End 6 of 8 in repeat 1"]);

    moves.extend([Move::To(526), Move::On]);
    assert_eq!(
        step_after(&towel(), stage, &moves).heading,
        "Threading is done"
    );
    let onwards = [&moves[..], &[Move::On]].concat();
    assert_eq!(step_after(&towel(), stage, &onwards).heading, "Dent 1");
    moves.push(Move::Back);
    assert_eq!(step_after(&towel(), stage, &moves).heading, "Ends 526–528");
}

#[test]
fn the_first_step_names_a_size_that_was_never_given() {
    let assumed = |draft: &Draft, stage| step_after(draft, stage, &[]).assumption;
    let repeat = filled(
        loom("1 2 3 4", "1 2 3 4", "1 2"),
        Imperial,
        &[(Field::Sett(Warp), "24")],
    );
    let expected = [
        "a width of 20 in",
        "24 ends/in in a reed of 10 dents/in",
        "a length of 30 in",
    ];
    for (stage, size) in Stage::ALL.into_iter().zip(expected) {
        let sentence = format!("For {size}. Change that in Project.");
        assert_eq!(assumed(&repeat, stage), Some(sentence));
        assert_eq!(step_after(&repeat, stage, &[Move::On]).assumption, None);
        assert_eq!(assumed(&two_towels(), stage), None);
    }
}

#[test]
fn sleying_follows_the_reed_to_the_last_end() {
    let step = step_after(
        &two_towels(),
        Stage::Sleying,
        &[Move::Group(4), Move::To(210)],
    );
    assert_eq!(figures(&step.cues, Stage::Sleying), ["3", "2", "1"]);
    assert_eq!(step.whereabouts[1], "522 of 528 ends sleyed");
}

#[test]
fn weaving_carries_on_round_the_repeat_and_counts_the_length() {
    let step = |pick| step_after(&two_towels(), Stage::Weaving, &[Move::To(pick)]);
    assert_eq!(step(222).cues[0].treadles, Some(vec![1]));
    assert_eq!(step(222).cues[0].shafts, [1, 2]);
    let whereabouts = [
        "Pick 1 of 4 in repeat 56",
        "11 in woven, 1 in of piece 2 of 2",
    ];
    assert_eq!(step(221).whereabouts, whereabouts);
    assert_eq!(step(200).advice.unwrap(), "Pick 200 ends piece 1.");
    assert_eq!(step(401).of_whole, "(past the 400 planned)");
}

#[test]
fn a_repeat_that_the_draft_breaks_off_is_carried_on() {
    let order = "20 x (1 2 3 4 3 2) 1";
    let draft = striped(loom(order, "12 23 34 14", order), Weft, "3 red, 1 blue");
    let draft = filled(draft, Metric, &[(Field::Ends, "126")]);
    for stage in [Stage::Threading, Stage::Weaving] {
        let step = step_after(&draft, stage, &[Move::Group(4), Move::To(121)]);
        assert_eq!(figures(&step.cues, stage), ["1", "2", "3", "4"]);
        assert!(step.whereabouts[0].ends_with(" 1 of 6 in repeat 21"));
    }
    let sheet = sheet_of(&draft);
    let colour = |pick| sheet.materials[sheet.threads.weft.material(pick)].colour;
    assert!((0..300).all(|pick| colour(pick) == colour(pick % 4)));
    assert_eq!(sheet.heddles.unwrap().on_shaft, [21, 42, 42, 21]);
    let pictured = draft.without_unfinished_repeats().unwrap();
    assert_eq!(<(usize, usize)>::from(pictured.size()), (6, 12));
}

#[test]
fn a_short_treadling_and_one_whose_colours_do_not_repeat_start_again() {
    let short = loom("1234", "13 24", "1 2 1 2 1 2 1");
    let long = loom("1234", "13 24", "40 x (1 2) 1");
    for draft in [short, striped(long, Weft, "60 red, 21 blue")] {
        let last = draft.size().picks() as u64;
        let step = step_after(&draft, Stage::Weaving, &[Move::Group(3), Move::To(last)]);
        assert_eq!(figures(&step.cues, Stage::Weaving), ["1", "1", "2"]);
    }
}

#[test]
fn going_back_shows_the_sheds_to_unweave_in_reverse() {
    let moves = [Move::Group(3), Move::On, Move::On, Move::Back];
    let step = step_after(&towel(), Stage::Weaving, &moves);
    assert_eq!(figures(&step.cues, Stage::Weaving), ["2", "1", "4"]);
    assert!(step.advice.unwrap().contains("take out picks 4–6"));
    assert_eq!(
        step_after(&towel(), Stage::Weaving, &[Move::Back]).advice,
        None
    );
}

#[test]
fn two_feet_and_a_sinking_liftplan_name_their_shafts() {
    let draft = loom("1 2 3 4", "1 2 3 4", "1+2 2+3");
    let cue = |draft: &Draft| step_after(draft, Stage::Weaving, &[]).cues.remove(0);
    assert_eq!(cue(&draft).figure(Stage::Weaving), "1+2");
    let sinking = cue(&draft.for_setup(Setup {
        shed: Shed::Sinking,
        has_liftplan: true,
    }));
    assert_eq!(sinking.figure(Stage::Weaving), "3 4");
    assert_eq!(sinking.caption(Stage::Weaving, Shed::Sinking), "Lower");
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn following_the_steps_weaves_the_drawdown(draft in any_loom(), pick in 0..50_usize) {
        let (ends, picks) = draft.size().into();
        let draft = filled(draft, Metric, &[(Field::Ends, &ends.to_string())]);
        let cue = |stage, index: usize| {
            step_after(&draft, stage, &[Move::To(index as u64 + 1)]).cues.remove(0)
        };
        let moved = cue(Stage::Weaving, pick).shafts;
        for end in 0..ends {
            let moves = cue(Stage::Threading, end).shafts.iter().any(|it| moved.contains(it));
            let is_up = moves == (draft.setup().shed == Shed::Rising);
            prop_assert_eq!(is_up, draft.pattern().get(end, pick % picks));
        }
    }
}
