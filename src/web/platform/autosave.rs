//! Carries out what the state's savers decide, and keeps the preferences.
//!
//! An editor is saved in three places. Session storage is this tab's own, so a reload brings back this tab's work. Local
//! storage is written at once, so it survives a tab closed in the same instant. The database takes what is too large
//! for those two.

use gloo::utils::window;
use wasm_bindgen_futures::spawn_local;
use web_sys::Storage;
use yew::Callback;

use super::database::{self, Table};
use crate::app::{
    Notice, Preferences, Slot, Snapshot,
    stored::{Autosave, Write, decode, digest, encode},
};

const MOST_INSTANT_BYTES: usize = 1_000_000;
const PREFERENCES: &str = "weave-atlas.preferences";

fn instant_stores() -> [Option<Storage>; 2] {
    [window().session_storage(), window().local_storage()].map(|storage| storage.ok().flatten())
}

fn key(slot: Slot) -> String {
    format!("weave-atlas.bench.{}", slot.key())
}

pub async fn restore(slot: Slot) -> Result<Option<Snapshot>, Notice> {
    let mut text = instant_stores()
        .into_iter()
        .flatten()
        .find_map(|storage| storage.get_item(&key(slot)).ok().flatten());
    if text.is_none() {
        text = database::get(Table::Benches, vec![slot.key().to_owned()])
            .await
            .map_err(Notice::problem)?
            .remove(0);
    }
    let Some(text) = text else { return Ok(None) };
    match decode::<Autosave>(&text).and_then(|autosave| autosave.snapshot()) {
        Ok(version) => Ok(Some(version)),
        Err(cause) => {
            // The next edit will save over it, so it is put where nothing does.
            _ = database::write(vec![(
                Table::Drawings,
                format!("unread-{}", digest(&text)),
                Some(text),
            )])
            .await;
            Err(Notice::problem(format!(
                "your last drawing cannot be opened: {cause}. It has been set aside unchanged"
            )))
        }
    }
}

pub fn save(slot: Slot, writes: Vec<Write>, on_failure: Callback<String>) {
    let mut changes = Vec::new();
    for write in writes {
        match write {
            Write::Editor(text) => {
                for storage in instant_stores().into_iter().flatten() {
                    if text.len() > MOST_INSTANT_BYTES
                        || storage.set_item(&key(slot), &text).is_err()
                    {
                        _ = storage.remove_item(&key(slot));
                    }
                }
                changes.push((Table::Benches, slot.key().to_owned(), Some(text)));
            }
            Write::Drawing {
                key,
                text,
                replaces,
            } => {
                changes.extend(replaces.map(|old| (Table::Drawings, old, None)));
                changes.push((Table::Drawings, key, Some(text)));
            }
        }
    }
    if !changes.is_empty() {
        spawn_local(async move {
            database::write(changes)
                .await
                .unwrap_or_else(|cause| on_failure.emit(cause))
        });
    }
}

pub fn preferences() -> Preferences {
    let [_, local] = instant_stores();
    local
        .and_then(|local| decode(&local.get_item(PREFERENCES).ok()??).ok())
        .unwrap_or_default()
}

pub fn save_preferences(preferences: &Preferences) {
    let [_, local] = instant_stores();
    // Preferences are no one's work: if they cannot be stored, they last for the visit.
    _ = local.map(|local| local.set_item(PREFERENCES, &encode(preferences)));
}
