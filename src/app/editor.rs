//! One weave being worked on, with its history.

use std::rc::Rc;

use super::gesture::Gesture;
use crate::{draft::Draft, weave::Area};

const MOST_STEPS: usize = 500;
/// About 250 MB of history, for the largest drafts.
const MOST_REMEMBERED_CROSSINGS: usize = 2_000_000_000;

/// The weave in Draw, and the two in Compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    Draw,
    A,
    B,
}

impl Slot {
    pub const ALL: [Self; 3] = [Self::Draw, Self::A, Self::B];

    /// Its name in links and storage.
    pub fn key(self) -> &'static str {
        ["w", "a", "b"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Snapshot {
    pub draft: Rc<Draft>,
    /// Shared by the versions that grew from one start; opening something else begins a new drawing.
    pub drawing: u64,
    /// It has been edited, so it may exist nowhere else.
    pub is_edited: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Editor {
    now: Snapshot,
    past: Vec<Snapshot>,
    future: Vec<Snapshot>,
    pub(super) gesture: Option<Gesture>,
    /// The gesture under way has already made its one step of history.
    pub(super) is_amending: bool,
    pub(super) selection: Option<Area>,
    /// What was guessed when the file was opened.
    pub(super) warnings: Vec<String>,
}

impl Editor {
    pub fn new(now: Snapshot) -> Self {
        Self {
            now,
            past: Vec::new(),
            future: Vec::new(),
            gesture: None,
            is_amending: false,
            selection: None,
            warnings: Vec::new(),
        }
    }

    pub fn draft(&self) -> &Rc<Draft> {
        &self.now.draft
    }

    pub fn snapshot(&self) -> &Snapshot {
        &self.now
    }

    pub fn selection(&self) -> Option<Area> {
        self.selection
    }

    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub fn is_mid_gesture(&self) -> bool {
        self.gesture.is_some()
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The versions that undo and redo reach, nearest first.
    pub(super) fn history(&self) -> impl Iterator<Item = &Snapshot> {
        self.past.iter().rev().chain(self.future.iter().rev())
    }

    pub(super) fn commit(&mut self, draft: Draft) {
        if draft != *self.now.draft {
            self.advance(Snapshot {
                draft: Rc::new(draft),
                is_edited: true,
                ..self.now
            });
        }
    }

    pub(super) fn replace(&mut self, version: Snapshot) {
        self.release();
        self.advance(version);
        self.selection = None;
        self.warnings.clear();
    }

    fn advance(&mut self, version: Snapshot) {
        let before = std::mem::replace(&mut self.now, version);
        if before.draft.size() != self.now.draft.size() {
            self.selection = None;
        }
        if !self.is_amending {
            self.past.push(before);
            let mut crossings = 0;
            let fits = |version: &&Snapshot| {
                crossings = version.draft.size().crossings().saturating_add(crossings);
                crossings <= MOST_REMEMBERED_CROSSINGS
            };
            let kept = self
                .past
                .iter()
                .rev()
                .take(MOST_STEPS)
                .take_while(fits)
                .count();
            self.past.drain(..self.past.len() - kept);
        }
        self.is_amending = self.gesture.is_some();
        self.future.clear();
    }

    pub(super) fn release(&mut self) {
        (self.gesture, self.is_amending) = (None, false);
    }

    pub(super) fn abandon(&mut self) {
        if let Some(before) = self.past.pop_if(|_| self.is_amending) {
            self.now = before;
        }
    }

    pub(super) fn travel(&mut self, is_backwards: bool) {
        let (from, to) = if is_backwards {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        if let Some(version) = from.pop() {
            if version.drawing != self.now.drawing {
                self.warnings.clear();
            }
            to.push(std::mem::replace(&mut self.now, version));
            self.selection = None;
        }
    }
}
