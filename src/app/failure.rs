//! Why something could not be done.

use serde::{Deserialize, Serialize};

use super::stored::StoredError;
use crate::{
    catalogue::CatalogueError,
    cloth::ClothError,
    draft::{OrderError, PlanError, RunError, WarpError},
    formats::{ReadError, WriteError},
    notation::NotationError,
    render::print::PrintError,
    weave::SizeError,
};

pub type Fallible<T> = Result<T, Failure>;

#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Failure {
    #[error(transparent)]
    Size(#[from] SizeError),
    #[error(transparent)]
    Catalogue(#[from] CatalogueError),
    #[error(transparent)]
    Colours(#[from] OrderError),
    #[error(transparent)]
    Cloth(#[from] ClothError),
    #[error(transparent)]
    Plan(#[from] PlanError),
    #[error(transparent)]
    Warp(#[from] WarpError),
    #[error(transparent)]
    Notation(#[from] NotationError),
    #[error(transparent)]
    Run(#[from] RunError),
    #[error("there is nothing to paste here: select some ends, picks or crossings and copy them")]
    NothingCopied,
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error(transparent)]
    Write(#[from] WriteError),
    #[error(transparent)]
    Print(#[from] PrintError),
    #[error(transparent)]
    Stored(#[from] StoredError),
    #[error(transparent)]
    Storage(#[from] StorageError),
    #[error(transparent)]
    Worker(#[from] WorkerError),
    #[error("the browser cannot read it ({browser_says})")]
    File { browser_says: String },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum StorageError {
    #[error("this browser does not let the page store anything")]
    Denied,
    #[error("this browser’s storage is full or refuses to save")]
    Refused,
    #[error("this browser’s storage cannot be read")]
    Unreadable,
    #[error("this browser’s storage does not answer")]
    Silent,
}

/// The worker's failure and not its job's, so asking again may help.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum WorkerError {
    #[error("the work was stopped")]
    Stopped,
    #[error("the background worker stopped unexpectedly")]
    Died,
    #[error("the background worker could not start ({browser_says})")]
    NotStarted { browser_says: String },
    #[error("the background worker’s answer cannot be read")]
    Garbled,
}

impl Failure {
    pub fn is_stop(&self) -> bool {
        *self == Self::Worker(WorkerError::Stopped)
    }

    pub fn is_worth_retrying(&self) -> bool {
        matches!(self, Self::Worker(_) | Self::Storage(_))
    }
}
