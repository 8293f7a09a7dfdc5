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

    /// Whether the end, and whether the pick, floats past more than `limit` threads at a crossing.
    pub(crate) fn floats_past(&self, end: usize, pick: usize, limit: usize) -> (bool, bool) {
        let here = self.get(end, pick);
        let run = |across: usize, down: usize| {
            (1..=limit)
                .take_while(|step| self.get(end + step * across, pick + step * down) == here)
                .count()
        };
        // A step of one less than the repeat is a step back.
        let along_end = run(0, 1) + run(0, self.picks() - 1);
        let along_pick = run(1, 0) + run(self.ends() - 1, 0);
        (along_end >= limit, along_pick >= limit)
    }
}

/// The longest cyclic runs of 0s and of 1s in any row.
fn longest_runs(pattern: &Pattern) -> Option<[usize; 2]> {
    let ends = pattern.ends();
    let mut longest = [0; 2];
    let mut run_ends = vec![0; ends.div_ceil(WORD)];
    for pick in pattern.row_kinds().first_rows {
        let row = pattern.row(pick);
        // A run ends wherever the row differs from itself moved along by one.
        run_ends.fill(0);
        bits::copy_cyclic(&mut run_ends, ends, row, ends, 1);
        for (moved, word) in run_ends.iter_mut().zip(row) {
            *moved ^= word;
        }

        let mut places = bits::ones(&run_ends);
        let first = places.next()?;
        let mut previous = first;
        let mut value = usize::from(bits::get(row, first));
        for place in places.chain([first + ends]) {
            value ^= 1;
            longest[value] = longest[value].max(place - previous);
            previous = place;
        }
    }
    Some(longest)
}
