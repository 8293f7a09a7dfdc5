//! What whole ends and picks do: which never interlace, which are alike, and how soon they repeat.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{Pattern, Size, bits};

/// Some ends and some picks, each in ascending order and counted from 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Threads {
    /// Columns.
    pub ends: Vec<usize>,
    /// Rows.
    pub picks: Vec<usize>,
}

impl Threads {
    /// Whether there are neither ends nor picks.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty() && self.picks.is_empty()
    }
}

impl Pattern {
    /// The threads that never interlace. A pattern without any is a weave.
    ///
    /// ```
    /// use weave_atlas::weave::Pattern;
    ///
    /// // ■ · ■
    /// // · ■ ■   the last end lies on top of the cloth
    /// let pattern: Pattern = "101/011".parse()?;
    /// assert_eq!(pattern.loose_threads().ends, [2]);
    /// assert!(!pattern.is_weave());
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn loose_threads(&self) -> Threads {
        // An end interlaces when the OR of the rows has a 1 there and their AND has a 0.
        let mut any = self.row(0).to_vec();
        let mut all = any.clone();
        for row in self.rows() {
            for (index, word) in row.iter().enumerate() {
                any[index] |= word;
                all[index] &= word;
            }
        }
        Threads {
            ends: (0..self.ends())
                .filter(|&end| bits::get(&any, end) == bits::get(&all, end))
                .collect(),
            picks: (0..self.picks())
                .filter(|&pick| bits::count(self.row(pick)).is_multiple_of(self.ends()))
                .collect(),
        }
    }

    /// Whether every end and every pick goes both over and under.
    pub fn is_weave(&self) -> bool {
        self.loose_threads().is_empty()
    }

    /// The fewest shafts that weave it: its distinct columns.
    pub fn shafts(&self) -> usize {
        self.transposed().treadles()
    }

    /// The fewest treadles that weave it, pressed one at a time: its distinct rows.
    pub fn treadles(&self) -> usize {
        self.row_kinds().first_rows.len()
    }

    /// The smallest rectangle that tiles to the pattern, taken from its first corner.
    ///
    /// ```
    /// use weave_atlas::weave::Pattern;
    ///
    /// // ■ · ■ ·      ■ ·
    /// // · ■ · ■  ->  · ■
    /// let pattern: Pattern = "1010/0101".parse()?;
    /// assert_eq!(pattern.smallest_repeat().to_string(), "10/01");
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn smallest_repeat(&self) -> Self {
        let picks = period(&self.row_kinds().of_row);
        let columns = self.tiled(Size::of(self.ends(), picks)).transposed();
        self.tiled(Size::of(period(&columns.row_kinds().of_row), picks))
    }

    pub(crate) fn row_kinds(&self) -> RowKinds {
        let mut known = HashMap::new();
        let mut kinds = RowKinds {
            of_row: Vec::with_capacity(self.picks()),
            first_rows: Vec::new(),
        };
        for (pick, row) in self.rows().enumerate() {
            kinds.of_row.push(*known.entry(row).or_insert_with(|| {
                kinds.first_rows.push(pick);
                kinds.first_rows.len() - 1
            }));
        }
        kinds
    }
}

/// The distinct rows, numbered in order of first appearance.
pub(crate) struct RowKinds {
    /// For each row, the number of its kind.
    pub of_row: Vec<usize>,
    /// For each kind, the first row of it.
    pub first_rows: Vec<usize>,
}

/// The length of the shortest block that `items` is a whole number of.
pub(crate) fn period<T: PartialEq>(items: &[T]) -> usize {
    let length = items.len();
    (1..length)
        .find(|&block| length.is_multiple_of(block) && items[block..] == items[..length - block])
        .unwrap_or(length)
}
