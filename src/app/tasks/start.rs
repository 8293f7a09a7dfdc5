//! Finds the open work again, when the page loads and when the user goes back.

use std::rc::Rc;

use super::{Host, Task, reading};
use crate::app::{
    Action, AppState, Change, Document, Edits, Failure, Fallible, HistoryEntry, Memory, Notice,
    Report, Slot,
    stored::{
        ADDRESS_KEY, Location, OpenWork, PREFERENCES_KEY, Record, Saved, StoredError, Table,
        decode, digest,
    },
};

const MOST_VIEWED_DOCUMENTS: usize = 200;

/// Returns the state that the last visit left, and the actions that set it going.
///
/// `entry` is the history entry at which the page was loaded.
pub async fn start(host: &impl Host, visit: &str, entry: HistoryEntry) -> (AppState, Vec<Action>) {
    let preferences = host.recall(Memory::Browser, PREFERENCES_KEY);
    let preferences = preferences.and_then(|text| decode(&text).ok());
    let mut state = AppState::new(visit, preferences.unwrap_or_default());
    let mut later = Vec::new();
    let mut own_slots = Vec::new();
    for slot in Slot::ALL {
        let own = recall(host, Memory::Tab, slot);
        let is_own = own.is_some();
        let text = match own {
            Some(text) => Some(text),
            None => latest_of_all_tabs(host, slot).await,
        };
        let Some(text) = text else { continue };
        match document(host, &text).await {
            Ok(document) => {
                state.resume(slot, document);
                own_slots.extend(is_own.then_some(slot));
            }
            Err(cause) => later.extend(give_up_on(text, cause)),
        }
    }
    // If the address has not changed since the tab last looked, it is at best a view of the
    // tab's own work, and may be a late one.
    let is_reload = host.recall(Memory::Tab, ADDRESS_KEY).as_ref() == Some(&entry.address);
    let entry = if is_reload {
        state.entry_at(entry.address, &own_slots)
    } else {
        entry
    };
    // What is open is saved again after the oldest have been dropped.
    let mut actions = Vec::from_iter(drop_oldest_viewed(host).await);
    actions.extend([Action::Follow(entry), Action::Run(Task::ReadCollection)]);
    actions.extend(later);
    (state, actions)
}

fn recall(host: &impl Host, memory: Memory, slot: Slot) -> Option<String> {
    let keys = [
        OpenWork::memory_key(slot),
        OpenWork::memory_key_in_version_1(slot),
    ];
    keys.iter().find_map(|key| host.recall(memory, key))
}

async fn latest_of_all_tabs(host: &impl Host, slot: Slot) -> Option<String> {
    if let Some(text) = recall(host, Memory::Browser, slot) {
        return Some(text);
    }
    match reading::text(host, Table::Open, slot.key()).await {
        Ok(text) => Some(text),
        Err(_) => reading::text(host, Table::OpenInVersion1, slot.key())
            .await
            .ok(),
    }
}

async fn document(host: &impl Host, text: &str) -> Fallible<Document> {
    let work = OpenWork::read(text)?;
    let weave = match work.weave {
        Some(weave) => weave,
        None => first_found(host, &work.locations).await?.weave,
    };
    let edits = match work.drawing {
        None => Edits::None,
        Some(key) if holds(host, &key, &weave).await => Edits::Stored(key),
        // Its last write was lost, so it is saved again.
        Some(_) => Edits::New,
    };
    Ok(Document {
        id: work.id,
        opening: work.opening,
        draft: Rc::new(weave.draft()?),
        edits,
    })
}

async fn holds(host: &impl Host, drawing: &str, weave: &Record) -> bool {
    let saved = read_saved(host, &Location::drawing(drawing)).await;
    saved.is_ok_and(|saved| saved.weave == *weave)
}

async fn first_found(host: &impl Host, locations: &[Location]) -> Fallible<Saved> {
    let missing = Failure::from(StoredError::Missing);
    for location in locations {
        match read_saved(host, location).await {
            Err(cause) if cause == missing => {}
            outcome => return outcome,
        }
    }
    Err(missing)
}

async fn read_saved(host: &impl Host, location: &Location) -> Fallible<Saved> {
    Ok(decode(
        &reading::text(host, location.table, &location.key).await?,
    )?)
}

fn give_up_on(text: String, cause: Failure) -> Vec<Action> {
    let mut actions = Vec::new();
    if matches!(
        cause,
        Failure::Stored(StoredError::Newer | StoredError::Damaged(_))
    ) {
        // The next edit will save over it, so it is put where nothing does.
        let change = Change::put(Table::Drawings, &format!("unread-{}", digest(&text)), text);
        actions.push(Report::Store(vec![change], None).into());
    }
    actions.push(Action::Notify(Notice::OpenWorkUnread(cause)));
    actions
}

async fn drop_oldest_viewed(host: &impl Host) -> Option<Action> {
    let (keys, _) = reading::keys(host, Table::Viewed).await;
    // Dropping half at a time leaves most visits nothing to do.
    (keys.len() > MOST_VIEWED_DOCUMENTS).then(|| {
        let oldest = keys[..keys.len() - MOST_VIEWED_DOCUMENTS / 2].iter();
        let changes = oldest.map(|key| Change::delete(Table::Viewed, key));
        Report::Store(changes.collect(), None).into()
    })
}

/// A document that cannot be read leaves the entry's address to stand in for it.
pub(super) async fn revisit(host: &impl Host, entry: HistoryEntry, wanted: Vec<(Slot, Location)>) {
    let mut documents = Vec::new();
    for (slot, location) in wanted {
        let drawing = (location.table == Table::Drawings).then_some(&*location.key);
        let saved = read_saved(host, &location).await;
        let incoming = saved.and_then(|saved| saved.to_incoming(drawing));
        documents.extend(incoming.ok().map(|incoming| (slot, incoming)));
    }
    host.act(Action::Arrive(entry, documents));
}
