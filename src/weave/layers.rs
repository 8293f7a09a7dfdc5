//! Whether a cloth hangs together: the strongly connected components of "lies on top of".

use serde::{Deserialize, Serialize};

use super::{Pattern, Size, Threads, Transform, bits};

/// The parts that a cloth comes apart into, numbered from the top down. A loose thread is a part by
/// itself.
///
/// ```
/// use weave_atlas::weave::Pattern;
///
/// // · · · ■
/// // · · ■ ·
/// // · ■ ■ ■
/// // ■ · ■ ■
/// // Double cloth: every thread interlaces, yet the last two ends lift off
/// // with the first two picks.
/// let layers = "0001/0010/0111/1011".parse::<Pattern>()?.layers();
/// assert_eq!(layers.count, 2);
/// assert_eq!(layers.of_end, [1, 1, 0, 0]);
/// # Ok::<(), weave_atlas::weave::PatternError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layers {
    /// The number of parts; 1 when the cloth hangs together.
    pub count: usize,
    /// The part that each end belongs to.
    pub of_end: Vec<usize>,
    /// The part that each pick belongs to.
    pub of_pick: Vec<usize>,
}

impl Layers {
    /// The parts that are cloth rather than one loose thread, from the top down.
    pub fn cloths(&self) -> Vec<usize> {
        let mut threads = vec![0; self.count];
        for &part in self.of_end.iter().chain(&self.of_pick) {
            threads[part] += 1;
        }
        (0..self.count).filter(|&part| threads[part] > 1).collect()
    }

    pub(crate) fn threads(&self, part: usize) -> Threads {
        let members = |parts: &[usize]| {
            (0..parts.len())
                .filter(|&thread| parts[thread] == part)
                .collect()
        };
        Threads {
            ends: members(&self.of_end),
            picks: members(&self.of_pick),
        }
    }
}

const END: usize = 0;
const PICK: usize = 1;

#[derive(Clone, Copy)]
struct Thread {
    /// `END` or `PICK`.
    set: usize,
    index: usize,
}

impl Pattern {
    /// Finds the layers, by Kosaraju's two searches with rows of bits as the adjacency lists.
    pub fn layers(&self) -> Layers {
        let columns = self.transposed();
        let inverted = self.transformed(Transform::INVERT);
        let ends = (0..self.ends()).map(|index| Thread { set: END, index });
        let picks = (0..self.picks()).map(|index| Thread { set: PICK, index });

        // Going from each thread to those under it, a thread of a top layer is finished last.
        let mut finished = Vec::new();
        let mut downwards = DepthFirst::new([&columns, &inverted]);
        for root in ends.chain(picks) {
            downwards.explore(root, |thread| finished.push(thread));
        }

        // Going upwards from the top layer that is left reaches that layer and no more.
        let inverted_columns = columns.transformed(Transform::INVERT);
        let mut upwards = DepthFirst::new([&inverted_columns, self]);
        let mut count = 0;
        let mut parts = [vec![0; self.ends()], vec![0; self.picks()]];
        for root in finished.into_iter().rev() {
            if upwards.explore(root, |thread| parts[thread.set][thread.index] = count) {
                count += 1;
            }
        }
        let [of_end, of_pick] = parts;
        Layers {
            count,
            of_end,
            of_pick,
        }
    }
}

struct DepthFirst<'a> {
    /// For ends and for picks: a row for each thread, marking the crossing threads that it leads
    /// to.
    arcs: [&'a Pattern; 2],
    /// For ends and for picks: one row, marking the threads that no search has reached.
    unseen: [Pattern; 2],
}

impl<'a> DepthFirst<'a> {
    fn new(arcs: [&'a Pattern; 2]) -> Self {
        Self {
            arcs,
            unseen: arcs.map(|arcs| Pattern::from_fn(Size::of(arcs.picks(), 1), |_, _| true)),
        }
    }

    /// Searches from `root`, reporting each thread as it is finished. False if `root` was seen
    /// before.
    fn explore(&mut self, root: Thread, mut finish: impl FnMut(Thread)) -> bool {
        if !self.unseen[root.set].get(root.index, 0) {
            return false;
        }
        let mut path = vec![root];
        while let Some(&thread) = path.last() {
            self.unseen[thread.set].set(thread.index, 0, false);
            if let Some(next) = self.first_unseen_from(thread) {
                path.push(next);
            } else {
                finish(thread);
                path.pop();
            }
        }
        true
    }

    fn first_unseen_from(&self, thread: Thread) -> Option<Thread> {
        let set = 1 - thread.set;
        let arcs = self.arcs[thread.set].row(thread.index);
        let unseen = self.unseen[set].row(0);
        let open = arcs.iter().zip(unseen).map(|(arcs, unseen)| arcs & unseen);
        let (place, word) = open.enumerate().find(|&(_, word)| word != 0)?;
        let index = place * bits::WORD + word.leading_zeros() as usize;
        Some(Thread { set, index })
    }
}
