//! Saves what is in the editors.
//!
//! A document that was edited in this visit is an earlier drawing, under a key of its own.
//! Any other is stored among the viewed, so that Back and a reload find it whole.
//! Redo does not outlast the visit, so what it would bring back is an earlier drawing too.
//! The tab and the browser each remember which is open, with a copy if that fits.

use std::rc::Rc;

use crate::app::{
    AppState, Change, Document, Edits, Effect, Memory, Slot,
    stored::{Location, OpenWork, Record, Saved, Table, encode},
};
use crate::draft::Draft;

/// Larger drafts take long enough to encode that saving waits for a pause.
pub const MOST_CROSSINGS_SAVED_AT_ONCE: usize = 250_000;
pub const PAUSE_MILLISECONDS: u32 = 200;
/// The browser's memory is small, and shared by three editors.
const MOST_BYTES_FOR_ALL_TABS: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Urgency {
    /// What is slow, or still changing, can wait for a pause.
    Soon,
    Now,
}

/// Watches one editor.
#[derive(Clone, Debug)]
pub struct Saver {
    seen: Document,
    /// What redo would make of it.
    undone: Option<Document>,
    /// The undone version that is stored beside this opening's drawing.
    stored_undone: Option<Rc<Draft>>,
    is_saved: bool,
    /// It is as an earlier visit left it, so it is not the latest work of all tabs.
    is_resumed: bool,
    /// Where the opening has been stored, latest first. The latest write may yet fail.
    locations: Vec<Location>,
}

impl Saver {
    pub fn saved(seen: Document) -> Self {
        Self {
            seen,
            undone: None,
            stored_undone: None,
            is_saved: true,
            is_resumed: false,
            locations: Vec::new(),
        }
    }

    pub fn resumed(seen: Document) -> Self {
        Self {
            is_saved: false,
            is_resumed: true,
            ..Self::saved(seen)
        }
    }

    pub fn location(&self) -> Option<&Location> {
        self.locations.first()
    }

    fn has_seen(&self, document: &Document) -> bool {
        Rc::ptr_eq(&document.draft, &self.seen.draft)
            && document.id == self.seen.id
            && document.opening == self.seen.opening
    }
}

impl AppState {
    pub(in crate::app) fn save_open_work(&mut self, urgency: Urgency, now: u64) {
        for slot in Slot::ALL {
            let is_other_opening = self.note_changes(slot, now);
            if self.savers[slot as usize].is_saved {
                continue;
            }
            let editor = self.editor(slot);
            let is_large = editor.draft().size().crossings() > MOST_CROSSINGS_SAVED_AT_ONCE;
            let can_wait = urgency == Urgency::Soon && !is_other_opening;
            if can_wait && (is_large || editor.is_mid_gesture()) {
                self.wait_for_pause(PAUSE_MILLISECONDS);
            } else {
                self.save(slot, now);
            }
        }
    }

    /// Returns whether the editor has gone on to another opening. The last one is saved first.
    fn note_changes(&mut self, slot: Slot, now: u64) -> bool {
        let document = self.editor(slot).document().clone();
        let saver = &self.savers[slot as usize];
        if saver.has_seen(&document) {
            return false;
        }
        let is_other_opening = document.opening != saver.seen.opening;
        if is_other_opening && !saver.is_saved {
            self.save(slot, now);
        }
        let undone = self.editor(slot).last_undone().cloned();
        let saver = &mut self.savers[slot as usize];
        if is_other_opening {
            saver.locations.clear();
            saver.stored_undone = None;
        }
        saver.undone = undone;
        saver.seen = document;
        saver.is_saved = false;
        saver.is_resumed = false;
        is_other_opening
    }

    fn save(&mut self, slot: Slot, now: u64) {
        let document = self.savers[slot as usize].seen.clone();
        let weave = Record::of(&document.draft);
        let drawing = match &document.edits {
            Edits::None => None,
            Edits::Stored(key) => Some(key.clone()),
            Edits::New => Some(self.ids.drawing_key(&document)),
        };
        let location = match document.edits {
            Edits::New => Location::drawing(&self.ids.drawing_key(&document)),
            _ => Location::viewed(&weave, now),
        };
        let saved = Saved {
            saved_at: now,
            weave,
            document: Some(document.id.clone()),
        };
        let change = Change::put(location.table, &location.key, encode(&saved));
        let mut changes = self.changes_for_undone(slot, now);
        changes.push(change);
        self.store(changes, None);

        let saver = &mut self.savers[slot as usize];
        saver.is_saved = true;
        if saver.location() != Some(&location) {
            saver.locations.insert(0, location);
            saver.locations.truncate(2);
        }
        let work = OpenWork {
            id: document.id,
            opening: document.opening,
            drawing,
            locations: saver.locations.clone(),
            weave: Some(saved.weave),
        };
        self.remember_open(slot, work);
    }

    /// The undone version has a key of its own, until it is redone or a new edit drops it.
    /// Once every edit is undone, it takes the place of the drawing.
    fn changes_for_undone(&mut self, slot: Slot, now: u64) -> Vec<Change> {
        let saver = &mut self.savers[slot as usize];
        let drawing_key = self.ids.drawing_key(&saver.seen);
        let own_key = format!("{drawing_key}-undone");
        let is_all_undone = saver.seen.edits != Edits::New;
        let beside = saver.undone.as_ref().filter(|_| !is_all_undone);
        let stored = saver.stored_undone.take();
        saver.stored_undone = beside.map(|undone| undone.draft.clone());

        let put = |key: &str, undone: &Document| {
            let saved = Saved {
                saved_at: now,
                weave: Record::of(&undone.draft),
                document: Some(undone.id.clone()),
            };
            Change::put(Table::Drawings, key, encode(&saved))
        };
        let mut changes = Vec::new();
        match (beside, stored) {
            (Some(undone), Some(stored)) if Rc::ptr_eq(&undone.draft, &stored) => {}
            (Some(undone), _) => changes.push(put(&own_key, undone)),
            (None, Some(_)) => changes.push(Change::delete(Table::Drawings, &own_key)),
            (None, None) => {}
        }
        let in_place = saver.undone.as_ref().filter(|_| is_all_undone);
        changes.extend(in_place.map(|undone| put(&drawing_key, undone)));
        changes
    }

    fn remember_open(&mut self, slot: Slot, mut work: OpenWork) {
        let with_copy: Rc<str> = encode(&work).into();
        work.weave = None;
        let bare: Rc<str> = encode(&work).into();
        let mut texts = vec![with_copy, bare.clone()];
        let remember = |memory, texts| Effect::Remember {
            memory,
            key: OpenWork::memory_key(slot),
            texts,
        };
        self.effects.push(remember(Memory::Tab, texts.clone()));
        if !self.savers[slot as usize].is_resumed {
            texts.retain(|text| text.len() <= MOST_BYTES_FOR_ALL_TABS);
            self.effects.push(remember(Memory::Browser, texts));
            self.store(vec![Change::put(Table::Open, slot.key(), bare)], None);
        }
    }
}
