//! A weaver's place at the loom. It is small, since it is stored at every step.

use serde::{Deserialize, Serialize};

use super::Saved;
use crate::{app::Id, project::Place};

/// The latest places, for a tab that closes before the database has them.
pub const PROGRESS_KEY: &str = "weave-atlas.loom";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// Its key, and that of its weave.
    pub id: Id,
    /// Those in which the weave has been at the loom, latest first. A file is a new one each time.
    pub documents: Vec<Id>,
    pub title: String,
    /// Milliseconds since 1970.
    pub saved_at: u64,
    /// Of the weave that the place is in.
    pub digests: Digests,
    pub place: Place,
    /// The ends, dents or picks of the place's stage.
    pub total: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Digests {
    /// Of the cells or the plan, and the colours. A file and a link of one draft share it.
    pub draft: String,
    /// Of the numbers of ends and picks, and the sleying.
    pub sizes: String,
    /// Of all else, which moves no place. Empty while the weave itself is not stored.
    pub details: String,
}

/// A place with its weave, as a backup holds them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OnLoom {
    pub progress: Progress,
    pub weave: Option<Saved>,
}
