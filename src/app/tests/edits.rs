//! Drawing, selecting and colouring.

use super::*;

fn recolour(tab: &Tab, yarn: usize, colour: Rgb) {
    let set = ThreadSet::Warp;
    tab.edit(Edit::Recolour { set, yarn, colour });
}

#[test]
fn a_drag_fills_the_squares_it_skips_and_is_one_step() {
    let tab = Tab::at("#/draw?w=0000/0000/0000");
    tab.drag_from(press(at(0, 0)), &[at(3, 0), at(3, 2)]);
    assert_eq!(tab.address(), "#/draw?w=1111/0001/0001");
    tab.edit(Edit::Undo);
    assert_eq!(tab.cells(), "0000/0000/0000");
    tab.edit(Edit::Redo);
    tab.drag_from(press(at(3, 1)), &[at(0, 1)]);
    assert_eq!(tab.cells(), "1111/0000/0001");
}

#[test]
fn an_abandoned_drag_leaves_nothing_to_undo_or_redo() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.click(at(1, 1));
    tab.edit(Edit::Press(press(at(0, 0))));
    tab.edit(Edit::Drag(at(1, 0)));
    tab.edit(Edit::Abandon);
    tab.edit(Edit::Redo);
    assert_eq!(tab.cells(), "00/01");
    tab.edit(Edit::Undo);
    assert_eq!(tab.cells(), "00/00");
}

#[test]
fn a_selected_area_becomes_the_weave() {
    let tab = Tab::at(&format!("#/draw?w={TWILL}"));
    let selecting = Press {
        selects: true,
        ..press(at(2, 2))
    };
    tab.drag_from(selecting, &[at(1, 0)]);
    let Some(Region::Area(area)) = tab.current().editor(Slot::Draw).selection() else {
        panic!("no area is selected");
    };
    tab.edit(Edit::Crop(area));
    assert_eq!(tab.cells(), "10/11/01");
}

#[test]
fn the_drawdown_follows_the_threading() {
    let tab = Tab::at(&format!("#/draw?w={TWILL}"));
    tab.click(in_plan(Part::Threading, 3, 1));
    assert_eq!(tab.cells(), "1101/0111/0010/1000");
    assert!(tab.draft().is_loom());
}

#[test]
fn colours_move_with_the_weave_unless_asked_otherwise() {
    let tab = Tab::at("#/draw?w=10/01");
    let set = ThreadSet::Warp;
    tab.click(Square::Thread { set, thread: 1 });
    tab.edit(Edit::Move { ends: 1, picks: 0 });
    assert_eq!(tab.address(), "#/draw?w=01/10&warp=a8402f,2c3e75");
    tab.act(Action::Prefer(Preferences {
        moves_colours: false,
        ..Preferences::default()
    }));
    tab.edit(Edit::Move { ends: 1, picks: 0 });
    assert_eq!(tab.address(), "#/draw?w=10/01&warp=a8402f,2c3e75");
}

#[test]
fn trying_colours_in_a_picker_is_one_step() {
    let tab = Tab::at("#/draw?w=10/01");
    recolour(&tab, 0, Rgb::MADDER);
    recolour(&tab, 0, Rgb([1, 2, 3]));
    // A picker that is left with Escape sends nothing more.
    assert_eq!(tab.address(), "#/draw?w=10/01&warp=010203");
    tab.edit(Edit::Undo);
    assert_eq!(tab.address(), "#/draw?w=10/01");
}

#[test]
fn a_colour_that_passes_through_another_yarns_leaves_two_yarns() {
    let tab = Tab::at("#/draw?w=10/01&warp=000000,ffffff");
    recolour(&tab, 0, Rgb([255; 3]));
    tab.reload();
    recolour(&tab, 0, Rgb([1, 2, 3]));
    assert_eq!(tab.address(), "#/draw?w=10/01&warp=010203,ffffff");
}

#[test]
fn a_refusal_changes_nothing_and_goes_with_the_next_edit() {
    let tab = Tab::at("#/draw?w=10/01");
    tab.edit(Edit::Resize { ends: 0, picks: 2 });
    assert_eq!(tab.cells(), "10/01");
    assert!(matches!(
        tab.notices()[..],
        [Notice::Refused(Failure::Size(_))]
    ));
    tab.edit(Edit::Resize { ends: 3, picks: 2 });
    assert_eq!(tab.notices(), []);
}

#[test]
fn presets_name_real_weaves_and_orders() {
    for (index, preset) in presets::COLOUR_PRESETS.iter().enumerate().skip(1) {
        let tab = Tab::at("#/draw");
        tab.act(Action::ColourPreset(index));
        let draft = tab.draft();
        let name = draft.pattern().name().unwrap().text;
        assert_eq!(name, preset.weave.unwrap_or("Goose eye"));
        assert!(draft.threads.warp.yarns().len() > 1, "{}", preset.name);
    }
}

#[test]
fn what_was_undone_is_an_earlier_drawing_until_a_new_edit_drops_it() {
    let tab = Tab::holding(Draft::new(pattern("0000")));
    for end in 0..3 {
        tab.click(at(end, 0));
    }
    let drawn_after = |edit| {
        tab.edit(edit);
        tab.drawn_cells()
    };
    assert_eq!(drawn_after(Edit::Undo), ["1100", "1110"]);
    assert_eq!(drawn_after(Edit::Undo), ["1000", "1110"]);
    assert_eq!(drawn_after(Edit::Undo), ["1110"]);
    assert_eq!(drawn_after(Edit::Redo), ["1000", "1110"]);
    tab.click(at(3, 0));
    assert_eq!(tab.drawn_cells(), ["1001"]);
}
