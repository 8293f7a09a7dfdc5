//! Families: the weaves that the switches mirror, back and turn count as one.
//!
//! A filter that tells warp from weft need not hold for a whole family. A family is kept when any
//! member matches, and its *leader* is the least that does.

use std::{collections::HashSet, sync::Arc};

use super::{Filter, Listing, Step, packing::Packing};
use crate::weave::{Pattern, Sameness, Transform};

/// The canonical forms in a pattern's family, least first.
pub fn family_of(pattern: &Pattern, sameness: Sameness) -> Vec<Pattern> {
    let image = |transform| pattern.transformed(transform).canonical().pattern;
    let transforms = sameness.transforms_keeping(pattern.size());
    let mut members: Vec<Pattern> = transforms.into_iter().map(image).collect();
    members.sort_unstable();
    members.dedup();
    members
}

/// Tells the leaders among the codes of one size.
pub(super) struct Leaders {
    packing: Arc<Packing>,
    transforms: Vec<Transform>,
    /// The conditions that one member may meet and another not.
    telling_apart: Filter,
}

impl Leaders {
    pub fn new(packing: Arc<Packing>, filter: Filter, sameness: Sameness) -> Self {
        let mut transforms = sameness.transforms_keeping(packing.size);
        transforms.retain(|transform| *transform != Transform::NONE);
        let telling_apart = Filter {
            max_float: None,
            one_layer: false,
            true_repeat: false,
            ..filter
        };
        Self {
            packing,
            transforms,
            telling_apart,
        }
    }

    /// `code` must be canonical, and match the filter.
    pub fn contains(&self, code: u64) -> bool {
        let packing = &self.packing;
        let filter = &self.telling_apart;
        !self.transforms.iter().any(|&transform| {
            let member = packing.least_shift(packing.transformed(code, transform));
            member < code && (filter.is_empty() || filter.accepts(&packing.pattern(member)))
        })
    }
}

/// A listing cut down to one weave of each family, for orders in which leaders cannot be told.
pub struct Folded<L> {
    listing: L,
    sameness: Sameness,
    /// Given a filter, a family is shown by its leader. Otherwise it is by the first that came.
    leader_filter: Option<Filter>,
    /// A digest of the least member of each family so far.
    given: HashSet<u64>,
}

impl<L> Folded<L> {
    pub fn to_first(listing: L, sameness: Sameness) -> Self {
        Self {
            listing,
            sameness,
            leader_filter: None,
            given: HashSet::new(),
        }
    }

    pub fn to_leaders(listing: L, sameness: Sameness, filter: Filter) -> Self {
        Self {
            leader_filter: Some(filter),
            ..Self::to_first(listing, sameness)
        }
    }
}

impl<L: Listing> Listing for Folded<L> {
    fn step(&mut self) -> Step<Pattern> {
        let pattern = match self.listing.step() {
            Step::Found(pattern) if self.sameness.is_any_on() => pattern,
            other => return other,
        };
        let family = family_of(&pattern, self.sameness);
        if !self.given.insert(family[0].short_digest()) {
            return Step::Working;
        }
        let leader = |filter: Filter| family.into_iter().find(|member| filter.accepts(member));
        Step::Found(self.leader_filter.and_then(leader).unwrap_or(pattern))
    }

    fn is_complete(&self) -> bool {
        self.listing.is_complete()
    }

    fn is_selection(&self) -> bool {
        self.listing.is_selection()
    }

    fn progress(&self) -> Option<f64> {
        self.listing.progress()
    }
}
