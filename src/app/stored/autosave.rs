//! Decides what to write so that no drawing is lost.
//!
//! Each editor's present state is saved, to be there after a reload. An edited one is also saved among the earlier
//! drawings, under its drawing's number and its digest. Only a later version of the same drawing, made in the same
//! visit, replaces that entry: another tab may still be showing the one that was restored.

use std::{collections::HashMap, rc::Rc};

use serde::{Deserialize, Serialize};

use super::{Dated, Record, StoredError, encode};
use crate::app::Snapshot;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Autosave {
    drawing: u64,
    edited: bool,
    weave: Record,
}

impl Autosave {
    pub fn snapshot(&self) -> Result<Snapshot, StoredError> {
        Ok(Snapshot {
            draft: Rc::new(self.weave.draft()?),
            drawing: self.drawing,
            is_edited: self.edited,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Write {
    Editor(String),
    Drawing {
        key: String,
        text: String,
        replaces: Option<String>,
    },
}

/// Watches one editor.
pub struct Saver {
    seen: Snapshot,
    is_saved: bool,
    key_of_drawing: HashMap<u64, String>,
}

impl Saver {
    pub fn new(restored: Snapshot) -> Self {
        Self {
            seen: restored,
            is_saved: true,
            key_of_drawing: HashMap::new(),
        }
    }

    pub fn is_saved(&self) -> bool {
        self.is_saved
    }

    /// Notes a new state. Only a drawing that is being left cannot wait for [`Self::flush`].
    pub fn observe(&mut self, version: &Snapshot, now: u64) -> Option<Write> {
        if Rc::ptr_eq(&version.draft, &self.seen.draft) {
            return None;
        }
        let is_leaving = version.drawing != self.seen.drawing && self.seen.is_edited;
        let parting = is_leaving.then(|| self.drawing(Record::of(&self.seen.draft), now));
        (self.seen, self.is_saved) = (version.clone(), false);
        parting
    }

    pub fn flush(&mut self, now: u64) -> Vec<Write> {
        if std::mem::replace(&mut self.is_saved, true) {
            return Vec::new();
        }
        let autosave = Autosave {
            drawing: self.seen.drawing,
            edited: self.seen.is_edited,
            weave: Record::of(&self.seen.draft),
        };
        let editor = Write::Editor(encode(&autosave));
        [editor]
            .into_iter()
            .chain(autosave.edited.then(|| self.drawing(autosave.weave, now)))
            .collect()
    }

    fn drawing(&mut self, weave: Record, now: u64) -> Write {
        let key = format!("{}-{}", self.seen.drawing, weave.id());
        let replaces = self
            .key_of_drawing
            .insert(self.seen.drawing, key.clone())
            .filter(|old| *old != key);
        Write::Drawing {
            key,
            text: encode(&Dated {
                saved_at: now,
                weave,
            }),
            replaces,
        }
    }
}
