use proptest::prelude::*;

use super::{print::*, *};
use crate::{
    draft::{Comparison, Draft, Part, Plan, Sequence, tests::loom},
    weave::{
        Likeness, Pattern, Sameness, Shift, Size,
        naive::{pattern, random_pattern, seeded},
    },
};

fn twill() -> Draft {
    Draft::new(pattern("1100/0110/0011/1001"))
}

fn sheet_of<'a>(draft: &'a Draft, plan: &'a Plan) -> Sheet<'a> {
    Sheet {
        draft,
        plan: Some(plan),
        layout: Layout::AsWritten,
        is_coloured: false,
    }
}

fn explained(a: &str, b: &str, sameness: Sameness) -> Vec<String> {
    words::explanation(
        &Comparison::of(&Draft::new(pattern(a)), &Draft::new(pattern(b)), sameness),
        Layout::AsWritten,
    )
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_place_can_be_revealed_and_hit(
        cells in random_pattern(30, 30),
        layout in 0..4usize,
        room in 60..400usize,
        offset in 0..40usize,
    ) {
        let draft = Draft::new(cells);
        let plan = draft.plan().unwrap();
        let layout = Layout::NAMED[layout].0;
        let sheet = Sheet { draft: &draft, plan: Some(&plan), layout, is_coloured: false };
        let metrics = Metrics { cell: 9, scale: 1.0 };
        for axis in [sheet.across(), sheet.down()] {
            for place in axis.places() {
                let ruler = axis.window(metrics, room, axis.reveal(place, metrics, room, offset));
                prop_assert!(ruler.length <= room);
                let hit = ruler.span_of(place).and_then(|span| ruler.place_at(span.start + 2));
                prop_assert_eq!(hit, Some(place));
            }
            let pages = axis.pages(metrics, room);
            for thread in (0..axis.threads).map(Place::Thread) {
                let showing = pages.iter().filter(|page| page.span_of(thread).is_some());
                prop_assert_eq!(showing.count(), 1);
            }
        }
    }
}

#[test]
fn layouts_put_thread_one_and_the_threading_where_their_weavers_do() {
    let draft = twill();
    let plan = draft.plan().unwrap();
    let corner = |layout| {
        let sheet = Sheet {
            draft: &draft,
            plan: Some(&plan),
            layout,
            is_coloured: false,
        };
        let firsts = [sheet.across(), sheet.down()].map(|axis| {
            axis.places()
                .find(|place| matches!(place, Place::Thread(_)))
                .unwrap()
        });
        (
            firsts,
            sheet.down().places().nth(1) == Some(Place::Harness(3)),
            sheet.is_filled(Square::Crossing { end: 0, pick: 0 }),
        )
    };
    let first = Place::Thread(0);
    let last = Place::Thread(3);
    assert_eq!(corner(Layout::AsWritten), ([first, first], true, true));
    assert_eq!(corner(Layout::American), ([last, first], true, true));
    assert_eq!(corner(Layout::Swedish), ([last, last], false, false));
    assert_eq!(corner(Layout::PointPaper), ([first, last], true, true));
    let names =
        Layout::NAMED.map(|(layout, _)| layout.name(draft.pattern().name().unwrap()).to_string());
    assert_eq!(
        names,
        [
            "2/2 twill (S)",
            "2/2 twill (Z)",
            "2/2 twill (S)",
            "2/2 twill (Z)"
        ]
    );
}

#[test]
fn a_square_of_the_plan_is_the_one_that_a_mark_sets() {
    let draft = loom("1 1 1 1 1", "1 2 3 1", "1 1 1 1 1 1");
    let cases = [
        (
            Place::Thread(4),
            Place::Harness(1),
            Part::Threading,
            "Threading, end 5, shaft 2",
        ),
        (
            Place::Harness(3),
            Place::Harness(2),
            Part::TieUp,
            "Tie-up, treadle 4, shaft 3",
        ),
        (
            Place::Harness(3),
            Place::Thread(5),
            Part::Treadling,
            "Treadling, pick 6, treadle 4",
        ),
    ];
    for (across, down, expected, name) in cases {
        let mut plan = draft.own_plan().unwrap().clone();
        let square = sheet_of(&draft, &plan).square(across, down).unwrap();
        assert_eq!(
            sheet_of(&draft, &plan).describe(square),
            format!("{name}: empty")
        );
        let Square::Plan { part, step, choice } = square else {
            panic!("{square:?} is not in the plan")
        };
        assert_eq!(part, expected);
        plan.mark(part, step, choice, true, false);
        assert_eq!(
            sheet_of(&draft, &plan).describe(square),
            format!("{name}: marked")
        );
    }
}

#[test]
fn a_title_stays_text_in_svg() {
    let mut draft = twill();
    draft.metadata.title = "</title><script>&\u{1}".to_owned();
    assert!(
        draft_svg(&draft, Layout::AsWritten, false)
            .unwrap()
            .contains("<title>&lt;/title&gt;&lt;script&gt;&amp;</title>")
    );
}

#[test]
fn verdicts_read_as_sentences() {
    let plain = Sameness::default();
    assert_eq!(
        explained("110/100/000", "000/011/010", plain),
        ["Move A 1 end to the right and 1 pick down and you have B."]
    );
    assert_eq!(
        explained("110/011/101", "011/110/101", plain),
        ["But B is A’s mirror image."]
    );
    assert_eq!(
        explained("110/011/101", "011/110/101", Sameness::ANY),
        ["B is A mirrored left to right."]
    );
    assert_eq!(
        explained("110/011/101", "001/100/010", plain),
        ["But B is the mirror image of A’s back."]
    );
    assert_eq!(
        explained("10/01", "1010/0101", plain)[1],
        "The smallest repeat is 2 × 2."
    );
}

#[test]
fn every_transform_has_its_own_words() {
    let say = |transform| {
        words::likeness(
            Likeness {
                transform,
                shift: Shift::default(),
            },
            Layout::AsWritten,
        )
    };
    let phrases: std::collections::HashSet<_> =
        Sameness::ANY.transforms().into_iter().map(say).collect();
    assert_eq!(phrases.len(), 16);
}

fn painted(sheet: Sheet, marks: Marks, cell: usize) -> (Raster, [Ruler; 2]) {
    let metrics = Metrics { cell, scale: 1.0 };
    let [across, down] = [sheet.across(), sheet.down()].map(|axis| axis.window(metrics, 400, 0));
    let mut raster = Raster::new(across.length, down.length);
    sheet.paint([&across, &down], metrics, marks, &mut raster);
    (raster, [across, down])
}

fn is_float_mark(pixel: &[u8; 4]) -> bool {
    pixel[..3] == float_marks::LONG_FLOAT.0
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn marked_floats_are_the_long_ones(cells in random_pattern(7, 7), limit in 1..9usize) {
        let draft = Draft::new(cells.clone());
        let plan = draft.plan()?;
        let marks = Marks { floats_over: Some(limit), ..Marks::default() };
        let (raster, [across, down]) = painted(sheet_of(&draft, &plan), marks, 12);
        for (end, pick) in cells.size().cells() {
            // A step of one less than the repeat is a step back.
            let run = |right: usize, down: usize| {
                let side = |step: usize| cells.get(end + step * right, pick + step * down);
                (1..=limit).take_while(|step| side(*step) == side(0)).count()
            };
            let x = across.span_of(Place::Thread(end)).unwrap().start;
            let y = down.span_of(Place::Thread(pick)).unwrap().start;
            let pixel = |x: usize, y: usize| &raster.pixels[y * raster.width + x];
            let along_end = run(0, 1) + run(0, cells.picks() - 1);
            let along_pick = run(1, 0) + run(cells.ends() - 1, 0);
            prop_assert_eq!(is_float_mark(pixel(x + 6, y + 2)), along_end >= limit);
            prop_assert_eq!(is_float_mark(pixel(x + 2, y + 6)), along_pick >= limit);
        }
    }
}

#[test]
fn a_long_float_is_marked_in_the_smallest_squares() {
    let draft = loom("40 x (1 2) 1 1 1 40 x (2 1) 2", "1 2", "1 2");
    let marks = Marks {
        floats_over: Some(2),
        ..Marks::default()
    };
    let (raster, _) = painted(sheet_of(&draft, draft.own_plan().unwrap()), marks, 1);
    assert!(raster.pixels.iter().any(is_float_mark));
}

#[test]
fn the_swedish_tie_up_weaves_the_drawdown_that_is_shown() {
    for treadling in ["1 2 3 4", "1+2 2+3 3+4 1+4"] {
        let draft = loom("1234", "1 2 3 4", treadling);
        let plan = draft.own_plan().unwrap();
        let sheet = Sheet {
            layout: Layout::Swedish,
            ..sheet_of(&draft, plan)
        };
        let part = Part::TieUp;
        let is_tied = |choice, step| sheet.is_filled(Square::Plan { part, step, choice });
        let shown = Sequence::from_rows(Pattern::from_fn(Size::of(4, 4), is_tied));
        let shown = Plan::new(
            plan.threading().clone(),
            Some(shown),
            plan.treadling().clone(),
        );
        assert_eq!(&shown.unwrap().drawdown(sheet.shed()), draft.pattern());
    }
}

#[test]
fn a_square_is_located_even_after_its_end_has_gone() {
    let draft = loom("1 2", "1 2", "2 1");
    let sheet = sheet_of(&draft, draft.own_plan().unwrap());
    let locate = |end| sheet.locate(Square::Crossing { end, pick: 0 });
    assert_eq!(locate(1), "End 2 on shaft 2 · pick 1 on treadle 2");
    assert_eq!(locate(5), "End 6 · pick 1 on treadle 2");
}
