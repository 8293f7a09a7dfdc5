//! Deleting, and putting back. What is deleted waits in the bin until the user empties it.

use super::{Host, keeping, reading};
use crate::app::{
    Change, Fallible, Notice, Report,
    collection::Entry,
    stored::{Deleted, Origin, Saved, Table, decode, encode},
    work::BuildEntry,
};

pub(super) fn delete(host: &impl Host, entry: &Entry) {
    let removals = keeping::removals(&entry.summary.id);
    move_to_bin(host, Origin::Collection, entry.to_saved(), removals.into());
}

/// The same drawing may be stored under several keys, and is listed once.
pub(super) async fn delete_drawing(host: &impl Host, drawing: &Saved) -> Fallible<()> {
    let all = reading::rows(host, Table::Drawings).await;
    let is_alike = |text: &str| decode::<Saved>(text).is_ok_and(|it| it.weave == drawing.weave);
    let alike = all.rows.iter().filter(|(_, text)| is_alike(text));
    let removals: Vec<_> = alike
        .map(|(key, _)| Change::delete(Table::Drawings, key))
        .collect();
    if let Some(cause) = all.failure.filter(|_| removals.is_empty()) {
        return Err(cause.into());
    }
    move_to_bin(host, Origin::Drawings, drawing.clone(), removals);
    Ok(())
}

fn move_to_bin(host: &impl Host, from: Origin, saved: Saved, mut changes: Vec<Change>) {
    let deleted = Deleted {
        deleted_at: host.now(),
        from,
        saved,
    };
    let key = deleted.key();
    let title = deleted.title().to_owned();
    changes.push(Change::put(Table::Bin, &key, encode(&deleted)));
    host.report(Report::Store(changes, Some(Notice::Deleted { title, key })));
}

pub(super) async fn put_back(host: &impl Host, key: &str) -> Fallible<()> {
    let deleted: Deleted = decode(&reading::text(host, Table::Bin, key).await?)?;
    let title = deleted.title().to_owned();
    let saved = deleted.saved;
    let mut changes = vec![Change::delete(Table::Bin, key)];
    match deleted.from {
        Origin::Collection => {
            let entry = host.try_job(BuildEntry { saved }).await?;
            changes.extend(keeping::additions(&keeping::without_taken_id(host, &entry)));
        }
        Origin::Drawings => {
            changes.push(Change::put(
                Table::Drawings,
                &saved.restored_key(),
                encode(&saved),
            ));
        }
    }
    host.report(Report::Store(changes, Some(Notice::PutBack { title })));
    Ok(())
}

pub(super) fn empty(host: &impl Host, keys: &[String]) {
    let changes = keys.iter().map(|key| Change::delete(Table::Bin, key));
    host.report(Report::Store(changes.collect(), Some(Notice::BinEmptied)));
}
