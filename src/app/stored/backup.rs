//! The whole collection in one file.

use serde::{Deserialize, Serialize};

use super::{Dated, StoredError, decode, digest, encode};
use crate::{app::collection::Entry, formats::decode_text};

#[derive(Serialize, Deserialize)]
struct Backup {
    /// Of the weaves as they are encoded, so that reformatting the file does no harm.
    checksum: String,
    weaves: Vec<Dated>,
    /// The text of records that could not be read, in case a person or a later version can.
    unreadable: Vec<String>,
}

pub fn write(weaves: Vec<Dated>, unreadable: Vec<String>) -> String {
    encode(&Backup {
        checksum: digest(&encode(&weaves)),
        weaves,
        unreadable,
    })
}

/// All of the weaves, or none.
pub fn read(bytes: &[u8]) -> Result<Vec<Entry>, StoredError> {
    let Backup {
        checksum, weaves, ..
    } = decode(&decode_text(bytes).0)?;
    if checksum != digest(&encode(&weaves)) {
        return Err(StoredError::damaged("its checksum does not match"));
    }
    weaves
        .into_iter()
        .map(|Dated { saved_at, weave }| Ok(Entry::new(&weave.draft()?, weave, saved_at)))
        .collect()
}
