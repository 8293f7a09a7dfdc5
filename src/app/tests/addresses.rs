//! Links, and the browser's history.

use proptest::prelude::*;

use super::*;
use crate::{draft::tests::any_loom, weave::naive::seeded};

fn through_link(slot: Slot, draft: &Draft) -> Draft {
    let address = to_slot(slot, draft).unwrap();
    Link::parse(&address).unwrap().drafts.remove(0).1
}

#[test]
fn a_link_holds_a_looms_plan_in_the_notation() {
    let mut draft = rosepath().tiled(Size::of(64, 8));
    draft.metadata.title = "Rosé & co".to_owned();
    assert_eq!(
        to_slot(Slot::Draw, &draft).unwrap(),
        "#/draw?threading=8x(1,2,3,4,1,4,3,2)&tie-up=12,23,34,14,13,24\
         &treadling=1,2,3,4,1,4,3,2&title=Ros%C3%A9+%26+co&v=2"
    );
    assert_eq!(through_link(Slot::B, &draft), draft);
    assert_eq!(through_link(Slot::A, &striped_towel()), striped_towel());
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn links_and_records_hold_any_loom(draft in any_loom()) {
        prop_assert_eq!(&through_link(Slot::Draw, &draft), &draft);
        let text = Record::of(&draft).to_text();
        prop_assert_eq!(&Record::kept_as(&digest(&text), &text).unwrap().draft().unwrap(), &draft);
    }
}

#[test]
fn large_grids_are_packed_or_left_out() {
    let large = Draft::new(pattern(TWILL).tiled(Size::of(400, 400)));
    assert!(to_slot(Slot::Draw, &large).unwrap().len() < 1000);
    assert_eq!(through_link(Slot::Draw, &large), large);
    assert_eq!(to_slot(Slot::Draw, &noise(400, 1)), None);
}

#[test]
fn starting_points_read_back() {
    for (_, query) in presets::starting_points() {
        assert_eq!(Link::parse(&to_catalogue(&query)).unwrap().query, query);
    }
}

#[test]
fn a_broken_link_names_its_place_and_changes_nothing() {
    let cases = [
        ("#/draw?w=10/0z", "“w”: row 2, character 2"),
        ("#/draw?w=z20x20.abc", "cut short"),
        ("#/draw?w=11&warp=red", "“warp”"),
        ("#/draw?w=11&v=3", "newer version"),
        (
            "#/draw?threading=1,2&tie-up=1,2",
            "“treadling”: it is missing",
        ),
        (
            "#/draw?threading=1,q&liftplan=1",
            "“threading”: character 3",
        ),
        ("#/draw?threading=1&liftplan=1&shafts=99999", "“shafts”"),
        ("#/draw?w=1&warp-yarns=000000&warp-order=2", "“warp-yarns”"),
        ("#/catalogue?size=0", "size of 0"),
        ("#/catalogue?face=up", "warp, weft, balanced"),
        ("#/garden", "no such page"),
    ];
    for (address, message) in cases {
        let tab = Tab::at("#/draw?w=10/01");
        tab.go_to(address);
        let text = tab.notices()[0].to_string();
        assert!(text.contains(message), "{text}");
        assert_eq!(tab.cells(), "10/01");
    }
}

#[test]
fn only_the_menu_applies_the_looms_limits() {
    let tab = Tab::at("#/draw");
    tab.act(Action::Prefer(Preferences {
        loom_shafts: Some(4),
        ..Preferences::default()
    }));
    tab.go_to("#/catalogue?size=6&from=1,000");
    assert_eq!(tab.address(), "#/catalogue?size=6x6&from=1000");
    let menu = tab.current().menu_address(Screen::Catalogue);
    assert_eq!(menu, "#/catalogue?size=6x6&max-shafts=4");
}

#[test]
fn back_finds_the_whole_draft_even_after_a_reload() {
    let mut annotated = towel();
    annotated.metadata.notes = "No link holds this".to_owned();
    for draft in [annotated, noise(400, 1)] {
        for reloads in [false, true] {
            let tab = Tab::holding(draft.clone());
            tab.go_to("#/catalogue");
            tab.go_to("#/draw?w=10/01");
            if reloads {
                tab.reload();
            }
            tab.go_back();
            tab.go_back();
            assert_eq!(tab.draft(), draft);
        }
    }
}

#[test]
fn back_within_one_drawing_keeps_its_edits() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.go_to("#/catalogue");
    tab.go_to("#/draw");
    tab.click(at(0, 0));
    tab.reload();
    tab.go_back();
    tab.go_back();
    assert_eq!(tab.address(), "#/draw?w=10/00");
}

#[test]
fn a_held_key_stays_within_the_browsers_limit_and_the_address_catches_up() {
    let tab = Tab::at("#/draw?w=1000000");
    for _ in 0..500 {
        tab.edit(Edit::Move { ends: 1, picks: 0 });
    }
    assert!(tab.address_changes.get() < 30);
    let late_address = tab.address();
    tab.act(Action::Leave);
    tab.wait();
    assert_eq!(
        tab.address(),
        late_address,
        "not while a reload is under way"
    );
    tab.edit(Edit::Deselect);
    tab.wait();
    assert_eq!(tab.address(), "#/draw?w=0001000");
}

#[test]
fn a_stale_address_does_not_win_at_a_reload() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.browser.refuses_addresses.set(true);
    tab.open(rosepath());
    tab.click(in_plan(Part::Threading, 0, 2));
    let edited = tab.draft();
    tab.reload();
    assert_eq!(
        (tab.draft(), tab.address()),
        (edited, "#/draw?w=00/00".to_owned())
    );
    tab.browser.refuses_addresses.set(false);
    tab.wait();
    assert!(tab.address().starts_with("#/draw?threading=3,2,3,4"));
}

#[test]
fn a_drag_that_never_ends_is_saved_and_shown_all_the_same() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.edit(Edit::Press(press(at(0, 0))));
    tab.wait();
    assert_eq!(tab.address(), "#/draw?w=10/00");
    assert_eq!(tab.other("").cells(), "10/00");
}
