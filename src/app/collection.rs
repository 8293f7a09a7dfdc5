//! Kept weaves. Each is a record, which holds the draft, and a summary, which is all that
//! browsing needs.

use std::{cmp::Reverse, collections::HashMap, rc::Rc};

use serde::{Deserialize, Serialize};

use super::{
    Failure, Fallible, Id, Incoming,
    stored::{Record, Saved},
};
use crate::{
    draft::{Draft, duplicates::Fingerprint},
    formats::Warning,
    weave::{Pattern, Size},
};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    /// The record's digest, so that keeping a weave can never overwrite another.
    pub id: String,
    pub name: String,
    /// Milliseconds since 1970.
    pub kept_at: u64,
    pub size: Size,
    pub shafts: usize,
    pub treadles: usize,
    pub float: Option<usize>,
    /// See [`weave_key`].
    pub key: u64,
    /// See [`Fingerprint::digests`].
    #[serde(rename = "families")]
    pub digests: [u64; 2],
    /// See [`Self::document_id`]. Version 1 has none.
    #[serde(default)]
    pub document: Option<Id>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub summary: Summary,
    pub record: Record,
}

/// The same for every shift and tiling of a weave.
pub fn weave_key(canonical_repeat: &Pattern) -> u64 {
    canonical_repeat.short_digest()
}

pub fn title_or_untitled(title: &str) -> &str {
    if title.is_empty() { "Untitled" } else { title }
}

impl Summary {
    pub fn title(&self) -> &str {
        title_or_untitled(&self.name)
    }

    /// What stays the same when the weave is changed and saved again.
    pub fn document_id(&self) -> &str {
        self.document.as_deref().unwrap_or(&self.id)
    }
}

impl Entry {
    /// `saved` must hold the record of `draft`.
    pub fn new(draft: &Draft, saved: Saved) -> Self {
        let fingerprint = Fingerprint::of(draft);
        let repeat = fingerprint.repeat();
        let summary = Summary {
            id: saved.weave.id(),
            name: draft.metadata.title.clone(),
            kept_at: saved.saved_at,
            size: draft.size(),
            shafts: repeat.shafts(),
            treadles: repeat.treadles(),
            float: repeat.floats().longest(),
            key: weave_key(repeat),
            digests: fingerprint.digests(),
            document: saved.document,
        };
        Self {
            summary,
            record: saved.weave,
        }
    }

    pub fn to_saved(&self) -> Saved {
        Saved {
            saved_at: self.summary.kept_at,
            weave: self.record.clone(),
            document: self.summary.document.clone(),
        }
    }

    pub fn to_incoming(&self) -> Fallible<Incoming> {
        Ok(Incoming {
            id: Some(self.summary.document_id().into()),
            ..self.record.draft()?.into()
        })
    }
}

/// The parts of the Collection screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CollectionTab {
    #[default]
    Kept,
    Duplicates,
    Earlier,
    Bin,
}

impl CollectionTab {
    /// Each with its name in links.
    pub const NAMED: &[(Self, &str)] = &[
        (Self::Kept, "kept"),
        (Self::Duplicates, "duplicates"),
        (Self::Earlier, "earlier"),
        (Self::Bin, "bin"),
    ];
}

/// A draft in a search for duplicates.
#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    /// Its file's path, or its name in the collection.
    pub name: String,
    pub entry: Rc<Entry>,
    /// What was guessed when its file was read.
    pub warnings: Vec<Warning>,
}

impl Member {
    pub fn kept(entry: Entry) -> Self {
        Self {
            name: entry.summary.title().to_owned(),
            entry: Rc::new(entry),
            warnings: Vec::new(),
        }
    }

    pub fn to_incoming(&self) -> Fallible<Incoming> {
        Ok(Incoming {
            warnings: self.warnings.clone(),
            ..self.entry.to_incoming()?
        })
    }
}

/// Files being searched for duplicates. None of them is kept unless the user asks.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scan {
    /// Tells it from the scan before.
    pub number: u64,
    pub total: usize,
    pub tried: usize,
    pub is_running: bool,
    pub is_stopping: bool,
    /// These fill in when the scan ends or is stopped.
    pub drafts: Rc<Vec<Member>>,
    /// Each with its path.
    pub unreadable: Vec<(String, Failure)>,
    /// Files in folders whose names are not those of drafts.
    pub passed_over: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Newest,
    Name,
    Shafts,
    Float,
}

/// Which weaves to show, and in what order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CollectionFilter {
    pub search: String,
    pub max_shafts: Option<usize>,
    pub max_float: Option<usize>,
    pub order: Order,
}

impl CollectionFilter {
    fn accepts(&self, summary: &Summary) -> bool {
        let name = summary.name.to_lowercase();
        let search = self.search.to_lowercase();
        let has_short_floats = |most| summary.float.is_some_and(|float| float <= most);
        search.split_whitespace().all(|word| name.contains(word))
            && self.max_shafts.is_none_or(|most| summary.shafts <= most)
            && self.max_float.is_none_or(has_short_floats)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Collection {
    /// Newest first.
    summaries: Vec<Summary>,
    oldest_of_key: HashMap<u64, usize>,
    /// Why each of the records that have no summary cannot be read.
    pub unreadable: Vec<Failure>,
}

impl Collection {
    pub fn new(mut summaries: Vec<Summary>, unreadable: Vec<Failure>) -> Self {
        summaries.sort_by_cached_key(|summary| {
            (
                Reverse(summary.kept_at),
                summary.name.clone(),
                summary.id.clone(),
            )
        });
        let keys = summaries.iter().map(|summary| summary.key);
        Self {
            oldest_of_key: keys.zip(0..).collect(),
            summaries,
            unreadable,
        }
    }

    pub fn summaries(&self) -> &[Summary] {
        &self.summaries
    }

    /// The oldest weave with this [`weave_key`].
    pub fn holding(&self, key: u64) -> Option<&Summary> {
        let index = self.oldest_of_key.get(&key)?;
        Some(&self.summaries[*index])
    }

    /// The kept version of a document.
    pub fn version_of(&self, document: &str) -> Option<&Summary> {
        let mut all = self.summaries.iter();
        all.find(|summary| summary.document_id() == document)
    }

    /// Indices into the summaries.
    pub fn filtered(&self, filter: &CollectionFilter) -> Vec<usize> {
        let mut shown: Vec<usize> = (0..self.summaries.len()).collect();
        shown.retain(|&index| filter.accepts(&self.summaries[index]));
        shown.sort_by_cached_key(|&index| {
            let summary = &self.summaries[index];
            match filter.order {
                Order::Newest => (0, String::new()),
                Order::Name => (0, summary.name.to_lowercase()),
                Order::Shafts => (summary.shafts, String::new()),
                Order::Float => (summary.float.unwrap_or(usize::MAX), String::new()),
            }
        });
        shown
    }
}

/// The indices of those that might have a duplicate. Only their records need be read.
pub fn possible_duplicates<'a>(summaries: impl Iterator<Item = &'a Summary> + Clone) -> Vec<usize> {
    let digests = |summary: &Summary| summary.digests.into_iter().enumerate();
    let mut holders: HashMap<(usize, u64), usize> = HashMap::new();
    for digest in summaries.clone().flat_map(digests) {
        *holders.entry(digest).or_default() += 1;
    }
    summaries
        .enumerate()
        .filter(|(_, summary)| digests(summary).any(|digest| holders[&digest] > 1))
        .map(|(index, _)| index)
        .collect()
}
