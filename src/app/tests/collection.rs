//! Keeping, deleting, backing up and scanning.

use super::*;

fn open_kept(tab: &Tab, title: &str) {
    let entry = tab
        .kept()
        .into_iter()
        .find(|entry| entry.summary.name == title);
    tab.act(Action::Open(
        Slot::Draw,
        entry.unwrap().to_incoming().unwrap(),
    ));
}

fn bin_keys(tab: &Tab) -> Vec<String> {
    let items = host::finish(deleted_weaves(tab)).items;
    items.into_iter().map(|(key, _)| key).collect()
}

#[test]
fn the_collection_knows_a_weave_in_any_shift_and_filters_its_weaves() {
    let tab = Tab::at("");
    for (cells, title) in [
        (TWILL, "Blue towel"),
        ("10/01", "Apron"),
        ("0101/1010", "Towel"),
    ] {
        tab.open(Draft::new(pattern(cells)));
        tab.keep(title, false);
    }
    let collection = tab.current().collection.clone().unwrap();
    let tiled = Draft::new(pattern(TWILL))
        .moved(1, 2)
        .tiled(Size::of(8, 12));
    assert_eq!(
        collection.holding(Analysis::of(&tiled).key).unwrap().name,
        "Blue towel"
    );
    let by_name = CollectionFilter {
        search: "TOWEL".to_owned(),
        order: Order::Name,
        ..CollectionFilter::default()
    };
    assert_eq!(collection.filtered(&by_name), [2, 0]);
    let by_float = CollectionFilter {
        max_float: Some(1),
        ..CollectionFilter::default()
    };
    assert_eq!(collection.filtered(&by_float), [0, 1]);
    assert_eq!(possible_duplicates(collection.summaries().iter()), [0, 1]);
}

#[test]
fn a_kept_weave_is_saved_over_or_saved_as_a_copy() {
    let tab = Tab::holding(rosepath());
    tab.keep("First", false);
    tab.open(towel());
    open_kept(&tab, "First");
    tab.reload();
    tab.keep("Second", false);
    assert_eq!(tab.kept_titles(), ["Second"]);
    tab.keep("Copy", true);
    tab.keep("Copy, changed", false);
    assert_eq!(tab.kept_titles(), ["Copy, changed", "Second"]);
}

#[test]
fn a_renamed_weave_is_still_the_one_that_is_open() {
    let tab = Tab::holding(rosepath());
    tab.keep("First", false);
    tab.run(Task::Describe {
        summary: tab.kept().remove(0).summary,
        title: "Renamed".to_owned(),
        notes: String::new(),
    });
    assert_eq!(tab.kept_titles(), ["Renamed"]);
    tab.keep("Saved", false);
    assert_eq!(tab.kept_titles(), ["Saved"]);
}

#[test]
fn deleted_weaves_wait_in_the_bin_until_it_is_emptied() {
    let tab = Tab::at("");
    for seed in 0..6 {
        tab.open(noise(5, seed));
        tab.keep(&seed.to_string(), false);
    }
    let kept = tab.kept();
    for entry in &kept {
        tab.run(Task::Delete(Rc::new(entry.clone())));
    }
    tab.open(rosepath());
    tab.reload();
    assert_eq!(tab.kept(), []);
    let mut keys = bin_keys(&tab);
    tab.run(Task::PutBack {
        key: keys.pop().unwrap(),
    });
    assert_eq!(tab.kept(), kept[..1]);
    tab.run(Task::EmptyBin { keys });
    assert_eq!(bin_keys(&tab), [""; 0]);
}

#[test]
fn a_backup_brings_everything_to_another_browser_once() {
    let tab = Tab::holding(striped_towel());
    tab.keep("Towel", false);
    for cells in ["00/00", "000/000"] {
        tab.open(Draft::new(pattern(cells)));
        tab.click(at(0, 0));
    }
    let drawing = host::finish(earlier_drawings(&tab)).items.pop().unwrap().1;
    tab.run(Task::DeleteDrawing(drawing));
    tab.run(Task::BackUp);
    let backup = file("backup.json", tab.downloads.take().remove(0));

    let other = Tab::at("");
    for (new, known, drawings) in [(1, 0, 1), (0, 1, 0)] {
        other.run(Task::Restore(backup.clone()));
        assert_eq!(
            other.notices(),
            [Notice::Added {
                places: 0,
                new,
                known,
                drawings
            }]
        );
    }
    assert_eq!(other.kept(), tab.kept());
    other.run(Task::PutBack {
        key: bin_keys(&other).remove(0),
    });
    assert_eq!(other.drawn_cells(), ["10/00", "100/000"]);
}

#[test]
fn an_older_version_from_a_backup_does_not_replace_the_newer() {
    let tab = Tab::holding(rosepath());
    tab.keep("Old", false);
    tab.run(Task::BackUp);
    tab.keep("New", false);
    tab.run(Task::Restore(file(
        "backup.json",
        tab.downloads.take().remove(0),
    )));
    open_kept(&tab, "Old");
    tab.keep("Old, changed", false);
    assert_eq!(tab.kept_titles(), ["New", "Old, changed"]);
}

#[test]
fn a_scan_reads_every_file_and_names_those_it_cannot() {
    let tab = Tab::at("");
    let mut files = Vec::from_iter((0..70).map(|n| file(&format!("f/{n:02}.txt"), "10/01")));
    files.extend([file("f/33-bad.txt", "1x/?"), file("f/letter.doc", "Dear")]);
    tab.run(Task::Scan(files));
    let scan = tab.current().scan.clone().unwrap();
    assert_eq!(
        (scan.tried, scan.drafts.len(), scan.passed_over),
        (71, 70, 1)
    );
    assert_eq!(scan.unreadable[0].0, "f/33-bad.txt");
    assert_eq!(scan.drafts[69].entry.summary.name, "69");
    assert_eq!(tab.address(), "#/collection?view=duplicates");
}
