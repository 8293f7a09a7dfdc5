//! Putting weaves in the collection. A damaged record gives way only to its own sound copy.

use std::{collections::HashSet, rc::Rc};

use super::{Host, reading};
use crate::app::{
    Change, Fallible, Notice, Report, Slot,
    collection::{Entry, Summary},
    stored::{Record, Saved, StoredError, Table, encode},
    work::BuildEntry,
};

pub(super) fn additions(entry: &Entry) -> [Change; 2] {
    let id = &entry.summary.id;
    [
        Change::put(Table::Weaves, id, entry.record.to_text()),
        Change::put(Table::Summaries, id, encode(&entry.summary)),
    ]
}

pub(super) fn removals(id: &str) -> [Change; 2] {
    [Table::Weaves, Table::Summaries].map(|table| Change::delete(table, id))
}

pub(super) async fn keep(host: &impl Host, slot: Slot, as_copy: bool) -> Fallible<()> {
    let state = host.current();
    let document = state.editor(slot).document();
    let collection = state.collection.clone().unwrap_or_default();
    let weave = Record::of(&document.draft);
    let record_id = weave.id();
    let mut summaries = collection.summaries().iter();
    let twin = summaries.find(|summary| summary.id == record_id);
    let id = match twin {
        Some(twin) => twin.document_id().into(),
        None if as_copy => format!("{}+{record_id}", document.opening).into(),
        None => document.id.clone(),
    };
    let saved = Saved {
        saved_at: twin.map_or(host.now(), |twin| twin.kept_at),
        weave,
        document: Some(id),
    };
    let entry = host.try_job(BuildEntry { saved }).await?;
    host.report(Report::KeptAs {
        opening: document.opening.clone(),
        id: entry.summary.document_id().into(),
    });
    let replaced = collection.version_of(&document.id).filter(|_| !as_copy);
    store(host, &entry, replaced);
    Ok(())
}

pub(super) async fn describe(
    host: &impl Host,
    summary: &Summary,
    title: String,
    notes: String,
) -> Fallible<()> {
    let mut draft = reading::record(host, &summary.id).await?.draft()?;
    draft.metadata.title = title;
    draft.metadata.notes = notes;
    let saved = Saved {
        saved_at: summary.kept_at,
        weave: Record::of(&draft),
        document: Some(summary.document_id().into()),
    };
    let entry = host.try_job(BuildEntry { saved }).await?;
    store(host, &entry, Some(summary));
    Ok(())
}

fn store(host: &impl Host, entry: &Entry, replaced: Option<&Summary>) {
    let replaced = replaced.filter(|old| old.id != entry.summary.id);
    let mut changes = Vec::from(additions(entry));
    changes.extend(replaced.into_iter().flat_map(|old| removals(&old.id)));
    let title = entry.summary.title().to_owned();
    host.report(Report::Store(changes, Some(Notice::Kept { title })));
}

pub(super) async fn keep_all(host: &impl Host, entries: &[Rc<Entry>]) {
    let (changes, new) = additions_of_lacking(host, entries).await;
    let notice = Notice::Added {
        new,
        known: entries.len() - new,
        drawings: 0,
        places: 0,
    };
    host.report(Report::Store(changes, Some(notice)));
}

/// Adds, each once, the entries whose records are not stored and sound. Also says how many.
pub(super) async fn additions_of_lacking(
    host: &impl Host,
    entries: &[Rc<Entry>],
) -> (Vec<Change>, usize) {
    let ids: Vec<String> = entries
        .iter()
        .map(|entry| entry.summary.id.clone())
        .collect();
    let texts = reading::texts(host, Table::Weaves, &ids).await;
    let state = host.current();
    let unconfirmed: HashSet<&str> = state.outbox.changes().map(|change| &*change.key).collect();
    let mut seen = HashSet::new();
    let mut changes = Vec::new();
    let mut count = 0;
    for ((entry, id), text) in entries.iter().zip(&ids).zip(texts) {
        // A newer version's record is left alone.
        let is_sound =
            |text: String| !matches!(Record::kept_as(id, &text), Err(StoredError::Damaged(_)));
        let is_stored = text.ok().flatten().is_some_and(is_sound) && !unconfirmed.contains(&**id);
        if seen.insert(id) && !is_stored {
            changes.extend(additions(&without_taken_id(host, entry)));
            count += 1;
        }
    }
    (changes, count)
}

/// An older version of a kept weave comes back as a weave of its own, which Save never replaces.
pub(super) fn without_taken_id(host: &impl Host, entry: &Entry) -> Entry {
    let collection = host.current().collection.clone().unwrap_or_default();
    let mut entry = entry.clone();
    let holder = collection.version_of(entry.summary.document_id());
    if holder.is_some_and(|holder| holder.id != entry.summary.id) {
        entry.summary.document = Some(format!("{}+{}", entry.summary.id, host.now()).into());
    }
    entry
}
