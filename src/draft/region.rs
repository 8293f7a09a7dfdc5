//! The parts of a draft that can be selected or pointed out.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::ThreadSet;
use crate::weave::{Area, Size};

/// Neighbouring ends, or neighbouring picks. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Run {
    pub set: ThreadSet,
    pub first: usize,
    pub last: usize,
}

impl Run {
    /// From one thread to another, in either order.
    pub fn between(set: ThreadSet, from: usize, to: usize) -> Self {
        Self {
            set,
            first: from.min(to),
            last: from.max(to),
        }
    }

    /// The whole warp or weft.
    pub fn all(set: ThreadSet, size: Size) -> Self {
        Self::between(set, 0, set.threads_in(size) - 1)
    }

    pub fn threads(self) -> Range<usize> {
        self.first..self.last + 1
    }

    pub fn length(self) -> usize {
        self.threads().len()
    }

    pub fn is_within(self, size: Size) -> bool {
        self.last < self.set.threads_in(size)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    /// Crossings. Those past the edge, as of a float, fall in the next repeat.
    Area(Area),
    /// Whole threads.
    Run(Run),
}

impl Region {
    /// One end or pick, counted from 0.
    pub fn thread(set: ThreadSet, thread: usize) -> Self {
        Self::Run(Run::between(set, thread, thread))
    }

    /// Its ends or its picks. A run of ends has no picks of its own: it crosses them all.
    pub fn threads(self, set: ThreadSet) -> Option<Range<usize>> {
        match (self, set) {
            (Self::Area(area), ThreadSet::Warp) => Some(area.ends()),
            (Self::Area(area), ThreadSet::Weft) => Some(area.picks()),
            (Self::Run(run), _) => (run.set == set).then(|| run.threads()),
        }
    }

    pub fn is_within(self, size: Size) -> bool {
        let fits = |set: ThreadSet| {
            self.threads(set)
                .is_none_or(|it| it.end <= set.threads_in(size))
        };
        ThreadSet::BOTH.into_iter().all(fits)
    }

    /// Whether it is one thread or one crossing.
    pub fn is_single(self) -> bool {
        match self {
            Self::Area(area) => area.size.crossings() == 1,
            Self::Run(run) => run.length() == 1,
        }
    }
}
