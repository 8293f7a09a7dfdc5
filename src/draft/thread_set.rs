use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use super::Part;
use crate::weave::Size;

/// One of the two sets of threads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ThreadSet {
    Warp,
    Weft,
}

impl ThreadSet {
    pub const BOTH: [Self; 2] = [Self::Warp, Self::Weft];

    pub fn name(self) -> &'static str {
        match self {
            Self::Warp => "Warp",
            Self::Weft => "Weft",
        }
    }

    /// Its name within a sentence.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Warp => "warp",
            Self::Weft => "weft",
        }
    }

    /// What one of its threads is called.
    pub fn thread(self) -> &'static str {
        match self {
            Self::Warp => "end",
            Self::Weft => "pick",
        }
    }

    /// The part of a plan that has a step for each of its threads.
    pub fn part(self) -> Part {
        match self {
            Self::Warp => Part::Threading,
            Self::Weft => Part::Treadling,
        }
    }

    /// The threads that cross its own.
    pub fn other(self) -> Self {
        match self {
            Self::Warp => Self::Weft,
            Self::Weft => Self::Warp,
        }
    }

    pub fn threads_in(self, size: Size) -> usize {
        match self {
            Self::Warp => size.ends(),
            Self::Weft => size.picks(),
        }
    }
}

/// One value for the warp and one for the weft.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct BySet<T> {
    pub warp: T,
    pub weft: T,
}

impl<T> BySet<T> {
    pub fn from_fn(mut value: impl FnMut(ThreadSet) -> T) -> Self {
        Self {
            warp: value(ThreadSet::Warp),
            weft: value(ThreadSet::Weft),
        }
    }

    pub fn swapped(self) -> Self {
        Self {
            warp: self.weft,
            weft: self.warp,
        }
    }
}

impl<T> Index<ThreadSet> for BySet<T> {
    type Output = T;

    fn index(&self, set: ThreadSet) -> &T {
        match set {
            ThreadSet::Warp => &self.warp,
            ThreadSet::Weft => &self.weft,
        }
    }
}

impl<T> IndexMut<ThreadSet> for BySet<T> {
    fn index_mut(&mut self, set: ThreadSet) -> &mut T {
        match set {
            ThreadSet::Warp => &mut self.warp,
            ThreadSet::Weft => &mut self.weft,
        }
    }
}
