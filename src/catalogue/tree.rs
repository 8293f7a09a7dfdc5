//! The tree of canonical forms, grown a row at a time and never stored.
//!
//! A node carries the shifts that are still level with its rows. Each of them bounds the next row from below, so the
//! rows that may follow are an AND of table entries, and the last rows of a whole family come out as one bit set.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    MAX_NUMBERED_SIDE as SIDE, Scope,
    packing::{MatchingShifts, Packing},
    row_pruner::RowPruner,
    row_set::RowSet,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    #[default]
    Forward,
    Backward,
}

impl Direction {
    pub(super) fn pop(self, rows: &mut RowSet) -> Option<u8> {
        match self {
            Self::Forward => rows.pop_least(),
            Self::Backward => rows.pop_greatest(),
        }
    }
}

/// Canonical forms that differ in the last row alone: their codes are `stem` plus each of `last_rows`.
#[derive(Clone, Copy, Default)]
pub struct Family {
    pub stem: u64,
    pub last_rows: RowSet,
}

#[derive(Clone, Copy, Default)]
struct Node {
    untried: RowSet,
    ties: MatchingShifts,
    /// The rows so far, moved up to leave room for the next.
    stem: u64,
    /// The ends that have been up, and those that have been down.
    raised: u8,
    lowered: u8,
}

/// A place in the tree, which moves on when asked and can be left for any time.
#[derive(Clone)]
pub struct Tree {
    packing: Arc<Packing>,
    scope: Scope,
    pruner: Option<RowPruner>,
    direction: Direction,
    path: [Node; SIDE],
    rows: [u8; SIDE],
    depth: usize,
    /// The rows that may follow the first.
    followers: RowSet,
    /// The followers that may come last, as far as the first two rows can tell.
    closers: RowSet,
    /// The rotations of the first row, as a last row, that the first two rows cannot judge.
    undecided_closers: MatchingShifts,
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
            followers: RowSet::EMPTY,
            closers: RowSet::EMPTY,
            undecided_closers: MatchingShifts::default(),
        };
        tree.path[0].untried = tree.first_rows();
        for row in tree.packing.rows(start) {
            let is_last = tree.depth == tree.last_depth();
            let untried = &mut tree.path[tree.depth].untried;
            *untried = untried.filter(|other| {
                if direction == Direction::Forward {
                    other >= row
                } else {
                    other <= row
                }
            });
            if is_last || !untried.contains(row) {
                break;
            }
            untried.remove(row);
            tree.descend(row);
        }
        tree
    }

    fn last_depth(&self) -> usize {
        self.packing.size.picks() - 1
    }

    /// Takes one step. `None` at the end; otherwise the family reached, which is empty on the way between two.
    pub fn step(&mut self) -> Option<Family> {
        if self.depth == self.last_depth() && !self.path[self.depth].untried.is_empty() {
            let node = &mut self.path[self.depth];
            return Some(Family {
                stem: node.stem,
                last_rows: std::mem::take(&mut node.untried),
            });
        }
        self.next_node().then(Family::default)
    }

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
        self.path[self.depth].stem << ((self.last_depth() - self.depth) * self.packing.size.ends())
    }

    /// Cuts off the next subtree of at most `height` rows, for [`Self::visit`] on any thread.
    pub fn next_branch(&mut self, height: usize) -> Option<Self> {
        let depth = self.packing.size.picks().saturating_sub(height);
        while self.depth < depth || self.path[self.depth].untried.is_empty() {
            self.next_node().then_some(())?;
        }
        let branch = self.clone();
        self.path[self.depth].untried = RowSet::EMPTY;
        Some(branch)
    }

    /// Spells out every code below the current node, in order: the fast way when nothing needs to pause. `visit` is
    /// given them in batches, as the high bits that a batch shares and the low bits of each code.
    pub fn visit(&mut self, visit: &mut impl FnMut(u64, &[u16])) {
        let (depth, node, ends) = (self.depth, self.path[self.depth], self.packing.size.ends());
        if depth == self.last_depth() {
            let mut tails = [0; 256 + 8];
            let length = node.untried.spell_out(ends, 0, &mut tails);
            visit(node.stem, &tails[..length]);
        } else if depth >= 2 && depth + 1 == self.last_depth() && self.pruner.is_none() {
            let (mut tails, mut length) = ([0; 1024], 0);
            let tying = self.tying_rows(&node);
            node.untried.for_each(|row| {
                self.rows[depth] = row as u8;
                let last_rows = match tying.contains(row as u8) {
                    true => self.child(&node, depth).untried,
                    false => {
                        self.closers
                            & self.completing(node.raised | row as u8, node.lowered | !row as u8)
                    }
                };
                // A batch is passed on when half full, so there is always room.
                if let Some(room) = tails[length..].first_chunk_mut() {
                    length += last_rows.spell_out(ends, (row << ends) as u16, room);
                }
                if length > tails.len() / 2 {
                    visit(node.stem << ends, &tails[..std::mem::take(&mut length)]);
                }
            });
            visit(node.stem << ends, &tails[..length]);
        } else {
            for row in node.untried.iter() {
                self.descend(row);
                self.visit(visit);
                self.depth = depth;
            }
        }
    }

    /// The next rows after which a shift may be level. The others need none of the tests in [`Self::child`].
    fn tying_rows(&self, node: &Node) -> RowSet {
        if self.undecided_closers != MatchingShifts::default()
            || node.ties.iter().any(|(matched, _)| matched == self.depth)
        {
            return self.packing.every_row;
        }
        let beginning = (0..self.packing.size.ends()).map(|turn| (0, turn));
        beginning
            .chain(node.ties.iter())
            .map(|(matched, turn)| self.packing.rotate_back(self.rows[matched], turn))
            .collect()
    }

    /// The last rows that leave no end loose, if that is asked.
    #[inline(always)]
    fn completing(&self, raised: u8, lowered: u8) -> RowSet {
        let loose = if self.scope == Scope::Weaves {
            self.packing.full
        } else {
            0
        };
        self.packing.holding(loose & !raised, loose & !lowered)
    }

    fn usable_rows(&self) -> RowSet {
        if self.scope == Scope::Weaves {
            self.packing.interlacing
        } else {
            self.packing.every_row
        }
    }

    fn first_rows(&mut self) -> RowSet {
        if self.scope == Scope::Weaves && self.last_depth() == 0 {
            return RowSet::EMPTY;
        }
        let rotations = &self.packing.no_less_rotated[..self.packing.size.ends()];
        let rows = rotations
            .iter()
            .fold(self.usable_rows(), |rows, &no_less| rows & no_less);
        self.pruner
            .as_mut()
            .map_or(rows, |pruner| pruner.narrow(&[], rows))
    }

    fn descend(&mut self, row: u8) {
        let depth = self.depth;
        self.rows[depth] = row;
        if depth == 0 {
            let followers = self.usable_rows() & self.packing.followers(row);
            self.followers = self
                .pruner
                .as_mut()
                .map_or(followers, |pruner| pruner.begin(row, followers));
            (self.closers, self.undecided_closers) = (
                self.followers,
                MatchingShifts((1 << self.packing.size.ends()) - 1),
            );
        } else if depth == 1 {
            // A last row that rotates to the first is followed, round the repeat, by the first under that rotation.
            let (packing, first) = (&self.packing, self.rows[0]);
            let losing = (0..packing.size.ends()).filter(|&turn| packing.rotate(first, turn) < row);
            self.closers = self.followers
                - losing
                    .map(|turn| packing.rotate_back(first, turn))
                    .collect();
            self.undecided_closers = MatchingShifts(packing.rotations_between(first, row).into());
        }
        let mut child = self.child(&self.path[depth], depth);
        if let Some(pruner) = &mut self.pruner {
            child.untried = pruner.narrow(&self.rows[..=depth], child.untried);
        }
        self.path[depth + 1] = child;
        self.depth = depth + 1;
    }

    /// The node that `self.rows[depth]` leads to from `parent`.
    #[inline(always)]
    fn child(&self, parent: &Node, depth: usize) -> Node {
        let (packing, row, known) = (&*self.packing, self.rows[depth], depth + 1);
        let is_last = known == self.last_depth();
        let mut node = Node {
            untried: if is_last {
                self.closers
            } else {
                self.followers
            },
            // The pattern is always level with itself, which tells nothing.
            ties: MatchingShifts(
                packing.advance(parent.ties, row, &self.rows).0 & !u64::from(depth == 0),
            ),
            stem: (parent.stem | u64::from(row)) << packing.size.ends(),
            raised: parent.raised | row,
            lowered: parent.lowered | !row,
        };
        if is_last {
            node.untried &= self.completing(node.raised, node.lowered);
        }
        for (matched, turn) in node.ties.iter() {
            if matched == known {
                node.untried &= packing.no_less_rotated[turn];
            } else {
                node.untried &= packing.at_least(turn, self.rows[matched]);
                if is_last {
                    self.settle_tie(&mut node, matched, turn);
                }
            }
        }
        if is_last {
            self.undecided_closers
                .iter()
                .for_each(|(_, turn)| self.settle_tie(&mut node, 0, turn));
        }
        node
    }

    /// Exactly one last row keeps a shift level to the end. Drops it if the shift wins on going round the repeat.
    #[inline(always)]
    fn settle_tie(&self, node: &mut Node, matched: usize, turn: usize) {
        let row = self.packing.rotate_back(self.rows[matched], turn);
        let code = node.stem | u64::from(row);
        if self.packing.shift(code, self.last_depth() - matched, turn) < code {
            node.untried.remove(row);
        }
    }
}
