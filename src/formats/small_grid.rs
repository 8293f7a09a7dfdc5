//! The grid that a file seems to mean, where it holds more than that.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{
    draft::{BySet, Draft, ThreadSet},
    weave::Size,
};

/// Some of the ends and picks that were read. It is only ever offered, never taken unasked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SmallGrid {
    whole: Size,
    pub(super) kept: BySet<Vec<usize>>,
}

impl SmallGrid {
    pub(super) fn new(whole: Size, kept: BySet<Vec<usize>>) -> Self {
        Self { whole, kept }
    }

    /// Without the outer ends and picks in which nothing is written. `None` if there are none.
    pub(super) fn within_margins(
        whole: Size,
        is_written: impl Fn(usize, usize) -> bool,
    ) -> Option<Self> {
        let (ends, picks) = whole.into();
        let warp = span(ends, |end| (0..picks).any(|pick| is_written(end, pick)))?;
        let weft = span(picks, |pick| (0..ends).any(|end| is_written(end, pick)))?;
        (warp.len() < ends || weft.len() < picks).then(|| {
            let warp = warp.collect();
            let weft = weft.collect();
            Self::new(whole, BySet { warp, weft })
        })
    }

    pub fn size(&self) -> Size {
        Size::of(self.kept.warp.len(), self.kept.weft.len())
    }

    /// Whether a draft still has the size that was read.
    pub fn fits(&self, draft: &Draft) -> bool {
        draft.size() == self.whole
    }

    pub fn cut_from(&self, draft: &Draft) -> Option<Draft> {
        self.fits(draft).then(|| draft.rearranged(&self.kept))
    }

    /// The threads outside it, as in "last end and first 2 picks".
    pub(super) fn margins(&self) -> String {
        let mut parts = Vec::new();
        for set in ThreadSet::BOTH {
            let kept = &self.kept[set];
            let noun = set.thread();
            let before = kept[0];
            let after = set.threads_in(self.whole) - before - kept.len();
            for (side, threads) in [("first", before), ("last", after)] {
                match threads {
                    0 => {}
                    1 => parts.push(format!("{side} {noun}")),
                    _ => parts.push(format!("{side} {threads} {noun}s")),
                }
            }
        }
        parts.join(" and ")
    }
}

/// From the first index for which `holds` is true to the last.
fn span(count: usize, holds: impl Fn(usize) -> bool) -> Option<Range<usize>> {
    let first = (0..count).position(&holds)?;
    let last = (0..count).rposition(&holds)?;
    Some(first..last + 1)
}
