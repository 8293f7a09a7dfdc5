use crate::weave::{Shift, Size, Transform};

/// Cells that must be equal, for patterns of up to 16 x 16. Choosing a value for each group generates a pattern
/// inside a symmetry, where testing afterwards would almost never find one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct CellGroups {
    size: Size,
    /// For each cell in reading order, the first cell of its group.
    pub leaders: Vec<u8>,
}

type Cell = (usize, usize);

impl CellGroups {
    pub fn apart(size: Size) -> Self {
        Self {
            size,
            leaders: (0..=u8::MAX).take(size.crossings()).collect(),
        }
    }

    /// Makes the pattern equal to its image under `transform` and `shift`.
    pub fn join_image(&mut self, transform: Transform, shift: Shift) {
        let (ends, picks) = self.size.into();
        self.join(self.size.cells().map(|cell| {
            let (end, pick) = if transform.transposes {
                (cell.1, cell.0)
            } else {
                cell
            };
            let end = if transform.reverses_ends {
                ends - 1 - end
            } else {
                end
            };
            let pick = if transform.reverses_picks {
                picks - 1 - pick
            } else {
                pick
            };
            (
                cell,
                ((end + shift.ends) % ends, (pick + shift.picks) % picks),
            )
        }));
    }

    pub fn join(&mut self, pairs: impl Iterator<Item = (Cell, Cell)>) {
        for (a, b) in pairs {
            let (a, b) = (self.root(a), self.root(b));
            self.leaders[usize::from(a.max(b))] = a.min(b);
        }
        // A leader comes before its cells, so one pass in order flattens every chain.
        for cell in 0..self.leaders.len() {
            self.leaders[cell] = self.leaders[usize::from(self.leaders[cell])];
        }
    }

    pub fn leader(&self, (end, pick): Cell) -> u8 {
        self.leaders[pick * self.size.ends() + end]
    }

    fn root(&self, cell: Cell) -> u8 {
        let mut root = self.leader(cell);
        while self.leaders[usize::from(root)] != root {
            root = self.leaders[usize::from(root)];
        }
        root
    }
}
