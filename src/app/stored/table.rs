//! Where in the database things lie.

use serde::{Deserialize, Serialize};

use super::Record;

const MILLISECONDS_A_DAY: u64 = 24 * 60 * 60 * 1000;

/// Texts by key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Table {
    /// The collection's records, each under its digest.
    Weaves,
    Summaries,
    Drawings,
    Bin,
    /// Places at the loom.
    Progress,
    /// The weave that each place is in, under the same key.
    LoomWeaves,
    /// Documents that were opened and not edited. The oldest are dropped.
    Viewed,
    /// Which document is in each editor.
    Open,
    /// The same, as version 1 stored it.
    OpenInVersion1,
}

impl Table {
    /// The database's stores. A new one would need an upgrade, which shuts out older tabs.
    pub const STORES: [&str; 4] = ["weaves", "cards", "drawings", "benches"];

    /// Its store, and what its keys start with there.
    pub fn place(self) -> (&'static str, &'static str) {
        match self {
            Self::Weaves => ("weaves", ""),
            Self::Summaries => ("cards", ""),
            Self::Drawings => ("drawings", ""),
            Self::Bin => ("benches", "bin/"),
            Self::Progress => ("benches", "loom/"),
            Self::LoomWeaves => ("benches", "loom-weave/"),
            Self::Viewed => ("benches", "viewed/"),
            Self::Open => ("benches", "open/"),
            Self::OpenInVersion1 => ("benches", ""),
        }
    }

    /// Whether it holds what may exist nowhere else.
    pub fn holds_work(self) -> bool {
        !matches!(self, Self::Viewed | Self::Open | Self::OpenInVersion1)
    }
}

/// Where a [`Saved`](super::Saved) document lies.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub table: Table,
    pub key: String,
}

impl Location {
    pub fn drawing(key: &str) -> Self {
        Self {
            table: Table::Drawings,
            key: key.to_owned(),
        }
    }

    /// Keys sort by day, so that the oldest can be dropped without being read.
    pub fn viewed(record: &Record, now: u64) -> Self {
        Self {
            table: Table::Viewed,
            key: format!("{:06}-{}", now / MILLISECONDS_A_DAY, record.id()),
        }
    }
}
