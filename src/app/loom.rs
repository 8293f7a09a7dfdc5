//! Keeps the place at the loom, for each weave.
//!
//! A step stores only its [`Progress`]: through the outbox, and at once in the browser's memory.
//! The weave is stored beside it when work begins and when it changes,
//! so that it can be opened from the collection even if it was never kept.

use std::{cmp::Reverse, rc::Rc};

use super::{
    AppState, Change, Document, Effect, Id, Memory,
    saving::{MOST_CROSSINGS_SAVED_AT_ONCE, PAUSE_MILLISECONDS},
    stored::{Digests, PROGRESS_KEY, Progress, Record, Saved, Table, digest, encode},
};
use crate::{
    draft::{Draft, Sequence, ThreadSet},
    project::{Guide, Move, Place, Stage, Structure},
};

const MOST_DOCUMENTS: usize = 16;
const MOST_REMEMBERED: usize = 20;

/// A document, made ready for the loom.
#[derive(Debug)]
pub struct LoomWeave {
    pub guide: Guide,
    document: Document,
    digests: Digests,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoomAction {
    /// The weave has come on the screen.
    Arrive,
    Move(Move),
    /// The place holds for the weave as it is now.
    AcceptChange,
}

/// How a weave differs from the one in which its place was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeaveChange {
    Draft,
    Sizes,
}

#[derive(Clone, Debug, Default)]
pub struct Looms {
    /// Latest first. `None` until storage has answered.
    all: Option<Rc<Vec<Progress>>>,
    /// A weave that waits for a pause to be stored, with its key.
    unstored: Option<(Id, Document)>,
}

impl LoomWeave {
    /// `shown` is the document's draft, for the kind of loom that the weaver has chosen.
    pub fn new(document: &Document, shown: &Draft) -> Self {
        let draft = &document.draft;
        let guide = Guide::new(draft, Rc::new(Structure::of(shown)));
        let totals = Stage::ALL.map(|stage| guide.total(stage));
        let sleying = guide.sheet.sleying();
        let metadata = &draft.metadata;
        let details = (
            &metadata.title,
            &metadata.notes,
            metadata.project,
            &draft.threads,
        );
        let digests = Digests {
            draft: draft_digest(draft),
            sizes: digest_of(&(totals, sleying.ends, sleying.dents)),
            details: digest_of(&details),
        };
        Self {
            guide,
            document: document.clone(),
            digests,
        }
    }

    pub fn change_since(&self, progress: &Progress) -> Option<WeaveChange> {
        if !progress.place.is_begun() {
            None
        } else if progress.digests.draft != self.digests.draft {
            Some(WeaveChange::Draft)
        } else {
            (progress.digests.sizes != self.digests.sizes).then_some(WeaveChange::Sizes)
        }
    }
}

/// Two are equal only if they are one, which is quick to tell.
impl PartialEq for LoomWeave {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// Without the envelope of stored data, so that a new version changes no digest.
fn digest_of(data: &impl serde::Serialize) -> String {
    digest(&serde_json::to_string(data).unwrap_or_default())
}

fn draft_digest(draft: &Draft) -> String {
    let part = |sequence: &Sequence| sequence.rows().short_digest();
    let plan = draft.own_plan().map(|plan| {
        let tie_up = plan.tie_up().map(part);
        (part(plan.threading()), tie_up, part(plan.treadling()))
    });
    let colours = ThreadSet::BOTH.map(|set| draft.threads[set].colours().shortest().to_string());
    digest_of(&(draft.pattern().short_digest(), plan, colours))
}

/// The latest of each id, latest first.
pub(super) fn latest_of_each(mut all: Vec<Progress>) -> Vec<Progress> {
    let mut seen = std::collections::HashSet::new();
    all.sort_by_key(|progress| Reverse(progress.saved_at));
    all.retain(|progress| seen.insert(progress.id.clone()));
    all
}

impl AppState {
    fn all_progress(&self) -> &[Progress] {
        self.looms.all.as_deref().map_or(&[], Vec::as_slice)
    }

    /// Until then no step can be taken.
    pub fn has_read_places(&self) -> bool {
        self.looms.all.is_some() && self.collection.is_some()
    }

    /// The weaves on which work has begun, latest first.
    pub fn on_the_loom(&self) -> impl Iterator<Item = &Progress> {
        let all = self.all_progress().iter();
        all.filter(|progress| progress.place.is_begun())
    }

    /// The document's own place, or else that of the same draft, as when a file is opened again.
    pub fn progress_of(&self, weave: &LoomWeave) -> Option<&Progress> {
        let document = &weave.document.id;
        let is_own = |progress: &Progress| progress.documents.contains(document);
        let is_of_same_draft = |progress: &Progress| {
            // Two kept weaves are two pieces of work, however alike.
            let is_taken = || progress.documents.iter().any(|other| self.is_kept(other));
            progress.digests.draft == weave.digests.draft && !(self.is_kept(document) && is_taken())
        };
        let all = self.all_progress().iter();
        all.filter(|progress| is_own(progress) || is_of_same_draft(progress))
            .min_by_key(|progress| (!progress.place.is_begun(), !is_own(progress)))
    }

    fn is_kept(&self, document: &str) -> bool {
        let collection = self.collection.as_ref();
        collection.is_some_and(|collection| collection.version_of(document).is_some())
    }

    pub(super) fn act_at_loom(&mut self, weave: &LoomWeave, action: LoomAction, now: u64) {
        let before = self.progress_of(weave).cloned();
        if !self.has_read_places() || (before.is_none() && action == LoomAction::Arrive) {
            return;
        }
        let mut progress = before.clone().unwrap_or_else(|| Progress {
            id: self.ids.next(),
            documents: Vec::new(),
            title: String::new(),
            saved_at: 0,
            digests: without_details(&weave.digests),
            place: Place::default(),
            total: 0,
        });
        let is_accepted =
            action == LoomAction::AcceptChange || weave.change_since(&progress).is_none();
        if let LoomAction::Move(step) = action {
            let limit = weave.guide.limit(progress.place.stage);
            progress.place = progress.place.after(step, limit);
            progress.total = weave.guide.total(progress.place.stage);
        }
        if !progress.documents.contains(&weave.document.id) {
            progress.documents.insert(0, weave.document.id.clone());
            progress.documents.truncate(MOST_DOCUMENTS);
        }
        // Until a change is accepted, the weave as it was stays stored.
        if is_accepted && action != LoomAction::Arrive {
            self.adopt(weave, &mut progress, now);
        }
        if before.as_ref() != Some(&progress) {
            progress.saved_at = now.max(progress.saved_at + 1);
            self.store_progress(progress);
        }
    }

    /// Makes this the weave that the place is in.
    fn adopt(&mut self, weave: &LoomWeave, progress: &mut Progress, now: u64) {
        progress.title = weave.document.draft.metadata.title.clone();
        progress.total = weave.guide.total(progress.place.stage);
        if progress.digests == weave.digests {
            return;
        }
        if !progress.place.is_begun() {
            progress.digests = without_details(&weave.digests);
            return;
        }
        progress.digests = weave.digests.clone();
        self.store_waiting_weave(now);
        self.looms.unstored = Some((progress.id.clone(), weave.document.clone()));
        if weave.document.draft.size().crossings() > MOST_CROSSINGS_SAVED_AT_ONCE {
            self.wait_for_pause(PAUSE_MILLISECONDS);
        } else {
            self.store_waiting_weave(now);
        }
    }

    pub(super) fn store_waiting_weave(&mut self, now: u64) {
        let Some((key, document)) = self.looms.unstored.take() else {
            return;
        };
        let saved = Saved {
            saved_at: now,
            weave: Record::of(&document.draft),
            document: Some(document.id),
        };
        let change = Change::put(Table::LoomWeaves, &key, encode(&saved));
        self.store(vec![change], None);
    }

    fn store_progress(&mut self, progress: Progress) {
        let change = Change::put(Table::Progress, &progress.id, encode(&progress));
        let all = [&[progress], self.all_progress()].concat();
        self.remember_progress(latest_of_each(all));
        self.store(vec![change], None);
    }

    fn remember_progress(&mut self, all: Vec<Progress>) {
        let latest = |count: usize| encode(&&all[..all.len().min(count)]).into();
        self.effects.push(Effect::Remember {
            memory: Memory::Browser,
            key: PROGRESS_KEY.to_owned(),
            texts: vec![latest(MOST_REMEMBERED), latest(1)],
        });
        self.looms.all = Some(Rc::new(all));
    }

    /// A step taken since the reading began is later than anything read.
    pub(super) fn take_progress(&mut self, mut all: Vec<Progress>, read_at: u64) {
        let own = self.all_progress().iter();
        let own = own.filter(|progress| progress.saved_at > read_at);
        all.extend(own.cloned());
        self.looms.all = Some(Rc::new(latest_of_each(all)));
    }

    pub(super) fn take_off_loom(&mut self, id: &Id) {
        let mut all = self.all_progress().to_vec();
        all.retain(|progress| progress.id != *id);
        self.looms.unstored.take_if(|(key, _)| key == id);
        self.remember_progress(all);
        let removals = [Table::Progress, Table::LoomWeaves].map(|table| Change::delete(table, id));
        self.store(removals.into(), None);
    }
}

fn without_details(digests: &Digests) -> Digests {
    Digests {
        details: String::new(),
        ..digests.clone()
    }
}
