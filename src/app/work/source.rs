//! Where a page's weaves come from, and the listings that a query asks of it.

use std::rc::Rc;

use super::Swatch;
use crate::{
    app::{Fallible, Position, Query},
    catalogue::{
        Catalogue, Direction, Folded, Listing, RegularFirst, Shuffle, Warp, WarpOrder, family_of,
    },
    weave::Pattern,
};

#[derive(Clone)]
pub enum Source {
    Numbered(Rc<Catalogue>),
    /// A size that can only be shuffled.
    Unnumbered,
    Warp(Rc<Warp>),
}

impl Source {
    pub fn of(query: &Query) -> Fallible<Self> {
        let is_shuffled = matches!(query.position, Position::Shuffled { .. });
        Ok(match &query.warp {
            Some(request) => Self::Warp(Rc::new(request.check()?.warp())),
            None if is_shuffled && !query.is_numbered() => Self::Unnumbered,
            None => Self::Numbered(Rc::new(Catalogue::new(query.size, query.scope)?)),
        })
    }

    pub fn catalogue(&self) -> Option<&Catalogue> {
        match self {
            Self::Numbered(catalogue) => Some(catalogue),
            _ => None,
        }
    }

    /// The weaves from the query's number on, or from the first page of its order.
    pub fn listing(&self, query: &Query) -> Fallible<Box<dyn Listing>> {
        let filter = query.filter;
        let sameness = query.sameness;
        let in_order = |catalogue: &Rc<Catalogue>, direction, from| {
            let listing = catalogue.listing(filter, sameness, direction, from)?;
            Ok(Box::new(listing) as Box<dyn Listing>)
        };
        let shuffled = |seed| {
            let shuffle = Shuffle::new(query.size, query.scope, filter, seed)?;
            Ok(Box::new(Folded::to_leaders(shuffle, sameness, filter)) as Box<dyn Listing>)
        };
        match (self, query.position) {
            (Self::Warp(warp), position) => {
                Ok(warp.listing(filter, sameness, warp_order(position)))
            }
            (_, Position::Shuffled { seed, .. }) => shuffled(seed),
            (Self::Unnumbered, _) => shuffled(1),
            (Self::Numbered(catalogue), position) => match position {
                Position::Regular { .. } => {
                    Ok(Box::new(RegularFirst::new(catalogue, filter, sameness)))
                }
                Position::To(to) => in_order(catalogue, Direction::Backward, Some(to)),
                Position::From(from) => in_order(catalogue, Direction::Forward, Some(from)),
                _ => in_order(catalogue, Direction::Forward, None),
            },
        }
    }

    /// A walk of all matches, where no formula counts them and a walk can.
    pub fn counter(&self, query: &Query) -> Fallible<Option<Box<dyn Listing>>> {
        let is_needed = match self {
            Self::Numbered(_) => !query.filter.is_empty(),
            Self::Unnumbered => false,
            Self::Warp(_) => true,
        };
        let from_start = query.at(Position::Ascending { page: 1 });
        is_needed.then(|| self.listing(&from_start)).transpose()
    }

    /// The matches that a listed weave stands for, itself among them.
    pub fn family(&self, query: &Query, pattern: &Pattern) -> Vec<Pattern> {
        let mut members = match self {
            Self::Warp(warp) => warp.family_of(pattern, query.sameness),
            _ => family_of(pattern, query.sameness),
        };
        members.retain(|member| query.filter.accepts(member));
        members
    }

    pub fn swatch(&self, query: &Query, pattern: &Pattern) -> Swatch {
        let mut swatch = Swatch::of(pattern.clone());
        if query.sameness.is_any_on() {
            swatch.stands_for = self.family(query, pattern).len();
        }
        swatch
    }
}

fn warp_order(position: Position) -> WarpOrder {
    match position {
        Position::Regular { .. } => WarpOrder::Regular,
        Position::Shuffled { seed, .. } => WarpOrder::Shuffled { seed },
        _ => WarpOrder::Ascending,
    }
}
