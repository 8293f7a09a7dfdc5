//! The collection and the earlier drawings, in the database. A damaged record gives way only to its own sound copy.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use gloo::{events::EventListener, utils::window};
use wasm_bindgen::JsValue;
use web_sys::BroadcastChannel;

use super::{
    database::{self, Table},
    workers,
};
use crate::app::{
    collection::{Collection, Entry, Summary},
    stored::{Dated, Record, StoredError, decode, encode},
    work::{BuildEntry, Fallible},
};

thread_local! {
    static OTHER_TABS: Option<BroadcastChannel> = BroadcastChannel::new("weave-atlas").ok();
}

pub fn on_change_elsewhere(reload: impl Fn() + 'static) {
    OTHER_TABS.with(|channel| {
        _ = channel
            .as_ref()
            .map(|channel| EventListener::new(channel, "message", move |_| reload()).forget())
    });
}

pub async fn collection() -> Fallible<Collection> {
    let ids = database::all(Table::Weaves, false).await?;
    let stored_cards: HashMap<String, String> = database::all(Table::Cards, true)
        .await?
        .into_iter()
        .collect();
    let (mut cards, mut unreadable) = (Vec::new(), Vec::new());
    for (id, _) in ids {
        // A card is only a summary, so one that is lost is made again from its record.
        match stored_cards
            .get(&id)
            .and_then(|text| decode::<Summary>(text).ok())
            .filter(|card| card.id == id)
        {
            Some(card) => cards.push(card),
            None => match async {
                workers::ask_flat(BuildEntry {
                    record: record(&id).await?,
                    kept_at: 0,
                })
                .await
            }
            .await
            {
                Ok(entry) => cards.push(Summary { id, ..entry.card }),
                Err(cause) => unreadable.push(cause),
            },
        }
    }
    Ok(Collection::new(cards, unreadable))
}

pub async fn records(ids: Vec<String>) -> Fallible<Vec<Fallible<Record>>> {
    let texts = database::get(Table::Weaves, ids.clone()).await?;
    let record = |(id, text): (&String, Option<String>)| {
        Record::kept_as(id, &text.ok_or("it has been deleted")?).map_err(|cause| cause.to_string())
    };
    Ok(ids.iter().zip(texts).map(record).collect())
}

pub async fn record(id: &str) -> Fallible<Record> {
    records(vec![id.to_owned()]).await?.remove(0)
}

/// The entries, each once, whose records are missing, damaged or not yet written. A newer version's is left alone.
pub async fn lacking(entries: &[Rc<Entry>]) -> Vec<&Entry> {
    let ids = entries.iter().map(|entry| entry.card.id.clone()).collect();
    let (mut texts, mut seen) = (
        database::get(Table::Weaves, ids)
            .await
            .unwrap_or_default()
            .into_iter(),
        HashSet::new(),
    );
    let is_sound = |id: &str, text: String| {
        !matches!(Record::kept_as(id, &text), Err(StoredError::Damaged(_)))
    };
    let is_lacking = |entry: &&Entry| {
        let id = &entry.card.id;
        let is_stored = texts
            .next()
            .flatten()
            .is_some_and(|text| is_sound(id, text));
        seen.insert(id.clone()) && (!is_stored || database::is_unwritten(Table::Weaves, id))
    };
    entries.iter().map(Rc::as_ref).filter(is_lacking).collect()
}

/// Every record for a backup: those that can be read, and the text of the rest.
pub async fn everything(cards: &[Summary]) -> Fallible<(Vec<Dated>, Vec<String>)> {
    let times: HashMap<&str, u64> = cards
        .iter()
        .map(|card| (card.id.as_str(), card.kept_at))
        .collect();
    let (mut weaves, mut unreadable) = (Vec::new(), Vec::new());
    for (id, text) in database::all(Table::Weaves, true).await? {
        match Record::kept_as(&id, &text) {
            Ok(weave) => weaves.push(Dated {
                saved_at: times.get(id.as_str()).copied().unwrap_or(0),
                weave,
            }),
            Err(_) => unreadable.push(text),
        }
    }
    Ok((weaves, unreadable))
}

/// Adds some entries and removes one, as a whole or not at all.
pub async fn change(added: &[&Entry], removed: Option<&str>) -> Fallible<()> {
    let both = |id: &str, record: Option<String>, card: Option<String>| {
        [
            (Table::Weaves, id.to_owned(), record),
            (Table::Cards, id.to_owned(), card),
        ]
    };
    let additions = added.iter().flat_map(|entry| {
        both(
            &entry.card.id,
            Some(encode(&entry.record)),
            Some(encode(&entry.card)),
        )
    });
    database::write(
        removed
            .into_iter()
            .flat_map(|id| both(id, None, None))
            .chain(additions)
            .collect(),
    )
    .await?;
    OTHER_TABS.with(|channel| {
        _ = channel
            .as_ref()
            .map(|channel| channel.post_message(&JsValue::NULL))
    });
    // Without this the browser may clear the collection when its disk runs low. It answers in its own time.
    let storage = window().navigator().storage();
    if !storage.is_undefined() {
        _ = storage.persist();
    }
    Ok(())
}

/// Each with its key, newest first.
pub async fn earlier_drawings() -> Fallible<Vec<(String, Result<Dated, StoredError>)>> {
    let mut drawings: Vec<_> = database::all(Table::Drawings, true)
        .await?
        .into_iter()
        .map(|(key, text)| (key, decode::<Dated>(&text)))
        .collect();
    drawings.sort_unstable_by_key(|(_, drawing)| {
        std::cmp::Reverse(drawing.as_ref().map_or(0, |drawing| drawing.saved_at))
    });
    Ok(drawings)
}
