//! Samples in which every class is equally likely.

use super::Sampler;
use crate::{
    catalogue::{MAX_SHUFFLED_SIDE as SIDE, Scope},
    weave::Pattern,
};

impl Sampler {
    /// A random grid, kept only if it is canonical.
    /// Each class has exactly one such member, however large the class is.
    pub(super) fn uniform(&mut self) -> Option<Pattern> {
        let ends = self.size.ends();
        let picks = self.size.picks();

        // Short threads are the likely ones to come out loose, so the grid is drawn by those.
        // For weaves, the values with all 0s and all 1s are left out.
        let length = ends.min(picks);
        let left_out = usize::from(self.scope == Scope::Weaves);
        let values = (1 << length) - 2 * left_out;
        let mut threads = [0; SIDE];
        threads[..ends.max(picks)].fill_with(|| left_out + self.below(values));
        let row = |pick: usize| {
            if ends <= picks {
                return threads[pick];
            }
            let columns = threads[..ends].iter();
            columns.fold(0, |row, column| row << 1 | (column >> pick & 1))
        };

        // Most grids fail this quick test, which saves finding their canonical form.
        let first = row(0);
        let full = (1 << ends) - 1;
        let rotates_below_first = |row: usize| {
            let twice = row << ends | row;
            (0..ends).any(|turn| (twice >> turn & full) < first)
        };
        if (0..picks).map(row).any(rotates_below_first) {
            return None;
        }
        let pattern = Pattern::from_fn(self.size, |end, pick| {
            row(pick) >> (ends - 1 - end) & 1 == 1
        });
        (pattern.canonical().pattern == pattern).then_some(pattern)
    }
}
