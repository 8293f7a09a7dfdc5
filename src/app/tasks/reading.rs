//! Reads what is stored, as it will be once this tab's writes have been confirmed.

use std::{
    cmp::Reverse,
    collections::{BTreeSet, HashMap, HashSet},
    rc::Rc,
};

use super::Host;
use crate::app::{
    Failure, Fallible, Report, StorageError,
    collection::{Collection, Entry, Summary},
    stored::{Deleted, Record, Saved, StoredError, Table, decode},
    work::BuildEntry,
};

/// What could be read, and why the rest could not.
#[derive(Clone, Debug, PartialEq)]
pub struct Listing<T> {
    /// Each with its key, newest first.
    pub items: Vec<(String, Rc<T>)>,
    pub failures: Vec<Failure>,
}

/// A whole table. If storage fails, it has only what this tab is waiting to write.
pub(super) struct Rows {
    pub rows: Vec<(String, String)>,
    pub failure: Option<StorageError>,
}

fn unconfirmed(host: &impl Host, table: Table) -> HashMap<String, Option<Rc<str>>> {
    let state = host.current();
    let changes = state
        .outbox
        .changes()
        .filter(|change| change.table == table);
    changes
        .map(|change| (change.key.clone(), change.text.clone()))
        .collect()
}

pub(super) async fn texts(
    host: &impl Host,
    table: Table,
    keys: &[String],
) -> Vec<Result<Option<String>, StorageError>> {
    let mut stored = host.read(table, keys).await;
    let unconfirmed = unconfirmed(host, table);
    let newest = |(index, key)| match (unconfirmed.get(key), &mut stored) {
        (Some(text), _) => Ok(text.as_deref().map(str::to_owned)),
        (None, Ok(texts)) => Ok(Option::take(&mut texts[index])),
        (None, Err(cause)) => Err(*cause),
    };
    keys.iter().enumerate().map(newest).collect()
}

pub(super) async fn text(host: &impl Host, table: Table, key: &str) -> Fallible<String> {
    let text = texts(host, table, &[key.to_owned()]).await.remove(0)?;
    Ok(text.ok_or(StoredError::Missing)?)
}

pub(super) async fn keys(host: &impl Host, table: Table) -> (Vec<String>, Option<StorageError>) {
    let stored = host.keys(table).await;
    let failure = stored.as_ref().err().copied();
    let mut keys = BTreeSet::from_iter(stored.unwrap_or_default());
    for (key, text) in unconfirmed(host, table) {
        match text {
            Some(_) => keys.insert(key),
            None => keys.remove(&key),
        };
    }
    (keys.into_iter().collect(), failure)
}

pub(super) async fn rows(host: &impl Host, table: Table) -> Rows {
    let (keys, mut failure) = keys(host, table).await;
    let texts = texts(host, table, &keys).await;
    let mut rows = Vec::new();
    for (key, text) in keys.into_iter().zip(texts) {
        match text {
            Ok(text) => rows.extend(text.map(|text| (key, text))),
            Err(cause) => failure = Some(cause),
        }
    }
    Rows { rows, failure }
}

pub(super) async fn record(host: &impl Host, id: &str) -> Fallible<Record> {
    Ok(Record::kept_as(id, &text(host, Table::Weaves, id).await?)?)
}

/// The summaries that can be read, by their records' ids.
pub(super) async fn summaries(
    host: &impl Host,
) -> (HashMap<String, Summary>, Option<StorageError>) {
    let Rows { rows, failure } = rows(host, Table::Summaries).await;
    let sound = rows.into_iter().filter_map(|(id, text)| {
        let summary: Summary = decode(&text).ok()?;
        (summary.id == id).then_some((id, summary))
    });
    (sound.collect(), failure)
}

pub(super) async fn read_collection(host: &impl Host) {
    let revision = host.current().stored_revision;
    let (ids, failure) = keys(host, Table::Weaves).await;
    let (mut stored, _) = summaries(host).await;
    let mut summaries = Vec::new();
    let mut unreadable = Vec::from_iter(failure.map(Failure::from));
    for id in ids {
        let summary = match stored.remove(&id) {
            Some(summary) => Ok(summary),
            None => summarise(host, id).await,
        };
        match summary {
            Ok(summary) => summaries.push(summary),
            Err(cause) => unreadable.push(cause),
        }
    }
    // Otherwise a later reading is under way.
    if host.current().stored_revision == revision {
        let collection = Collection::new(summaries, unreadable);
        host.report(Report::Collection(Rc::new(collection)));
    }
}

/// Makes a lost summary again from its record.
async fn summarise(host: &impl Host, id: String) -> Fallible<Summary> {
    let saved = Saved {
        saved_at: 0,
        weave: record(host, &id).await?,
        document: None,
    };
    let entry = host.try_job(BuildEntry { saved }).await?;
    Ok(Summary {
        id,
        ..entry.summary
    })
}

/// Reads the records of kept weaves.
pub async fn kept_entries(host: &impl Host, summaries: Vec<Summary>) -> Vec<Fallible<Entry>> {
    let ids: Vec<String> = summaries.iter().map(|summary| summary.id.clone()).collect();
    let texts = texts(host, Table::Weaves, &ids).await;
    let entry = |(summary, text): (Summary, Result<Option<String>, StorageError>)| {
        let record = Record::kept_as(&summary.id, &text?.ok_or(StoredError::Missing)?)?;
        Ok(Entry { summary, record })
    };
    summaries.into_iter().zip(texts).map(entry).collect()
}

pub(super) async fn listing<T: serde::de::DeserializeOwned>(
    host: &impl Host,
    table: Table,
    time: fn(&T) -> u64,
) -> Listing<T> {
    let Rows { rows, failure } = rows(host, table).await;
    let mut items = Vec::new();
    let mut failures = Vec::from_iter(failure.map(Failure::from));
    for (key, text) in rows {
        match decode(&text) {
            Ok(item) => items.push((key, Rc::new(item))),
            Err(cause) => failures.push(cause.into()),
        }
    }
    items.sort_by_key(|(_, item)| Reverse(time(item)));
    Listing { items, failures }
}

/// The drawings that are not in the collection, each once.
pub async fn earlier_drawings(host: &impl Host) -> Listing<Saved> {
    let mut drawings = listing(host, Table::Drawings, |saved: &Saved| saved.saved_at).await;
    let mut seen: HashSet<String> = keys(host, Table::Weaves).await.0.into_iter().collect();
    drawings
        .items
        .retain(|(_, saved)| seen.insert(saved.weave.id()));
    drawings
}

pub async fn deleted_weaves(host: &impl Host) -> Listing<Deleted> {
    listing(host, Table::Bin, |deleted: &Deleted| deleted.deleted_at).await
}
