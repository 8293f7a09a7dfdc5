//! What is asked of the catalogue.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::{
    catalogue::{Filter, MAX_NUMBERED_SIDE, MAX_SHUFFLED_SIDE, Scope},
    draft::{Draft, Sequence, WarpRequest},
    weave::{Sameness, Size},
};

pub const PAGE_LENGTH: usize = 48;

/// One page of the catalogue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Query {
    pub size: Size,
    pub scope: Scope,
    /// Given, it is the source of the weaves, in place of the size and the scope.
    pub warp: Option<Rc<WarpRequest>>,
    pub filter: Filter,
    /// What counts as one family.
    pub sameness: Sameness,
    pub position: Position,
}

/// An order, and a place in it. Pages count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Position {
    /// The first matches at or after a number.
    From(u64),
    /// The last matches at or before a number.
    To(u64),
    /// In order on a warp, where weaves have no numbers.
    Ascending {
        page: usize,
    },
    Regular {
        page: usize,
    },
    Shuffled {
        seed: u64,
        page: usize,
    },
}

impl Position {
    /// `None` in catalogue order, which goes by numbers.
    pub fn page(self) -> Option<usize> {
        match self {
            Self::From(_) | Self::To(_) => None,
            Self::Ascending { page } | Self::Regular { page } | Self::Shuffled { page, .. } => {
                Some(page)
            }
        }
    }

    /// Another page of the same order, if that goes by pages.
    pub fn on_page(self, page: usize) -> Self {
        match self {
            Self::From(_) | Self::To(_) => self,
            Self::Ascending { .. } => Self::Ascending { page },
            Self::Regular { .. } => Self::Regular { page },
            Self::Shuffled { seed, .. } => Self::Shuffled { seed, page },
        }
    }
}

/// What a link without parameters shows.
impl Default for Query {
    fn default() -> Self {
        Self {
            size: Size::of(4, 4),
            scope: Scope::Weaves,
            warp: None,
            filter: Filter::default(),
            sameness: Sameness::default(),
            position: Position::From(1),
        }
    }
}

impl Query {
    /// What the menu first opens.
    pub fn opening() -> Self {
        Self::default().at(Position::Regular { page: 1 })
    }

    /// What else a draft's warp can weave. One that no loom of shafts holds gets a straight draw.
    pub fn on_warp_of(draft: &Draft) -> Self {
        let straight_draw = |_| WarpRequest::new(Sequence::from_single_marks(4, &[0, 1, 2, 3]), 4);
        let request = draft.plan().map(|plan| WarpRequest::of(draft, &plan));
        Self::opening().on_warp(Some(request.unwrap_or_else(straight_draw)))
    }

    pub fn at(&self, position: Position) -> Self {
        Self {
            position,
            ..self.clone()
        }
    }

    pub fn is_numbered(&self) -> bool {
        self.warp.is_none() && self.size.longer_side() <= MAX_NUMBERED_SIDE
    }

    /// Whether it leaves nothing of its size out.
    pub fn is_whole(&self) -> bool {
        self.filter.is_empty() && !self.sameness.is_any_on()
    }

    /// Whether the two differ in nothing but their order and place.
    pub fn has_weaves_of(&self, other: &Self) -> bool {
        self.at(other.position) == *other
    }

    /// The first page of "In order". `None` if the size can only be shuffled.
    pub fn in_order(&self) -> Option<Position> {
        match self.warp {
            Some(_) => Some(Position::Ascending { page: 1 }),
            None => self.is_numbered().then_some(Position::From(1)),
        }
    }

    /// The first page, in the same order as now unless the size can only be shuffled.
    pub fn restarted(&self) -> Self {
        self.at(match (self.position, self.in_order()) {
            (Position::Shuffled { .. }, _) | (Position::Regular { .. }, Some(_)) => {
                self.position.on_page(1)
            }
            (_, Some(first)) => first,
            (_, None) => Position::Shuffled { seed: 1, page: 1 },
        })
    }

    /// The first page after a change, unless that changes nothing.
    pub fn changed(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut changed = self.clone();
        change(&mut changed);
        if changed == *self {
            changed
        } else {
            changed.restarted()
        }
    }

    /// A size that can use all the shafts asked for, if this one has too few ends.
    pub fn size_for_shafts(&self) -> Option<Size> {
        let shafts = self.filter.min_shafts.filter(|_| self.warp.is_none())?;
        let is_helped = shafts > self.size.ends() && shafts <= MAX_SHUFFLED_SIDE;
        is_helped.then(|| Size::of(shafts, shafts.max(self.size.picks())))
    }

    pub fn filtered(&self, filter: Filter) -> Self {
        self.changed(|query| query.filter = filter)
    }

    pub fn on_warp(&self, request: Option<WarpRequest>) -> Self {
        self.changed(|query| query.warp = request.map(Rc::new))
    }
}
