//! Draws the part of a sheet that two rulers show, and nothing outside it.

use super::{
    Align, Cell, Label, Marks, Metrics, Place, Rect, Ruler, Sheet, Surface, axis::Band, marks::Inks,
};
use crate::draft::{Part, Rgb};

pub(super) const PAPER: Rgb = Rgb::hex(0xfffefb);
const STRUCTURE: Inks = [Rgb::INDIGO, PAPER];
const PLAN: Inks = [Rgb::hex(0x44414e), PAPER];
pub(super) const LINE: Rgb = Rgb::hex(0xb9b2a2);

impl Sheet<'_> {
    pub fn paint(
        &self,
        [across, down]: [&Ruler; 2],
        metrics: Metrics,
        marks: Marks,
        surface: &mut impl Surface,
    ) {
        let pairs = down
            .bands
            .iter()
            .flat_map(|rows| across.bands.iter().map(move |columns| (columns, rows)));
        let blocks: Vec<_> = pairs
            .filter(|(columns, rows)| self.cell(columns.places[0], rows.places[0]).is_some())
            .collect();
        let special_inks = marks.inks(self.draft.pattern());
        for (columns, rows) in &blocks {
            for (y, row) in rows.slots() {
                let cells = columns
                    .places
                    .iter()
                    .filter_map(|&column| self.cell(column, row));
                let colours: Vec<Rgb> =
                    cells.map(|cell| self.colour(cell, &special_inks)).collect();
                let mut x = columns.start;
                for run in colours.chunk_by(Rgb::eq) {
                    surface.fill(
                        Rect {
                            x,
                            y,
                            width: run.len() * columns.pitch,
                            height: rows.pitch,
                        },
                        run[0],
                    );
                    x += run.len() * columns.pitch;
                }
            }
        }
        surface.next_layer();
        for (columns, rows) in &blocks {
            rule(columns, rows, metrics, surface);
            self.number_marks(columns, rows, metrics, surface);
        }
        surface.next_layer();
        marks.draw_over(self.draft.pattern(), [across, down], metrics, surface);
        number_edges(across, down, metrics, surface);
    }

    fn colour(&self, cell: Cell, special_inks: impl Fn(usize, usize) -> Option<Inks>) -> Rgb {
        let colouring = &self.draft.colouring;
        let [ink, paper] = match cell {
            Cell::ThreadSet { yarn, thread } => return colouring[yarn].get(thread),
            Cell::Crossing { end, pick } if self.is_coloured => {
                return if self.draft.pattern().get(end, pick) {
                    colouring.warp.get(end)
                } else {
                    colouring.weft.get(pick)
                };
            }
            Cell::Crossing { end, pick } => special_inks(end, pick).unwrap_or(STRUCTURE),
            Cell::Plan { .. } => PLAN,
        };
        if self.is_filled(cell) { ink } else { paper }
    }

    /// Writes the shaft in each threading mark and the treadle in each treadling mark, to be read at the loom.
    fn number_marks(
        &self,
        columns: &Band,
        rows: &Band,
        metrics: Metrics,
        surface: &mut impl Surface,
    ) {
        let is_plan = matches!(
            self.cell(columns.places[0], rows.places[0]),
            Some(Cell::Plan { .. })
        );
        for (y, row) in rows
            .slots()
            .filter(|_| is_plan && metrics.cell >= metrics.scaled(12))
        {
            for (x, column) in columns.slots() {
                let Some(cell) = self.cell(column, row).filter(|cell| self.is_filled(*cell)) else {
                    continue;
                };
                let number = match cell {
                    Cell::Plan {
                        part: Part::Threading,
                        row: shaft,
                        ..
                    } => shaft + 1,
                    Cell::Plan { column, .. } => column + 1,
                    _ => continue,
                };
                let size = (metrics.cell * 3 / 4)
                    .min(metrics.cell * 4 / 3 / (number.ilog10() as usize + 1))
                    .min(metrics.scaled(14));
                let middle = metrics.cell.div_ceil(2);
                surface.label(Label {
                    number,
                    x: x + middle,
                    y: y + middle,
                    align: Align::Centre,
                    size,
                    colour: Some(PAPER),
                });
            }
        }
    }
}

fn rule(columns: &Band, rows: &Band, metrics: Metrics, surface: &mut impl Surface) {
    let (line, is_roomy) = (
        (metrics.scale as usize).max(1),
        metrics.cell >= metrics.scaled(6),
    );
    let edges = |band: &Band| {
        (band.start..=band.start + band.length()).step_by(if is_roomy {
            band.pitch
        } else {
            band.length()
        })
    };
    edges(columns).for_each(|x| {
        surface.fill(
            Rect {
                x,
                y: rows.start,
                width: line,
                height: rows.length() + line,
            },
            LINE,
        )
    });
    edges(rows).for_each(|y| {
        surface.fill(
            Rect {
                x: columns.start,
                y,
                width: columns.length(),
                height: line,
            },
            LINE,
        )
    });
}

fn number_edges(across: &Ruler, down: &Ruler, metrics: Metrics, surface: &mut impl Surface) {
    let size = metrics.font();
    for (x, number) in spaced_numbers(across, |highest| {
        (highest.ilog10() as usize + 1) * size * 2 / 3 + size / 3
    }) {
        surface.label(Label {
            number,
            x,
            y: down.gutter / 2,
            align: Align::Centre,
            size,
            colour: None,
        });
    }
    for (y, number) in spaced_numbers(down, |_| size + 1) {
        surface.label(Label {
            number,
            x: across.gutter - size / 2,
            y,
            align: Align::Right,
            size,
            colour: None,
        });
    }
}

/// The middles and numbers of as many round places as have the `room` that the highest number needs.
fn spaced_numbers(ruler: &Ruler, room: impl Fn(usize) -> usize) -> Vec<(usize, usize)> {
    let mut spaced = Vec::new();
    for band in &ruler.bands {
        let numbers = || {
            band.slots().filter_map(|(start, place)| match place {
                Place::Thread(index) | Place::Harness(index) => {
                    Some((start + band.pitch / 2, index + 1))
                }
                Place::Colour => None,
            })
        };
        let needed = room(numbers().map(|(_, number)| number).max().unwrap_or(1));
        let step = [1, 2, 4, 10, 20, 50]
            .into_iter()
            .find(|step| step * band.pitch >= needed)
            .unwrap_or(100);
        let fits = |middle: usize| middle + needed / 3 <= ruler.length || step == 1;
        spaced.extend(numbers().filter(|(middle, number)| number % step == 0 && fits(*middle)));
    }
    spaced
}
