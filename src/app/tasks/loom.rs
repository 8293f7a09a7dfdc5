//! Reading the places at the loom, and opening the weaves that they are in.

use super::{Host, reading};
use crate::app::{
    Action, Change, Fallible, Incoming, Memory, Report, Slot,
    collection::Entry,
    loom::latest_of_each,
    stored::{OnLoom, PROGRESS_KEY, Progress, Saved, Table, decode, encode},
};

/// What the database has, and what only the browser's memory has, or has later.
pub(super) struct Places {
    stored: Vec<Progress>,
    only_remembered: Vec<Progress>,
}

impl Places {
    async fn read(host: &impl Host) -> Self {
        let rows = reading::rows(host, Table::Progress).await.rows;
        let stored = rows.iter().filter_map(|(_, text)| decode(text).ok());
        Self::beside_memory(host, stored.collect())
    }

    pub(super) fn beside_memory(host: &impl Host, stored: Vec<Progress>) -> Self {
        let text = host.recall(Memory::Browser, PROGRESS_KEY);
        let remembered = text.and_then(|text| decode::<Vec<Progress>>(&text).ok());
        let mut only_remembered = remembered.unwrap_or_default();
        only_remembered.retain(|progress| !is_outdone(progress, &stored));
        Self {
            stored,
            only_remembered,
        }
    }

    pub(super) fn into_latest(self) -> Vec<Progress> {
        latest_of_each([self.stored, self.only_remembered].concat())
    }
}

/// Whether one of the others is the same place, and no older.
fn is_outdone(progress: &Progress, others: &[Progress]) -> bool {
    let mut others = others.iter();
    others.any(|other| other.id == progress.id && other.saved_at >= progress.saved_at)
}

fn addition(progress: &Progress) -> Change {
    Change::put(Table::Progress, &progress.id, encode(progress))
}

pub(super) async fn read_places(host: &impl Host) {
    let read_at = host.now();
    let (weaves, failure) = reading::keys(host, Table::LoomWeaves).await;
    let places = Places::read(host).await;
    // While the database cannot be read, it may hold later places than memory does.
    let missed = places.only_remembered.iter().filter(|_| failure.is_none());
    let missed = missed.map(addition).collect();
    let mut all = places.into_latest();
    for progress in &mut all {
        // The next step then stores the weave again.
        if failure.is_none() && !weaves.iter().any(|key| **key == *progress.id) {
            progress.digests.details.clear();
        }
    }
    host.report(Report::Places {
        all,
        missed,
        read_at,
    });
}

async fn stored_weave(host: &impl Host, progress: &Progress) -> Fallible<Saved> {
    let text = reading::text(host, Table::LoomWeaves, &progress.id).await?;
    Ok(decode(&text)?)
}

/// Opens the latest version there is: the open one, the kept one, or that stored with the place.
pub(super) async fn carry_on(host: &impl Host, progress: &Progress) -> Fallible<()> {
    let state = host.current();
    if progress
        .documents
        .contains(&state.editor(Slot::Draw).document().id)
    {
        host.act(Action::ShowLoom(None));
        return Ok(());
    }
    let stored = stored_weave(host, progress).await;
    let stored_at = stored.as_ref().map_or(0, |saved| saved.saved_at);
    let collection = state.collection.clone().unwrap_or_default();
    let mut documents = progress.documents.iter();
    let kept = documents.find_map(|document| collection.version_of(document));
    let incoming = match kept.filter(|summary| summary.kept_at >= stored_at) {
        Some(summary) => {
            let entry = Entry {
                record: reading::record(host, &summary.id).await?,
                summary: summary.clone(),
            };
            entry.to_incoming()?
        }
        None => stored?.to_incoming(None)?,
    };
    host.act(Action::ShowLoom(Some(incoming)));
    Ok(())
}

/// It opens as a document of its own, so that keeping it replaces no later version.
pub(super) async fn open_as_it_was(host: &impl Host, progress: &Progress) -> Fallible<()> {
    let draft = stored_weave(host, progress).await?.weave.draft()?;
    host.act(Action::ShowLoom(Some(Incoming::from(draft))));
    Ok(())
}

/// Adds the places of a backup that are missing here or older. Also says how many are begun.
pub(super) async fn additions_of_later(
    host: &impl Host,
    mut restored: Vec<OnLoom>,
) -> (Vec<Change>, usize) {
    let present = Places::read(host).await.into_latest();
    restored.retain(|on_loom| !is_outdone(&on_loom.progress, &present));
    let mut changes = Vec::new();
    let mut begun = 0;
    for OnLoom { progress, weave } in restored {
        let put = |weave: Saved| Change::put(Table::LoomWeaves, &progress.id, encode(&weave));
        changes.extend(weave.map(put));
        changes.push(addition(&progress));
        begun += usize::from(progress.place.is_begun());
    }
    (changes, begun)
}
