//! The Draft view's edits, the clipboard, and finding places.

use super::*;
use crate::{notation::write_part, render::Layout};

impl Tab {
    fn text_of(&self, part: Part) -> String {
        write_part(&self.draft().plan().unwrap(), part)
    }

    fn type_part(&self, part: Part, text: &str) {
        self.edit(Edit::Plan(PlanEdit::Type(part, text.to_owned())));
    }

    fn selection(&self) -> Option<Region> {
        self.current().editor(Slot::Draw).selection()
    }

    fn copied(&self) -> String {
        let text = self.current().editor(Slot::Draw).selection_as_text();
        text.unwrap()
    }

    fn select_squares(&self, from: Square, to: Square) {
        let selecting = Press {
            selects: true,
            ..press(from)
        };
        self.drag_from(selecting, &[to]);
    }

    fn found(&self) -> Found {
        self.current().editor(Slot::Draw).found().unwrap().clone()
    }
}

fn ends(first: usize, last: usize) -> Run {
    Run::between(ThreadSet::Warp, first, last)
}

#[test]
fn a_draft_typed_over_a_larger_one_has_only_its_own_shafts_and_treadles() {
    let tab = Tab::holding(loom("1..12", "1+2+3 4+12 5 6 7", "1..5"));
    tab.type_part(Part::Threading, "123432");
    tab.type_part(Part::TieUp, "12 23 34 14");
    tab.type_part(Part::Treadling, "Tromp as writ");
    assert_eq!(tab.draft(), loom("123432", "12 23 34 14", "123432"));
}

#[test]
fn a_mistake_leaves_the_draft_alone() {
    let tab = Tab::holding(rosepath());
    tab.type_part(Part::Threading, "1 2 (3");
    assert_eq!(tab.draft(), rosepath());
    assert!(tab.notices()[0].to_string().starts_with("Character 5:"));
}

#[test]
fn digits_set_threads_and_go_on_past_the_last() {
    let tab = Tab::holding(loom("1 2", "12 34", "1 2"));
    for (thread, choice) in [(1, Some(3)), (2, Some(2)), (3, None), (0, Some(4))] {
        let set = ThreadSet::Warp;
        tab.edit(Edit::Plan(PlanEdit::SetThread {
            set,
            thread,
            choice,
        }));
    }
    assert_eq!(tab.text_of(Part::Threading), "1 4 3 0");
    assert!(tab.notices()[0].to_string().contains("from 1 to 4"));
}

#[test]
fn a_run_is_dragged_out_or_stretched_and_stays_selected_through_edits() {
    let tab = Tab::holding(rosepath());
    tab.select_squares(in_plan(Part::Threading, 3, 0), at(1, 2));
    assert_eq!(tab.selection(), Some(Region::Run(ends(1, 3))));
    tab.edit(Edit::Press(Press {
        selects: true,
        adds: true,
        ..press(in_plan(Part::Threading, 0, 2))
    }));
    tab.edit(Edit::Run(ends(0, 3), RunEdit::Repeat(2)));
    assert_eq!(tab.selection(), Some(Region::Run(ends(0, 7))));
    tab.edit(Edit::Run(ends(0, 7), RunEdit::Insert(2, Placing::After)));
    assert_eq!(tab.selection(), Some(Region::Run(ends(8, 9))));
}

#[test]
fn threads_are_pasted_in_another_tab_with_their_yarns() {
    let tab = Tab::holding(striped_towel());
    tab.edit(Edit::Select(ends(0, 2)));
    let other = Tab::holding(loom("4 4", "12 34", "1 2"));
    other.act(Action::Prefer(Preferences {
        layout: Layout::Swedish,
        ..Preferences::default()
    }));
    other.run(Task::OpenText(Slot::Draw, tab.copied()));
    assert_eq!(other.text_of(Part::Threading), "4 4 1 2 3");
    let yarn = striped_towel().threads.warp.yarn(0).clone();
    assert_eq!(other.draft().threads.warp.yarn(2), &yarn);

    let before = other.draft();
    other.run(Task::OpenText(Slot::Draw, tab.copied()[..60].to_owned()));
    assert_eq!(other.draft(), before);
    assert!(other.notices()[0].to_string().contains("cut short"));
}

#[test]
fn an_area_is_pasted_from_its_corner_and_repeats_to_fill_a_larger_one() {
    let source = Tab::at(&format!("#/draw?w={TWILL}"));
    source.select_squares(at(0, 0), at(1, 1));
    let tab = Tab::at("#/draw?w=0000/0000/0000");
    tab.select_squares(at(3, 0), at(3, 0));
    tab.run(Task::OpenText(Slot::Draw, source.copied()));
    assert_eq!(tab.cells(), "0001/0000/0000");
    tab.select_squares(at(0, 0), at(2, 2));
    tab.run(Task::OpenText(Slot::Draw, source.copied()));
    assert_eq!(tab.cells(), "1111/0100/1110");
}

#[test]
fn a_rewritten_treadling_and_a_looms_drawdown_change_only_after_a_question() {
    let tab = Tab::holding(rosepath());
    tab.select_squares(at(0, 0), at(2, 2));
    tab.edit(Edit::Fill(pattern("10/01")));
    assert_eq!(tab.question(), Some(Question::DrawOnLoom));
    tab.edit(Edit::ViewFor(LIFTPLAN));
    tab.type_part(Part::Treadling, "13 24");
    assert_eq!(tab.question(), Some(Question::AdoptShownPlan));
    assert_eq!(tab.draft(), rosepath());
}

#[test]
fn long_floats_are_found_in_turn_and_the_join_is_named() {
    let tab = Tab::at("#/draw?w=101110/010101/110101");
    let finding = Finding::LongestFloats(ThreadSet::Weft);
    tab.edit(Edit::Find(finding, 0));
    let first = "Pick 1 floats under 3 ends on the back, from end 3 to 5.";
    assert_eq!(
        (tab.found().count, tab.found().description.as_str()),
        (2, first)
    );
    tab.edit(Edit::Find(finding, -1));
    let joined = "from end 6 to 2. It is this long only where the repeat joins.";
    assert!(tab.found().description.ends_with(joined));
    tab.click(at(0, 0));
    assert_eq!(tab.current().editor(Slot::Draw).revealed(), None);
}

#[test]
fn each_warning_has_its_place() {
    let tab = Tab::holding(loom("1 2 0 3 3 4", "124 34", "1 2"));
    for (finding, start) in [
        (Finding::Unused, "End 3 is on no shaft"),
        (Finding::Loose, "End 3 never interlaces"),
        (Finding::Layers, "End 3 lies loose"),
        (Finding::NoTabby, "End 5 is the first"),
        (Finding::MissedSelvedges, "The weft misses end 6"),
    ] {
        tab.edit(Edit::Find(finding, 0));
        assert!(
            tab.found().description.starts_with(start),
            "{:?}",
            tab.found()
        );
    }
}
