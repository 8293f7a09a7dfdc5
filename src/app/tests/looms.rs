//! Edits that once took a loom's threading, tie-up or number of ends.

use super::*;
use crate::{draft::Extent, formats, notation::write_order};

fn threading(draft: &Draft) -> String {
    write_order(draft.own_plan().unwrap().threading())
}

fn exported(tab: &Tab, extent: Extent) -> Draft {
    tab.run(Task::Export(Slot::Draw, Product::File(Format::Wif, extent)));
    let bytes = tab.downloads.borrow_mut().pop().unwrap();
    formats::read("", &bytes).unwrap().draft
}

#[test]
fn more_ends_and_picks_carry_the_threading_and_treadling_on() {
    let tab = Tab::holding(rosepath());
    tab.edit(Edit::Resize {
        ends: 24,
        picks: 10,
    });
    let expected = loom("3 x (12341432)", "12 23 34 14 13 24", "1234143212");
    assert_eq!(tab.draft(), expected);
}

#[test]
fn looking_at_the_liftplan_or_the_other_shed_is_no_edit() {
    let two_feet = loom("1 2 3 4", "1 2 3 4", "1+2 2+3 3+4 1+4");
    for draft in [rosepath(), two_feet] {
        let tab = Tab::holding(draft.clone());
        tab.edit(Edit::ViewFor(LIFTPLAN));
        assert!(exported(&tab, Extent::Own).setup().has_liftplan);
        let shed = Shed::Sinking;
        tab.edit(Edit::ViewFor(Setup {
            shed,
            ..draft.setup()
        }));
        assert_eq!(exported(&tab, Extent::Own).setup().shed, shed);
        assert_eq!(exported(&tab, Extent::Own).pattern(), draft.pattern());
        tab.edit(Edit::ViewFor(draft.setup()));
        assert_eq!(exported(&tab, Extent::Own).own_plan(), draft.own_plan());
        assert_eq!(tab.draft(), draft);
        assert!(!tab.current().editor(Slot::Draw).document().is_edited());
    }
}

#[test]
fn threading_an_end_while_looking_at_the_liftplan_keeps_the_tie_up() {
    let tab = Tab::holding(rosepath());
    tab.edit(Edit::ViewFor(LIFTPLAN));
    tab.click(in_plan(Part::Threading, 0, 2));
    assert_eq!(
        tab.draft(),
        loom("32341432", "12 23 34 14 13 24", "12341432")
    );
    tab.click(in_plan(Part::Treadling, 0, 3));
    assert_eq!(tab.question(), Some(Question::AdoptShownPlan));
}

#[test]
fn drawing_in_a_looms_drawdown_asks_first() {
    let tab = Tab::holding(rosepath());
    tab.drag_from(press(at(0, 0)), &[at(5, 5)]);
    assert_eq!(tab.question(), Some(Question::DrawOnLoom));
    tab.edit(Edit::Answer { is_yes: false });
    assert_eq!((tab.draft(), tab.question()), (rosepath(), None));

    tab.click(at(0, 0));
    tab.edit(Edit::Answer { is_yes: true });
    assert!(!tab.draft().is_loom() && !tab.draft().pattern().get(0, 0));
    tab.click(at(1, 0));
    assert_eq!(tab.question(), None);
}

#[test]
fn fewer_shafts_or_treadles_ask_only_when_something_is_lost() {
    let tab = Tab::holding(rosepath());
    let cases = [
        (
            Edit::Shafts(3),
            Question::RemoveShafts { unthreaded_ends: 2 },
        ),
        (
            Edit::Treadles(3),
            Question::RemoveTreadles { emptied_picks: 2 },
        ),
        (
            Edit::Treadles(4),
            Question::RemoveTreadles { emptied_picks: 0 },
        ),
    ];
    for (edit, question) in cases {
        tab.edit(edit);
        assert_eq!((tab.draft(), tab.question()), (rosepath(), Some(question)));
    }
    tab.edit(Edit::Shafts(0));
    assert!(matches!(
        tab.notices()[..],
        [Notice::Refused(Failure::Plan(_))]
    ));
    tab.edit(Edit::Shafts(8));
    tab.edit(Edit::Shafts(4));
    assert_eq!((tab.draft(), tab.question()), (rosepath(), None));
}

#[test]
fn the_selection_tool_never_draws() {
    let tab = Tab::holding(rosepath());
    let set = ThreadSet::Warp;
    for square in [
        in_plan(Part::Threading, 0, 3),
        Square::Thread { set, thread: 0 },
    ] {
        let selecting = Press {
            selects: true,
            ..press(square)
        };
        tab.drag_from(selecting, &[in_plan(Part::Threading, 5, 3)]);
    }
    assert_eq!(tab.draft(), rosepath());
}

#[test]
fn reducing_to_the_repeat_keeps_a_whole_repeat_of_the_threading() {
    let tab = Tab::holding(loom("4 x (1..8)", "1357 2468", "8 x (1 2)"));
    let size = tab.draft().pattern().smallest_repeat().size();
    tab.edit(Edit::ReduceToRepeat(Area {
        end: 0,
        pick: 0,
        size,
    }));
    assert_eq!(threading(&tab.draft()), "1..8");
    assert_eq!(tab.draft().size(), Size::of(8, 2));
}

#[test]
fn inverting_twice_keeps_a_tie_up_for_two_feet() {
    let draft = loom("1 2 3 4", "1 2 3 4", "1+2 2+3 3+4 1+4");
    let tab = Tab::holding(draft.clone());
    tab.edit(Edit::Transform(Transform::INVERT));
    tab.edit(Edit::Transform(Transform::INVERT));
    assert_eq!(tab.draft(), draft);
    tab.edit(Edit::Transform(Transform::TURN));
    assert_eq!(tab.question(), Some(Question::TurnWithNewThreading));
}

#[test]
fn stripes_do_not_multiply_the_ends_unless_asked() {
    let tab = Tab::holding(striped_towel());
    assert_eq!(
        exported(&tab, tab.draft().usual_extent()).size().ends(),
        528
    );
    assert_eq!(exported(&tab, Extent::WholeColours).size().ends(), 2640);
}

#[test]
fn an_unthreaded_end_needs_no_shaft() {
    let analysis = Analysis::of(&loom("0 1 2 3 4 0", "12 23 34 14", "1 2 3 4 0"));
    assert_eq!((analysis.shafts, analysis.treadles), (4, 4));
}
