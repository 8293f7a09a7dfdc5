//! Whether a cloth hangs together: the strongly connected components of "lies on top of".

use serde::{Deserialize, Serialize};

use super::{Pattern, Size, Threads, Transform, bits};

/// The parts that a cloth comes apart into, numbered from the top down. A loose thread is a part by itself.
///
/// ```
/// use weave_atlas::weave::Pattern;
///
/// // · · · ■
/// // · · ■ ·
/// // · ■ ■ ■
/// // ■ · ■ ■   double cloth: every thread interlaces, yet the last two ends lift off with the first two picks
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
        self.of_end
            .iter()
            .chain(&self.of_pick)
            .for_each(|&part| threads[part] += 1);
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

/// `END` or `PICK`, and which one.
type Thread = (usize, usize);

impl Pattern {
    /// Finds the layers, by Kosaraju's two searches with rows of bits as the adjacency lists.
    pub fn layers(&self) -> Layers {
        let (columns, inverted) = (self.transposed(), self.transformed(Transform::INVERT));

        let mut finished = Vec::new();
        let mut downwards = Search::new([&columns, &inverted]);
        for thread in (0..self.ends())
            .map(|end| (END, end))
            .chain((0..self.picks()).map(|pick| (PICK, pick)))
        {
            downwards.explore(thread, |thread| finished.push(thread));
        }

        let inverted_columns = columns.transformed(Transform::INVERT);
        let mut upwards = Search::new([&inverted_columns, self]);
        let (mut count, mut parts) = (0, [vec![0; self.ends()], vec![0; self.picks()]]);
        for thread in finished.into_iter().rev() {
            count +=
                usize::from(upwards.explore(thread, |(side, index)| parts[side][index] = count));
        }
        let [of_end, of_pick] = parts;
        Layers {
            count,
            of_end,
            of_pick,
        }
    }
}

struct Search<'a> {
    /// For ends and for picks: a row for each thread, marking the crossing threads that it leads to.
    arcs: [&'a Pattern; 2],
    unseen: [Pattern; 2],
}

impl<'a> Search<'a> {
    fn new(arcs: [&'a Pattern; 2]) -> Self {
        Self {
            arcs,
            unseen: arcs.map(|arcs| Pattern::from_fn(Size::of(arcs.picks(), 1), |_, _| true)),
        }
    }

    /// Depth first from `root`, reporting each thread as it is finished. False if `root` was seen before.
    fn explore(&mut self, root: Thread, mut finish: impl FnMut(Thread)) -> bool {
        if !self.unseen[root.0].get(root.1, 0) {
            return false;
        }
        let mut path = vec![root];
        while let Some(&(side, index)) = path.last() {
            self.unseen[side].set(index, 0, false);
            let open = self.arcs[side]
                .row(index)
                .iter()
                .zip(self.unseen[1 - side].row(0))
                .map(|(arcs, new)| arcs & new);
            match open.enumerate().find(|&(_, word)| word != 0) {
                Some((place, word)) => {
                    path.push((1 - side, place * bits::WORD + word.leading_zeros() as usize))
                }
                None => {
                    finish((side, index));
                    path.pop();
                }
            }
        }
        true
    }
}
