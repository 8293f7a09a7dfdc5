//! Everything that is stored, in one file.

use serde::{Deserialize, Serialize};

use super::{
    Damage, Deleted, OnLoom, Record, Saved, StoredError, decode_versioned, digest, encode,
    encode_as,
};
use crate::{formats::decode_text, project::Place};

pub const FILE_NAME: &str = "weave-atlas-backup.json";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Backup {
    /// The collection.
    pub weaves: Vec<Saved>,
    /// The earlier drawings and the open work.
    #[serde(default)]
    pub drawings: Vec<Saved>,
    #[serde(default)]
    pub bin: Vec<Deleted>,
    /// The text of what could not be read, in case a person or a later version can.
    pub unreadable: Vec<String>,
    #[serde(default)]
    pub on_loom: Vec<OnLoom>,
}

/// How much a backup holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contents {
    pub weaves: usize,
    pub drawings: usize,
    pub deleted: usize,
    pub places: usize,
    pub unreadable: usize,
}

#[derive(Serialize, Deserialize)]
struct File {
    checksum: String,
    #[serde(flatten)]
    backup: Backup,
}

#[derive(Serialize)]
struct SavedInVersion1<'a> {
    saved_at: u64,
    weave: &'a Record,
}

/// A backup with nothing on the loom has the checksum that it had before there was such a list.
#[derive(Serialize)]
struct WithoutLoom<'a> {
    weaves: &'a [Saved],
    drawings: &'a [Saved],
    bin: &'a [Deleted],
    unreadable: &'a [String],
}

impl Backup {
    pub fn contents(&self) -> Contents {
        let places = self.on_loom.iter().map(|on_loom| on_loom.progress.place);
        Contents {
            weaves: self.weaves.len(),
            drawings: self.drawings.len(),
            deleted: self.bin.len(),
            places: places.filter(Place::is_begun).count(),
            unreadable: self.unreadable.len(),
        }
    }

    pub fn into_text(self) -> String {
        encode(&File {
            checksum: self.checksum(super::VERSION),
            backup: self,
        })
    }

    /// All of it, or nothing.
    pub fn read(bytes: &[u8]) -> Result<Self, StoredError> {
        let file = decode_versioned::<File>(&decode_text(bytes).0)?;
        if file.data.checksum != file.data.backup.checksum(file.version) {
            return Err(Damage::Checksum.into());
        }
        Ok(file.data.backup)
    }

    /// Of the data as the app writes it, so that reformatting the file does no harm.
    fn checksum(&self, version: u32) -> String {
        match version {
            1 => {
                let weaves = self.weaves.iter().map(|saved| SavedInVersion1 {
                    saved_at: saved.saved_at,
                    weave: &saved.weave,
                });
                digest(&encode_as(version, &weaves.collect::<Vec<_>>()))
            }
            _ if self.on_loom.is_empty() => {
                let data = WithoutLoom {
                    weaves: &self.weaves,
                    drawings: &self.drawings,
                    bin: &self.bin,
                    unreadable: &self.unreadable,
                };
                digest(&encode_as(version, &data))
            }
            _ => digest(&encode_as(version, self)),
        }
    }
}
