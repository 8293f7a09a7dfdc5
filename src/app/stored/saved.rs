//! Records with their dates, as the earlier drawings, the bin and backups hold them.

use serde::{Deserialize, Serialize};

use super::Record;
use crate::app::{Edits, Fallible, Id, Incoming};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Saved {
    /// Milliseconds since 1970.
    pub saved_at: u64,
    pub weave: Record,
    /// Version 1 has none.
    #[serde(default)]
    pub document: Option<Id>,
}

/// What waits in the bin.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Deleted {
    pub deleted_at: u64,
    pub from: Origin,
    pub saved: Saved,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    Collection,
    Drawings,
}

impl Saved {
    /// To open it. `drawing` is its key among the earlier drawings, if it is one.
    pub fn to_incoming(&self, drawing: Option<&str>) -> Fallible<Incoming> {
        Ok(Incoming {
            id: self.document.clone(),
            edits: drawing.map_or(Edits::None, |key| Edits::Stored(key.to_owned())),
            ..self.weave.draft()?.into()
        })
    }

    /// Its key among the earlier drawings, when it comes there from a backup or the bin.
    pub fn restored_key(&self) -> String {
        format!("restored-{}", self.weave.id())
    }
}

impl Deleted {
    pub fn title(&self) -> &str {
        match (self.saved.weave.title(), self.from) {
            ("", Origin::Collection) => "Untitled",
            ("", Origin::Drawings) => "Drawing",
            (title, _) => title,
        }
    }

    /// Its key in the bin.
    pub fn key(&self) -> String {
        let origin = match self.from {
            Origin::Collection => "kept",
            Origin::Drawings => "drawing",
        };
        format!("{origin}-{}", self.saved.weave.id())
    }
}
