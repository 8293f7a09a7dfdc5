//! Cells that must be equal, for patterns of up to 16 x 16.
//!
//! Choosing one value for each set of linked cells makes a pattern that has a symmetry, where
//! testing random patterns would almost never find one.

use crate::weave::{Shift, Size, Transform};

/// The place of a cell, as `(end, pick)`.
pub type Crossing = (usize, usize);

/// A union-find over the cells, which are numbered in reading order.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct LinkedCells {
    size: Size,
    /// For each cell, the first cell that it is linked to, which may be itself.
    firsts: Vec<u8>,
}

impl LinkedCells {
    /// No cell is linked to another.
    pub fn new(size: Size) -> Self {
        Self {
            size,
            firsts: (0..=u8::MAX).take(size.crossings()).collect(),
        }
    }

    /// Makes the pattern equal to its image under `transform` and `shift`.
    pub fn link_to_image(&mut self, transform: Transform, shift: Shift) {
        let ends = self.size.ends();
        let picks = self.size.picks();
        let image = |(mut end, mut pick): Crossing| {
            if transform.transposes {
                std::mem::swap(&mut end, &mut pick);
            }
            if transform.reverses_ends {
                end = ends - 1 - end;
            }
            if transform.reverses_picks {
                pick = picks - 1 - pick;
            }
            ((end + shift.ends) % ends, (pick + shift.picks) % picks)
        };
        self.link(self.size.cells().map(|cell| (cell, image(cell))));
    }

    pub fn link(&mut self, pairs: impl Iterator<Item = (Crossing, Crossing)>) {
        for (a, b) in pairs {
            let a = self.root(a);
            let b = self.root(b);
            self.firsts[usize::from(a.max(b))] = a.min(b);
        }
        // Links point to earlier cells, so one pass in order flattens every chain.
        for cell in 0..self.firsts.len() {
            self.firsts[cell] = self.firsts[usize::from(self.firsts[cell])];
        }
    }

    /// The number of the first cell that a cell is linked to.
    pub fn first(&self, (end, pick): Crossing) -> u8 {
        self.firsts[pick * self.size.ends() + end]
    }

    fn root(&self, cell: Crossing) -> u8 {
        let mut root = self.first(cell);
        while self.firsts[usize::from(root)] != root {
            root = self.firsts[usize::from(root)];
        }
        root
    }
}
