//! The tree of canonical forms, grown a row at a time and never stored.
//!
//! A pattern is canonical when none of its shifts is less than it. A shift starts at some row and
//! rotates every row. It *matches* while its rows so far equal the pattern's first rows, and only
//! a matching shift can still turn out less. So the walk goes like this:
//!
//! 1. The first row is the least of its own rotations.
//! 2. No later row has a rotation below the first row.
//! 3. Each node keeps its matching shifts. Each of them sets a least value for the next row, so
//!    the rows that may come next are an AND of a few sets from the tables in [`Packing`].
//! 4. At the last row, a shift that still matches goes on round the repeat, and is compared whole.
//! 5. For weaves, the last row must also interlace every end that has not interlaced yet.
//!
//! The last rows come out as one set, so the leaves are never visited one by one.
//!
//! For example, take the 3 x 3 weaves that begin `001/010`. The second row, rotated left by 2, is
//! the first, so that shift matches. The third row, rotated by 2, must then be at least `010`:
//!
//! ```text
//! third row  rotated by 2
//!    001         100       no: the leftmost end is never up (step 5)
//!    010         001       no: the shift would be less (step 3)
//!    011         101       no: the leftmost end is never up
//!    100         010       yes: it still matches, and is equal when compared whole (step 4)
//!    101         110       yes
//!    110         011       yes
//! ```

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    MAX_NUMBERED_SIDE as SIDE, Scope,
    packing::{MatchingShifts, Packing},
    row_pruner::RowPruner,
    row_set::{RowSet, SPELLING_ROOM},
};

/// The most codes that [`Tree::visit`] hands over at once.
const BATCH: usize = 1024;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    #[default]
    Forward,
    Backward,
}

impl Direction {
    /// Takes out the row that comes first in this direction.
    pub(super) fn pop(self, rows: &mut RowSet) -> Option<u8> {
        match self {
            Self::Forward => rows.pop_least(),
            Self::Backward => rows.pop_greatest(),
        }
    }
}

/// Canonical forms that differ in the last row alone.
/// Their codes are `prefix` plus each of `last_rows`.
#[derive(Clone, Copy, Default)]
pub struct Siblings {
    pub prefix: u64,
    pub last_rows: RowSet,
}

#[derive(Clone, Copy, Default)]
struct Node {
    /// The rows that may come next, and that the walk has yet to take.
    untried: RowSet,
    matching: MatchingShifts,
    /// The code of the rows so far, moved up to leave room for the next.
    prefix: u64,
    /// The ends that have been up.
    raised: u8,
    /// The ends that have been down.
    lowered: u8,
}

/// A place in the tree, which moves on when asked and can be left for any time.
#[derive(Clone)]
pub struct Tree {
    packing: Arc<Packing>,
    scope: Scope,
    pruner: Option<RowPruner>,
    direction: Direction,
    /// The nodes from the root down to `depth`.
    path: [Node; SIDE],
    /// The rows chosen on the way.
    rows: [u8; SIDE],
    depth: usize,
    /// The rows that may come anywhere after the first.
    later_rows: RowSet,
    /// Those of them that may come last, as far as the first two rows can tell.
    last_rows: RowSet,
    /// The rotations with which a shift from the last row could match both of the first two rows.
    /// Such a shift must be compared whole.
    undecided: MatchingShifts,
}

impl Tree {
    /// Stands before the first canonical form from the code `start` on, in the given direction.
    pub fn new(
        packing: Arc<Packing>,
        scope: Scope,
        pruner: Option<RowPruner>,
        direction: Direction,
        start: u64,
    ) -> Self {
        let mut tree = Self {
            packing,
            scope,
            pruner,
            direction,
            path: Default::default(),
            rows: Default::default(),
            depth: 0,
            later_rows: RowSet::EMPTY,
            last_rows: RowSet::EMPTY,
            undecided: MatchingShifts::NONE,
        };
        tree.path[0].untried = tree.first_rows();
        tree.skip_to(start);
        tree
    }

    /// Follows the rows of a code as far as the tree has them, and drops the branches before them.
    fn skip_to(&mut self, code: u64) {
        for row in self.packing.rows(code) {
            let is_last = self.depth == self.last_depth();
            let untried = &mut self.path[self.depth].untried;
            *untried = match self.direction {
                Direction::Forward => untried.filter(|other| other >= row),
                Direction::Backward => untried.filter(|other| other <= row),
            };
            if is_last || !untried.contains(row) {
                break;
            }
            untried.remove(row);
            self.descend(row);
        }
    }

    fn last_depth(&self) -> usize {
        self.packing.size.picks() - 1
    }

    /// Takes one step, and gives the canonical forms that it reached. A step between inner nodes
    /// reaches none. `None` at the end of the walk.
    pub fn step(&mut self) -> Option<Siblings> {
        if self.depth == self.last_depth() && !self.path[self.depth].untried.is_empty() {
            let node = &mut self.path[self.depth];
            return Some(Siblings {
                prefix: node.prefix,
                last_rows: std::mem::take(&mut node.untried),
            });
        }
        self.next_node().then(Siblings::default)
    }

    /// Moves to the next node, depth first. False at the end of the walk.
    fn next_node(&mut self) -> bool {
        loop {
            if let Some(row) = self.direction.pop(&mut self.path[self.depth].untried) {
                self.descend(row);
                return true;
            }
            let Some(parent) = self.depth.checked_sub(1) else {
                return false;
            };
            self.depth = parent;
        }
    }

    /// The code of the node that the walk stands at, with blank rows below it.
    pub fn position(&self) -> u64 {
        let rows_below = self.last_depth() - self.depth;
        self.path[self.depth].prefix << (rows_below * self.packing.size.ends())
    }

    /// Cuts off the next subtree of at most `height` rows, for [`Self::visit`] on any thread.
    pub fn next_branch(&mut self, height: usize) -> Option<Self> {
        let depth = self.packing.size.picks().saturating_sub(height);
        while self.depth < depth || self.path[self.depth].untried.is_empty() {
            if !self.next_node() {
                return None;
            }
        }
        let branch = self.clone();
        self.path[self.depth].untried = RowSet::EMPTY;
        Some(branch)
    }

    /// Writes out every code below the current node, in order: the fast way when nothing needs to
    /// pause. `visit` is given batches, as the high bits that they share and each code's low bits.
    pub fn visit(&mut self, visit: &mut impl FnMut(u64, &[u16])) {
        let depth = self.depth;
        let node = self.path[depth];
        if depth == self.last_depth() {
            let mut suffixes = [0; SPELLING_ROOM];
            let length = node
                .untried
                .spell_out(self.packing.size.ends(), 0, &mut suffixes);
            visit(node.prefix, &suffixes[..length]);
        } else if depth >= 2 && depth + 1 == self.last_depth() && self.pruner.is_none() {
            self.visit_last_two_rows(&node, visit);
        } else {
            for row in node.untried.iter() {
                self.descend(row);
                self.visit(visit);
                self.depth = depth;
            }
        }
    }

    /// Nearly all nodes are at the last depth, so here most of them are never built.
    #[inline(always)]
    fn visit_last_two_rows(&mut self, node: &Node, visit: &mut impl FnMut(u64, &[u16])) {
        let depth = self.depth;
        let ends = self.packing.size.ends();
        let prefix = node.prefix << ends;
        let may_match = self.rows_that_may_match(node);
        let mut suffixes = [0; BATCH];
        let mut length = 0;
        node.untried.for_each(|row| {
            let high_bits = (row << ends) as u16;
            let row = row as u8;
            self.rows[depth] = row;
            let last_rows = if may_match.contains(row) {
                self.child(node, depth).untried
            } else {
                self.last_rows & self.completing(node.raised | row, node.lowered | !row)
            };
            // A batch is passed on when half full, so there is always room.
            if let Some(room) = suffixes[length..].first_chunk_mut() {
                length += last_rows.spell_out(ends, high_bits, room);
            }
            if length > BATCH / 2 {
                visit(prefix, &suffixes[..length]);
                length = 0;
            }
        });
        visit(prefix, &suffixes[..length]);
    }

    /// The next rows after which a shift may match.
    /// The others need none of the tests in [`Self::child`].
    fn rows_that_may_match(&self, node: &Node) -> RowSet {
        let one_matches_every_row = node
            .matching
            .iter()
            .any(|(matched, _)| matched == self.depth);
        if self.undecided != MatchingShifts::NONE || one_matches_every_row {
            return self.packing.every_row;
        }
        let starting_here = (0..self.packing.size.ends()).map(|turn| (0, turn));
        starting_here
            .chain(node.matching.iter())
            .map(|(matched, turn)| self.packing.rotate_back(self.rows[matched], turn))
            .collect()
    }

    /// The last rows that leave no end loose, if only weaves are wanted.
    #[inline(always)]
    fn completing(&self, raised: u8, lowered: u8) -> RowSet {
        let must_interlace = match self.scope {
            Scope::Weaves => self.packing.full,
            Scope::AllGrids => 0,
        };
        self.packing
            .holding(must_interlace & !raised, must_interlace & !lowered)
    }

    fn usable_rows(&self) -> RowSet {
        match self.scope {
            Scope::Weaves => self.packing.interlacing,
            Scope::AllGrids => self.packing.every_row,
        }
    }

    fn first_rows(&mut self) -> RowSet {
        if self.scope == Scope::Weaves && self.last_depth() == 0 {
            return RowSet::EMPTY;
        }
        let mut rows = self.usable_rows();
        for turn in 0..self.packing.size.ends() {
            rows &= self.packing.no_less_rotated[turn];
        }
        match &mut self.pruner {
            Some(pruner) => pruner.narrow(&[], rows),
            None => rows,
        }
    }

    fn descend(&mut self, row: u8) {
        let depth = self.depth;
        self.rows[depth] = row;
        match depth {
            0 => self.note_first_row(row),
            1 => self.note_second_row(row),
            _ => {}
        }
        let mut child = self.child(&self.path[depth], depth);
        if let Some(pruner) = &mut self.pruner {
            child.untried = pruner.narrow(&self.rows[..=depth], child.untried);
        }
        self.path[depth + 1] = child;
        self.depth = depth + 1;
    }

    fn note_first_row(&mut self, first: u8) {
        self.later_rows = self.usable_rows() & self.packing.later_rows(first);
        if let Some(pruner) = &mut self.pruner {
            self.later_rows = pruner.begin(first, self.later_rows);
        }
        self.last_rows = self.later_rows;
        let every_turn = (1 << self.packing.size.ends()) - 1;
        self.undecided = MatchingShifts(every_turn);
    }

    /// A shift from the last row goes on, round the repeat, with the first row rotated. If that
    /// is below the second row, the last row must not rotate to the first in the same way.
    fn note_second_row(&mut self, second: u8) {
        let packing = &self.packing;
        let first = self.rows[0];
        let ruled_out = (0..packing.size.ends())
            .filter(|&turn| packing.rotate(first, turn) < second)
            .map(|turn| packing.rotate_back(first, turn))
            .collect();
        self.last_rows = self.later_rows - ruled_out;
        self.undecided = MatchingShifts(packing.rotations_between(first, second).into());
    }

    /// The node that `self.rows[depth]` leads to from `parent`.
    #[inline(always)]
    fn child(&self, parent: &Node, depth: usize) -> Node {
        let packing = &*self.packing;
        let row = self.rows[depth];
        let rows_chosen = depth + 1;
        let is_last = rows_chosen == self.last_depth();

        let mut matching = packing.advance(parent.matching, row, &self.rows);
        // The shift that moves nothing always matches, and so tells nothing.
        matching.0 &= !u64::from(depth == 0);
        let mut node = Node {
            untried: if is_last {
                self.last_rows
            } else {
                self.later_rows
            },
            matching,
            prefix: (parent.prefix | u64::from(row)) << packing.size.ends(),
            raised: parent.raised | row,
            lowered: parent.lowered | !row,
        };
        if is_last {
            node.untried &= self.completing(node.raised, node.lowered);
        }
        for (matched, turn) in matching.iter() {
            if matched == rows_chosen {
                // This shift only rotates, so it holds the next row against that row itself.
                node.untried &= packing.no_less_rotated[turn];
            } else {
                node.untried &= packing.at_least(turn, self.rows[matched]);
                if is_last {
                    self.compare_whole(&mut node, matched, turn);
                }
            }
        }
        if is_last {
            for (_, turn) in self.undecided.iter() {
                self.compare_whole(&mut node, 0, turn);
            }
        }
        node
    }

    /// Exactly one last row keeps a shift matching. Drops that row if the whole shift is less.
    #[inline(always)]
    fn compare_whole(&self, node: &mut Node, matched: usize, turn: usize) {
        let row = self.packing.rotate_back(self.rows[matched], turn);
        let code = node.prefix | u64::from(row);
        if self.packing.shift(code, self.last_depth() - matched, turn) < code {
            node.untried.remove(row);
        }
    }
}
