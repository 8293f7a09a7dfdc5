use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    Pattern,
    bits::{self, WORD},
};

/// The longest floats of the warp or of the weft, in threads passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FloatLengths {
    /// On the side that the grid shows.
    pub face: usize,
    /// On the other side.
    pub back: usize,
}

impl FloatLengths {
    /// The longer of the two sides.
    pub fn longest(self) -> usize {
        self.face.max(self.back)
    }
}

/// The longest floats, counted across the repeat's edge. `None` means that some thread never
/// interlaces.
///
/// ```
/// use weave_atlas::weave::{FloatLengths, Pattern};
///
/// // · ■ · ·   the weft passes over 3 ends, two of them in the next repeat
/// // ■ · ■ ■
/// let floats = "0100/1011".parse::<Pattern>()?.floats();
/// assert_eq!(floats.weft, Some(FloatLengths { face: 3, back: 3 }));
/// assert_eq!(floats.longest(), Some(3));
/// # Ok::<(), weave_atlas::weave::PatternError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Floats {
    /// Along the ends.
    pub warp: Option<FloatLengths>,
    /// Along the picks.
    pub weft: Option<FloatLengths>,
}

impl Floats {
    /// The longest of all four.
    pub fn longest(self) -> Option<usize> {
        Some(self.warp?.longest().max(self.weft?.longest()))
    }
}

impl Pattern {
    /// Measures the floats.
    pub fn floats(&self) -> Floats {
        Floats {
            warp: longest_runs(&self.transposed()).map(|[back, face]| FloatLengths { face, back }),
            weft: longest_runs(self).map(|[face, back]| FloatLengths { face, back }),
        }
    }

    /// Each stretch of equal cells in a row. The last may run on into the next repeat.
    /// A row that never changes has none.
    pub(crate) fn stretches_in(&self, pick: usize) -> Vec<Range<usize>> {
        let starts: Vec<usize> = bits::ones(&changes_in(self, pick)).collect();
        let stops = starts.iter().copied().skip(1);
        let stops = stops.chain(starts.first().map(|first| first + self.ends()));
        let stretches = starts.iter().zip(stops);
        stretches.map(|(&start, stop)| start..stop).collect()
    }
}

/// A bit for each cell of a row that differs from the one before it.
fn changes_in(pattern: &Pattern, pick: usize) -> Vec<u64> {
    let ends = pattern.ends();
    let row = pattern.row(pick);
    let mut changes = vec![0; ends.div_ceil(WORD)];
    bits::copy_cyclic(&mut changes, ends, row, ends, ends - 1);
    for (moved, word) in changes.iter_mut().zip(row) {
        *moved ^= word;
    }
    changes
}

/// The longest cyclic runs of 0s and of 1s in any row.
fn longest_runs(pattern: &Pattern) -> Option<[usize; 2]> {
    let mut longest = [0; 2];
    for pick in pattern.row_kinds().first_rows {
        let changes = changes_in(pattern, pick);
        let mut places = bits::ones(&changes);
        let first = places.next()?;
        let mut previous = first;
        let mut value = usize::from(bits::get(pattern.row(pick), first));
        for place in places.chain([first + pattern.ends()]) {
            longest[value] = longest[value].max(place - previous);
            value ^= 1;
            previous = place;
        }
    }
    Some(longest)
}
