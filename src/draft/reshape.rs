//! Moving, flipping, cutting and lengthening a draft.
//! Each thread takes its shaft or treadle, its yarn and its spacing with it.

use std::borrow::Cow;

use super::{BySet, Draft, Structure, ThreadOrder, ThreadSet, loose_period};
use crate::weave::{Area, Size, Transform};

impl Draft {
    /// Moved rightwards and downwards. Negative numbers go the other way.
    pub fn moved(&self, ends: isize, picks: isize) -> Self {
        let by = BySet {
            warp: ends,
            weft: picks,
        };
        self.permuted(|set, thread| thread - by[set])
    }

    /// A loom keeps its threading and tie-up, except when it is turned:
    /// then threading and treadling change places.
    pub fn transformed(&self, transform: Transform) -> Self {
        let mut draft = if transform.transposes {
            self.transposed()
        } else {
            self.clone()
        };
        let is_reversed = BySet {
            warp: transform.reverses_ends,
            weft: transform.reverses_picks,
        };
        let size = draft.size();
        draft = draft.permuted(|set, thread| {
            if is_reversed[set] {
                set.threads_in(size) as isize - 1 - thread
            } else {
                thread
            }
        });
        if transform.inverts {
            draft = draft.inverted();
        }
        if transform.inverts && transform.transposes {
            // The tie-up is new anyway, so it is written for the shed that the loom had.
            return draft.in_other_shed().unwrap_or(draft);
        }
        draft
    }

    /// The other shed weaves the inverse, with every mark where it was.
    fn inverted(&self) -> Self {
        match self.own_plan() {
            Some(plan) => {
                let shed = self.setup().shed.opposite();
                self.with_structure(Structure::loom(plan.clone(), shed))
            }
            None => self.as_grid(self.pattern().transformed(Transform::INVERT)),
        }
    }

    fn transposed(&self) -> Self {
        let plan = self.own_plan().and_then(|plan| {
            if plan.is_for_one_foot() {
                plan.transposed()
            } else {
                plan.for_one_foot().transposed()
            }
        });
        let mut draft = match plan {
            Some(plan) => self.with_plan(plan),
            None => self.as_grid(self.pattern().transposed()),
        };
        draft.threads = draft.threads.swapped();
        for set in ThreadSet::BOTH {
            draft.metadata.forget_thread_numbers(set);
        }
        draft
    }

    /// `source` gives the place that a thread comes from. It wraps round.
    fn permuted(&self, source: impl Fn(ThreadSet, isize) -> isize) -> Self {
        let wrapped = |set: ThreadSet, thread: usize, length: usize| {
            source(set, thread as isize).rem_euclid(length as isize) as usize
        };
        let sources = BySet::from_fn(|set| {
            let count = set.threads_in(self.size());
            (0..count)
                .map(|thread| wrapped(set, thread, count))
                .collect::<Vec<_>>()
        });
        let threads = BySet::from_fn(|set| {
            let is_still = (0..2).all(|thread| source(set, thread) == thread);
            if is_still {
                return self.threads[set].clone();
            }
            let order = self.order_as_woven(set);
            let length = order.length();
            // Yarns that were cut off the loom wait where they are, for it to be widened again.
            let moving = match self.is_one_repeat(set) {
                true => length,
                false => length.min(set.threads_in(self.size())),
            };
            order.rearranged(length, |thread| match thread < moving {
                true => wrapped(set, thread, moving),
                false => thread,
            })
        });
        self.of_threads(&sources).with_threads(threads)
    }

    /// The order that the threads have when the weave repeats.
    ///
    /// Stripes of 40 on a loom with 528 ends start again at end 529, with the threading.
    /// On a grid, or on a threading shorter than they are, they run on.
    pub fn order_as_woven(&self, set: ThreadSet) -> Cow<'_, ThreadOrder> {
        let order = &self.threads[set];
        let count = set.threads_in(self.size());
        if self.is_loom() && !count.is_multiple_of(order.length()) && order.fits_in(count) {
            Cow::Owned(order.rearranged(count, |thread| thread))
        } else {
            Cow::Borrowed(order)
        }
    }

    /// An area as the whole weave. The yarns keep their own repeats.
    pub fn cropped(&self, area: Area) -> Self {
        let sources = BySet {
            warp: area.ends().collect(),
            weft: area.picks().collect(),
        };
        let threads = BySet {
            warp: order_from(&self.threads.warp, area.end, area.size.ends()),
            weft: order_from(&self.threads.weft, area.pick, area.size.picks()),
        };
        self.of_threads(&sources).with_threads(threads)
    }

    /// Repeated, or cut, to a size.
    pub fn tiled(&self, size: Size) -> Self {
        self.of_threads(&BySet::from_fn(|set| {
            let count = set.threads_in(self.size());
            (0..set.threads_in(size))
                .map(|thread| thread % count)
                .collect()
        }))
    }

    /// Cut to a size, or lengthened. A loom's threading and treadling carry on.
    /// A grid gets empty squares to draw in.
    pub fn resized(&self, size: Size) -> Self {
        let Some(plan) = self.own_plan() else {
            return self.as_grid(self.pattern().resized(size));
        };
        let sources = BySet::from_fn(|set| plan.order(set).continuation(set.threads_in(size)));
        self.of_threads(&sources)
    }

    /// The cloth that comes off the loom:
    /// without unthreaded ends and untreadled picks, unless that leaves nothing.
    pub fn woven(&self) -> Cow<'_, Self> {
        if self.unused_threads().is_empty() {
            return Cow::Borrowed(self);
        }
        let used = BySet::from_fn(|set| self.used_threads(set));
        if used.warp.is_empty() || used.weft.is_empty() {
            return Cow::Borrowed(self);
        }
        Cow::Owned(self.rearranged(&used))
    }

    /// The ends that are threaded, or the picks that are treadled.
    pub(super) fn used_threads(&self, set: ThreadSet) -> Vec<usize> {
        let order = self.own_sequence(set);
        let is_used = |thread: &usize| order.is_none_or(|it| it.marks(*thread).next().is_some());
        (0..self.count(set)).filter(is_used).collect()
    }

    /// Copies of the given ends and picks, each with its yarn and spacing.
    pub fn rearranged(&self, sources: &BySet<Vec<usize>>) -> Self {
        let threads = BySet::from_fn(|set| {
            let order = &self.threads[set];
            if self.is_unmoved(set, &sources[set]) {
                return order.clone();
            }
            let moved = order.rearranged(sources[set].len(), |thread| sources[set][thread]);
            moved.shortest()
        });
        self.of_threads(sources).with_threads(threads)
    }

    fn is_unmoved(&self, set: ThreadSet, sources: &[usize]) -> bool {
        sources.iter().copied().eq(0..set.threads_in(self.size()))
    }

    /// The structure of the given ends and picks. The yarn orders stay as they are.
    fn of_threads(&self, sources: &BySet<Vec<usize>>) -> Self {
        let BySet { warp, weft } = sources;
        let is_unmoved = BySet::from_fn(|set| self.is_unmoved(set, &sources[set]));
        let mut draft = match self.own_plan() {
            _ if is_unmoved.warp && is_unmoved.weft => self.clone(),
            Some(plan) => self.with_plan(plan.with_steps(warp, weft)),
            None => self.as_grid(self.pattern().with_columns(warp).with_rows(weft)),
        };
        for set in ThreadSet::BOTH {
            if !is_unmoved[set] {
                draft.metadata.forget_thread_numbers(set);
            }
        }
        draft
    }
}

/// The order from `start` on, of which `count` threads are needed.
/// Stripes that repeat between two margins as wide as `start` lose the margins.
fn order_from(order: &ThreadOrder, start: usize, count: usize) -> ThreadOrder {
    let length = order.length();
    let threads = order.threads();
    let body = threads.items().get(start..length.saturating_sub(start));
    let body = body.unwrap_or_default();
    let stripes = loose_period(body);
    let has_margins = threads.shortest().length() == length
        && body.len() * 4 >= length * 3
        && body.len() >= count.max(2 * stripes);
    let kept = if has_margins { stripes } else { length };
    order.rearranged(kept, |thread| start + thread)
}
