//! What users have stored or sent must open for ever.
//! Never edit a sample: add a folder for the next version.

use weave_atlas::{
    app::{
        Action, AppState, HistoryEntry, LoomWeave, Preferences, Slot,
        collection::{Entry, Summary},
        stored::{
            Damage, Deleted, OpenWork, Origin, Progress, Record, Saved, StoredError,
            backup::Backup, decode,
        },
    },
    draft::{Draft, Fibre, Length, Measurement, ThreadOrder, Unit, Width, Yarn},
    formats,
    project::Stage,
    render::Layout,
    weave::Pattern,
};

fn sample(version: u32, name: &str) -> String {
    std::fs::read_to_string(format!("tests/data/stored/version-{version}/{name}")).unwrap()
}

/// The draft in the samples of a version.
fn towel(version: u32) -> Draft {
    let wif = include_bytes!("data/drafts/towel.wif");
    let mut draft = formats::read("", wif).unwrap().draft;
    draft.metadata.title = "Façonné “towel”".to_owned();
    if version > 1 {
        let colours = draft.colouring().warp;
        let inches = |value| Length::new(value, Unit::Inches);
        draft.metadata.unit = Unit::Inches;
        draft.threads.warp = ThreadOrder::from_fn(6, |end| {
            let yarn = Yarn {
                colour: colours.get(end),
                thickness: inches(if end == 0 { 0.05 } else { 0.025 }),
                fibre: Some(Fibre::Linen),
                count: "16/2 linen".to_owned(),
                name: "Blå & vit".to_owned(),
            };
            (yarn, inches(0.04))
        });
    }
    draft
}

fn packed() -> Pattern {
    let size = "21x20".parse().unwrap();
    Pattern::from_fn(size, |end, pick| (end * end + pick) % 5 < 2)
}

fn drafts(saved: &[Saved]) -> Vec<Draft> {
    saved
        .iter()
        .map(|saved| saved.weave.draft().unwrap())
        .collect()
}

/// The draft that a link opens. The app must show the same address for it.
fn follow(address: &str) -> Draft {
    let mut state = AppState::new("visit", Preferences::default());
    state.apply(Action::Follow(HistoryEntry::new(address, None)), 0);
    assert_eq!(state.address().as_deref(), Some(address));
    assert_eq!(state.notices.all(), []);
    Draft::clone(state.editor(Slot::Draw).draft())
}

#[test]
fn a_record_opens_whole_and_still_matches_its_summary() {
    for version in [1, 2] {
        let summary: Summary = decode(&sample(version, "card.json")).unwrap();
        let weave = Record::kept_as(&summary.id, &sample(version, "record.json")).unwrap();
        assert_eq!(weave.draft().unwrap(), towel(version));
        assert_eq!(Record::of(&towel(version)).id(), summary.id);
        let saved = Saved {
            saved_at: summary.kept_at,
            document: summary.document.clone(),
            weave,
        };
        assert_eq!(Entry::new(&towel(version), saved).summary, summary);
    }
}

#[test]
fn open_work_and_earlier_drawings_come_back() {
    for version in [1, 2] {
        let work = OpenWork::read(&sample(version, "autosave.json")).unwrap();
        assert_eq!(work.weave.unwrap().draft().unwrap(), towel(version));
        assert!(work.drawing.is_some());
        let drawing: Saved = decode(&sample(version, "drawing.json")).unwrap();
        assert_eq!(drafts(&[drawing]), [towel(version)]);
    }
    let deleted: Deleted = decode(&sample(2, "deleted.json")).unwrap();
    assert_eq!(deleted.from, Origin::Collection);
    assert_eq!(drafts(&[deleted.saved]), [towel(2)]);
}

#[test]
fn preferences_come_back() {
    let expected = Preferences {
        layout: Layout::American,
        loom_shafts: Some(4),
        ..Preferences::default()
    };
    assert_eq!(decode(&sample(1, "preferences.json")), Ok(expected));
}

#[test]
fn a_backup_restores_even_when_an_editor_has_saved_it_again() {
    for version in [1, 2] {
        let text = sample(version, "backup.json");
        let value: serde_json::Value = serde_json::from_str(&text).unwrap();
        for text in [text, format!("\u{feff}{value:#}\n").replace('\n', "\r\n")] {
            let backup = Backup::read(text.as_bytes()).unwrap();
            let kept = drafts(&backup.weaves);
            assert_eq!(kept.len(), 2);
            assert_eq!((&kept[0], kept[1].pattern()), (&towel(version), &packed()));
            let others = (backup.drawings.len(), backup.bin.len());
            assert_eq!(others, if version == 1 { (0, 0) } else { (1, 1) });
        }
    }
}

#[test]
fn a_cut_changed_or_newer_backup_is_refused() {
    for version in [1, 2] {
        let text = sample(version, "backup.json");
        for length in 0..text.len() {
            assert!(Backup::read(&text.as_bytes()[..length]).is_err());
        }
        let changed = text.replace("Wash hot", "Wash not");
        assert_eq!(
            Backup::read(changed.as_bytes()),
            Err(Damage::Checksum.into())
        );
        let newer = text.replace(&format!("\"version\":{version}"), "\"version\":3");
        assert_eq!(Backup::read(newer.as_bytes()), Err(StoredError::Newer));
    }
}

#[test]
fn links_of_version_1_lead_where_they_did() {
    let drafts: Vec<_> = sample(1, "links.txt").lines().map(follow).collect();
    assert_eq!(drafts[0].pattern(), towel(1).pattern());
    assert_eq!(drafts[0].colouring(), towel(1).colouring());
    assert_eq!(*drafts[1].pattern(), packed());
}

#[test]
fn links_of_version_2_hold_the_loom_and_its_yarns() {
    let drafts: Vec<_> = sample(2, "links.txt").lines().map(follow).collect();
    let towel = towel(2);
    assert_eq!(drafts[0].own_plan(), towel.own_plan());
    assert_eq!(
        (drafts[0].setup(), &drafts[0].threads),
        (towel.setup(), &towel.threads)
    );
}

#[test]
fn a_project_and_its_place_at_the_loom_come_back() {
    let saved: Saved = decode(&sample(2, "loom-weave.json")).unwrap();
    let progress: Progress = decode(&sample(2, "progress.json")).unwrap();
    let backup = Backup::read(sample(2, "backup-with-loom.json").as_bytes()).unwrap();
    assert_eq!(backup.on_loom[0].progress, progress);
    assert_eq!(backup.on_loom[0].weave.as_ref(), Some(&saved));

    let draft = saved.weave.draft().unwrap();
    let project = draft.metadata.project;
    assert_eq!(
        project.width,
        Some(Width::Finished(Measurement::inches(18)))
    );
    assert_eq!(
        (project.pieces, project.fringe),
        (4, Measurement::inches(2))
    );
    assert_eq!(project.take_up.warp.per_cent(), 10.0);
    assert_eq!(Record::of(&draft), saved.weave);

    // The digests are stored too, so the same draft must still give them.
    let mut state = AppState::new("visit", Preferences::default());
    state.apply(Action::open(Slot::Draw, draft), 0);
    let editor = state.editor(Slot::Draw);
    let weave = LoomWeave::new(editor.document(), editor.shown());
    assert_eq!(weave.change_since(&progress), None);
    assert_eq!(
        (progress.place.stage, progress.place.done()),
        (Stage::Weaving, 36)
    );
}
