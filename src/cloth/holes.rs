//! Whether settled cloth has holes, and how large they are.
//!
//! A hole lies between two neighbouring ends and two neighbouring picks.
//! Its size is the narrower of the two gaps, from the side of one thread to that of the next.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    ClothPainter, Sizes,
    fabric::{Fabric, Threads},
    settle::Region,
};
use crate::{
    draft::{BySet, Draft, ThreadSet, Unit, UnitSystem},
    render::Layout,
};

/// A larger draft is judged by so many threads each way, from its middle.
const MOST_THREADS: usize = 128;
/// In thicknesses of the yarn: the least gap that the fuzz of washed yarn does not fill.
const LEAST_SEEN: f64 = 0.45;
/// Holes stand out as lace if they are this much wider than the sett alone would leave them.
const LEAST_GROUPING: f64 = 0.2;

/// With the size of the largest, in millimetres.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Holes {
    None,
    /// The threads stay about where the reed put them.
    Even(f64),
    /// The threads draw together in groups, and leave holes between those.
    Lace(f64),
}

impl Holes {
    pub fn in_words(self, units: UnitSystem) -> String {
        let size = |millimetres: f64| match units {
            UnitSystem::Metric => format!("{millimetres:.1}\u{a0}mm"),
            UnitSystem::Imperial => {
                format!("{:.2}\u{a0}in", millimetres / Unit::Inches.millimetres())
            }
        };
        match self {
            Self::None => {
                "At this sett the cloth stays closed, with no holes to speak of.".to_owned()
            }
            Self::Even(gap) => format!(
                "At this sett the cloth is evenly open, with gaps of about {}.",
                size(gap)
            ),
            Self::Lace(hole) => format!(
                "At this sett the threads group, and holes of about {} open.",
                size(hole)
            ),
        }
    }
}

impl ClothPainter {
    pub fn holes(&mut self, draft: &Draft) -> Holes {
        let fabric = Fabric::new(draft, &Sizes::of(draft), Layout::AsWritten, false);
        let places = BySet::from_fn(|set| judged_places(&fabric.sets[set]));
        let region = self.settler.region(&fabric, places);
        let settled = largest_hole(&fabric, &region, 1.0);
        let in_the_reed = largest_hole(&fabric, &region, 0.0);
        let thickness = f64::from(fabric.thickness);
        if settled < LEAST_SEEN * thickness {
            Holes::None
        } else if settled - in_the_reed.max(0.0) < LEAST_GROUPING * thickness {
            Holes::Even(settled)
        } else {
            Holes::Lace(settled)
        }
    }
}

/// With one thread more, to close the last hole.
fn judged_places(threads: &Threads) -> Range<i32> {
    let count = threads.period.min(MOST_THREADS);
    let start = (threads.period - count) / 2;
    start as i32..(start + count + 1) as i32
}

/// `settling` is how much of the threads' sideways moves is counted: 1 for all, and 0 for none.
fn largest_hole(fabric: &Fabric, region: &Region, settling: f64) -> f64 {
    let ends = region.places.warp.len();
    let picks = region.places.weft.len();
    let shift = |set: ThreadSet, [end, pick]: [usize; 2]| {
        settling * f64::from(region.crossings[pick * ends + end].shift[set])
    };
    let unsettled_gap = |set: ThreadSet, index: usize| {
        let threads = &fabric.sets[set];
        let place = region.places[set].start + index as i32;
        let yarn = threads
            .strand(place)
            .thickness
            .midpoint(threads.strand(place + 1).thickness);
        threads.middle(place + 1) - threads.middle(place) - f64::from(yarn)
    };
    // The mean of how far the hole's two opposite sides have parted.
    let parting = |set: ThreadSet, near: [[usize; 2]; 2], far: [[usize; 2]; 2]| {
        let mean = |[one, other]: [[usize; 2]; 2]| shift(set, one).midpoint(shift(set, other));
        mean(far) - mean(near)
    };
    let mut largest = f64::MIN;
    for top in 0..picks - 1 {
        for left in 0..ends - 1 {
            let right = left + 1;
            let bottom = top + 1;
            let column = |end: usize| [[end, top], [end, bottom]];
            let row = |pick: usize| [[left, pick], [right, pick]];
            let width = unsettled_gap(ThreadSet::Warp, left)
                + parting(ThreadSet::Warp, column(left), column(right));
            let height = unsettled_gap(ThreadSet::Weft, top)
                + parting(ThreadSet::Weft, row(top), row(bottom));
            largest = largest.max(width.min(height));
        }
    }
    largest
}
