//! What users have stored or sent must open for ever. Never edit a sample: add a folder for the next version.

use weave_atlas::{
    app::{
        Action, AppState, Preferences, Slot,
        collection::{Entry, Summary},
        stored::{Autosave, Dated, Record, StoredError, backup, decode},
    },
    draft::Draft,
    formats,
    render::Layout,
    weave::Pattern,
};

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("tests/data/stored/version-1/{name}")).unwrap()
}

fn towel() -> Draft {
    let mut draft = formats::read("", include_bytes!("data/drafts/towel.wif"))
        .unwrap()
        .draft;
    draft.metadata.title = "Façonné “towel”".to_owned();
    draft
}

fn packed() -> Pattern {
    Pattern::from_fn("21x20".parse().unwrap(), |end, pick| {
        (end * end + pick) % 5 < 2
    })
}

#[test]
fn a_record_opens_whole_and_still_matches_its_card() {
    let card: Summary = decode(&sample("card.json")).unwrap();
    let record = Record::kept_as(&card.id, &sample("record.json")).unwrap();
    assert_eq!(record.draft().unwrap(), towel());
    assert_eq!(Entry::new(&towel(), record, card.kept_at).card, card);
}

#[test]
fn open_work_and_preferences_come_back() {
    let version = decode::<Autosave>(&sample("autosave.json"))
        .unwrap()
        .snapshot()
        .unwrap();
    assert!(*version.draft == towel() && version.is_edited);
    assert_eq!(
        decode::<Dated>(&sample("drawing.json"))
            .unwrap()
            .weave
            .draft()
            .unwrap(),
        towel()
    );
    let expected = Preferences {
        layout: Layout::American,
        loom_shafts: Some(4),
        ..Preferences::default()
    };
    assert_eq!(decode(&sample("preferences.json")), Ok(expected));
}

#[test]
fn a_backup_restores_even_when_an_editor_has_saved_it_again() {
    let text = sample("backup.json");
    let value: serde_json::Value = serde_json::from_str(&text).unwrap();
    for text in [text, format!("\u{feff}{value:#}\n").replace('\n', "\r\n")] {
        let drafts: Vec<Draft> = backup::read(text.as_bytes())
            .unwrap()
            .iter()
            .map(|entry| entry.record.draft().unwrap())
            .collect();
        assert_eq!(
            (drafts.len(), &drafts[0], drafts[1].pattern()),
            (2, &towel(), &packed())
        );
    }
}

#[test]
fn a_cut_changed_or_newer_backup_is_refused() {
    let text = sample("backup.json");
    assert!((0..text.len()).all(|length| backup::read(&text.as_bytes()[..length]).is_err()));
    assert!(matches!(
        backup::read(text.replace("Wash hot", "Wash not").as_bytes()),
        Err(StoredError::Damaged(_))
    ));
    assert_eq!(
        backup::read(text.replace("\"version\":1", "\"version\":2").as_bytes()),
        Err(StoredError::Newer)
    );
}

#[test]
fn links_lead_where_they_did() {
    let follow = |address: &str| {
        let mut state = AppState::new([None, None, None], Preferences::default(), 0);
        state.apply(Action::Follow(address.to_owned()));
        assert_eq!(
            (state.address().as_deref(), &state.notices[..]),
            (Some(address), &[][..])
        );
        state.editor(Slot::Draw).draft().clone()
    };
    let drafts: Vec<_> = sample("links.txt").lines().map(follow).collect();
    assert_eq!(
        (drafts[0].pattern(), &drafts[0].colouring),
        (towel().pattern(), &towel().colouring)
    );
    assert_eq!(*drafts[1].pattern(), packed());
}
