//! Making a backup, and restoring one. A backup holds everything, or says what it lacks.

use std::{collections::HashSet, rc::Rc};

use serde::de::DeserializeOwned;

use super::{Host, IncomingFile, keeping, loom, reading};
use crate::app::{
    Action, Change, Failure, Fallible, Notice, Report, Slot, StorageError,
    stored::{
        OnLoom, Progress, Record, Saved, Table,
        backup::{Backup, FILE_NAME},
        decode, encode,
    },
    work::Restore,
};

/// A backup being put together.
#[derive(Default)]
struct Gathering {
    backup: Backup,
    failure: Option<StorageError>,
}

pub(super) async fn back_up(host: &impl Host) {
    let mut gathering = Gathering::default();
    gathering.add_collection(host).await;
    let mut drawings = open_work(host);
    drawings.extend(gathering.read_all(host, Table::Drawings).await);
    gathering.backup.bin = gathering.read_all(host, Table::Bin).await;
    gathering.add_loom(host).await;

    let Gathering {
        mut backup,
        failure,
    } = gathering;
    let mut seen: HashSet<String> = backup.weaves.iter().map(|kept| kept.weave.id()).collect();
    drawings.retain(|drawing| seen.insert(drawing.weave.id()));
    backup.drawings = drawings;

    let contents = backup.contents();
    host.download(FILE_NAME, backup.into_text().as_bytes());
    host.act(Action::Notify(match failure {
        Some(cause) => Notice::BackedUpInPart(contents, cause),
        None => Notice::BackedUp(contents),
    }));
}

impl Gathering {
    async fn add_collection(&mut self, host: &impl Host) {
        let (summaries, _) = reading::summaries(host).await;
        let records = reading::rows(host, Table::Weaves).await;
        self.failure = self.failure.or(records.failure);
        for (id, text) in records.rows {
            let summary = summaries.get(&id);
            match Record::kept_as(&id, &text) {
                Ok(weave) => self.backup.weaves.push(Saved {
                    saved_at: summary.map_or(0, |summary| summary.kept_at),
                    document: summary.and_then(|summary| summary.document.clone()),
                    weave,
                }),
                Err(_) => self.backup.unreadable.push(text),
            }
        }
    }

    async fn add_loom(&mut self, host: &impl Host) {
        let stored: Vec<Progress> = self.read_all(host, Table::Progress).await;
        for progress in loom::Places::beside_memory(host, stored).into_latest() {
            let text = reading::text(host, Table::LoomWeaves, &progress.id).await;
            if let Err(Failure::Storage(cause)) = text {
                self.failure = self.failure.or(Some(cause));
            }
            let weave = text.as_ref().ok().and_then(|text| decode(text).ok());
            self.backup
                .unreadable
                .extend(text.ok().filter(|_| weave.is_none()));
            self.backup.on_loom.push(OnLoom { progress, weave });
        }
    }

    async fn read_all<T: DeserializeOwned>(&mut self, host: &impl Host, table: Table) -> Vec<T> {
        let all = reading::rows(host, table).await;
        self.failure = self.failure.or(all.failure);
        let mut items = Vec::new();
        for (_, text) in all.rows {
            match decode(&text) {
                Ok(item) => items.push(item),
                Err(_) => self.backup.unreadable.push(text),
            }
        }
        items
    }
}

/// What has been edited. While saving fails, also the weave on the screen.
fn open_work(host: &impl Host) -> Vec<Saved> {
    let state = host.current();
    let is_at_risk = |slot: Slot| state.unsaved().is_some() && slot == state.active_slot();
    let saved = |slot: Slot| {
        let document = state.editor(slot).document();
        (document.is_edited() || is_at_risk(slot)).then(|| Saved {
            saved_at: host.now(),
            weave: Record::of(&document.draft),
            document: Some(document.id.clone()),
        })
    };
    Slot::ALL.into_iter().filter_map(saved).collect()
}

/// Adds what is not there yet, and removes nothing.
pub(super) async fn restore(host: &impl Host, file: &IncomingFile) -> Fallible<()> {
    let bytes = file.bytes().await?;
    let restored = host.try_job(Restore { bytes }).await?;
    let entries: Vec<_> = restored.entries.into_iter().map(Rc::new).collect();
    let (mut changes, new) = keeping::additions_of_lacking(host, &entries).await;
    let rest = restored.rest;

    let present = reading::earlier_drawings(host).await.items;
    let mut seen: HashSet<String> = present.iter().map(|(_, saved)| saved.weave.id()).collect();
    let mut drawings = 0;
    for drawing in rest.drawings {
        if seen.insert(drawing.weave.id()) {
            let key = drawing.restored_key();
            changes.push(Change::put(Table::Drawings, &key, encode(&drawing)));
            drawings += 1;
        }
    }
    for deleted in rest.bin {
        changes.push(Change::put(Table::Bin, &deleted.key(), encode(&deleted)));
    }
    let (place_changes, places) = loom::additions_of_later(host, rest.on_loom).await;
    changes.extend(place_changes);
    let notice = Notice::Added {
        new,
        known: entries.len() - new,
        drawings,
        places,
    };
    host.report(Report::Store(changes, Some(notice)));
    Ok(())
}
