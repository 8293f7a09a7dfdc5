use super::{Axis, Layout, Place, paint::digits, words};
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
    ///
    /// The Swedish layout shows the shafts that sink. The opposite marks weave other cloth where
    /// a pick has two treadles or an end two shafts, so there it shows the draft's own.
    pub fn shed(&self) -> Shed {
        let can_be_opposite = |plan: &Plan| {
            let has_one_foot = plan.tie_up().is_none() || plan.is_for_one_foot();
            has_one_foot && plan.threading().has_single_marks()
        };
        if self.layout.fills_weft() && self.plan.is_none_or(can_be_opposite) {
            Shed::Sinking
        } else {
            self.draft.setup().shed
        }
    }

    pub(super) fn is_filled(&self, square: Square) -> bool {
        self.filling()(square)
    }

    /// [`Self::is_filled`], for many squares.
    pub(super) fn filling(&self) -> impl Fn(Square) -> bool {
        let shows_other_shed = self.shed() != self.draft.setup().shed;
        move |square| match square {
            Square::Crossing { end, pick } => {
                self.draft.pattern().get(end, pick) != self.layout.fills_weft()
            }
            Square::Plan { part, step, choice } => {
                let sequence = self.plan.and_then(|plan| plan.part(part));
                let is_marked = sequence.is_some_and(|marks| marks.is_marked(step, choice));
                is_marked != (shows_other_shed && self.moves_shafts(part))
            }
            Square::Thread { .. } => true,
        }
    }

    /// "End 3 on shaft 2 · pick 5 on treadle 1", for the threads that a square belongs to.
    pub fn locate(&self, square: Square) -> String {
        let thread = |set: ThreadSet, thread: usize| {
            let name = format!("{} {}", set.thread(), thread + 1);
            // The pointer may rest where a thread was before the draft shrank.
            let Some(plan) = self.plan.filter(|plan| thread < plan.order(set).steps()) else {
                return name;
            };
            let marks: Vec<usize> = plan.order(set).marks(thread).collect();
            let is_on_treadles = set == ThreadSet::Weft && plan.tie_up().is_some();
            let noun = if is_on_treadles { "treadle" } else { "shaft" };
            format!("{name} on {}", words::numbered(noun, &marks))
        };
        words::capitalised(&match square {
            Square::Crossing { end, pick } => {
                let end = thread(ThreadSet::Warp, end);
                format!("{end} · {}", thread(ThreadSet::Weft, pick))
            }
            Square::Thread { set, thread: index } => thread(set, index),
            Square::Plan { part, step, choice } => match part.set() {
                Some(set) => thread(set, step),
                None => format!("treadle {} · shaft {}", step + 1, choice + 1),
            },
        })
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
