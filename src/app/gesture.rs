//! Pressing and dragging on a sheet. A whole drag is one step of history.

use super::Editor;
use crate::{
    draft::{Draft, Part, Rgb},
    render::Square,
    weave::Area,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Press {
    pub cell: Square,
    /// Select an area of the drawdown instead of drawing on it.
    pub selects: bool,
    /// Leave an end on its other shafts, or a pick on its other treadles.
    pub adds: bool,
    /// How many threads the pressed colour strip shows, when it is not the weave's own.
    pub strip_length: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gesture {
    Painting {
        press: Press,
        last: Square,
        is_marking: bool,
        brush: Rgb,
    },
    Selecting {
        anchor: (usize, usize),
    },
    /// A colour picker is open.
    Recolouring,
}

impl Editor {
    pub(super) fn press(&mut self, press: Press, brush: Rgb) {
        let draft = self.draft();
        let Some(is_marked) = is_marked(draft, press.cell) else {
            return;
        };
        self.gesture = Some(match press.cell {
            Square::Crossing { end, pick } if press.selects => Gesture::Selecting {
                anchor: (end, pick),
            },
            cell => {
                // A skeleton tie-up needs several treadles a pick, so there a click never takes one away.
                let is_skeleton = matches!(
                    cell,
                    Square::Plan {
                        part: Part::Treadling,
                        ..
                    }
                ) && draft.own_plan().is_some_and(|plan| {
                    (0..draft.size().picks()).any(|pick| plan.treadling().ones_in(pick).count() > 1)
                });
                Gesture::Painting {
                    press: Press {
                        adds: press.adds || is_skeleton,
                        ..press
                    },
                    last: cell,
                    is_marking: !is_marked,
                    brush,
                }
            }
        });
        self.drag(press.cell);
    }

    pub(super) fn drag(&mut self, cell: Square) {
        match (self.gesture, cell) {
            (Some(Gesture::Selecting { anchor }), Square::Crossing { end, pick })
                if is_marked(self.draft(), cell).is_some() =>
            {
                self.selection = Some(Area::between(anchor, (end, pick)));
            }
            (
                Some(Gesture::Painting {
                    press,
                    last,
                    is_marking,
                    brush,
                }),
                _,
            ) if moved(last, position(cell)) == cell => {
                self.gesture = Some(Gesture::Painting {
                    press,
                    last: cell,
                    is_marking,
                    brush,
                });
                if let Some(draft) = painted(
                    self.draft(),
                    press,
                    line(position(last), position(cell)),
                    is_marking,
                    brush,
                ) {
                    self.commit(draft);
                }
            }
            _ => {}
        }
    }
}

/// `None` if the draft has no such cell, as when the press was aimed at a picture of an earlier version.
fn is_marked(draft: &Draft, cell: Square) -> Option<bool> {
    let look = |grid: &crate::weave::Pattern, (column, row)| {
        (column < grid.ends() && row < grid.picks()).then(|| grid.get(column, row))
    };
    match cell {
        Square::Crossing { .. } => look(draft.pattern(), position(cell)),
        Square::Plan { part, .. } => look(draft.plan().ok()?.part(part)?, position(cell)),
        Square::Thread { .. } => Some(false),
    }
}

fn painted(
    draft: &Draft,
    press: Press,
    places: impl Iterator<Item = (usize, usize)>,
    is_marking: bool,
    brush: Rgb,
) -> Option<Draft> {
    let mut draft = draft.clone();
    match press.cell {
        Square::Crossing { .. } => {
            let mut pattern = draft.pattern().clone();
            places.for_each(|(end, pick)| pattern.set(end, pick, is_marking));
            draft.set_pattern(pattern);
        }
        Square::Plan { part, .. } => {
            let mut plan = draft.plan().ok()?.into_owned();
            let (columns, rows) = plan.part(part)?.size().into();
            places
                .filter(|&(column, row)| column < columns && row < rows)
                .for_each(|(column, row)| plan.mark(part, column, row, is_marking, press.adds));
            draft.set_plan(plan);
        }
        Square::Thread { set, .. } => {
            let shown = press.strip_length.unwrap_or(set.threads_in(draft.size()));
            places
                .filter(|(thread, _)| *thread < shown)
                .for_each(|(thread, _)| draft.colouring[set].paint(thread, shown, brush));
        }
    }
    Some(draft)
}

fn position(cell: Square) -> (usize, usize) {
    match cell {
        Square::Crossing {
            end: column,
            pick: row,
        }
        | Square::Plan { column, row, .. } => (column, row),
        Square::Thread { thread, .. } => (thread, 0),
    }
}

/// The cell at a position of the same grid.
fn moved(cell: Square, (column, row): (usize, usize)) -> Square {
    match cell {
        Square::Crossing { .. } => Square::Crossing {
            end: column,
            pick: row,
        },
        Square::Plan { part, .. } => Square::Plan { part, column, row },
        Square::Thread { set, .. } => Square::Thread {
            set,
            thread: column,
        },
    }
}

/// The cells that a quick pointer passed between two of its reports.
fn line(from: (usize, usize), to: (usize, usize)) -> impl Iterator<Item = (usize, usize)> {
    let steps = from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)).max(1);
    let between = move |from: usize, to: usize, step: usize| {
        (from * (steps - step) + to * step + steps / 2) / steps
    };
    (1..=steps).map(move |step| (between(from.0, to.0, step), between(from.1, to.1, step)))
}
