use proptest::prelude::*;

use super::{print::*, *};
use crate::{
    draft::{
        Colouring, Comparison, Draft, Part, Plan,
        tests::{loom, order},
    },
    weave::{
        Likeness, Sameness, Shift, Size, Transform,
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
    fn the_cloth_shows_the_thread_on_top(
        cells in random_pattern(7, 7),
        shows_back: bool,
        pitch in 1..12usize,
    ) {
        let draft = Draft::new(cells).coloured(&Colouring {
            warp: order("#ff0000 #00ff00 #00ff00"),
            weft: order("#0000ff"),
        });
        let view = ClothView { pitch, shows_back, layout: Layout::AsWritten };
        let raster = ClothPainter::default().paint(&draft, view, 9 * pitch + 1, 9 * pitch);
        let side = if shows_back { draft.transformed(Transform::BACK) } else { draft };
        let middle = |thread: usize| thread * pitch + pitch / 2;
        for (end, pick) in Size::of(9, 9).cells() {
            let [red, green, blue, _] = raster.pixels[middle(pick) * raster.width + middle(end)];
            let colour = side.colour_at(end, pick);
            let is_bright = |channel: u8| channel > 128;
            prop_assert_eq!([red, green, blue].map(is_bright), colour.0.map(is_bright));
        }
    }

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
