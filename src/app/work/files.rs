//! Jobs that read files and records.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Job, WorkerState};
use crate::{
    app::{
        Fallible,
        collection::Entry,
        stored::{Record, Saved, backup::Backup, decode},
    },
    draft::duplicates::{Duplicates, Fingerprint},
    formats::{self, Opened, Warning},
    weave::Sameness,
};

/// Reads a file. A draft without a title takes its file's name.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Open {
    pub name: String,
    pub bytes: ByteBuf,
}

impl Open {
    pub fn text(text: String) -> Self {
        Self {
            name: String::new(),
            bytes: text.into_bytes().into(),
        }
    }
}

impl Job for Open {
    type Answer = Fallible<Opened>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let mut opened = formats::read(&self.name, &self.bytes)?;
        if opened.draft.metadata.title.is_empty() {
            let file = self.name.rsplit('/').next().unwrap_or_default();
            let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
            opened.draft.metadata.title = stem.to_owned();
        }
        Ok(opened)
    }
}

/// Makes an entry of each file. A file that could not be fetched keeps its failure.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Index {
    pub files: Vec<Fallible<Open>>,
    pub now: u64,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Indexed {
    pub entry: Entry,
    /// What was guessed when the file was read.
    pub warnings: Vec<Warning>,
}

impl Job for Index {
    type Answer = Vec<Fallible<Indexed>>;

    fn run(self, worker: &mut WorkerState) -> Self::Answer {
        let entry = |file: Fallible<Open>| {
            let opened = file?.run(worker)?;
            let warnings = opened.warnings.clone();
            let draft = opened.into_comparable()?;
            let saved = Saved {
                saved_at: self.now,
                weave: Record::of(&draft),
                document: None,
            };
            let entry = Entry::new(&draft, saved);
            Ok(Indexed { entry, warnings })
        };
        self.files.into_iter().map(entry).collect()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildEntry {
    pub saved: Saved,
}

impl Job for BuildEntry {
    type Answer = Fallible<Entry>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        Ok(Entry::new(&self.saved.weave.draft()?, self.saved))
    }
}

/// Finds the duplicates among records.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Group {
    pub records: Rc<Vec<Record>>,
    pub sameness: Sameness,
}

impl Job for Group {
    type Answer = Fallible<Duplicates>;

    fn run(self, _: &mut WorkerState) -> Self::Answer {
        let fingerprint = |record: &Record| Ok(Fingerprint::of(&record.draft()?));
        let fingerprints: Fallible<Vec<_>> = self.records.iter().map(fingerprint).collect();
        Ok(Duplicates::among(&fingerprints?, self.sameness))
    }
}

/// Reads a backup.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Restore {
    pub bytes: ByteBuf,
}

#[derive(Serialize, Deserialize)]
pub struct Restored {
    pub entries: Vec<Entry>,
    /// The backup without its collection.
    pub rest: Backup,
}

impl Job for Restore {
    type Answer = Fallible<Restored>;

    fn run(self, worker: &mut WorkerState) -> Self::Answer {
        let mut rest = Backup::read(&self.bytes)?;
        let weaves = std::mem::take(&mut rest.weaves).into_iter();
        let entries = weaves.map(|saved| BuildEntry { saved }.run(worker));
        let mut entries = entries.collect::<Fallible<Vec<_>>>()?;
        // A tab of an earlier release cannot read this release's records, but backs them up.
        for text in std::mem::take(&mut rest.unreadable) {
            let saved = decode(&text).ok().map(|weave| Saved {
                saved_at: 0,
                weave,
                document: None,
            });
            entries.extend(saved.and_then(|saved| BuildEntry { saved }.run(worker).ok()));
        }
        Ok(Restored { entries, rest })
    }
}
