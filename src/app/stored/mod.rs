//! What is stored. These formats are promises: `tests/data/stored` holds a frozen sample of each version.

mod autosave;
pub mod backup;
mod record;

pub use autosave::{Autosave, Saver, Write};
pub use record::{Dated, Record};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use sha2::{Digest, Sha256};

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoredError {
    #[error("it was saved by a newer version of Weave Atlas")]
    Newer,
    #[error("it is damaged ({0})")]
    Damaged(String),
}

impl StoredError {
    fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string().chars().take(160).collect())
    }
}

/// The envelope of everything stored.
#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u32,
    data: T,
}

pub fn encode(data: &impl Serialize) -> String {
    // Only maps with keys that are not text can fail, and none is stored.
    serde_json::to_string(&Versioned {
        version: VERSION,
        data,
    })
    .unwrap_or_default()
}

pub fn decode<T: DeserializeOwned>(text: &str) -> Result<T, StoredError> {
    #[derive(Deserialize)]
    struct Head {
        version: u32,
    }
    match serde_json::from_str::<Versioned<T>>(text) {
        Ok(Versioned {
            version: VERSION,
            data,
        }) => Ok(data),
        _ if serde_json::from_str::<Head>(text).is_ok_and(|head| head.version > VERSION) => {
            Err(StoredError::Newer)
        }
        Ok(_) => Err(StoredError::damaged("its version is unknown")),
        Err(cause) => Err(StoredError::damaged(cause)),
    }
}

/// The first 128 bits of the SHA-256, in hex.
pub fn digest(text: &str) -> String {
    Sha256::digest(text)
        .iter()
        .take(16)
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
