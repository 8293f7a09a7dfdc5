use super::{Axis, Layout, Place, paint::digits};
use crate::draft::{Draft, Part, Plan, Shed, ThreadSet};

/// A draft laid out on squared paper: the drawdown and its colour strips.
/// Given a plan, it has the threading, tie-up and treadling too.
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
pub enum Square {
    Crossing {
        end: usize,
        pick: usize,
    },
    /// As [`Plan::mark`] takes it.
    Plan {
        part: Part,
        step: usize,
        choice: usize,
    },
    /// A thread in the colour strip of the warp or weft.
    Thread {
        set: ThreadSet,
        thread: usize,
    },
}

impl Sheet<'_> {
    pub fn across(&self) -> Axis {
        let shafts = self.plan.map_or(1, Plan::shafts);
        let highest_row = self.draft.size().picks().max(shafts);
        Axis {
            threads: self.draft.size().ends(),
            harness: self.plan.map_or(0, Plan::treadles),
            reverses_threads: self.layout.reverses_ends(),
            reverses_harness: self.layout == Layout::Swedish,
            has_harness_first: false,
            gutter: 6 + 7 * digits(highest_row).max(2),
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

    pub fn square(&self, across: Place, down: Place) -> Option<Square> {
        let planned = |part: Part, step: usize, choice: usize| {
            self.plan?.part(part)?;
            Some(Square::Plan { part, step, choice })
        };
        match (across, down) {
            (Place::Thread(end), Place::Thread(pick)) => Some(Square::Crossing { end, pick }),
            (Place::Thread(end), Place::Harness(shaft)) => planned(Part::Threading, end, shaft),
            (Place::Harness(treadle), Place::Harness(shaft)) => {
                planned(Part::TieUp, treadle, shaft)
            }
            (Place::Harness(treadle), Place::Thread(pick)) => {
                planned(Part::Treadling, pick, treadle)
            }
            (Place::Thread(thread), Place::Colour) => Some(Square::Thread {
                set: ThreadSet::Warp,
                thread,
            }),
            (Place::Colour, Place::Thread(thread)) => Some(Square::Thread {
                set: ThreadSet::Weft,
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
            self.draft.setup().shed
        }
    }

    pub(super) fn is_filled(&self, square: Square) -> bool {
        match square {
            Square::Crossing { end, pick } => {
                self.draft.pattern().get(end, pick) != self.layout.fills_weft()
            }
            Square::Plan { part, step, choice } => {
                let sequence = self.plan.and_then(|plan| plan.part(part));
                let is_marked = sequence.is_some_and(|marks| marks.is_marked(step, choice));
                let shows_other_shed = self.shed() != self.draft.setup().shed;
                is_marked != (self.moves_shafts(part) && shows_other_shed)
            }
            Square::Thread { .. } => true,
        }
    }

    /// Whether the part is the tie-up or a liftplan.
    pub(super) fn moves_shafts(&self, part: Part) -> bool {
        part == Part::TieUp
            || (part == Part::Treadling && self.plan.is_some_and(|plan| plan.tie_up().is_none()))
    }

    /// What a square holds, for those who cannot see it.
    pub fn describe(&self, square: Square) -> String {
        let state = if self.is_filled(square) {
            "marked"
        } else {
            "empty"
        };
        match square {
            Square::Crossing { end, pick } => {
                let top = if self.draft.pattern().get(end, pick) {
                    "warp"
                } else {
                    "weft"
                };
                format!("End {}, pick {}: {top} on top", end + 1, pick + 1)
            }
            Square::Plan { part, step, choice } => {
                let (name, step_noun, choice_noun) = match part {
                    Part::Threading => ("Threading", "end", "shaft"),
                    Part::TieUp => ("Tie-up", "treadle", "shaft"),
                    Part::Treadling if self.moves_shafts(part) => ("Liftplan", "pick", "shaft"),
                    Part::Treadling => ("Treadling", "pick", "treadle"),
                };
                let step = step + 1;
                let choice = choice + 1;
                format!("{name}, {step_noun} {step}, {choice_noun} {choice}: {state}")
            }
            Square::Thread { set, thread } => {
                format!(
                    "Colour of {} {}: {}",
                    set.thread(),
                    thread + 1,
                    self.draft.threads[set].colour(thread).nearest_name()
                )
            }
        }
    }
}
