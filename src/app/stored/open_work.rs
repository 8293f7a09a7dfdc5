//! Which document is in an editor.

use serde::{Deserialize, Serialize};

use super::{Location, Record, StoredError, decode, decode_versioned};
use crate::app::{Id, Slot};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OpenWork {
    pub id: Id,
    pub opening: Id,
    /// Its key among the earlier drawings, if it was edited.
    pub drawing: Option<String>,
    /// Where to look for it, in this order, if there is no copy here.
    pub locations: Vec<Location>,
    pub weave: Option<Record>,
}

#[derive(Deserialize)]
struct Version1 {
    drawing: u64,
    edited: bool,
    weave: Record,
}

impl OpenWork {
    pub fn memory_key(slot: Slot) -> String {
        format!("weave-atlas.open.{}", slot.key())
    }

    pub fn memory_key_in_version_1(slot: Slot) -> String {
        format!("weave-atlas.bench.{}", slot.key())
    }

    /// Reads either version.
    pub fn read(text: &str) -> Result<Self, StoredError> {
        if decode_versioned::<serde::de::IgnoredAny>(text)?.version > 1 {
            return decode(text);
        }
        let old: Version1 = decode(text)?;
        let id: Id = old.drawing.to_string().into();
        Ok(Self {
            drawing: old.edited.then(|| format!("{id}-{}", old.weave.id())),
            opening: id.clone(),
            id,
            locations: Vec::new(),
            weave: Some(old.weave),
        })
    }
}
