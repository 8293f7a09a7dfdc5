//! What is stored. These formats are promises: `tests/data/stored` has samples of each version.
//!
//! Version 2 only adds to version 1. What an earlier release stored is read where it lies
//! and is never rewritten, so there is no migration to interrupt, and its tabs go on working.

pub mod backup;
mod open_work;
mod progress;
mod record;
mod saved;
mod table;
pub(super) mod threads;

pub use open_work::OpenWork;
pub use progress::{Digests, OnLoom, PROGRESS_KEY, Progress};
pub use record::Record;
pub use saved::{Deleted, Origin, Saved};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use sha2::{Digest, Sha256};
pub use table::{Location, Table};

use crate::{
    draft::{OrderError, PlanError},
    formats::ReadError,
};

const VERSION: u32 = 2;

pub const PREFERENCES_KEY: &str = "weave-atlas.preferences";
/// The address that the tab showed when it last looked, be that late or not.
pub const ADDRESS_KEY: &str = "weave-atlas.address";

#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum StoredError {
    #[error("it was saved by a newer version of Weave Atlas")]
    Newer,
    #[error("it is no longer stored")]
    Missing,
    #[error("it is damaged ({0})")]
    Damaged(#[from] Damage),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Damage {
    #[error("it is cut short")]
    CutShort,
    #[error("it is not as expected at line {line}, column {column}")]
    Json { line: usize, column: usize },
    #[error("its version is unknown")]
    Version,
    #[error("its checksum does not match")]
    Checksum,
    #[error("it has changed since it was kept")]
    Changed,
    #[error("its threading does not weave its cells")]
    Drawdown,
    #[error("its yarns cannot be read")]
    Yarns,
    #[error(transparent)]
    Cells(#[from] ReadError),
    #[error(transparent)]
    Colours(#[from] OrderError),
    #[error(transparent)]
    Plan(#[from] PlanError),
}

/// The envelope of everything stored.
#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    data: T,
}

pub fn encode(data: &impl Serialize) -> String {
    encode_as(VERSION, data)
}

fn encode_as(version: u32, data: &impl Serialize) -> String {
    // Only maps with keys that are not text can fail, and none is stored.
    serde_json::to_string(&Versioned { version, data }).unwrap_or_default()
}

/// Reads any version so far.
pub fn decode<T: DeserializeOwned>(text: &str) -> Result<T, StoredError> {
    decode_versioned(text).map(|versioned| versioned.data)
}

fn decode_versioned<T: DeserializeOwned>(text: &str) -> Result<Versioned<T>, StoredError> {
    let read = serde_json::from_str::<Versioned<T>>(text);
    let damage = match read {
        Ok(versioned) if (1..=VERSION).contains(&versioned.version) => return Ok(versioned),
        Ok(_) => Damage::Version,
        Err(error) if error.is_eof() => Damage::CutShort,
        Err(error) => Damage::Json {
            line: error.line(),
            column: error.column(),
        },
    };
    Err(if is_newer(text) {
        StoredError::Newer
    } else {
        damage.into()
    })
}

fn is_newer(text: &str) -> bool {
    #[derive(Deserialize)]
    struct Head {
        version: u32,
    }
    serde_json::from_str::<Head>(text).is_ok_and(|head| head.version > VERSION)
}

/// The first 128 bits of the SHA-256, in hex.
pub fn digest(text: &str) -> String {
    let bytes = Sha256::digest(text);
    let first = bytes.iter().take(16);
    first.map(|byte| format!("{byte:02x}")).collect()
}
