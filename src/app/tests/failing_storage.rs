//! Storage that fails, and then works again.

use super::*;
use crate::app::stored::backup::Backup;

fn backup(tab: &Tab) -> Backup {
    tab.run(Task::BackUp);
    Backup::read(&tab.downloads.take().remove(0)).unwrap()
}

#[test]
fn a_failed_write_is_marked_until_a_later_try_succeeds() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.browser.refuses_writes.set(true);
    tab.click(at(0, 0));
    tab.open(rosepath());
    tab.keep("Mine", false);
    tab.wait();
    assert_eq!(tab.current().unsaved(), Some(StorageError::Refused));
    assert!(tab.current().is_unsafe_to_leave());
    assert_eq!(tab.notices(), [], "nothing is announced as saved");
    assert_eq!(tab.kept_titles(), ["Mine"], "the tab goes on working");

    tab.browser.refuses_writes.set(false);
    tab.wait();
    assert!(!tab.current().is_unsafe_to_leave());
    let other = tab.other("");
    assert_eq!(other.kept_titles(), ["Mine"]);
    assert_eq!(other.drawn_cells(), ["10/00"]);
}

#[test]
fn a_drawing_whose_write_was_lost_is_saved_by_the_next_visit() {
    let tab = Tab::at("#/draw?w=00/00");
    tab.click(at(0, 0));
    tab.browser.refuses_writes.set(true);
    tab.click(at(1, 1));
    tab.load();
    tab.browser.refuses_writes.set(false);
    tab.load();
    tab.open(rosepath());
    assert!(tab.drawn_cells().contains(&"10/01".to_owned()));
}

#[test]
fn a_backup_holds_the_unsaved_work_and_says_what_it_may_lack() {
    let tab = Tab::holding(rosepath());
    tab.keep("Stored", false);
    tab.browser.refuses_writes.set(true);
    tab.browser.refuses_reads.set(true);
    for cells in ["00/00", "000/000"] {
        tab.open(Draft::new(pattern(cells)));
        tab.click(at(0, 0));
    }
    let partial = backup(&tab).contents();
    assert_eq!((partial.weaves, partial.drawings), (0, 2));
    let warning = Notice::BackedUpInPart(partial, StorageError::Unreadable);
    assert_eq!(tab.notices(), [warning]);

    tab.browser.refuses_reads.set(false);
    let whole = backup(&tab).contents();
    assert_eq!((whole.weaves, whole.drawings), (1, 2));
    assert_eq!(tab.notices().last(), Some(&Notice::BackedUp(whole)));
}

#[test]
fn a_damaged_record_is_backed_up_as_it_is_and_mended_by_its_own_copy() {
    let tab = Tab::holding(rosepath());
    tab.keep("Mine", false);
    let sound = backup(&tab).into_text();
    let key = (Table::Weaves, tab.kept()[0].summary.id.clone());
    tab.browser
        .database
        .borrow_mut()
        .insert(key, "{broken".to_owned());
    assert_eq!(backup(&tab).unreadable, ["{broken"]);
    tab.run(Task::Restore(file("backup.json", sound)));
    assert_eq!(tab.kept_titles(), ["Mine"]);
}
