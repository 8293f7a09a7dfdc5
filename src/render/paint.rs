//! Draws the part of a sheet that two rulers show, and nothing outside it.

use super::{
    Align, Label, Marks, Metrics, Place, Rect, Ruler, Sheet, Square, Surface, axis::Band,
    marks::Inks, surface::PAPER,
};
use crate::draft::{Rgb, ThreadOrder, ThreadSet};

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
        let mut blocks = Vec::new();
        for rows in &down.bands {
            for columns in &across.bands {
                if self.square(columns.places[0], rows.places[0]).is_some() {
                    blocks.push((columns, rows));
                }
            }
        }
        let special_inks = marks.inks(self.draft.pattern(), self.is_coloured);
        for (columns, rows) in &blocks {
            self.fill_squares(columns, rows, &special_inks, surface);
        }
        surface.next_layer();
        for (columns, rows) in &blocks {
            draw_grid_lines(columns, rows, metrics, surface);
            self.number_marks(columns, rows, metrics, surface);
        }
        surface.next_layer();
        marks.draw_over(self.draft.pattern(), [across, down], metrics, surface);
        number_edges(across, down, metrics, surface);
    }

    /// Neighbours of one colour are filled together, which keeps an SVG small.
    fn fill_squares(
        &self,
        columns: &Band,
        rows: &Band,
        special_inks: impl Fn(usize, usize) -> Option<Inks>,
        surface: &mut impl Surface,
    ) {
        let is_filled = self.filling();
        let warp = yarn_colours(columns, &self.draft.threads.warp);
        let weft = yarn_colours(rows, &self.draft.threads.weft);
        let mut colours = Vec::new();
        for ((y, row), weft) in rows.slots().zip(weft) {
            colours.clear();
            for (&column, &warp) in columns.places.iter().zip(&warp) {
                let square = self.square(column, row);
                colours.extend(square.map(|square| {
                    let [ink, paper] = self.inks(square, [warp, weft], &special_inks);
                    if is_filled(square) { ink } else { paper }
                }));
            }
            let mut x = columns.start;
            for run in colours.chunk_by(Rgb::eq) {
                let width = run.len() * columns.pitch;
                surface.fill(Rect::new(x, y, width, rows.pitch), run[0]);
                x += width;
            }
        }
    }

    /// The colours of a square when it is filled and when it is not, given its two yarns.
    fn inks(
        &self,
        square: Square,
        [warp, weft]: [Rgb; 2],
        special_inks: impl Fn(usize, usize) -> Option<Inks>,
    ) -> Inks {
        match square {
            Square::Thread {
                set: ThreadSet::Warp,
                ..
            } => [warp; 2],
            Square::Thread { .. } => [weft; 2],
            Square::Crossing { end, pick } => match special_inks(end, pick) {
                Some(inks) => inks,
                None if !self.is_coloured => STRUCTURE,
                None if self.layout.fills_weft() => [weft, warp],
                None => [warp, weft],
            },
            Square::Plan { .. } => PLAN,
        }
    }

    /// Writes the shaft in each threading mark and the treadle in each treadling mark,
    /// to be read at the loom.
    fn number_marks(
        &self,
        columns: &Band,
        rows: &Band,
        metrics: Metrics,
        surface: &mut impl Surface,
    ) {
        let first = self.square(columns.places[0], rows.places[0]);
        let is_plan = matches!(first, Some(Square::Plan { .. }));
        if !is_plan || metrics.cell < metrics.scaled(12) {
            return;
        }
        let is_filled = self.filling();
        let middle = metrics.cell.div_ceil(2);
        for (y, down) in rows.slots() {
            for (x, across) in columns.slots() {
                let Some(square @ Square::Plan { choice, .. }) = self.square(across, down) else {
                    continue;
                };
                if !is_filled(square) {
                    continue;
                }
                let number = choice + 1;
                let size = (metrics.cell * 3 / 4)
                    .min(metrics.cell * 4 / 3 / digits(number))
                    .min(metrics.scaled(14));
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

/// The colour of each thread of a band. Other places have no yarn, and are given the paper's.
fn yarn_colours(band: &Band, order: &ThreadOrder) -> Vec<Rgb> {
    let colour = |place: &Place| match place {
        Place::Thread(thread) => order.colour(*thread),
        _ => PAPER,
    };
    band.places.iter().map(colour).collect()
}

pub(super) fn digits(number: usize) -> usize {
    number.ilog10() as usize + 1
}

/// Small squares get only a border round the block, as lines would hide them.
fn draw_grid_lines(columns: &Band, rows: &Band, metrics: Metrics, surface: &mut impl Surface) {
    let line = (metrics.scale as usize).max(1);
    let is_roomy = metrics.cell >= metrics.scaled(6);
    let edges = |band: &Band| {
        let step = if is_roomy { band.pitch } else { band.length() };
        (band.start..=band.start + band.length()).step_by(step)
    };
    for x in edges(columns) {
        surface.fill(Rect::new(x, rows.start, line, rows.length() + line), LINE);
    }
    for y in edges(rows) {
        surface.fill(Rect::new(columns.start, y, columns.length(), line), LINE);
    }
}

fn number_edges(across: &Ruler, down: &Ruler, metrics: Metrics, surface: &mut impl Surface) {
    let size = metrics.font();
    let width_of = |number: usize| digits(number) * size * 2 / 3 + size / 3;
    for (x, number) in spaced_numbers(across, width_of) {
        surface.label(Label {
            number,
            // The last may be wider than its square, and must not be cut by the picture's edge.
            x: x.min(across.length.saturating_sub(digits(number) * size / 3)),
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

/// The middle pixel and the value of each number to write along a ruler.
/// They are round numbers, spaced so that the highest has the `room` that it needs.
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
