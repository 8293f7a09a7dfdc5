//! Pressing and dragging on a sheet. A whole drag is one step of history.

use super::{Editor, Question, Series};
use crate::{
    draft::{Draft, Part, Region, Rgb, Run, ThreadSet},
    render::Square,
    weave::Area,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Press {
    pub square: Square,
    /// The selection tool is in use. It never draws.
    pub selects: bool,
    /// Leave an end on its other shafts, or a pick on its other treadles.
    /// With the selection tool, stretch what is selected as far as this square.
    pub adds: bool,
    /// How many threads the pressed colour strip shows, when it is not the weave's own.
    pub strip_length: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gesture {
    Painting { stroke: Stroke, last: Square },
    Selecting { anchor: Region },
}

/// What a drag does to each square that it passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stroke {
    press: Press,
    is_marking: bool,
    brush: Rgb,
}

/// A square's place in its own grid.
type Point = (usize, usize);

impl Editor {
    pub(super) fn press(&mut self, mut press: Press, brush: Rgb) {
        let square = press.square;
        let Some(is_marked) = is_marked(self.target_of(square), square) else {
            return;
        };
        if press.selects {
            self.conceal();
            let earlier = self.selection.filter(|_| press.adds);
            let stretchable = earlier.filter(|region| stretched(*region, square).is_some());
            if let Some(anchor) = stretchable.or(region_at(square)) {
                self.gesture = Some(Gesture::Selecting { anchor });
                self.drag(square);
            }
            return;
        }
        press.adds |= self.is_in_skeleton_treadling(square);
        let stroke = Stroke {
            press,
            is_marking: !is_marked,
            brush,
        };
        if let Some(question) = self.question_before_painting(square) {
            if let Some(result) = stroke.applied(self.target_of(square), &[point(square)]) {
                self.propose(Some(question), result);
            }
            return;
        }
        self.gesture = Some(Gesture::Painting {
            stroke,
            last: square,
        });
        self.drag(square);
    }

    pub(super) fn drag(&mut self, square: Square) {
        match self.gesture {
            Some(Gesture::Selecting { anchor }) => {
                let size = self.draft().size();
                let region = stretched(anchor, square).filter(|region| region.is_within(size));
                self.selection = region.or(self.selection);
            }
            Some(Gesture::Painting { stroke, last }) if are_in_one_grid(last, square) => {
                self.gesture = Some(Gesture::Painting {
                    stroke,
                    last: square,
                });
                let points = line(point(last), point(square));
                if let Some(draft) = stroke.applied(self.target_of(square), &points) {
                    self.commit_in(Some(Series::Drag), draft);
                }
            }
            _ => {}
        }
    }

    /// The draft that painting a square starts from.
    fn target_of(&self, square: Square) -> &Draft {
        match square {
            Square::Plan {
                part: Part::Threading,
                ..
            } => self.threaded(),
            Square::Plan { .. } => self.shown(),
            Square::Crossing { .. } | Square::Thread { .. } => self.draft(),
        }
    }

    fn question_before_painting(&self, square: Square) -> Option<Question> {
        match square {
            Square::Crossing { .. } if self.draft().is_loom() => Some(Question::DrawOnLoom),
            Square::Plan { part, .. } if part != Part::Threading && self.is_converted() => {
                Some(Question::AdoptShownPlan)
            }
            _ => None,
        }
    }

    /// A skeleton tie-up needs several treadles a pick, so there a click takes none away.
    fn is_in_skeleton_treadling(&self, square: Square) -> bool {
        let is_treadling = matches!(square, Square::Plan { part, .. } if part == Part::Treadling);
        let plan = self.shown().own_plan();
        is_treadling && plan.is_some_and(|plan| !plan.treadling().has_single_marks())
    }
}

impl Stroke {
    fn applied(self, draft: &Draft, points: &[Point]) -> Option<Draft> {
        match self.press.square {
            Square::Crossing { .. } => {
                let mut pattern = draft.pattern().clone();
                for &(end, pick) in points {
                    if end < pattern.ends() && pick < pattern.picks() {
                        pattern.set(end, pick, self.is_marking);
                    }
                }
                Some(draft.as_grid(pattern))
            }
            Square::Plan { part, .. } => {
                let mut plan = draft.plan().ok()?.into_owned();
                for &(step, choice) in points {
                    plan.mark(part, step, choice, self.is_marking, self.press.adds);
                }
                Some(draft.with_plan(plan))
            }
            Square::Thread { set, .. } => {
                let own_length = set.threads_in(draft.size());
                let shown = self.press.strip_length.unwrap_or(own_length);
                let threads = points.iter().map(|(thread, _)| *thread);
                let threads: Vec<usize> = threads.filter(|thread| *thread < shown).collect();
                let mut draft = draft.clone();
                if shown == own_length {
                    return Some(draft.painted(set, &threads, self.brush));
                }
                draft.threads[set] = draft.threads[set].painted(&threads, shown, self.brush);
                Some(draft)
            }
        }
    }
}

/// `None` if the draft has no such square, as when the press was aimed at an earlier version.
fn is_marked(draft: &Draft, square: Square) -> Option<bool> {
    match square {
        Square::Crossing { end, pick } => {
            let pattern = draft.pattern();
            (end < pattern.ends() && pick < pattern.picks()).then(|| pattern.get(end, pick))
        }
        Square::Plan { part, step, choice } => {
            let plan = draft.plan().ok()?;
            let sequence = plan.part(part)?;
            let is_inside = sequence.contains(step, choice);
            is_inside.then(|| sequence.is_marked(step, choice))
        }
        Square::Thread { .. } => Some(false),
    }
}

/// A crossing selects itself, and a square of the threading, treadling or colours its thread.
fn region_at(square: Square) -> Option<Region> {
    match square {
        Square::Crossing { end, pick } => {
            Some(Region::Area(Area::between((end, pick), (end, pick))))
        }
        Square::Plan { part, step, .. } => Some(Region::thread(part.set()?, step)),
        Square::Thread { set, thread } => Some(Region::thread(set, thread)),
    }
}

/// The least region that holds this one and a square. A run may be dragged along the drawdown.
fn stretched(region: Region, square: Square) -> Option<Region> {
    let reached = region_at(square)?;
    let span = |set: ThreadSet| {
        let from = region.threads(set)?;
        let to = reached.threads(set)?;
        let last = from.end.max(to.end) - 1;
        Some(Run::between(set, from.start.min(to.start), last))
    };
    Some(match region {
        Region::Run(run) => Region::Run(span(run.set)?),
        Region::Area(_) => {
            let ends = span(ThreadSet::Warp)?;
            let picks = span(ThreadSet::Weft)?;
            Region::Area(Area::between(
                (ends.first, picks.first),
                (ends.last, picks.last),
            ))
        }
    })
}

fn point(square: Square) -> Point {
    match square {
        Square::Crossing { end, pick } => (end, pick),
        Square::Plan { step, choice, .. } => (step, choice),
        Square::Thread { thread, .. } => (thread, 0),
    }
}

fn are_in_one_grid(first: Square, second: Square) -> bool {
    match (first, second) {
        (Square::Crossing { .. }, Square::Crossing { .. }) => true,
        (Square::Plan { part, .. }, Square::Plan { part: other, .. }) => part == other,
        (Square::Thread { set, .. }, Square::Thread { set: other, .. }) => set == other,
        _ => false,
    }
}

/// The squares that a quick pointer passed between two of its reports.
fn line(from: Point, to: Point) -> Vec<Point> {
    let steps = from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)).max(1);
    let between = |from: usize, to: usize, step: usize| {
        (from * (steps - step) + to * step + steps / 2) / steps
    };
    (1..=steps)
        .map(|step| (between(from.0, to.0, step), between(from.1, to.1, step)))
        .collect()
}
