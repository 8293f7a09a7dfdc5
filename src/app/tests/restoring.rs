//! Open work, through reloads, other tabs and the first release.

use super::{host::Browser, *};

#[test]
fn a_drawing_is_replaced_only_by_its_own_later_version() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.click(at(0, 0));
    tab.click(at(1, 1));
    tab.go_to("#/draw?w=00/10");
    assert_eq!(tab.notices(), [Notice::Displaced(vec![Slot::Draw])]);
    tab.click(at(1, 1));
    let other = tab.other("");
    other.click(at(0, 0));
    tab.click(at(1, 0));
    assert_eq!(tab.drawn_cells(), ["01/11", "10/01", "10/11"]);
}

#[test]
fn a_typed_grid_is_kept_as_a_drawing_when_a_file_replaces_it() {
    let tab = Tab::at("");
    tab.run(Task::OpenText(Slot::Draw, "110\n011".to_owned()));
    tab.run(Task::OpenFile(Slot::Draw, file("plain.txt", "10/01")));
    assert_eq!(tab.cells(), "10/01");
    assert_eq!(tab.drawn_cells(), ["110/011"]);
}

#[test]
fn each_tab_comes_back_with_its_own_weave_however_large() {
    let first = Tab::at("");
    first.browser.memory_limit.set(Some(2_000));
    first.open(noise(600, 1));
    first.click(at(0, 0));
    let edited = first.draft();
    let untouched = first.other("#/draw?w=10/01");
    let second = first.other("");
    second.open(noise(600, 2));
    for tab in [&first, &untouched, &second] {
        tab.reload();
    }
    assert_eq!(first.draft(), edited);
    assert_eq!(untouched.cells(), "10/01");
    assert_eq!(second.draft(), noise(600, 2));
}

#[test]
fn a_new_tab_gets_the_latest_work_and_not_the_latest_reload() {
    let idle = Tab::at("#/draw?w=11/01");
    let busy = idle.other("#/draw?w=00/00");
    busy.click(at(0, 0));
    idle.reload();
    assert_eq!(idle.other("").cells(), "10/00");
    idle.browser.memory.take();
    assert_eq!(idle.other("").cells(), "10/00");
}

#[test]
fn open_work_that_cannot_be_read_is_set_aside() {
    let browser = Rc::new(Browser::default());
    let newer = r#"{"version":3,"data":"from the future"}"#;
    let key = OpenWork::memory_key(Slot::Draw);
    browser.memory.borrow_mut().insert(key, newer.to_owned());
    let tab = Tab::in_browser(browser, "");
    assert_eq!(
        tab.notices(),
        [Notice::OpenWorkUnread(StoredError::Newer.into())]
    );
    tab.click(at(0, 0));
    assert!(
        tab.browser
            .database
            .borrow()
            .values()
            .any(|text| text == newer)
    );
}

#[test]
fn only_the_oldest_viewed_documents_are_dropped() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.click(at(0, 0));
    for seed in 0..250 {
        tab.open(noise(8, seed));
    }
    tab.reload();
    assert!(host::finish(tab.keys(Table::Viewed)).unwrap().len() < 110);
    assert_eq!(tab.draft(), noise(8, 249));
    assert_eq!(tab.drawn_cells(), ["10/00"]);
}

/// A record as the first release wrote it, with a thickness kept as text.
const RECORD_1: &str = concat!(
    r#"{"title":"Old","notes":"n","cells":"10/01","warp":"003366","weft":"ffffcc","#,
    r#""sinking_shed":false,"liftplan":false,"#,
    r#""plan":{"threading":"01/10","tie_up":"01/10/11","treadling":"100/010"},"#,
    r#""sections":[["WARP","Units=Centimeters\nThickness=0.1\n"]]}"#,
);

#[test]
fn a_tab_of_the_first_release_reloads_whole_and_nothing_of_it_is_rewritten() {
    let browser = Rc::new(Browser::default());
    let record = format!(r#"{{"version":1,"data":{RECORD_1}}}"#);
    let work =
        format!(r#"{{"version":1,"data":{{"drawing":7,"edited":true,"weave":{RECORD_1}}}}}"#);
    let stored = [
        ((Table::Weaves, digest(&record)), record),
        ((Table::OpenInVersion1, "w".to_owned()), work.clone()),
    ];
    browser.database.borrow_mut().extend(stored.clone());
    let tab = Tab::unloaded(browser, "#/draw?w=10/01&warp=003366&weft=ffffcc");
    let key = OpenWork::memory_key_in_version_1(Slot::Draw);
    tab.memory.borrow_mut().insert(key, work);

    // The first load is cut off before it can write anything.
    for refuses_writes in [true, false] {
        tab.browser.refuses_writes.set(refuses_writes);
        tab.load();
        let draft = tab.draft();
        assert_eq!(draft.own_plan(), loom("2 1", "2 1 12", "1 2").own_plan());
        assert_eq!(
            draft.threads.warp.yarn(0).thickness,
            crate::draft::tests::millimetres(1.0)
        );
        assert_eq!(tab.kept()[0].record.draft().unwrap(), draft);
        assert_eq!(tab.other("").draft(), draft);
    }
    for (key, text) in stored {
        assert_eq!(tab.browser.database.borrow()[&key], text);
    }
}
