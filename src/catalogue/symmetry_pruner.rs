//! The rows that keep a symmetry possible.
//!
//! A symmetry holds up to some shift, so its axes can lie in many places. Each *placement* links
//! cells that must be equal, and so gives a rule for each row. A row is allowed while it and the
//! rows above all fit at least one placement.

use std::collections::BTreeSet;

use super::{
    MAX_NUMBERED_SIDE as SIDE, Symmetry, linked_cells::LinkedCells, packing::Packing,
    row_set::RowSet,
};
use crate::weave::{Shift, Size};

#[derive(Clone)]
pub struct SymmetryPruner {
    /// For each placement, a rule for each row.
    placements: Vec<Vec<RowRule>>,
    /// For each depth, the placements that the rows above still fit, each with the rows that it
    /// allows there.
    fitting: [Vec<(usize, RowSet)>; SIDE],
}

impl SymmetryPruner {
    pub fn new(packing: &Packing, symmetry: Symmetry) -> Self {
        let rules = |links: &LinkedCells| {
            (0..packing.size.picks())
                .map(|pick| RowRule::new(packing, links, pick))
                .collect()
        };
        Self {
            placements: placements(packing.size, symmetry)
                .iter()
                .map(rules)
                .collect(),
            fitting: Default::default(),
        }
    }

    /// Those of `rows` that can follow `above`. Calls must come parents before children.
    pub fn narrow(&mut self, packing: &Packing, above: &[u8], rows: RowSet) -> RowSet {
        let depth = above.len();
        let mut fitting = std::mem::take(&mut self.fitting[depth]);
        fitting.clear();
        let mut allowed_by_any = RowSet::EMPTY;
        let mut consider = |placement: usize| {
            let allowed = rows & self.placements[placement][depth].allowed(packing, above);
            if !allowed.is_empty() {
                fitting.push((placement, allowed));
                allowed_by_any |= allowed;
            }
        };
        if let Some(&previous_row) = above.last() {
            for (placement, allowed) in &self.fitting[depth - 1] {
                if allowed.contains(previous_row) {
                    consider(*placement);
                }
            }
        } else {
            (0..self.placements.len()).for_each(consider);
        }
        self.fitting[depth] = fitting;
        allowed_by_any
    }
}

/// Every different way in which a symmetry can link the cells.
fn placements(size: Size, symmetry: Symmetry) -> BTreeSet<LinkedCells> {
    let shifts: Vec<Shift> = match symmetry {
        Symmetry::Stepped => (0..size.ends())
            .map(|ends| Shift { ends, picks: 1 })
            .collect(),
        _ => size
            .cells()
            .map(|(ends, picks)| Shift { ends, picks })
            .collect(),
    };
    let mut placements = BTreeSet::from([LinkedCells::new(size)]);
    for &image in symmetry.images() {
        let place = |links: &LinkedCells, shift: Shift| {
            let mut links = links.clone();
            links.link_to_image(image, shift);
            links
        };
        placements = placements
            .iter()
            .flat_map(|links| shifts.iter().map(|&shift| place(links, shift)))
            .collect();
    }
    placements
}

/// What one placement demands of one row.
#[derive(Clone)]
struct RowRule {
    /// The rows whose own linked cells are equal.
    consistent: RowSet,
    copies: Vec<CopiedCell>,
}

/// A cell that must equal one in an earlier row. Each is given as a mask of one bit.
#[derive(Clone)]
struct CopiedCell {
    bit: u8,
    source_pick: u8,
    source_bit: u8,
}

impl RowRule {
    fn new(packing: &Packing, links: &LinkedCells, pick: usize) -> Self {
        let ends = packing.size.ends();
        let bit_of = |end: usize| 1u8 << (ends - 1 - end);
        let mut consistent = packing.every_row;
        let mut copies = Vec::new();
        for end in 0..ends {
            let source = usize::from(links.first((end, pick)));
            let source_pick = source / ends;
            let source_bit = bit_of(source % ends);
            let bit = bit_of(end);
            if source_pick < pick {
                copies.push(CopiedCell {
                    bit,
                    source_pick: source_pick as u8,
                    source_bit,
                });
            } else {
                let both = bit | source_bit;
                consistent &= packing.holding(both, 0) | packing.holding(0, both);
            }
        }
        Self { consistent, copies }
    }

    #[inline]
    fn allowed(&self, packing: &Packing, above: &[u8]) -> RowSet {
        let mut ones = 0;
        let mut zeros = 0;
        for copy in &self.copies {
            if above[usize::from(copy.source_pick)] & copy.source_bit == 0 {
                zeros |= copy.bit;
            } else {
                ones |= copy.bit;
            }
        }
        self.consistent & packing.holding(ones, zeros)
    }
}
