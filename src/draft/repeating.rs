//! An order that repeats without end, at its own length.

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use crate::weave::{Size, period};

/// Never empty, and never longer than the most threads of a draft.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Repeating<T>(Vec<T>);

impl<T: Copy + PartialEq> Repeating<T> {
    pub fn solid(item: T) -> Self {
        Self(vec![item])
    }

    /// The length is brought within the limits.
    pub fn from_fn(length: usize, item: impl FnMut(usize) -> T) -> Self {
        Self((0..length.clamp(1, Size::MAX_SIDE)).map(item).collect())
    }

    /// From each run's length and item. `None` if that is empty or too long.
    pub fn from_runs(runs: &[(usize, T)]) -> Option<Self> {
        let length = runs
            .iter()
            .fold(0, |sum: usize, (length, _)| sum.saturating_add(*length));
        let items = runs
            .iter()
            .flat_map(|&(length, item)| std::iter::repeat_n(item, length));
        (1..=Size::MAX_SIDE)
            .contains(&length)
            .then(|| Self(items.collect()))
    }

    pub fn length(&self) -> usize {
        self.0.len()
    }

    /// One repeat.
    pub fn items(&self) -> &[T] {
        &self.0
    }

    pub fn get(&self, index: usize) -> T {
        self.0[index % self.0.len()]
    }

    /// Each run of equal items, with its length.
    pub fn runs(&self) -> impl Iterator<Item = (usize, T)> {
        self.0.chunk_by(T::eq).map(|run| (run.len(), run[0]))
    }

    /// The runs as links and records hold them, such as `4xa,b`.
    pub fn to_runs_text(&self, item_text: impl Fn(T) -> String) -> String {
        let run = |(length, item)| match length {
            1 => item_text(item),
            _ => format!("{length}x{}", item_text(item)),
        };
        self.runs().map(run).collect::<Vec<_>>().join(",")
    }

    /// Reads what [`Self::to_runs_text`] writes.
    pub fn from_runs_text(text: &str, item: impl Fn(&str) -> Option<T>) -> Option<Self> {
        let run = |run: &str| {
            let (length, text) = run.split_once('x').unwrap_or(("1", run));
            length.parse().ok().zip(item(text))
        };
        Self::from_runs(&text.split(',').map(run).collect::<Option<Vec<_>>>()?)
    }

    pub fn map<U>(&self, change: impl FnMut(T) -> U) -> Repeating<U> {
        Repeating(self.0.iter().copied().map(change).collect())
    }

    /// The same order in the fewest items.
    pub fn shortest(&self) -> Self {
        self.tiled(period(&self.0))
    }

    pub fn tiled(&self, length: usize) -> Self {
        Self::from_fn(length, |index| self.get(index))
    }

    /// The least length that holds whole repeats both of this order and of `length`.
    pub fn common_length(&self, length: usize) -> usize {
        period(&self.0).lcm(&length)
    }

    /// The least move that gives `other`, and the period after which it does so again.
    pub(super) fn move_onto(&self, other: &Self) -> Option<(usize, usize)> {
        let from = self.shortest().0;
        let to = other.shortest().0;
        let length = from.len();
        if length != to.len() {
            return None;
        }
        let lands = |by: usize| from[..length - by] == to[by..] && from[length - by..] == to[..by];
        (0..length).find(|&by| lands(by)).map(|by| (by, length))
    }
}

/// The shortest step after which the items start again, though the last repeat may be cut short.
/// For `1 2 3 4 1 2` it is 4.
///
/// It is the length minus the longest prefix that is also a suffix (Knuth, Morris and Pratt).
pub fn loose_period<T: PartialEq>(items: &[T]) -> usize {
    let mut overlaps = vec![0; items.len()];
    for index in 1..items.len() {
        let mut overlap = overlaps[index - 1];
        while overlap > 0 && items[index] != items[overlap] {
            overlap = overlaps[overlap - 1];
        }
        overlaps[index] = overlap + usize::from(items[index] == items[overlap]);
    }
    items.len() - overlaps.last().unwrap_or(&0)
}
