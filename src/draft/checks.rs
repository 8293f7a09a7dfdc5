//! What a weaver checks before winding a warp: floats, selvedges and tabby.

use serde::{Deserialize, Serialize};

use super::{BySet, Draft, Sequence, Tabby, ThreadSet};
use crate::weave::{Area, Size};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Checks {
    /// The tabby, or the end at which it fails. `None` for a grid that needs too many shafts.
    pub tabby: Option<Result<Tabby, usize>>,
    pub selvedges: Selvedges,
    /// The longest float that does not run on into the next repeat.
    pub longest_inside: BySet<usize>,
}

impl Checks {
    pub fn of(draft: &Draft) -> Self {
        Self {
            tabby: draft.plan().ok().map(|plan| Tabby::of(plan.threading())),
            selvedges: Selvedges::of(draft),
            longest_inside: BySet::from_fn(|set| FloatSearch::new(draft, set, 1).longest_inside()),
        }
    }
}

/// Whether one shuttle catches both edge ends at every turn, by the side on which it enters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Selvedges {
    pub catch_from_first_end: bool,
    pub catch_from_last_end: bool,
}

impl Selvedges {
    pub fn of(draft: &Draft) -> Self {
        let [from_first_end, from_last_end] = Self::misses(draft);
        Self {
            catch_from_first_end: from_first_end.is_empty(),
            catch_from_last_end: from_last_end.is_empty(),
        }
    }

    /// Each turn that misses an edge, as its end and pick. The shuttle enters at the better side.
    pub fn fewest_misses(draft: &Draft) -> Vec<(usize, usize)> {
        let sides = Self::misses(draft).into_iter();
        sides.min_by_key(Vec::len).unwrap_or_default()
    }

    /// An edge end is caught where it differs between the two picks that join there.
    /// Entering at the first end, picks 1 and 2 join at the last end, and 2 and 3 at the first.
    fn misses(draft: &Draft) -> [Vec<(usize, usize)>; 2] {
        let ends = draft.used_threads(ThreadSet::Warp);
        let picks = draft.used_threads(ThreadSet::Weft);
        let (Some(&first_end), Some(&last_end)) = (ends.first(), ends.last()) else {
            return Default::default();
        };
        let pattern = draft.pattern();
        // An odd number of picks begins its second repeat from the other side.
        let turns = picks.len() * (1 + picks.len() % 2);
        [[last_end, first_end], [first_end, last_end]].map(|turning_ends| {
            let miss = |turn: usize| {
                let end = turning_ends[turn % 2];
                let [pick, next] = [turn, turn + 1].map(|it| picks[it % picks.len()]);
                (pattern.get(end, pick) == pattern.get(end, next)).then_some((end, pick))
            };
            (0..turns).filter_map(miss).collect()
        })
    }

    pub fn catch(self) -> bool {
        self.catch_from_first_end || self.catch_from_last_end
    }
}

/// A stretch over which a thread stays on one side of the cloth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Float {
    pub set: ThreadSet,
    pub thread: usize,
    /// The first thread that it passes. Those after the last fall in the next repeat.
    pub start: usize,
    pub length: usize,
    pub is_on_face: bool,
}

impl Float {
    pub fn area(self) -> Area {
        let (end, pick, size) = match self.set {
            ThreadSet::Warp => (self.thread, self.start, Size::of(1, self.length)),
            ThreadSet::Weft => (self.start, self.thread, Size::of(self.length, 1)),
        };
        Area { end, pick, size }
    }
}

/// The floats of the warp or weft from some length up, thread by thread.
/// There may be millions, so they are counted and fetched, and never listed.
pub struct FloatSearch {
    set: ThreadSet,
    threads: Sequence,
    /// Threads of one kind weave alike.
    kinds: Vec<usize>,
    /// For each kind, its first thread.
    firsts: Vec<usize>,
    shortest: usize,
}

impl FloatSearch {
    pub fn new(draft: &Draft, set: ThreadSet, shortest: usize) -> Self {
        let threads = draft.crossings(set);
        let kinds = threads.rows().row_kinds();
        Self {
            set,
            threads,
            kinds: kinds.of_row,
            firsts: kinds.first_rows,
            shortest,
        }
    }

    /// Only the longest floats of all. Threads that never interlace are left out.
    pub fn longest(draft: &Draft, set: ThreadSet) -> Self {
        let mut search = Self::new(draft, set, 1);
        let floats = search.firsts.iter().flat_map(|&it| search.along(it));
        search.shortest = floats.map(|float| float.length).max().unwrap_or(1);
        search
    }

    pub fn count(&self) -> usize {
        self.counts().sum()
    }

    pub fn nth(&self, mut index: usize) -> Option<Float> {
        for (thread, count) in self.counts().enumerate() {
            if index < count {
                return self.along(thread).nth(index);
            }
            index -= count;
        }
        None
    }

    /// How many each thread has.
    fn counts(&self) -> impl Iterator<Item = usize> {
        let counts = self.firsts.iter().map(|&it| self.along(it).count());
        let counts: Vec<usize> = counts.collect();
        self.kinds.iter().map(move |&kind| counts[kind])
    }

    fn along(&self, thread: usize) -> impl Iterator<Item = Float> {
        let stretches = self.threads.rows().stretches_in(thread).into_iter();
        let long = stretches.filter(|stretch| stretch.len() >= self.shortest);
        long.map(move |stretch| Float {
            set: self.set,
            thread,
            start: stretch.start,
            length: stretch.len(),
            is_on_face: self.threads.is_marked(thread, stretch.start)
                == (self.set == ThreadSet::Warp),
        })
    }

    fn longest_inside(&self) -> usize {
        let edge = self.threads.choices();
        let longer_piece = |float: Float| {
            let past_edge = (float.start + float.length).saturating_sub(edge);
            past_edge.max(float.length - past_edge)
        };
        let floats = self.firsts.iter().flat_map(|&it| self.along(it));
        floats.map(longer_piece).max().unwrap_or(edge)
    }
}
