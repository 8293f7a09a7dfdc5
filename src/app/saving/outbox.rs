//! Writes that storage has not confirmed yet.
//!
//! A write stays here until it is confirmed, and one that fails is tried again and again.
//! Reads look here first, so the tab goes on working meanwhile.
//! Nothing is announced as done before it is confirmed.

use std::rc::Rc;

use crate::app::{AppState, Effect, Notice, StorageError, Timer, stored::Table};

const FIRST_RETRY_MILLISECONDS: u32 = 500;
const SLOWEST_RETRY_MILLISECONDS: u32 = 8_000;
/// A smaller write is finished by the browser even if its page closes.
const MOST_BYTES_WRITTEN_IN_A_MOMENT: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    pub table: Table,
    pub key: String,
    /// `None` deletes the key.
    pub text: Option<Rc<str>>,
}

impl Change {
    pub fn put(table: Table, key: &str, text: impl Into<Rc<str>>) -> Self {
        Self {
            text: Some(text.into()),
            ..Self::delete(table, key)
        }
    }

    pub fn delete(table: Table, key: &str) -> Self {
        Self {
            table,
            key: key.to_owned(),
            text: None,
        }
    }
}

/// Changes to store as a whole or not at all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Batch {
    pub number: u64,
    pub changes: Rc<[Change]>,
}

#[derive(Clone, Debug)]
struct Pending {
    batch: Batch,
    notices: Vec<Notice>,
    /// Why the last try failed.
    failure: Option<StorageError>,
    is_under_way: bool,
}

impl Pending {
    fn holds_work(&self) -> bool {
        self.batch
            .changes
            .iter()
            .any(|change| change.table.holds_work())
    }
}

/// No two of its batches share a key, so they can be tried again in any order.
#[derive(Clone, Debug, Default)]
pub struct Outbox {
    pending: Vec<Pending>,
    last_number: u64,
    retries: u32,
}

impl Outbox {
    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.pending
            .iter()
            .flat_map(|pending| &*pending.batch.changes)
    }

    /// Takes in the batches that the new changes overlap, and returns the whole.
    fn add(&mut self, mut changes: Vec<Change>, notice: Option<Notice>) -> Batch {
        let place = |change: &Change| (change.table, change.key.clone());
        let places: std::collections::HashSet<_> = changes.iter().map(place).collect();
        let is_replaced = |change: &Change| places.contains(&place(change));
        let overlaps = |pending: &mut Pending| pending.batch.changes.iter().any(is_replaced);
        let mut notices = Vec::new();
        let mut failure = None;
        for older in self.pending.extract_if(.., overlaps) {
            let rest = older.batch.changes.iter().filter(|old| !is_replaced(old));
            changes.extend(rest.cloned());
            notices.extend(older.notices);
            failure = failure.or(older.failure);
        }
        // What an overtaken change would have announced may no longer be true.
        if let Some(notice) = notice {
            notices = vec![notice];
        }
        self.last_number += 1;
        let batch = Batch {
            number: self.last_number,
            changes: changes.into(),
        };
        self.pending.push(Pending {
            batch: batch.clone(),
            notices,
            failure,
            is_under_way: true,
        });
        batch
    }

    fn retry_delay(&self) -> u32 {
        (FIRST_RETRY_MILLISECONDS << self.retries.min(8)).min(SLOWEST_RETRY_MILLISECONDS)
    }
}

impl AppState {
    /// Why some work is not saved, for as long as it is not.
    pub fn unsaved(&self) -> Option<StorageError> {
        let mut work = self
            .outbox
            .pending
            .iter()
            .filter(|batch| batch.holds_work());
        work.find_map(|pending| pending.failure)
    }

    /// Whether closing the tab now could lose work. Send `Action::Leave` first.
    pub fn is_unsafe_to_leave(&self) -> bool {
        let work = self
            .outbox
            .changes()
            .filter(|change| change.table.holds_work());
        let bytes: usize = work
            .flat_map(|change| &change.text)
            .map(|text| text.len())
            .sum();
        self.unsaved().is_some() || bytes > MOST_BYTES_WRITTEN_IN_A_MOMENT
    }

    pub(in crate::app) fn store(&mut self, changes: Vec<Change>, notice: Option<Notice>) {
        if changes.is_empty() {
            return notice
                .into_iter()
                .for_each(|notice| self.notices.post(notice));
        }
        let batch = self.outbox.add(changes, notice);
        self.effects.push(Effect::Write(batch));
    }

    pub(in crate::app) fn retry_writes(&mut self) {
        for pending in &mut self.outbox.pending {
            if !std::mem::replace(&mut pending.is_under_way, true) {
                self.effects.push(Effect::Write(pending.batch.clone()));
            }
        }
        self.outbox.retries += u32::from(!self.outbox.pending.is_empty());
    }

    pub(in crate::app) fn take_outcome(&mut self, batch: u64, outcome: Result<(), StorageError>) {
        let mut all = self.outbox.pending.iter();
        let Some(index) = all.position(|pending| pending.batch.number == batch) else {
            // A later batch has taken this one in, and answers for it.
            return;
        };
        match outcome {
            Ok(()) => self.confirm(index),
            Err(cause) => {
                let pending = &mut self.outbox.pending[index];
                pending.failure = Some(cause);
                pending.is_under_way = false;
                if pending.holds_work() {
                    self.notices.withdraw_promises();
                }
                self.effects.push(Effect::Wait {
                    timer: Timer::Retry,
                    milliseconds: self.outbox.retry_delay(),
                });
            }
        }
    }

    fn confirm(&mut self, index: usize) {
        let was_failing = self.unsaved().is_some();
        let done = self.outbox.pending.remove(index);
        if self.outbox.pending.is_empty() {
            self.outbox.retries = 0;
        }
        if was_failing && self.unsaved().is_none() {
            self.notices.post(Notice::SavingAgain);
            self.read_collection_again();
        }
        if !done.notices.is_empty() {
            self.effects.push(Effect::CollectionStored);
        }
        for notice in done.notices {
            self.notices.post(notice);
        }
    }
}
