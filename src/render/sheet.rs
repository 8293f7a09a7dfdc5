use super::{Axis, Layout, Place};
use crate::draft::{Draft, Part, Plan, Shed, ThreadSet};

/// A draft laid out on squared paper: the drawdown with its colour strips and, given a plan, the other three parts.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub draft: &'a Draft,
    pub plan: Option<&'a Plan>,
    pub layout: Layout,
    /// The drawdown shows the yarns' colours rather than the structure.
    pub is_coloured: bool,
}

/// Something on a sheet that can be changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Crossing {
        end: usize,
        pick: usize,
    },
    Plan {
        part: Part,
        column: usize,
        row: usize,
    },
    ThreadSet {
        yarn: ThreadSet,
        thread: usize,
    },
}

impl Sheet<'_> {
    pub fn across(&self) -> Axis {
        let digits = self
            .draft
            .size()
            .picks()
            .max(self.plan.map_or(1, Plan::shafts))
            .ilog10() as usize
            + 1;
        Axis {
            threads: self.draft.size().ends(),
            harness: self.plan.map_or(0, Plan::treadles),
            reverses_threads: self.layout.reverses_ends(),
            reverses_harness: self.layout == Layout::Swedish,
            has_harness_first: false,
            gutter: 6 + 7 * digits.max(2),
        }
    }

    pub fn down(&self) -> Axis {
        // Shaft 1 lies next to the drawdown.
        let is_threading_above = self.layout != Layout::Swedish;
        Axis {
            threads: self.draft.size().picks(),
            harness: self.plan.map_or(0, Plan::shafts),
            reverses_threads: self.layout.reverses_picks(),
            reverses_harness: is_threading_above,
            has_harness_first: is_threading_above,
            gutter: 18,
        }
    }

    pub fn cell(&self, across: Place, down: Place) -> Option<Cell> {
        let planned = |part: Part, column: usize, row: usize| {
            self.plan?
                .part(part)
                .map(|_| Cell::Plan { part, column, row })
        };
        match (across, down) {
            (Place::Thread(end), Place::Thread(pick)) => Some(Cell::Crossing { end, pick }),
            (Place::Thread(end), Place::Harness(shaft)) => planned(Part::Threading, end, shaft),
            (Place::Harness(treadle), Place::Harness(shaft)) => {
                planned(Part::TieUp, shaft, treadle)
            }
            (Place::Harness(treadle), Place::Thread(pick)) => {
                planned(Part::Treadling, treadle, pick)
            }
            (Place::Thread(thread), Place::Colour) => Some(Cell::ThreadSet {
                yarn: ThreadSet::Warp,
                thread,
            }),
            (Place::Colour, Place::Thread(thread)) => Some(Cell::ThreadSet {
                yarn: ThreadSet::Weft,
                thread,
            }),
            (Place::Colour | Place::Harness(_), Place::Colour)
            | (Place::Colour, Place::Harness(_)) => None,
        }
    }

    /// What a mark in the pictured tie-up or liftplan does.
    pub fn shed(&self) -> Shed {
        if self.layout.fills_weft() {
            Shed::Sinking
        } else {
            self.draft.shed()
        }
    }

    pub(super) fn is_filled(&self, cell: Cell) -> bool {
        match cell {
            Cell::Crossing { end, pick } => {
                self.draft.pattern().get(end, pick) != self.layout.fills_weft()
            }
            Cell::Plan { part, column, row } => {
                let is_marked = self
                    .plan
                    .and_then(|plan| plan.part(part))
                    .is_some_and(|grid| grid.get(column, row));
                is_marked != (self.moves_shafts(part) && self.shed() != self.draft.shed())
            }
            Cell::ThreadSet { .. } => true,
        }
    }

    /// Whether the part is the tie-up or a liftplan.
    pub(super) fn moves_shafts(&self, part: Part) -> bool {
        part == Part::TieUp
            || (part == Part::Treadling && self.plan.is_some_and(|plan| plan.tie_up().is_none()))
    }

    /// What a cell holds, for those who cannot see it.
    pub fn describe(&self, cell: Cell) -> String {
        let state = if self.is_filled(cell) {
            "marked"
        } else {
            "empty"
        };
        match cell {
            Cell::Crossing { end, pick } => {
                let top = if self.draft.pattern().get(end, pick) {
                    "warp"
                } else {
                    "weft"
                };
                format!("End {}, pick {}: {top} on top", end + 1, pick + 1)
            }
            Cell::Plan { part, column, row } => {
                let (name, columns, rows) = match part {
                    Part::Threading => ("Threading", "end", "shaft"),
                    Part::TieUp => ("Tie-up", "shaft", "treadle"),
                    Part::Treadling if self.moves_shafts(part) => ("Liftplan", "shaft", "pick"),
                    Part::Treadling => ("Treadling", "treadle", "pick"),
                };
                format!(
                    "{name}, {columns} {}, {rows} {}: {state}",
                    column + 1,
                    row + 1
                )
            }
            Cell::ThreadSet { yarn, thread } => {
                format!(
                    "Colour of {} {}: {}",
                    yarn.thread(),
                    thread + 1,
                    self.draft.colouring[yarn].get(thread).nearest_name()
                )
            }
        }
    }
}
