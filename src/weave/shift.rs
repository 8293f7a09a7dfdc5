use serde::{Deserialize, Serialize};

use super::{Pattern, Size};

/// A cyclic move, rightwards and downwards. Shifts are ordered by fewest picks, then fewest ends.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Shift {
    /// Picks moved down.
    pub picks: usize,
    /// Ends moved to the right.
    pub ends: usize,
}

impl Shift {
    /// The shift that has the effect of `self` and then the undoing of `other`, on a repeat of
    /// `size`.
    pub(crate) fn minus(self, other: Self, size: Size) -> Self {
        let subtract =
            |from: usize, less: usize, length: usize| (from + length - less % length) % length;
        Self {
            picks: subtract(self.picks, other.picks, size.picks()),
            ends: subtract(self.ends, other.ends, size.ends()),
        }
    }

    /// The shift that takes this one back.
    pub(crate) fn undone(self, size: Size) -> Self {
        Self::default().minus(self, size)
    }
}

impl Pattern {
    /// One shift for each different grid in a class of `orbit` members.
    #[doc(hidden)]
    pub fn distinct_shifts(&self, orbit: usize) -> impl Iterator<Item = Shift> + use<> {
        // Moving by each end of the smallest repeat gives a new grid, and so does each further pick
        // until the orbit is used up.
        let ends = self.smallest_repeat().ends();
        (0..orbit).map(move |index| Shift {
            picks: index / ends,
            ends: index % ends,
        })
    }

    /// The same cloth, begun at another thread.
    ///
    /// ```
    /// use weave_atlas::weave::{Pattern, Shift};
    ///
    /// // ■ ■ ·      · · ·
    /// // · · ·  ->  · ■ ■
    /// let pattern: Pattern = "110/000".parse()?;
    /// assert_eq!(pattern.shifted(Shift { ends: 1, picks: 1 }).to_string(), "000/011");
    /// # Ok::<(), weave_atlas::weave::PatternError>(())
    /// ```
    pub fn shifted(&self, shift: Shift) -> Self {
        let origin = shift.undone(self.size());
        self.cut(origin.ends, origin.picks, self.size())
    }
}
