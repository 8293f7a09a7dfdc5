//! Kept weaves. Each is a record, which holds the draft, and a small card, which is all that browsing needs.

use std::{collections::HashMap, rc::Rc};

use serde::{Deserialize, Serialize};

use super::stored::Record;
use crate::{
    draft::{Draft, duplicates::Fingerprint},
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
    /// See [`Fingerprint::families`].
    pub families: [u64; 2],
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub card: Summary,
    pub record: Record,
}

/// The same for every shift and tiling of a weave.
pub fn weave_key(canonical_repeat: &Pattern) -> u64 {
    canonical_repeat.short_digest()
}

impl Summary {
    pub fn title(&self) -> &str {
        if self.name.is_empty() {
            "Untitled"
        } else {
            &self.name
        }
    }
}

impl Entry {
    /// `record` must be the record of `draft`.
    pub fn new(draft: &Draft, record: Record, kept_at: u64) -> Self {
        let fingerprint = Fingerprint::of(draft);
        let repeat = fingerprint.repeat();
        let card = Summary {
            id: record.id(),
            name: draft.metadata.title.clone(),
            kept_at,
            size: draft.size(),
            shafts: repeat.shafts(),
            treadles: repeat.treadles(),
            float: repeat.floats().longest(),
            key: weave_key(repeat),
            families: fingerprint.families(),
        };
        Self { card, record }
    }
}

/// The parts of the Collection screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CollectionTab {
    #[default]
    Kept,
    Duplicates,
    Earlier,
}

impl CollectionTab {
    /// Each with its name in links.
    pub const NAMED: [(Self, &str); 3] = [
        (Self::Kept, "kept"),
        (Self::Duplicates, "duplicates"),
        (Self::Earlier, "earlier"),
    ];
}

/// Files being searched for duplicates. None of them is kept unless the user asks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scan {
    pub total: usize,
    pub tried: usize,
    pub is_running: bool,
    /// Each with its path. These fill in when the scan ends or is stopped.
    pub drafts: Rc<Vec<(String, Rc<Entry>)>>,
    /// Paths and causes.
    pub unreadable: Vec<(String, String)>,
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

/// Which cards to show, and in what order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CollectionFilter {
    pub search: String,
    pub max_shafts: Option<usize>,
    pub max_float: Option<usize>,
    pub order: Order,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Collection {
    /// Newest first.
    cards: Vec<Summary>,
    oldest_of_key: HashMap<u64, usize>,
    /// Why each of the records that have no card cannot be read.
    pub unreadable: Vec<String>,
}

impl Collection {
    pub fn new(mut cards: Vec<Summary>, unreadable: Vec<String>) -> Self {
        cards
            .sort_unstable_by(|a, b| (b.kept_at, &a.name, &a.id).cmp(&(a.kept_at, &b.name, &b.id)));
        cards.dedup_by(|a, b| a.id == b.id);
        Self {
            oldest_of_key: cards
                .iter()
                .enumerate()
                .map(|(index, card)| (card.key, index))
                .collect(),
            cards,
            unreadable,
        }
    }

    pub fn cards(&self) -> &[Summary] {
        &self.cards
    }

    pub fn holding(&self, key: u64) -> Option<&Summary> {
        self.oldest_of_key
            .get(&key)
            .map(|&index| &self.cards[index])
    }

    /// Indices into the cards.
    pub fn filtered(&self, filter: &CollectionFilter) -> Vec<usize> {
        let search = filter.search.to_lowercase();
        let passes = |card: &Summary| {
            search
                .split_whitespace()
                .all(|word| card.name.to_lowercase().contains(word))
                && filter.max_shafts.is_none_or(|most| card.shafts <= most)
                && filter
                    .max_float
                    .is_none_or(|most| card.float.is_some_and(|float| float <= most))
        };
        let mut shown: Vec<usize> = (0..self.cards.len())
            .filter(|&index| passes(&self.cards[index]))
            .collect();
        shown.sort_by_cached_key(|&index| match (filter.order, &self.cards[index]) {
            (Order::Newest, _) => (0, String::new()),
            (Order::Name, card) => (0, card.name.to_lowercase()),
            (Order::Shafts, card) => (card.shafts, String::new()),
            (Order::Float, card) => (card.float.unwrap_or(usize::MAX), String::new()),
        });
        shown
    }
}

/// The cards that might have a duplicate among the others. Only their records need be read.
pub fn with_relatives<'a>(cards: impl Iterator<Item = &'a Summary> + Clone) -> Vec<usize> {
    let mut members: HashMap<(usize, u64), usize> = HashMap::new();
    let families = |card: &Summary| card.families.into_iter().enumerate();
    cards
        .clone()
        .flat_map(families)
        .for_each(|family| *members.entry(family).or_default() += 1);
    cards
        .enumerate()
        .filter(|(_, card)| families(card).any(|family| members[&family] > 1))
        .map(|(index, _)| index)
        .collect()
}
