use serde::{Deserialize, Serialize};

use crate::{
    catalogue::{Filter, MAX_NUMBERED_SIDE, Scope},
    weave::Size,
};

pub const PAGE_LENGTH: usize = 48;

/// One page of the catalogue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Query {
    pub size: Size,
    pub scope: Scope,
    pub filter: Filter,
    pub position: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Position {
    /// The first matches at or after a number.
    From(u64),
    /// The last matches at or before a number.
    To(u64),
    /// Pages count from 1.
    Shuffled { seed: u64, page: usize },
}

impl Default for Query {
    fn default() -> Self {
        Self {
            size: Size::of(4, 4),
            scope: Scope::Weaves,
            filter: Filter::default(),
            position: Position::From(1),
        }
    }
}

impl Query {
    pub fn at(self, position: Position) -> Self {
        Self { position, ..self }
    }

    pub fn is_numbered(&self) -> bool {
        self.size.longer_side() <= MAX_NUMBERED_SIDE
    }

    /// The first page, in the same order as now unless the size can only be shuffled.
    pub fn restarted(self) -> Self {
        self.at(match self.position {
            Position::Shuffled { seed, .. } => Position::Shuffled { seed, page: 1 },
            _ if self.is_numbered() => Position::From(1),
            _ => Position::Shuffled { seed: 1, page: 1 },
        })
    }

    pub fn filtered(self, filter: Filter) -> Self {
        if filter == self.filter {
            self
        } else {
            Self { filter, ..self }.restarted()
        }
    }
}
