//! Where two drafts differ, in the numbers of their own ends and picks.

use serde::{Deserialize, Serialize};

use super::{Draft, OddThread, ThreadSet};
use crate::weave::{Nearest, NoDistance, Pattern, Sameness};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Distance {
    /// Its marks are of the drafts' full sizes, though unused threads are not compared.
    pub nearest: Nearest,
    /// The few threads of the base along which the differences lie, if they do.
    pub threads: Vec<OddThread>,
}

impl Distance {
    pub fn of(a: &Draft, b: &Draft, sameness: Sameness) -> Result<Self, NoDistance> {
        let drafts = [a, b];
        let mut nearest = Nearest::of(a.woven().pattern(), b.woven().pattern(), sameness)?;
        for (marks, draft) in nearest.differences.iter_mut().zip(drafts) {
            if marks.size() != draft.size() {
                *marks = with_unused_threads(marks, draft);
            }
        }
        let threads = drafts[nearest.base].threads_along(&nearest.differences[nearest.base]);
        Ok(Self { nearest, threads })
    }
}

/// Moves marks on what a draft weaves to their places in the whole draft.
fn with_unused_threads(marks: &Pattern, draft: &Draft) -> Pattern {
    let [ends, picks] = ThreadSet::BOTH.map(|set| draft.used_threads(set));
    let mut placed = Pattern::blank(draft.size());
    for (end, pick) in marks.marked_cells() {
        placed.set(ends[end], picks[pick], true);
    }
    placed
}
